"""Looks for whole designs that pass one edition only. A design can show that a change happens, never that it cannot."""

import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import chain, islice, product
from typing import NamedTuple

from ruleengine.analysis.proofs.bounds.bisection import Clock
from ruleengine.analysis.proofs.scope import Scope
from ruleengine.analysis.proofs.showing.design_files import (
    INCOMPLETE_DESIGN,
    PASSES,
    Values,
    Witness,
    confirmed,
    parts,
    promise,
    starting_designs,
)
from ruleengine.analysis.proofs.verdicts import LAXER, STRICTER, UNSETTLED, Ways
from ruleengine.model.design import Design
from ruleengine.model.entries import Requirement
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.routes import Finding, Router

_STEPS = (1.15, 1.4, 2.0, 3.0, 6.0, 20.0, 400.0)  # by which a value is multiplied and divided
_STARTS = 3
# Effort is counted in rules worked out, not in seconds, so that every computer finds the same designs.
_IN_ALL, _FOR_ONE, _WITHOUT_A_SIGN, _FOR_A_WHOLE_CHECK = 300_000, 70_000, 14_000, 1500


class Hint(NamedTuple):
    """A value of an operand at which the amended formula differs."""

    id: str
    value: float


class Search:
    """Starts from given designs, or else from the book's examples, and moves one input to where the editions part."""

    def __init__(self, old: Plan, new: Plan, scope: Scope, clock: Clock, designs: Sequence[Values] = ()) -> None:
        self.old, self.new, self.scope, self.clock = old, new, scope, clock
        self._designs = designs
        self.found: list[Witness] = []
        self._promise: dict[int, int] = {}
        self._starts_for = cache(self._best_starts)
        self._sought: set[tuple[str, str]] = set()
        self._tried = self._until = 0

    @cached_property
    def _starts(self) -> list[Values]:
        return starting_designs(self.old, self.new, self.scope, self._designs)

    def flips(self, way: str) -> bool:
        return any(witness.way == way and witness.flips_verdict for witness in self.found)

    def shows(self, id: str, way: str) -> bool:
        return any(witness.way == way and witness.shows(id) for witness in self.found)

    def look(self, ways: Mapping[str, Ways], whole: Ways, hints: Sequence[Hint]) -> None:
        """For a verdict that flips, and then for each way of a requirement that is open both ways."""
        surest_first = sorted(ways, key=lambda id: len(ways[id]))
        # That a design can get worse is worth showing only beside one that gets better.
        for way in (LAXER, STRICTER):
            for id in (id for id in surest_first if way in ways[id]):
                if way in whole and not self.flips(way) and (way == LAXER or self.flips(LAXER)):
                    self._find(id, way, hints, for_verdict=True)
        for id, way in product((id for id in ways if ways[id] >= UNSETTLED), (LAXER, STRICTER)):
            if not self.shows(id, way) and (way == LAXER or self.shows(id, LAXER)):
                self._find(id, way, hints, for_verdict=False)

    def _find(self, id: str, way: str, hints: Sequence[Hint], *, for_verdict: bool) -> None:
        """Keeps the best: one whose verdict flips without a doubt, or at least one whose requirement does."""
        if (id, way) in self._sought:
            return
        self._sought.add((id, way))
        self._until = min(self._tried + _FOR_ONE, _IN_ALL)
        if not self._may_go_on:
            return
        best = None
        for values in self._parting(id, way, hints):
            witness = confirmed(self.old, self.new, self.scope, values, way)
            self._tried += 3 * _FOR_A_WHOLE_CHECK
            if witness and witness.shows(id) and (best is None or witness.merit > best.merit):
                best = witness
                if best.merit == (True, True) or not for_verdict:
                    break
        if best and (best.flips_verdict or not self.shows(id, way)):
            self.found.append(best)

    def look_among_starts(self) -> None:
        """Where the editions decide by other routes, no requirement shows the way; but a start may flip as it is."""
        for start in self._starts:
            if self.clock.left <= 0 or len(self.found) == 2:
                break
            before, after = promise(self.old, start), promise(self.new, start)
            way = LAXER if after > before else STRICTER
            # A design that merely lacks an input would convince nobody.
            if INCOMPLETE_DESIGN < min(before, after) < max(before, after) == PASSES and not self.flips(way):
                witness = confirmed(self.old, self.new, self.scope, start, way)
                if witness and witness.flips_verdict:
                    self.found.append(witness)

    @property
    def _may_go_on(self) -> bool:
        return self._tried < self._until and self.clock.left > 0

    def _parting(self, id: str, way: str, hints: Sequence[Hint]) -> Iterator[Values]:
        varied = [self._variations(id, start, hints) for start in self._starts_for(id)]
        has_sign, give_up = False, self._tried + _WITHOUT_A_SIGN
        for values in chain.from_iterable(zip(*varied, strict=False)):
            if not self._may_go_on or (self._tried > give_up and not has_sign):
                return
            old, new = self._judged(id, values)
            has_sign = has_sign or parts(old, new, way) or _leans(old, new, way)
            if parts(old, new, way):
                yield values
            elif _leans(old, new, way):
                for knob in self._knobs(id, values):
                    yield from self._at_the_limit(id, values, knob, way)

    def _best_starts(self, id: str) -> list[Values]:
        """The first few for which the requirement has its numbers, preferring the user's and those that pass."""
        plan = self.old if id in self.old.entries else self.new
        found: list[int] = []
        for index, start in enumerate(self._starts):
            if self.clock.left > 0 and (finding := self._finding(self._evaluation(plan, start), id)) and finding.terms:
                if index not in self._promise:
                    self._tried += _FOR_A_WHOLE_CHECK
                    self._promise[index] = promise(self.old, start) + (PASSES if index < len(self._designs) else 0)
                found.append(index)
                if sum(self._promise[other] >= PASSES for other in found) >= _STARTS:
                    break
        best = sorted(found, key=lambda index: -self._promise[index])[:_STARTS]
        return [self._starts[index] for index in best] or self._starts[-1:]

    def _variations(self, id: str, start: Values, hints: Sequence[Hint]) -> Iterator[Values]:
        yield start
        knobs = self._knobs(id, start)
        for hint in hints:
            yield from islice(self._aimed(start, hint, knobs), 2)
        for step in _STEPS[1:5:2]:
            for knob in knobs:
                yield from ({**start, knob: _rounded(start[knob] * factor, 3)} for factor in (step, 1 / step))
        chance, fields = random.Random(0), self.new.fields
        while True:
            values = {**start, **{knob: _rounded(start[knob] * chance.lognormvariate(0, 0.3), 3) for knob in knobs}}
            words = [id for id in values if id in fields and fields[id].kind == "choice" and not fields[id].many]
            if words and chance.random() < 0.5:
                word = chance.choice(words)
                values[word] = chance.choice(fields[word].choices)
            yield values

    def _aimed(self, start: Values, hint: Hint, knobs: list[str]) -> Iterator[Values]:
        """The design with one input set so that the hinted operand has its value."""
        inputs = self._inputs(self._evaluation(self.old, start), [hint.id])
        for knob in (id for id in inputs if id in knobs):

            def excess(number: float, knob: str = knob) -> float | None:
                evaluation = self._evaluation(self.old, {**start, knob: number})
                value = evaluation.value(hint.id)
                self._tried += 1 + len(evaluation.steps)
                value = evaluation.steps[hint.id].value if hint.id in evaluation.steps else value  # even out of range
                return value - hint.value if isinstance(value, float) else None

            for root in _roots(excess, start[knob]):
                for digits in (3, 6, 12):
                    off = excess(_rounded(root, digits))
                    if off is not None and abs(off) <= 10 ** (1 - digits) * abs(hint.value):
                        yield {**start, knob: _rounded(root, digits)}
                        break

    def _at_the_limit(self, id: str, values: Values, knob: str, way: str) -> Iterator[Values]:
        def excess(number: float) -> float | None:
            used = [found and found.own_utilisation for found in self._judged(id, {**values, knob: number})]
            return None if used[0] is None or used[1] is None else used[0] + used[1] - 2

        for root in _roots(excess, values[knob]):
            rounded = ({**values, knob: _rounded(root, digits)} for digits in (2, 3, 4, 5, 6, 9, 12))
            yield from islice((found for found in rounded if parts(*self._judged(id, found), way)), 1)

    def _knobs(self, id: str, values: Values) -> list[str]:
        plan = self.old if id in self.old.entries else self.new
        evaluation = self._evaluation(plan, values)
        found = self._finding(evaluation, id)
        ids = [used for expression in found.evaluated for used in expression.uses] if found else []
        return self._inputs(evaluation, ids)

    def _inputs(self, evaluation: Evaluation, ids: list[str]) -> list[str]:
        """Those nearest to the requirement first: they are the least likely to disturb anything else."""
        ids = [id for id in ids if id in evaluation.entries]
        for id in ids:  # grows
            evaluation.value(id)
            ids += [used for used in evaluation.uses_of(id) if used not in ids]
        values, fields = evaluation.design.values, evaluation.plan.fields
        return [
            id
            for id in dict.fromkeys(ids)
            if id in values and fields[id].kind == "number" and not fields[id].many and values[id]
        ]

    def _evaluation(self, plan: Plan, values: Values) -> Evaluation:
        return Evaluation(plan, Design("", dict(values), {}, {})).without_solvers()

    def _judged(self, id: str, values: Values) -> tuple[Finding | None, Finding | None]:
        if not self._may_go_on:
            return None, None
        old, new = (self._finding(self._evaluation(plan, values), id) for plan in (self.old, self.new))
        return old, new

    def _finding(self, evaluation: Evaluation, id: str) -> Finding | None:
        entry = evaluation.entries.get(id)
        try:
            return Router(evaluation).judge(entry) if isinstance(entry, Requirement) else None
        except InputError:
            return None
        finally:
            self._tried += 10 + len(evaluation.steps)


def _leans(old: Finding | None, new: Finding | None, way: str) -> bool:
    if not (old and new) or old.own_utilisation is None or new.own_utilisation is None:
        return False
    rise = new.own_utilisation - old.own_utilisation
    return abs(rise) > 1e-10 and (rise < 0) == (way == LAXER)


def _roots(excess: Callable[[float], float | None], start: float) -> Iterator[float]:
    """At most one on either side of the start."""
    at_start = excess(start)
    if at_start is None:
        return
    for factors in (_STEPS, [1 / step for step in _STEPS]):
        inner, at_inner = start, at_start
        for outer in (start * factor for factor in factors):
            if (found := excess(outer)) is None:
                break
            if found * at_start <= 0:
                yield _root(excess, inner, at_inner, outer, found)
                break
            inner, at_inner = outer, found


def _root(excess: Callable[[float], float | None], a: float, at_a: float, b: float, at_b: float) -> float:
    """By false position, halving the end that stays. Importing scipy for this would take longer than the search."""
    for _ in range(30):
        if abs(at_b) < 1e-13 or at_a == at_b:
            break
        middle = b - at_b * (b - a) / (at_b - at_a)
        if (found := excess(middle)) is None:
            break
        a, at_a = (b, at_b) if found * at_b < 0 else (a, at_a / 2)
        b, at_b = middle, found
    return b


def _rounded(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")
