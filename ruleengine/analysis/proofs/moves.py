"""Which way a number may move from its old term to its new one, and whether a region can hold any design at all."""

from collections.abc import Iterator, Sequence
from itertools import product

import sympy

from ruleengine.analysis.proofs.bounds.intervals import Box, enclose
from ruleengine.analysis.proofs.bounds.terms import Greater, Power, Term, derivative, factorised, factors_of, symbols_of
from ruleengine.analysis.proofs.conditions import NEW, OLD, Above, Condition, Name, every, name_of
from ruleengine.analysis.proofs.editions import DOWN, EITHER_WAY, UP
from ruleengine.analysis.proofs.regions import Region, Regions
from ruleengine.analysis.proofs.signs import Signs
from ruleengine.model.status import SLACK

_STILL: frozenset[int] = frozenset()
_DEPTH = 6


class Moves:
    """Every answer holds all that can happen, and perhaps more; so two answers may be intersected."""

    def __init__(self, regions: Regions, signs: Signs) -> None:
        self.regions, self.editions, self.signs = regions, regions.editions, signs
        self.patience = 0  # how many more times it may look inside an operand
        self._crossings: dict[object, frozenset[int]] = {}

    def possible(self, condition: Condition) -> Iterator[Region]:
        return (region for region in self.regions.split(condition) if not self._is_empty(region, 0))

    def can_happen(self, condition: Condition, *, is_thorough: bool) -> bool:
        """If not thorough, it bounds no value only to learn whether a comparison can hold at all."""
        return any(not self._is_empty(region, 0, is_thorough=is_thorough) for region in self.regions.split(condition))

    def _is_empty(self, region: Region, depth: int, *, is_thorough: bool = True) -> bool:
        if any(self._is_never_zero(zero.term, region) for zero in region.zeros):
            return True
        if is_thorough and any(self._never_holds(found, region) for found in region.above):
            return True
        asked = {side: [found for found in region.above if found.side == side] for side in (OLD, NEW)}
        shared = {found.term for found in asked[OLD]} & {found.term for found in asked[NEW]}
        for old, new in product(*([found for found in side if found.term not in shared] for side in asked.values())):
            # With -old at most zero and new at least zero, the one must have moved up to become the other.
            if _may_be_opposites(old, new) and not self._may_cross(-old.term, new.term, region, depth):
                return True
        return False

    def _may_cross(self, old: Term, new: Term, region: Region, depth: int) -> bool:
        key = (old, new, frozenset(region.above), depth)
        if key not in self._crossings:
            self._crossings[key] = self.between(old, new, Region(above=region.above), depth)
        if UP not in self._crossings[key]:
            return False
        return old.free_symbols != new.free_symbols or not self._is_multiple(old, new)

    def _is_multiple(self, old: Term, new: Term) -> bool:
        """As when both sides of a comparison were multiplied by a value that the formula divided by."""
        (old_top, old_divisor), (new_top, new_divisor) = (factorised(term).as_numer_denom() for term in (old, new))
        scale = factorised(new_top / old_top) if old_top != 0 else old_top
        if not scale.is_Rational:
            return False
        return self.signs.of(scale * old_divisor / new_divisor, Region()) == {UP}

    def _never_holds(self, found: Above, region: Region) -> bool:
        others = region._replace(above=tuple(other for other in region.above if other.term != found.term))
        if found.is_strict:
            return UP not in self.signs.of(found.term, others)
        box = self.regions.box(others, found.term)
        return any(bounds.is_empty for bounds in box.values()) or enclose(found.term, box).high < 0

    def _is_never_zero(self, term: Term, region: Region, extra: Box | None = None) -> bool:
        """Takes it, as the scope says, that a value which keeps its sign is not exactly zero where it divides."""
        if extra and term in extra:
            return len(extra[term].signs) == 1
        if term.is_Symbol:
            name, bounds = name_of(term), self.regions.bounds(name_of(term))
            return not bounds.has_zero or (len(bounds.signs) == 1 and not self._is_newly_zero(name))
        if (factors := factors_of(term)) != [term]:
            return all(self._is_never_zero(factor, region, extra) for factor in factors)
        box = {**self.regions.box(region, *(term.free_symbols - (extra or {}).keys())), **(extra or {})}
        if any(bounds.is_empty for bounds in box.values()) or not enclose(term, box).has_zero:
            return True
        if term.is_Add and all(enclose(part, box).low >= 0 for part in term.args):
            return any(self._is_never_zero(part, region, extra) for part in term.args)
        return not extra and term.free_symbols != set() and not self.regions.enclose(term, region).has_zero

    def _is_newly_zero(self, name: Name) -> bool:
        """Only one edition can make it 0; or it is 0 over a stretch, whose end may move."""
        if name.side not in (OLD, NEW) or not self.regions.bounds(name).has_zero:
            return False
        paths, other = self.editions.paths(name), Name(name.id, NEW if name.side == OLD else OLD)
        if paths is None or not self.regions.bounds(other).has_zero:
            return True
        return any(
            term == 0 or term.has(Greater) or any(self._is_newly_zero(name_of(found)) for found in term.free_symbols)
            for term in (path.term for path in paths.numbers)
            if self.regions.enclose(term, Region()).has_zero
        )

    def between(self, old: Term, new: Term, region: Region, depth: int = 0) -> frozenset[int]:
        if depth:
            self.patience -= 1
        moves = self._by_slopes(old, new, region)
        if EITHER_WAY in self._moving(old).values() and self._is_same_formula(old, new):
            return moves
        for look_inside in (self._by_arms, self._by_kinks, self._by_definitions):
            if moves == EITHER_WAY and depth < _DEPTH and self.patience > 0:
                moves = look_inside(old, new, region, depth + 1)
        return moves

    def _moving(self, old: Term) -> dict[Term, frozenset[int]]:
        """The old term's operands that have a counterpart in the new edition, and how each may move."""
        names = ((symbol, name_of(symbol)) for symbol in symbols_of(old))
        changes = {symbol: self.editions.changes.get(name.id) for symbol, name in names if name.side == OLD}
        return {symbol: change.moves for symbol, change in changes.items() if change and not change.is_alone}

    def _is_same_formula(self, old: Term, new: Term) -> bool:
        return bool(new == old.xreplace({symbol: _on(NEW, symbol) for symbol in self._moving(old)}))

    def _by_slopes(self, old: Term, new: Term, region: Region) -> frozenset[int]:
        """First the operands move under the old formula, and then the formula changes."""
        moving = {symbol: moves for symbol, moves in self._moving(old).items() if _on(NEW, symbol) in new.free_symbols}
        own = new - old.xreplace({symbol: _on(NEW, symbol) for symbol in moving})
        moves = self.signs.of(own, region)
        moving = {symbol: found for symbol, found in moving.items() if found}
        if moves == EITHER_WAY or not moving:
            return moves
        box = self.regions.box(region, *moving, *(_on(NEW, symbol) for symbol in moving))
        way = {_on("between", symbol): box[symbol].hull(box[_on(NEW, symbol)]) for symbol in moving}
        term = old.xreplace({symbol: _on("between", symbol) for symbol in moving})
        if not self._is_unbroken(term, region, way):
            return EITHER_WAY
        for symbol, found in moving.items():
            slope = self.signs.of(derivative(term, _on("between", symbol)), region, way)
            moves |= {sign * move for sign in slope for move in found}
            if moves == EITHER_WAY:
                break
        return moves

    def across(
        self, old: Term, before: Term, new: Term, after: Term, borders: list[Term], region: Region
    ) -> frozenset[int]:
        """From one case to another of a rule that was not amended: along the one to a border, over it, along the other.

        `old` and `after` are the first case in the old and new edition; `before` and `new` are the second.
        """
        shared = Region(above=tuple(found for found in region.above if not _has_sides(found.term)))
        moves = self._by_slopes(old, after, shared) | self._by_slopes(before, new, shared)
        for border in borders:
            if moves != EITHER_WAY and _has_sides(border) and not self._meet(old, before, border, shared):
                return EITHER_WAY
        return moves

    def _meet(self, first: Term, second: Term, border: Term, region: Region) -> bool:
        """Where the border is zero the two agree, as closely as `check` asks of two equal numbers."""
        if not all(derivative(border, symbol).is_Rational for symbol in border.free_symbols):
            return False
        symbol = symbols_of(border)[0]
        on_border = {symbol: sympy.expand(symbol - border / derivative(border, symbol))}
        first, second = first.xreplace(on_border), second.xreplace(on_border)
        if factorised(first - second) == 0:
            return True
        symbols = symbols_of(first, second)
        both = [_on(side, found) for found in symbols if _has_sides(found) for side in (OLD, NEW)]
        box = self.regions.box(region, first, second, *both)
        never_negative = frozenset(
            found for found in symbols if box[found].low >= 0 and box.get(_on(NEW, found), box[found]).low >= 0
        )
        ratio = factorised(first / second, never_negative)
        return not ratio.free_symbols and all(-SLACK <= end - 1 <= SLACK for end in enclose(ratio, {}))

    def _is_unbroken(self, term: Term, region: Region, way: Box) -> bool:
        """The term has a value, and no pole, all the way from the old operands to the new."""
        for part in sympy.preorder_traversal(term):
            if not (part.is_Pow or part.func in (Power, sympy.log)) or not part.free_symbols & way.keys():
                continue
            base, exponent = part.args[0], part.args[-1] if len(part.args) > 1 else sympy.Rational(-1, 2)
            if not exponent.is_Integer and DOWN in self.signs.of(base, region, way):
                return False
            divides = not exponent.is_positive and base.free_symbols & way.keys()
            if divides and not self._is_never_zero(base, region, way):
                return False
        return True

    def _by_arms(self, old: Term, new: Term, region: Region, depth: int) -> frozenset[int]:
        """If each arm of a maximum moves one way, so does the maximum; and so does a term in proportion to it."""
        kinks = [[part for part in sympy.Mul.make_args(term) if part.func is Greater] for term in (old, new)]
        if len(kinks[0]) != 1 or len(kinks[1]) != 1:
            return EITHER_WAY
        scales = old / kinks[0][0], new / kinks[1][0]
        if len(self.signs.of(scales[0], region) | self.signs.of(scales[1], region)) > 1:
            return EITHER_WAY
        moves = _STILL
        for arms in zip(*(sorted(kink[0].args, key=lambda arm: sorted(_ids(arm))) for kink in kinks), strict=True):
            moves |= self.between(scales[0] * arms[0], scales[1] * arms[1], region, depth)
        return moves

    def _by_kinks(self, old: Term, new: Term, region: Region, depth: int) -> frozenset[int]:
        """Takes each arm of a maximum where it is the greater."""
        kinks = sorted(old.atoms(Greater) ^ new.atoms(Greater), key=sympy.default_sort_key)
        if not kinks:
            return EITHER_WAY
        kink, side = kinks[0], OLD if old.has(kinks[0]) else NEW
        first, second = sorted(kink.args, key=lambda arm: sorted(_ids(arm)))
        ways = [
            (Above(first - second, True, side), {kink: first}),
            (Above(second - first, False, side), {kink: second}),
        ]
        return self._over(ways, old, new, region, depth)

    def _by_definitions(self, old: Term, new: Term, region: Region, depth: int) -> frozenset[int]:
        """Writes out an operand case by case, where its change may cancel against another."""
        moving = {symbol: moves for symbol, moves in self._moving(old).items() if moves}
        if len(moving) < 2 and self._is_same_formula(old, new):
            return EITHER_WAY
        changes = self.editions.changes
        order = list(changes)
        for symbol in sorted(moving, key=lambda symbol: -order.index(name_of(symbol).id)):
            symbols = symbol, _on(NEW, symbol)
            before, after = (self.editions.paths(name_of(found)) for found in symbols)
            if before and after and symbols[1] in new.free_symbols and not changes[name_of(symbol).id].stop:
                ways = [
                    (every(first.when, second.when), {symbols[0]: first.term, symbols[1]: second.term})
                    for first, second in product(before.numbers, after.numbers)
                ]
                return self._over(ways, old, new, region, depth)
        return EITHER_WAY

    def _over(
        self, ways: Sequence[tuple[Condition, dict[Term, Term]]], old: Term, new: Term, region: Region, depth: int
    ) -> frozenset[int]:
        moves = _STILL
        for when, terms in ways:
            if self.patience <= 0:
                return EITHER_WAY
            restated = (Above(found.term.xreplace(terms), found.is_strict, found.side) for found in region.above)
            for part in self.regions.split(every(when, *restated), Region(region.states)):
                if isinstance(when, Above) and self._is_empty(part, _DEPTH, is_thorough=False):
                    continue
                moves |= self.between(old.xreplace(terms), new.xreplace(terms), part, depth)
                if moves == EITHER_WAY:
                    return moves
        return moves


def _may_be_opposites(old: Above, new: Above) -> bool:
    """Of a comparison and its negation just one is strict. Both are only if the sign itself was amended."""
    is_short = old.is_strict and new.is_strict and all(sympy.count_ops(found.term) < 8 for found in (old, new))
    return (old.is_strict != new.is_strict or is_short) and bool(_ids(old.term) & _ids(new.term))


def _on(side: str, symbol: Term) -> Term:
    return Name(name_of(symbol).id, side).symbol


def _has_sides(term: Term) -> bool:
    return any(name_of(symbol).side in (OLD, NEW) for symbol in term.free_symbols)


def _ids(term: Term) -> set[str]:
    return {name_of(symbol).id for symbol in term.free_symbols}
