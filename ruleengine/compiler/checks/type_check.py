"""Finds the kind, unit and axis of a formula, and refuses one whose parts do not fit."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, cast

import pint

from ruleengine.compiler.checks.pint_units import pint_unit, unit_text
from ruleengine.compiler.checks.unit_check import check_conversion_constant, require_unit
from ruleengine.compiler.formulas.constants import constant_value
from ruleengine.compiler.formulas.functions import FUNCTIONS, Signature
from ruleengine.compiler.formulas.syntax import Call, Constant, Name, Number, Operation, Tree, Word, unbracketed, walk
from ruleengine.model.digits import counted
from ruleengine.model.fields import ValueType
from ruleengine.model.problems import Fault, did_you_mean

_KINDS = {
    "number": "a number",
    "flag": "a condition",
    "choice": "a choice",
    "text": "text",
    "selection": "a list of choices",
    "rows": "a table",
    "result": "a solver's result",
    "data": "data",
}
_EMPIRICAL_HINT = "if the formula is empirical, say in which unit it takes each operand: empirical: {D: mm}"


class Found(NamedTuple):
    kind: str
    unit: pint.Unit | None = None  # None for a literal zero, which fits every unit
    choices: tuple[str, ...] = ()
    over: str | None = None


class TypeChecker:
    def __init__(self, types: Mapping[str, ValueType], new_axis: str | None = None) -> None:
        self.types = types
        self.new_axis = new_axis  # the axis that steps(...) makes, in a rule that runs over itself

    def check(self, tree: Tree, wanted: ValueType, subject: str, *, may_declare: bool = False) -> None:
        """`may_declare` says that the formula stands where an `over` can be stated."""
        found = self.of(tree)
        if isinstance(unbracketed(tree), Word) and wanted.kind == "text":
            return
        self._require_kind(found, wanted.kind, tree)
        if found.over != wanted.over:
            raise _wrong_axis(found.over, wanted, may_declare)
        if stray := [word for word in found.choices if word not in wanted.choices and wanted.kind == "choice"]:
            raise _unknown_choice(stray[0], wanted.choices)
        if found.unit is not None and wanted.unit is not None:
            declared = "is declared as" if wanted.unit == "1" else "is declared in"
            statement = f"{subject} {declared} {{wanted}}, but its formula gives {{found}}"
            require_unit(found.unit, pint_unit(wanted.unit), statement)

    def of(self, tree: Tree) -> Found:
        if isinstance(tree, Number):
            return self._number(tree)
        if isinstance(tree, Constant):
            return Found("number", pint_unit("1")) if tree.text == "pi" else Found("flag")
        if isinstance(tree, Word):
            return Found("choice", choices=(tree.word,))
        if isinstance(tree, Name):
            kind, unit, choices, over = self.types[tree.text]
            return Found(kind, pint_unit(unit) if unit else None, choices, over)
        if isinstance(tree, Call):
            return self._call(tree)
        operands = [self.of(operand) for operand in tree.operands]
        return self._operation(tree, operands)._replace(over=_common_axis(operands, tree))

    def _number(self, tree: Number) -> Found:
        value = constant_value(tree) or 0
        if tree.unit is None:
            return Found("number", pint_unit("1") if value else None)
        unit = pint_unit(tree.unit)
        check_conversion_constant(value, unit, tree.text)
        return Found("number", unit)

    def _operation(self, tree: Operation, operands: list[Found]) -> Found:
        if tree.kind == "brackets":
            return operands[0]
        is_comparison = tree.kind in ("among", "comparison")
        if is_comparison and operands[0].kind == "choice":
            return self._choice_test(tree, operands)
        logical = tree.kind in ("and", "or", "not")
        for operand, node in zip(operands, tree.operands, strict=True):
            self._require_kind(operand, "flag" if logical else "number", node)
        if logical:
            return Found("flag")
        if tree.kind == "power":
            return self._power(tree, *operands)
        if tree.kind == "product":
            units = [pint_unit("1") if operand.unit is None else operand.unit for operand in operands]
            unit = units[0]
            for sign, factor in zip(tree.signs, units[1:], strict=True):
                unit = unit * factor if sign == "*" else unit / factor
            return Found("number", unit)
        shared = _shared_unit(operands, tree.operands)
        return Found("flag") if is_comparison else Found("number", shared)

    def _power(self, tree: Operation, base: Found, exponent: Found) -> Found:
        _require(exponent, "1", tree.operands[1], "an exponent")
        if base.unit is None or unit_text(base.unit) == "1":
            return base
        constant = constant_value(tree.operands[1])
        if constant is None:
            _require(base, "1", tree.operands[0], "the base of a variable power")
            return base
        unit = _raised(base.unit, constant)
        if "." in unit_text(unit):
            raise Fault("wrong-dimension", f"'{tree.text}' has the unit {unit_text(unit)}", _EMPIRICAL_HINT)
        return Found("number", unit)

    def _choice_test(self, tree: Operation, operands: list[Found]) -> Found:
        if tree.kind == "comparison" and tree.signs not in (("==",), ("!=",)):
            raise Fault("wrong-type", f"choices have no order, in '{tree.text}'", "compare them with == or !=")
        if len(operands) == 2 and operands[1].kind == "selection" and tree.kind == "among":
            operands = [operands[0], operands[1]._replace(kind="choice")]
        for operand, node in zip(operands, tree.operands, strict=True):
            self._require_kind(operand, "choice", node)
        nodes = [unbracketed(node) for node in tree.operands]
        declared = (found for found, node in zip(operands, nodes, strict=True) if not isinstance(node, Word))
        known = tuple(dict.fromkeys(word for found in declared for word in found.choices)) or operands[0].choices
        for node in nodes:
            if isinstance(node, Word) and node.word not in known:
                raise _unknown_choice(node.word, known)
        return Found("flag")

    def _call(self, tree: Call) -> Found:
        if tree.function == "given":
            raise Fault("wrong-type", "given(...) cannot stand inside a term", "join it to others with and, or, not")
        signature = _signature(tree)
        operands = [self.of(operand) for operand in tree.operands]
        wants = signature.operands + signature.operands[-1:] * (len(operands) - len(signature.operands))
        groups: dict[str, list[int]] = {}
        for index, (want, operand, node) in enumerate(zip(wants, operands, tree.operands, strict=True)):
            picks_a_word = tree.function.startswith("at_") and index == 1
            if want != "any" and not picks_a_word:
                self._require_kind(operand, "flag" if want == "flag" else "number", node)
            if want in ("1", "deg"):
                _require(operand, want, node, f"the operand of {tree.function}")
            groups.setdefault(want, []).append(index)
        units = {
            letter: _shared_unit([operands[i] for i in indexes], [tree.operands[i] for i in indexes])
            for letter, indexes in groups.items()
        }
        over = self._axis_of_call(tree, signature, operands)
        if signature.result == "flag":
            return Found("flag", over=over)
        if signature.result in ("1", "deg"):
            return Found("number", pint_unit(signature.result), over=over)
        model, unit = operands[groups[signature.result][0]], units[signature.result]
        return model._replace(unit=None if unit is None else _raised(unit, signature.power), over=over)

    def _axis_of_call(self, tree: Call, signature: Signature, operands: list[Found]) -> str | None:
        consumed = [operands[index] for index in signature.consumes]
        if any(operand.over is None for operand in consumed):
            hint = "min and max take one series, or two or more numbers"
            raise Fault("wrong-axis", f"'{tree.text}' needs a series", hint if len(operands) == 1 else None)
        _common_axis(consumed, tree)
        over = _common_axis([found for index, found in enumerate(operands) if index not in signature.consumes], tree)
        if not signature.makes_series:
            return over
        if over or not self.new_axis:
            hint = "give it a rule of its own, with 'over:' naming that same rule"
            raise Fault("wrong-axis", "steps(...) makes a new axis from three numbers", hint)
        return self.new_axis

    def _require_kind(self, found: Found, kind: str, tree: Tree) -> None:
        if found.kind != kind:
            hint = "a condition compares two things, as in r >= 0.03" if kind == "flag" else "name another value"
            raise Fault("wrong-type", f"'{tree.text}' is {_KINDS[found.kind]}, where {_KINDS[kind]} is needed", hint)


def _wrong_axis(found: str | None, wanted: ValueType, may_declare: bool) -> Fault:
    if found is None:
        return Fault(
            "wrong-axis", "the formula gives one value, not a series", "remove 'over'" if may_declare else None
        )
    if wanted.over:
        hint = "bring it onto that axis with interpolate(...)" + (f", or write 'over: {found}'" if may_declare else "")
        return Fault("wrong-axis", f"the formula gives a series over {found}, not over {wanted.over}", hint)
    hint = f"reduce it with {'all(...) or any(...)' if wanted.kind == 'flag' else 'max(...) or the like'}"
    hint += f", or declare 'over: {found}'" if may_declare else ""
    hint += "; for one result in each row of a list, name its columns as LIST.each.COLUMN"
    return Fault("wrong-axis", f"the formula gives a series over {found}", hint)


def _raised(unit: pint.Unit, power: float) -> pint.Unit:
    return cast(pint.Unit, unit**power)


def unknown_functions(tree: Tree) -> list[Fault]:
    names = dict.fromkeys(node.function for node in walk(tree) if isinstance(node, Call))
    return [_unknown_function(name) for name in names if name not in FUNCTIONS and name != "given"]


def _unknown_function(name: str) -> Fault:
    hint = did_you_mean(name, FUNCTIONS, f"the functions are {', '.join(FUNCTIONS)}; or is a * missing?")
    return Fault("unknown-name", f"unknown function '{name}'", hint)


def _signature(tree: Call) -> Signature:
    if tree.function not in FUNCTIONS:
        raise _unknown_function(tree.function)
    for signature in FUNCTIONS[tree.function]:
        surplus = len(tree.operands) - len(signature.operands)
        if surplus == 0 or (surplus > 0 and signature.repeats):
            return signature
    count = len(FUNCTIONS[tree.function][0].operands)
    message = f"{tree.function} takes {counted(count, 'operand')}, not {len(tree.operands)}"
    raise Fault("formula-syntax", message, "write decimals with a point")


def _require(found: Found, unit: str, tree: Tree, role: str) -> None:
    if found.unit is not None:
        require_unit(found.unit, pint_unit(unit), f"{role} must be {{wanted}}, but '{tree.text}' gives {{found}}")


def _shared_unit(operands: Sequence[Found], nodes: Sequence[Tree]) -> pint.Unit | None:
    with_units = [(found.unit, node) for found, node in zip(operands, nodes, strict=True) if found.unit is not None]
    for unit, node in with_units[1:]:
        first, other = unbracketed(with_units[0][1]).text, unbracketed(node).text
        require_unit(unit, with_units[0][0], f"'{first}' gives {{wanted}}, but '{other}' gives {{found}}")
    return with_units[0][0] if with_units else None


def _common_axis(operands: Sequence[Found], tree: Tree) -> str | None:
    axes = list(dict.fromkeys(operand.over for operand in operands if operand.over))
    if len(axes) > 1:
        hint = "bring one onto the other's axis with interpolate(...)"
        raise Fault("wrong-axis", f"'{tree.text}' mixes a series over {axes[0]} with one over {axes[1]}", hint)
    return axes[0] if axes else None


def _unknown_choice(word: str, choices: tuple[str, ...]) -> Fault:
    hint = did_you_mean(word, choices, f"the choices are {', '.join(choices)}")
    return Fault("unknown-name", f"'{word}' is not one of the choices", hint)
