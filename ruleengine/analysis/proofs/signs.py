"""The signs that a term may take in a region: factor by factor, by what is known of each, and then by bisection."""

import sympy

from ruleengine.analysis.proofs.bounds.bisection import Least, least
from ruleengine.analysis.proofs.bounds.intervals import Box, enclose
from ruleengine.analysis.proofs.bounds.terms import Term, common_factor, factorised
from ruleengine.analysis.proofs.conditions import Above
from ruleengine.analysis.proofs.editions import EITHER_WAY
from ruleengine.analysis.proofs.regions import Region, Regions, bounded_by

_CUTS, _CUTS_WITHOUT_END = 400, 25


class Signs:
    def __init__(self, regions: Regions, earlier: "Signs | None" = None) -> None:
        self.regions = regions
        self._known: dict[object, frozenset[int]] = earlier._known if earlier else {}

    def of(self, term: Term, region: Region, extra: Box | None = None) -> frozenset[int]:
        """Which of 1 and -1 are not ruled out. `extra` bounds symbols that stand for no value of the editions."""
        self.regions.clock.check()
        if not term.free_symbols:
            return enclose(factorised(term), {}).signs
        extra = {symbol: bounds for symbol, bounds in (extra or {}).items() if symbol in term.free_symbols}
        box = {**self.regions.box(region, *(term.free_symbols - extra.keys())), **extra}
        if any(bounds.is_empty for bounds in box.values()):
            return frozenset()
        facts = tuple(self.regions.facts(region, term))
        key = (term, frozenset(box.items()), facts)
        if key not in self._known:
            self._known[key] = self._of_product(term, box, facts)
        return self._known[key]

    def _of_product(self, term: Term, box: Box, facts: tuple[Above, ...]) -> frozenset[int]:
        bounds = enclose(term, box)
        if not bounds.signs or (len(bounds.signs) == 1 and not term.is_Add):
            return bounds.signs
        sign, doubtful = self._sorted(term, box)
        if not sign or len(bounds.signs) == 1:  # a sum with one sign may still cancel
            return bounds.signs if sign else frozenset()
        by_facts = bounded_by(term, bounds, box, tuple(fact.term for fact in facts)).signs
        for factor in sorted(doubtful, key=sympy.default_sort_key):
            signs = self._of_factor(factor, box, facts)
            if len(signs) != 1:
                return signs & by_facts
            sign *= next(iter(signs))
        return by_facts & {sign}

    def _sorted(self, term: Term, box: Box) -> tuple[int, set[Term]]:
        """The sign of those factors whose sign is plain, and the other factors."""
        sign = 1
        doubtful: set[Term] = set()
        never_negative = frozenset(symbol for symbol in term.free_symbols if box[symbol].low >= 0)
        common, rest = common_factor(term)
        factors = [*sympy.Mul.make_args(factorised(rest, never_negative))]
        for part in sympy.Mul.make_args(common):  # multiplying out would hide a sign that is plain as it stands
            is_plain = len(enclose(part, box).signs) < 2
            factors += [part] if is_plain else sympy.Mul.make_args(factorised(part, never_negative))
        for factor in factors:
            signs = enclose(factor, box).signs
            if len(signs) == 2:
                doubtful ^= {factor.base if factor.is_Pow and factor.exp.is_odd else factor}
            else:
                sign *= sum(signs)
        return sign, doubtful

    def _of_factor(self, factor: Term, box: Box, facts: tuple[Above, ...]) -> frozenset[int]:
        given = tuple(fact.term for fact in facts if fact.term.free_symbols <= factor.free_symbols)
        signs = bounded_by(factor, enclose(factor, box), box, given).signs
        if signs != EITHER_WAY:
            return signs
        given = tuple(term for term in given if enclose(term, box).low < 0)
        cuts = _CUTS if all(box[symbol].is_finite for symbol in factor.free_symbols) else _CUTS_WITHOUT_END
        return frozenset(
            sign
            for sign in EITHER_WAY
            if least(-sign * factor, box, self.regions.clock, cuts, Least.settles_sign, given).bound < 0
        )
