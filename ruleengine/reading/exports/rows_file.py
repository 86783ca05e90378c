"""A table file that a design names, read against the columns that the rules declare."""

from collections.abc import Iterator, Sequence
from functools import reduce
from pathlib import Path
from typing import overload

from ruleengine.model.fields import Field, Rows
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.exports.advice import headings_found
from ruleengine.reading.exports.completeness import on_unused_columns, require_columns
from ruleengine.reading.exports.cycles import with_mean_cycles
from ruleengine.reading.exports.frames import chosen_frame
from ruleengine.reading.exports.labels import joined, with_means
from ruleengine.reading.exports.loading import load_tables
from ruleengine.reading.exports.matching import Matched, match_columns
from ruleengine.reading.exports.source import Source, for_the_record, with_files_renamed
from ruleengine.reading.exports.values import read_values, refuse_rows
from ruleengine.reading.tables.table import Table
from ruleengine.reading.values.characters import quoted


class _Places(Sequence[Place]):
    """Made when asked for: a table may have a million rows."""

    def __init__(self, file: str, lines: Sequence[int]) -> None:
        self._file, self._lines = file, lines

    def __len__(self) -> int:
        return len(self._lines)

    @overload
    def __getitem__(self, row: int) -> Place: ...
    @overload
    def __getitem__(self, row: slice) -> Sequence[Place]: ...
    def __getitem__(self, row: int | slice) -> Place | Sequence[Place]:
        if isinstance(row, slice):
            return [Place(self._file, int(line)) for line in self._lines[row]]
        return Place(self._file, int(self._lines[row]))


def read_rows_file(source: Source, field: Field, folder: Path) -> Rows:
    remarks: list[str] = []
    parts = [part for name, held in source.files for part in _parts(folder / name, held, field, source, remarks)]
    require_columns(parts, field, source)
    for part in parts:
        refuse_rows(list(part.table.row_problems.values()), part.table, field, source)
    each = [read_values(_without_idle_rows(part), field, source) for part in parts]
    values = reduce(lambda first, other: joined(first, other, field.label or ""), each)
    if field.exports.elements:
        values = with_means(values, field, field.exports.elements)
    if field.exports.cycles:
        values = with_mean_cycles(values, field, field.exports.cycles)
    doubts, on_columns = on_unused_columns(parts, field)
    doubts += values.doubts
    remarks += [*values.remarks, *on_columns]
    if not field.doubted:  # an edition that was sealed without doubts keeps its verdicts
        remarks, doubts = [*remarks, *(f"{doubt.message}." for doubt in doubts)], []
    defaults = {own.name: [own.default] * len(values.lines) for own in field.columns if own.default is not None}
    return Rows(
        defaults | values.columns,
        _Places(values.file, values.lines),
        values.file,
        tuple(doubts),
        tuple(dict.fromkeys(remarks)),
        files=tuple(str(folder / name) for name, _ in source.files),
        source=with_files_renamed(source.stated, lambda name: str(folder / name)),
        typed=for_the_record(source.stated),
    )


def _parts(path: Path, held: str | None, field: Field, source: Source, remarks: list[str]) -> Iterator[Matched]:
    tables = load_tables(path, field, source)
    remarks += [f"In {path.name}, {found.message}: {found.hint}." for table in tables for found in table.warnings]
    remarks += [_on_line(line, cells) for table in tables for line, cells in table.passed_over]
    if len(tables) > 1:
        wanted = [table for table in tables if len(table) and _has_results(table, field, source, held)]
        wanted = wanted or tables[:1]
        remarks += [
            f"The table at line {table.header.line} is not read; {headings_found(table)}."
            for table in tables
            if all(table is not other for other in wanted)
        ]
        tables = wanted
    if not any(map(len, tables)):
        message = "the table has a header but no rows"
        raise InputError(Problem("empty-file", message, tables[0].header, "export it again"))
    if not any(table.row_problems for table in tables):  # a row that is shifted would look like a frame
        tables, on_frames = chosen_frame(tables, field, source)
        remarks += on_frames
    for table in tables if field.label else tables[:1]:
        yield match_columns(table, field, source, held)
    if len(tables) > 1 and not field.label:
        hint = "choose one with 'lines' in the design, as in {file: ..., lines: 1-500}"
        raise InputError(Problem("wrong-shape", "a second table starts here", tables[1].header, hint))


def _has_results(table: Table, field: Field, source: Source, held: str | None) -> bool:
    try:
        return len(match_columns(table, field, source, held).used) > 1
    except InputError as error:
        return error.problems[0].code != "missing-field"


def _on_line(line: int, cells: Sequence[str]) -> str:
    return f"Line {line}, below the header, is passed over: {quoted(' '.join(cells))}."


def _without_idle_rows(part: Matched) -> Matched:
    """Notes beside a table may run on below it."""
    used = [column for found in part.used.values() for column in found]
    if all(used[0].cells):
        return part
    rows = [row for row, cells in enumerate(zip(*(column.cells for column in used), strict=True)) if any(cells)]
    if not rows:
        return part
    kept = {own: [one._replace(cells=one.cells.of_rows(rows)) for one in found] for own, found in part.used.items()}
    return part._replace(table=part.table.with_rows(rows), used=kept)
