"""Finds the places in a recording where a last digit could decide, so that the arithmetic must stay as written.

Limits have slack, but zero has none and neither has a rounding: 3 / 10 - 0.3 is zero, and 3 * 0.1 - 0.3 is above it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ruleengine.runtime.arrays.tape import Call, Tape, where

COMPARISONS = (np.less, np.less_equal, np.greater, np.greater_equal, np.equal, np.not_equal)

_CLEAR_OF_ZERO = 1e-6  # of a sum's largest operand in the sample
_WITH_EDGES = (np.floor, np.remainder, np.arcsin, np.arccos)
_SINGULAR_AT_ZERO = (np.sqrt, np.log, np.log10, np.arctan2)
_ZERO_ONLY_IF_AN_OPERAND_IS = (np.multiply, np.divide, np.power, np.sqrt, np.absolute, np.minimum, np.maximum, where)


class LastDigits(NamedTuple):
    as_written: set[int]  # slots
    clearances: dict[int, float]  # the sums that are free only while they stay beyond this, as seen from zero


def last_digits(tape: Tape, calls: Sequence[Call]) -> LastDigits:
    as_written: set[int] = set()
    clearances: dict[int, float] = {}
    zero_matters: set[int] = set()
    for call in reversed(calls):
        function, operands, result = call
        if result is None:
            continue
        if result in as_written or function in _WITH_EDGES:
            as_written.update(operands)
        elif result not in zero_matters or not tape.is_number(result):
            zero_matters.update(_singular_operands(tape, call))
        elif function in _ZERO_ONLY_IF_AN_OPERAND_IS:
            zero_matters.update(operands)
        elif function in (np.add, np.subtract) and (clearance := _clearance(tape, operands, result)):
            clearances[result] = clearance
        else:
            as_written.update((result, *operands))
    return LastDigits(as_written, clearances)


def _singular_operands(tape: Tape, call: Call) -> Sequence[int]:
    """Those for which zero is not much the same as nearly zero."""
    function, operands, _ = call
    if function is np.divide:
        return operands[1:]
    if function is np.power:
        degree = tape.samples[operands[1]]
        return () if tape.is_constant(operands[1]) and degree > 0 and degree % 1 == 0 else operands[:1]
    if function in COMPARISONS:
        return () if any(tape.is_constant(slot) and tape.samples[slot] != 0 for slot in operands) else operands
    return operands if function in _SINGULAR_AT_ZERO else ()


def _clearance(tape: Tape, operands: Sequence[int], result: int) -> float:
    """Signed like the sum; 0 if a row of the sample comes closer."""
    sums = tape.samples[result]
    margin = _CLEAR_OF_ZERO * float(np.maximum(*[np.abs(tape.samples[slot]) for slot in operands]).max())
    return margin if sums.min() > 2 * margin else -margin if sums.max() < -2 * margin else 0
