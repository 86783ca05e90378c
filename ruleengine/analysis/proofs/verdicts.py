"""From the changes of requirements to that of the verdict: through routes and alternatives, checks and doubts."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product
from typing import NamedTuple

from ruleengine.analysis.proofs.bounds.bisection import OutOfTime
from ruleengine.analysis.proofs.changes import Prover, directions
from ruleengine.analysis.proofs.conditions import (
    ALWAYS,
    GAP,
    NEVER,
    NEW,
    OLD,
    Condition,
    Every,
    Is,
    Some,
    State,
    every,
    some,
)
from ruleengine.analysis.proofs.editions import Change, essence
from ruleengine.analysis.proofs.paths import obstacle
from ruleengine.analysis.proofs.scope import bounds_of
from ruleengine.model.entries import Check, Requirement, Route
from ruleengine.model.fields import Field, Interval
from ruleengine.model.status import FAIL, INCOMPLETE, NOT_APPLICABLE, PASS, REFERRED

STRICTER, LAXER, OTHER = "stricter", "laxer", "other"  # other: from one way of not passing to another
UNSETTLED = frozenset({STRICTER, LAXER})

Ways = frozenset[str]
Standing = frozenset[str]  # the statuses among a route's requirements; empty if none applies
Pairs = set[tuple[Standing, Standing]]

_NONE: Standing = frozenset()
_PASSES: Standing = frozenset({PASS})
_WAYS = {1: LAXER, -1: STRICTER, 0: OTHER}
_STANDINGS = [
    _PASSES,
    *(frozenset(chosen) for count in range(4) for chosen in combinations((FAIL, REFERRED, INCOMPLETE), count)),
]
_ANY_PAIR: Pairs = set(product(_STANDINGS, _STANDINGS))


class Cause(NamedTuple):
    """Something other than a requirement that may change a verdict."""

    id: str
    kind: str  # doubt, error or field
    ways: Ways


def ways_of(change: Change, *, is_new: bool) -> Ways:
    """A requirement that does not apply, or does not exist, counts as met."""
    if change.stop:
        return UNSETTLED
    if change.is_alone:
        return frozenset({STRICTER if is_new else LAXER})
    return frozenset(_WAYS[direction] for direction in directions(change.turns))


class Verdicts:
    """Each route's standings in the two editions, taking its members to be unrelated, which only adds pairs."""

    def __init__(self, prover: Prover) -> None:
        self.prover, self.editions = prover, prover.editions
        self.routes: list[str] = []  # those that were amended
        self._pairs: dict[str, Pairs | None] = {}

    def by_routes(self) -> Ways:
        """Doubts aside."""
        old, new = (plan.root for plan in self.editions.plans.values())
        if old != new:
            return UNSETTLED
        if old is None:
            return frozenset()
        pairs = self._of(old) or set()
        for index, side in enumerate((OLD, NEW)):
            if any(not pair[index] and pair[1 - index] for pair in pairs) and self._covers_all(old, side):
                pairs = {pair for pair in pairs if pair[index]}
        return frozenset(
            LAXER if after == _PASSES else STRICTER if before == _PASSES else OTHER
            for before, after in pairs
            if before != after
        )

    def _covers_all(self, root: str, side: str) -> bool:
        """A design to which no requirement applies is referred, so a further requirement might let it through."""

        def skips(id: str) -> Condition:
            entry = self.editions.entry(id, side)
            if not isinstance(entry, Route | Requirement) or obstacle(entry):
                return ALWAYS
            members = every(*map(skips, entry.requires)) if isinstance(entry, Route) else NEVER
            return some(spelt_out(self.editions.translator(side).flag(entry.when)[False]), members)

        def spelt_out(condition: Condition) -> Condition:
            """Routes often share out the designs by flags, whose formulas alone show that they leave none out."""
            if isinstance(condition, Every | Some):
                return (every if isinstance(condition, Every) else some)(*map(spelt_out, condition.parts))
            if not isinstance(condition, Is) or condition.states not in ({True}, {False}):
                return condition
            paths = self.editions.paths(condition.name)
            return every(condition, spelt_out(paths.outcomes[True in condition.states])) if paths else condition

        return not self._can_happen(skips(root))

    def _can_happen(self, condition: Condition) -> bool:
        try:
            return self.prover.moves.can_happen(condition, is_thorough=False)
        except OutOfTime:
            return True

    def _of(self, id: str) -> Pairs | None:
        """None if it stands the same in both editions."""
        if id not in self._pairs:
            self._pairs[id] = _ANY_PAIR  # the editions may nest two routes in opposite orders
            old, new = self.editions.entry(id, OLD), self.editions.entry(id, NEW)
            change = self.prover.change(id)
            if isinstance(old, Route) and isinstance(new, Route) and not (obstacle(old) or obstacle(new)):
                self._pairs[id] = self._of_route(old, new, change)
            elif isinstance(old, Requirement) and not change.stop:
                self._pairs[id] = None if change.is_none else self._of_requirement(old, change)
            elif isinstance(old, Route) and id not in self.editions.amended and change.is_none:
                is_still = not any(self._of(member) for member in self.editions.members(id))
                self._pairs[id] = None if is_still else _ANY_PAIR
            lists = [plan.items.get(id) for plan in self.editions.plans.values()]
            if (pairs := self._pairs[id]) and any(lists):
                is_regrouped = isinstance(old, Route) and lists[0] != lists[1]
                self._pairs[id] = _ANY_PAIR if is_regrouped else _of_many_rows(pairs)
        return self._pairs[id]

    def _standings(self, id: str, side: str) -> list[Standing]:
        entry = self.editions.entry(id, side)
        if not isinstance(entry, Requirement) or obstacle(entry) or id in self.editions.plans[side].items:
            return _STANDINGS
        return [frozenset({status}) for status in (PASS, FAIL, REFERRED, INCOMPLETE)] + ([_NONE] if entry.when else [])

    def _of_requirement(self, entry: Requirement, change: Change) -> Pairs:
        def standings(found: State) -> list[Standing]:
            statuses = (REFERRED, INCOMPLETE) if found == GAP else (str(found),)
            return [frozenset({status}) - {NOT_APPLICABLE} for status in statuses]

        turns = {*change.turns, (GAP, GAP)} if change.may_gain_value or change.may_lose_value else change.turns
        pairs = {pair for old, new in turns for pair in product(standings(old), standings(new))}
        return pairs | {(standing, standing) for standing in self._standings(entry.id, OLD)}

    def _member(self, id: str, old: tuple[str, ...], new: tuple[str, ...]) -> Pairs:
        if id not in old:
            return {(_NONE, standing) for standing in self._standings(id, NEW)}
        if id not in new:
            return {(standing, _NONE) for standing in self._standings(id, OLD)}
        return self._of(id) or {(standing, standing) for standing in self._standings(id, OLD)}

    def _of_route(self, old: Route, new: Route, when: Change) -> Pairs | None:
        members = [self._of(id) for id in self.editions.members(old.id) if self._is_in_both(id)]
        lists = [[set(ids) for ids in (route.requires, route.alternatives, route.if_referred)] for route in (old, new)]
        if lists[0] == lists[1] and when.is_none and not any(members):
            return None
        if lists[0] != lists[1] or not when.is_none:
            self.routes.append(old.id)
        pairs: Pairs = {(_NONE, _NONE)}
        for id in dict.fromkeys(old.requires + new.requires):
            pairs = _together(pairs, self._member(id, old.requires, new.requires))
        for status, before, after in (
            (FAIL, old.alternatives, new.alternatives),
            (REFERRED, old.if_referred, new.if_referred),
        ):
            for id in dict.fromkeys(before + after):
                met = {(c == _PASSES, d == _PASSES) for c, d in self._member(id, before, after)}
                pairs = {(_rescued(a, status, c), _rescued(b, status, d)) for a, b in pairs for c, d in met}
        is_taken = self.editions.translator(OLD).flag(old.when)
        stays = [(found, found) for found, condition in is_taken.items() if self._can_happen(condition)]
        turns = product(is_taken, is_taken) if when.stop else [*when.turns, *stays]
        taken: Pairs = set()
        for was, becomes in turns:
            if was == becomes == GAP and when.is_none:
                taken |= {(standing, standing) for standing in _if_taken(GAP, _NONE)}
            else:
                taken |= {pair for a, b in pairs for pair in product(_if_taken(was, a), _if_taken(becomes, b))}
        return taken

    def _is_in_both(self, id: str) -> bool:
        return all(self.editions.entry(id, side) for side in (OLD, NEW))

    def beside_routes(self, by_routes: Ways) -> Iterator[Cause]:
        """What else may change a verdict. Once that is open both ways, nothing can add to it."""
        if (whole := by_routes) >= UNSETTLED:
            return
        for cause in self._by_guards():
            whole |= cause.ways
            yield cause
        swaps = self._by_swaps(by_routes)
        while not whole >= UNSETTLED and (swap := next(swaps, None)):
            if not swap.ways <= whole:
                whole |= swap.ways
                yield swap

    def _by_guards(self) -> Iterator[Cause]:
        """The checks, doubts and limits on input that may stop a design in one edition only."""
        for id in self.editions.ids:
            entries = [self.editions.entry(id, side) for side in (OLD, NEW)]
            old, new = (
                entry if isinstance(entry, Check) and entry.severity != "warning" else None for entry in entries
            )
            if (check := new or old) and (ways := self._of_check(old, new)):
                yield Cause(id, check.severity, ways)
        old_fields, new_fields = (plan.fields for plan in self.editions.plans.values())
        for id, field in new_fields.items():
            if id in old_fields and (ways := frozenset(_of_field(old_fields[id], field))):
                yield Cause(id, "field", ways)

    def _of_check(self, old: Check | None, new: Check | None) -> Ways:
        if old is None or new is None:
            return frozenset({STRICTER if new else LAXER})
        change = self.prover.change(new.id)
        if change.stop or old.swaps != new.swaps:
            return UNSETTLED
        ways = {_WAYS[direction] for direction in directions(change.turns) if direction}
        if old.severity != new.severity:
            ways.add(STRICTER if new.severity == "error" else LAXER)  # the other is a doubt
        return frozenset(ways)

    def _by_swaps(self, by_routes: Ways) -> Iterator[Cause]:
        """Such a doubt is raised only if the design would not pass with other values, so it follows that verdict."""
        for check in self.editions.plans[NEW].checks:
            old = self.editions.entry(check.id, OLD)
            if check.swaps and isinstance(old, Check) and old.swaps == check.swaps:
                changed = [id for swap in check.swaps for id in swap if not self.prover.change(id).is_none]
                amended = self.editions.amended & self.editions.resting_on(id for id, _ in check.swaps)
                may_differ = by_routes or changed or amended
                if may_differ and (ways := Verdicts(self.prover.trying(check.swaps)).by_routes() - {OTHER}):
                    yield Cause(check.id, check.severity, ways)


def _together(first: Pairs, second: Pairs) -> Pairs:
    return {(_joined(a | c), _joined(b | d)) for a, b in first for c, d in second}


def _of_many_rows(pairs: Pairs) -> Pairs:
    while (more := _together(pairs, pairs)) != pairs:
        pairs = more
    return pairs


def _joined(statuses: Standing) -> Standing:
    return statuses - _PASSES or statuses


def _rescued(standing: Standing, status: str, is_met: bool) -> Standing:
    return standing - {status} or _PASSES if is_met and status in standing else standing


def _if_taken(is_taken: State, standing: Standing) -> Iterable[Standing]:
    return [frozenset({REFERRED}), frozenset({INCOMPLETE})] if is_taken == GAP else [standing if is_taken else _NONE]


def _of_field(old: Field, new: Field) -> Iterator[str]:
    for before, after, way in ((old, new, LAXER), (new, old, STRICTER)):
        is_within = _contains(before.allowed, after.allowed) and _contains(_doubted(before), _doubted(after))
        if not is_within or set(after.choices) - set(before.choices):
            yield way
    if (old.kind, old.many, old.amplitude) != (new.kind, new.many, new.amplitude):
        yield from UNSETTLED
    columns = {column.name: column for column in old.columns}
    for column in new.columns:
        if column.name in columns:
            yield from _of_field(columns[column.name], column)
    if essence(old.columns) != essence(new.columns):
        yield from UNSETTLED


def _doubted(field: Field) -> Interval | None:
    return field.plausible if field.doubted else None


def _contains(outer: Interval | None, inner: Interval | None) -> bool:
    if outer is None or inner is None:
        return bounds_of(outer).hull(bounds_of(inner)) == bounds_of(outer)
    low = (outer.low, not outer.includes_low) <= (inner.low, not inner.includes_low)
    return low and (outer.high, outer.includes_high) >= (inner.high, inner.includes_high)
