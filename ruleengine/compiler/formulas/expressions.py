"""One formula or condition, from its text to a checked Expression with code."""

from typing import NamedTuple

from ruleengine.compiler.checks.pint_units import pint_unit, unit_text
from ruleengine.compiler.checks.type_check import TypeChecker
from ruleengine.compiler.checks.unit_check import require_unit
from ruleengine.compiler.codegen.printer import lambda_of
from ruleengine.compiler.formulas.constants import constant_value
from ruleengine.compiler.formulas.parser import parse, tokenize
from ruleengine.compiler.formulas.syntax import Call, Name, Operation, Tree, names_in, unbracketed, walk
from ruleengine.compiler.memory import remembered
from ruleengine.model.entries import Expression, owner_of
from ruleengine.model.fields import ValueType
from ruleengine.model.problems import Fault

FLAG = ValueType("flag")
_PLAIN = "1"


class Operand(NamedTuple):
    letter: str
    id: str
    type: ValueType
    may_be_given: bool


class Goal(NamedTuple):
    type: ValueType
    subject: str = "it"
    empirical: tuple[tuple[str, str], ...] | None = None  # id and unit of each operand taken as a bare number
    new_axis: str | None = None
    may_declare_axis: bool = False  # it stands where an `over` can be stated, which a hint may then suggest
    may_be_single: bool = False  # one case of a series may give a single value, which then holds at every point


@remembered
def compile_expression(text: str, operands: tuple[Operand, ...], goal: Goal) -> Expression:
    tree = parse(text)
    constant_value(tree)
    by_letter = {operand.letter: operand for operand in operands}
    if goal.empirical is not None:
        by_letter = {letter: _as_bare_number(operand, dict(goal.empirical)) for letter, operand in by_letter.items()}
        goal = goal._replace(type=goal.type._replace(unit=_PLAIN), subject=f"{goal.subject} is empirical, so it")
    compiler = _Compiler(by_letter, goal.new_axis)
    if goal.type == FLAG:
        return compiler.condition(tree, goal.may_declare_axis)
    is_single = goal.may_be_single and compiler.checker.of(tree).over is None
    wanted = goal.type._replace(over=None) if is_single else goal.type
    compiler.checker.check(tree, wanted, goal.subject, may_declare=goal.may_declare_axis)
    if goal.type.kind == "flag":
        return compiler.with_terms(tree)
    return compiler.value(tree)._replace(unit=goal.type.unit, is_empirical=goal.empirical is not None)


def _as_bare_number(operand: Operand, units: dict[str, str]) -> Operand:
    declared = operand.type.unit
    if declared is None or (declared == _PLAIN and operand.id not in units):
        return operand
    if operand.id not in units:
        hint = f"add '{operand.letter}: {declared}' under empirical, if that is the unit in which the text takes it"
        raise Fault(
            "missing-field", f"the empirical formula does not say in which unit it takes {operand.letter}", hint
        )
    statement = f"the formula takes {operand.letter} in {{wanted}}, but {operand.id} is in {{found}}"
    try:
        require_unit(pint_unit(declared), pint_unit(units[operand.id]), statement)
    except Fault as fault:
        raise Fault(fault.code, fault.message, "correct the unit, or convert the value in a rule of its own") from None
    return operand._replace(type=operand.type._replace(unit=_PLAIN))


class _Compiler:
    def __init__(self, operands: dict[str, Operand], new_axis: str | None) -> None:
        self.operands = operands
        self.checker = TypeChecker({letter: operand.type for letter, operand in operands.items()}, new_axis)

    def condition(self, whole: Tree, may_declare_axis: bool = False) -> Expression:
        """The logic stays a tree, so that `false and unknown` can come out false."""
        tree = unbracketed(whole)
        if isinstance(tree, Operation) and tree.kind in ("and", "or", "not"):
            parts = tuple(map(self.condition, tree.operands))
            return self._outline(whole, tree.kind)._replace(parts=parts, unless_stated=_unless_stated(tree.kind, parts))
        if isinstance(tree, Call) and tree.function == "given":
            self._check_given(tree)
            asked = self._outline(whole, "given")
            field = owner_of(asked.uses[0])  # for a column, its table
            return asked._replace(unless_stated=(frozenset({field, asked.uses[0]}), False))
        self.checker.check(tree, FLAG, "it", may_declare=may_declare_axis)
        return self.with_terms(whole)

    def with_terms(self, whole: Tree) -> Expression:
        """A comparison of numbers keeps its sides, so that a result can show both."""
        tree, expression = unbracketed(whole), self.value(whole)
        if not isinstance(tree, Operation) or tree.kind != "comparison":
            return expression
        types = [self.checker.of(term) for term in tree.operands]
        if types[0].kind != "number":
            return expression
        declared = [self.operands[term.text].type.unit for term in tree.operands if isinstance(term, Name)]
        derived = [unit_text(found.unit) for found in types if found.unit is not None]
        unit = (*declared, *derived, _PLAIN)[0]
        terms = tuple(self.value(term)._replace(unit=unit) for term in tree.operands)
        return expression._replace(form="comparison", parts=terms, signs=tree.signs, unit=unit)

    def value(self, tree: Tree) -> Expression:
        outline = self._outline(tree, "value")
        on_series = any(self.operands[letter].type.over for letter in outline.letters) or any(
            isinstance(node, Call) and node.function == "steps" for node in walk(tree)
        )
        return outline._replace(code=lambda_of(tree, outline.letters), on_series=on_series)

    def _outline(self, tree: Tree, form: str) -> Expression:
        letters = names_in(tree)
        uses = tuple(self.operands[letter].id for letter in letters)
        return Expression(tree.text, letters, uses, _template(tree.text, letters), form)

    def _check_given(self, tree: Call) -> None:
        name = tree.operands[0]
        if len(tree.operands) > 1 or not isinstance(name, Name) or not self.operands[name.text].may_be_given:
            hint = "name one input or column, or one rule that has 'may_be_given'"
            raise Fault("wrong-type", f"'{tree.text}' does not ask about something that a design can give", hint)


def _unless_stated(kind: str, parts: tuple[Expression, ...]) -> tuple[frozenset[str], bool] | None:
    ids: frozenset[str] = frozenset()
    for part in parts:
        if part.unless_stated is None:
            return None
        ids, outcome = ids | part.unless_stated[0], part.unless_stated[1]
        if kind == "not" or outcome == (kind == "or"):
            return ids, outcome != (kind == "not")
    return ids, kind == "and"


def _template(text: str, letters: tuple[str, ...]) -> str:
    """The text with a slot for each letter. Units are dropped, but for degrees, which sin and cos depend on."""
    pieces, position = [], 0
    tokens = tokenize(text)
    for index, token in enumerate(tokens):
        is_function = index + 1 < len(tokens) and tokens[index + 1].text == "("
        is_asked_about = index >= 2 and tokens[index - 2].text == "given" and tokens[index - 1].text == "("
        if token.kind == "name" and not is_function and not is_asked_about:
            pieces += [text[position : token.start], f"{{{letters.index(token.text)}}}"]
        elif token.kind == "unit":
            pieces.append("°" if token.text.strip("[ ]") in ("deg", "°") else "")
        else:
            pieces.append(text[position : token.end])
        position = token.end
    return "".join(pieces)
