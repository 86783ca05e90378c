"""Refuses a table that lacks a column or a unit, once; and tells of each column that is not used."""

from collections.abc import Sequence
from typing import Any

from ruleengine.model.doubts import Doubt
from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault, InputError, Place, Problem, nearest
from ruleengine.reading.exports import advice
from ruleengine.reading.exports.advice import listed, shown
from ruleengine.reading.exports.matching import Matched
from ruleengine.reading.exports.names import is_among
from ruleengine.reading.exports.source import Source, in_one_line
from ruleengine.reading.tables.table import Column
from ruleengine.reading.values.characters import quoted
from ruleengine.reading.values.quantities import split_quantity
from ruleengine.reading.values.single import clean_text
from ruleengine.reading.values.units import exact_factor

_INDEX_HEADINGS = ("unnamed #", "index", "idx", "row", "sample")


def require_columns(parts: Sequence[Matched], field: Field, source: Source) -> None:
    """`parts` are the tables that are to be joined, so each needs the label, and one of them each other column."""
    present = {own.name for part in parts for own in part.used}
    needed = {own.name for own in field.columns if own.default is None and not own.optional}
    needed.update(held for _, held in source.files if held)
    needed.update(source.columns)
    needed.update(
        min(field.exports.needs_one_of, key=lambda names: -len(present.intersection(names)) / len(names), default=())
    )
    for part in sorted(parts, key=lambda part: len(part.used)):
        at_hand = present if any(own.name == field.label for own in part.used) else present - {field.label}
        missing = [own for own in field.columns if own.name in needed - at_hand]
        _refuse_unless_readable(part, missing, field, source)
        _refuse_misspelt(part, present, field)


def _refuse_unless_readable(part: Matched, missing: list[Field], field: Field, source: Source) -> None:
    table = part.table
    guesses = advice.guessed_columns(missing, part.unused)
    is_blind = field.exports.needs_one_of and any(column.heading for column in table.columns)
    if is_blind and len(part.unused) > len(missing):  # among a program's many results, any guess would mislead
        guesses = {}
    columns = {own: found[0] for own, found in part.used.items()} | guesses
    faults = {own: fault for own, found in part.used.items() for one in found if (fault := _unit_fault(one, own))}
    faults |= {own: fault for own, column in guesses.items() if (fault := _unit_fault(column, own))}
    if not missing and not faults:
        return
    added: dict[str, Any] = {"columns": {own.name: str(one.number) for own, one in guesses.items()}} if guesses else {}
    units = {
        own.name: advice.guessed_unit(table, columns[own], own)
        for own, fault in faults.items()
        if fault.code != "wrong-unit"
    }
    if len(units) > 1 and all(columns[own].unit is None and own.unit == next(iter(faults)).unit for own in faults):
        added["unit"] = min(units.values(), key=lambda unit: exact_factor(unit, next(iter(units.values()))))
    elif units:
        added["units"] = units
    details = [advice.headings_found(table)]
    if added and (guesses or not missing):
        details += advice.lines_to_type(field, source, added)
    fault = _lack_of(missing, part, field, bool(guesses)) if missing else _lack_of_units(faults, columns)
    raise InputError(fault.at(table.header, details=tuple(details)))


def _lack_of(missing: list[Field], part: Matched, field: Field, is_guessed: bool) -> Fault:
    names = listed([repr(own.name) for own in missing])
    if not any(column.heading for column in part.table.columns):
        return Fault("no-header", f"the table has no header, so nothing says which column is {names}")
    hint = "; ".join(f"{own.name} is to hold: {own.title}" for own in missing[:3])
    if sets := field.exports.needs_one_of:
        hint = f"it needs {' or '.join(', '.join(names) for names in sets)}"
    if not is_guessed:
        hint += f". Export what is lacking, or name its column: {{file: ..., columns: {{{missing[0].name}: 2}}}}"
        if field.label:
            hint += ". With one result in each file, list them: {file: [a.txt, b.txt]}"
            hint += f", or {{file: {{{missing[-1].name}: a.txt, ...}}}} if their headings do not tell them apart"
    return Fault("missing-field", f"the table has no column {names}", hint)


def _lack_of_units(faults: dict[Field, Fault], columns: dict[Field, Column]) -> Fault:
    for own, fault in faults.items():
        if fault.code != "missing-unit":
            return Fault(fault.code, f"column {shown(columns[own])}: {fault.message}", fault.hint)
    return Fault("missing-unit", f"no unit is stated for {listed([shown(columns[own]) for own in faults])}")


def _unit_fault(column: Column, own: Field) -> Fault | None:
    if own.unit is None or (column.unit is None and own.unit == "1"):
        return None
    if column.unit:
        try:
            exact_factor(column.unit, own.unit)
        except Fault as fault:
            return fault
        return None
    is_bare = False
    for text in filter(None, column.cells):  # each cell may have its own
        try:
            number, unit = split_quantity(text, amplitude=True, decimal_mark=".")
        except Fault:
            continue
        if unit:
            return None
        if not number.is_zero:
            if is_bare:
                break
            is_bare = True
    return Fault("missing-unit", "") if is_bare else None


def _refuse_misspelt(part: Matched, present: set[str], field: Field) -> None:
    for own in field.columns:
        if own.name not in (*present, *field.exports.usual_extras) and len(own.name) > 4:
            headings = [column.name for column in part.unused]
            if lookalike := nearest(own.name, headings, closeness=0.85):
                use, ignore = in_one_line({own.name: lookalike}), in_one_line([lookalike])
                hint = f"is {quoted(lookalike)} meant? Write {{file: ..., columns: {use}}}, or else ignore: {ignore}"
                message = f"the table has no column '{own.name}'"
                raise InputError(Problem("missing-field", message, part.table.header, hint))


def on_unused_columns(parts: Sequence[Matched], field: Field) -> tuple[list[Doubt], list[str]]:
    """A doubt, and remarks on those that raise none."""
    absent = [own for own in field.columns if all(own not in part.used for part in parts)]
    usual, doubted, ignored = [], {}, [shown(column) for part in parts for column in part.ignored]
    for part in parts:
        for column in part.unused:
            is_extra = column.number not in part.rivals and is_among(column.name, field.exports.usual_extras)
            if is_extra or ((not column.name or is_among(column.name, _INDEX_HEADINGS)) and advice.is_index(column)):
                usual.append(shown(column))
            else:
                doubted[shown(column)] = (column, _might_be(column, part, absent))
    remarks = [f"Columns that are not used: {listed(list(dict.fromkeys(usual)))}."] if usual else []
    remarks += [f"Columns that the design ignores: {listed(list(dict.fromkeys(ignored)))}."] if ignored else []
    return [_doubt(doubted, parts[0].table.header, field)] if doubted else [], remarks


def _might_be(column: Column, part: Matched, absent: list[Field]) -> list[Field]:
    if rival := part.rivals.get(column.number):
        return [rival]
    possible = [own for own in (*absent, *part.used) if advice.could_be(column, own)]
    return [own for own in possible if advice.resembles(column, own)] or [own for own in possible if own in absent]


def _doubt(doubted: dict[str, tuple[Column, list[Field]]], place: Place, field: Field) -> Doubt:
    texts = [
        f"{name} (which might be {' or '.join(own.name for own in fields)})" if fields else name
        for name, (_, fields) in doubted.items()
    ]
    message = f"{field.name}: the column {texts[0]} is not used"
    if len(texts) > 1:
        message = f"{field.name}: the columns {listed(texts)} are not used"
    names = [column.name or str(column.number) for column, _ in doubted.values()]
    hint = f"if nothing in it matters, name the file as {{file: ..., ignore: {in_one_line(names[:30])}}}"
    meanings = [{fields[0].name: name} for name, (_, fields) in zip(names, doubted.values(), strict=True) if fields]
    if meanings:
        hint += f"; to use it, add columns: {in_one_line(meanings[0])}"
    return Doubt(f"{field.name}.unused_columns", message, clean_text(hint), place, field.title)
