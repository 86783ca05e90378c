"""Which amendments the difference between two results flows from. Each is tried on its own, in both directions."""

import math
from collections import ChainMap
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from ruleengine.analysis.editions.aspects import differs_in_substance
from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.entries import Entry, Input, Member, Requirement, Route, Rule, expressions_in
from ruleengine.model.plan import Deferred, Packed, Plan
from ruleengine.model.problems import InputError
from ruleengine.model.status import NOT_APPLICABLE, REFERRED
from ruleengine.runtime.single.assessment import Assessment, Verdict, decide
from ruleengine.runtime.single.routes import Outcome, routes_within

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
        old, new = self.old.entries, self.new.entries
        unsettled = (id for id in new if id in old and not (isinstance(new, Packed) and new.has_the_same(id, old)))
        return [id for id in unsettled if old[id] != new[id] and differs_in_substance(old[id], new[id])]

    def causes(self, before: Verdict, after: Verdict) -> list[Cause]:
        if not _results_differ(before, after):
            return []
        used = {id for own in after.all for id in (*own.evaluation.values, *_judged(own))}
        # What a verdict rests on; not what is merely stated, or looked at by a check.
        decisive = {id for own in (*before.all, *after.all) for id in (*own.rests_on(), *_judged(own))}
        suspects = [id for id in self.ids if id in used]
        causes = []
        if self.new.root and self.new.root != self.old.root:
            causes.append(Cause(self.new.root, None))
        for id in suspects:
            alone, undone = _tried(id, before, after), _tried(id, after, before)
            acts = (alone and _results_differ(before, alone)) or (undone and _results_differ(after, undone))
            if acts or (not (alone and undone) and id in decisive):
                causes.append(Cause(id, alone))
        if deciding_doubts(before, after) and not _findings_differ(before, after):
            return causes
        # Amendments can mask each other so that none acts alone; then they act together.
        return causes or [Cause(id, None) for id in suspects if id in decisive]


def deciding_doubts(before: Verdict, after: Verdict) -> list[Doubt]:
    """Those that keep the design from passing under the one edition, and that the other does not raise."""
    if before.worst.status == after.worst.status:
        return []
    found: dict[str, Doubt] = {}
    for own, other in ((before, after), (after, before)):
        if own.worst.status == REFERRED and not own.worst.gap.referrals:
            shared = {doubt.id for doubt in other.doubts}
            found |= {doubt.id: doubt for doubt in own.doubts if doubt.accepted is None and doubt.id not in shared}
    return list(found.values())


def _results_differ(first: Verdict, second: Verdict) -> bool:
    return first.worst.status != second.worst.status or _findings_differ(first, second)


def _findings_differ(first: Verdict, second: Verdict) -> bool:
    def standings(verdict: Verdict) -> dict[object, list[object]]:
        return {
            (number, found.key): [found.status, found.utilisation, found.own_utilisation]
            for number, assessment in enumerate(reversed(verdict.all))  # only the first may be left out
            for found in assessment.findings
            if found.status != NOT_APPLICABLE
        }

    one, other = standings(first), standings(second)
    return one.keys() != other.keys() or any(has_moved(one[key], other[key]) for key in one)


def has_moved(old: object, new: object) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) != len(new) or any(map(has_moved, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return not math.isclose(old, new, rel_tol=NOISE)
    return old != new


def ids_within(outcomes: Iterable[Outcome]) -> set[str]:
    """Of the routes that were looked at, and of their requirements."""
    routes = list(routes_within(outcomes))
    return {one.route.id for one in routes} | {found.entry.id for one in routes for found in one.findings}


def _judged(assessment: Assessment) -> set[str]:
    """With all that its items have: it derives only one item of a list, but an amendment may act on another."""
    plan = assessment.evaluation.plan
    items = {found.item for found in assessment.findings if found.item}
    for_each = {id for id in plan.items if isinstance(plan.entries.get(id), Requirement | Route)}
    return ids_within(assessment.outcomes).union(for_each, *(item.values for item in items))


def with_amendment(base: Plan, donor: Plan, id: str) -> Plan | None:
    """`base` with one entry of `donor`, and with whatever only `donor` has, since that entry may need it.

    None if the two disagree on the unit of a value that is involved.
    """
    entry = donor.entries[id]
    ids = [id, *(used for found in expressions_in(entry) for used in found.uses)]
    if any(_form(base.entries.get(name)) not in (None, _form(donor.entries[name])) for name in ids):
        return None
    donated = donor.depends.unpack()
    return base._replace(
        entries=ChainMap({id: entry}, base.entries, donor.entries),  # type: ignore[arg-type]  # it is only read
        check_gates=base.check_gates | ({id: donor.check_gates[id]} if id in donor.check_gates else {}),
        depends=Deferred(donated | base.depends.unpack() | {id: donated[id]}),
        items=donor.items | base.items,
        depth=base.depth + donor.depth,
    )


def _tried(id: str, own: Verdict, other: Verdict) -> Verdict | None:
    """The one verdict anew, with one entry as the other's edition has it."""
    base = own.worst.evaluation.plan
    hybrid = with_amendment(base, other.worst.evaluation.plan, id)
    if hybrid is None:
        return None

    def mixed(design: Design, donated: Design) -> Design:
        """An entry that comes from the other edition comes with what the design states for it there."""
        kept = {name: value for name, value in design.values.items() if name != id}
        added = {name: value for name, value in donated.values.items() if name == id or name not in base.entries}
        return design._replace(values=kept | added, variants=tuple(map(mixed, design.variants, donated.variants)))

    try:
        return decide(hybrid, mixed(own.design, other.design), own.worst.evaluation.memory)
    except (InputError, RecursionError):  # the mixture has a cycle, or fails a check
        return None


def _form(entry: Entry | None) -> object:
    if isinstance(entry, Input | Rule | Member):
        return entry.type._replace(choices=())
    return entry and type(entry)
