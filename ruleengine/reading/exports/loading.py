"""From a file to the tables in it, whichever layout it has."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import dropwhile
from pathlib import Path

from ruleengine.model import limits
from ruleengine.model.fields import Field
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.exports.listings import is_listing, read_listing
from ruleengine.reading.exports.names import is_among, meaning_of
from ruleengine.reading.exports.source import Source
from ruleengine.reading.files.text import code_page_warnings, decode, read_bytes
from ruleengine.reading.tables.body import gather
from ruleengine.reading.tables.headings import ROWS_SEARCHED, IsKnown, Row, is_numeric, split_heading
from ruleengine.reading.tables.table import Column, Table, build_table, is_workbook, sheet_with_headings
from ruleengine.reading.tables.text import separated_rows, table_rows

_NOT_READ = {
    "Nastran": (".f06", ".op2", ".pch", ".xdb"),
    "CalculiX": (".frd",),
    "Abaqus": (".odb", ".fil", ".cae"),
    "ANSYS": (".rst", ".rth", ".wbpj", ".wbpz", ".mechdb"),
    "Code_Aster": (".med", ".rmed"),
    "VTK": (".vtk", ".vtu"),
    "MATLAB": (".mat",),
    "HDF5": (".h5", ".hdf5"),
    "LabVIEW": (".tdms",),
    "ASAM MDF": (".mf4", ".mdf"),
}


def load_tables(path: Path, field: Field, source: Source) -> list[Table]:
    """Only a listing can hold more than one."""
    file = str(path)
    _refuse_other_formats(path, field)
    data = read_bytes(path, limits.TABLE_BYTES)
    named = [split_heading(name)[0] for names in source.columns.values() for name in names]
    named = [name for name in named if re.search(r"[^\W\d]", name)]

    @cache
    def is_known(name: str) -> bool:
        return is_among(name, named) or meaning_of(name, field) is not None

    is_numbers = all(column.unit or column.optional for column in field.columns) and field.kind == "table"
    lenience = {"is_export": True, "is_numbers": is_numbers}
    if is_workbook(data, file):
        sheet = sheet_with_headings(data, file, is_known, source.sheet)
        rows = [row for row in sheet.rows if source.lines is None or row[0] in source.lines]
        return [
            _with_or_without_header(
                lambda: build_table(iter(rows), file, is_known, None, sheet.typed_text, **lenience),
                lambda: _without_header(rows, rows, file, None, sheet.typed_text),
                is_known,
            )
        ]
    text = decode(data, file)
    if source.lines is not None:  # the others are left empty, so that each line keeps its number
        text = "".join(line + "\n" if at in source.lines else "\n" for at, line in enumerate(text.split("\n"), 1))
    tables = read_listing(text, file) if is_listing(text) else []

    def with_header() -> Table:
        found, separator = table_rows(text, file, is_known)
        return build_table(found, file, is_known, separator, None, **lenience)

    tables = tables or [_with_or_without_header(with_header, lambda: _text_without_header(text, file), is_known)]
    tables[0].warnings = code_page_warnings(data, file)
    return tables


def _refuse_other_formats(path: Path, field: Field) -> None:
    for program, endings in _NOT_READ.items():
        if path.suffix.lower() in endings:
            needed = [column.name for column in field.columns if not column.optional and column.default is None]
            needed += next(iter(field.exports.needs_one_of), ())
            message = f"{path.suffix} files of {program} are not read: export a CSV table with {', '.join(needed)}"
            raise InputError(Problem("unknown-format", message, Place(str(path))))


def _with_or_without_header(
    with_header: Callable[[], Table], without: Callable[[], Table | None], is_known: IsKnown
) -> Table:
    try:
        table = with_header()
    except InputError as error:
        if error.problems[0].code != "no-header" or (found := without()) is None:
            raise
        return found
    # A title above bare numbers looks like a header, until the rows do not fit it.
    is_misfit = len(table.columns) < 2 or 2 * len(table.row_problems) > len(table)
    is_title = is_misfit and sum(is_known(column.name) for column in table.columns) < 2
    found = without() if is_title else None
    return table if found is None else found


def _text_without_header(text: str, file: str) -> Table | None:
    lines = text.split("\n")

    def rows(separator: str | None, lines: Sequence[str]) -> Iterator[Row]:
        if separator:
            return separated_rows(lines, separator, file)
        return ((number, line.split()) for number, line in enumerate(lines, 1) if line.strip())

    start = [line.replace('"', "") for line in lines[: 2 * ROWS_SEARCHED]]
    samples = {separator: list(rows(separator, start)) for separator in ("\t", ";", None, ",")}
    best = max(samples, key=lambda separator: sum(_is_data(cells) for _, cells in samples[separator]))
    return _without_header(samples[best], rows(best, lines), file, best)


def _is_data(cells: Iterable[str]) -> bool:
    filled = [cell for cell in map(str.strip, cells) if cell]
    return len(filled) > 1 and 3 * sum(is_numeric(cell) and not cell.endswith(",") for cell in filled) >= len(filled)


def _without_header(
    sample: Sequence[Row], rows: Iterable[Row], file: str, separator: str | None, typed_text: str | None = None
) -> Table | None:
    widths = Counter(len(cells) for _, cells in sample[: 2 * ROWS_SEARCHED] if _is_data(cells))
    if not widths:
        return None
    width = widths.most_common(1)[0][0]

    def is_above_the_data(row: Row) -> bool:
        numbers = [is_numeric(cell) for cell in map(str.strip, row[1]) if cell]
        return not (any(numbers) if len(row[1]) == width else len(numbers) > 1 and all(numbers))

    body = gather(dropwhile(is_above_the_data, rows), width, file, separator)
    columns = [Column("", "", None, cells, number) for number, cells in enumerate(body.columns, 1)]
    return Table(Place(file, next(iter(body.lines), 1)), columns, body, separator, typed_text)
