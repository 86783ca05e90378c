"""A document as an A4 PDF, through typst. All text enters typst as string literals, so none of it is ever markup."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import typst

from ruleengine.model.problems import Problem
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
    is_tall,
    prose,
)
from ruleengine.report.formats.html import BAR_SCALE
from ruleengine.report.maths import markup
from ruleengine.report.maths.markup import typst_string as quoted

_TEMPLATE = Path(__file__).with_name("report.typ")
_BEYOND_BUILT_IN_FONTS = re.compile(r"[\u0530-\u1dff\u2c00-\U0010ffff]")
_LONG_WORD_BREAKS = re.compile(r"(?<=\S{40})(?=\S)|(?<=[^\s._/]{24})(?=\S)|(?<=\S{16}[._/])(?=\S)")
_STYLES = {"strong": "strong", "muted": "muted", "subscript": "sub", "id": "ident", "emphasis": "emph", "link": "text"}
_COLUMNS = {"l": "auto", "r": "auto", "c": "auto", "s": "21mm", "m": "30mm", "n": "48mm", "w": "1fr"}
_SIDES = {"r": "right", "c": "center"}
_FIXTURES = {"page": "pagebreak(weak: true)", "contents": "contents()", "signatures": "signatures()"}
PIXELS_PER_INCH = 220


def pdf(document: Document) -> tuple[bytes, list[Problem]]:
    """PDF/A, which suits filing and refuses a character that no font has; then plain PDF, with a warning."""
    source = _source(document)
    try:
        return _compiled(source, pdf_standards="a-2b"), []
    except typst.TypstError as error:
        if "could not be displayed" not in str(error) and "PDF/A" not in str(error):
            raise
        content = _compiled(source)
        message = f"the PDF shows a box in place of some characters: {str(error).splitlines()[0]}"
    hint = "install a font that has them (for Japanese, Noto Sans CJK JP), or write HTML"
    return content, [Problem("no-font", message, None, hint, is_warning=True)]


def png(svg: str) -> bytes:
    """For a format that cannot hold SVG."""
    source = f'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes({quoted(svg)}), format: "svg")'
    return _compiled(source, format="png", ppi=PIXELS_PER_INCH)


def _compiled(source: str, **options: Any) -> bytes:
    """All in memory, so that it needs no room on any disk."""
    # Looking through the system's fonts is slow, and makes the result depend on the machine.
    own_fonts_only = not _BEYOND_BUILT_IN_FONTS.search(source)
    options |= {"root": _TEMPLATE.parent, "ignore_system_fonts": own_fonts_only}  # it reads nothing outside its root
    content: Any = typst.compile(source.encode(), **options)
    return bytes(content)


def _source(document: Document) -> str:
    writer = _Writer(document.anchors)
    heading = f"kind: {quoted(document.kind)}, name: {quoted(document.title)}, shown: {writer.text(document.title)}"
    page = f"caution: {quoted(document.caution)}, footer: {quoted(document.footer)}"
    blocks = (f"#{writer.block(block)}" for block in document.blocks)
    return "\n".join([_TEMPLATE.read_text(encoding="utf-8"), f"#show: report.with({heading}, {page})", *blocks])


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


class _Writer:
    def __init__(self, anchors: set[str]) -> None:
        self.anchors = anchors

    def block(self, block: Block) -> str:
        if isinstance(block, Heading):
            return f"heading(level: {block.level}, {self.text(prose(block.text))})"
        if isinstance(block, Paragraph):
            return f"block({self.text(block.text)})"
        if isinstance(block, Bullets):
            return f"list(..{_array(map(self.text, block.items))})"
        if isinstance(block, Table):
            return self._table(block)
        if isinstance(block, Step):
            lines = _array(f"({quoted(label)}, {self.text(text)})" for label, text in block.lines)
            form = "compact-step" if block.compact else "step"
            return f"{form}({quoted(block.id)}, {self.text(block.title)}, {self.text(block.clause)}, {lines})"
        if isinstance(block, Figure):
            return self._inline(block)
        if isinstance(block, Banner):
            mark = quoted(STATUS_MARKS[block.status])
            return f"banner({quoted(block.status)}, {mark}, {quoted(block.word)}, {self.text(block.text)})"
        return _FIXTURES[block.kind]

    def _table(self, table: Table) -> str:
        rows = [[self.text(cell) for cell in row] for row in table.rows]
        for row, id in zip(rows, table.anchors, strict=False):
            row[0] = f"anchor({quoted(id)}) + {row[0]}"
        widths = _array(_COLUMNS[kind] for kind in table.fitted_columns())
        sides = _array(_SIDES.get(kind, "left") for kind in table.columns)
        cells = _array(
            f"({str(is_tall(row)).lower()}, {_array(texts)})" for row, texts in zip(table.rows, rows, strict=True)
        )
        return f"listing({widths}, {sides}, {_array(map(self.text, table.headings))}, {cells})"

    def text(self, text: Text) -> str:
        return f"[{''.join(f'#{self._inline(inline)};' for inline in inlines(text))}]"

    def _inline(self, inline: Inline) -> str:
        if isinstance(inline, str):
            return _breakable(inline)
        if isinstance(inline, Styled):
            target = quoted(inline.target or "") if inline.target in self.anchors else None
            if inline.style == "page":
                return f"page-of({quoted(inline.text)}, {target})" if target else "none"
            styled = f"{_STYLES[inline.style]}({_breakable(inline.text)})"
            return f"link(label({target}), {styled})" if target else styled
        if isinstance(inline, Maths):
            return f"pieces({', '.join(f'$display({markup.typst(piece)})$' for piece in inline.pieces)})"
        if isinstance(inline, Status):
            mark = quoted(STATUS_MARKS.get(inline.status, "–"))
            return f"status({quoted(inline.status)}, {mark}, {quoted(inline.text)})"
        if isinstance(inline, Break):
            return "linebreak()"
        if isinstance(inline, Change):
            # A formula carries its own mark.
            parts = ((isinstance(part, Maths), self._inline(part)) for part in inline.content)
            return _array(text if is_maths else f"{inline.kind}({text})" for is_maths, text in parts) + ".join()"
        if isinstance(inline, Grid):
            return f"inner-table({_array(_array(map(self.text, row)) for row in inline.rows)})"
        if isinstance(inline, Figure):
            return f"picture({quoted(inline.svg)}, {self.text(inline.caption)})"
        share, is_over = min(inline.utilisation / BAR_SCALE, 1), str(inline.is_over).lower()
        return f"utilisation({share:.4f}, {1 / BAR_SCALE:.4f}, {is_over}, {quoted(inline.text)})"


def _breakable(text: str) -> str:
    """A word too long for its column may break anywhere, rather than run over its neighbour."""
    parts = _LONG_WORD_BREAKS.split(text)
    return quoted(text) if len(parts) == 1 else f"{_array(map(quoted, parts))}.join(box())"
