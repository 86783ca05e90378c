"""The report of one design under two editions: old beside new, with the causes first."""

from ruleengine.report import phrases
from ruleengine.report.documents.blocks import (
    Banner,
    Block,
    Bullets,
    Document,
    Fixture,
    Inline,
    Paragraph,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    titled,
)
from ruleengine.report.documents.calculation import engine_row
from ruleengine.report.documents.formulas import shown_value
from ruleengine.report.documents.verdict import findings, qualifications, status_of, utilisation_bar, verdict_banner
from ruleengine.report.phrases import Json


def comparison_document(comparison: Json) -> Document:
    old, new = comparison["old"], comparison["new"]
    facts = Table(
        "lw", [], [*edition_rows("Old", old["edition"]), *edition_rows("New", new["edition"]), engine_row(new)]
    )
    blocks = [facts, *comparison_blocks(comparison), Fixture("signatures"), Fixture("contents")]
    for record in (old, new):
        blocks += titled(
            1, f"Under {record['edition']['id']}", verdict_banner(record), *findings(record), *qualifications(record)
        )
    return Document("Comparison of editions", new["design"]["name"], [old["edition"], new["edition"]], blocks)


def comparison_blocks(comparison: Json) -> list[Block]:
    old, new = comparison["old"], comparison["new"]
    ids = old["edition"]["id"], new["edition"]["id"]
    moved: list[list[Text]] = [
        [
            [*prose(new["values"][id]["title"]), " ", Styled("id", id)],
            shown_value(old["values"][id]),
            shown_value(new["values"][id]),
        ]
        for id in comparison["moved"]
    ]
    causes = [block for cause in comparison["causes"] for block in _cause(cause, ids)]
    blocks: list[Block] = [
        Banner(new["verdict"], f"{old['verdict']} → {new['verdict']}".upper(), prose(comparison["summary"])),
        *titled(3, "Causes", *causes or [Paragraph("None: no amendment alters the result for this design.")]),
        *titled(3, "Requirements, with the governing clause in bold", _requirements(old, new)),
        *titled(3, "Values that moved", Table("www", ["Value", *ids], moved)),
    ]
    for record in (old, new):
        blocks += titled(3, f"Left open under {record['edition']['id']}", Bullets(list(phrases.open_points(record))))
    return blocks


def _cause(cause: Json, ids: tuple[str, str]) -> list[Block]:
    reason = f" {cause['reason'].rstrip('.')}." if cause["reason"] else ""
    name: list[Inline] = [
        Styled("strong", cause["title"]),
        " ",
        Styled("id", cause["rule"]),
        Styled("muted", f" ({cause['clause']})."),
    ]
    rows = [
        [Styled("muted", found["aspect"]), found["old"] or "–", found["new"] or "–"] for found in cause["differences"]
    ]
    return [Paragraph([*name, *prose(f"{reason} {phrases.own_effect(cause)}")]), Table("lww", ["", *ids], rows)]


def _requirements(old: Json, new: Json) -> Table:
    rows = []
    for title, *sides in phrases.paired_requirements(old, new):
        cells: list[Text] = [prose(title)]
        for found, record in zip(sides, (old, new), strict=True):
            if found is None:
                cells += [Styled("muted", "does not decide"), ""]
            else:
                clause = Styled("strong", found["clause"]) if found["id"] == record["governing"] else found["clause"]
                cells += [clause, [utilisation_bar(found), " ", status_of(found)]]
        rows.append(cells)
    headings = [text for side in (old, new) for text in (f"Clause in {side['edition']['id']}", "Result")]
    return Table("wwlwl", ["Requirement", *headings], rows)
