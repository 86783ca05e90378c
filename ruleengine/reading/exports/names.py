"""Which of the rules' columns a heading means."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from ruleengine.model.fields import Field
from ruleengine.model.problems import Fault
from ruleengine.reading.values.characters import plain
from ruleengine.reading.values.units import exact_factor, is_unit

# How well a heading fits, best first: by a name, as one of several cycles, or by a pattern as one of several channels.
BY_NAME, AS_A_CYCLE, BY_PATTERN = range(3)

_LONGEST_HEADING = 200
_SIGNS_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])[\W_]+(?=[0-9])")
_INNER_UNIT = re.compile(r"(.+?)[\[(]([^\[\]()]+)[\])](.*)")


class Meaning(NamedTuple):
    column: Field
    rank: int
    unit: str | None  # one that stands in the midst of the heading, or at its end without brackets


@lru_cache(maxsize=4096)
def bare(text: str, kept: str = "") -> str:
    """Its letters and digits. `S1.1` stays apart from `S11`."""
    text = _SIGNS_BETWEEN_DIGITS.sub("\0", plain(text[:_LONGEST_HEADING]).casefold())
    return "".join(character for character in text if character.isalnum() or character in f"\0{kept}")


def is_among(heading: str, patterns: Iterable[str]) -> bool:
    """In a pattern, * stands for any text and # for a number."""
    return any(_compiled(pattern).fullmatch(bare(heading)) for pattern in patterns)


@lru_cache(maxsize=4096)
def _compiled(pattern: str) -> re.Pattern[str]:
    *earlier, last = bare(pattern, "*#").replace("#", "[0-9]+").split("*")
    # Each piece is taken where it first fits, so that many stars cost no more than one.
    middle = "".join(f"(?>.*?{piece})" for piece in earlier[1:])
    return re.compile(f"{earlier[0]}{middle}.*{last}" if earlier else last or "(?!)")


def fits(unit: str | None, wanted: str | None) -> bool:
    """The one can be converted to the other. A unit that fits itself is a known one."""
    try:
        return bool(unit and wanted and exact_factor(unit, wanted))
    except Fault:
        return False


def meaning_of(name: str, field: Field) -> Meaning | None:
    """`name` is a heading without the unit in brackets at its end."""
    for words, unit in _readings(name[:_LONGEST_HEADING]):
        found = [(rank, column) for column in field.columns if (rank := _rank(words, column, field)) is not None]
        if len(found) > 1:  # such as d and D
            found = [(rank, column) for rank, column in found if column.name == words] or found
        for rank, column in sorted(found, key=lambda one: one[0]):
            if unit is None or fits(unit, column.unit) or (column.unit and _is_refused_unit(unit)):
                return Meaning(column, rank, unit or (words if len(words) > 2 and fits(words, column.unit) else None))
    return None


def _readings(name: str) -> Iterator[tuple[str, str | None]]:
    yield name, None
    if inner := _INNER_UNIT.fullmatch(name):  # Pressure[bar]_Cyl01
        yield f"{inner[1]} {inner[3]}", inner[2].strip()
    for gap in re.finditer(r" in |_in_|[ _/,]+", name):  # pressure_bar, p / bar, angle in deg
        if len(unit := name[gap.end() :].strip()) > 1 and unit != "in":
            yield name[: gap.start()], unit


def _rank(words: str, column: Field, field: Field) -> int | None:
    names = (column.name, *column.also_called)
    if is_among(words, (name for name in names if "#" not in name and "*" not in name)):
        return BY_NAME
    cycles = field.exports.cycles
    if cycles and column.name == cycles.of and is_among(words, cycles.beside):
        return AS_A_CYCLE
    return BY_PATTERN if is_among(words, names) else None


def _is_refused_unit(unit: str) -> bool:
    """Such as bara, which the user should hear of."""
    return is_unit(unit) and not fits(unit, unit)
