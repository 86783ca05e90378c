"""Warns of values that are legal but unlikely, and suggests the unit that was probably meant."""

import math
import re

from ruleengine.model.fields import Field, Interval
from ruleengine.model.problems import Fault, Place, Problem
from ruleengine.reading.quantities import read_quantity

_USUAL_UNITS = (
    *("mm", "m", "cm", "in", "MPa", "bar", "kPa", "GPa", "kgf/mm^2", "psi", "ksi", "Pa"),
    *("N*m", "kN*m", "MN*m", "N*mm", "N", "kN", "MN", "kg", "t", "g", "rpm", "Hz", "deg", "rad", "%"),
)


def implausible(value: float, typed: str, field: Field, place: Place) -> Problem | None:
    usual = field.plausible
    if usual is None or usual.holds(value) or (value == 0 and field.allowed and field.allowed.holds(0)):
        return None
    message = f"{field.name}: {typed} is unusual; most designs have {usual.in_words(field.unit)}"
    likelier = _likelier_reading(typed, field.unit or "1", usual)
    hint = f"did you mean {likelier}?" if likelier else "check the number and its unit"
    return Problem("implausible", message, place, hint, is_warning=True)


def _likelier_reading(typed: str, unit: str, usual: Interval) -> str | None:
    number = re.match(r"[^A-Za-z°%]*(?:[eE][-+]?\d+)?", typed)
    digits = number[0].strip() if number else ""
    for candidate in _USUAL_UNITS:
        try:
            value = read_quantity(f"{digits} {candidate}", unit, amplitude=True)
        except Fault:
            continue
        if math.isfinite(value) and usual.holds(value):
            return f"{digits} {candidate}"
    return None
