"""Narrows the bounds on a term by cutting its box in halves. Points only say when to stop; bounds come from boxes."""

import heapq
import math
import time
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from ruleengine.analysis.proofs.bounds.intervals import Bounds, Box, Enclosure, End, enclose, exactly
from ruleengine.analysis.proofs.bounds.terms import Term, derivative, nested, symbols_of

_FINEST = Fraction(1, 2**40)


class OutOfTime(Exception):
    pass


class Clock:
    """It counts this thread's processor time, so that a busy computer comes to the same findings as an idle one."""

    def __init__(self, seconds: float) -> None:
        self._end = time.thread_time() + seconds

    @property
    def left(self) -> float:
        return self._end - time.thread_time()

    def check(self) -> None:
        if self.left <= 0:
            raise OutOfTime


class Least(NamedTuple):
    bound: End  # the term is nowhere less
    seen: End  # it is no more than this at `point`
    point: Box

    def settles_sign(self) -> bool:
        return self.bound >= 0 or self.seen < 0


def least(
    term: Term, box: Box, clock: Clock, cuts: int, is_enough: Callable[[Least], bool], given: Sequence[Term] = ()
) -> Least:
    """Over those points of the box at which no term of `given` is negative."""
    symbols, order = symbols_of(term), count()
    slopes = {symbol: nested(derivative(term, symbol)) for symbol in symbols}
    term = nested(term)
    waiting: list[tuple[End, int, Box, Term]] = []
    found = Least(-math.inf, math.inf, {})
    parts: list[Box] = [{symbol: box[symbol] for symbol in symbols}]
    for _ in range(cuts + 1):
        clock.check()
        for part in parts:
            if any(enclose(other, part).high < 0 for other in given):
                continue
            bound, part, widest = _bound(term, slopes, part, may_shrink=not given)
            heapq.heappush(waiting, (bound, next(order), part, widest))
            point = _centre(part)
            is_inside = all(enclose(other, point).low >= 0 for other in given)
            if is_inside and (seen := enclose(term, point).high) < found.seen:
                found = found._replace(seen=seen, point=point)
        if not waiting:
            return found._replace(bound=math.inf)
        bound, _, part, widest = heapq.heappop(waiting)
        found = found._replace(bound=bound)
        if widest is None or is_enough(found):
            break
        (low, high), middle = part[widest], _middle(part[widest])
        if high - low < _FINEST:  # it is closing in on a point at which the term touches 0
            break
        parts = [{**part, widest: Bounds(low, middle)}, {**part, widest: Bounds(middle, high)}]
    return found


def narrow_bounds(term: Term, box: Box, clock: Clock, tolerance: float, cuts: int) -> Bounds:
    """Within the relative `tolerance` of the term's extremes, if so many cuts are enough."""

    def is_close(found: Least) -> bool:
        return bool(math.isfinite(found.seen) and found.seen - found.bound <= tolerance * abs(float(found.seen)))

    low, high = (least(signed, box, clock, cuts, is_close).bound for signed in (term, -term))
    return Bounds(low, -high).within(enclose(term, box))


def _bound(term: Term, slopes: dict[Term, Term], box: Box, *, may_shrink: bool) -> tuple[End, Box, Term]:
    """A lower bound, the part of the box in which the least value lies, and the symbol along which to cut that."""
    enclosure = Enclosure(box)
    bound = enclosure.of(term).low
    is_continuous = enclosure.is_continuous
    steepness = {symbol: enclosure.of(slope) for symbol, slope in slopes.items() if box[symbol].low < box[symbol].high}
    if is_continuous and may_shrink:
        # Where the term only rises along a symbol, it is least at that symbol's low end.
        ends = {
            symbol: box[symbol].low if slope.low >= 0 else box[symbol].high
            for symbol, slope in steepness.items()
            if len(slope.signs) < 2
        }
        if face := {symbol: exactly(end) for symbol, end in ends.items() if isinstance(end, Fraction)}:
            return _bound(term, slopes, {**box, **face}, may_shrink=True)
    centre = _centre(box)
    spreads = {symbol: slope.times(box[symbol].plus(centre[symbol].negated())) for symbol, slope in steepness.items()}
    if is_continuous:  # the mean value theorem
        bound = max(bound, enclose(term, centre).low + sum(spread.low for spread in spreads.values()))
    widest = min(spreads, key=lambda symbol: (spreads[symbol].low, box[symbol].low - box[symbol].high), default=None)
    return bound, box, widest


def _centre(box: Box) -> Box:
    return {symbol: exactly(_middle(bounds)) for symbol, bounds in box.items()}


def _middle(bounds: Bounds) -> End:
    low, high = bounds
    if bounds.is_finite:
        return (low + high) / 2
    if isinstance(low, Fraction):
        return low + 3 * abs(low) + 1
    return high - 3 * abs(high) - 1 if isinstance(high, Fraction) else Fraction(0)
