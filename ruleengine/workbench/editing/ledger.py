"""Keeps a draft's ledger in step with the entries that it adds or moves, since it cannot be sealed otherwise."""

from ruleengine.compiler.checks.ledger import NOT_IN_EDITION
from ruleengine.compiler.editions.paragraphs import headings, part_of
from ruleengine.compiler.editions.written import full_clause
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem
from ruleengine.model.records import Json
from ruleengine.report.papers.clauses import citations
from ruleengine.workbench.editing.drafts import group

_NAMING = ("encoded", "judgement")  # the statuses of lines that name entries


class Ledger:
    """Changes `data`, the content of the draft."""

    def __init__(self, data: Json, plan: Plan, base: Plan | None) -> None:
        self._data, self._inherited = data, _lines(base) if base else {}
        self._own = data["add"]["ledger"] = group(data["add"], "ledger")
        part = data["add"].get("part") or ""
        self._keys = {full_clause(key, part): key for key in self._own}
        self._lines = _lines(plan) | {clause: self._own[key] for clause, key in self._keys.items()}

    def kept(self) -> list[str]:
        """The clauses of the lines that the draft does not state itself."""
        return [clause for clause in self._lines if clause not in self._keys]

    def in_full(self, clause: str) -> str:
        """A bare number could be of any part of the book."""
        clause = " ".join(clause.split())
        parts = dict.fromkeys(filter(None, map(part_of, self._lines)))
        if parts and clause and not all(map(part_of, citations(clause))):
            hint = f"start it with its part: {', '.join(parts)}"
            raise InputError(Problem("usage", f"the clause '{clause}' does not say which part it is in", None, hint))
        return clause

    def enter(self, id: str, kind: str, clause: str) -> None:
        for citation in citations(clause) if self._lines and kind != "example" else ():
            is_a_heading = citation not in self._lines and any(citation in headings(line) for line in self._lines)
            over = next((line for line in headings(citation) if line in self._lines and not is_a_heading), citation)
            line = self._lines.get(over, {})
            status = line.get("status") if line.get("status") in _NAMING else None
            status = status or ("judgement" if kind == "note" else "encoded")
            self._state(over, line | {"status": status, "rules": [*_named(line), id]})

    def strike(self, id: str, reason: str) -> None:
        """An inherited paragraph that is left with nothing is repealed, for that reason."""
        for clause, line in list(self._lines.items()):
            if id not in _named(line):
                continue
            if rest := [name for name in _named(line) if name != id]:
                self._state(clause, line | {"rules": rest})
                continue
            del self._lines[clause]
            self._own.pop(self._keys.get(clause, clause), None)
            if id in _named(self._inherited.get(clause, {})):
                self._data["repeal"][clause] = reason

    def restore(self, ids: list[str]) -> None:
        for id in ids:
            self.strike(id, "")
            for clause, line in self._inherited.items():
                if id in _named(line):
                    self._data["repeal"].pop(clause, None)
                    self._state(clause, line | {"rules": [*_named(self._lines.get(clause, {})), id]})

    def _state(self, clause: str, line: Json) -> None:
        self._lines[clause], key = line, self._keys.get(clause, clause)
        if set(_named(line)) == set(_named(self._inherited.get(clause, {}))):
            self._own.pop(key, None)
        else:
            self._own[key] = line


def _named(line: Json) -> list[str]:
    names = line.get("rules") or []
    return [names] if isinstance(names, str) else names


def _lines(plan: Plan) -> dict[str, Json]:
    return {
        line.clause: {"status": line.status, "rules": list(line.rules)} | ({"note": line.note} if line.note else {})
        for line in plan.ledger.unpack()
        if line.status != NOT_IN_EDITION
    }
