"""Puts one edition's formulas into terms and conditions. What it does not know becomes a symbol with no bounds."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

import sympy

from ruleengine.analysis.proofs.bounds.terms import CubeRoot, Greater, Power, Term, lesser, magnitude
from ruleengine.analysis.proofs.conditions import (
    ALWAYS,
    GAP,
    NEVER,
    VALUE,
    Above,
    Condition,
    Name,
    State,
    ZeroDivisor,
    comparison,
    every,
    some,
    state,
)
from ruleengine.compiler.codegen.printer import lambda_of
from ruleengine.compiler.formulas import syntax
from ruleengine.compiler.formulas.parser import parse
from ruleengine.model.entries import Expression, Input
from ruleengine.model.fields import ValueType
from ruleengine.model.plan import Plan

Outcomes = dict[State, Condition]  # when something comes out as each of its states

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_FUNCTIONS: dict[str, Callable[..., Term]] = {
    "sqrt": sympy.sqrt,
    "cbrt": CubeRoot,
    "abs": magnitude,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda term: sympy.log(term) / sympy.log(10),
    "sin": lambda degrees: sympy.sin(degrees * sympy.pi / 180),
    "cos": lambda degrees: sympy.cos(degrees * sympy.pi / 180),
    "max": lambda *terms: reduce(Greater, terms),
    "min": lambda *terms: reduce(lesser, terms),
}


class Number(NamedTuple):
    term: Term
    has_value: Condition = ALWAYS
    has_none: Condition = NEVER


class Unknown(NamedTuple):
    """A part of a formula that is not looked into, such as the maximum of a series."""

    text: str
    uses: tuple[str, ...]


def states_of(type: ValueType) -> list[State]:
    if type.over or type.kind not in ("flag", "choice"):
        return [VALUE, GAP]
    return [True, False, GAP] if type.kind == "flag" else [*type.choices, GAP]


def is_given(id: str) -> Name:
    return Name(id, "is given")


class Translator:
    """`differs` says whether the editions may disagree on a value. `written_out` replaces ids by their formulas."""

    def __init__(self, plan: Plan, side: str, differs: Callable[[str], bool], unknowns: dict[str, Unknown]) -> None:
        self.plan, self.side, self.differs, self.unknowns = plan, side, differs, unknowns
        self.written_out: Mapping[str, Expression] = {}
        self.own: dict[str, Term] = {}  # a range may name the rule that it bounds

    def name(self, id: str) -> Name:
        return Name(id, self.side if self.differs(id) else "")

    def type_of(self, id: str) -> ValueType:
        type: ValueType = getattr(self.plan.entries[id], "type")  # noqa: B009 (formulas use only values)
        return type

    def has_value(self, id: str) -> Condition:
        return state(self.name(id), *(found for found in states_of(self.type_of(id)) if found != GAP))

    def number(self, expression: Expression) -> Number:
        return self._number(parse(expression.text), _ids(expression))

    def flag(self, expression: Expression | None) -> Outcomes:
        """False and a gap is false; true or a gap is true."""
        if expression is None:
            return _constant(True)
        if expression.form == "given":
            id = expression.uses[0]
            table = ".".join(id.split(".")[:2])  # a column is given only with its table
            has_value = self.has_value(table) if isinstance(self.plan.entries[table], Input) else ALWAYS
            stated = every(state(is_given(id), True), state(is_given(table), True), has_value)
            return {True: stated, False: state(is_given(id), False), GAP: NEVER}
        if expression.form not in ("and", "or", "not"):
            return self._flag(syntax.unbracketed(parse(expression.text)), _ids(expression))
        parts = [self.flag(part) for part in expression.parts]
        if expression.form == "not":
            return {True: parts[0][False], False: parts[0][True], GAP: parts[0][GAP]}
        decisive = expression.form == "or"
        undecided = (some(part[not decisive], part[GAP]) for part in parts)
        return {
            decisive: some(*(part[decisive] for part in parts)),
            not decisive: every(*(part[not decisive] for part in parts)),
            GAP: every(some(*(part[GAP] for part in parts)), *undecided),
        }

    def choice(self, expression: Expression, type: ValueType) -> Outcomes:
        tree, ids = syntax.unbracketed(parse(expression.text)), _ids(expression)
        if isinstance(tree, syntax.Word):
            return {tree.word: ALWAYS}
        name = self.name(ids[tree.text]) if self._is_single(tree, ids, "choice") else self._unknown(tree, ids)
        return {found: state(name, found) for found in states_of(type)}

    def _flag(self, tree: syntax.Tree, ids: Mapping[str, str]) -> Outcomes:
        if isinstance(tree, syntax.Constant):
            return _constant(tree.text == "true")
        if isinstance(tree, syntax.Operation) and tree.kind in ("comparison", "among"):
            first, *others = (syntax.unbracketed(operand) for operand in tree.operands)
            words: set[State] = {other.word for other in others if isinstance(other, syntax.Word)}
            if len(tree.signs) <= 1 and self._is_single(first, ids, "choice") and len(words) == len(others):
                name, matches = self.name(ids[first.text]), tree.signs != ("!=",)
                rest = set(self.type_of(name.id).choices) - words
                return {matches: state(name, *words), not matches: state(name, *rest), GAP: state(name, GAP)}
            if tree.kind == "comparison" and all(self._is_number(term, ids) for term in (first, *others)):
                return self._compared([self._number(term, ids) for term in tree.operands], tree.signs)
        name = self.name(ids[tree.text]) if self._is_single(tree, ids, "flag") else self._unknown(tree, ids)
        return {found: state(name, found) for found in (True, False, GAP)}

    def _compared(self, numbers: list[Number], signs: tuple[str, ...]) -> Outcomes:
        whole = _joined(None, numbers)
        tests = [(numbers[index].term, sign, numbers[index + 1].term) for index, sign in enumerate(signs)]
        fails = some(*(comparison(left, _OPPOSITES[sign], right, self.side) for left, sign, right in tests))
        holds = every(*(comparison(*test, self.side) for test in tests))
        return {True: every(whole.has_value, holds), False: every(whole.has_value, fails), GAP: whole.has_none}

    def _is_single(self, tree: syntax.Tree, ids: Mapping[str, str], kind: str) -> bool:
        if not isinstance(tree, syntax.Name):
            return False
        type = self.type_of(ids[tree.text])
        return type.kind == kind and not type.over

    def _is_number(self, tree: syntax.Tree, ids: Mapping[str, str]) -> bool:
        if isinstance(tree, syntax.Name):
            return self._is_single(tree, ids, "number")
        if isinstance(tree, syntax.Call):  # these give whatever kind they are handed
            return tree.function not in ("where", "at_max", "at_min", "any", "all")
        if isinstance(tree, syntax.Operation):
            return tree.kind in ("sum", "product", "power", "negative")
        return isinstance(tree, syntax.Number) or tree.text == "pi"

    def _number(self, whole: syntax.Tree, ids: Mapping[str, str]) -> Number:
        tree = syntax.unbracketed(whole)
        if isinstance(tree, syntax.Number):
            digits = sympy.Rational(Fraction(tree.digits))
            return Number(Power(digits, sympy.Rational(Fraction(tree.power))) if tree.power else digits)
        if tree.text == "pi" and isinstance(tree, syntax.Constant):
            return Number(sympy.pi)
        if self._is_single(tree, ids, "number"):
            id = ids[tree.text]
            if id in self.own:
                return Number(self.own[id])
            return self.number(self.written_out[id]) if id in self.written_out else _symbol(self.name(id))
        if isinstance(tree, syntax.Operation) and self._is_number(tree, ids):
            return self._arithmetic(tree, [self._number(operand, ids) for operand in tree.operands])
        if isinstance(tree, syntax.Call) and tree.function in _FUNCTIONS and not _reduces(tree):
            operands = [self._number(operand, ids) for operand in tree.operands]
            number = _joined(_FUNCTIONS[tree.function](*(operand.term for operand in operands)), operands)
            sign = {"sqrt": ">=", "ln": ">", "log10": ">"}.get(tree.function)
            return self._needing(number, operands[0].term, sign) if sign else number
        return _symbol(self._unknown(tree, ids))

    def _arithmetic(self, tree: syntax.Operation, operands: list[Number]) -> Number:
        first, *others = (operand.term for operand in operands)
        if tree.kind == "power":
            return self._power(_joined(Power(first, others[0]), operands), first, others[0])
        number = _joined(-first if tree.kind == "negative" else first, operands)
        for sign, other in zip(tree.signs, others, strict=False):
            operand = -other if sign == "-" else 1 / other if sign == "/" else other
            number = number._replace(term=number.term + operand if tree.kind == "sum" else number.term * operand)
            number = self._dividing(number, other) if sign == "/" else number
        return number

    def _power(self, number: Number, base: Term, exponent: Term) -> Number:
        if not exponent.is_Rational:  # it may be whole or not
            number = number._replace(has_none=some(number.has_none, comparison(base, "<", 0, self.side)))
        elif not exponent.is_Integer:
            number = self._needing(number, base, ">=")
        if exponent.is_Rational:
            return self._dividing(number, base) if exponent < 0 else number
        at_zero = every(ZeroDivisor(base, self.side), comparison(exponent, "<", 0, self.side))
        return number._replace(has_none=some(number.has_none, at_zero))

    def _needing(self, number: Number, term: Term, sign: str) -> Number:
        has_value = every(number.has_value, Above(term, sign == ">", self.side))
        return Number(number.term, has_value, some(number.has_none, Above(-term, sign != ">", self.side)))

    def _dividing(self, number: Number, divisor: Term) -> Number:
        return number._replace(has_none=some(number.has_none, ZeroDivisor(divisor, self.side)))

    def _unknown(self, tree: syntax.Tree, ids: Mapping[str, str]) -> Name:
        """The same code on the same values gives the same result, whatever it does."""
        letters = syntax.names_in(tree)
        uses = tuple(ids[letter] for letter in letters)
        id = f"{lambda_of(tree, letters)} of {uses}"
        self.unknowns[id] = Unknown(tree.text, uses)
        return Name(id, self.side if any(used in self.own or self.differs(used) for used in uses) else "")


def _ids(expression: Expression) -> dict[str, str]:
    return dict(zip(expression.letters, expression.uses, strict=True))


def _reduces(call: syntax.Call) -> bool:
    return call.function in ("min", "max") and len(call.operands) == 1


def _constant(flag: bool) -> Outcomes:
    return {flag: ALWAYS, not flag: NEVER, GAP: NEVER}


def _symbol(name: Name) -> Number:
    return Number(name.symbol, state(name, VALUE), state(name, GAP))


def _joined(term: Term, operands: list[Number]) -> Number:
    return Number(
        term, every(*(operand.has_value for operand in operands)), some(*(operand.has_none for operand in operands))
    )
