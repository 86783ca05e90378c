"""Tables from CSV, tab-separated or aligned text, and Excel workbooks."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from functools import cache
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ruleengine.model import limits
from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.reading.files.text import code_page_warnings, decode, read_bytes
from ruleengine.reading.tables.body import Body, gather
from ruleengine.reading.tables.cells import BREAK, Cells, settle_decimal_mark
from ruleengine.reading.tables.headings import (
    ROWS_SEARCHED,
    IsKnown,
    Row,
    find_header,
    headings_of,
    is_numeric,
    is_ruling,
    is_units_row,
    split_heading,
    unit_in,
)
from ruleengine.reading.tables.text import plain_rows, table_rows
from ruleengine.reading.values.characters import plain, quoted
from ruleengine.reading.values.choices import match_key
from ruleengine.reading.values.units import describe, exact_factor

if TYPE_CHECKING:
    from ruleengine.reading.tables.numbers import Floats
    from ruleengine.reading.tables.xlsx import Sheet

_MOST_HEADER_ROWS = 3
_CHOOSE_A_SHEET = "hide or remove all sheets but one; a design can choose that of its table: {file: ..., sheet: ...}"
_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"


class Column(NamedTuple):
    heading: str  # as typed
    name: str  # the heading without its unit
    unit: str | None  # as typed, and not yet checked
    cells: Cells
    number: int = 0  # its position, from 1; 0 for one that is made from the text around the table


class Table:
    """`decimal_mark` is what `read_quantity` needs for a cell. A row in `row_problems` must not be computed with."""

    def __init__(
        self, header: Place, columns: list[Column], body: Body, separator: str | None, typed_text: str | None = None
    ) -> None:
        """In a workbook, only the `typed_text` can show a decimal mark."""
        self.file, self.header, self.columns, self.separator = header.file, header, columns, separator
        self.lines, self.row_problems = body.lines, body.row_problems
        texts = (cells.joined for cells in body.columns) if typed_text is None else [typed_text]
        self.decimal_mark = settle_decimal_mark(texts, separator)
        self.preamble: Sequence[Row] = ()  # the rows above the header
        self.passed_over: Sequence[Row] = ()  # rows of words between the header and the numbers
        self.warnings: Sequence[Problem] = ()

    def with_rows(self, rows: Sequence[int]) -> "Table":
        """Only for a table without `row_problems`."""
        kept = copy(self)
        kept.columns = [column._replace(cells=column.cells.of_rows(rows)) for column in self.columns]
        kept.lines = [self.lines[row] for row in rows]
        return kept

    def __len__(self) -> int:
        return len(self.lines)

    def place(self, row: int, heading: str | None = None) -> Place:
        return Place(self.file, self.lines[row], heading)

    def numbers(self, column: Column, unit: str, *, amplitude: bool = False) -> tuple["Floats", dict[int, Problem]]:
        """The column in `unit`, and the problems by row index. Empty cells, bad cells and misfit rows give NaN."""
        from ruleengine.reading.tables.numbers import read_cells

        heading = self.header._replace(column=column.heading or str(column.number))
        if column.unit:
            try:
                exact_factor(column.unit, unit)
            except Fault as fault:
                raise InputError(fault.at(heading)) from None
        bare_unit = column.unit or ("1" if unit == "1" else None)
        values, faults = read_cells(column.cells, unit, bare_unit, amplitude, self.decimal_mark)
        if any(fault.code == "missing-unit" for fault in faults.values()) and not (abs(values) > 0).any():
            message = f"the column has no unit: {'a percentage' if unit == '%' else describe(unit)} is wanted"
            hint = f"put the unit in the heading, such as '{column.name} [{unit}]'"
            raise InputError(Problem("missing-unit", message, heading, hint))
        problems = {row: fault.at(self.place(row, heading.column)) for row, fault in faults.items()}
        values[list(self.row_problems)] = float("nan")
        return values, dict(sorted((problems | self.row_problems).items()))


def read_table(path: Path, *, is_known: IsKnown | None = None) -> Table:
    """`is_known(name)` says whether the caller expects a heading; it helps to find the sheet and the header."""
    return parse_table(read_bytes(path, limits.TABLE_BYTES), str(path), is_known=is_known)


def parse_table(data: bytes, file: str, *, is_known: IsKnown | None = None) -> Table:
    is_known = cache(is_known) if is_known else None
    if not is_workbook(data, file):
        rows, separator = table_rows(decode(data, file), file, is_known)
        table = build_table(rows, file, is_known, separator, None)
        table.warnings = code_page_warnings(data, file)
        return table
    sheet = sheet_with_headings(data, file, is_known)
    return build_table(iter(sheet.rows), file, is_known, None, sheet.typed_text)


def sheet_with_headings(data: bytes, file: str, is_known: IsKnown | None, name: str | None = None) -> "Sheet":
    def has_known_headings(rows: Sequence[Row]) -> bool:
        header = find_header(rows[:ROWS_SEARCHED], is_known)
        return header is not None and header.known > 0

    return _only_sheet(data, file, has_known_headings, name)


def read_rows(path: Path, is_known: IsKnown) -> tuple[list[Row], str | None]:
    """A list of fields and values, and its decimal mark. `is_known(field)` picks the sheet in a workbook."""
    data, file = read_bytes(path, limits.TABLE_BYTES), str(path)

    def has_known_fields(rows: Sequence[Row]) -> bool:
        return any(is_known(next(filter(None, map(str.strip, cells)))) for _, cells in rows)

    if is_workbook(data, file):
        sheet = _only_sheet(data, file, has_known_fields)
        rows, typed_text, separator = _trimmed(sheet.rows), sheet.typed_text, None
    else:
        untrimmed, separator = plain_rows(decode(data, file), file)
        rows = _trimmed(untrimmed)
        typed_text = BREAK.join(cell for _, cells in rows for cell in cells)
    if not rows:
        raise _empty(file)
    return rows, settle_decimal_mark([typed_text], separator)


def _trimmed(untrimmed: Iterable[Row]) -> list[Row]:
    """Without the empty cells at the end of each row, and the empty columns at their start."""
    rows = [(line, [cell.strip() for cell in cells]) for line, cells in untrimmed]
    for _, cells in rows:
        while not cells[-1]:
            cells.pop()
    margin = min((next(index for index, cell in enumerate(cells) if cell) for _, cells in rows), default=0)
    return [(line, cells[margin:]) for line, cells in rows]


def is_workbook(data: bytes, file: str) -> bool:
    if data.startswith(_OLD_OFFICE_SIGNATURE):
        message = "this is an Excel 97-2003 workbook, or a workbook with a password"
        raise InputError(Problem("bad-workbook", message, Place(file), "save it as .xlsx or CSV, without a password"))
    return data.startswith(_ZIP_SIGNATURE)


def _only_sheet(data: bytes, file: str, is_wanted: Callable[[Sequence[Row]], bool], name: str | None = None) -> "Sheet":
    from ruleengine.reading.tables.xlsx import read_sheets

    sheets = read_sheets(data, file)
    if not sheets:
        raise _empty(file)
    if name is not None:
        if (found := match_key(name, [sheet.name for sheet in sheets])) is None:
            message = f"there is no sheet {quoted(name)}, only {', '.join(quoted(sheet.name) for sheet in sheets[:10])}"
            raise InputError(Problem("several-sheets", message, Place(file), "a hidden or empty sheet does not count"))
        return next(sheet for sheet in sheets if sheet.name == found)
    if len(sheets) > 1:
        sheets = [sheet for sheet in sheets if is_wanted(sheet.rows)] or sheets
    if len(sheets) > 1:
        message = f"it is not clear which sheet to read: {', '.join(quoted(sheet.name) for sheet in sheets[:10])}"
        raise InputError(Problem("several-sheets", message, Place(file), _CHOOSE_A_SHEET))
    return sheets[0]


def _empty(file: str) -> InputError:
    return InputError(Problem("empty-file", "the file is empty", Place(file)))


def build_table(
    rows: Iterator[Row],
    file: str,
    is_known: IsKnown | None,
    separator: str | None,
    typed_text: str | None,
    *,
    is_export: bool = False,
    is_numbers: bool = False,
) -> Table:
    """In an export, a heading may be absent or stand twice, and the header may come again further down.

    Where every row must hold numbers, the header may go on over further rows of words.
    """
    first_rows = list(islice(rows, ROWS_SEARCHED))
    if not first_rows:
        raise _empty(file)
    header = find_header(first_rows, is_known)
    if header is None:
        hint = "put a row above the data that names each column, with its unit in brackets"
        raise InputError(Problem("no-header", "the table has no header", Place(file, first_rows[0][0]), hint))
    line, cells = first_rows[header.position]
    headings, below = headings_of(cells), first_rows[header.position + 1 :]
    alike = [row for _, row in below if len(row) == len(cells)] if is_export else []
    while not headings[-1] and not any(row[len(headings) - 1].strip() for row in alike):
        headings.pop()
    words = list(takewhile(lambda row: not any(map(_is_a_value, row[1])), below)) if is_numbers else []
    passed_over = [row for row in words if not is_units_row(row[1]) and not is_ruling(row[1])]
    if len(passed_over) > _MOST_HEADER_ROWS or len(words) == len(below):
        passed_over = []
    units, data_rows = _take_units_row([row for row in below if row not in passed_over], headings)
    all_rows: Iterable[Row] = chain(data_rows, rows)
    if is_export:
        top = [cells, *(row for _, row in below[: len(below) - len(data_rows)])]
        all_rows = (row for row in all_rows if row[1] not in top)
    body = gather(all_rows, len(headings), file, separator)
    columns = [
        _column(heading, unit, own, is_known, Place(file, line, heading))._replace(number=number)
        for number, (heading, unit, own) in enumerate(zip(headings, units, body.columns, strict=True), 1)
    ]
    columns = columns if is_export else _with_own_headings(columns, Place(file, line))
    table = Table(Place(file, line), columns, body, separator, typed_text)
    table.preamble, table.passed_over = first_rows[: header.position], passed_over
    return table


def _is_a_value(cell: str) -> bool:
    return is_numeric(cell.strip()) and not cell.strip().startswith("1/")


def _with_own_headings(columns: list[Column], header: Place) -> list[Column]:
    by_name: dict[str, Column] = {}
    for column in columns:
        if not column.heading and column.cells.any():
            message = f"column {column.number} holds values but has no heading"
            raise InputError(Problem("no-heading", message, header, "give it a heading, or remove it"))
        if column.heading and by_name.setdefault(plain(column.name), column) is not column:
            message = f"two columns are headed {quoted(column.name)}"
            raise InputError(Problem("repeated-heading", message, header, "remove or rename one"))
    return list(by_name.values())


def _take_units_row(rows: list[Row], headings: Sequence[str]) -> tuple[list[str | None], list[Row]]:
    """Each column's unit from the row below the header, if that is a row of units; and the remaining rows."""
    units: list[str | None] = [None] * len(headings)
    rows = rows[1:] if rows and is_ruling(rows[0][1]) else rows
    if rows and len(rows[0][1]) >= len(headings) and not any(map(str.strip, rows[0][1][len(headings) :])):
        # A heading that is merged down over the row of units appears there again.
        cells = ["" if cell.strip() == heading else cell for cell, heading in zip(rows[0][1], headings, strict=False)]
        if is_units_row(cells) or not any(map(str.strip, cells)):
            units, rows = [unit_in(cell) for cell in cells], rows[1:]
    return units, rows[1:] if rows and is_ruling(rows[0][1]) else rows


def _column(heading: str, unit_below: str | None, cells: Cells, is_known: IsKnown | None, place: Place) -> Column:
    name, unit = split_heading(heading, is_known)
    if unit and unit_below and unit != unit_below and not _is_same_unit(unit, unit_below):
        message = f"the heading says {quoted(unit)}, but the row below it says {quoted(unit_below)}"
        raise InputError(Problem("two-units", message, place, "state the unit once"))
    return Column(heading, name, unit or unit_below, cells)


def _is_same_unit(one: str, other: str) -> bool:
    try:
        return exact_factor(one, other) == 1
    except Fault:
        return False
