"""The cells of the matched columns as values."""

import re
from collections import Counter
from typing import Any, NamedTuple

import numpy as np

from ruleengine.model.doubts import Doubt
from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.reading.exports.advice import lines_to_type, shown
from ruleengine.reading.exports.matching import Matched
from ruleengine.reading.exports.names import is_among
from ruleengine.reading.exports.source import Source
from ruleengine.reading.tables.table import Column, Table
from ruleengine.reading.values.numbers import UNSETTLED
from ruleengine.reading.values.single import impossible, number_fault, read_single

_REPORTED = 6
_MANY_ROWS = 12
_THREE_DECIMALS = re.compile(r"(?:[-+]?[0-9]+,[0-9]{3}\0)*+")


class Values(NamedTuple):
    """A table on its way to becoming a design's Rows."""

    file: str
    lines: Any
    columns: dict[str, Any]  # an array where every row has a number, otherwise a list
    elements: list[str] | None = None  # the element that each row is of
    beside: tuple[float, ...] = ()  # the peak of each cycle, where their mean has been taken across the columns
    remarks: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()

    def noting(self, remark: str) -> "Values":
        return self._replace(remarks=(*self.remarks, remark))

    def doubting(self, field: Field, id: str, message: str, hint: str, row: int = 0) -> "Values":
        place = Place(self.file, int(self.lines[row]))
        doubt = Doubt(f"{field.name}.{id}", f"{field.name}: {message}", hint, place, field.title)
        return self._replace(doubts=(*self.doubts, doubt))


def read_values(part: Matched, field: Field, source: Source) -> Values:
    table, remarks = part.table, list(part.remarks)
    used = [column for found in part.used.values() for column in found]
    if source.decimal:
        table.decimal_mark = source.decimal
    elif field.kind == "table" and (telling := _with_three_decimals(table, used)):
        table.decimal_mark = ","
        remarks.append(f"Every number under {shown(telling)} has a comma before three digits. It is the decimal mark.")
    problems: list[Problem] = []
    columns: dict[str, Any] = {}
    beside: tuple[float, ...] = ()
    for own, found in part.used.items():
        cycles = [_cells(table, column, own, field.kind == "list", problems) for column in found]
        if len(cycles) > 1 and not problems:
            columns[own.name], beside = np.mean(cycles, axis=0), tuple(np.max(cycles, axis=1).tolist())
        elif cycles[0] is not None:
            columns[own.name] = cycles[0]
    refuse_rows(problems, table, field, source)
    headed = field.exports.elements.headed if field.exports.elements else ()
    elements = next((column.cells.split() for column in table.columns if is_among(column.name, headed)), None)
    return Values(table.file, table.lines, columns, elements, beside, tuple(remarks))


def refuse_rows(problems: list[Problem], table: Table, field: Field, source: Source) -> None:
    """Each kind of fault is told once, at its first line."""
    if not problems:
        return
    problems = sorted(problems, key=lambda problem: (problem.place and problem.place.line) or 0)
    counts = Counter(problem.code for problem in problems)
    told = []
    for problem in list({problem.code: problem for problem in reversed(problems)}.values())[:_REPORTED]:
        more = counts[problem.code] - 1
        told.append(problem._replace(details=(f"and {more:,} more like it",) if more else ()))
    told.sort(key=lambda problem: (problem.place and problem.place.line) or 0)
    faulty = {problem.place.line for problem in problems if problem.place}
    last_sound = next((line for line in reversed(table.lines) if line not in faulty), None)
    added = {}
    if "ambiguous-number" in counts:
        added = {"decimal": "comma" if "," in told[0].message.partition(" ")[0] else "point"}
    elif last_sound and len(table) > _MANY_ROWS > len(faulty) and all((line or 0) > last_sound for line in faulty):
        added = {"lines": f"{source.lines.start if source.lines else 1}-{last_sound}"}  # a footer
    if added:
        told[-1] = told[-1]._replace(details=(*told[-1].details, *lines_to_type(field, source, added)))
    raise InputError(*told)


def _with_three_decimals(table: Table, columns: list[Column]) -> Column | None:
    """Semicolons go with decimal commas, and a long column of whole thousands would have other numbers too."""
    if table.separator != ";" or table.decimal_mark != UNSETTLED or len(table) < _MANY_ROWS:
        return None
    if any("." in column.cells.joined for column in columns):
        return None
    return next((column for column in columns if _THREE_DECIMALS.fullmatch(column.cells.joined + "\0")), None)


def _cells(table: Table, column: Column, own: Field, may_have_gaps: bool, problems: list[Problem]) -> Any:
    """An array if every row has a number, otherwise a list; None if no row has a value."""
    faults: dict[int, Problem] = {}

    def place(row: int) -> Place:
        return table.place(row, column.heading or str(column.number))

    cells: list[Any] = []
    if own.unit is None:
        for row, text in enumerate(column.cells):
            try:
                cells.append(read_single(text, own) if text else own.default)
            except Fault as fault:
                faults[row] = fault.at(place(row))
                cells.append(None)
    else:
        numbers, faults = table.numbers(column, own.unit, amplitude=own.amplitude)
        for row in np.flatnonzero(impossible(numbers, own)).tolist():
            if found := number_fault(float(numbers[row]), column.cells[row], own):
                faults[row] = found.at(place(row))
        if not faults and not np.isnan(numbers).any():
            return numbers
        cells = [own.default if np.isnan(number) else number for number in numbers.tolist()]
    problems += faults.values()
    has_values = any(cell is not None for cell in cells)
    # In a long table, a gap in an optional column would be hard to find without its line.
    if not own.optional or (has_values and not may_have_gaps):
        empty = [row for row, cell in enumerate(cells) if cell is None and row not in faults]
        problems += [Problem("missing-field", "the cell is empty", place(row), "fill it in") for row in empty]
    return cells if has_values else None
