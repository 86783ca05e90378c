"""The design of a record, from the inputs that it holds."""

from typing import Any

from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.fields import Rows
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.records import Json
from ruleengine.reading.designs.fields import read_value
from ruleengine.reading.designs.headings import GROUPS
from ruleengine.reading.files.nodes import Node, node_from


def design_in(record: Json, plan: Plan) -> Design:
    stated = record["design"]
    headings = {key: stated.get(key, {}) for key in GROUPS}
    base = _stated(stated["name"], record["inputs"], plan)._replace(doubts=_doubts(stated), **headings)
    variants = [_stated(variant["name"], variant["inputs"], plan) for variant in stated.get("variants", ())]
    whole = [
        base._replace(name=own.name, values=base.values | own.values, typed=base.typed | own.typed) for own in variants
    ]
    return base._replace(variants=tuple(whole))


def _stated(name: str, inputs: Json, plan: Plan) -> Design:
    """The values go through the reading layer again, so an edited record can state nothing that a design could not."""
    if unknown := [id for id in inputs if id not in plan.fields]:
        raise InputError(*(Problem("unknown-field", f"{plan.edition.id} has no field {id}") for id in unknown))
    values = {}
    for id, stated in inputs.items():
        values[id] = value = read_value(_as_typed(stated), plan.fields[id], None)
        if isinstance(value, Rows):  # the record has the table, but not the file that these are about
            values[id] = value._replace(doubts=_doubts(stated), remarks=tuple(stated.get("remarks", ())))
    typed = {id: stated["typed"] for id, stated in inputs.items() if stated["typed"] is not None}
    return Design(name, values, typed, {})


def _doubts(stated: Json) -> tuple[Doubt, ...]:
    return tuple(
        Doubt(doubt["id"], doubt["message"], doubt.get("hint"), None, doubt.get("title"), doubt.get("clause"))
        for doubt in stated.get("doubts", ())
    )


def _as_typed(stated: Json) -> Node:
    def text(value: Any, unit: str | None) -> Any:
        if isinstance(value, list):
            return [text(item, unit) for item in value]
        return f"{value!r} {unit}" if type(value) in (int, float) and unit not in (None, "1") else value

    value = stated["value"]
    if not isinstance(value, dict):
        return node_from(text(value, stated.get("unit")), Place("the record"))
    units = stated.get("units", {})
    rows = zip(*(text(cells, units.get(name)) for name, cells in value.items()), strict=False)
    return node_from([dict(zip(value, row, strict=True)) for row in rows], Place("the record"))
