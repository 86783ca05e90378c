"""A document as Markdown, with LaTeX maths. Pictures are left out, so that it stays one readable file."""

import re
from collections.abc import Iterable

from ruleengine.report.documents.blocks import (
    STATUS_MARKS,
    Banner,
    Block,
    Break,
    Bullets,
    Change,
    Document,
    Figure,
    Grid,
    Heading,
    Inline,
    Maths,
    Paragraph,
    Status,
    Step,
    Styled,
    Table,
    Text,
    inlines,
    joined_maths,
)
from ruleengine.report.maths.markup import latex

_MARKUP = re.compile(r"[\\`*_\[\]$|#~!]|(?<=\w):(?=//)|^[-+=]|(?<=^\d)\.(?=\s)")
_SIGNATURES = "| | Name | Date | Signature |\n|---|---|---|---|\n| Prepared | | | |\n| Checked | | | |"


def markdown(document: Document) -> str:
    caution = f"> **{_escaped(document.caution)}**" if document.caution else ""
    parts = [f"# {_escaped(document.title)}", _escaped(document.kind), caution, *map(_block, document.blocks)]
    return "\n\n".join(filter(None, parts)) + "\n"


def _escaped(text: str) -> str:
    text = re.sub(r"[\r\n]+", " ", text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _MARKUP.sub(r"\\\g<0>", text)


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"{'#' * min(block.level + 1, 3)} {_escaped(block.text)}"
    if isinstance(block, Paragraph):
        return _text(block.text)
    if isinstance(block, Bullets):
        return "\n".join(f"- {_text(item)}" for item in block.items)
    if isinstance(block, Table):
        rule = "|" + "|".join("--:" if kind == "r" else "---" for kind in block.columns) + "|"
        rows = ([*row, *[""] * (len(block.columns) - len(row))] for row in (block.headings, *block.rows))
        head, *body = map(_row, rows)
        return "\n".join([head, rule, *body])
    if isinstance(block, Step):
        lines = [f"- *{label}*: {_text(text)}" if label else f"- {_text(text)}" for label, text in block.lines]
        id = "" if block.compact else f" `{block.id}`"
        return "\n".join([f"**{_text(block.title)}**{id} ({_escaped(block.clause)})", "", *lines])
    if isinstance(block, Figure):
        return ""
    if isinstance(block, Banner):
        return f"**{STATUS_MARKS[block.status]} {_escaped(block.word)}** {_text(block.text)}"
    return _SIGNATURES if block.kind == "signatures" else ""


def _row(cells: Iterable[Text]) -> str:
    return f"| {' | '.join(map(_text, cells))} |"


def _text(text: Text) -> str:
    merged = joined_maths(inlines(text))  # $a$$b$ would open a display
    line = ""
    for previous, inline in zip([None, *merged], merged, strict=False):
        text = _inline(inline)
        # GitHub takes a dollar sign for maths only after a plain space, and not before a letter.
        if isinstance(inline, Maths) and line and not line.endswith((" ", "(")):
            line += " "
        line += f" {text}" if isinstance(previous, Maths) and text[:1].isalnum() else text
    return line


def _inline(inline: Inline) -> str:
    if isinstance(inline, str):
        return _escaped(inline)
    if isinstance(inline, Maths):
        # Markdown reads the maths first: it would take }_{ for emphasis, and strip the backslash from \%.
        maths = " ".join(map(latex, inline.pieces)).lstrip().replace("}_{", "}_ {").replace(r"\%", "\uff05")
        return f"${maths}{{}}$"
    if isinstance(inline, Status):
        return f"{STATUS_MARKS.get(inline.status, '–')} {_escaped(inline.text)}"
    if isinstance(inline, Styled) and inline.style == "page":
        return ""
    if isinstance(inline, Break):
        return "<br>"
    if isinstance(inline, Change):
        tag = "del" if inline.kind == "deleted" else "ins"
        return f"<{tag}>{_text([*inline.content])}</{tag}>"
    if isinstance(inline, Grid):
        return "<br>".join(" ¦ ".join(map(_text, row)) for row in inline.rows)
    if isinstance(inline, Figure):
        return _text(inline.caption)
    if not isinstance(inline, Styled) or not inline.text.strip():
        return inline.text
    if inline.style == "id" and not re.search(r"[`|\n]", inline.text):
        return f"`{inline.text}`"
    if inline.style == "strong":
        return re.sub(r"\S(.*\S)?", r"**\g<0>**", _escaped(inline.text))
    return f"<sub>{_escaped(inline.text)}</sub>" if inline.style == "subscript" else _escaped(inline.text)
