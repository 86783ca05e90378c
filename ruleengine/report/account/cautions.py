"""Doubts, warnings, and remarks on how tables were read: all that a verdict must not be read without."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ruleengine.report.account.cells import clause_beside, listed
from ruleengine.report.documents.blocks import Block, Inline, Paragraph, Status, Styled, prose, titled
from ruleengine.report.phrases import sentence

if TYPE_CHECKING:
    from ruleengine.model.records.results import Cautions, DoubtOnMany, ResultRecord, WarningRecord
    from ruleengine.model.records.values import DoubtRecord


def cautions(record: Cautions) -> list[Block]:
    return [*doubt_blocks(record["doubts"]), *warning_blocks(record["warnings"], record["remarks"])]


def doubt_blocks(doubts: Sequence[DoubtRecord | DoubtOnMany], where: str = "") -> list[Block]:
    open_ones = [doubt for doubt in doubts if doubt["accepted"] is None]
    accepted = [_doubt(doubt) for doubt in doubts if doubt["accepted"] is not None]
    how = [_how_to_accept(open_ones[0]["id"])] if open_ones else []
    return [
        *titled(3, f"Open doubts{where}", listed(list(map(_doubt, open_ones))), *how),
        *titled(3, f"Accepted doubts{where}", listed(accepted)),
    ]


def _doubt(doubt: DoubtRecord | DoubtOnMany) -> list[Inline]:
    text: list[Inline] = [Status("referred", "Doubt:"), " "] if doubt["accepted"] is None else []
    if doubt["title"]:
        title = (Styled("strong", part) if isinstance(part, str) else part for part in prose(doubt["title"]))
        text += [*title, clause_beside(doubt["clause"]), ". "]
    if isinstance(counts := doubt.get("designs"), dict) and counts:
        raised = " and ".join(f"{count:,} under {edition}" for edition, count in counts.items())
        text.append(f"Designs that raise it: {raised}. For the first: ")
    text += prose(sentence(doubt["message"]))
    if doubt["accepted"] is not None:
        return [*text, " ", Styled("strong", "Accepted: "), sentence(doubt["accepted"])]
    return [*text, *prose(f" {sentence(doubt['hint'])} " if doubt["hint"] else " "), Styled("id", f"[{doubt['id']}]")]


def _how_to_accept(id: str) -> Paragraph:
    words = (
        "No design passes while a doubt is open. Correct the input; or, if you have looked into it and the input is "
        "right, add the doubt's id and your reason to the design: "
    )
    return Paragraph([words, Styled("id", f"accepted: {{{id}: YOUR REASON}}")])


def acceptances(doubts: Iterable[DoubtRecord]) -> list[Inline]:
    """To stand right beside a verdict."""
    said = dict.fromkeys((doubt["title"] or doubt["id"], doubt["accepted"]) for doubt in doubts if doubt["accepted"])
    return [
        part for title, why in said for part in (*prose(f" Accepted doubt: {sentence(title)}"), f" Reason: “{why}”")
    ]


def warning_blocks(warnings: Iterable[WarningRecord], remarks: Iterable[str], where: str = "") -> list[Block]:
    said = dict.fromkeys(f"{sentence(found['message'])} {sentence(found['hint'] or '')}".strip() for found in warnings)
    return [
        *titled(3, f"Warnings{where}", listed(list(said))),
        *titled(3, "How the tables were read", listed(list(map(sentence, remarks)))),
    ]


def remarks_in(record: ResultRecord) -> list[str]:
    variants = [(f", for {own['name']}", own["inputs"]) for own in record["design"].get("variants", ())]
    return [
        f"{stated.get('title', id)}{whose}: {remark}"
        for whose, inputs in (("", record["inputs"]), *variants)
        for id, stated in inputs.items()
        for remark in stated.get("remarks", ())
    ]
