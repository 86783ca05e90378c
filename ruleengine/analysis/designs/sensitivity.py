"""By how many per cent a result moves for one per cent of each input."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from ruleengine.model.entries import Member, Requirement, Rule
from ruleengine.model.problems import InputError, Problem
from ruleengine.model.status import FAIL
from ruleengine.runtime.single.assessment import Assessment
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.routes import Router, governing

if TYPE_CHECKING:
    from ruleengine.model.records.results import SensitivityRecord


_STEP = 1e-4
_NEGLIGIBLE = 1e-9
_ITEM_WORK = 10  # each item of a list is judged again at every step of the search for a passing value
_MOST_WORK = 100_000  # inputs times the values that each trial works out; beyond it, the verdict would be kept waiting


def sensitivities(evaluation: Evaluation, id: str) -> list[SensitivityRecord]:
    """Ranked. The chain rule runs back along the graph; past a series or a solver it takes a central difference."""
    result = evaluation.value(id)
    if type(result) is not float or result == 0:
        raise InputError(
            Problem("usage", f"{id} has no sensitivities: it is no single number other than zero for this design")
        )
    order = evaluation.rests_on([id])
    slopes = {id: 1.0}
    without_slope = []
    for name in reversed(order):
        if name in slopes and name not in evaluation.design.values:
            partials = _partials(evaluation, name)
            if partials is None:
                without_slope.append(name)
            for used, partial in partials or ():
                slopes[used] = slopes.get(used, 0) + slopes[name] * partial
    by_difference = set(evaluation.rests_on(without_slope))
    found: list[SensitivityRecord] = []
    for name in _quantities(evaluation, order):
        if name in by_difference:
            low, high = (_tried(evaluation, name, 1 + step, lambda trial: trial.value(id)) for step in (-_STEP, _STEP))
            per_cent = None if low is None or high is None else (high - low) / (2 * _STEP * result)
        else:
            per_cent = slopes.get(name, 0) * evaluation.values[name] / result
        if per_cent is None or abs(per_cent) > _NEGLIGIBLE:
            found.append(
                {
                    "id": name,
                    "title": evaluation.entries[name].about.title,
                    "per_cent": per_cent,
                    "method": "difference" if name in by_difference else "derivative",
                }
            )
    return sorted(found, key=lambda one: -abs(one["per_cent"] or 0))


def _partials(evaluation: Evaluation, id: str) -> list[tuple[str, float]] | None:
    from ruleengine.analysis.designs.derivatives import partial_derivatives  # it brings in sympy

    entry, step = evaluation.entries[id], evaluation.steps.get(id)
    if step is None or not isinstance(entry, Rule):
        return None if isinstance(entry, Member) else []
    formula = None if step.case is None else entry.cases[step.case].formula
    operands = [evaluation.values[used] for used in formula.uses] if formula else []
    if formula is None or formula.on_series or any(type(operand) is not float for operand in operands):
        return None
    partials = partial_derivatives(formula, operands)
    if partials is None or not all(map(math.isfinite, partials)):
        return None
    return list(zip(formula.uses, partials, strict=True))


def _quantities(evaluation: Evaluation, ids: list[str]) -> list[str]:
    stated, fields = evaluation.design.values, evaluation.plan.fields
    return [id for id in ids if type(stated.get(id)) is float and stated[id] and fields[id].kind != "integer"]


def _tried(evaluation: Evaluation, id: str, factor: float, measure: Callable[[Evaluation], Any]) -> float | None:
    value, allowed = evaluation.design.values[id] * factor, evaluation.plan.fields[id].allowed
    try:
        found = measure(Evaluation(evaluation.plan, evaluation.design.changed({id: value}), evaluation.memory))
    except InputError:
        return None
    return found if type(found) is float and (not allowed or allowed.holds(value)) else None


class Helper(NamedTuple):
    effect: float  # on the governing utilisation, in per cent
    id: str
    direction: int


def what_helps(assessment: Assessment) -> list[Helper]:
    """For a fail: the inputs of which one per cent lowers the governing utilisation, each really tried; best first."""
    found, evaluation = assessment.governing, assessment.evaluation
    if found is None or found.status != FAIL or not found.utilisation or not isinstance(found.entry, Requirement):
        return []
    requirement = found.entry
    used = evaluation.rests_on(id for expression in found.evaluated for id in expression.uses)
    slow = set(evaluation.rests_on(id for id in used if getattr(evaluation.entries[id], "solver", None)))

    def utilisation(trial: Evaluation) -> float | None:
        worst = governing(Router(trial).findings_of(requirement))
        return worst.utilisation if worst else None

    inputs = _quantities(evaluation, [id for id in used if id not in slow])
    if len(inputs) * len(used) * (1 + _ITEM_WORK * len(evaluation.items(requirement.id))) > _MOST_WORK:
        return []
    helpers = []
    for id in inputs:
        for per_cent in (1, -1):
            tried = _tried(evaluation, id, 1 + per_cent / 100, utilisation)
            if tried is not None and tried < found.utilisation * (1 - _NEGLIGIBLE):
                helpers.append(Helper(100 * (tried / found.utilisation - 1), id, per_cent))
                break
    return sorted(helpers)
