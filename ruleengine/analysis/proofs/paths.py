"""The ways in which an entry can come out in one edition. This restates what runtime/single does for one design."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import sympy

from ruleengine.analysis.proofs.bounds.intervals import as_printed
from ruleengine.analysis.proofs.bounds.terms import Term
from ruleengine.analysis.proofs.conditions import (
    ALWAYS,
    GAP,
    NEVER,
    VALUE,
    Condition,
    Name,
    State,
    every,
    some,
    state,
)
from ruleengine.analysis.proofs.formulas import Outcomes, Translator, is_given, states_of
from ruleengine.model.entries import Case, Check, Entry, Expression, Input, Member, Requirement, Route, Rule
from ruleengine.model.status import FAIL, NOT_APPLICABLE, PASS

# A field that is not listed here may change what an entry means, so an entry that uses one is not looked into.
_UNDERSTOOD: dict[type, set[str]] = {
    Input: {"id", "about", "type", "field", "relevant_when"},
    Rule: {"id", "about", "type", "cases", "table_keys", "no_match", "ranges", "field", "relevant_when"},
    Case: {"when", "formula", "refer", "ask", "clause", "cell"},
    Requirement: {"id", "about", "require", "when", "refer", "advice", "ranked"},
    Route: {"id", "about", "requires", "when", "alternatives", "if_referred"},
    Check: {"id", "about", "holds", "message", "hint", "severity", "quoted", "swaps"},
}
_REFERS = "<refers>"


class Path(NamedTuple):
    """One way for a number to get its value."""

    when: Condition
    term: Term
    case: int | None = None  # None for a value that the design gives, or a default


class Paths(NamedTuple):
    outcomes: Outcomes
    numbers: tuple[Path, ...] = ()
    # A gap is one state, but a route may have a way out for a referral only. So these two kinds are told apart.
    refers: Condition = NEVER  # the rule itself gives no value for the design
    lacks: Condition = NEVER  # it asks for an input, or an operand has no value


def obstacle(entry: Entry) -> str | None:
    """Why no proof can look into the entry, if it cannot."""
    if isinstance(entry, Rule) and entry.solver:
        return "it comes from a solver"
    type = getattr(entry, "type", None)
    if type and type.over:
        return "it is a series"
    if type and type.kind not in ("number", "flag", "choice"):
        return "it is no single number, flag or choice"
    if isinstance(entry, Member):
        return "it comes from a solver or a table"
    if not all(map(_is_understood, (entry, *getattr(entry, "cases", ())))):
        return "it is of a kind that proofs do not cover"
    if isinstance(entry, Rule) and entry.type.kind != "number" and entry.ranges:
        return "it is a flag or choice with a range"
    return None


def _is_understood(part: Any) -> bool:
    known, defaults = _UNDERSTOOD.get(type(part)), part._field_defaults
    return known is not None and all(
        key in known or (key in defaults and value == defaults[key]) for key, value in part._asdict().items()
    )


def paths_of(entry: Entry, translator: Translator) -> Paths:
    if isinstance(entry, Check | Route):
        return Paths(translator.flag(entry.holds if isinstance(entry, Check) else entry.when))
    if isinstance(entry, Requirement):
        applies, is_met = translator.flag(entry.when), translator.flag(entry.require)
        fails, lacks = every(applies[True], is_met[False]), some(applies[GAP], every(applies[True], is_met[GAP]))
        unmet: Outcomes = {GAP: some(lacks, fails)} if entry.refer else {FAIL: fails, GAP: lacks}
        return Paths({PASS: every(applies[True], is_met[True]), NOT_APPLICABLE: applies[False], **unmet})
    assert isinstance(entry, Input | Rule)
    ways: list[tuple[State, Path]] = []
    not_given: Condition = ALWAYS
    if entry.field:
        given, as_given = state(is_given(entry.id), True), Name(entry.id, "as given")
        not_given = state(is_given(entry.id), False)
        for found in states_of(entry.type)[:-1]:
            ways.append((found, Path(every(given, state(as_given, found)), as_given.symbol)))
    for found, path in _worked_out(entry, translator) if isinstance(entry, Rule) else _default(entry):
        ways.append((found, path._replace(when=every(not_given, path.when))))

    def when(*states: State) -> Condition:
        return some(*(path.when for found, path in ways if found in states))

    outcomes = {found: when(found) for found in states_of(entry.type)} | {GAP: when(GAP, _REFERS)}
    return Paths(outcomes, tuple(path for found, path in ways if found == VALUE), when(_REFERS), when(GAP))


def _default(entry: Input) -> Iterator[tuple[State, Path]]:
    default = entry.field.default
    if entry.type.kind == "number" and default is not None:
        yield VALUE, Path(ALWAYS, sympy.Rational(as_printed(float(default))))
    else:
        yield GAP if default is None else default, Path(ALWAYS, None)


def _worked_out(rule: Rule, translator: Translator) -> Iterator[tuple[State, Path]]:
    keys = {id for key in rule.table_keys for id in key.uses}
    reached: Condition = every(*map(translator.has_value, sorted(keys)))
    unmatched: list[Condition] = []
    gaps = [state(translator.name(id), GAP) for id in sorted(keys)]
    for index, case in enumerate(rule.cases):
        when = translator.flag(case.when)
        taken = every(reached, when[True])
        # Only a cell with the heading `any` overlaps those before it.
        if rule.table_keys and not (case.when and keys <= set(case.when.uses)):
            taken = every(taken, *unmatched)
        if case.formula:
            for found, path in _results(rule, case.formula, translator):
                yield found, Path(every(taken, path.when), path.term, index)
        else:
            yield GAP if case.ask else _REFERS, Path(taken, None)
        gaps.append(every(reached, when[GAP]))
        unmatched.append(when[False])
        if not rule.table_keys:
            reached = every(reached, when[False])
    yield GAP, Path(some(*gaps), None)
    yield _REFERS, Path(every(reached, *unmatched), None)


def _results(rule: Rule, formula: Expression, translator: Translator) -> Iterator[tuple[State, Path]]:
    if rule.type.kind != "number":
        outcomes = translator.flag(formula) if rule.type.kind == "flag" else translator.choice(formula, rule.type)
        yield from ((found, Path(when, None)) for found, when in outcomes.items() if when != NEVER)
        return
    number = translator.number(formula)
    translator.own = {rule.id: number.term}
    ranges = [translator.flag(bounds.holds) for bounds in rule.ranges]
    translator.own = {}
    yield VALUE, Path(every(number.has_value, *(held[True] for held in ranges)), number.term)
    outside = some(*(held[found] for held in ranges for found in (False, GAP)))
    yield GAP, Path(some(number.has_none, every(number.has_value, outside)), None)
