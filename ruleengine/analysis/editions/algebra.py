"""Proves two formulas equal, where that can be done quickly. A failed proof says nothing."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

import sympy

from ruleengine.compiler.codegen.symbolic import call, to_sympy
from ruleengine.compiler.formulas.parser import parse
from ruleengine.compiler.formulas.syntax import Name, walk
from ruleengine.model.entries import Expression

_LARGEST_FORMULA = 5_000  # numbers, names and operations, with the definitions written out
_LARGEST_EXPANSION = 2_000  # terms
_HIGHEST_DEGREE = 200
_LARGEST_ROOT = 12  # sympy factorises a number under any other root, which can take for ever
_UNORDERED = ("min", "max", "both", "either")
_MIRRORED = {"at_least": "at_most", "above": "below"}


class TooLarge(Exception):
    """The proof would take too long."""


def written_out(
    expression: Expression, definitions: Mapping[str, Expression], is_never_negative: Callable[[str], bool]
) -> Any:
    """The formula with a symbol for each id, and with each id in `definitions` replaced by its formula."""
    size = 0

    def symbol(id: str) -> Any:
        return sympy.Symbol(id, nonnegative=True) if is_never_negative(id) else sympy.Symbol(id, real=True)

    def expanded(formula: Expression) -> Any:
        nonlocal size
        tree = parse(formula.text)
        uses = Counter(node.text for node in walk(tree) if isinstance(node, Name))
        operands = {}
        for letter, id in zip(formula.letters, formula.uses, strict=True):
            start = size
            operands[letter] = expanded(definitions[id]) if id in definitions else symbol(id)
            size += (size - start) * (uses[letter] - 1)
        size += sum(1 for _ in walk(tree))
        if size > _LARGEST_FORMULA:
            raise TooLarge
        return to_sympy(tree, operands)

    return expanded(expression)


def are_equal(first: Any, second: Any) -> bool:
    if first == second:
        return True
    try:
        _terms(sympy.Add(first, second, evaluate=False))
    except TooLarge:
        return False
    numerator, _ = (_evaluated(first) - _evaluated(second)).as_numer_denom()
    return bool(sympy.expand(numerator) == 0)


def is_small(expression: Any, terms: int) -> bool:
    """Multiplied out, it has at most so many terms."""
    try:
        return sum(_terms(expression)[:2]) <= terms
    except TooLarge:
        return False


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


def _terms(expression: Any) -> tuple[int, int, float]:
    """At most how many terms multiplying out gives above and below one fraction bar, and their degree."""
    parts = [_terms(operand) for operand in expression.args]
    above, below, degree = 1, 1, max((part[2] for part in parts), default=1)
    if expression.is_Add:
        below = math.prod(part[1] for part in parts)
        above = sum(part[0] * below // part[1] for part in parts)
    elif expression.is_Mul:
        above, below = math.prod(part[0] for part in parts), math.prod(part[1] for part in parts)
    elif expression.is_Pow:
        exponent = _evaluated(expression.exp)
        power = math.ceil(abs(exponent)) if exponent.is_Rational else 1
        if (degree := parts[0][2] * power) > _HIGHEST_DEGREE:
            raise TooLarge
        above, below = (math.comb(terms + power - 1, power) for terms in parts[0][:2])
        above, below = (below, above) if exponent.is_negative else (above, below)
    elif type(expression).__name__ in ("sqrt", "cbrt"):  # a power may undo the root
        above, below, degree = parts[0]
    if above + below > _LARGEST_EXPANSION:
        raise TooLarge
    return above, below, degree
