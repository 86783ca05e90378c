"""The reports on a fleet, on the neighbourhood of a design, and on a sweep."""

from collections.abc import Sequence

from ruleengine.report import fleet_phrases
from ruleengine.report.documents.blocks import (
    Block,
    Bullets,
    Document,
    Figure,
    Paragraph,
    Status,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    separated,
    titled,
)
from ruleengine.report.phrases import Json

_LISTED = 2_000


def impact_document(impact: Json, figures: Sequence[Figure]) -> Document:
    return _document("Impact of an amendment", impact, impact_blocks(impact, figures))


def impact_blocks(impact: Json, figures: Sequence[Figure]) -> list[Block]:
    flips: list[list[Text]] = [
        [
            str(flip["row"]),
            flip["name"],
            *(
                Status(flip[side]["verdict"], fleet_phrases.standing(flip[side]).replace(" ", "\xa0"))
                for side in ("old", "new")
            ),
            prose(fleet_phrases.turning_point(flip)),
            separated(Styled("id", id) for id in flip["causes"]),
        ]
        for flip in impact["flips"][:_LISTED]
    ]
    ids = [impact[side]["edition"]["id"] for side in ("old", "new")]
    bad = [[str(found["row"]), found["name"], "; ".join(found["problems"])] for found in impact["bad_rows"][:_LISTED]]
    return [
        *_opening(impact["summary"], impact),
        *titled(3, "Warnings", Bullets([found["message"] for found in impact["warnings"]])),
        *titled(3, "Causes", Bullets([prose(fleet_phrases.cause(found)) for found in impact["causes"]])),
        *figures,
        *titled(
            3,
            "Designs that flip",
            Table("rwllww", ["Row", "Design", *ids, "Because of", "Causes"], flips),
            *_more(impact["flips"]),
        ),
        *titled(
            3,
            "Rows that could not be checked",
            Table("rww", ["Row", "Design", "Cause"], bad),
            *_more(impact["bad_rows"]),
        ),
    ]


def _more(rows: list[Json]) -> list[Block]:
    return [Paragraph(f"And {len(rows) - _LISTED:,} more; the JSON report lists them all.")] * (len(rows) > _LISTED)


def exploration_document(record: Json, figures: Sequence[Figure]) -> Document:
    blocks = [
        *_opening(fleet_phrases.exploration_summary(record), record),
        *titled(
            3,
            "The nearest design that flips",
            Paragraph(fleet_phrases.nearest(record)),
            Table("www", [], fleet_phrases.nearest_changes(record)),
        ),
        *figures,
        *titled(
            3,
            f"Sampled evenly, with seed {record['seed']}",
            Table("ww", ["Input", "Bounds"], fleet_phrases.bounds(record)),
        ),
    ]
    return _document("Neighbourhood of a design", record, blocks)


def _opening(summary: str, record: Json) -> list[Block]:
    headings, rows = fleet_phrases.matrix(record)
    return [
        Paragraph(Styled("strong", summary)),
        *titled(3, "Verdicts", Table("w" + "r" * (len(headings) - 1), headings, rows)),
    ]


def _document(kind: str, record: Json, blocks: list[Block]) -> Document:
    editions = [record[side]["edition"] for side in ("old", "new")]
    facts = Table("lw", [], [*edition_rows("Old", editions[0]), *edition_rows("New", editions[1])])
    return Document(kind, record["name"], editions, [facts, *blocks])
