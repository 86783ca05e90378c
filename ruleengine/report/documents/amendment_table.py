"""The diff of two editions as an amendment table: old text, new text, reason."""

from ruleengine.report import phrases
from ruleengine.report.documents.blocks import (
    Block,
    Document,
    Maths,
    Paragraph,
    Styled,
    Table,
    Text,
    edition_rows,
    prose,
    separated,
    titled,
)
from ruleengine.report.documents.formulas import Formulas
from ruleengine.report.maths.boxes import width
from ruleengine.report.phrases import Json

_WIDEST_IN_A_CELL = 28


def amendment_document(diff: Json) -> Document:
    facts = Table("lw", [], [*edition_rows("Old", diff["old"]), *edition_rows("New", diff["new"])])
    title = f"{diff['old']['id']} to {diff['new']['id']}"
    return Document("Amendment table", title, [diff["old"], diff["new"]], [facts, *amendment_blocks(diff)])


def amendment_blocks(diff: Json) -> list[Block]:
    headings = ["Entry", f"Old text ({diff['old']['id']})", f"New text ({diff['new']['id']})", "Reason"]
    blocks: list[Block] = [Paragraph(Styled("strong", f"{phrases.diff_counts(diff)}."))]
    for kind in ("changed", "added", "repealed", "reworded"):
        rows = [row for change in diff["changes"] if change["kind"] == kind for row in _rows(change)]
        blocks += titled(1, kind.capitalize(), Table("wwww", headings, rows))
    moves: list[list[Text]] = [
        [*clauses, separated(Styled("id", id) for id in ids)] for clauses, ids in phrases.moves(diff).items()
    ]
    return blocks + titled(1, "Moved", Table("llw", ["Old clause", "New clause", "Entries"], moves))


def _rows(change: Json) -> list[list[Text]]:
    count = len(change["reaches"])
    reach = ", ".join(change["reaches"]) if count <= 4 else f"{count} requirements"
    name: Text = [*prose(change["title"]), " ", Styled("id", change["rule"])]
    reason: Text = [
        *prose(f"{change['reason'].rstrip('.')}." if change["reason"] else ""),
        Styled("muted", f" Reaches {reach or 'no requirement'}."),
    ]
    rows: list[list[Text]] = [[name, change["old_clause"] or "–", change["new_clause"] or "–", reason]]
    for found in change["differences"]:
        if found["kind"] != "moved":
            caution = Styled("strong", f"The formula is equal, but {found['caution']}.") if "caution" in found else ""
            rows.append([Styled("muted", found["aspect"]), _side(found, "old"), _side(found, "new"), caution])
    return rows


def _side(difference: Json, side: str) -> Text:
    text: str | None = difference[side]
    if not text or not difference["is_formula"]:
        return prose(text or "–")
    laid_out = Formulas({}).symbols(text, {})
    return Maths(laid_out) if max(map(width, laid_out)) <= _WIDEST_IN_A_CELL else text
