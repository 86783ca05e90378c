"""The record of a proof, which `prove --format json` prints and the reports are made from."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import pairwise

from ruleengine.analysis.proofs.bounds.bisection import Clock, OutOfTime
from ruleengine.analysis.proofs.bounds.intervals import Bounds
from ruleengine.analysis.proofs.changes import OUT_OF_TIME, Prover
from ruleengine.analysis.proofs.conditions import GAP, NEW, OLD
from ruleengine.analysis.proofs.editions import DOWN, EITHER_WAY, UP, Editions, reached_from
from ruleengine.analysis.proofs.regions import Regions
from ruleengine.analysis.proofs.scope import Scope, bounds_of
from ruleengine.analysis.proofs.showing.design_files import Values, Witness
from ruleengine.analysis.proofs.showing.sizes import number_of, sizes_of
from ruleengine.analysis.proofs.showing.witnesses import Hint, Search
from ruleengine.analysis.proofs.verdicts import LAXER, STRICTER, UNSETTLED, Verdicts, Ways, ways_of
from ruleengine.model.entries import Check, Note, Requirement, Route
from ruleengine.model.fields import Interval
from ruleengine.model.plan import Plan
from ruleengine.model.records.proofs import (
    Judged,
    Named,
    NamedValue,
    ProofRecord,
    RequirementFinding,
    ScopeRecord,
    SizeRecord,
    StepRecord,
    StopRecord,
    WitnessRecord,
)
from ruleengine.runtime.records.results import edition_record
from ruleengine.runtime.single.routes import Finding

EQUIVALENT, MIXED, UNPROVED = "equivalent", "mixed", "unproved"
SECONDS = 20

_SHARE_FOR_PROOF = 0.7  # of the time
_MOST_SIZED = 12


def proof_record(
    old: Plan, new: Plan, *, seconds: float = SECONDS, scope: Scope | None = None, designs: Sequence[Values] = ()
) -> ProofRecord:
    """What is not settled within `seconds` is unproved. `designs` are the values of designs from which to search."""
    return _Proof(old, new, scope or Scope(), seconds, designs).record()


def finding_of(ways: Ways, shown: Iterable[str] = ()) -> str:
    """`ways` are not ruled out; `shown` are those that a design has shown."""
    if ways >= UNSETTLED:
        return MIXED if set(shown) >= UNSETTLED else UNPROVED
    return LAXER if LAXER in ways else STRICTER if ways else EQUIVALENT


class _Proof:
    def __init__(self, old: Plan, new: Plan, scope: Scope, seconds: float, designs: Sequence[Values]) -> None:
        self.clock = Clock(seconds)
        self.regions = Regions(Editions(old, new), scope, Clock(seconds * _SHARE_FOR_PROOF))
        self.editions, self.prover = self.regions.editions, Prover(self.regions)
        self.search = Search(old, new, self.regions.scope, self.clock, designs)

    def record(self) -> ProofRecord:
        editions, search = self.editions, self.search
        ids = [id for id in editions.ids if isinstance(editions.newest(id), Requirement)]
        # The short ways first, in case the time runs out.
        for id in sorted(ids, key=lambda id: len(reached_from([id], editions.uses) & editions.reached)):
            self.prover.change(id)
        ways = {id: ways_of(editions.changes[id], is_new=editions.entry(id, NEW) is not None) for id in ids}
        verdicts = Verdicts(self.prover)
        by_routes = verdicts.by_routes()
        causes = list(verdicts.beside_routes(by_routes))
        whole = by_routes.union(*(cause.ways for cause in causes))
        scope, is_cut_short = self._scope(), self.regions.clock.left <= 0

        self.regions.clock = self.clock  # all that follows only shows what was proved
        steps = self._steps([*ids, *(cause.id for cause in causes), *verdicts.routes])
        if verdicts.routes and LAXER in whole:
            search.look_among_starts()
        in_time = {id: ways[id] for id in ids if editions.changes[id].stop != OUT_OF_TIME}
        search.look(in_time, whole, list(_hints(steps)))
        flipped = set(filter(search.flips, UNSETTLED))
        return {
            "format": 1,
            "kind": "proof",
            "old": edition_record(editions.plans[OLD]),
            "new": edition_record(editions.plans[NEW]),
            "finding": finding_of(whole, flipped),
            "finding_by_routes": finding_of(by_routes, flipped),
            "requirements": [self._requirement(id, ways[id]) for id in ids],
            "routes": [self._named(id) for id in verdicts.routes],
            "guards": [
                {**self._named(cause.id), "kind": cause.kind, "finding": finding_of(cause.ways)} for cause in causes
            ],
            "steps": steps,
            "designs": [_design(witness, ids) for witness in search.found],
            "scope": scope,
            "values": {id: self._value(id) for id in _mentioned(steps, scope)},
            "out_of_time": is_cut_short or self.clock.left <= 0,
        }

    def _named(self, id: str) -> Named:
        about = self.editions.newest(id).about
        return {"id": id, "title": about.title, "clause": about.clause}

    def _value(self, id: str) -> NamedValue:
        entry = self.editions.newest(id)
        return {**self._named(id), "symbol": entry.about.symbol, "unit": entry.type.unit}

    def _only_in(self, id: str) -> str | None:
        sides = [side for side in (OLD, NEW) if self.editions.entry(id, side)]
        return sides[0] if len(sides) == 1 else None

    def _because(self, id: str) -> list[str]:
        return list(filter(self.editions.differs, self.editions.uses(id)))

    def _steps(self, ends: list[str]) -> list[StepRecord]:
        """Each value that changes on the way to these, after those that it rests on; and each that was amended."""
        editions, steps, sized = self.editions, [], 0
        on_the_way = reached_from(ends, self._because)
        for id, change in list(editions.changes.items()):
            entry, is_amended = editions.newest(id), id in editions.amended
            is_step = is_amended or (id in on_the_way and not change.is_none)
            if isinstance(entry, Requirement | Route | Check | Note) or not is_step:
                continue
            step: StepRecord = {
                "id": id,
                "amended": is_amended,
                "only_in": self._only_in(id),
                "because": self._because(id),
                "may": [word for word, may in self._may(id).items() if may],
                "stop": change.stop,
                "sizes": [],
            }
            if is_amended and change.moves and not change.stop and (sized := sized + 1) <= _MOST_SIZED:
                step["sizes"] = self._sizes(id)
            steps.append(step)
        return steps

    def _may(self, id: str) -> dict[str, bool]:
        change = self.editions.changes[id]
        is_number = self.editions.newest(id).type.kind == "number"
        return {
            "rise": UP in change.moves and not change.stop,
            "fall": DOWN in change.moves and not change.stop,
            "differ": bool(change.turns) and not (is_number and (change.moves or change.turns != {(GAP, GAP)})),
            "lose its value": change.may_lose_value,
            "gain a value": change.may_gain_value,
        }

    def _sizes(self, id: str) -> list[SizeRecord]:
        try:
            return sizes_of(self.prover, id)
        except (OutOfTime, ArithmeticError, RecursionError, TypeError, ValueError):  # no finding rests on them
            return []

    def _requirement(self, id: str, ways: Ways) -> RequirementFinding:
        witnesses = reversed(list(enumerate(self.search.found)))
        shown = {witness.way: index for index, witness in witnesses if witness.shows(id)}
        finding, below = finding_of(ways, shown), reached_from([id], self._because)
        return {
            **self._named(id),
            "finding": finding,
            "reached": id in self.editions.reached,
            "amended": id in self.editions.amended,
            "only_in": self._only_in(id),
            "because": self._because(id),
            "steps": [used for used in self.editions.changes if used in below and used != id],
            "designs": sorted(shown.values()),
            "stopped_at": self._stop(id) if finding == UNPROVED else None,
        }

    def _stop(self, id: str) -> StopRecord:
        """The lowest entry on the way at which both directions are still open."""
        changes, passed = self.editions.changes, {id}
        while open := [used for used in self.editions.uses(id) if used not in passed and self._is_open(used)]:
            passed.add(id := open[0])
        change, operands = changes[id], self._because(id)
        if change.stop:
            reason = change.stop
        elif change.may_gain_value and change.may_lose_value and len(change.moves) == 1:
            reason = "it may be referred for designs for which it was not, and the reverse"
        elif id in self.editions.amended and not operands:
            reason = "its new text could not be shown to lie on one side of the old"
        else:
            reason = "the changes that reach it could not be shown to act one way"
        return {**self._named(id), "reason": reason}

    def _is_open(self, id: str) -> bool:
        change = self.editions.changes[id]
        return change.moves == EITHER_WAY or any(old != new and (new, old) in change.turns for old, new in change.turns)

    def _scope(self) -> ScopeRecord:
        regions, scope = self.regions, self.regions.scope
        plausible = {
            id: reduce(Bounds.hull, (bounds_of(field.plausible) for field in self.editions.fields(id)))
            for id in self.editions.ids
            if id in regions.fields_used - scope.where.keys()
            and all(map(scope.heeds_plausible, self.editions.fields(id)))
        }
        return {
            "plausible": {id: [number_of(end) for end in ends] for id, ends in plausible.items()},
            "where": {id: self._narrowing(id) for id in scope.where},
            "without": sorted(scope.without),
            "taken_as_stated": sorted(scope.stated),
            "taken_as_allowed": {
                id: " or ".join(
                    {field.allowed.in_words(None): None for field in self.editions.fields(id) if field.allowed}
                )
                for id in sorted(regions.taken_as_allowed)
            },
        }

    def _narrowing(self, id: str) -> str:
        narrowed = self.regions.scope.where[id]
        if isinstance(narrowed, Interval):
            return narrowed.in_words(self._value(id)["unit"]) or "any number"
        return " or ".join(sorted(str(word).lower() if isinstance(word, bool) else word for word in narrowed))


def _design(witness: Witness, ids: list[str]) -> WitnessRecord:
    def judged(found: Finding | None) -> Judged | None:
        return {"status": found.own_status, "utilisation": found.own_utilisation} if found else None

    shown = {id: witness.findings(id) for id in ids if witness.shows(id)}
    return {
        "passes": NEW if witness.way == LAXER else OLD,
        "verdicts": {OLD: witness.old.status, NEW: witness.new.status},
        "flips_verdict": witness.flips_verdict,
        "accepts_doubts": sorted(witness.old.evaluation.design.accepted),
        "requirements": [{"id": id, "old": judged(old), "new": judged(new)} for id, (old, new) in shown.items()],
        "text": witness.text,
        "file": None,
    }


def _mentioned(steps: list[StepRecord], scope: ScopeRecord) -> Iterator[str]:
    yield from (step["id"] for step in steps)
    yield from (*scope["plausible"], *scope["where"], *scope["without"])
    yield from (*scope["taken_as_stated"], *scope["taken_as_allowed"])
    for size in (size for step in steps for size in step["sizes"]):
        yield from (operand["id"] for operand in size["over"])
        if plot := size["plot"]:
            yield from (plot["along"], *plot["held"])


def _hints(steps: list[StepRecord]) -> Iterator[Hint]:
    """Between the crossings of an old and a new formula."""
    for size in (size for step in steps for size in step["sizes"] if size["crossings"]):
        if plot := size["plot"]:
            ends = [plot["x"][0], *size["crossings"], plot["x"][-1]]
            for share in (0.5, 0.1):
                yield from (Hint(plot["along"], low + share * (high - low)) for low, high in pairwise(ends))
