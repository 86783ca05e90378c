"""Runs a rule book's checks on one design, and on each of its items."""

from collections.abc import Iterator

from ruleengine.model.doubts import Doubt
from ruleengine.model.entries import Check, Expression, Route
from ruleengine.model.problems import InputError, Problem
from ruleengine.model.status import PASS
from ruleengine.runtime.single.doubts import doubt_of, doubts_on_input, with_acceptances
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.routes import Router
from ruleengine.runtime.single.wording import operands_in_words


def check_inputs(evaluation: Evaluation) -> tuple[Problem, ...]:
    """Returns the warnings, and raises the errors."""
    problems = [_problem(*found) for found in _failing(evaluation, ("error", "warning"))]
    if errors := [problem for problem in problems if not problem.is_warning]:
        unusual = (doubt.as_warning("doubt") for doubt in doubts_on_input(evaluation.design, evaluation.plan.fields))
        raise InputError(*errors, *evaluation.design.warnings, *unusual)  # a slip of a unit is the usual cause
    return tuple(problems)


def doubts_of(evaluation: Evaluation, passed: Route | None) -> tuple[Doubt, ...]:
    """`passed` is the route of the verdict, if that is a pass so far."""
    plan, design = evaluation.plan, evaluation.design
    doubts = list(doubts_on_input(design, plan.fields))
    for own, check, evaluated in _failing(evaluation, ("doubt",)):
        if not check.swaps or (passed and not _passes_with(check.swaps, evaluation, passed)):
            doubt = doubt_of(check, plan, own.value)
            doubts.append(
                doubt._replace(message=_labelled(doubt.message, own), place=_problem(own, check, evaluated).place)
            )
    return with_acceptances(doubts, design)


def _failing(
    evaluation: Evaluation, severities: tuple[str, ...]
) -> Iterator[tuple[Evaluation, Check, list[Expression]]]:
    """A check that lacks an input says nothing."""
    for check in evaluation.plan.checks_for(evaluation.stated):
        for own in evaluation.each(check.id) if check.severity in severities else ():
            evaluated: list[Expression] = []
            if own.compute(check.holds, check, evaluated) is False:
                yield own, check, evaluated


def _passes_with(swaps: tuple[tuple[str, str], ...], evaluation: Evaluation, route: Route) -> bool:
    trial = Evaluation(evaluation.plan, evaluation.design, evaluation.memory)
    trial.values.update({replaced: evaluation.value(replacing) for replaced, replacing in swaps})
    return Router(trial).decide(route).status == PASS


def _labelled(message: str, evaluation: Evaluation) -> str:
    return "".join(f"{item.label}: " for item in evaluation.rows.values()) + message


def _problem(evaluation: Evaluation, check: Check, evaluated: list[Expression]) -> Problem:
    design = evaluation.design
    # The last comparison is the one that failed; those before it only said that the check applies.
    last = [id for expression in reversed(evaluated) for id in expression.uses]
    ids = [id for id in dict.fromkeys([*last, *evaluation.rests_on(last)]) if id in design.places]
    details = [f"{design.places[id]}: {id} is {design.typed[id]}" for id in ids[:5] if id in design.typed]
    if evaluated and any(id not in design.typed for id in evaluated[-1].uses):
        details.insert(0, f"wanted: {evaluated[-1].text}{operands_in_words(evaluated[-1], evaluation.values)}")
    place = design.places[ids[0]] if ids else None
    for name, item in evaluation.rows.items():
        place = design.values[name].places[item.row]
    return Problem(
        check.id, _labelled(check.message, evaluation), place, check.hint, tuple(details), check.severity != "error"
    )
