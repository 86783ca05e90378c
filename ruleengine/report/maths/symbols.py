"""Names, numbers and units as boxes: sigma_BFN is σ with a subscript."""

import re

from ruleengine.report.maths.boxes import CLOSE, COMMA, OPEN, Atom, Box, Group, row
from ruleengine.report.phrases import is_word, printed_unit, with_greek

_FUNCTION_STYLE = re.compile(r"(\w+)\((.+)\)")
_POWER = re.compile(r"(\w+)\^(\d+)")


def symbol_box(name: str) -> Box:
    if power := _POWER.fullmatch(name):
        return Group("power", (symbol_box(power[1]), Atom("number", power[2])))
    if match := _FUNCTION_STYLE.fullmatch(name):
        operands = [part for operand in match[2].split(",") for part in (COMMA, symbol_box(operand.strip()))]
        return row(symbol_box(match[1]), OPEN, *operands[1:], CLOSE)
    if is_word(name):
        return Atom("word", name if "." in name else name.replace("_", " "))
    letter, _, subscript = with_greek(name).partition("_")
    box = Atom("letter" if len(letter) == 1 else "word", letter)
    return Group("subscript", (box, Atom("word", subscript.replace("_", ",")))) if subscript else box


def number_box(text: str, unit: str | None = None) -> Box:
    mantissa, _, exponent = text.lower().removeprefix("-").partition("e")
    parts: list[Box] = [Atom("sign", "−")] if text.startswith("-") else []
    parts.append(Atom("number", mantissa))
    if exponent:
        parts += [Atom("operator", "×"), Group("power", (Atom("number", "10"), number_box(str(int(exponent)))))]
    return row(*parts, *unit_boxes(unit))


def unit_boxes(unit: str | None) -> list[Box]:
    if unit in (None, "1"):
        return []
    return [Atom("word", "°") if unit == "deg" else Atom("unit", printed_unit(unit))]
