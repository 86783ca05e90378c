"""An entry taken apart into the aspects that an amendment can change, each under a name that a reader knows."""

from collections.abc import Iterator
from typing import Any

from ruleengine.model.entries import Check, Entry, Expression, Input, Note, Requirement, Route, Rule
from ruleengine.model.fields import Field

Aspects = dict[str, Expression | str]


def substance(entry: Entry) -> Aspects:
    """All that can alter a result. Titles, clauses and advice are not part of it."""
    return {name: aspect for name, aspect in _aspects(entry) if aspect}


def computation(aspect: Expression | str | None) -> object:
    """Equal for two expressions that run the same code on the same ids, however they are spelt."""
    if not isinstance(aspect, Expression):
        return aspect
    return aspect.form, aspect.code, aspect.uses, tuple(map(computation, aspect.parts))


def differs_in_substance(old: Entry, new: Entry) -> bool:
    """True also for a formula that is only rearranged."""
    before, after = ({name: computation(found) for name, found in substance(entry).items()} for entry in (old, new))
    return before != after


def plausible_ranges(entry: Entry) -> Iterator[tuple[str, str, str]]:
    """Each in words, with the aspect that it is where it is doubted, and its name among the entry's words."""
    if isinstance(entry, Input | Rule) and entry.field:
        own = (entry.field, "", "may_be_given, " if isinstance(entry, Rule) else "")
        columns = ((column, f"column {column.name}: ", f"fields, {column.name}, ") for column in entry.field.columns)
        for field, aspect, path in (own, *columns):
            if field.plausible:
                yield f"{aspect}doubted unless", f"{path}plausible", field.plausible.in_words(field.unit)


def _aspects(entry: Entry) -> Iterator[tuple[str, Expression | str | None]]:
    yield "kind", type(entry).__name__.lower()
    if isinstance(entry, Input | Rule):
        yield from (("unit", entry.type.unit), ("choices", ", ".join(entry.type.choices)), ("axis", entry.type.over))
        if entry.field:
            yield from _of_field(entry.field, "")
    if isinstance(entry, Requirement | Route | Note):
        yield "applies if", entry.when
    if isinstance(entry, Rule):
        yield from _of_rule(entry)
    elif isinstance(entry, Requirement):
        yield from (("requirement", entry.require), ("if not met", "referred" if entry.refer else "fail"))
        yield "may govern", "yes" if entry.ranked else "no"
    elif isinstance(entry, Route):
        yield "route requires", ", ".join(sorted(entry.requires))
        yield "route alternatives", ", ".join(entry.alternatives)
        yield "alternatives if referred", ", ".join(entry.if_referred)
    elif isinstance(entry, Note):
        yield from (("attached to", ", ".join(sorted(entry.attached_to))), ("on verdict", entry.verdict))
    elif isinstance(entry, Check):
        yield from (("check", entry.holds), ("severity", entry.severity))
        yield "unless the verdict stands with", "; ".join(f"{other} for {id}" for id, other in entry.swaps)


def _of_field(field: Field, prefix: str) -> Iterator[tuple[str, str | None]]:
    stated: dict[str, Any] = {
        "a design may state": " ".join(
            filter(None, ("several" if field.many else None, field.kind, prefix and field.unit))
        ),
        "allowed": field.allowed and field.allowed.in_words(field.unit),
        "doubted unless": field.doubted and field.plausible and field.plausible.in_words(field.unit),
        "default": None if field.default is None else str(field.default).lower(),
        "optional": prefix and field.optional and "yes",
        "also called": ", ".join(field.also_called),
        "may be typed with ±": field.amplitude and "yes",
        "spellings": ", ".join(f"{word} for {choice}" for word, choice in field.spellings),
        **{f"exports, {name}": _in_words(value) for name, value in field.exports._asdict().items() if value},
        "label": field.label,
        "choices": prefix and ", ".join(field.choices),
    }
    yield from ((prefix + name, text) for name, text in stated.items() if text)
    for column in field.columns:
        yield from _of_field(column, f"column {column.name}: ")


def _in_words(value: Any) -> str:
    if hasattr(value, "_asdict"):
        return "; ".join(f"{name.replace('_', ' ')}: {_in_words(part)}" for name, part in value._asdict().items())
    if isinstance(value, tuple):
        return ", ".join(f"({_in_words(part)})" if isinstance(part, tuple) else str(part) for part in value)
    return str(value)


def _of_rule(rule: Rule) -> Iterator[tuple[str, Expression | str | None]]:
    if rule.solver:
        yield "solver", rule.solver.name
        yield from ((f"argument {name}", argument) for name, argument in rule.solver.arguments)
    yield "table keys", ", ".join(key.uses[0] for key in rule.table_keys)
    for number, case in enumerate(rule.cases, start=1):
        outcome = case.formula or (f"the design must give {case.ask}" if case.ask else "referred")
        if case.cell:
            yield f"table cell ({case.cell})", outcome
        elif case.when is None:
            yield "formula", outcome
        else:
            yield from ((f"case {number}, condition", case.when), (f"case {number}, formula", outcome))
    for number, bounds in enumerate(rule.ranges, start=1):
        yield "range" if number == 1 else f"range {number}", bounds.holds
