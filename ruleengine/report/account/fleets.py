"""A fleet, or the neighbourhood of a design, under two editions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ruleengine.model.digits import significant
from ruleengine.report.account.cautions import acceptances, cautions
from ruleengine.report.account.cells import clause_beside, id_to_type, quantity
from ruleengine.report.documents.blocks import (
    Block,
    Figure,
    Paragraph,
    Status,
    Styled,
    Table,
    Text,
    prose,
    titled,
)
from ruleengine.report.phrases import sentence
from ruleengine.runtime.records.naming import doubt_title, edition_names

if TYPE_CHECKING:
    from ruleengine.model.records.comparisons import (
        ExplorationRecord,
        FleetCause,
        FlipRecord,
        ImpactRecord,
        Stretch,
        TwoEditions,
    )


def impact_blocks(impact: ImpactRecord, figures: Sequence[Figure], most: int = 2_000) -> list[Block]:
    """It lists at most `most` designs."""

    def section(heading: str, table: Table, count: int) -> list[Block]:
        more = [Paragraph(f"And {count - most:,} more; -o FILE.json lists them all.")] if count > most else []
        return titled(3, heading, table, *more)

    numbers = {cause["rule"]: str(number) for number, cause in enumerate(impact["causes"], 1)}
    causes: list[list[Text]] = [[numbers[cause["rule"]], _cause(cause)] for cause in impact["causes"]]
    flips = [[*_flip(flip), ", ".join(numbers[id] for id in flip["causes"])] for flip in impact["flips"][:most]]
    flipping = Table("rwllww", ["Row", "Design", *_names(impact), "Because of", "Causes"], flips)
    bad = [[str(found["row"]), found["name"], "; ".join(found["problems"])] for found in impact["bad_rows"][:most]]
    unchecked = Table("rww", ["Row", "Design", "Cause"], bad)
    return [
        *_opening(impact["summary"], impact),
        *titled(3, "Causes", Table("rw", [], causes)),
        *cautions(impact),
        *figures,
        *section("Designs that flip", flipping, len(impact["flips"])),
        *section("Rows that could not be checked", unchecked, len(impact["bad_rows"])),
    ]


def _cause(cause: FleetCause) -> Text:
    words = f": in {cause['designs']:,} of the flips. {sentence(cause['reason'] or '')}".rstrip()
    return [*prose(cause["title"]), " ", Styled("id", cause["rule"]), clause_beside(cause["clause"]), *prose(words)]


def _flip(flip: FlipRecord) -> list[Text]:
    sides = flip["old"], flip["new"]
    held_back = flip["old"] if flip["new"]["verdict"] == "pass" else flip["new"]
    because = held_back["title"]
    if held_back["referred_by_doubt"]:
        because = "Doubt: " + "; ".join(
            doubt_title(found) for found in held_back["doubts"] if found["accepted"] is None
        )
    accepted = acceptances(doubt for side in sides for doubt in side["doubts"])
    verdicts = [Status(side["verdict"], f"{side['verdict']}\xa0{side['shown'] or ''}".strip()) for side in sides]
    return [str(flip["row"]), flip["name"], *verdicts, [*prose(f"{because}." if accepted else because), *accepted]]


def exploration_blocks(record: ExplorationRecord, figures: Sequence[Figure]) -> list[Block]:
    old, new = _names(record)
    shares = "; ".join(
        f"{significant(100 * found['share'], 3)} % go from {found['old']} to {found['new']}"
        for found in record["shares"]
    )
    sample = f"{record['possible']:,} possible designs near {record['name']}"
    nearest: list[Block] = [Paragraph("None was found. Widen --spread, or raise --samples.")]
    if found := record["nearest"]:
        lead = "With these changes the verdict is" if found["changes"] else "The design itself: its verdict is"
        nearest = [
            Paragraph(f"{lead} {found['old']} under {old} and {found['new']} under {new}."),
            _stretches(found["changes"]),
        ]
    return [
        *_opening(f"Of {sample}, from {old} to {new}: {shares or 'none changes its verdict'}.", record),
        *titled(3, "The nearest design that flips", *nearest),
        *cautions(record),
        *figures,
        *titled(3, f"Sampled evenly, with seed {record['seed']}", _stretches(record["bounds"])),
    ]


def _stretches(stretches: list[Stretch]) -> Table:
    rows: list[list[Text]] = [
        [
            prose(found["title"]),
            *("" if end is None else quantity(significant(end), found["unit"]) for end in (found["from"], found["to"])),
            id_to_type(found["id"]),
        ]
        for found in stretches
    ]
    return Table("wrrl", ["Input", "From", "To", ""], rows)


def _names(record: TwoEditions) -> list[str]:
    return edition_names(record["old"]["edition"], record["new"]["edition"])


def _opening(summary: str, record: TwoEditions) -> list[Block]:
    """The matrix leaves out the verdicts that no design has."""
    counts, (old, new) = record["matrix"], _names(record)
    kept = [
        verdict
        for verdict in counts
        if verdict in ("pass", "fail") or any(counts[verdict].values()) or any(row[verdict] for row in counts.values())
    ]
    rows = [[f"{old}: {row}", *(f"{counts[row][column]:,}" for column in kept)] for row in kept]
    matrix = Table("w" + "r" * len(kept), ["", *(f"{new}: {verdict}" for verdict in kept)], rows)
    return [Paragraph(Styled("strong", summary)), *titled(3, "Verdicts", matrix)]
