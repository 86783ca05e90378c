"""The record of an assessment: plain JSON data, from which every report is made."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ruleengine.model.design import Design
from ruleengine.model.plan import Plan
from ruleengine.model.status import joined
from ruleengine.model.version import VERSION
from ruleengine.runtime.records.attachments import Attachments
from ruleengine.runtime.records.judged import JudgedRecords, needs_record
from ruleengine.runtime.records.judged import utilisation_shown as utilisation_shown
from ruleengine.runtime.records.stated import design_record, doubt_records, input_records, warning_record
from ruleengine.runtime.records.values import ValueRecords
from ruleengine.runtime.single.assessment import Assessment, Verdict

if TYPE_CHECKING:
    from ruleengine.model.records.results import EditionRecord, ResultRecord, VariantRecord

RECORD_FORMAT = 1


def verdict_record(verdict: Verdict) -> ResultRecord:
    return with_checksum(bare_record(verdict))


def explanation_record(assessment: Assessment, item: str | None = None) -> ResultRecord:
    """`item` is the row that was asked for."""
    return with_checksum(_record(assessment, assessment.evaluation.design, item))


def bare_record(verdict: Verdict, item: str | None = None) -> ResultRecord:
    """That of the variant which governs, with what any of them lacks, is warned of or doubted for."""
    if verdict.worst.asked or not verdict.design.variants:
        return _record(verdict.worst, verdict.design, item)
    warnings = dict.fromkeys(warning for assessment in verdict.all for warning in assessment.warnings)
    gap = joined(assessment.gap for assessment in verdict.all)
    whole = verdict.worst._replace(gap=gap, warnings=tuple(warnings), doubts=tuple(verdict.doubts))
    record = _record(whole, verdict.design, item)
    record["variants"] = [_variant(assessment, verdict) for assessment in verdict.all]
    return record


def with_checksum(record: ResultRecord) -> ResultRecord:
    record["design"]["sha256"] = inputs_digest(record)
    return record


def edition_record(plan: Plan) -> EditionRecord:
    edition = plan.edition
    return {
        "id": edition.id,
        "revision": edition.revision,
        "title": edition.title,
        "status": edition.status,
        "sha256": edition.sha256,
    }


def inputs_digest(record: Mapping[str, Any]) -> str:
    """Lets `verify` tell an altered input from an altered result. It is a checksum, not a signature."""
    import hashlib  # slow to import, and a result in the terminal shows no checksum
    import json

    design = record["design"]
    stated = [design["name"], record["inputs"], design.get("variants")]
    stated += [{key: design[key]} for key in ("project", "dates", "accepted", "doubts") if key in design]
    return hashlib.sha256(json.dumps(stated, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _variant(assessment: Assessment, verdict: Verdict) -> VariantRecord:
    found = assessment.governing
    return {
        "name": assessment.evaluation.design.name,
        "verdict": assessment.status,
        "governs": assessment is verdict.worst,
        "governing": found.entry.id if found else None,
        "title": found.entry.about.title if found else None,
        "utilisation": found.utilisation if found else None,
        "shown": utilisation_shown(found.utilisation if found else None),
    }


def _record(assessment: Assessment, design: Design, item: str | None) -> ResultRecord:
    evaluation, plan, found = assessment.evaluation, assessment.evaluation.plan, assessment.governing
    derived = ValueRecords(
        evaluation, [id for id in assessment.asked if id in evaluation.values], assessment.evaluated()
    )
    values, needs = derived.as_json(), needs_record(plan, assessment.gap)
    judged, attached = JudgedRecords(assessment, derived.display), Attachments(assessment, values)
    record: ResultRecord = {
        "format": RECORD_FORMAT,
        "engine": VERSION,
        "edition": edition_record(plan),
        "design": design_record(plan, design),
        "verdict": assessment.status,
        "governing": found.entry.id if found else None,
        "missing": needs["missing"],
        "may_need": needs["may_need"],
        "needs": needs["needs"],
        "referrals": needs["referrals"],
        "doubts": doubt_records(assessment.doubts),
        "requirements": [judged.requirement(finding) for finding in assessment.findings],
        "routes": [route for outcome in assessment.outcomes for route in judged.routes(outcome, 0, set())],
        "notes": list(attached.notes()),
        "readings": attached.readings(),
        "warnings": list(map(warning_record, (*plan.warnings, *design.warnings, *assessment.warnings))),
        "inputs": input_records(plan, design),
        "values": values,
    }
    if assessment.asked:
        record["asked"], record["status"] = list(assessment.asked), record.pop("verdict")
    if found and found.item:
        record["governing_item"] = found.item.label
    if evaluation.rows:
        record["derived_items"] = {name: item.label for name, item in evaluation.rows.items()}
    if item:
        record["asked_item"] = item
    return record
