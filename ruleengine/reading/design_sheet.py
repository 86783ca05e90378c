"""A design kept as a sheet: a field on each row, then its value, then perhaps its unit."""

from collections.abc import Collection
from pathlib import Path

from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.choices import fold, match_key
from ruleengine.reading.nodes import Document, Node, repeated_key
from ruleengine.reading.table import read_rows
from ruleengine.reading.table_headings import split_heading, unit_in

_FIRST_HEADINGS = ("field", "key", "id", "input", "parameter")


def read_design_sheet(path: Path, keys: Collection[str]) -> tuple[Document, str | None]:
    """The sheet as the document that its YAML would be, and its decimal mark."""

    def is_known(text: str) -> bool:
        return match_key(text, keys) is not None

    def field_and_unit(text: str) -> tuple[str, str | None]:
        return split_heading(text, is_known)

    rows = read_rows(path, is_known=lambda text: is_known(field_and_unit(text)[0]))
    stated: dict[str, Node] = {}
    problems = []
    headings: list[str] = []
    for line, cells in rows:
        place = Place(str(path), line)
        if not stated and fold(cells[0]) in _FIRST_HEADINGS:
            headings = [fold(cell) for cell in cells]
            continue
        key, unit_in_key = field_and_unit(cells[0])
        if len(cells) == 1 and not is_known(key):
            continue  # a title, or the heading of a group
        if sum(is_known(field_and_unit(cell)[0]) for cell in cells if "." in cell) > 1:
            hint = "for one design, list a field on each row; for a design on each row, use `ruleengine batch`"
            raise InputError(Problem("wrong-shape", "this table has a field in each column", place, hint))
        value, unit = _value_and_unit(cells, headings, place)
        if key in stated:
            problems.append(repeated_key(key, place, stated[key].place))
        elif key or value:
            stated[key] = Node(_with_unit(value, unit or unit_in_key), place)
    if not stated:
        raise InputError(Problem("empty-file", "the sheet names no field", Place(str(path), 1)))
    return Document(Node(stated, Place(str(path), 1)), tuple(problems)), rows.decimal_mark


def _value_and_unit(cells: list[str], headings: list[str], place: Place) -> tuple[str, str | None]:
    if "value" not in headings:
        headings = ["field", "value", "unit"]
    if len(cells) > len(headings):
        hint = "put a value that has a comma in quotes; other columns need a header row: field, value, unit, ..."
        raise InputError(Problem("wrong-shape", f"the row has {len(cells)} cells, not {len(headings)}", place, hint))
    by_heading = dict(zip(headings, cells, strict=False))
    unit = by_heading.get("unit", "")
    if unit.isdecimal() and unit != "1":
        raise InputError(
            Problem("wrong-shape", f"'{unit}' is not a unit", place, "put a value that has a comma in quotes")
        )
    return by_heading.get("value", ""), unit_in(unit) if unit else None


def _with_unit(value: str, unit: str | None) -> str:
    """A value that carries a unit of its own keeps it."""
    is_bare = not any(character.isalpha() or character in "°%" for character in value.replace("e", "").replace("E", ""))
    return f"{value} {unit}" if value and is_bare and unit not in (None, "1") else value
