"""One design under two editions: both records, what moved, and why."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ruleengine.analysis.designs.causes import Amended, Cause, deciding_doubts, has_moved
from ruleengine.analysis.designs.sentence import comparison_sentence
from ruleengine.analysis.editions.aspects import substance
from ruleengine.analysis.editions.reasons import Reasons
from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.entries import Expression, Route
from ruleengine.model.plan import Plan
from ruleengine.model.problems import Problem
from ruleengine.runtime.records.naming import doubt_title
from ruleengine.runtime.records.results import RECORD_FORMAT, utilisation_shown, verdict_record
from ruleengine.runtime.records.stated import doubt_record
from ruleengine.runtime.single.assessment import Verdict, decide

if TYPE_CHECKING:
    from ruleengine.model.records.comparisons import AspectRecord, CauseRecord, ComparisonRecord, Standing
    from ruleengine.model.records.results import ResultRecord
    from ruleengine.model.records.values import ValueRecord


def within(plan: Plan, design: Design) -> Design:
    """The design without the fields that only the other edition knows."""
    foreign = {id for own in (design, *design.variants) for id in own.values if id not in plan.fields}
    warnings = [
        Problem(
            "unknown-field",
            f"{plan.edition.id} has no field {id}, and leaves it out",
            design.places.get(id),
            is_warning=True,
        )
        for id in sorted(foreign)
    ]
    return design._replace(
        values={id: value for id, value in design.values.items() if id not in foreign},
        variants=tuple(within(plan, variant) for variant in design.variants),
        warnings=(*design.warnings, *warnings),
    )


def both_verdicts(old: Plan, new: Plan, old_design: Design, new_design: Design) -> tuple[Verdict, Verdict]:
    before = decide(old, within(old, old_design))
    return before, decide(new, within(new, new_design), before.worst.evaluation.memory)


def comparison_record(before: Verdict, after: Verdict) -> ComparisonRecord:
    old, new = before.worst.evaluation.plan, after.worst.evaluation.plan
    records = verdict_record(before), verdict_record(after)
    causes, reasons = Amended(old, new).causes(before, after), Reasons(old, new)
    return {
        "format": RECORD_FORMAT,
        "summary": comparison_sentence((before, records[0]), (after, records[1])),
        "same_verdict": before.worst.status == after.worst.status,
        "causes": [
            *(_cause(cause, before, after, reasons) for cause in causes),
            *(_doubt_as_cause(doubt, before, after, reasons) for doubt in deciding_doubts(before, after)),
        ],
        "moved": _moved(*records),
        "old": records[0],
        "new": records[1],
    }


def _cause(cause: Cause, before: Verdict, after: Verdict, reasons: Reasons) -> CauseRecord:
    old, new = before.worst.evaluation.plan, after.worst.evaluation.plan
    entry = new.entries[cause.id]
    start, alone = _standing(before), _standing(cause.alone) if cause.alone else None
    first, last = start["utilisation"], alone["utilisation"] if alone else None
    return {
        "rule": cause.id,
        "entry": type(entry).__name__.lower(),
        "title": entry.about.title,
        "clause": entry.about.clause,
        "reason": reasons.of(cause.id),
        "differences": _differences(_in_words(old, cause.id), _in_words(new, cause.id)),
        "before": start,
        "alone": alone,
        "effect": None if first is None or last is None else last - first,
    }


def _doubt_as_cause(doubt: Doubt, before: Verdict, after: Verdict, reasons: Reasons) -> CauseRecord:
    was, now = ({"doubt": doubt.message if doubt in verdict.doubts else "not raised"} for verdict in (before, after))
    return {
        "rule": doubt.id,
        "entry": "doubt",
        "title": doubt_title(doubt_record(doubt)),
        "clause": doubt.clause or "",
        "reason": reasons.of(doubt.id),
        "differences": _differences(was, now),
        "before": _standing(before),
        "alone": None,
        "effect": None,
    }


def _differences(was: dict[str, str], now: dict[str, str]) -> list[AspectRecord]:
    return [
        {"aspect": name, "old": was.get(name), "new": now.get(name)}
        for name in {**was, **now}
        if was.get(name) != now.get(name)
    ]


def _in_words(plan: Plan, id: str) -> dict[str, str]:
    if (entry := plan.entries.get(id)) is None:
        return {}
    words = {name: found.text if isinstance(found, Expression) else found for name, found in substance(entry).items()}
    if isinstance(entry, Route):
        for name, ids in (("route requires", entry.requires), ("route alternatives", entry.alternatives)):
            if ids:
                words[name] = "; ".join(plan.entries[member].about.title for member in ids)
    return words


def _standing(verdict: Verdict) -> Standing:
    found = verdict.worst.governing
    utilisation = found.utilisation if found else None
    return {
        "verdict": verdict.worst.status,
        "governing": found.entry.id if found else None,
        "utilisation": utilisation,
        "shown": utilisation_shown(utilisation),
    }


def _moved(old: ResultRecord, new: ResultRecord) -> list[str]:
    def state(value: ValueRecord) -> list[object]:
        series = value.get("series")
        return [value["value"], value["status"], *((series.get("min"), series.get("max")) if series else ())]

    return [
        id
        for id, value in new["values"].items()
        if id in old["values"]
        and old["values"][id].get("item") == value.get("item")
        and has_moved(state(old["values"][id]), state(value))
    ]
