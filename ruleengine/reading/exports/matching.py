"""Gives each of the rules' columns its column of the file, with a unit."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.reading.exports.advice import headings_found, lines_to_type, shown
from ruleengine.reading.exports.names import AS_A_CYCLE, BY_NAME, Meaning, fits, is_among, meaning_of
from ruleengine.reading.exports.source import Source, read_range
from ruleengine.reading.tables.table import Column, Table
from ruleengine.reading.values.characters import plain, quoted
from ruleengine.reading.values.choices import choice_meant
from ruleengine.reading.values.units import exact_factor, read_unit

_UNIT_ABOVE = re.compile(r"units? ?[:=,\t ] *(\S.*)", re.IGNORECASE)


class Matched(NamedTuple):
    table: Table
    used: dict[Field, list[Column]]  # more than one only for cycles that stand beside one another
    rivals: dict[int, Field]  # by position, the columns that could have been taken in place of a used one
    unused: list[Column]  # those that hold anything, and that the design does not ignore
    ignored: list[Column]
    remarks: list[str]


def match_columns(table: Table, field: Field, source: Source, held: str | None) -> Matched:
    """`held` is the column that the design says this file holds."""
    used = _stated_columns(table, field, source)
    taken = {column.number for columns in used.values() for column in columns}
    others = [column for column in table.columns if column.number and column.number not in taken]
    passed_over = {column.number for name in source.ignore for column in _named(name, table)}
    free = [column for column in others if column.number not in passed_over]
    meanings = {column.number: meaning for column in free if (meaning := _meaning(column, table, field))}
    remarks = []
    for own in field.columns:
        if own not in used and (found := _best(own, free, meanings, table, field, source)):
            used[own] = found
            if meanings[found[0].number].rank > AS_A_CYCLE:
                remarks.append(f"The column {shown(found[0])} is read as {own.name}.")
    unused = [column for column in free if column.cells.any() and not _is_used(column, used, meanings)]
    for own in field.columns:
        strangers = [column for column in unused if column.number not in meanings]
        if own not in used and (column := _by_content(own, strangers, table, field, held)):
            used[own] = [column]
            unused = [other for other in unused if other is not column]
            remarks.append(f"The column {shown(column)} is read as {own.name}.")
    rivals = {column.number: meanings[column.number].column for column in unused if column.number in meanings}
    used = {own: [_with_unit(one, own, table, field, source, remarks) for one in found] for own, found in used.items()}
    ignored = [column for column in others if column.number in passed_over]
    return Matched(table, used, rivals, unused, ignored, remarks)


def _meaning(column: Column, table: Table, field: Field) -> Meaning | None:
    if (meaning := meaning_of(column.name, field)) is None:
        return None
    own = meaning.column
    may_fit = column.unit is None or fits(column.unit, own.unit)
    if meaning.rank != BY_NAME and not may_fit and _is_readable(column.unit or ""):
        return None  # such as `Cyl 1 [°C]`
    if own.name in field.exports.usual_extras and (not may_fit or table.numbers(column, own.unit or "1")[1]):
        return None  # such as `>1e7`, in a column that is read only where it can be
    return meaning


def _named(name: str, table: Table) -> list[Column]:
    """A number is a position, even where the headings are numbers."""
    columns = [column for column in table.columns if column.number]
    if positions := read_range(f"{name}-{name}" if plain(name).isdigit() else name):
        return [column for column in columns if column.number in positions]
    return (
        [column for column in columns if column.heading == name]
        or [column for column in columns if column.name == name]
        or [column for column in columns if is_among(column.name, [name]) or is_among(column.heading, [name])]
    )


def _stated_columns(table: Table, field: Field, source: Source) -> dict[Field, list[Column]]:
    used: dict[Field, list[Column]] = {}
    seen: set[int] = set()
    for own in (own for own in field.columns if own.name in source.columns):
        found: dict[int, Column] = {}
        for name in source.columns[own.name]:
            if not (named := _named(name, table)) and len(source.files) == 1:
                message = f"the table has no column {quoted(name)}, which is to hold {own.name}"
                raise InputError(Problem("missing-field", message, table.header, None, (headings_found(table),)))
            found |= {column.number: column for column in named}
        if len(found) > 1 and not (field.exports.cycles and field.exports.cycles.of == own.name):
            if any(column.cells != found[min(found)].cells for column in found.values()):
                message = f"{len(found)} columns are named for {own.name}"
                hint = "name one, by its position"
                raise InputError(Problem("repeated-heading", message, table.header, hint, (headings_found(table),)))
            found = {min(found): found[min(found)]}
        if twice := seen.intersection(found):
            message = f"the column {shown(found[min(twice)])} is named for two things"
            raise InputError(Problem("repeated-heading", message, table.header, "correct 'columns' in the design"))
        seen.update(found)
        if found:
            used[own] = list(found.values())
    return used


def _best(
    own: Field, free: list[Column], meanings: dict[int, Meaning], table: Table, field: Field, source: Source
) -> list[Column]:
    found = [column for column in free if column.number in meanings and meanings[column.number].column is own]
    found = [column for column in found if column.cells.any()] or found[:1]
    if not found:
        return []
    rank = min(meanings[column.number].rank for column in found)
    first, *rest = found = [column for column in found if meanings[column.number].rank == rank]
    if rank == AS_A_CYCLE:
        return found
    rivals = [column for column in rest if (column.cells, column.unit) != (first.cells, first.unit)]
    if rank != BY_NAME or not rivals:
        return [first]
    message = f"the columns {shown(first)} and {shown(rivals[0])} both mean {own.name}"
    if own.name == field.label:  # choosing one would pair values with the wrong label
        hint = "their rows differ; name each export as a file of its own, as in 'file: [a.txt, b.txt]'"
        raise InputError(Problem("repeated-heading", message, table.header, hint))
    choice = {"columns": {own.name: str(first.number)}, "ignore": [str(column.number) for column in rest]}
    details = (headings_found(table), *lines_to_type(field, source, choice))
    hint = f"if they are cycles, name them all for their mean, as in {own.name}: [{first.number}, {rivals[0].number}]"
    may_be_cycles = field.exports.cycles and field.exports.cycles.of == own.name
    raise InputError(Problem("repeated-heading", message, table.header, hint if may_be_cycles else None, details))


def _is_used(column: Column, used: dict[Field, list[Column]], meanings: dict[int, Meaning]) -> bool:
    """A mere copy, as of the labels in exports that are pasted side by side, counts as used."""
    meaning = meanings.get(column.number)
    return meaning is not None and any(
        one is column or (one.cells, one.unit) == (column.cells, column.unit) for one in used.get(meaning.column, ())
    )


def _by_content(own: Field, strangers: list[Column], table: Table, field: Field, held: str | None) -> Column | None:
    """Where no heading tells. In a curve, the unit does; elsewhere a stress may be any of many."""
    cycles, found = field.exports.cycles, []
    if own.name == held:  # the result stands after the label and the coordinates
        last = max((column.number for column in table.columns if column.cells.any()), default=0)
        found = [column for column in strangers if column.number == last]
    elif cycles and own.name in (cycles.along, cycles.of):
        found = [column for column in strangers if fits(column.unit, own.unit)]
    elif own.kind == "choice" and not own.optional and own.default is None:
        found = [column for column in strangers if _holds_mostly_choices(column, own)]
    return found[0] if len(found) == 1 else None


def _holds_mostly_choices(column: Column, own: Field) -> bool:
    return 2 * sum(bool(choice_meant(text, own.choices, own.spellings)) for text in column.cells) > len(column.cells)


def _with_unit(column: Column, own: Field, table: Table, field: Field, source: Source, remarks: list[str]) -> Column:
    meaning = meaning_of(column.name, field)
    in_file = column.unit or (meaning.unit if meaning else None)
    stated = source.units.get(own.name)
    if stated and in_file and _is_readable(in_file):
        if not fits(in_file, own.unit) or exact_factor(in_file, stated) != 1:
            message = f"the file says {quoted(in_file)}, but the design says {quoted(stated)}"
            place = table.header._replace(column=column.heading)
            raise InputError(Problem("two-units", message, place, "correct 'units' in the design"))
    elif stated and in_file:
        remarks.append(f"The unit {quoted(in_file)} of {own.name} is read as {stated}, as the design says.")
    above = next((unit for unit in _units_above(table) if fits(unit, own.unit)), None)
    general = source.unit if fits(source.unit, own.unit) else None
    if not (stated or in_file) and above and general and exact_factor(above, general) != 1:
        message = f"the file says {quoted(above)}, but the design says {quoted(general)}"
        raise InputError(Problem("two-units", message, Place(table.file), "correct 'unit' in the design"))
    return column._replace(unit=stated or in_file or general or above)


def _is_readable(unit: str) -> bool:
    try:
        return bool(read_unit(unit).powers)
    except Fault:
        return False


def _units_above(table: Table) -> Iterator[str]:
    """From a line such as `Units: N/mm^2 (MPa)`."""
    for _, cells in table.preamble:
        if match := _UNIT_ABOVE.fullmatch(" ".join(cells).strip()):
            yield match[1]
