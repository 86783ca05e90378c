"""Designs from which to search, and a design that was found: written as a file, read back, and checked."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import yaml

from ruleengine.analysis.proofs.scope import Scope
from ruleengine.analysis.proofs.verdicts import LAXER
from ruleengine.model.design import Design
from ruleengine.model.digits import with_unit
from ruleengine.model.fields import Field, Interval, Rows
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError
from ruleengine.model.status import FAIL, INCOMPLETE, NOT_APPLICABLE, PASS, REFERRED, WORST_FIRST
from ruleengine.reading.designs.design import design_from
from ruleengine.reading.files.nodes import parse_document
from ruleengine.reading.values.plausibility import is_usual
from ruleengine.runtime.single.assessment import Assessment, assess
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.routes import Finding, routes_within

Values = Mapping[str, Any]

INCOMPLETE_DESIGN, PASSES = 1, 4

_HEADING = "# Found by `ruleengine prove`. Not a real design.\n"
_REASON = "Not a real design; it was made to show what the amendment does"


class Witness(NamedTuple):
    way: str
    text: str  # the design file
    old: Assessment
    new: Assessment

    @property
    def flips_verdict(self) -> bool:
        before, after = self.old.status == PASS, self.new.status == PASS
        return before != after and after == (self.way == LAXER)

    @property
    def merit(self) -> tuple[bool, bool]:
        return self.flips_verdict, not (self.old.doubts or self.new.doubts)

    def findings(self, id: str) -> list[Finding | None]:
        return [_findings(assessment).get(id) for assessment in (self.old, self.new)]

    def shows(self, id: str) -> bool:
        """The requirement is met under the one edition and not under the other, and each that has it judged it."""
        old, new = self.findings(id)
        sides = ((old, self.old), (new, self.new))
        is_judged = all(found or id not in assessment.evaluation.entries for found, assessment in sides)
        return is_judged and parts(old, new, self.way)


def parts(old: Finding | None, new: Finding | None, way: str) -> bool:
    """A requirement is met under one edition only, and that is the new one if `way` is laxer."""
    was_met, is_met = (found is None or found.own_status in (PASS, NOT_APPLICABLE) for found in (old, new))
    return was_met != is_met and is_met == (way == LAXER)


def _findings(assessment: Assessment) -> dict[str, Finding]:
    """Of a requirement for each row of a list, the worst row's."""
    findings = (found for outcome in routes_within(assessment.outcomes) for found in outcome.findings)
    return {found.entry.id: found for found in sorted(findings, key=lambda found: -WORST_FIRST.index(found.own_status))}


def confirmed(old: Plan, new: Plan, scope: Scope, values: Values, way: str) -> Witness | None:
    """What `check` makes of the file under each edition. None if it is bad input, or outside the scope."""
    witness = _checked(old, new, values, way, ())
    if witness is None or not _is_within(scope, witness.old.evaluation, new):
        return None
    if not scope.stated.isdisjoint((*witness.old.gap.missing, *witness.new.gap.missing)):
        return None
    doubts = [{doubt.id for doubt in assessment.doubts} for assessment in (witness.old, witness.new)]
    if witness.flips_verdict or not any(doubts):
        return witness
    accepting = _checked(old, new, values, way, sorted(doubts[0] | doubts[1]))
    return accepting if accepting and accepting.flips_verdict else witness


def _checked(old: Plan, new: Plan, values: Values, way: str, accepted: Sequence[str]) -> Witness | None:
    passed, other = (new, old) if way == LAXER else (old, new)
    content: dict[str, Any] = {"format": 1, "name": f"Meets {passed.edition.id} but not {other.edition.id}"}
    for id, field in old.fields.items():
        if id in values:
            section, _, name = id.partition(".")
            content.setdefault(section, {})[name] = _typed(values[id], field)
    if accepted:
        content["accepted"] = dict.fromkeys(accepted, _REASON)
    text = _HEADING + yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
    try:
        document = parse_document(text, "design")
        before, after = (assess(plan, design_from(document, plan.fields, None)) for plan in (old, new))
    except InputError:
        return None
    return Witness(way, text, before, after)


def _typed(value: Any, field: Field) -> Any:
    if isinstance(value, Rows):
        columns = {column.name: column for column in field.columns}
        return [
            {name: _typed(cell, columns[name]) for name, cell in row.items() if cell is not None}
            for row in value.records()
        ]
    if isinstance(value, tuple):
        return [_typed(item, field) for item in value]
    if isinstance(value, bool | str):
        return value
    number = int(value) if float(value).is_integer() and abs(value) < 1e15 else float(value)
    return number if field.unit in (None, "1") else with_unit(str(number), field.unit)


def _is_within(scope: Scope, evaluation: Evaluation, new: Plan) -> bool:
    for id, value in evaluation.design.values.items():
        fields = evaluation.plan.fields[id], new.fields[id]
        is_unusual = isinstance(value, float) and all(
            scope.heeds_plausible(field) and not is_usual(value, field) for field in fields
        )
        if id in scope.without or (is_unusual and id not in scope.where):
            return False
    return all(scope.admits(id, evaluation.value(id)) for id in scope.where)


def starting_designs(old: Plan, new: Plan, scope: Scope, designs: Sequence[Values]) -> list[Values]:
    """The user's, and then the book's examples that state only what a design may, the shortest first."""
    fields = {id: field for id, field in old.fields.items() if id in new.fields and id not in scope.without}
    examples = [
        example.given
        for example in old.examples.unpack().values()
        if all(id in fields and _is_small(value) for id, value in example.given.items())
    ]
    starts = []
    for values in (*designs, *sorted(examples, key=len), _made_up(fields)):
        stated = {id: value for id, value in values.items() if id in fields and value is not None}
        starts.append(stated | dict(_narrowed(stated, fields, scope)))
    return list({repr(start): start for start in starts}.values())


def promise(plan: Plan, values: Values) -> int:
    """How good a start the design is, from 0 for bad input to PASSES."""
    try:
        status = assess(plan, Design("", dict(values), {}, {})).status
    except InputError:
        return 0
    return {INCOMPLETE: INCOMPLETE_DESIGN, REFERRED: 2, FAIL: 3}.get(status, PASSES)


def _is_small(value: Any) -> bool:
    """A table would bring in a solver, which is too slow to search with."""
    return not isinstance(value, Rows) or (len(value.places) <= 12 and len(value.columns) <= 3)


def _narrowed(values: Values, fields: Mapping[str, Field], scope: Scope) -> Iterator[tuple[str, Any]]:
    for id, narrowed in scope.where.items():
        if id in fields and not scope.admits(id, values.get(id)):
            yield id, _inside(narrowed) if isinstance(narrowed, Interval) else min(narrowed)


def _made_up(fields: Mapping[str, Field]) -> Values:
    """For a book without a whole example."""
    values: dict[str, Any] = {}
    for id, field in fields.items():
        if field.default is None and not field.optional and not field.many:
            if field.kind in ("number", "integer"):
                values[id] = _inside(field.plausible or field.allowed or Interval(1, 1, True, True))
            elif field.kind in ("choice", "flag"):
                values[id] = field.choices[0] if field.choices else True
    return values


def _inside(interval: Interval) -> float:
    low, high = interval.low, interval.high
    if math.isfinite(low + high):
        middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
    else:
        middle = low + abs(low) + 1 if math.isfinite(low) else high - abs(high) - 1 if math.isfinite(high) else 1.0
    return next((found for digits in (2, 6) if interval.holds(found := float(f"{middle:.{digits}g}"))), middle)
