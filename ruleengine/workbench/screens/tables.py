"""Tables on their way into the form: a block that is pasted, the start of a file, and the picture of a curve."""

import csv
import io
import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import zip_longest
from typing import NamedTuple

from ruleengine.model.digits import significant
from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.model.svg import ACCENT, INK, MUTED, WASH, Drawing
from ruleengine.reading.designs.fields import read_value
from ruleengine.reading.exports.loading import load_tables
from ruleengine.reading.exports.matching import match_columns
from ruleengine.reading.exports.names import meaning_of
from ruleengine.reading.exports.source import read_source
from ruleengine.reading.files.nodes import node_from
from ruleengine.reading.tables.cells import BREAK, settle_decimal_mark
from ruleengine.reading.tables.headings import is_numeric, is_units_row, split_heading, unit_in
from ruleengine.reading.values.characters import plain
from ruleengine.reading.values.choices import match_key
from ruleengine.reading.values.numbers import split_number
from ruleengine.reading.values.single import read_single
from ruleengine.report.phrases import printed_unit
from ruleengine.workbench.bench import Bench
from ruleengine.workbench.editing.designs import file_source

_ROWS_SHOWN = 6
_MOST_PASTED = 2_000
_MOST_POINTS = 1_500
_WIDTH, _HEIGHT, _LEFT, _TOP, _BOTTOM = 440, 150, 48, 20, 22


class Offered(NamedTuple):
    """A column as it comes, and the column of the rules that it seems to be."""

    number: int
    heading: str
    meaning: str | None
    unit: str | None
    cells: Sequence[str]
    ignored: bool = False


def pasted(bench: Bench, asked: Json) -> Json:
    """The columns of `text`, which a spreadsheet has put on the clipboard."""
    field = _field(bench, asked)
    rows = [[" ".join(cell.split()) for cell in row] for row in csv.reader(io.StringIO(asked["text"]), delimiter="\t")]
    if len(rows) > _MOST_PASTED:
        message, hint = f"at most {_MOST_PASTED:,} rows can be pasted", "save them as a file, and upload that"
        raise InputError(Problem("limit", message, None, hint))
    headings: Sequence[str] = ()
    units: Sequence[str] = ()
    if (start := _header_row(rows, field)) is not None:
        headings, rows = rows[start], [row for row in rows[start + 1 :] if any(row)]
        if rows and is_units_row(rows[0]):
            units, *rows = rows
    mark = settle_decimal_mark([BREAK.join(cell for row in rows for cell in row)], None)
    columns = [
        _offered(number, heading, unit, [_unmistakable(cell, mark) for cell in cells], field)
        for number, (heading, unit, *cells) in enumerate(zip_longest(headings, units, *rows, fillvalue=""), 1)
    ]
    return {"hasHeader": start is not None, "rows": len(rows), "columns": [column._asdict() for column in columns]}


def _header_row(rows: list[list[str]], field: Field) -> int | None:
    """Titles may stand above it. A row of names, such as 'engine, flywheel', is data unless most of it is known."""
    start = [[cell for cell in row if cell] for row in rows[:_ROWS_SHOWN]]
    known = [sum(bool(_meaning(cell, field)[0] or split_heading(cell)[1]) for cell in row) for row in start]
    of_words = [column.name for column in field.columns if column.unit is None]
    for index, row in enumerate(start):
        if sum(map(is_numeric, row)) > 1 or (row and all(map(is_numeric, row))):
            return None
        if not row or any(map(is_numeric, row)) or (len(row) == 1 and max(known) > 1):
            continue
        below = rows[index + 1] if index + 1 < len(rows) else []
        is_above_numbers = any(map(is_numeric, below)) or is_units_row(below)
        is_one_name = len(row) == 1 and not is_above_numbers and _meaning(row[0], field)[0] not in of_words
        if not is_one_name and (2 * known[index] > len(row) or known[index] > 1 or (is_above_numbers and not of_words)):
            return None if index and known[index] < 2 and any(map(is_numeric, start[index - 1])) else index
    return None


def _meaning(heading: str, field: Field) -> tuple[str | None, str | None]:
    name, unit = split_heading(heading)
    if meaning := meaning_of(name, field):
        return meaning.column.name, unit or meaning.unit
    titles = {column.title: column.name for column in field.columns}
    return titles.get(match_key(name, titles) or ""), unit


def _offered(number: int, heading: str, below: str, cells: list[str], field: Field) -> Offered:
    meaning, unit = _meaning(heading, field) if heading else (None, None)
    unit = unit or unit_in(below)
    return Offered(number, heading, meaning, None if unit in (None, "-", "1") else plain(unit or ""), cells)


def _unmistakable(cell: str, mark: str | None) -> str:
    """Alone in a file, 1,250 or 1.250 would lose what the other cells show about the decimal mark."""
    if mark in (".", ",") and (mark == "," or "," in cell) and is_numeric(cell):
        with suppress(Fault):
            number, unit = split_number(plain(cell), mark)
            return f"{number.mantissa}{f'e{number.exponent}' if number.exponent else ''} {unit}".strip()
    return cell


def preview(bench: Bench, asked: Json) -> Json:
    """The first rows of the file that `value` names, and how its columns would be read."""
    field, folder = _field(bench, asked), bench.folder.path(asked["design"]).parent
    try:
        source = read_source(file_source(asked["value"]) or {}, field)
    except Fault as fault:
        raise InputError(fault.at(Place(field.name))) from None
    table = load_tables(folder / source.files[0][0], field, source)[0]
    meant: dict[int, tuple[str, str | None]] = {}
    ignored: set[int] = set()
    with suppress(InputError):  # then the columns are assigned by hand
        matched = match_columns(table, field, source, None)
        meant = {one.number: (own.name, one.unit) for own, found in matched.used.items() for one in found}
        ignored = {column.number for column in matched.ignored}
    columns = []
    for column in (column for column in table.columns if column.number):
        meaning, unit = meant.get(column.number, (None, column.unit))
        cells = column.cells[:_ROWS_SHOWN]
        offered = Offered(column.number, column.heading, meaning, unit, cells, column.number in ignored)
        columns.append(offered._asdict() | {"isUnitStated": bool(column.unit)})
    return {"rows": len(table), "columns": columns}


def _field(bench: Bench, asked: Json) -> Field:
    field = bench.readable_plan(asked["edition"]).fields.get(asked["id"])
    if field is None or not field.columns:
        raise InputError(Problem("unknown-field", f"the edition has no table {asked['id']}"))
    return field


def curve(bench: Bench, asked: Json) -> Json:
    """Of typed rows, those that can be read so far are drawn."""
    field, value = _field(bench, asked), asked["value"]
    cycles, columns = field.exports.cycles, {column.name: column for column in field.columns}
    if cycles is None:
        return {"svg": ""}
    rows: list[Json] = []
    if file_source(value):
        folder = bench.folder.path(asked["design"]).parent
        rows = read_value(node_from(value, Place(field.name)), field, folder).records()
    for row in value if isinstance(value, list) and not rows else ():
        with suppress(Fault, KeyError, AttributeError):
            rows.append({name: read_single(cell, columns[name]) for name, cell in row.items()})
    lines: dict[object, list[tuple[float, float]]] = {}
    for row in rows[:: len(rows) // _MOST_POINTS + 1]:
        if all(isinstance(row.get(name), float) and math.isfinite(row[name]) for name in (cycles.along, cycles.of)):
            lines.setdefault(row.get(cycles.for_each or ""), []).append((row[cycles.along], row[cycles.of]))
    return {"svg": _drawn(list(lines.values()), columns[cycles.along], columns[cycles.of])}


def _drawn(lines: list[list[tuple[float, float]]], along: Field, of: Field) -> str:
    points = [point for line in lines for point in line]
    if len(points) < 2:
        return ""
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*points, strict=True))
    low, base = min(low, 0), _HEIGHT - _BOTTOM

    def at(x: float, y: float) -> tuple[float, float]:
        across, up = (x - left) / (right - left or 1), (y - low) / (high - low or 1)
        return _LEFT + across * (_WIDTH - _LEFT - 8), base - up * (base - _TOP)

    sheet = Drawing(_WIDTH, _HEIGHT, f"{of.title} against {along.title}")
    sheet.box(_LEFT, _TOP, _WIDTH - _LEFT - 8, base - _TOP, "none", WASH)
    for line in lines:
        sheet.path("M" + "L".join("{:.1f} {:.1f}".format(*at(*point)) for point in line), ACCENT, width=1.4)
    peak = max(points, key=lambda point: point[1])
    sheet.circle(*at(*peak), 2.5, ACCENT)
    words = f"{significant(peak[1], 4)} {printed_unit(of.unit)} at {significant(peak[0], 4)} {printed_unit(along.unit)}"
    sheet.text(_LEFT, 13, f"Highest {of.name}: {words}", fill=INK)
    for y in (low, high):
        sheet.text(_LEFT - 5, at(left, y)[1] + 4, significant(y, 3), "end", MUTED)
    sheet.text(_LEFT, _HEIGHT - 6, significant(left, 4), fill=MUTED)
    sheet.text(_WIDTH - 8, _HEIGHT - 6, f"{significant(right, 4)} {printed_unit(along.unit)}", "end", MUTED)
    return sheet.svg()
