"""What would make a failing design pass. It needs no arrays, so that a failing `check` stays quick."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ruleengine.analysis.designs.sensitivity import Helper, what_helps
from ruleengine.model.design import Design
from ruleengine.model.entries import Requirement
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError
from ruleengine.model.status import FAIL, PASS
from ruleengine.runtime.records.naming import doubt_title
from ruleengine.runtime.records.stated import doubt_record
from ruleengine.runtime.single.assessment import Verdict, decide
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.routes import Router
from ruleengine.runtime.single.solver_calls import SolverMemory

if TYPE_CHECKING:
    from ruleengine.model.records.solutions import CureRecord, Obstacle

FARTHEST = 3  # times the present value, or that part of it
_SHOWN, _TRIED = 3, 6
_DIGITS = 3
_FIRST_STEP = 1.04


def what_would_pass(verdict: Verdict) -> list[CureRecord]:
    """For the inputs that help most, each changed alone; those that give a pass come first."""
    cures: list[CureRecord] = []
    for helper in what_helps(verdict.worst)[:_TRIED]:
        cures.append(_cure(verdict, helper))
        if sum(map(_gives_a_pass, cures)) == _SHOWN:
            break
    return sorted(cures, key=lambda cure: not _gives_a_pass(cure))[:_SHOWN]


def _gives_a_pass(cure: CureRecord) -> bool:
    return cure["value"] is not None and cure["obstacle"] is None


def _cure(verdict: Verdict, helper: Helper) -> CureRecord:
    evaluation, id = verdict.worst.evaluation, helper.id
    plan, present = evaluation.plan, evaluation.design.values[id]
    value = _nearest(verdict, helper, present)
    changed = verdict.design.changed({id: value})
    return {
        "id": id,
        "title": plan.entries[id].about.title,
        "unit": plan.fields[id].unit,
        "present": present,
        "effect": helper.effect,
        "value": value,
        "obstacle": None if value is None else obstacle_to(plan, changed, evaluation.memory),
    }


def _nearest(verdict: Verdict, helper: Helper, present: float) -> float | None:
    """To the digits of a drawing: it steps outwards until nothing that failed still does, and then bisects."""
    allowed = verdict.worst.evaluation.plan.fields[helper.id].allowed

    def fails(value: float) -> bool:
        return (not allowed or allowed.holds(value)) and _still_fails(verdict, helper.id, value)

    near, factor = present, _FIRST_STEP
    while fails(far := _rounded(present * factor**helper.direction)):
        if factor == FARTHEST:
            return None
        near, factor = far, min(factor**2, FARTHEST)
    while min(near, far) < (middle := _rounded((near + far) / 2)) < max(near, far):
        near, far = (middle, far) if fails(middle) else (near, middle)
    return far if not allowed or allowed.holds(far) else None


def _rounded(value: float) -> float:
    return float(f"{value:.{_DIGITS}g}")


def _still_fails(verdict: Verdict, id: str, value: float) -> bool:
    for assessment in verdict.all:
        failed = {found.key: found.entry for found in assessment.findings if found.status == FAIL}
        requirements = {entry.id: entry for entry in failed.values() if isinstance(entry, Requirement)}
        own = assessment.evaluation
        router = Router(Evaluation(own.plan, own.design.changed({id: value}), own.memory))
        try:
            again = (found for requirement in requirements.values() for found in router.findings_of(requirement))
            if any(found.status == FAIL and found.key in failed for found in again):
                return True
        except InputError:  # the check of the whole design will say why
            return False
    return False


def obstacle_to(plan: Plan, design: Design, memory: SolverMemory) -> Obstacle | None:
    """What keeps the design from passing."""
    try:
        worst = decide(plan, design, memory).worst
    except InputError as error:
        return {"id": error.problems[0].code, "status": "impossible", "clause": "", "text": error.problems[0].message}
    found, status = worst.governing, worst.status
    if status == PASS or found is None:
        return None
    if found.status == PASS:
        doubt = next(doubt for doubt in worst.doubts if doubt.accepted is None)
        text = f"an open doubt: {doubt_title(doubt_record(doubt))}"
        return {"id": doubt.id, "status": status, "clause": doubt.clause or "", "text": text}
    if found.gap and found.gap.referrals:
        referral = found.gap.referrals[0]
        text = f"{plan.entries[referral.rule].about.title}: {referral.reason.partition(', with ')[0]}"
        return {"id": referral.rule, "status": status, "clause": referral.clause, "text": text}
    text = f"{found.entry.about.title} ({found.item.label})" if found.item else found.entry.about.title
    if found.gap:
        text = f"it lacks {', '.join(f'{plan.entries[id].about.title} ({id})' for id in found.gap.missing)}"
    return {"id": found.entry.id, "status": status, "clause": found.entry.about.clause, "text": text}
