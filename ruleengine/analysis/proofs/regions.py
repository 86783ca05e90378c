"""Splits a condition into regions, and bounds values over them. A region is dropped only if it is proved empty."""

import math
from collections.abc import Iterator, Mapping
from copy import copy
from fractions import Fraction
from typing import NamedTuple

import sympy

from ruleengine.analysis.proofs.bounds.bisection import Clock, narrow_bounds
from ruleengine.analysis.proofs.bounds.intervals import ANY, NOTHING, Bounds, Box, as_printed, enclose, exactly
from ruleengine.analysis.proofs.bounds.terms import Term, derivative, factorised, factors_of, symbols_of
from ruleengine.analysis.proofs.conditions import (
    GAP,
    NEW,
    OLD,
    VALUE,
    Above,
    Condition,
    Every,
    Is,
    Name,
    Some,
    State,
    ZeroDivisor,
    name_of,
)
from ruleengine.analysis.proofs.editions import Editions
from ruleengine.analysis.proofs.paths import obstacle
from ruleengine.analysis.proofs.scope import Scope, bounds_of
from ruleengine.model.entries import Check, Rule

_MOST_BRANCHES = 400  # after so many, further choices are left open, which only makes a region larger
_TOLERANCE, _CUTS = 0.5, 150  # a bound on an operand is mostly wanted for its sign


class Region(NamedTuple):
    """The designs that meet all of these."""

    states: Mapping[Name, frozenset[State]] = {}
    above: tuple[Above, ...] = ()
    zeros: tuple[ZeroDivisor, ...] = ()


class Regions:
    """What holds for every design of a scope. It notes each assumption that it makes."""

    def __init__(self, editions: Editions, scope: Scope, clock: Clock) -> None:
        self.editions, self.clock = editions, clock
        self.scope = scope._replace(stated=frozenset(editions.one_sided_inputs()) - scope.without)
        self.taken_as_allowed: set[str] = set()
        self.fields_used: set[str] = set()
        self._can_be: dict[tuple[Name, State], bool] = {}
        self._bounds: dict[Name, Bounds] = {}
        self._enclosed: dict[object, Bounds] = {}
        self._unbounded: set[Name] = set()  # those that rest on a series or a solver

    def trying(self, editions: Editions, downstream: set[str]) -> "Regions":
        """For editions in which some values were swapped for others. What does not rest on those is known already."""
        where = {id: narrowed for id, narrowed in self.scope.where.items() if id not in downstream}
        trial = copy(self)
        trial.editions, trial.scope = editions, self.scope._replace(where=where)
        trial._bounds = {name: bounds for name, bounds in self._bounds.items() if name.id not in downstream}
        trial._can_be = {key: found for key, found in self._can_be.items() if key[0].id not in downstream}
        trial._unbounded = set(self._unbounded)
        return trial

    def split(self, condition: Condition, start: Region | None = None) -> Iterator[Region]:
        waiting: list[tuple[Region, list[Condition]]] = [(start or Region(), [condition])]
        branches = 0
        while waiting:
            self.clock.check()
            region, choices = self._met(*waiting.pop())
            if region is None:
                continue
            if not choices or branches > _MOST_BRANCHES:
                yield region
                continue
            first, *others = sorted(choices, key=lambda choice: len(choice.parts))
            branches += len(first.parts)
            waiting += [(region, [part, *others]) for part in reversed(first.parts)]

    def _met(self, region: Region, conditions: list[Condition]) -> tuple[Region | None, list[Some]]:
        states, above, zeros = dict(region.states), list(region.above), list(region.zeros)
        choices: list[Some] = []
        for condition in conditions:  # grows
            if isinstance(condition, Every):
                conditions += condition.parts
            elif isinstance(condition, Some):
                choices.append(condition)
            elif isinstance(condition, Is):
                states[condition.name] = states.get(condition.name, condition.states) & condition.states
            elif isinstance(condition, ZeroDivisor):
                zeros.append(condition)
            elif not condition.term.is_Rational:
                above.append(condition)
            elif condition.term < 0 or (condition.term == 0 and condition.is_strict):
                return None, []
        strict = {found.term for found in above if found.is_strict}
        is_possible = (
            all(states.values())
            and all(choice.parts for choice in choices)
            and not any(-found.term in strict for found in above)
            and all(self._may_turn(name, states) for name in states if name.side == OLD)
            and all(any(self.can_be(name, found) for found in allowed) for name, allowed in states.items())
        )
        return Region(states, tuple(dict.fromkeys(above)), tuple(zeros)) if is_possible else None, choices

    def _may_turn(self, name: Name, states: Mapping[Name, frozenset[State]]) -> bool:
        change, later = self.editions.changes.get(name.id), states.get(Name(name.id, NEW))
        if change is None or change.stop or later is None:
            return True
        return any(old == new or (old, new) in change.turns for old in states[name] for new in later)

    def can_be(self, name: Name, state: State) -> bool:
        if name.side == "is given":
            return not state or name.id not in self.scope.without
        narrowed = self.scope.where.get(name.id) if name.side in ("", OLD) else None
        if state == GAP and (narrowed is not None or name.id in self.scope.stated - self.editions.swapped):
            return False
        if isinstance(narrowed, frozenset) and state not in narrowed:
            return False
        if state == VALUE and name.id not in self.scope.without:
            return True
        if (name, state) not in self._can_be:
            paths = self.editions.paths(name)
            is_possible = paths is None or (state in paths.outcomes and self._is_met(paths.outcomes[state]))
            self._can_be[name, state] = is_possible
        return self._can_be[name, state]

    def _is_met(self, condition: Condition) -> bool:
        """Quick: it bounds nothing."""
        return any(
            all(not zero.term.is_Rational or zero.term == 0 for zero in region.zeros)
            for region in self.split(condition)
        )

    def box(self, region: Region, *terms: Term) -> dict[Term, Bounds]:
        box = {symbol: self.bounds(name_of(symbol)) for symbol in symbols_of(*terms)}
        for found in region.above:
            symbols = found.term.free_symbols
            if len(symbols) == 1 and (symbol := next(iter(symbols))) in box:
                slope, offset = derivative(found.term, symbol), found.term.subs(symbol, 0)
                if slope.is_Rational and slope != 0 and offset.is_Rational:
                    end = Fraction(-offset.p * slope.q, offset.q * slope.p)
                    box[symbol] = box[symbol].within(Bounds(end, math.inf) if slope > 0 else Bounds(-math.inf, end))
        return box

    def facts(self, region: Region, term: Term) -> list[Above]:
        """What the region says of the term's symbols, and the checks without which a design is bad input."""
        symbols = term.free_symbols
        ids = {name_of(symbol).id for symbol in symbols}
        known = [*region.above, *(fact for id in self.editions.checks_on(ids) for fact in self._checked(id))]
        return [fact for fact in known if fact.term.free_symbols <= symbols]

    def _checked(self, id: str) -> list[Above]:
        """A check says nothing while it lacks a value, so only one that is a single comparison of plain values."""
        check = self.editions.entry(id, OLD)
        assert isinstance(check, Check)
        holds = self.editions.translator(OLD).flag(check.holds)[True]
        parts = holds.parts if isinstance(holds, Every) else ()
        above = [part for part in parts if isinstance(part, Above)]
        operands = {part.name.symbol for part in parts if isinstance(part, Is)}
        is_plain = len(above) == 1 and above[0].term.free_symbols == operands and "/" not in check.holds.text
        return above if is_plain and "^" not in check.holds.text else []

    def bounds(self, name: Name) -> Bounds:
        """On a number, wherever it has a value."""
        if name not in self._bounds:
            narrowed = self.scope.bounds(name.id) if name.side in ("", OLD) else ANY
            bounds = self._worked_out(name).within(narrowed)
            self._bounds[name] = ANY if bounds.is_empty else bounds
        return self._bounds[name]

    def _is_stated(self, name: Name) -> bool:
        is_cell = not name.side and getattr(self.editions.newest(name.id), "is_cell", False)
        return name.side == "as given" or (is_cell and name.id not in self.editions.swapped)

    def _worked_out(self, name: Name) -> Bounds:
        whole = NOTHING
        if self._is_stated(name):
            self.fields_used.add(name.id)
            scope = self.scope._replace(unusual=True) if name.id in self.scope.where else self.scope
            for field in self.editions.fields(name.id):
                whole = whole.hull(scope.of_field(field))
                if not name.side and field.default is not None:
                    whole = whole.hull(exactly(as_printed(float(field.default))))
            return whole
        paths, entry = self.editions.paths(name), self.editions.entry(name.id, name.side or OLD)
        if paths is None:
            unknown = self.editions.unknowns.get(name.id)
            if unknown is None or any(obstacle(self.editions.newest(id)) for id in unknown.uses):
                self._unbounded.add(name)
            return ANY
        for path in paths.numbers:
            bounds = NOTHING
            for region in self.split(path.when):
                bounds = bounds.hull(self.enclose(path.term, region))
            if any(name_of(symbol) in self._unbounded for symbol in path.term.free_symbols):
                allowed = entry.field.allowed if isinstance(entry, Rule) and entry.field else None
                if allowed is None:
                    self._unbounded.add(name)
                elif bounds.within(bounds_of(allowed)) != bounds:
                    self.taken_as_allowed.add(name.id)
                    bounds = bounds.within(bounds_of(allowed))
            whole = whole if bounds.is_empty else whole.hull(bounds)
        return whole

    def may_be_zero(self, term: Term) -> bool:
        """Bounds are closed, so they alone cannot tell that a positive input is never 0."""
        if not self.enclose(term, Region()).has_zero:
            return False
        if (factors := factors_of(term)) != [term]:
            return any(map(self.may_be_zero, factors))
        if term.is_Add and all(self.enclose(part, Region()).low >= 0 for part in term.args):
            return all(map(self.may_be_zero, term.args))
        if not term.is_Symbol:
            return True
        if self._is_stated(name := name_of(term)):
            return any(not field.allowed or field.allowed.holds(0) for field in self.editions.fields(name.id))
        paths = self.editions.paths(name)
        return paths is None or any(self.may_be_zero(path.term) for path in paths.numbers)

    def enclose(self, term: Term, region: Region) -> Bounds:
        box, facts = self.box(region, term), tuple(fact.term for fact in self.facts(region, term))
        if any(bounds.is_empty for bounds in box.values()):
            return NOTHING
        key = (term, tuple(box.values()), facts)
        if key not in self._enclosed:
            self._enclosed[key] = bounded_by(term, self._enclose(term, box, facts), box, facts)
        return self._enclosed[key]

    def _enclose(self, term: Term, box: Box, facts: tuple[Term, ...]) -> Bounds:
        if term.is_Mul:
            product = exactly(Fraction(1))
            for factor in term.args:
                product = product.times(self._enclose(factor, box, facts))
            return product
        bounds = enclose(term, box)
        symbols = symbols_of(term)
        if len(symbols) <= 3 and any(term.count(symbol) > 1 for symbol in symbols):
            cuts = _CUTS if all(box[symbol].is_finite for symbol in symbols) else 8
            bounds = narrow_bounds(term, box, self.clock, _TOLERANCE, cuts)
        if term.is_Add and len(bounds.signs) == 2 and facts and (product := factorised(term)).is_Mul:
            return bounds.within(self._enclose(product, box, facts))
        return bounded_by(term, bounds, box, facts)


def bounded_by(term: Term, bounds: Bounds, box: Box, facts: tuple[Term, ...]) -> Bounds:
    """No fact is negative, so the term is at least the term less a fact, and at most the term plus one."""
    summands = {part.as_coeff_Mul()[1] for part in sympy.Add.make_args(term)}
    for fact in facts:
        if summands.isdisjoint(part.as_coeff_Mul()[1] for part in sympy.Add.make_args(fact)):
            continue  # nothing would cancel
        low, high = enclose(term - fact, box).low, enclose(term + fact, box).high
        narrower = bounds.within(Bounds(low, high))
        bounds = bounds if narrower.is_empty else narrower
    return bounds
