"""The `values` of a record: every input and rule that a result rests on, each with its derivation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, cast

from ruleengine.model.digits import significant
from ruleengine.model.entries import Expression, Input, Member, Range, Rule, Value
from ruleengine.model.fields import Rows
from ruleengine.model.status import Gap, Referral
from ruleengine.runtime.code import SCALAR
from ruleengine.runtime.records.display import Display
from ruleengine.runtime.single.evaluation import Evaluation, Step

if TYPE_CHECKING:
    from ruleengine.model.records.values import ConditionRecord, RangeRecord, ReferralRecord, ValueRecord
    from ruleengine.solvers.signature import Solver

# A longer series is kept as its summary. It can be had again from the record's inputs.
LONGEST_KEPT_SERIES = 10_000
_SINGLE = (float, bool, str)
_TWO_SIDED = (("<=", "<="), ("<=", "<"), ("<", "<="), ("<", "<"))


def referral_record(referral: Referral) -> ReferralRecord:
    return {"rule": referral.rule, "clause": referral.clause, "reason": referral.reason, "advice": referral.advice}


def condition_record(expression: Expression, holds: bool | Gap, display: Display) -> ConditionRecord:
    return {
        "condition": expression.text,
        "numbers": display.numbers(expression),
        "letters": dict(zip(expression.letters, expression.uses, strict=True)),
        "holds": holds if type(holds) is bool else None,
    }


def display_of(evaluation: Evaluation, evaluated: list[Expression]) -> Display:
    """For these expressions alone, where their operands get no derivation."""
    entries: Any = evaluation.entries
    known = {id: evaluation.values.get(id) for expression in evaluated for id in expression.uses}
    singles = {id: value for id, value in known.items() if type(value) in _SINGLE}
    return Display(singles, {id: entries[id].type.unit for id in singles}, evaluated)


def _solver(name: str) -> Solver:
    from ruleengine.solvers.catalogue import SOLVERS  # most designs call none

    return SOLVERS[name]


class ValueRecords:
    """Gathers all that the `evaluated` expressions and the `asked` values rest on."""

    def __init__(self, evaluation: Evaluation, asked: Iterable[str], evaluated: list[Expression]) -> None:
        self.evaluation = evaluation
        self.uses: dict[str, list[str]] = {}  # in the order of derivation
        self._evaluated = list(evaluated)
        self._singles: dict[str, Any] = {}
        self._units: dict[str, str | None] = {}
        for id in (*(id for expression in evaluated for id in expression.uses), *asked):
            if id not in self.uses:
                self._reach(id)
        self.display = Display(self._singles, self._units, self._evaluated)

    def _reach(self, id: str) -> None:
        evaluation = self.evaluation
        entry: Any = evaluation.entries[id]
        step, uses = evaluation.steps.get(id), evaluation.uses_of(id)
        if step is None:
            value = evaluation.values[id]
        else:
            value = step.value
            self._evaluated += step.evaluated
        for used in uses:
            if used not in self.uses:
                self._reach(used)
        self.uses[id] = uses
        if type(value) in _SINGLE:
            self._singles[id], self._units[id] = value, entry.type.unit
        elif step is not None and entry.solver and type(value) is not Gap:
            self._reach_reported(id, entry.solver.name)

    def _reach_reported(self, id: str, solver: str) -> None:
        for name, port in _solver(solver).outputs.items():
            if port.reported and type(self.evaluation.value(f"{id}.{name}")) is not Gap:
                self._reach(f"{id}.{name}")

    def as_json(self) -> dict[str, ValueRecord]:
        entries: Any = self.evaluation.entries
        return {id: self._record(entries[id], uses) for id, uses in self.uses.items()}

    def _record(self, entry: Value, uses: list[str]) -> ValueRecord:
        evaluation, id, about = self.evaluation, entry.id, entry.about
        record: ValueRecord = {
            "value": self._singles.get(id),
            "unit": entry.type.unit,
            "shown": self.display.shown.get(id),
            "status": "ok",
            "origin": "rule",
            "title": about.title,
            "symbol": about.symbol,
            "clause": about.clause,
            "chapter": about.chapter,
            "position": about.position,
            "formula": None,
            "uses": uses,
        }
        value, step = evaluation.values[id], evaluation.steps.get(id)
        if step is not None:
            assert type(entry) is Rule
            self._add_derivation(record, entry, step)
        elif id in evaluation.design.values:
            record["origin"] = "design" if type(entry) is Input else "given"
            record["typed"] = evaluation.design.typed.get(id)
        elif type(entry) is Member:
            record["origin"] = "design" if entry.is_cell else "part"
        else:
            record["origin"] = "design" if type(value) is Gap else "default"
        if type(value) is Gap:
            record["status"] = value.status
            record["referrals"] = [referral_record(referral) for referral in value.referrals if referral.rule == id]
        elif id not in self._singles:
            self._add_compound(record, entry, value)
        if about.reading and record["origin"] != "given":
            record["reading"] = about.reading
        if (name := evaluation.plan.items.get(id, "")) in evaluation.rows:
            record["item"] = evaluation.rows[name].label
        if about.plumbing:
            record["plumbing"] = True
        if about.amended:
            record["amended"] = about.amended
        return record

    def _add_derivation(self, record: ValueRecord, rule: Rule, step: Step) -> None:
        numbers = self.display.numbers
        if step.case is not None:
            case = rule.cases[step.case]
            if formula := case.formula:
                record["formula"], record["numbers"] = formula.text, numbers(formula)
                record["letters"] = dict(zip(formula.letters, formula.uses, strict=True))
                if formula.is_empirical:
                    record["empirical"] = True
            if case.clause:
                record["clause"] = case.clause
            if case.cell:
                record["cell"] = case.cell
        if rule.table_keys:
            record["keys"] = {key.text: key.uses[0] for key in rule.table_keys}
        elif rule.solver:
            record["solver"] = rule.solver.name
            ports = _solver(rule.solver.name).arguments
            record["arguments"] = {
                name: numbers(argument)
                for name, argument in rule.solver.arguments
                if argument in step.evaluated or not (ports[name].optional or ports[name].only_if)
            }
        elif step.case is not None and rule.cases[0].when:
            # A case for something that the design does not even mention is not worth a line.
            stated, taken = self.evaluation.stated, rule.cases[step.case].when
            passed_over = [case.when for case in rule.cases[: step.case] if case.when]
            tried = [
                when for when in passed_over if not (when.unless_stated and when.unless_stated[0].isdisjoint(stated))
            ]
            record["cases"] = [self.condition(when, when is taken) for when in (*tried, taken) if when]
            deciding = (term for when in ([taken] if taken else tried) for term in self._deciding(when, rule))
            record["grounds"] = [self.condition(term, holds) for term, holds in deciding]
        if rule.ranges:
            record["ranges"] = [
                self._range(bounds, held) for bounds, held in zip(rule.ranges, step.ranges, strict=True)
            ]

    def _deciding(self, condition: Expression, rule: Rule) -> Iterator[tuple[Expression, bool]]:
        """The simple terms that settled a condition. What a design does not even mention is none of them."""
        compute = self.evaluation.compute
        if condition.unless_stated and condition.unless_stated[0].isdisjoint(self.evaluation.stated):
            return
        if condition.form in ("and", "or", "not"):
            decisive = next(
                (part for part in condition.parts if compute(part, rule, []) is (condition.form == "or")), None
            )
            for part in [decisive] if decisive else condition.parts:
                yield from self._deciding(part, rule)
        elif (holds := compute(condition, rule, [])) is True or condition.form != "given":
            yield condition, holds

    def condition(self, expression: Expression, holds: bool | Gap) -> ConditionRecord:
        return condition_record(expression, holds, self.display)

    def _range(self, bounds: Range, held: bool | Gap) -> RangeRecord:
        """One with two sides also has its terms as numbers, so that it can be drawn."""
        condition = bounds.holds
        record = cast("RangeRecord", self.condition(condition, held))
        record["clause"] = bounds.clause
        if type(held) is not Gap and not condition.on_series and condition.signs in _TWO_SIDED:
            operand = self._singles.__getitem__
            low, value, high = [SCALAR[term.code](*map(operand, term.uses)) for term in condition.parts]
            record |= {"of": condition.parts[1].text, "low": low, "value": value, "high": high}
        return record

    def _add_compound(self, record: ValueRecord, entry: Value, value: Any) -> None:
        kind, axis = entry.type.kind, entry.type.over
        if isinstance(value, Rows):
            record["shown"] = f"{len(value.places):,} rows" if len(value.places) > 1 else "1 row"
        elif kind == "result":
            record["shown"] = "solved"
        elif kind == "data":
            record["value"], record["shown"] = value, "a table"
        elif axis is None or type(value) is tuple:
            record["value"] = list(value)
            record["shown"] = ", ".join(item if isinstance(item, str) else significant(item) for item in value)
        else:
            self._add_series(record, value, axis)

    def _add_series(self, record: ValueRecord, value: Any, axis: str) -> None:
        from ruleengine.runtime.single.series import summary  # it brings in numpy

        positions = self.evaluation.value(axis)
        is_labelled = not isinstance(positions, Rows | Gap) and len(positions) == len(value)
        along: Any = self.evaluation.entries[axis]
        found = summary(value, positions if is_labelled else None)
        label, unit = (along.about.symbol, along.type.unit) if is_labelled else ("row", None)
        series: Any = {"over": axis, "label": label, "unit": unit, **found}
        record["series"] = series
        record["shown"] = f"{found['count']:,} values"
        if found["count"] <= LONGEST_KEPT_SERIES:
            record["value"] = value.tolist() if hasattr(value, "tolist") else list(value)
