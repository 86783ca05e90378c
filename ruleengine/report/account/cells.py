"""The small things that tables and sentences are made of."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ruleengine.model.digits import with_unit
from ruleengine.report import phrases
from ruleengine.report.documents.blocks import Bar, Bullets, Inline, Status, Styled, Text

if TYPE_CHECKING:
    from ruleengine.model.records.results import Judged, RequirementRecord
    from ruleengine.model.records.values import ValueRecord

MOST_LISTED = 200
_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}
_PREFIXES = ((1e7, 1e6, "M"), (1e4, 1e3, "k"))  # from which size, and for what factor


class Printed(str):
    """Text as a page prints it. A terminal shows `typed` instead: the same thing, as a user would type it."""

    typed: str

    def __new__(cls, printed: str, typed: str) -> Printed:
        text = super().__new__(cls, printed)
        text.typed = typed
        return text


def quantity(number: str, unit: str | None, sign: str = "") -> Printed:
    printed = f"{_SIGNS.get(sign, sign)} {with_unit(number, phrases.printed_unit(unit) or None)}".strip()
    return Printed(printed.replace(" ", "\xa0"), f"{sign} {with_unit(number, unit)}".strip())


def value_cell(value: ValueRecord) -> Printed:
    """A single number keeps its unit, since formulas take it so. A series is printed in engineering units."""
    typed, series = phrases.value_in_words(value), value.get("series")
    if isinstance(value["value"], bool):
        return Printed(phrases.YES_OR_NO[value["value"]], typed)
    if not series:
        return Printed(phrases.value_in_words({**value, "unit": phrases.printed_unit(value["unit"]) or None}), typed)
    factor, unit = scale_for([series.get("min"), series.get("max")], value["unit"])
    label = phrases.with_greek(series["label"]).replace("_", " ")
    along = series | {"label": label, "unit": phrases.printed_unit(series["unit"]) or None}
    return Printed(phrases.series_in_words(along, value["value"], unit or None, factor), typed)


def scale_for(cells: Sequence[Any], unit: str | None) -> tuple[float, str]:
    """Newtons take a prefix where the numbers are large, as in kN·m or MN·m/rad."""
    sizes = sorted(abs(cell) for cell in cells if isinstance(cell, float) and cell)
    if unit and unit.replace("/", "*").split("*")[0] == "N" and "mm" not in unit and sizes:
        for least, factor, prefix in _PREFIXES:
            if sizes[len(sizes) // 2] >= least:
                return factor, prefix + phrases.printed_unit(unit)
    return 1, phrases.printed_unit(unit)


def symbol_text(symbol: str) -> list[Inline]:
    """As text, which makes lower rows than maths does. Nothing, if it is only a word."""
    if phrases.is_word(symbol):
        return []
    parts = [
        Printed(*pair) for pair in zip(phrases.with_greek(symbol).split("_", 1), symbol.split("_", 1), strict=True)
    ]
    return [Styled("emphasis", parts[0]), *(Styled("subscript", part) for part in parts[1:])]


def listed(items: Sequence[Text]) -> Bullets:
    """A list with thousands of items must not bury the rest."""
    more = len(items) - MOST_LISTED
    return Bullets([*items[:MOST_LISTED], f"And {more:,} more, which the JSON record lists."] if more > 0 else items)


def id_to_type(id: str) -> Printed:
    """A page has no use for it; at a terminal, it is what the next command takes."""
    return Printed("", id)


def clause_beside(clause: str | None) -> Styled:
    return Styled("muted", f" ({clause})" if clause else "")


def status_of(found: Judged) -> Status:
    words = "pass, by alternative" if found.get("accepted_by") else found["status"].replace("-", " ")
    return Status(found["status"], words)


def utilisation_bar(requirement: RequirementRecord) -> Inline:
    utilisation = requirement.get("own_utilisation", requirement["utilisation"])
    return "" if utilisation is None else Bar(utilisation, phrases.own_utilisation(requirement))
