"""Proves two formulas equal, where that can be done quickly. A failed proof says nothing."""

import math
from collections.abc import Mapping
from typing import Any

import sympy

from ruleengine.compiler.parser import parse
from ruleengine.compiler.symbolic import call, to_sympy
from ruleengine.model.entries import Expression

_LARGEST_EXPANSION = 20_000
_LARGEST_ROOT = 12  # sympy factorises a number under any other root, which can take for ever
_UNORDERED = ("min", "max", "both", "either")
_MIRRORED = {"at_least": "at_most", "above": "below"}


def written_out(expression: Expression, symbols: Mapping[str, Any], definitions: Mapping[str, Expression]) -> Any:
    """The formula over `symbols`, which are by id, with each id in `definitions` replaced by its formula."""
    operands = {
        letter: written_out(definitions[id], symbols, definitions) if id in definitions else symbols[id]
        for letter, id in zip(expression.letters, expression.uses, strict=True)
    }
    return to_sympy(parse(expression.text), operands)


def are_equal(first: Any, second: Any) -> bool:
    if _expanded_size(first) + _expanded_size(second) > _LARGEST_EXPANSION:
        return bool(first == second)
    return bool(_canonical(_evaluated(first) - _evaluated(second)) == 0)


def _canonical(expression: Any) -> Any:
    numerator, denominator = sympy.fraction(sympy.together(expression))
    return sympy.expand(numerator) / sympy.expand(denominator)


def _evaluated(expression: Any) -> Any:
    if not expression.args:
        return expression
    operands = [_evaluated(operand) for operand in expression.args]
    if expression.is_Pow:
        return _power(*operands)
    if not isinstance(expression, sympy.Function):
        return expression.func(*operands)
    name = type(expression).__name__
    if name in ("sqrt", "cbrt"):
        return _power(operands[0], sympy.Rational(1, 2 if name == "sqrt" else 3))
    if name in _MIRRORED:
        name, operands = _MIRRORED[name], operands[::-1]
    if name in ("at_most", "below"):
        operands = [operands[0] - operands[1]]
    if name in _UNORDERED and len(operands) > 1:
        operands = [part for operand in operands for part in (operand.args if _is_run_of(name, operand) else [operand])]
    operands = [sympy.expand(operand) for operand in operands]
    if name in (*_UNORDERED, "equal", "unequal"):
        operands.sort(key=sympy.default_sort_key)
    return call(name, *operands)


def _is_run_of(name: str, expression: Any) -> bool:
    return type(expression).__name__ == name and len(expression.args) > 1


def _power(base: Any, exponent: Any) -> Any:
    if exponent.is_Integer:
        return base**exponent
    if exponent.is_Rational and exponent.q <= _LARGEST_ROOT:
        return sympy.expand(base) ** exponent
    if exponent.could_extract_minus_sign():
        return 1 / _power(base, -exponent)
    return call("power", sympy.expand(base), sympy.expand(exponent))


def _expanded_size(expression: Any) -> float:
    """Roughly how many terms multiplying out would give."""
    sizes = [_expanded_size(operand) for operand in expression.args]
    if expression.is_Pow:
        exponent = expression.exp if expression.exp.is_Rational else _constant_or_one(expression.exp)
        degree = math.ceil(abs(exponent))
        terms = min(int(sizes[0]), _LARGEST_EXPANSION)
        return min(max(math.comb(terms + degree - 1, degree), degree * terms / 4, sizes[1]), 1e9)
    return min(math.prod(sizes) if expression.is_Mul else sum(sizes) or 1, 1e9)


def _constant_or_one(exponent: Any) -> Any:
    """An exponent that is not a plain number may still cancel to one, and to a large one."""
    if _expanded_size(exponent) > 100:
        return 1_000
    value = _evaluated(exponent)
    return min(abs(value), 1_000) if value.is_Rational else 1
