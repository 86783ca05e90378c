"""The expected values that a draft moves, each with the amendments behind it."""

from collections.abc import Iterator
from functools import cache, cached_property
from typing import Any, NamedTuple

from ruleengine.analysis.designs.causes import NOISE, Amended, ids_within, with_amendment
from ruleengine.analysis.editions.reasons import Reasons
from ruleengine.model.digits import ALL_DIGITS, significant, with_unit
from ruleengine.model.entries import Example, Expected, Route
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError
from ruleengine.runtime.single.evaluation import Evaluation
from ruleengine.runtime.single.examples import ExampleRun, agree, design_of, unit_of
from ruleengine.runtime.single.solver_calls import SolverMemory

OPEN = "open"
MOVED_AGAIN = "moved again"  # since it was accepted
MOVED_BACK = "moved back"  # to what the base expects, so its acceptance is out of date
ACCEPTED = "accepted from the engine"
RESTATED = "restated"  # by the draft, with an independent value

_LEAST_DIGITS = 8
_START_OF_SERIES = 12


class Cause(NamedTuple):
    id: str
    title: str
    clause: str
    reason: str | None


class Move(NamedTuple):
    """One expected value of one example, under the base and under the draft."""

    example: Example
    expected: Expected  # as the draft has it
    old: Any
    new: Any
    units: tuple[str | None, str | None]
    title: str  # of the value
    causes: tuple[Cause, ...]
    standing: str
    was_accepted: bool  # the old value is itself one that an earlier edition accepted

    @property
    def is_settled(self) -> bool:
        return self.standing in (ACCEPTED, RESTATED)

    @property
    def per_cent(self) -> float | None:
        """For a series, that of the value which moves most."""
        old, new = (side if isinstance(side, tuple) else (side,) for side in (self.old, self.new))
        pairs = [(a, b) for a, b in zip(old, new, strict=False) if type(a) is float and type(b) is float and a]
        changes: list[float] = [100 * (b - a) / abs(a) for a, b in pairs if self.units[0] == self.units[1]]
        return max(changes, key=abs, default=None)

    def as_typed(self) -> str | list[Any]:
        """The new value as a file states it, with as many digits as the example's tolerance needs."""
        digits = ALL_DIGITS if self.example.tolerance < 10 ** (1 - _LEAST_DIGITS) else _LEAST_DIGITS
        return typed(self.new, self.units[1], digits)

    def as_json(self) -> dict[str, object]:
        return {
            "example": self.example.id,
            "id": self.expected.id,
            "title": self.title,
            "old": self.old,
            "new": self.new,
            "old_unit": self.units[0],
            "unit": self.units[1],
            "per_cent": self.per_cent,
            "old_accepted_from_engine": self.was_accepted,
            "standing": self.standing,
            "amendments": [cause._asdict() for cause in self.causes],
        }


def typed(value: Any, unit: str | None, digits: int) -> str | list[Any]:
    if isinstance(value, tuple):
        return [typed(item, unit, digits) for item in value]
    if isinstance(value, float):
        return with_unit(significant(value, digits), unit)
    return str(value).lower() if isinstance(value, bool) else str(value)


def moved_examples(base: Plan, draft: Plan) -> list[Move]:
    """Only what came out under the base, and what an amendment of the rules moves: any other failure is a fault."""
    mover = _Mover(base, draft)
    inherited = base.examples.unpack()
    return [
        move
        for id, example in draft.examples.unpack().items()
        if id in inherited
        for move in mover.moves(inherited[id], example)
    ]


class _Mover:
    def __init__(self, base: Plan, draft: Plan) -> None:
        self.base, self.draft = base, draft
        self.amended = Amended(base, draft)
        self.memory = SolverMemory()
        self._mixtures = cache(lambda id: (with_amendment(base, draft, id), with_amendment(draft, base, id)))

    @cached_property
    def reasons(self) -> Reasons:
        return Reasons(self.base, self.draft)

    def moves(self, inherited: Example, example: Example) -> Iterator[Move]:
        before, after = self._run(self.base, inherited), self._run(self.draft, example)
        earlier = {expected.id: expected for expected in inherited.expected}
        for expected in example.expected:
            if expected.id in earlier and expected.id not in example.given:
                try:
                    move = self._move(earlier[expected.id], expected, before, after)
                except InputError:  # what the example gives is impossible, which its own run reports
                    return
                if move:
                    yield move

    def _move(self, earlier: Expected, expected: Expected, before: ExampleRun, after: ExampleRun) -> Move | None:
        id, holds = expected.id, after.comes_out(expected)
        is_own = expected.place.file in self.draft.own_files
        if holds and not is_own:
            return None
        if not holds and is_own and not expected.accepted:
            return None  # an independent value that disagrees with the draft may have found a slip in it
        old, new = (_as_long_as(run.outcome(id), earlier.value) for run in (before, after))
        if type(new) not in (float, bool, str, tuple):
            return None  # a whole table, which no example can state
        causes = self._causes(id, before, after, new) if before.comes_out(earlier) else ()
        if is_own and expected.accepted and not holds and after.comes_out(earlier):
            standing = MOVED_BACK
        elif not causes:
            return None
        elif holds:
            standing = ACCEPTED if expected.accepted else RESTATED
        else:
            standing = MOVED_AGAIN if is_own else OPEN
        units = unit_of(self.base, id), unit_of(self.draft, id)
        title = self.draft.entries[id].about.title
        return Move(after.example, expected, old, new, units, title, causes, standing, earlier.accepted)

    def _causes(self, id: str, before: ExampleRun, after: ExampleRun, new: Any) -> tuple[Cause, ...]:
        """Each amendment is tried alone on the base, and undone alone in the draft, on what the example now gives."""
        example, is_restated = after.example, after.example.given != before.example.given
        old = before.outcome(id)
        unamended = self._outcome(self.base, example, id) if is_restated else old
        if agree(unamended, new, NOISE):
            return ()
        used = _used(before, id) | _used(after, id)
        ids = [suspect for suspect in self.amended.ids if suspect in used]
        if len(ids) > 1:  # where they mask each other, so that none acts alone, they act together
            ids = [suspect for suspect in ids if self._acts(suspect, example, id, unamended, new)] or ids
        abouts = {cause: self.draft.entries[cause].about for cause in ids}
        if ids and not agree(unamended, old, NOISE):
            abouts[example.id] = example.about._replace(title="What the example gives")
        return tuple(Cause(cause, about.title, about.clause, self.reasons.of(cause)) for cause, about in abouts.items())

    def _acts(self, suspect: str, example: Example, id: str, old: Any, new: Any) -> bool:
        return any(
            plan is None or not agree(self._outcome(plan, example, id), value, NOISE)
            for plan, value in zip(self._mixtures(suspect), (old, new), strict=True)
        )

    def _outcome(self, plan: Plan, example: Example, id: str) -> Any:
        try:
            return self._run(plan, example).outcome(id)
        except (InputError, RecursionError):  # a mixture of two editions may have a cycle
            return None

    def _run(self, plan: Plan, example: Example) -> ExampleRun:
        return ExampleRun(example, Evaluation(plan, design_of(example), self.memory))


def _as_long_as(value: Any, expected: Any) -> Any:
    length = len(expected) if isinstance(expected, tuple) else _START_OF_SERIES
    return value[:length] if type(value) is tuple else value


def _used(run: ExampleRun, id: str) -> set[str]:
    """All that the run has looked at so far, and all that its items have, which covers what `id` rests on."""
    used = {id, *run.evaluation.values, *filter(run.evaluation.items, run.evaluation.plan.items)}
    if isinstance(route := run.evaluation.entries[id], Route):
        used |= ids_within([run.router.follow(route)])
    return used
