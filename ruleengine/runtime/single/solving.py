"""Works out the arguments of a rule's solver, and places what that objects to in the design."""

from typing import Any

from ruleengine.model.entries import Expression, Input, Member, Rule, SolverCall
from ruleengine.model.fields import Rows
from ruleengine.model.problems import InputError, Problem
from ruleengine.model.status import Gap, joined
from ruleengine.runtime.single.evaluation import Evaluation, referred
from ruleengine.solvers.catalogue import SOLVERS
from ruleengine.solvers.signature import BadArgument, NoResult


def solve(evaluation: Evaluation, rule: Rule, call: SolverCall, evaluated: list[Expression]) -> Any:
    if not evaluation.may_solve:
        return Gap((rule.id,))
    ports = SOLVERS[call.name].arguments
    arguments: dict[str, Any] = {}
    for name, argument in sorted(call.arguments, key=lambda named: ports[named[0]].only_if is not None):
        port = ports[name]
        is_wanted = port.only_if is None or arguments.get(port.only_if) is True
        if is_wanted and not (port.optional and _is_absent_input(evaluation, argument)):
            arguments[name] = evaluation.compute(argument, rule, evaluated)
    if gaps := [value for value in arguments.values() if type(value) is Gap]:
        return joined(gaps)
    try:
        return evaluation.memory.call(call.name, arguments)
    except NoResult as error:
        return referred(rule, str(error))
    except BadArgument as error:
        raise InputError(_blame(evaluation, error, dict(call.arguments).get(error.argument))) from None


def _is_absent_input(evaluation: Evaluation, argument: Expression) -> bool:
    if argument.letters != (argument.text,):
        return False
    entry = evaluation.entries[argument.uses[0]]
    return type(entry) is Input and type(evaluation.value(entry.id)) is Gap


def _blame(evaluation: Evaluation, error: BadArgument, argument: Expression | None) -> Problem:
    id, row = argument.uses[0] if argument and argument.uses else error.argument, error.row
    if type(entry := evaluation.entries.get(id)) is Member:
        id = entry.parent
        if entry.is_cell and id in evaluation.rows:
            row = evaluation.rows[id].row
    value, place = evaluation.values.get(id), evaluation.design.places.get(id)
    if isinstance(value, Rows) and row is not None:
        place = value.places[row]
    return Problem("impossible", f"{id}: {error.message}", place, error.hint)
