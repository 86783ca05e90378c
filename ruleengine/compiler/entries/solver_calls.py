"""Checks a rule's call of a solver against that solver's signature."""

from ruleengine.compiler.checks.pint_units import pint_unit
from ruleengine.compiler.checks.unit_check import require_unit
from ruleengine.compiler.entries.scope import Scope
from ruleengine.compiler.formulas.expressions import Goal
from ruleengine.compiler.formulas.parser import parse
from ruleengine.compiler.formulas.syntax import Word, names_in
from ruleengine.model.entries import Expression, SolverCall
from ruleengine.model.fields import ValueType
from ruleengine.model.problems import Fault, did_you_mean
from ruleengine.reading.files.nodes import Node
from ruleengine.solvers.catalogue import SOLVERS
from ruleengine.solvers.signature import Port


def solver_call(rule: Node, scope: Scope) -> SolverCall:
    name = rule.text("solver") or ""
    ports, nodes = SOLVERS[name].arguments, rule.mapping("arguments")
    if absent := [key for key, port in ports.items() if key not in nodes and not port.optional]:
        fault = Fault("missing-field", f"{name} also takes {', '.join(absent)}", "add them under 'arguments'")
        scope.report(fault, "solver", rule.value["solver"])
    arguments = []
    for key, node in nodes.items():
        with scope.findings.watching(scope.entry.id, key, node):
            if key not in ports:
                hint = did_you_mean(key, ports, f"its arguments are {', '.join(ports)}")
                raise Fault("unknown-field", f"{name} takes no argument '{key}'", hint)
            arguments.append((key, _argument(key, node, ports[key], scope)))
    return SolverCall(name, tuple(arguments))


def _argument(key: str, node: Node, port: Port, scope: Scope) -> Expression:
    tree = parse(" ".join(node.value.split()))
    ids = [scope.resolve(letter, node, key) for letter in names_in(tree)]
    types = [scope.declared[id].type for id in ids if id in scope.declared]
    axis = next((found.over for found in types if found.over), "an axis") if port.series else None
    choices = (tree.word,) if isinstance(tree, Word) else tuple(word for found in types for word in found.choices)
    expression = scope.expression(node, key, Goal(ValueType(port.kind, port.unit, choices, axis), f"argument {key}"))
    if port.kind == "rows" and expression.uses:
        for column, unit in port.columns.items():
            declared = scope.declared.get(f"{expression.uses[0]}.{column}")
            if declared and unit:
                statement = f"the solver takes the column '{column}' in {{wanted}}, but it is in {{found}}"
                require_unit(pint_unit(declared.type.unit or "1"), pint_unit(unit), statement)
    return expression
