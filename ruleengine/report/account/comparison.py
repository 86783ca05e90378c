"""One design under two editions: old beside new, with the causes first."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ruleengine.report import phrases
from ruleengine.report.account.cautions import acceptances, doubt_blocks, remarks_in, warning_blocks
from ruleengine.report.account.cells import (
    MOST_LISTED,
    Printed,
    clause_beside,
    id_to_type,
    listed,
    status_of,
    utilisation_bar,
    value_cell,
)
from ruleengine.report.account.verdict import how_it_stands, referrals
from ruleengine.report.documents.blocks import (
    Banner,
    Block,
    Inline,
    Paragraph,
    Styled,
    Table,
    Text,
    prose,
    titled,
)
from ruleengine.runtime.records.naming import edition_names, governing_in

if TYPE_CHECKING:
    from ruleengine.model.records.comparisons import CauseRecord, ComparisonRecord
    from ruleengine.model.records.results import RequirementRecord, ResultRecord


def comparison_blocks(comparison: ComparisonRecord) -> list[Block]:
    old, new = comparison["old"], comparison["new"]
    names = edition_names(old["edition"], new["edition"])
    words = [*prose(comparison["summary"]), *acceptances([*old["doubts"], *new["doubts"]])]
    causes = [block for cause in comparison["causes"] for block in _cause(cause, names)]
    key = Paragraph(Styled("muted", "* governs; – does not decide in that edition"))
    blocks: list[Block] = [
        Banner(new["verdict"], f"{old['verdict']} → {new['verdict']}".upper(), words),
        *titled(3, "Causes", *causes or [Paragraph("None: no amendment alters the result for this design.")]),
        *_cautions(old, new, names),
        *titled(3, "Requirements", _requirements(old, new, names), key),
        *titled(3, "Values that moved", _moved(comparison, names)),
    ]
    for record, name in zip((old, new), names, strict=True):
        blocks += titled(3, f"Left open under {name}", listed(_open_points(record)))
    return blocks


def _cause(cause: CauseRecord, names: list[str]) -> list[Block]:
    title = f"Doubt: {cause['title']}" if cause["entry"] == "doubt" else cause["title"]
    name: list[Inline] = [Styled("strong", title), " ", Styled("id", cause["rule"]), clause_beside(cause["clause"])]
    reason = "" if cause["entry"] == "doubt" else phrases.sentence(cause["reason"] or "")  # a doubt gives its own
    words = " ".join(filter(None, [".", reason, _own_effect(cause)]))
    rows: list[list[Text]] = [
        [Styled("muted", found["aspect"]), found["old"] or "–", found["new"] or "–"] for found in cause["differences"]
    ]
    return [Paragraph([*name, *prose(words)]), Table("lww", ["", *names], rows)]


def _own_effect(cause: CauseRecord) -> str:
    before, alone = cause["before"], cause["alone"]
    if cause["entry"] == "doubt":
        return "Only one of the editions raises it, and there it turns a pass into referred."
    if alone is None:
        return "It acts only together with other amendments."
    verdict = f"the verdict is {alone['verdict']}"
    if not cause["effect"]:
        return f"With this amendment alone, {verdict}."
    change = f"goes from {before['shown']} to {alone['shown']} ({cause['effect']:+.3f})"
    return f"With this amendment alone, the governing utilisation {change}, and {verdict}."


def _cautions(old: ResultRecord, new: ResultRecord, names: list[str]) -> list[Block]:
    """What both editions say is said once."""
    doubts = [doubt for doubt in new["doubts"] if doubt in old["doubts"]]
    warnings = [warning for warning in new["warnings"] if warning in old["warnings"]]
    blocks = [*doubt_blocks(doubts, " under both editions"), *warning_blocks(warnings, remarks_in(new))]
    for record, name in zip((old, new), names, strict=True):
        blocks += doubt_blocks([doubt for doubt in record["doubts"] if doubt not in doubts], f" under {name}")
        blocks += warning_blocks([found for found in record["warnings"] if found not in warnings], (), f" under {name}")
    return blocks


def _requirements(old: ResultRecord, new: ResultRecord, names: list[str]) -> Table:
    rows = []
    governing = governing_in(old), governing_in(new)
    pairs = phrases.paired_requirements(old, new)
    if is_cut := len(pairs) > MOST_LISTED:
        pairs = sorted(pairs, key=lambda pair: _interest(pair[1], pair[2], governing))[:MOST_LISTED]
    for title, *sides in pairs:
        cells: list[Text] = [prose(title)]
        for found, governs in zip(sides, governing, strict=True):
            if found is None:
                cells += [Styled("muted", "–"), ""]
            else:
                mark = Styled("strong", Printed("\xa0*", " *") if found is governs else "")
                cells += [found["clause"], [utilisation_bar(found), " ", status_of(found), mark]]
        rows.append(cells)
    if is_cut:
        rows.append([f"These are the first {MOST_LISTED}, with those that change first; the JSON record has them all."])
    headings = [text for name in names for text in (f"Clause in {name}", "Utilisation")]
    return Table("wwlwl", ["Requirement", *headings], rows)


def _interest(old: RequirementRecord | None, new: RequirementRecord | None, governing: tuple[object, object]) -> int:
    if old is governing[0] or new is governing[1]:
        return 0
    return 2 if old and new and old["status"] == new["status"] else 1


def _moved(comparison: ComparisonRecord, names: list[str]) -> Table:
    old, new = comparison["old"]["values"], comparison["new"]["values"]
    rows: list[list[Text]] = [
        [prose(phrases.value_title(new[id])), value_cell(old[id]), value_cell(new[id]), id_to_type(id)]
        for id in comparison["moved"]
        if "plumbing" not in new[id]
    ]
    return Table("wwwl", ["Value", *names, ""], rows)


def _open_points(record: ResultRecord) -> list[Text]:
    points = referrals(record)
    points += [[*prose(f"Missing: {record['needs'][id]} "), Styled("id", id)] for id in record["missing"]]
    for alternative, failed in phrases.alternatives_of(record):
        if alternative["state"] == "open" and any(found["status"] == "fail" for found in failed):
            name = f"{alternative['title']} ({alternative['clause']})"
            points.append(prose(f"Open alternative: {name}. {how_it_stands(record, alternative)}"))
    return points
