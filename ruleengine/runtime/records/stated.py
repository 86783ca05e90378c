"""What a design states, and the doubts and warnings on it, as a record holds them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.fields import Rows
from ruleengine.model.plan import Plan
from ruleengine.model.problems import Problem

if TYPE_CHECKING:
    from ruleengine.model.records.results import DesignRecord, WarningRecord
    from ruleengine.model.records.values import DoubtRecord, StatedRecord


def doubt_record(doubt: Doubt) -> DoubtRecord:
    """Without its place, like a warning."""
    return {
        "id": doubt.id,
        "title": doubt.title,
        "clause": doubt.clause,
        "message": doubt.message,
        "hint": doubt.hint,
        "accepted": doubt.accepted,
    }


def warning_record(warning: Problem) -> WarningRecord:
    """Without its place: a record must not depend on where its files lay."""
    return {"code": warning.code, "message": warning.message, "hint": warning.hint}


def doubt_records(doubts: Iterable[Doubt]) -> list[DoubtRecord]:
    return list(map(doubt_record, doubts))


def design_record(plan: Plan, design: Design) -> DesignRecord:
    """With only the headings that it has. Its checksum is filled in once the inputs stand beside it."""
    record: DesignRecord = {"name": design.name, "sha256": ""}
    if design.project:
        record["project"] = dict(design.project)
    if design.dates:
        record["dates"] = dict(design.dates)
    if design.accepted:
        record["accepted"] = dict(design.accepted)
    if design.doubts:
        record["doubts"] = doubt_records(design.doubts)
    if design.variants:
        record["variants"] = [{"name": own.name, "inputs": input_records(plan, own, design)} for own in design.variants]
    return record


def input_records(plan: Plan, design: Design, base: Design | None = None) -> dict[str, StatedRecord]:
    """All that the design states, in the units of the rules, with what was typed."""
    inputs: dict[str, StatedRecord] = {}
    for id, value in design.values.items():
        if base is not None and base.values.get(id) is value:
            continue
        field = plan.fields[id]
        stated = inputs[id] = {"value": value, "unit": field.unit, "typed": design.typed.get(id)}
        if type(value) is tuple:
            stated["value"] = list(value)
        elif type(value) is Rows:
            columns = {name: value.columns[name] for name, *_ in field.columns if name in value.columns}
            stated["value"] = {
                name: cells.tolist() if hasattr(cells, "tolist") else cells for name, cells in columns.items()
            }
            stated["units"] = {own.name: own.unit for own in field.columns if own.unit not in (None, "1")}
            if value.doubts:
                stated["doubts"] = doubt_records(value.doubts)
            if value.remarks:
                stated["title"], stated["remarks"] = plan.entries[id].about.title, list(value.remarks)
    return inputs
