"""For a table that cannot be read as it is: what it holds, and the lines of a design that would make it readable."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ruleengine.model.fields import Field
from ruleengine.model.problems import InputError
from ruleengine.reading.exports.names import bare, fits
from ruleengine.reading.exports.source import Source, in_one_line
from ruleengine.reading.tables.headings import is_numeric
from ruleengine.reading.tables.table import Column, Table
from ruleengine.reading.values.characters import quoted
from ruleengine.reading.values.plausibility import is_usual
from ruleengine.reading.values.single import clean_text

_LISTED = 24
_LIKELY_UNITS = ("bar", "Pa", "kPa", "psi", "mm", "m")


def shown(column: Column) -> str:
    return quoted(column.heading) if column.heading else f"no. {column.number}"


def listed(texts: Sequence[str]) -> str:
    more = f" and {len(texts) - _LISTED:,} more" if len(texts) > _LISTED else ""
    return ", ".join(texts[:_LISTED]) + more


def headings_found(table: Table) -> str:
    columns = [column for column in table.columns if column.number and (column.heading or column.cells.any())]
    if any(column.heading for column in columns):
        return "its headings: " + listed([f"{column.number} {quoted(column.heading)}" for column in columns])
    return "its first row: " + listed([f"{column.number} {quoted(column.cells[0])}" for column in columns])


def lines_to_type(field: Field, source: Source, added: Mapping[str, Any]) -> Iterator[str]:
    """With what the design says already."""
    yield "say in the design how to read it; check what these lines guess:"
    yield f"  {field.name.partition('.')[2] or field.name}:"
    for key, value in {**source.stated, **added}.items():
        earlier = source.stated.get(key)
        if key in added and isinstance(earlier, dict):
            value = earlier | value
        elif key in added and key == "ignore" and earlier:
            value = [*source.ignore, *value]
        yield "    " + clean_text(f"{key}: {in_one_line(value)}")


def guessed_columns(missing: Sequence[Field], unused: Sequence[Column]) -> dict[Field, Column]:
    """By unit, then by a word in common, then in their order. Empty unless each finds one."""
    free = [column for column in unused if not is_index(column)]
    free = free if len(free) >= len(missing) else list(unused)
    guesses = {}
    for own in missing:
        possible = [column for column in free if could_be(column, own)]
        if not possible:
            return {}
        guesses[own] = best = max(possible, key=lambda column: (fits(column.unit, own.unit), resembles(column, own)))
        free = [column for column in free if column is not best]
    return guesses


def could_be(column: Column, own: Field) -> bool:
    first = next(filter(None, column.cells), "")
    if own.unit is None:
        return own.kind != "choice" or not is_numeric(first)
    return is_numeric(first) and (fits(column.unit, own.unit) or not fits(column.unit, column.unit))


def resembles(column: Column, own: Field) -> bool:
    names = [bare(name) for name in (own.name, *own.also_called)]
    heading = bare(column.name)
    return any((len(name) > 3 and name in heading) or (len(heading) > 2 and heading in name) for name in names)


def is_index(column: Column) -> bool:
    """It merely counts the rows."""
    texts = column.cells.split()
    return (
        len(texts) > 1
        and texts[0] in ("0", "1")
        and all(text == str(number) for number, text in enumerate(texts, int(texts[0])))
    )


def guessed_unit(table: Table, column: Column, own: Field) -> str:
    """The first in which all its numbers are usual."""
    assert own.unit is not None
    candidates = [unit for unit in (own.unit, *_LIKELY_UNITS) if fits(unit, own.unit)]
    for unit in sorted(candidates, key=lambda unit: bare(unit) not in bare(column.heading)):
        try:
            numbers = table.numbers(column._replace(unit=unit), own.unit)[0]
        except InputError:
            continue
        if np.all(is_usual(numbers[~np.isnan(numbers)], own)):
            return unit
    return own.unit
