"""The old/new table: for each entry a heading with its clause and reason, and a line for each part that differs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ruleengine.model.records.diffs import ChangeRecord
from ruleengine.report.documents.blocks import BREAK, Inline, Styled, Table, Text, plain, prose
from ruleengine.report.papers.entries import EntryLines, Line
from ruleengine.report.papers.redline import redline
from ruleengine.report.papers.statements import Statements

_KINDS = {"added": "New.", "repealed": "Repealed.", "reworded": "No computed result changes."}
_LONGEST_REPEALED = 240  # characters
_MOST_NAMED = 3


class OldNew(NamedTuple):
    """Sets changes side by side, or, if `tracked`, as one text. It cites `reasons` by their numbers."""

    sides: tuple[Statements, Statements]
    names: Sequence[str]
    reasons: list[str]
    tracked: bool
    with_moves: bool
    in_full: bool

    def table(self, changes: list[ChangeRecord], correction: int | None = None) -> Table:
        """Copies of a repeated entry that change alike stand together."""
        groups: dict[object, tuple[list[ChangeRecord], list[Line]]] = {}
        for change in changes:
            lines, id = EntryLines(*self.sides, change, self.with_moves).lines(), change["rule"]
            length = sum(len(plain(line.old)) for _, line in lines)
            if change["kind"] == "repealed" and length > _LONGEST_REPEALED and not self.in_full:
                lines = [("Text", redline(Styled("emphasis", "(the whole entry)"), []))]
            pattern = (self.sides[1].wordings.get(id) or self.sides[0].wordings[id]).pattern
            key = (pattern, repr(lines), change["reason"], change["new_clause"]) if pattern else id
            groups.setdefault(key, ([], lines))[0].append(change)
        rows: list[list[Text]] = []
        for alike, lines in groups.values():
            rows.append([self._heading(alike, correction)])
            for label, (old, new, both) in lines:
                cells: list[Text] = [both] if self.tracked else [side or Styled("muted", "–") for side in (old, new)]
                rows.append([Styled("muted", label), *cells])
        if self.tracked:
            return Table("sw", ["", f"{self.names[0]}, as amended by {self.names[1]}"], rows)
        return Table("sww", ["", f"Old text ({self.names[0]})", f"New text ({self.names[1]})"], rows)

    def _heading(self, alike: list[ChangeRecord], correction: int | None) -> Text:
        first = alike[0]
        clause = first["new_clause"] or first["old_clause"]
        titles = "; ".join(dict.fromkeys(self.title(change["rule"]) for change in alike))
        ids = Styled("id", ", ".join(change["rule"] for change in alike))
        remarks = " ".join(self._remarks(alike, correction))
        words: list[Inline] = [Styled("strong", f"{clause}\u2002" if clause else ""), *prose(titles), "\u2002", ids]
        return [*words, BREAK, Styled("muted", remarks)] if remarks else words

    def _remarks(self, alike: list[ChangeRecord], correction: int | None) -> Iterator[str]:
        first = alike[0]
        cautions = dict.fromkeys(
            found["caution"] for one in alike for found in one["differences"] if "caution" in found
        )
        yield from (f"The formula is equal, but {caution}." for caution in cautions)
        if first["kind"] in _KINDS and not cautions:
            yield _KINDS[first["kind"]]
        if first["old_clause"] and first["new_clause"] and first["old_clause"] != first["new_clause"]:
            yield f"Was {first['old_clause']}."
        yield from (f"Reason {self.reasons.index(reason) + 1}." for reason in first["amended_because"])
        if others := [str(number) for number in first["corrections"] if number != correction]:
            yield f"See also correction {', '.join(others)}."
        if not first["reason"]:
            yield "No reason is given."
        reached = dict.fromkeys(id for change in alike for id in change["reaches"] if id != change["rule"])
        if reached and first["kind"] != "reworded":
            yield f"Bears on: {self.some(list(reached), 'requirements')}."

    def some(self, ids: Sequence[str], plural: str) -> str:
        return "; ".join(map(self.title, ids)) if len(ids) <= _MOST_NAMED else f"{len(ids)} {plural}"

    def title(self, id: str) -> str:
        old, new = self.sides
        return (new if id in new.plan.entries else old).title(id)
