"""A document as one HTML file that needs nothing from the network."""

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from ruleengine.report.documents.blocks import (
    STATUS_MARKS,
    Banner,
    Bar,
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
    prose,
)
from ruleengine.report.maths.markup import mathml

STYLE_SHEET = Path(__file__).with_name("report.css")
BAR_SCALE = 1.5  # the utilisation at which a bar is full
_TAGS = {"strong": "strong", "muted": "small", "subscript": "sub", "id": "code", "emphasis": "em", "link": "span"}
_TAGS |= {"deleted": "del", "inserted": "ins"}
_SIGNATURES = "".join(
    f"<div><strong>{role}</strong><span>Name</span><span>Date</span><span>Signature</span></div>"
    for role in ("Prepared", "Checked")
)


def html_page(document: Document) -> str:
    caution = f'<div class="caution">{escape(document.caution)}</div>' if document.caution else ""
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>{escape(document.title)}: {escape(document.kind)}</title>
<style>
{STYLE_SHEET.read_text(encoding="utf-8")}</style>
</head>
<body class="sheet">
{caution}
<main class="report">
<p class="kind">{escape(document.kind)}</p>
<h1>{escape(document.title)}</h1>
{html_blocks(document.blocks, document.anchors)}
<footer>{escape(document.footer)}</footer>
</main>
</body>
</html>
"""


def html_blocks(blocks: Iterable[Block], anchors: Iterable[str] = ()) -> str:
    """`anchors` are the ids that can be linked to."""
    writer = _Writer(list(blocks), set(anchors))
    return "\n".join(writer.block(block, number) for number, block in enumerate(writer.blocks))


class _Writer:
    def __init__(self, blocks: list[Block], anchors: set[str]) -> None:
        self.blocks, self.anchors = blocks, anchors

    def block(self, block: Block, number: int) -> str:
        if isinstance(block, Heading):
            return f'<h{block.level + 1} id="part-{number}">{self.text(prose(block.text))}</h{block.level + 1}>'
        if isinstance(block, Paragraph):
            return f"<p>{self.text(block.text)}</p>"
        if isinstance(block, Bullets):
            return f"<ul>{''.join(f'<li>{self.text(item)}</li>' for item in block.items)}</ul>"
        if isinstance(block, Table):
            return self._table(block)
        if isinstance(block, Step):
            return self._step(block)
        if isinstance(block, Figure):
            return self.text(block)
        if isinstance(block, Banner):
            word = f"{STATUS_MARKS[block.status]} {escape(block.word)}"
            return (
                f'<div class="banner {block.status}"><strong>{word}</strong><span>{self.text(block.text)}</span></div>'
            )
        if block.kind == "page":
            return '<div class="new-page"></div>'
        return f'<div class="signatures">{_SIGNATURES}</div>' if block.kind == "signatures" else self._contents()

    def _contents(self) -> str:
        links = "".join(
            f'<a class="level-{block.level}" href="#part-{number}">{self.text(prose(block.text))}</a>'
            for number, block in enumerate(self.blocks)
            if isinstance(block, Heading) and block.level < 3
        )
        return f"<nav><h2>Contents</h2><div>{links}</div></nav>"

    def _table(self, table: Table) -> str:
        columns = table.fitted_columns()

        def cells(tag: str, texts: Sequence[Text]) -> str:
            if table.is_spanned_by(texts):
                return f'<td class="across" colspan="{len(columns)}">{self.text(texts[0])}</td>'
            return "".join(
                f'<{tag} class="{kind}">{self.text(text)}</{tag}>' for kind, text in zip(columns, texts, strict=True)
            )

        ids = [f' id="{escape(id)}"' for id in table.anchors] or [""] * len(table.rows)
        head = f"<thead><tr>{cells('th', table.headings)}</tr></thead>" if table.headings else ""
        body = "\n".join(f"<tr{id}>{cells('td', row)}</tr>" for id, row in zip(ids, table.rows, strict=True))
        kind = "facts" if not head else "even" if set(table.columns) <= {"s", "w"} else "listing"
        return f'<table class="{kind}">{head}<tbody>{body}</tbody></table>'

    def _step(self, step: Step) -> str:
        lines = "".join(
            f'<p class="remark"><small>{escape(label)}</small><span>{self.text(text)}</span></p>'
            if label
            else f'<p class="equation">{self.text(text)}</p>'
            for label, text in step.lines
        )
        if step.compact:
            side = f"<aside>{self.text(step.title)} <small>{escape(step.clause)}</small></aside>"
            return f'<section class="step compact" id="{escape(step.id)}">{side}<div>{lines}</div></section>'
        heading = f'<p class="title">{self.text(step.title)} <code>{escape(step.id)}</code></p>'
        margin = f"<aside>{' '.join(f'<span>{escape(word)}</span>' for word in step.clause.split())}</aside>"
        return f'<section class="step" id="{escape(step.id)}">{margin}<div>{heading}{lines}</div></section>'

    def text(self, text: Text) -> str:
        return "".join(map(self._inline, inlines(text)))

    def _inline(self, inline: Inline) -> str:
        if isinstance(inline, str):
            return escape(inline)
        if isinstance(inline, Styled) and inline.style == "page":
            return ""
        if isinstance(inline, Styled):
            markup = f"<{_TAGS[inline.style]}>{escape(inline.text)}</{_TAGS[inline.style]}>"
            return f'<a href="#{escape(inline.target or "")}">{markup}</a>' if inline.target in self.anchors else markup
        if isinstance(inline, Maths):
            return "".join(f'<math displaystyle="true">{mathml(piece)}</math><wbr>' for piece in inline.pieces)
        if isinstance(inline, Status):
            mark = STATUS_MARKS.get(inline.status, "–")
            return f'<span class="status {inline.status.replace(" ", "-")}">{mark}&nbsp;{escape(inline.text)}</span>'
        if isinstance(inline, Change):
            return f"<{_TAGS[inline.kind]}>{self.text([*inline.content])}</{_TAGS[inline.kind]}>"
        if isinstance(inline, Grid):
            rows = ("".join(f"<td>{self.text(cell)}</td>" for cell in row) for row in inline.rows)
            return f'<table class="grid"><tr>{"</tr><tr>".join(rows)}</tr></table>'
        if isinstance(inline, Figure):
            return f"<figure>{inline.svg}<figcaption>{self.text(inline.caption)}</figcaption></figure>"
        return "<br>" if isinstance(inline, Break) else _bar(inline)


def _bar(bar: Bar) -> str:
    kind = "over" if bar.is_over else "within"
    fill = f'<i class="{kind}" style="width:{min(bar.utilisation / BAR_SCALE, 1):.1%}"></i>'
    return f'<span class="utilisation"><span class="bar" aria-hidden="true">{fill}</span>{escape(bar.text)}</span>'
