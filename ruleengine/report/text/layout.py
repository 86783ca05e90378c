"""Lays text and the blocks of an account out for a terminal: columns, wrapping and colour."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import zip_longest

from ruleengine.report.account.cells import Printed
from ruleengine.report.documents.blocks import (
    Banner,
    Bar,
    Block,
    Bullets,
    Heading,
    Inline,
    Paragraph,
    Status,
    Step,
    Styled,
    Table,
    Text,
    inlines,
)

_WIDTH = 116
_CODES = {
    "bold": 1,
    "dim": 2,
    "pass": 32,
    "met": 32,
    "fail": 31,
    "not met": 31,
    "referred": 33,
    "incomplete": 33,
    "open": 33,
}
_PAINTS = {"strong": "bold", "muted": "dim", "id": "dim"}
_WIDEST_CELL = 52  # in a table that would not fit otherwise
_ESCAPE = re.compile(r"\x1b\[\d+m")


def paint(text: str, style: str) -> str:
    """`style` is bold, dim, or a status."""
    return f"\x1b[{_CODES.get(style, 2)}m{text}\x1b[0m"


def unpainted(text: str) -> str:
    return _ESCAPE.sub("", text)


def wrapped(text: str, first: str = "  ", rest: str | None = None, width: int = _WIDTH) -> list[str]:
    if len(first) + len(text) <= width:
        return [first + text]
    # Unlike textwrap, this does not count the codes that paint a word.
    lines, room = [first], width - _width(first)
    rest, gap = " " * len(first) if rest is None else rest, ""
    for word in re.split(r"[ \n]+", text):
        if gap and _width(word) >= room:
            lines.append(rest)
            room, gap = width - len(rest), ""
        lines[-1] += gap + word
        room, gap = room - len(gap) - _width(word), " "
    return lines


def bullets(items: Iterable[str], indent: str = "  ") -> list[str]:
    return [line for item in items for line in wrapped(item, f"{indent}- ")]


def section(heading: str, lines: Iterable[str]) -> list[str]:
    lines = list(lines)
    return ["", paint(heading, "bold"), *lines] if lines else []


def _width(cell: str) -> int:
    """In a terminal a Japanese character takes two columns."""
    text = unpainted(cell)
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def columns(rows: Sequence[Sequence[str]], right: Collection[int] = (), indent: str = "  ") -> list[str]:
    """`right` holds the indexes of the columns that are aligned to the right."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

    def padded(index: int, cell: str) -> str:
        pad = " " * (widths[index] - _width(cell))
        return pad + cell if index in right else cell + pad

    return [(indent + "  ".join(padded(index, cell) for index, cell in enumerate(row))).rstrip() for row in rows]


def table(
    headings: Sequence[str], rows: Sequence[Sequence[str]], right: Collection[int] = (), indent: str = "  "
) -> list[str]:
    return columns([[heading and paint(heading, "dim") for heading in headings], *rows], right, indent) if rows else []


def block_lines(blocks: Iterable[Block]) -> list[str]:
    """Pictures and fixtures are for pages only."""
    lines: list[str] = []
    indent = ""
    for block in blocks:
        if isinstance(block, Heading):
            lines += ["", paint(block.text, "bold")]
            indent = "  "
        elif isinstance(block, Banner):
            lines += wrapped(_painted(block.text), indent)
        elif isinstance(block, Paragraph):
            lines += [line for part in _painted(block.text).split("\n") for line in wrapped(part, indent)]
        elif isinstance(block, Bullets):
            lines += bullets(map(_painted, block.items), indent)
        elif isinstance(block, Table):
            lines += _table_lines(block, indent)
        elif isinstance(block, Step):
            lines += _step(block)
    return [line.replace("\xa0", " ") for line in lines]


def _painted(text: Text) -> str:
    return "".join(map(_inline, inlines(text)))


def _inline(inline: Inline) -> str:
    if isinstance(inline, str):
        return inline.typed if isinstance(inline, Printed) else inline
    if isinstance(inline, Styled):
        text = _inline(inline.text)
        if inline.style == "subscript":
            return f"_{text}"
        return paint(text, _PAINTS[inline.style]) if text and inline.style in _PAINTS else text
    if isinstance(inline, Status):
        return paint(inline.text, inline.status)
    assert isinstance(inline, Bar), "a terminal shows formulas as they are typed"
    return inline.text


def _table_lines(table: Table, indent: str) -> Iterator[str]:
    """A row of one cell is a heading within it."""
    rows = [[_painted(cell).strip() for cell in row] for row in table.rows]
    if table.headings:
        rows.insert(0, [paint(_painted(heading), "dim") if heading else "" for heading in table.headings])
    whole = [row for row in rows if len(row) == len(table.columns)]
    widths = [max(len(unpainted(cell)) for cell in column) for column in zip(*whole, strict=True)]
    is_too_wide = sum(widths) + 2 * len(widths) > _WIDTH and max(widths, default=0) > _WIDEST_CELL
    room = max(_WIDEST_CELL, _WIDTH - 2 * len(widths) - sum(widths) + max(widths, default=0))
    if is_too_wide:
        rows = [line for row in rows for line in (_folded(row, room) if len(row) > 1 else [row])]
    right = {index for index, kind in enumerate(table.columns) if kind == "r"}
    laid_out = iter(columns([row for row in rows if len(row) == len(widths)], right, indent))
    for row in rows:
        yield next(laid_out) if len(row) == len(widths) else indent + paint(row[0], "bold")


def _folded(row: list[str], width: int) -> list[list[str]]:
    cells = [wrapped(unpainted(cell), "", width=width) if len(unpainted(cell)) > width else [cell] for cell in row]
    return [list(line) for line in zip_longest(*cells, fillvalue="")]


def _step(step: Step) -> Iterator[str]:
    yield ""
    yield f"  {paint(step.id, 'bold')}: {_painted(step.title)}  {paint(f'[{step.clause}]', 'dim')}"
    for label, text in step.lines:
        yield from wrapped(_painted(text), f"    {label}: ") if label else [_painted(text)]
