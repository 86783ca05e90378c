"""The doubts that one design raises: by the rule book's checks, by unusual values, and by how its files were read."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from ruleengine.model.design import Design
from ruleengine.model.digits import significant, with_unit
from ruleengine.model.doubts import Doubt
from ruleengine.model.entries import Check, owner_of
from ruleengine.model.fields import Field, Rows
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem, did_you_mean
from ruleengine.model.status import Gap
from ruleengine.reading.values.plausibility import implausible

_DIGITS = 4


def doubts_on_input(design: Design, fields: Mapping[str, Field]) -> Iterator[Doubt]:
    """Those that need no formula."""
    yield from design.doubts
    for id, value in design.values.items():
        if (field := fields.get(id)) and field.doubted:
            yield from implausible(value, design.typed.get(id), field, design.places.get(id))
        if type(value) is Rows:
            yield from value.doubts


def doubt_of(check: Check, plan: Plan, value_of: Callable[[str], Any]) -> Doubt:
    """With the numbers put into its words."""
    message, hint = check.message, check.hint or ""
    for name, id in check.quoted:
        entry: Any = plan.entries[id]
        shown = _shown(value_of(id), entry.type.unit)
        message, hint = (text.replace(f"{{{name}}}", shown) for text in (message, hint))
    title = None if check.about.title == check.id else check.about.title
    return Doubt(check.id, message, hint or None, None, title, check.about.clause or None)


def _shown(value: Any, unit: str | None) -> str:
    if value is None or type(value) is Gap:
        return "unknown"
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    if isinstance(value, float):
        return with_unit(significant(value, _DIGITS), unit)
    if isinstance(value, Rows):
        return f"{len(value.places):,} rows"
    items = [_shown(item, None) for item in (value.tolist() if hasattr(value, "tolist") else list(value))[:9]]
    return with_unit(", ".join([*items[:8], "..."] if len(items) > 8 else items), unit)


def with_acceptances(doubts: Iterable[Doubt], design: Design) -> tuple[Doubt, ...]:
    return tuple(doubt._replace(accepted=design.accepted.get(doubt.id)) for doubt in dict.fromkeys(doubts))


def idle_acceptances(plan: Plan, design: Design, raised: Iterable[Doubt]) -> Iterator[Problem]:
    """An id that this edition does not know may be one of another edition's, so it earns only a warning."""
    checks = {check.id: check for check in plan.checks}
    ids = [doubt.id for doubt in raised]
    for id in design.accepted:
        if id in ids or (id in checks and checks[id].severity == "doubt"):
            continue
        owner = owner_of(id)
        if id in checks or (owner in plan.entries and owner not in plan.fields):
            message = f"{id} is no doubt, so it cannot be accepted"
            raise InputError(Problem("not-a-doubt", message, None, "take it out from under 'accepted'"))
        if owner not in plan.fields:
            known = [*ids, *(id for id, check in checks.items() if check.severity == "doubt")]
            message = f"the design accepts '{id}', but {plan.edition.name} has no such doubt"
            yield Problem("unknown-doubt", message, None, did_you_mean(id, known), is_warning=True)
