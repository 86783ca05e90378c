"""Results that ANSYS and Abaqus print for people: in pages, with numbers that touch, and with footers."""

import re
from collections.abc import Sequence

from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.tables.aligned import split_at_gaps, split_at_spaces
from ruleengine.reading.tables.body import gather
from ruleengine.reading.tables.cells import BREAK, Cells
from ruleengine.reading.tables.headings import Row, is_numeric, is_ruling, is_units_row, split_heading, unit_in
from ruleengine.reading.tables.table import Column, Table

FRAME, ELEMENT = "Frame", "Element"  # columns that are made from the lines above the rows

_SEARCHED = 200_000  # characters
_ANSYS_HEADER = re.compile(r"^ *NODE +[A-Z][^\t,;=\n]*$", re.MULTILINE)
_ANSYS_FOOTER = re.compile(r"^ *(?:MINIMUM|MAXIMUM)(?: ABSOLUTE)? VALUES", re.MULTILINE)
_ABAQUS_SUBHEADER = re.compile(r"^[ A-Za-z]*(?:@Loc +[0-9]+ *)+$", re.MULTILINE)
_TOUCHING = re.compile(r"-(?<=[0-9.]-)(?=[0-9]*\.)")
_FOOTER_WORDS = ("node", "value", "minimum", "maximum", "total", "at", "int", "elem")
_CONTEXT = re.compile(
    r"^ *(?P<key>ODB|Step|Frame): *(?P<text>.*)"
    r"|reported at .* for (?:part|region): *(?P<part>[^.]*)"
    r"|\b(?P<name>LOAD STEP|SUBSTEP|TIME|FREQ|LOAD CASE|ELEMENT) ?= *(?P<number>\S+)"
)


def is_listing(text: str) -> bool:
    """Any other table that is lined up with spaces may have words and empty cells, and is read as such."""
    start = text[:_SEARCHED]
    if "@Loc" in start and _ABAQUS_SUBHEADER.search(start):
        return True
    headers = _ANSYS_HEADER.findall(start)
    signs = (len(headers) > 1, "POST1" in start, _ANSYS_FOOTER.search(text[-2000:]), _TOUCHING.search(start))
    return bool(headers) and any(signs)


class _Pages:
    """All the rows that stand under one header."""

    def __init__(self, line: int, headings: Sequence[str]) -> None:
        self.line, self.headings = line, headings
        self.units: Sequence[str | None] = [None] * len(headings)
        self.rows: list[Row] = []
        self.frames: list[str] = []
        self.elements: list[str] = []

    def table(self, file: str) -> Table:
        body = gather(self.rows, len(self.headings), file, None)
        columns = []
        for number, (heading, below, cells) in enumerate(zip(self.headings, self.units, body.columns, strict=True), 1):
            name, unit = split_heading(heading)
            columns.append(Column(heading, name, unit or below, cells, number))
        for name, texts in ((FRAME, self.frames), (ELEMENT, self.elements)):
            if any(texts):
                columns.append(Column(name, name, None, Cells(BREAK.join(texts), len(texts))))
        return Table(Place(file, self.line), columns, body, None)


def read_listing(text: str, file: str) -> list[Table]:
    """A table for each header. A line that may be a row is never passed over: if it does not fit, it is a fault."""
    lines = text.replace("\f", " ").replace("\xa0", " ").split("\n")
    by_header: dict[tuple[str, ...], _Pages] = {}
    pages: _Pages | None = None
    context: dict[str, str] = {}
    frame, element, is_open = "", "", False
    for index, line in enumerate(lines):
        cells = _TOUCHING.sub(" -", line).split()
        if not cells:
            continue
        if pages and ((is_open and cells[0].isdigit() and line != "1") or _is_row(cells, len(pages.headings))):
            pages.rows.append((index + 1, cells))
            pages.frames.append(frame)
            pages.elements.append(element)
        elif headings := _headings(lines, index):
            pages = by_header.setdefault(headings, _Pages(index + 1, headings))
            is_open = True
        elif pages and is_open and len(cells) == len(pages.headings) and is_units_row(cells):
            pages.units = [unit_in(cell) for cell in cells]
        elif not (is_ruling(cells) or _ABAQUS_SUBHEADER.match(line)):
            is_open = False
            found = _context_in(line)
            element = found.pop("element", "" if "POST1 NODAL" in line else element)
            if found:
                context |= found
                frame = ", ".join(f"{key} {words}" for key, words in context.items())
    if pages and pages.rows and pages.rows[-1][0] == len(lines) and len(lines[-1]) < len(lines[-2].rstrip()):
        message = "the listing stops in the midst of a row, so it is cut off"
        raise InputError(Problem("cut-off", message, Place(file, len(lines)), "export it again"))
    return [pages.table(file) for pages in by_header.values()]


def _is_row(cells: Sequence[str], width: int) -> bool:
    """Of a line that does not follow a header or a row, or that does not start with a label."""
    if cells[0].isdigit() and len(cells) == width and not any("=" in cell for cell in cells):
        return True
    is_long_enough = len(cells) >= max(width - 1, 3)
    return is_long_enough and cells[0].lower() not in _FOOTER_WORDS and all(map(is_numeric, cells[1:]))


def _headings(lines: Sequence[str], index: int) -> tuple[str, ...]:
    line = lines[index]
    if index + 1 < len(lines) and "@Loc" in lines[index + 1] and _ABAQUS_SUBHEADER.match(lines[index + 1]):
        return _abaqus_headings(line, lines[index + 1])
    if not _ANSYS_HEADER.match(line):
        return ()
    return tuple(line.split() if "[" not in line and "(" not in line else split_at_spaces(line))


def _abaqus_headings(upper: str, lower: str) -> tuple[str, ...]:
    """Both lines end flush with their column. The lower one has `@Loc 1`, or the rest of a heading."""
    below = {match.end(): match[0] for match in re.finditer(r"@Loc +[0-9]+|\S+", lower)}
    ends = sorted({*below, *(match.end() for match in re.finditer(r"\S(?=  | ?$)", upper))})
    headings = [upper[start:end].strip() for start, end in zip([0, *ends], ends, strict=False)]
    if not all(headings) or " ".join(headings).split() != upper.split():  # an editor has shifted them
        return tuple(split_at_gaps(upper))
    rests = (below.get(end, "@") for end in ends)
    return tuple(top if rest.startswith("@") else f"{top} {rest}" for top, rest in zip(headings, rests, strict=True))


def _context_in(line: str) -> dict[str, str]:
    found = {}
    for match in _CONTEXT.finditer(line):
        words = " ".join((match["text"] or match["part"] or match["number"] or "").split())
        found[(match["key"] or match["name"] or "part").lower()] = words
    return found
