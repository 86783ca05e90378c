"""Formulas as sympy terms: the functions that sympy must not rewrite, and the algebra that a proof leans on."""

from functools import lru_cache
from typing import Any, TypeAlias

import sympy

from ruleengine.analysis.editions.algebra import is_small

Term: TypeAlias = Any  # sympy has no types

_MOST_TERMS = 1000  # multiplying out cannot be interrupted


class Slope(sympy.Function):  # type: ignore[misc]
    """The slope of max(x, 0): 1 above zero, 0 below, and anything between at the kink."""


class Greater(sympy.Function):  # type: ignore[misc]
    """The greater of two."""

    @classmethod
    def eval(cls, first: Term, second: Term) -> Term:
        if (first - second).is_Rational:
            return first if first - second >= 0 else second
        return cls(second, first) if first.sort_key() > second.sort_key() else None

    def fdiff(self, argindex: int = 1) -> Term:
        return Slope(self.args[argindex - 1] - self.args[2 - argindex])


class Power(sympy.Function):  # type: ignore[misc]
    """sympy would take w^0.7171 for a polynomial of degree 7171 in the 10,000th root of w."""

    @classmethod
    def eval(cls, base: Term, exponent: Term) -> Term:
        if exponent.is_Rational and exponent.q <= 2 and abs(exponent) <= 64:
            return base**exponent
        if exponent.is_Rational and exponent < 0:
            return 1 / cls(base, -exponent)
        if base.is_Mul and all(factor.is_positive for factor in base.args):
            return sympy.Mul(*(cls(factor, exponent) for factor in base.args))
        if base.is_Pow and base.base.is_positive:
            return cls(base.base, base.exp * exponent)
        return base if base == 1 else None

    def fdiff(self, argindex: int = 1) -> Term:
        base, exponent = self.args
        return self * (exponent / base if argindex == 1 else sympy.log(base))


class CubeRoot(sympy.Function):  # type: ignore[misc]
    """Real for a negative number too."""

    @classmethod
    def eval(cls, radicand: Term) -> Term:
        return Power(radicand, sympy.Rational(1, 3)) if radicand.is_positive else None

    def fdiff(self, argindex: int = 1) -> Term:
        return 1 / (3 * self**2)


def lesser(first: Term, second: Term) -> Term:
    return -Greater(-first, -second)


def magnitude(term: Term) -> Term:
    return Greater(term, 0) + Greater(-term, 0)


def factors_of(term: Term) -> list[Term]:
    """Without their exponents. The term is 0 only where one of them is."""
    if term.is_Mul:
        return [factor for part in term.args for factor in factors_of(part)]
    return factors_of(term.args[0]) if term.is_Pow or term.func is Power else [term]


def symbols_of(*terms: Term) -> list[Term]:
    """In a fixed order, so that a proof is the same on every run."""
    return sorted(set().union(*(term.free_symbols for term in terms)), key=lambda symbol: symbol.name)


@lru_cache(maxsize=4096)
def derivative(term: Term, symbol: Term) -> Term:
    return sympy.diff(term, symbol)


@lru_cache(maxsize=4096)
def factorised(term: Term, never_negative: frozenset[Term] = frozenset()) -> Term:
    """Equal to the term wherever both have a value; exactly 0 if the term cancels."""
    if term.is_Atom or not is_small(term, _MOST_TERMS):
        return term
    twins = {symbol: sympy.Symbol(symbol.name, positive=True) for symbol in never_negative}
    product = _factor(term.xreplace(twins)).xreplace({twin: symbol for symbol, twin in twins.items()})
    return product.replace(sympy.Abs, magnitude)


@lru_cache(maxsize=4096)
def _factor(term: Term) -> Term:
    """From the inside out, so that a factor which two summands share is written alike in both, and comes out."""
    if term.is_Atom or term.func is sympy.exp:  # sympy would split an exp into factors, which are harder to bound
        return term
    inner = term.func(*map(_factor, term.args))
    if not inner.is_Add:
        return inner
    common, rest = common_factor(inner)
    return common * _of_sum(rest)


def common_factor(total: Term) -> tuple[Term, Term]:
    """What the summands share as they are written, and the rest. All summands come over one fraction bar."""
    summands = sympy.Add.make_args(total)
    powers = [_powers(summand) for summand in summands]
    bases = {base for found in powers for base in found}
    common = sympy.Mul(*(base ** min(found.get(base, 0) for found in powers) for base in bases))
    return common, sympy.Add(*(summand / common for summand in summands))


def _powers(product: Term) -> dict[Term, Term]:
    factors = (factor for factor in sympy.Mul.make_args(product) if factor.free_symbols)
    return dict(factor.args if factor.is_Pow and factor.exp.is_Rational else (factor, 1) for factor in factors)


@lru_cache(maxsize=4096)
def _of_sum(term: Term) -> Term:
    """sympy's own factorisation is used only where it is sure to be quick: in more letters it can take minutes."""
    masks = {part: sympy.Symbol(str(part)) for part in term.atoms(sympy.exp)}
    if masks:
        return _of_sum(term.xreplace(masks)).xreplace({mask: part for part, mask in masks.items()})
    expanded = sympy.expand(term, power_base=False, power_exp=False, log=False)
    try:
        polynomial = sympy.Poly(expanded, domain="QQ", expand=False)
    except sympy.polys.polyerrors.BasePolynomialError:
        return expanded
    if len(polynomial.gens) <= 2 and polynomial.total_degree() <= 8 and polynomial.length() <= 10:
        scale, factors = polynomial.factor_list()
        return sympy.Mul(scale, *(factor.as_expr() ** times for factor, times in factors))
    powers, rest = polynomial.terms_gcd()
    common = (letter**power for letter, power in zip(polynomial.gens, powers, strict=True))
    scale, whole = rest.monic().clear_denoms()
    return sympy.Mul(rest.LC() / scale, *common, whole.as_expr())


@lru_cache(maxsize=4096)
def nested(term: Term) -> Term:
    """A polynomial in Horner's form, which is quicker to bound and gives narrower bounds."""
    if term.is_Add and term.free_symbols and term.is_polynomial() and is_small(term, _MOST_TERMS):
        return sympy.horner(term, *symbols_of(term))
    return term
