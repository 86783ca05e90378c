"""Which amendments the difference between two results flows from. Each is tried on its own, in both directions."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ruleengine.analysis.aspects import differs_in_substance
from ruleengine.model.entries import Entry, Input, Member, Rule, expressions_in
from ruleengine.model.plan import Deferred, Plan
from ruleengine.model.problems import InputError
from ruleengine.runtime.assessment import Verdict, decide
from ruleengine.runtime.routes import routes_within

NOISE = 1e-9  # a rearranged formula rounds differently


class Cause(NamedTuple):
    id: str
    alone: Verdict | None  # the old edition with this amendment only; None if it cannot stand without others


class Amended:
    """The entries that two editions both have, and that differ in substance."""

    def __init__(self, old: Plan, new: Plan) -> None:
        self.old, self.new = old, new

    @cached_property
    def ids(self) -> list[str]:
        both = ((id, self.old.entries[id], entry) for id, entry in self.new.entries.items() if id in self.old.entries)
        return [id for id, old, new in both if differs_in_substance(old, new)]

    def causes(self, before: Verdict, after: Verdict) -> list[Cause]:
        if not results_differ(before, after):
            return []
        used = _used(after)
        suspects = [id for id in self.ids if id in used]
        causes = list(self._acting_alone(suspects, before, after))
        if self.new.root and self.new.root != self.old.root:
            causes.insert(0, Cause(self.new.root, None))
        # Amendments can mask each other so that none acts alone; then they act together.
        return causes or [Cause(id, None) for id in suspects]

    def _acting_alone(self, suspects: list[str], before: Verdict, after: Verdict) -> Iterator[Cause]:
        for id in suspects:
            alone, undone = _tried(self.old, self.new, id, before), _tried(self.new, self.old, id, after)
            if not alone or not undone or results_differ(before, alone) or results_differ(after, undone):
                yield Cause(id, alone)


def results_differ(first: Verdict, second: Verdict) -> bool:
    def standings(verdict: Verdict) -> dict[tuple[str, str], tuple[str, float | None, float | None]]:
        return {
            (assessment.evaluation.design.name, found.entry.id): (
                found.status,
                found.utilisation,
                found.own_utilisation,
            )
            for assessment in verdict.all
            for found in assessment.findings
            if found.status != "not-applicable"
        }

    one, other = standings(first), standings(second)
    return one.keys() != other.keys() or any(has_moved(list(one[key]), list(other[key])) for key in one)


def has_moved(old: object, new: object) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) != len(new) or any(map(has_moved, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return not math.isclose(old, new, rel_tol=NOISE)
    return old != new


def _used(verdict: Verdict) -> set[str]:
    used: set[str] = set()
    for assessment in verdict.all:
        used |= assessment.evaluation.values.keys()
        for outcome in routes_within(assessment.outcomes):
            used |= {outcome.route.id, *(finding.entry.id for finding in outcome.findings)}
    return used


def with_amendment(base: Plan, donor: Plan, id: str) -> Plan | None:
    """`base` with one entry of `donor`, and with whatever only `donor` has, since that entry may need it.

    None if the two disagree on the unit of a value that is involved.
    """
    entry = donor.entries[id]
    ids = [id, *(used for found in expressions_in(entry) for used in found.uses)]
    if any(_form(base.entries.get(name)) not in (None, _form(donor.entries[name])) for name in ids):
        return None
    graphs = base.depends.unpack(), donor.depends.unpack()
    return base._replace(
        entries={**donor.entries, **base.entries, id: entry},
        depends=Deferred(graphs[1] | graphs[0] | {id: graphs[1][id]}),
        depth=base.depth + donor.depth,
    )


def _tried(base: Plan, donor: Plan, id: str, own: Verdict) -> Verdict | None:
    hybrid = with_amendment(base, donor, id)
    if hybrid is None or (id in own.design.values and id not in donor.fields):
        return None
    try:
        return decide(hybrid, own.design, own.worst.evaluation.memory)
    except (InputError, RecursionError):  # the mixture has a cycle, or fails a check
        return None


def _form(entry: Entry | None) -> object:
    if isinstance(entry, Input | Rule | Member):
        return entry.type._replace(choices=())
    return entry and type(entry)
