"""One field of a design, from its node to its value."""

import math
import re
from pathlib import Path
from typing import Any

from ruleengine.model.fields import Field, Rows
from ruleengine.model.problems import Fault, InputError, Place, Problem, did_you_mean
from ruleengine.reading.choices import match_key, read_choice, read_flag
from ruleengine.reading.nodes import Node, repeated_key
from ruleengine.reading.quantities import read_quantity

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")
_ITEM_SEPARATOR = re.compile(r"\s*;\s*|,\s+")
_COUNTED_OFF = re.compile(r"\d+(?:\s*[-,]\s*\d+)+")


def clean_text(text: str) -> str:
    """Users' text ends up in terminals and reports, where control characters could disguise a result."""
    return _CONTROL.sub(" ", text).strip()


def has_value(node: Node) -> bool:
    return bool(node.value.strip() if isinstance(node.value, str) else node.value)


def read_value(node: Node, field: Field, folder: Path | None, decimal_mark: str | None = None) -> Any:
    """The value of a node that has one. Files are sought from `folder`; without one, none is read."""
    try:
        if field.columns:
            return _rows(node, field, folder)
        if field.many:
            return tuple(read_single(item, field, decimal_mark) for item in _items(node, field))
        return read_single(node.value, field, decimal_mark)
    except Fault as fault:
        raise InputError(fault.at(node.place, field.name)) from None


def read_single(text: Any, field: Field, decimal_mark: str | None = None) -> Any:
    if not isinstance(text, str):
        found = "nothing" if text is None else "a list" if isinstance(text, list) else "a group of fields"
        hint = "keep one, without brackets" if isinstance(text, list) else "check the indentation below this line"
        raise Fault("wrong-shape", f"one value is wanted here, not {found}", hint)
    if field.unit is not None:
        number = read_quantity(text, field.unit, amplitude=field.amplitude, decimal_mark=decimal_mark)
        if fault := number_fault(number, text, field):
            raise fault
        return number
    if field.kind == "choice":
        return read_choice(text, field.choices)
    return read_flag(text) if field.kind == "flag" else clean_text(text)


def number_fault(number: float, text: str, field: Field) -> Fault | None:
    if not math.isfinite(number):
        return Fault("not-allowed", f"{text} is not a finite number")
    if field.kind == "integer" and not number.is_integer():
        return Fault("not-allowed", f"{text} is not a whole number")
    if field.allowed and not field.allowed.holds(number):
        return Fault("not-allowed", f"{text} is impossible: it must be {field.allowed.in_words(field.unit)}")
    return None


def impossible(numbers: Any, field: Field) -> Any:
    """For an array: the numbers that have a `number_fault`. NaN stands for an empty cell."""
    is_fine = abs(numbers) < math.inf
    if field.allowed:
        is_fine &= field.allowed.holds(numbers)
    if field.kind == "integer":
        is_fine &= numbers == numbers.round()
    return ~is_fine & (numbers == numbers)


def _items(node: Node, field: Field) -> list[Any]:
    if isinstance(node.value, list):
        return [item.value for item in node.value]
    if not isinstance(node.value, str):
        raise Fault("wrong-shape", "a list is wanted here", "write it as [first, second, ...]")
    return items_of(node.value, field)


def items_of(typed: str, field: Field) -> list[str]:
    text = typed.strip().removeprefix("[").removesuffix("]")
    if field.kind == "integer" and _COUNTED_OFF.fullmatch(text):  # 1-5-3-6-2-4
        return re.findall(r"\d+", text)
    return text.split(",") if field.kind == "choice" and ";" not in text else _ITEM_SEPARATOR.split(text)


def _rows(node: Node, field: Field, folder: Path | None) -> Rows:
    if isinstance(node.value, list):
        return _typed_rows(node.value, field)
    if not isinstance(node.value, str):
        raise Fault("wrong-shape", "a list of rows, or the name of a table file, is wanted", "start each row with '- '")
    if folder is None:
        raise Fault("wrong-shape", "no file can be named here", "list the rows, each starting with '- '")
    from ruleengine.reading.rows_file import read_rows_file  # it brings in numpy

    path = folder / node.value.strip().replace("\\", "/")
    try:
        return read_rows_file(path, field)
    except InputError as error:
        named_here = f"named by {field.name} at {node.place}"
        raise InputError(*(fault._replace(details=(*fault.details, named_here)) for fault in error.problems)) from None


def _typed_rows(rows: list[Node], field: Field) -> Rows:
    columns = {column.name: column for column in field.columns}
    problems: list[Problem] = []
    records = [_typed_row(row, field.name, columns, problems) for row in rows]
    if problems:
        raise InputError(*problems)
    cells = {name: [record.get(name, column.default) for record in records] for name, column in columns.items()}
    stated = {name: values for name, values in cells.items() if any(value is not None for value in values)}
    return Rows(stated, [row.place for row in rows])


def _typed_row(row: Node, list_name: str, columns: dict[str, Field], problems: list[Problem]) -> dict[str, Any]:
    if not isinstance(row.value, dict):
        hint = "write it as {" + ", ".join(f"{name}: ..." for name in list(columns)[:3]) + "}"
        problems.append(Problem("wrong-shape", f"{list_name}: a row must name its fields", row.place, hint))
        return {}
    record: dict[str, Any] = {}
    seen: dict[str, Place] = {}
    for key, cell in row.value.items():
        name = match_key(key, columns)
        if name is None:
            problems.append(_unknown_column(key, list_name, columns, cell.place))
        elif name in seen:
            problems.append(repeated_key(name, cell.place, seen[name]))
        elif has_value(cell):
            seen[name] = cell.place
            try:
                record[name] = read_single(cell.value, columns[name])
            except Fault as fault:
                problems.append(fault.at(cell.place, f"{list_name}, {name}"))
    for name, column in columns.items():
        if name not in seen and column.default is None and not column.optional:
            problems.append(Problem("missing-field", f"{list_name}: this row has no '{name}'", row.place))
    return record


def _unknown_column(key: str, list_name: str, columns: dict[str, Field], place: Place) -> Problem:
    hint = did_you_mean(key, columns, f"the fields of a row are {', '.join(columns)}")
    if key[:1].isdigit():
        hint = "inside {...} a comma ends the value; write the number without one, or in quotes"
    return Problem("unknown-field", f"{list_name}: unknown field '{key}'", place, hint)
