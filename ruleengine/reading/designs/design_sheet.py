"""A design kept as a sheet: a field on each row, then its value, then perhaps its unit."""

import re
from collections.abc import Collection, Mapping
from pathlib import Path

from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault, InputError, Place, Problem
from ruleengine.reading.designs.headings import GROUPS
from ruleengine.reading.files.nodes import Document, Node, repeated_key
from ruleengine.reading.tables.cells import BREAK, settle_decimal_mark
from ruleengine.reading.tables.headings import split_heading, unit_in
from ruleengine.reading.tables.table import read_rows
from ruleengine.reading.values.characters import plain, quoted
from ruleengine.reading.values.choices import fold, match_key
from ruleengine.reading.values.numbers import UNSETTLED
from ruleengine.reading.values.quantities import split_quantity
from ruleengine.reading.values.single import items_of
from ruleengine.reading.values.units import exact_factor, is_unit

_FIELD_HEADINGS = ("field", "key", "id", "input", "parameter")
_ID_AND_MORE = re.compile(r"([A-Za-z]\w*\.[A-Za-z]\w*)\W+\w.*")
_QUOTE_COMMAS = "put a value that has a comma in quotes"


def read_design_sheet(
    path: Path, fields: Mapping[str, Field], other_keys: Collection[str]
) -> tuple[Document, str | None]:
    """The sheet as the document that its YAML would be, and its decimal mark."""
    keys = {fold(key) for key in (*fields, *other_keys)}

    def is_known(text: str) -> bool:
        return fold(text) in keys or _is_in_a_group(text)

    def field_and_unit(text: str) -> tuple[str, str | None]:
        return split_heading(text, is_known)

    rows, mark = read_rows(path, lambda text: is_known(field_and_unit(text)[0]))
    stated: dict[str, Node] = {}
    problems = []
    headings = ["field", "value", "unit"]
    has_unit_column = any(len(cells) > 2 and not cells[2].isdecimal() for _, cells in rows)
    for line, cells in rows:
        place = Place(str(path), line)
        if not stated and (found := _headings(cells, place)):
            headings = found
            continue
        key, unit_in_key = field_and_unit(cells[0] if len(cells) == 1 else _cell("field", cells, headings))
        if sum(is_known(field_and_unit(cell)[0]) for cell in cells if "." in cell and not _is_in_a_group(key)) > 1:
            hint = "for one design, list a field on each row; for a design on each row, use `ruleengine batch`"
            raise InputError(Problem("wrong-shape", "this table has a field in each column", place, hint))
        try:
            if len(cells) == 1 and not is_known(key):  # a title, or the heading of a group
                if (match := _ID_AND_MORE.fullmatch(plain(cells[0]))) and is_known(match[1]):
                    raise Fault("wrong-shape", "the field and its value stand in one cell", "give each its own cell")
                continue
            if key.startswith("#"):
                continue
            value, unit = _value_and_unit(cells, headings, has_unit_column)
            field = fields.get(match_key(key, fields) or "") if is_known(key) else None
            value = _with_unit(value, _only_unit(unit, unit_in_key), field)
        except Fault as fault:
            problems.append(fault.at(place))
            continue
        if key in stated:
            problems.append(repeated_key(key, place, stated[key].place))
        elif key or value:
            stated[key] = Node(value, place)
    if not stated:
        raise InputError(*problems or [Problem("empty-file", "the sheet names no field", Place(str(path), 1))])
    return Document(Node(stated, Place(str(path), 1)), tuple(problems)), _decimal_mark(mark, stated)


def _is_in_a_group(key: str) -> bool:
    group, dot, name = fold(key).partition(".")
    return group in GROUPS and bool(dot and name)


def _decimal_mark(of_sheet: str | None, stated: dict[str, Node]) -> str | None:
    """Only values may settle it: a clause number in a column of remarks is no decimal."""
    values = BREAK.join(node.value for key, node in stated.items() if "." in key and not _is_in_a_group(key))
    return UNSETTLED if of_sheet and not settle_decimal_mark([values], None) else of_sheet


def _headings(cells: list[str], place: Place) -> list[str] | None:
    """The columns that a header row names; None for any other row."""
    names = ["field" if fold(cell) in _FIELD_HEADINGS else fold(cell).removesuffix("s") for cell in cells]
    if names.count("value") > 1:
        raise InputError(Problem("repeated-heading", "two columns are headed 'value'", place, "remove one"))
    if "field" in names and "value" in names:
        return names
    return ["field", "value", "unit"] if names[0] == "field" else None


def _cell(heading: str, cells: list[str], headings: list[str]) -> str:
    return next((cell for name, cell in zip(headings, cells, strict=False) if name == heading), "")


def _value_and_unit(cells: list[str], headings: list[str], has_unit_column: bool) -> tuple[str, str | None]:
    if len(cells) > len(headings):
        hint = f"{_QUOTE_COMMAS}; other columns need a header row: field, value, unit, ..."
        raise Fault("wrong-shape", f"the row has {len(cells)} cells, not {len(headings)}", hint)
    unit = unit_in(_cell("unit", cells, headings))
    # A decimal comma splits 2,1 into a value and what looks like the unit of a plain number.
    if unit and (not is_unit(unit) or (unit == "1" and not has_unit_column)):
        raise Fault("wrong-shape", f"{quoted(unit)} stands where a unit belongs", f"move it, or {_QUOTE_COMMAS}")
    return _cell("value", cells, headings), unit


def _only_unit(in_column: str | None, in_key: str | None) -> str | None:
    if in_column and in_key and exact_factor(in_column, in_key) != 1:
        message = f"the field says {quoted(in_key)}, but the unit beside it says {quoted(in_column)}"
        raise Fault("two-units", message, "state the unit once")
    return in_column or in_key


def _with_unit(value: str, unit: str | None, field: Field | None) -> str:
    """As it would be typed in YAML, which is how a record shows it. A number with a unit of its own keeps that."""
    if not value or field is None or field.unit is None or unit in (None, "1", "-"):
        return value
    items = items_of(value, field) if field.many else [value]
    return "; ".join(f"{item} {unit}" if _is_bare(item) else item for item in items)


def _is_bare(text: str) -> bool:
    try:
        return not split_quantity(text, amplitude=True, decimal_mark=".")[1]
    except Fault:
        return False  # it is reported when it is read
