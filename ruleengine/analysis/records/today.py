"""What a filed result comes to under the newest revision, and which corrections lie behind a change."""

from fnmatch import fnmatchcase
from functools import partial
from typing import NamedTuple

from ruleengine.analysis.designs.causes import Amended, deciding_doubts, has_moved
from ruleengine.analysis.editions.aspects import differs_in_substance
from ruleengine.analysis.editions.reasons import Reasons
from ruleengine.analysis.records.restoring import design_in
from ruleengine.model.entries import Rule
from ruleengine.model.plan import Correction, Plan
from ruleengine.model.problems import InputError
from ruleengine.model.records import Json
from ruleengine.model.status import FAIL, REFERRED
from ruleengine.runtime.records.results import explanation_record, utilisation_shown
from ruleengine.runtime.single.assessment import Assessment, Verdict, assess, decide
from ruleengine.runtime.single.routes import Finding


class Today(NamedTuple):
    """A result under the newest revision of its edition and of all that this rests on."""

    edition: str
    verdict: str  # or bad-input; or unknown, if the edition does not fit its corrected base
    differs: bool
    why: list[str]
    corrections: list[str]


def today_of(record: Json, name: str, old: Plan, new: Plan) -> Today:
    try:
        design = design_in(record, new)
        if record.get("asked"):
            assessment = assess(new, design, record["asked"], item=record.get("asked_item"))
            verdict = Verdict(assessment, design, (assessment,))
        else:
            verdict = decide(new, design)
    except InputError as error:
        behind = _corrections(old, new, {problem.code for problem in error.problems})
        return Today(name, "bad-input", True, [problem.message for problem in error.problems], behind)
    worst = verdict.worst
    moved = _moved(record, worst)
    if worst.status == record.get("verdict", record.get("status")) and moved.isdisjoint(worst.asked):
        return Today(name, worst.status, False, [], [])
    doubts = [doubt for doubt in verdict.doubts if doubt.accepted is None]
    recorded = {(found["id"], found.get("item")): found["status"] for found in record["requirements"]}
    judged = [
        found
        for found in worst.findings
        if found.status != recorded.get((found.entry.id, found.item and found.item.label), "not-applicable")
    ]
    why = [
        f"{found.entry.about.title}: {found.status}, at a utilisation of {utilisation_shown(found.utilisation)}"
        for found in judged
        if found.utilisation
    ]
    why += [f"{found.entry.about.title}: {FAIL}" for found in judged if found.status == FAIL and not found.utilisation]
    why += [doubt.message for doubt in doubts]
    why += [f"{new.entries[referral.rule].about.title}: {referral.reason}" for referral in worst.gap.referrals]
    why += [f"It now needs: {new.entries[id].about.title}" for id in worst.gap.missing]
    why += [f"{new.entries[id].about.title} has another value" for id in worst.asked if id in moved]
    ids = {*worst.gap.missing, *(found.rule for found in worst.gap.referrals)}
    ids |= {found.entry.id for found in judged if found.entry.id not in old.entries}
    ids |= {doubt.id for doubt in doubts if worst.status == REFERRED}
    if record.get("asked"):
        ids |= moved.intersection(worst.rests_on())
    else:
        ids |= _causes(record, old, verdict, judged)
    return Today(name, worst.status, True, why, _corrections(old, new, ids))


def _causes(record: Json, old: Plan, after: Verdict, judged: list[Finding]) -> set[str]:
    """Each corrected entry is tried on its own. A rule is left out if no requirement in `judged` rests on it."""
    try:
        before = decide(old, design_in(record, old))
    except InputError:
        return set()  # the record does not hold, and is told so
    new = after.worst.evaluation.plan
    causes = {cause.id for cause in Amended(old, new).causes(before, after)}
    if judged and not any(found.item for found in judged):  # an item's values are not the design's
        uses = (id for found in judged for expression in found.evaluated for id in expression.uses)
        beneath = after.worst.evaluation.rests_on(uses)
        causes = {id for id in causes if id in beneath or not isinstance(new.entries[id], Rule)} or causes
    return causes | {doubt.id for doubt in deciding_doubts(before, after)}


def _moved(record: Json, assessment: Assessment) -> set[str]:
    """The values that are not as recorded. One that is referred for another's sake tells nothing."""
    if not record.get("asked"):
        return set()
    now = explanation_record(assessment, record.get("asked_item"))["values"]
    return {
        id
        for id, value in record["values"].items()
        if id in now and now[id]["value"] is not None and has_moved(value["value"], now[id]["value"])
    }


def _corrections(old: Plan, new: Plan, ids: set[str]) -> list[str]:
    """For each of those entries that was itself corrected, the correction of each revision that names it best."""
    corrections = Reasons(old, new).corrections
    behind = []
    for id in {".".join(id.split(".")[:2]) for id in ids}:
        sides = [plan.entries[id] for plan in (old, new) if id in plan.entries]
        if len(sides) == 1 or (sides and differs_in_substance(*sides)):
            naming = sorted((one for one in corrections if id in one.entries), key=partial(_exactness, id))
            best = {(one.edition, one.revision): one for one in naming}
            behind += list(best.values()) or [one for one in corrections if not one.entries]
    return [one.reason for one in corrections if one in behind]


def _exactness(id: str, correction: Correction) -> tuple[int, int]:
    """By how much of the id a pattern spells out, and then by how few others the correction names."""
    spelt = (len(pattern.replace("*", "")) for pattern in correction.patterns if fnmatchcase(id, pattern))
    return max(spelt, default=0), -len(correction.entries)
