"""Recomputes a saved record from its own inputs, and says whether the rules, an input or a result differs."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from ruleengine.analysis.designs.compare import comparison_record
from ruleengine.analysis.designs.sensitivity import sensitivities
from ruleengine.analysis.records.filed import results_in
from ruleengine.analysis.records.restoring import design_in
from ruleengine.model.design import Design
from ruleengine.model.fields import Rows
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place
from ruleengine.model.records import Json
from ruleengine.model.version import VERSION
from ruleengine.reading.designs.fields import read_value
from ruleengine.reading.files.nodes import Node
from ruleengine.runtime.records.results import edition_record, explanation_record, inputs_digest, verdict_record
from ruleengine.runtime.single.assessment import assess, decide, require_known

_TOLERANCE = 1e-9  # machines differ in the last digits of pow and of linear algebra
_SLOPE_SCALE = 1e3  # a central difference magnifies that
# Another version of the engine may word a record otherwise, so then only these fields are held against each other.
_SUBSTANCE = (
    *("verdict", "same_verdict", "status", "own_status", "state", "governing", "governs", "accepted_by", "missing"),
    *("value", "unit", "utilisation", "own_utilisation", "actual", "sign", "required", "effect", "per_cent"),
    *("id", "item", "accepted", "rule", "formula", "condition", "clause"),
)
_LISTS_OF_SUBSTANCE = (
    *("values", "requirements", "routes", "notes", "referrals"),
    *("doubts", "variants", "causes", "sensitivity"),
)
_CHECKED_APART = ("engine", "edition", "design", "inputs", "warnings", "old", "new")


class Difference(NamedTuple):
    kind: str  # rules, input or result
    where: str
    recorded: Any
    now: Any


def differences(content: Json, plans: list[Plan]) -> list[Difference]:
    """With a plan for each result in it. Causes come before what follows from them."""
    records = results_in(content)
    found = [one for record, plan in zip(records, plans, strict=True) for one in _of_result(record, plan)]
    if len(records) == 2 and not found:
        before, after = (decide(plan, design_in(record, plan)) for record, plan in zip(records, plans, strict=True))
        changed = _changed(content, comparison_record(before, after), records[0]["engine"])
        found = [Difference("result", ".".join(path), recorded, now) for path, recorded, now in changed]
    return sorted(found, key=lambda difference: ("rules", "input", "result").index(difference.kind))


def _of_result(record: Json, plan: Plan) -> Iterator[Difference]:
    rules_differ = plan.edition.sha256 != record["edition"]["sha256"]
    for key, now in edition_record(plan).items():
        recorded = ({"revision": 1} | record["edition"])[key]
        may_since_be_sealed = key == "status" and recorded != "published"
        if recorded != now and not may_since_be_sealed and (key == "sha256" or not rules_differ):
            yield Difference("rules", f"edition.{key}", recorded, now)
    if (digest := inputs_digest(record)) != record["design"]["sha256"]:
        yield Difference("input", "design.sha256", record["design"]["sha256"], digest)
    try:
        design = design_in(record, plan)
        if digest != record["design"]["sha256"]:
            yield from _mistyped(design, plan)
        again = _recomputed(record, design, plan)
    except InputError as error:
        for fault in error.problems:
            yield Difference("rules" if rules_differ else "input", "inputs", None, fault.message)
        return
    for path, recorded, now in _changed(record, again, record["engine"]):
        yield Difference(_kind(path, record, rules_differ), ".".join(path), recorded, now)
    # The warnings on how a file was typed cannot be had again, but those of the rules' own checks can.
    checks = set(plan.check_gates)
    recorded, now = (
        sorted(checks.intersection(str(warning["code"]) for warning in one.get("warnings", ())))
        for one in (record, again)
    )
    if recorded != now:
        yield Difference("result", "warnings", recorded, now)


def _recomputed(record: Json, design: Design, plan: Plan) -> Mapping[str, Any]:
    if not record.get("asked"):
        return verdict_record(decide(plan, design))
    assessment = assess(plan, design, record["asked"], item=record.get("asked_item"))
    again = explanation_record(assessment, record.get("asked_item"))
    if "sensitivity" in record:
        require_known(plan, record["asked"], values_only=True)
        again["sensitivity"] = {id: sensitivities(assessment.evaluation, id) for id in record["asked"]}
    return again


def _changed(record: Json, again: Mapping[str, Any], engine: str) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    record = {"doubts": []} | record if "doubts" in again else record  # the first release knew none
    for key in {**record, **again}:
        if key not in _CHECKED_APART:
            unequal = _unequal(record.get(key), again.get(key), (key,))
            yield from (found for found in unequal if engine == VERSION or _is_substance(found[0]))


def _is_substance(path: tuple[str, ...]) -> bool:
    return path[-1] in _SUBSTANCE or (len(path) <= 2 and path[0] in _LISTS_OF_SUBSTANCE)


def _kind(path: tuple[str, ...], record: Json, rules_differ: bool) -> str:
    if rules_differ and path[-1] in ("formula", "condition", "clause", "title", "reading", "text", "amended"):
        return "rules"
    value = record["values"].get(path[1], {}) if path[0] == "values" and len(path) > 1 else {}
    return "input" if value.get("origin") in ("design", "given") and path[-1] in ("value", "typed") else "result"


def _unequal(recorded: Any, now: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    recorded, now = _by_id(recorded, now), _by_id(now, recorded)
    if isinstance(recorded, dict) and isinstance(now, dict):
        for key in {**recorded, **now}:
            yield from _unequal(recorded.get(key), now.get(key), (*path, key))
    elif not _agree(recorded, now, _SLOPE_SCALE if path[-1] == "per_cent" else 0):
        yield path, recorded, now


def _by_id(items: Any, other: Any) -> Any:
    is_of_records = isinstance(items, list) and all(isinstance(item, dict) for item in items)
    if not is_of_records or not isinstance(other, list | dict):
        return items
    keyed: Json = {}
    for number, item in enumerate(items, start=1):
        key = f"{item.get('id', number)} of {item['item']}" if item.get("item") else str(item.get("id", number))
        keyed[f"{key}, {number}" if key in keyed else key] = item
    return keyed


def _agree(recorded: Any, now: Any, scale: float = 0) -> bool:
    if isinstance(recorded, list) and isinstance(now, list):
        scale = max((abs(item) for item in now if isinstance(item, float)), default=0)  # a series passes through zero
        return len(recorded) == len(now) and all(_agree(a, b, scale) for a, b in zip(recorded, now, strict=True))
    if isinstance(now, float) and type(recorded) in (int, float) and abs(recorded) < 1e308:
        return math.isclose(recorded, now, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE * scale)
    return type(recorded) is type(now) and bool(recorded == now)


def _mistyped(design: Design, plan: Plan) -> Iterator[Difference]:
    """Names the input, where its value no longer follows from what was typed."""
    for id, typed in design.typed.items():
        value, node = design.values[id], Node(typed, Place(""))
        with suppress(InputError):  # it needed the rest of its table to be read
            if not isinstance(value, Rows) and not _agree(read_value(node, plan.fields[id], None), value):
                yield Difference("input", f"inputs.{id}", typed, value)
