"""By how much an amended formula changes, where the old and the new one cross, and points from which to plot them."""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import reduce
from itertools import pairwise, product

import sympy

from ruleengine.analysis.proofs.bounds.bisection import Least, least, narrow_bounds
from ruleengine.analysis.proofs.bounds.intervals import ANY, Bounds, Box, Enclosure, End, enclose, exactly
from ruleengine.analysis.proofs.bounds.terms import Term, factorised, symbols_of
from ruleengine.analysis.proofs.changes import Prover
from ruleengine.analysis.proofs.conditions import NEW, OLD, Name, every, name_of
from ruleengine.analysis.proofs.regions import Region
from ruleengine.analysis.proofs.scope import bounds_of
from ruleengine.model.records.proofs import SizeRecord

_POINTS = 40
_MOST_CASES = 6


def sizes_of(prover: Prover, id: str) -> list[SizeRecord]:
    """One for each pair of an old and a new formula that a design can meet, with the operands held the same."""
    old, new = prover.editions.paths_to_compare(id)
    found: list[SizeRecord] = []
    for first, second in product(old.numbers, new.numbers):
        before = first.term.xreplace({symbol: _as_new(prover, symbol) for symbol in first.term.free_symbols})
        if factorised(second.term - before) == 0 or len(found) == _MOST_CASES:
            continue
        boxes = [
            prover.regions.box(region, before, second.term)
            for region in prover.moves.possible(every(first.when, second.when))
        ]
        if boxes := [box for box in boxes if not any(bounds.is_empty for bounds in box.values())]:
            whole = {symbol: reduce(Bounds.hull, (box[symbol] for box in boxes)) for symbol in boxes[0]}
            case = None if second.case is None else prover.editions.newest(id).cases[second.case]
            label = case and (case.cell or (case.when and case.when.text))
            found.append(_size(prover, before, second.term, whole, label))
    return found


def _as_new(prover: Prover, symbol: Term) -> Term:
    name = name_of(symbol)
    return Name(name.id, NEW).symbol if name.side == OLD and prover.editions.entry(name.id, NEW) else symbol


def _size(prover: Prover, old: Term, new: Term, box: Box, case: str | None) -> SizeRecord:
    size = SizeRecord(case=case, constants=None, per_cent=None, over=[], crossings=[], is_positive=False, plot=None)
    if not box:
        return size | {"constants": [_at(old, {}), _at(new, {})]}
    clock = prover.regions.clock
    never_negative = frozenset(symbol for symbol in box if box[symbol].low >= 0)
    share = factorised(factorised(new - old, never_negative) / factorised(old, never_negative), never_negative)
    symbols = [symbol for symbol in symbols_of(share) if prover.editions.newest(name_of(symbol).id)]
    bounds = narrow_bounds(share, box, clock, 0.002, 120) if len(share.free_symbols) <= 3 else ANY
    size |= {
        "per_cent": [float(100 * end) for end in bounds] if bounds.is_finite else None,
        "over": [{"id": name_of(symbol).id, "range": [number_of(end) for end in box[symbol]]} for symbol in symbols],
        "is_positive": prover.moves.signs.of(old, Region(), box) == {1},
    }
    shown = {symbol: _shown(prover, symbol, bounds) for symbol, bounds in box.items()}
    along = next((symbol for symbol in (*symbols, *symbols_of(old, new)) if shown[symbol].is_finite), None)
    if along is None or not prover.editions.newest(name_of(along).id) or shown[along].low == shown[along].high:
        return size
    low, high = shown[along]
    places = [low + (high - low) * Fraction(step, _POINTS) for step in range(_POINTS + 1)]
    if share.free_symbols == {along}:
        # With the extremes, so that a narrow dip shows.
        extremes = [least(signed, shown, clock, 80, Least.settles_sign).point for signed in (share, -share)]
        places = sorted({*places, *(extreme[along].low for extreme in extremes if extreme)})
        size["crossings"] = list(_crossings(share, along, places))
        places = sorted({*places, *map(Fraction, size["crossings"])})
    held = {symbol: exactly(_typical(bounds)) for symbol, bounds in shown.items() if symbol != along}
    curves = [[_at(term, {**held, along: exactly(place)}) for place in places] for term in (old, new)]
    if all(prover.editions.newest(name_of(symbol).id) for symbol in held):
        size["plot"] = {
            "along": name_of(along).id,
            "held": {name_of(symbol).id: float(bounds.low) for symbol, bounds in held.items()},
            "x": [float(place) for place in places],
            "old": curves[0],
            "new": curves[1],
        }
    return size


def _shown(prover: Prover, symbol: Term, bounds: Bounds) -> Bounds:
    fields = prover.editions.fields(name_of(symbol).id)
    usual = bounds.within(bounds_of(fields[-1].plausible)) if fields else bounds
    return bounds if bounds.is_finite or usual.is_empty else usual


def _typical(bounds: Bounds) -> Fraction:
    """A round number well inside, for a plot only."""
    low, high = float(bounds.low), float(bounds.high)
    if not bounds.is_finite or low <= 1 <= high < 3:
        return Fraction(min(max(1.0, low), high))
    return Fraction(f"{math.sqrt(low * high) if low > 0 else (low + high) / 2:.2g}") if low < high else Fraction(low)


def _crossings(term: Term, symbol: Term, places: list[End]) -> Iterator[float]:
    """Each lies between two points of proved and opposite sign, with no pole between. There may be others."""

    def sign(place: End) -> int:
        bounds = enclose(term, {symbol: exactly(place)})
        return 0 if bounds.has_zero else sum(bounds.signs)

    for low, high in pairwise(place for place in places if sign(place)):
        if (first := sign(low)) == sign(high):
            continue
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if sign(middle) == first else (low, middle)
        enclosure = Enclosure({symbol: Bounds(low, high)})
        enclosure.of(term)
        if enclosure.is_continuous:
            yield float(f"{float(high):.9g}")


def _at(term: Term, point: Box) -> float | None:
    enclosure = Enclosure(point)
    bounds = enclosure.of(sympy.sympify(term))
    return float((bounds.low + bounds.high) / 2) if bounds.is_finite and enclosure.is_continuous else None


def number_of(end: End) -> float | None:
    return float(end) if isinstance(end, Fraction) else None
