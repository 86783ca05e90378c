"""From our parse tree to sympy. sympy is only ever handed objects: its own parser would evaluate rule text."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import sympy

from ruleengine.compiler.formulas.syntax import Call, Constant, Name, Number, Operation, Tree, Word

COMPARISONS = {"<=": "at_most", ">=": "at_least", "<": "below", ">": "above", "==": "equal", "!=": "unequal"}
_LOGIC = {"and": "both", "or": "either", "not": "negation"}


class Literal(sympy.Symbol):  # type: ignore[misc]
    """A word or a flag. Its name is its Python spelling."""


def to_sympy(tree: Tree, symbols: Mapping[str, Any]) -> Any:
    """Nothing is evaluated, so x/x still divides and the terms keep their order. Functions stay undefined."""
    if isinstance(tree, Number):
        number = sympy.Rational(Fraction(tree.digits))
        return sympy.Pow(number, sympy.Rational(Fraction(tree.power)), evaluate=False) if tree.power else number
    if isinstance(tree, Name):
        return symbols[tree.text]
    if isinstance(tree, Constant):
        return sympy.pi if tree.text == "pi" else Literal(tree.text.capitalize())
    if isinstance(tree, Word):
        return Literal(repr(tree.word))
    operands = [to_sympy(operand, symbols) for operand in tree.operands]
    if isinstance(tree, Call):
        return call(tree.function, *operands)
    return _arithmetic(tree, operands) if tree.kind in _ARITHMETIC else _condition(tree, operands)


def call(function: str, *operands: Any) -> Any:
    return sympy.Function(function)(*operands)


_ARITHMETIC = ("brackets", "negative", "power", "sum", "product")


def _arithmetic(tree: Operation, operands: list[Any]) -> Any:
    if tree.kind == "brackets":
        return operands[0]
    if tree.kind == "negative":
        return _negative(operands[0])
    if tree.kind == "power":
        return sympy.Pow(*operands, evaluate=False)
    terms = operands[:1]
    for sign, operand in zip(tree.signs, operands[1:], strict=True):
        if sign == "-":
            operand = _negative(operand)
        elif sign == "/":
            operand = sympy.Pow(operand, -1, evaluate=False)
        terms.append(operand)
    return (sympy.Add if tree.kind == "sum" else sympy.Mul)(*terms, evaluate=False)


def _negative(operand: Any) -> Any:
    return -operand if operand.is_Rational else sympy.Mul(-1, operand, evaluate=False)


def _condition(tree: Operation, operands: list[Any]) -> Any:
    if tree.kind == "among":
        return call("among", *operands)
    if tree.kind != "comparison":
        return call(_LOGIC[tree.kind], *operands)
    tests = [call(COMPARISONS[sign], *operands[index : index + 2]) for index, sign in enumerate(tree.signs)]
    return tests[0] if len(tests) == 1 else call("both", *tests)
