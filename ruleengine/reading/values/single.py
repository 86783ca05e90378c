"""One value of a field, from its text."""

import math
import re
from typing import Any

from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault
from ruleengine.reading.values.choices import read_choice, read_flag
from ruleengine.reading.values.quantities import read_quantity

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")
_ITEM_SEPARATOR = r"\s*;\s*|,\s+"
_COUNTED_OFF = r"\d+(?:\s*[-,]\s*\d+)+"


def clean_text(text: str) -> str:
    """Users' text ends up in terminals and reports, where control characters could disguise a result."""
    return _CONTROL.sub(" ", text).strip()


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
        return read_choice(text, field.choices, field.spellings)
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


def items_of(typed: str, field: Field) -> list[str]:
    text = typed.strip().removeprefix("[").removesuffix("]")
    if field.kind == "integer" and re.fullmatch(_COUNTED_OFF, text):  # 1-5-3-6-2-4
        return re.findall(r"\d+", text)
    return text.split(",") if field.kind == "choice" and ";" not in text else re.split(_ITEM_SEPARATOR, text)
