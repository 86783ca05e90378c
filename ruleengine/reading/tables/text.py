"""Splits a text table into rows, finding out what parts its cells: a separator, or alignment."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.tables.aligned import aligned_splitter, split_at_gaps, split_at_spaces
from ruleengine.reading.tables.headings import ROWS_SEARCHED, IsKnown, Row, find_header

# A comma comes after the tab and the semicolon, since tables that use those often have decimal commas.
_SEPARATORS = ("\t", ";", ",", "|")
_DECLARATION = re.compile(r'"?sep=([^\w"])"?[,;\t ]*', re.IGNORECASE)
_LONGEST_ALIGNED_LINE = 20_000
_END_OF_FILE = "\0"  # no decoded text holds this character

Splitter = Callable[[str], list[str]]
TextRows = tuple[Iterator[Row], str | None]  # and the separator, unless the cells are aligned


class _Layout(NamedTuple):
    known: int
    is_above_numbers: bool
    fit: float  # the share of the rows below the header that are as wide as it
    width: int
    header_line: int

    @property
    def is_sound(self) -> bool:
        return self.known > 0 and self.width > 1 and self.fit > 0.5

    @property
    def merit(self) -> tuple[int, ...]:
        return self.is_sound, self.known, self.is_above_numbers, self.fit > 0.5


def table_rows(text: str, file: str, is_known: IsKnown | None) -> TextRows:
    lines, declared = _lines(text)
    if declared:
        return separated_rows(lines, declared, file), declared
    sample = _sample(lines)
    if not any(line.strip(" \t,;") for line in sample):
        return iter(()), None
    options: list[tuple[_Layout, str | Splitter]] = []
    for separator in _SEPARATORS:
        if layout := _layout(_try_separator(sample, separator), is_known):
            options.append((layout, separator))
    for split_header in (split_at_gaps, split_at_spaces):
        if split_header is split_at_spaces and any(layout.is_sound for layout, _ in options):
            break  # taking `Crank Angle` apart would make two known headings of one
        if header_line := _aligned_header(sample, split_header, is_known):
            splitter = aligned_splitter(sample[header_line - 1], split_header, sample[header_line:])
            layout = _layout(list(_split(sample, splitter)), is_known)
            if layout and (layout.fit > 0.5 or layout.known > 1):
                options.append((layout, splitter))
    options = [option for option in options if option[0].width > 1]
    single_column = _layout(list(_split(sample, lambda line: [line])), is_known)
    if not options or (single_column and single_column.known > max(layout.known for layout, _ in options)):
        return separated_rows(lines, "\t", file), None
    _, best = max(options, key=lambda option: option[0].merit)
    if isinstance(best, str):
        return separated_rows(lines, best, file), best
    return _split(lines, best), None


def plain_rows(text: str, file: str) -> TextRows:
    """The rows of a list that need not have a header."""
    lines, separator = _lines(text)
    if not separator:
        sample = _sample(lines)
        parted = {each: sum(len(cells) > 1 for _, cells in _try_separator(sample, each)) for each in _SEPARATORS}
        separator = max(parted, key=parted.__getitem__)
        split = (cells for cells in map(split_at_gaps, sample) if len(cells) > 1)
        spaced = sum(separator not in cells[0] + cells[1][:1] for cells in split)
        if spaced > parted[separator] or (separator == "," and spaced == parted[separator]):
            return _split(lines, split_at_gaps), None
    return separated_rows(lines, separator, file), separator


def _lines(text: str) -> tuple[list[str], str | None]:
    """The lines, and the separator that a first line of `sep=;` declares."""
    lines = text.split("\n")
    declaration = _DECLARATION.fullmatch(lines[0])
    if declaration:
        lines[0] = ""
    return lines, declaration[1] if declaration else None


def _sample(lines: Sequence[str]) -> Sequence[str]:
    filled = (number for number, line in enumerate(lines) if line.strip(" \t,;"))
    return lines[: next(islice(filled, ROWS_SEARCHED, None), len(lines))]


def _layout(rows: Sequence[Row], is_known: IsKnown | None) -> _Layout | None:
    header = find_header(rows, is_known)
    if header is None:
        return None
    line, headings = rows[header.position]
    width = _extent(headings)
    body = [cells for _, cells in rows[header.position + 1 :]]
    fitting = sum(_extent(cells) <= width <= len(cells) for cells in body)
    return _Layout(header.known, header.is_above_numbers, fitting / len(body) if body else 1, width, line)


def _aligned_header(sample: Sequence[str], split: Splitter, is_known: IsKnown | None) -> int | None:
    if any(len(line) > _LONGEST_ALIGNED_LINE for line in sample):
        return None
    # Data may stand closer together than their headings, so a line without a gap is tried at every space as well.
    rows = _split(sample, lambda line: split_at_spaces(line) if line.lstrip(" \t+-")[:1].isdigit() else split(line))
    layout = _layout(list(rows), is_known)
    if layout is None or any(cell.endswith(_SEPARATORS) for cell in split(sample[layout.header_line - 1])):
        return None
    return layout.header_line


def _extent(cells: Sequence[str]) -> int:
    return next((len(cells) - back for back, cell in enumerate(reversed(cells)) if cell.strip()), 0)


def _try_separator(sample: Sequence[str], separator: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(InputError):  # the sample may end inside quotes; a true fault is reported when the whole file is read
        rows.extend(separated_rows(sample, separator, ""))
    return rows


def _split(lines: Sequence[str], split: Splitter) -> Iterator[Row]:
    return ((number, split(line)) for number, line in enumerate(lines, 1) if line.strip())


def separated_rows(lines: Sequence[str], separator: str, file: str) -> Iterator[Row]:
    if any('"' in line for line in lines):
        rows = _quoted(lines, separator, file)
    else:
        rows = ((number, line.split(separator)) for number, line in enumerate(lines, 1) if line)
    return (row for row in rows if any(map(str.strip, row[1])))


def _quoted(lines: Sequence[str], separator: str, file: str) -> Iterator[Row]:
    reader = csv.reader(
        (line + "\n" for line in chain(lines, [_END_OF_FILE])), delimiter=separator, skipinitialspace=True
    )
    start = 1
    try:
        for cells in reader:
            if reader.line_num > len(lines):
                break
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:  # a cell of enormous length, which is what an open quote makes of the rest of the file
        pass
    if start <= len(lines):
        hint = "close the quotation mark, or check whether the file is cut off"
        raise InputError(Problem("open-quote", "a quoted cell starts here and does not end", Place(file, start), hint))
