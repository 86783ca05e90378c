"""Each formula printed twice for arrays of designs: for speed, and so that a row without a real result gives NaN."""

from collections.abc import Iterator
from typing import Any

import sympy

from ruleengine.compiler.codegen import CodePrinter, lambda_of
from ruleengine.compiler.parser import parse
from ruleengine.compiler.symbolic import Literal
from ruleengine.model.entries import Expression, expressions_in
from ruleengine.model.plan import Plan

_LARGEST_PRODUCT = 8


def array_code(plan: Plan) -> dict[str, tuple[str, str]]:
    """By each expression's scalar code."""
    distinct = {
        found.code: found
        for entry in plan.entries.values()
        for whole in expressions_in(entry)
        for found in _coded(whole)
    }
    return {
        code: (
            lambda_of(parse(found.text), found.letters, _QuickPrinter),
            lambda_of(parse(found.text), found.letters, _CarefulPrinter),
        )
        for code, found in distinct.items()
    }


def _coded(expression: Expression) -> Iterator[Expression]:
    if expression.code and not expression.on_series:
        yield expression
    for part in expression.parts:
        yield from _coded(part)


class _ArrayPrinter(CodePrinter):
    def _print_Symbol(self, symbol: Any) -> str:
        is_word = isinstance(symbol, Literal) and symbol.name[0] in "'\""
        return f"word({symbol.name})" if is_word else str(symbol.name)


class _CarefulPrinter(_ArrayPrinter):
    """An infinity could vanish again, as in 1 / (1 / 0), so each one becomes NaN where it arises."""

    def emptyPrinter(self, expression: Any) -> str:
        return f"real({super().emptyPrinter(expression)})"

    def _print_Mul(self, product: Any) -> str:
        return f"({' * '.join(map(self._print, product.args))})"

    def _print_Pow(self, power: Any) -> str:
        return f"real_power({self._print(power.base)}, {self._print(power.exp)})"


class _QuickPrinter(_ArrayPrinter):
    """Rearranges, but cancels nothing, so it fails for every row for which the formula as written would."""

    def _print_Add(self, total: Any) -> str:
        """Horner's scheme for the terms that are multiples of powers of one operand."""
        polynomials: dict[Any, dict[int, list[Any]]] = {}
        others = []
        for term in total.args:
            coefficient, factors = _split(term)
            base, degree = _as_power(factors[0]) if len(factors) == 1 else (term, 0)
            if degree and base.is_Symbol:
                polynomials.setdefault(base, {}).setdefault(degree, []).append(coefficient)
            else:
                others.append(term)
        code = [self._horner(str(base), terms) for base, terms in polynomials.items()] + [*map(self._print, others)]
        return f"({' + '.join(code)})".replace(" + (-1.0 * ", " - (")

    def _horner(self, operand: str, terms: dict[int, list[Any]]) -> str:
        code = ""
        for degree in range(max(terms), 0, -1):
            coefficient = sum(terms.get(degree, ()))
            if code:
                code = f"({code} + {self._print(coefficient)}) * {operand}" if coefficient else f"{code} * {operand}"
            else:
                code = operand if coefficient == 1 else f"{self._print(sympy.S(coefficient))} * {operand}"
        return f"({code})"

    def _print_Mul(self, product: Any) -> str:
        coefficient, factors = _split(product)
        constants = [] if coefficient == 1 and factors else [coefficient]
        gathered = sympy.Mul(*constants, *factors, evaluate=False)
        return super()._print_Mul(gathered) if gathered.is_Mul else str(self._print(gathered))

    def _print_Pow(self, power: Any) -> str:
        base, degree = _as_power(power)
        if degree > 1:
            return f"whole_power({self._print(base)}, {degree})"
        return super()._print_Pow(power).replace("power(", "quick_power(", power.exp != -1)


def _as_power(factor: Any) -> tuple[Any, int]:
    """A small whole power as its base and degree; anything else is its own first power."""
    is_small = factor.is_Pow and factor.exp.is_Integer and 1 < factor.exp <= _LARGEST_PRODUCT
    return (factor.base, int(factor.exp)) if is_small else (factor, 1)


def _split(term: Any) -> tuple[Any, list[Any]]:
    """A product's constant factors, multiplied out, and the others."""
    coefficient = sympy.S.One
    factors: list[Any] = []
    for factor in term.args if term.is_Mul else (term,):
        if factor.is_Mul:
            inner, rest = _split(factor)
            coefficient, factors = coefficient * inner, factors + rest
        elif factor.is_Rational:
            coefficient *= factor
        elif factor.is_Pow and factor.base.is_Rational and factor.exp.is_Integer and factor.base != 0:
            coefficient *= factor.base**factor.exp
        else:
            factors.append(factor)
    return coefficient, factors
