"""The paper that puts an amendment to a committee: reasons, old and new text, renumbering, proof and impact."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from ruleengine.model.plan import Plan
from ruleengine.model.records.diffs import ChangeRecord, DiffRecord
from ruleengine.report.documents.blocks import (
    Block,
    Document,
    Paragraph,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    titled,
)
from ruleengine.report.papers.clauses import ClauseOrder, renumbering
from ruleengine.report.papers.old_new import OldNew
from ruleengine.report.papers.phrases import counts, long_date
from ruleengine.report.papers.statements import Statements
from ruleengine.runtime.records.naming import edition_names

_KEY = Paragraph(Styled("muted", "What goes is struck through, and what comes is underlined. What is not shown stays."))
_SECONDS_FOR_A_PROOF, _SECONDS_FOR_A_BRIEF_PROOF = 12, 4
_MOST_CHANGES_FOLLOWED = 20
_MOST_NEW_IN_FULL = 5
_MOST_MOVES_IN_ONE_COLUMN = 8


def amendment_paper(
    old: Plan,
    new: Plan,
    diff: DiffRecord,
    *,
    impact: Sequence[Block] = (),
    tracked: bool = False,
    in_full: bool = False,
    with_proof: bool = True,
) -> Document:
    """`tracked` gives one running text, whose changes Word can accept or reject.

    Unless `in_full`, it leaves out long repealed texts, those of many entries that a correction adds, and the steps
    of a wide proof.
    """
    paper = _Paper(old, new, diff, tracked, in_full)
    if paper.is_of_revisions:
        kind, changes = "Corrections", [*paper.corrections(), *paper.amendments("Other differences")]
    else:
        kind, changes = "Amendment paper", [*paper.amendments("Amendments"), *paper.corrections()]
    finding, proof = _proof(old, new, diff, in_full) if with_proof else (None, [])
    blocks = [
        paper.facts(finding),
        *paper.reasons(),
        *changes,
        *paper.renumbering(),
        *titled(1, "Proof", *proof),
        *titled(1, "Impact on designs", *impact),
    ]
    return Document(kind, " to ".join(paper.names), [diff["old"], diff["new"]], blocks, tracked)


def _proof(old: Plan, new: Plan, diff: DiffRecord, in_full: bool) -> tuple[Text, list[Block]]:
    """Its finding for the head, and its blocks. The steps are left out where nobody could follow so many."""
    from ruleengine.analysis.proofs.record import proof_record  # it brings in sympy
    from ruleengine.report.proofs.document import proof_blocks
    from ruleengine.report.proofs.phrases import headline

    changed = [change for change in diff["changes"] if change["kind"] == "changed"]
    is_rerouted = any(change["entry"] == "route" for change in changed)
    brief = not in_full and (is_rerouted or len(changed) > _MOST_CHANGES_FOLLOWED)
    proof = proof_record(old, new, seconds=_SECONDS_FOR_A_BRIEF_PROOF if brief else _SECONDS_FOR_A_PROOF)
    finding: Text = [Styled("strong", f"{proof['finding'].capitalize()}. "), headline(proof)]
    return finding, proof_blocks(proof, brief=brief)


class _Paper:
    def __init__(self, old: Plan, new: Plan, diff: DiffRecord, tracked: bool, in_full: bool) -> None:
        self.plans, self.diff, self.names = (old, new), diff, edition_names(diff["old"], diff["new"])
        self.is_of_revisions = old.edition.id == new.edition.id and bool(diff["corrections"])
        order = ClauseOrder(new, old)
        self.changes = sorted(
            (change for change in diff["changes"] if change["kind"] != "moved" or self._is_recited(change)),
            key=lambda change: order(change["new_clause"] or change["old_clause"] or ""),
        )
        self.amended = [change for change in self.changes if not change["corrections"] or change["amended_because"]]
        self.why = list(dict.fromkeys(reason for change in self.amended for reason in change["amended_because"]))
        sides = Statements(old), Statements(new)
        self.old_new = OldNew(sides, self.names, self.why, tracked, with_moves=self.is_of_revisions, in_full=in_full)

    def _is_recited(self, change: ChangeRecord) -> bool:
        """Between two revisions a clause is not renumbered, but was cited wrongly."""
        return self.is_of_revisions and bool(change["corrections"])

    def facts(self, finding: Text | None) -> Table:
        start, end = self.diff["effective_from"], self.plans[1].edition.effective_until
        effect = long_date(start) if start else "None is stated"
        rows: list[list[Text]] = [
            *edition_rows("Old", self.diff["old"]),
            *edition_rows("New", self.diff["new"]),
            [Styled("muted", "Date of effect"), f"{effect}, until {long_date(end)}" if end else effect],
            [Styled("muted", "Entries"), counts(self.diff).capitalize()],
        ]
        return Table("lw", [], [*rows, [Styled("muted", "Proof"), finding]] if finding else rows)

    def reasons(self) -> list[Block]:
        amendments: list[list[Text]] = [[str(n), prose(_sentence(text))] for n, text in enumerate(self.why, start=1)]
        corrections: list[list[Text]] = [
            [str(number), prose(found["reason"]), str(len(found["entries"]) or "–")]
            for number, found in enumerate(self.diff["corrections"], start=1)
        ]
        return titled(
            1, "Reasons", Table("lw", [], amendments), Table("lwr", ["Correction", "Reason", "Entries"], corrections)
        )

    def amendments(self, heading: str) -> list[Block]:
        return titled(1, heading, _KEY, self.old_new.table(self.amended)) if self.amended else []

    def corrections(self) -> list[Block]:
        """An entry stands once, under the first correction that names it."""
        blocks: list[Block] = []
        shown = {change["rule"] for change in self.amended}
        for number, correction in enumerate(self.diff["corrections"], start=1):
            named = [change for change in self.changes if number in change["corrections"]]
            own = [change for change in named if change["rule"] not in shown]
            shown.update(change["rule"] for change in own)
            if named:
                name = f"Correction {number}, taken back" if correction["undone"] else f"Correction {number}"
                blocks += titled(2, name, Paragraph(prose(correction["reason"])), *self._correction(number, own))
            if others := [change["rule"] for change in named if change not in own]:
                blocks.append(Paragraph(Styled("muted", f"Shown elsewhere: {self.old_new.some(others, 'entries')}.")))
        return titled(1, "Corrections of the encoding", _KEY, *blocks) if blocks else []

    def _correction(self, number: int, changes: list[ChangeRecord]) -> list[Block]:
        added = [change for change in changes if change["kind"] == "added"]
        if self.old_new.in_full or len(added) <= _MOST_NEW_IN_FULL:
            return [self.old_new.table(changes, number)]
        titles: dict[str, dict[str, None]] = {}
        for change in added:
            titles.setdefault(change["new_clause"] or "–", {})[self.old_new.title(change["rule"])] = None
        rows: list[list[Text]] = [[clause, prose("; ".join(found))] for clause, found in titles.items()]
        return [
            self.old_new.table([change for change in changes if change["kind"] != "added"], number),
            Table("lw", ["Clause", "New entries, whose text is in the rule book"], rows),
        ]

    def renumbering(self) -> list[Block]:
        moves = renumbering(*self.plans, [change for change in self.diff["changes"] if not self._is_recited(change)])
        general: list[list[Text]] = [[move.old, move.new] for move in moves if not move.only]
        headings = [f"Old ({self.names[0]})", f"New ({self.names[1]})"]
        if len(general) > _MOST_MOVES_IN_ONE_COLUMN:
            half = math.ceil(len(general) / 2)
            general = [[*a, *b] for a, b in zip_longest(general[:half], general[half:], fillvalue=("", ""))]
            headings *= 2
        single: list[list[Text]] = [
            [move.old or "–", move.new or "–", prose(self.old_new.some(move.only, "entries"))]
            for move in moves
            if move.only
        ]
        exceptions = Table("llw", [*headings[:2], "Only for"], single)
        return titled(1, "Renumbering", Table("w" * len(headings), headings, general), exceptions)


def _sentence(text: str) -> str:
    return text if text.endswith((".", "!", "?", "。")) else f"{text}."
