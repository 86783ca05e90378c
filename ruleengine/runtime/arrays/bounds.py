"""A tape that knows between which numbers each value lies, and leaves out what that makes needless.

Rounding keeps the order of numbers, so a function that only rises or falls in each operand has its bounds at the
corners of theirs. A value that may be NaN, or may have no real result, has no bounds, and nothing is left out for it.
"""

import math
import operator
from collections.abc import Callable, Mapping
from itertools import product
from typing import Any

import numpy as np

from ruleengine.runtime.arrays.tape import Tape, first_false, first_true

Bounds = tuple[float, float]

_LIBRARY_ERROR = 1e-14  # NumPy's exp and log may differ from those of math in the last digits
_MONOTONE: dict[Any, Callable[..., Any]] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.square: lambda x: x * x,
    np.absolute: abs,
    np.sqrt: math.sqrt,
    np.exp: math.exp,
    np.log: math.log,
    np.minimum: min,
    np.maximum: max,
    np.less: operator.lt,
    np.less_equal: operator.le,
    np.greater: operator.gt,
    np.greater_equal: operator.ge,
    np.logical_and: min,
    np.logical_or: max,
    np.logical_not: operator.not_,
}


def first_not_above(values: Any, limit: float) -> int | None:
    row = values.argmin()
    return None if values[row] > limit else int(row)


def first_not_below(values: Any, limit: float) -> int | None:
    row = values.argmax()
    return None if values[row] < limit else int(row)


class BoundedTape(Tape):
    def __init__(self, sample: Mapping[Any, Any], bounds: Mapping[Any, Bounds]) -> None:
        """`bounds` must hold for every row that is ever replayed; an input may have none."""
        super().__init__(sample)
        self._bounds = {slot: bounds.get(name) for slot, name in enumerate(sample)}

    def call(self, function: Callable[..., Any], *slots: int) -> int:
        known = [found for found in map(self._bounds_of, slots) if found]
        if len(known) < len(slots) or function not in _MONOTONE:
            return super().call(function, *slots)
        kept = _unchanged_operand(function, known)
        if kept is not None and not self.is_constant(slots[kept]):
            return slots[kept]
        result = super().call(function, *slots)
        if result not in self._bounds:
            self._bounds[result] = _bounds_of_result(function, known)
        return result

    def guard(self, function: Callable[..., int | None], *slots: int) -> None:
        if known := self._bounds_of(slots[0]):
            low, high = known
            limit = self.samples[slots[-1]]
            if function is first_not_above:
                self._bounds[slots[0]], holds = (max(low, limit), high), low > limit
            elif function is first_not_below:
                self._bounds[slots[0]], holds = (low, min(high, limit)), high < limit
            else:
                holds = (function is first_false and low == 1) or (function is first_true and high == 0)
            if holds:
                return
        super().guard(function, *slots)

    def _bounds_of(self, slot: int) -> Bounds | None:
        if not self.is_constant(slot):
            return self._bounds.get(slot)
        value = self.samples[slot]
        return None if math.isnan(value) else (float(value), float(value))


def _unchanged_operand(function: Any, operands: list[Bounds]) -> int | None:
    if function is np.absolute:
        return 0 if operands[0][0] > 0 else None
    if function in (np.minimum, np.maximum):
        for larger in (0, 1):
            if operands[larger][0] > operands[1 - larger][1]:
                return larger if function is np.maximum else 1 - larger
    return None


def _bounds_of_result(function: Any, operands: list[Bounds]) -> Bounds | None:
    may_be_zero = operands[-1][0] <= 0 <= operands[-1][1]
    if function is np.divide and may_be_zero:
        return None
    try:
        corners = [float(_MONOTONE[function](*corner)) for corner in product(*operands)]
    except (ValueError, OverflowError):
        return None
    if not math.isfinite(sum(corners)):
        return None
    low, high = min(corners), max(corners)
    if function in (np.exp, np.log):
        return low - _LIBRARY_ERROR * abs(low), high + _LIBRARY_ERROR * abs(high)
    return 0.0 if may_be_zero and function in (np.square, np.absolute) else low, high
