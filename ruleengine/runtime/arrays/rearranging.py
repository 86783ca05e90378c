"""Rewrites a recording so that it takes fewer passes over the rows. That moves the last digits of its values."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ruleengine.runtime.arrays.bounds import BoundedTape, Bounds, first_not_above, first_not_below
from ruleengine.runtime.arrays.last_digits import COMPARISONS, last_digits
from ruleengine.runtime.arrays.tape import Call, Tape, Traced
from ruleengine.runtime.arrays.terms import Power, Term, TermWriter, scaled

_LARGEST_EXPONENT = 8
_LARGEST_SCALE = 1e30  # even to that power it is a float


def rearranged(tape: Tape, outputs: Mapping[Any, Any], bounds: Mapping[Any, Bounds]) -> tuple[Tape, dict[Any, Any]]:
    """`bounds` has those of the inputs that are finite in every row."""
    slots = [found.slot for found in outputs.values() if type(found) is Traced]
    calls = tape.needed(slots)
    rewriter = _Rewriter(tape, calls, slots, bounds)
    for call in calls:
        rewriter.rewrite(call)
    return rewriter.new, {
        name: Traced(rewriter.new, rewriter.value(found.slot)) if type(found) is Traced else found
        for name, found in outputs.items()
    }


class _Rewriter:
    def __init__(self, old: Tape, calls: Sequence[Call], outputs: Sequence[int], bounds: Mapping[Any, Bounds]) -> None:
        self.old = old
        self.new = BoundedTape({name: old.samples[traced.slot][:1] for name, traced in old.inputs.items()}, bounds)
        self._writer = TermWriter(self.new)
        self._terms = {slot: [scaled(1.0, slot)] for slot in range(len(old.inputs))}  # by old slot
        self._readers = Counter([*outputs, *(slot for call in calls for slot in call.operands)])
        as_written, self._clearances = last_digits(old, calls)
        self._as_written = as_written | _may_be_empty(old, calls, bounds)

    def value(self, slot: int) -> int:
        """The new slot for an old one."""
        if slot not in self._terms:
            return self.new.slot_of(self.old.samples[slot])
        return self._writer.value(self._terms[slot])

    def rewrite(self, call: Call) -> None:
        function, operands, result = call
        if result is None:
            self.new.guard(function, *map(self.value, operands))
            return
        terms = None if result in self._as_written else self._held_back(call)
        if terms is None or not all(_is_moderate(term.scale) for term in terms):
            terms = [scaled(1.0, self.new.call(function, *map(self.value, operands)))]
        elif self._readers[result] > 1 and not _is_lone_power(terms):
            terms = [scaled(*self._writer.up_to_scale(terms))]
        if result in self._clearances:
            scale, slot = self._writer.up_to_scale(terms)
            terms, limit = [scaled(scale, slot)], self._clearances[result] / scale
            self.new.guard(first_not_above if limit > 0 else first_not_below, slot, self.new.slot_of(limit))
        self._terms[result] = terms

    def _held_back(self, call: Call) -> list[Term] | None:
        """The result as terms, if the call is arithmetic on ordinary numbers."""
        function, operands = call.function, []
        for slot in call.operands:
            if not self.old.is_number(slot) or not (slot in self._terms or _is_moderate(self.old.samples[slot])):
                return None
            operands.append(self._terms.get(slot) or [Term(float(self.old.samples[slot]))])
        first, last, as_one = operands[0], operands[-1], self._writer.as_one
        if function is np.add:
            return first + last
        if function is np.subtract:
            return first + [Term(-scale, powers) for scale, powers in last]
        if function is np.multiply:
            left, right = as_one(first), as_one(last)
            return [Term(left.scale * right.scale, left.powers + right.powers)]
        if function is np.divide:
            return [self._quotient(as_one(first), as_one(last))]
        if function is np.sqrt or function is np.power:
            return self._power(as_one(first), Term(0.5) if function is np.sqrt else as_one(last))
        if function in COMPARISONS and self.old.is_constant(call.operands[1]):
            scale, slot = self._writer.up_to_scale(first)
            if scale > 0:
                return [scaled(1.0, self.new.call(function, slot, self.new.slot_of(last[0].scale / scale)))]
        return None

    def _quotient(self, dividend: Term, divisor: Term) -> Term:
        if any(power.exponent < 0 for power in divisor.powers):  # 1 / (1 / 0) must not become 0
            divisor = scaled(*self._writer.up_to_scale([divisor]))
        inverse = tuple(Power(base, -exponent, times) for base, exponent, times in divisor.powers)
        return Term(dividend.scale / divisor.scale, dividend.powers + inverse)

    def _power(self, base: Term, exponent: Term) -> list[Term] | None:
        degree = exponent.scale
        if not base.powers or base.scale < 0:
            return None
        if exponent.powers:
            return [Term(1.0, (Power(self._writer.value([base]), *self._writer.up_to_scale([exponent])),))]
        if abs(degree) > _LARGEST_EXPONENT:
            return None
        if degree > 0 and base.powers == (Power(base.powers[0].base, -1),):
            return [Term(base.scale**degree, (Power(base.powers[0].base, -degree),))]
        scale, slot = self._writer.up_to_scale([base])
        return [Term(scale**degree, (Power(slot, degree),))]


def _may_be_empty(tape: Tape, calls: Sequence[Call], bounds: Mapping[Any, Bounds]) -> set[int]:
    """The slots that may hold NaN. It would hide a fault: NaN * (1 / 0) raises, and (NaN * 1) / 0 does not."""
    slots = {traced.slot for name, traced in tape.inputs.items() if name not in bounds and tape.is_number(traced.slot)}
    slots |= {slot for slot, value in enumerate(tape.samples) if isinstance(value, float) and math.isnan(value)}
    for _, operands, result in calls:
        if result is not None and not slots.isdisjoint(operands) and tape.is_number(result):
            slots.add(result)
    return slots


def _is_moderate(scale: float) -> bool:
    return 1 / _LARGEST_SCALE < abs(scale) < _LARGEST_SCALE


def _is_lone_power(terms: Sequence[Term]) -> bool:
    """Each reader may merge it with its own; those that do not still share one call."""
    return len(terms) == 1 and len(terms[0].powers) == 1
