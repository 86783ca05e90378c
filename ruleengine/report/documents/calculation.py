"""The report of a check, or of an explanation."""

from collections.abc import Iterator, Sequence

from ruleengine.report.documents.blocks import (
    Block,
    Document,
    Figure,
    Fixture,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    titled,
)
from ruleengine.report.documents.derivation import derivation_blocks, input_blocks
from ruleengine.report.documents.formulas import shown_value
from ruleengine.report.documents.verdict import findings, qualifications, verdict_banner
from ruleengine.report.phrases import Json, sensitivity_table


def calculation_document(record: Json, figures: Sequence[Figure] = ()) -> Document:
    is_verdict = "verdict" in record
    facts = [*edition_rows("Edition", record["edition"]), engine_row(record)]
    blocks: list[Block] = [
        Table("lw", [], facts),
        *([verdict_banner(record)] if is_verdict else titled(3, "Values", _asked(record))),
        *_sensitivities(record),
        *findings(record),
        *qualifications(record),
        *[Fixture("signatures")] * is_verdict,
        Fixture("contents"),
        *input_blocks(record),
        *titled(1, "Pictures", *figures),
        *derivation_blocks(record),
    ]
    return Document(
        "Rule calculation" if is_verdict else "Derivation", record["design"]["name"], [record["edition"]], blocks
    )


def engine_row(record: Json) -> list[Text]:
    return [
        Styled("muted", "Engine"),
        [f"ruleengine {record['engine']}. ", Styled("id", f"inputs sha256 {record['design']['sha256'][:16]}")],
    ]


def _asked(record: Json) -> Table:
    values = {id: record["values"][id] for id in record["asked"] if id in record["values"]}
    rows: list[list[Text]] = [
        [
            Styled("id", id, id),
            prose(value["title"]),
            shown_value(value) + f" ({value['status']})" * bool(value["shown"] and value["status"] != "ok"),
        ]
        for id, value in values.items()
    ]
    return Table("lww", [], rows)


def _sensitivities(record: Json) -> Iterator[Block]:
    for id, found in record.get("sensitivity", {}).items():
        title, rows = sensitivity_table(id, found)
        cells: list[list[Text]] = [[Styled("id", input, input), change, prose(words)] for input, change, words in rows]
        yield from titled(3, title, Table("lrw", [], cells))
