"""Sums and products held back as terms, and written to a tape in as few passes over the rows as may be.

Constant factors ride along as a scale, a sum gives up its common factors (Horner's scheme), and the fractional
powers of a product share one exponential. Nothing cancels, so a row that has no real result still raises.
"""

from collections import Counter
from collections.abc import Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from ruleengine.runtime.arrays.tape import Tape


class Power(NamedTuple):
    base: int  # a slot
    exponent: float
    times: int | None = None  # the slot of a further factor of the exponent

    @property
    def is_whole(self) -> bool:
        return self.times is None and self.exponent % 1 == 0


class Term(NamedTuple):
    scale: float
    powers: tuple[Power, ...] = ()


def scaled(scale: float, slot: int) -> Term:
    return Term(scale, (Power(slot, 1),))


class TermWriter:
    def __init__(self, tape: Tape) -> None:
        self.tape = tape

    def value(self, terms: Sequence[Term]) -> int:
        return self._product(*self.as_one(terms))

    def up_to_scale(self, terms: Sequence[Term]) -> tuple[float, int]:
        """A factor, and the slot that it multiplies."""
        scale, powers = self.as_one(terms)
        return scale, self._product(1.0, powers)

    def as_one(self, terms: Sequence[Term]) -> Term:
        if len(terms) == 1:
            return terms[0]
        if not any(term.powers for term in terms):
            return Term(sum(term.scale for term in terms))
        counts = Counter(base for term in terms for base in dict.fromkeys(_whole_bases(term)))
        base, count = max(counts.items(), key=lambda found: found[1], default=(0, 0))
        if count < 2:
            return self._sum(terms)
        inner = self.as_one([_lowered(term, base) for term in terms if base in _whole_bases(term)])
        if not inner.scale:  # x - x
            return self._sum(terms)
        others = [term for term in terms if base not in _whole_bases(term)]
        return self.as_one([Term(inner.scale, (*inner.powers, Power(base, 1))), *others])

    def _sum(self, terms: Sequence[Term]) -> Term:
        """In the scale of one of its terms, which so needs no factor."""
        constant = sum(term.scale for term in terms if not term.powers)
        first, *others = sorted(
            (term for term in terms if term.powers), key=lambda term: (term.scale < 0, term.scale != 1)
        )
        scale, total, call = first.scale, self._product(1.0, first.powers), self.tape.call
        if scale < 0 < constant:  # a root cannot take a negative scale along
            scale, constant, total = -scale, 0, call(np.subtract, self.tape.slot_of(constant / -scale), total)
        for own, powers in others:
            total = call(np.add if own / scale > 0 else np.subtract, total, self._product(abs(own / scale), powers))
        return scaled(scale, call(np.add, total, self.tape.slot_of(constant / scale)) if constant else total)

    def _product(self, scale: float, powers: Sequence[Power]) -> int:
        call = self.tape.call
        above: list[int] = []
        below: list[int] = []
        exponents = []
        for power in powers:
            size, side = abs(power.exponent), above if power.exponent > 0 else below
            if power.is_whole:
                side.append(self._whole_power(power.base, int(size)))
            elif size == 0.5 and power.times is None:
                side.append(call(np.sqrt, power.base))
            else:
                logarithm = call(np.log, power.base)
                factors = [logarithm] if power.times is None else [logarithm, power.times]
                exponents.append(self._times(power.exponent, self._fold(np.multiply, factors)))
        if exponents:
            above.append(call(np.exp, self._fold(np.add, exponents)))
        product = self._times(scale, self._fold(np.multiply, above)) if above else self.tape.slot_of(scale)
        return call(np.divide, product, self._fold(np.multiply, below)) if below else product

    def _whole_power(self, base: int, degree: int) -> int:
        if degree == 1:
            return base
        square = self.tape.call(np.square, self._whole_power(base, degree // 2))
        return self.tape.call(np.multiply, square, base) if degree % 2 else square

    def _times(self, factor: float, slot: int) -> int:
        return slot if factor == 1 else self.tape.call(np.multiply, slot, self.tape.slot_of(factor))

    def _fold(self, function: Any, slots: Sequence[int]) -> int:
        return reduce(partial(self.tape.call, function), slots)


def _whole_bases(term: Term) -> list[int]:
    return [power.base for power in term.powers if power.exponent > 0 and power.is_whole]


def _lowered(term: Term, base: int) -> Term:
    """The term, with one factor `base` taken out."""
    at = next(
        at for at, power in enumerate(term.powers) if power.base == base and power.exponent > 0 and power.is_whole
    )
    degree = term.powers[at].exponent - 1
    return Term(term.scale, (*term.powers[:at], *[Power(base, degree)] * (degree > 0), *term.powers[at + 1 :]))
