"""The designs that a proof speaks of."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from ruleengine.analysis.proofs.bounds.intervals import ANY, Bounds, as_printed, exactly
from ruleengine.model.fields import Field, Interval
from ruleengine.model.plan import Plan
from ruleengine.model.problems import Fault, InputError, Place, Problem, did_you_mean
from ruleengine.reading.values.choices import read_choice, read_flag
from ruleengine.reading.values.intervals import read_interval


class Scope(NamedTuple):
    """By default: every design that both editions accept, and whose values they do not both doubt as unusual."""

    where: Mapping[str, Interval | frozenset[Any]] = {}  # by id; a computed value is taken under the old edition
    without: frozenset[str] = frozenset()  # fields that the design does not state
    unusual: bool = False  # takes in values outside their plausible ranges too
    stated: frozenset[str] = frozenset()  # inputs that the design is taken to state

    def bounds(self, id: str) -> Bounds:
        narrowed = self.where.get(id)
        return bounds_of(narrowed) if isinstance(narrowed, Interval) else ANY

    def admits(self, id: str, value: Any) -> bool:
        narrowed = self.where[id]
        if isinstance(value, list):  # one for each row
            return all(self.admits(id, item) for item in value)
        if isinstance(narrowed, Interval):
            return isinstance(value, float | int) and bool(narrowed.holds(value))
        return isinstance(value, bool | str) and value in narrowed

    def heeds_plausible(self, field: Field) -> bool:
        return field.doubted and field.plausible is not None and field.unit is not None and not self.unusual

    def of_field(self, field: Field) -> Bounds:
        allowed = bounds_of(field.allowed)
        if not self.heeds_plausible(field):
            return allowed
        usual = bounds_of(field.plausible)
        if field.allowed and field.allowed.holds(0):  # none at all is never unusual
            usual = usual.hull(exactly(Fraction(0)))
        return allowed.within(usual)


def bounds_of(interval: Interval | None) -> Bounds:
    return Bounds(as_printed(interval.low), as_printed(interval.high)) if interval else ANY


def read_scope(plan: Plan, where: Iterable[str] = (), without: Iterable[str] = (), *, unusual: bool = False) -> Scope:
    """`where` has texts such as `web.width=[300, 500]` and `hook.make=forged,cast`; `plan` is the old edition."""
    narrowed: dict[str, Interval | frozenset[Any]] = {}
    for setting in where:
        id, _, text = (part.strip() for part in setting.partition("="))
        try:
            if id in narrowed:
                raise Fault("duplicate-key", f"{id} is narrowed twice", "keep one")
            narrowed[id] = _narrowing(plan, id, text)
        except Fault as fault:
            raise InputError(fault.at(Place(f"--where {id}"))) from None
    absent = frozenset(without)
    for id in sorted(absent):
        if id not in plan.fields:
            message = f"a design has no field '{id}'"
            raise InputError(Problem("unknown-name", message, Place("--without"), did_you_mean(id, plan.fields)))
        if id in narrowed:
            raise InputError(Problem("usage", f"{id} is both narrowed and left out", Place("--without"), "keep one"))
    return Scope(narrowed, absent, unusual)


def _narrowing(plan: Plan, id: str, text: str) -> Interval | frozenset[Any]:
    type = getattr(plan.entries.get(id), "type", None)
    if type is None:
        raise Fault("unknown-name", f"{plan.edition.id} has no value '{id}'", did_you_mean(id, plan.entries))
    if type.over or type.kind not in ("number", "flag", "choice"):
        raise Fault("wrong-type", f"{id} is no single number, flag or choice", "leave a table out with --without")
    if type.kind == "flag":
        return frozenset({read_flag(text)})
    if type.kind == "choice":
        return frozenset(read_choice(word.strip(), type.choices) for word in text.split(","))
    unit = "" if type.unit == "1" else f" {type.unit}"
    try:
        interval = read_interval(text.removesuffix(unit.strip()))
    except Fault as fault:
        raise Fault(fault.code, fault.message, f'write it as --where "{id}=[low, high]{unit}"') from None
    field = plan.fields.get(id)
    if field and field.allowed and not field.allowed.overlaps(interval):
        raise Fault("not-allowed", f"no design has such a value: it must be {field.allowed.in_words(field.unit)}")
    return interval
