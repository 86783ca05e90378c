"""The intervals of one input in which a design passes. Ranges and routes cut the line up, so nothing is monotonic."""

from __future__ import annotations

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context
from typing import TYPE_CHECKING, Any

import numpy as np

from ruleengine.analysis.designs.cautions import cautions_on_one
from ruleengine.analysis.designs.cures import obstacle_to
from ruleengine.analysis.designs.spans import Span
from ruleengine.model.design import Design
from ruleengine.model.digits import significant
from ruleengine.model.fleet import Fleet
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError
from ruleengine.model.status import PASS
from ruleengine.runtime.arrays.fleets import check_fleet, needs_single_path
from ruleengine.runtime.arrays.verdicts import BAD_INPUT, VERDICTS
from ruleengine.runtime.cores import cores
from ruleengine.runtime.records.results import RECORD_FORMAT, edition_record
from ruleengine.runtime.single.assessment import Verdict, decide
from ruleengine.runtime.single.solver_calls import SolverMemory

if TYPE_CHECKING:
    from ruleengine.model.records.solutions import End, Interval, Obstacle, SolutionRecord


_DIGITS = 5
_FACTOR = 10  # how far to look either way, unless told
# The points of the first scan, the parts that each change is then cut into, and how closely a change is found.
_WITH_ARRAYS, _ONE_BY_ONE = (4_001, 32, 1e-11), (25, 2, 2e-6)
_ROUNDS = 24
_MOST_CHANGES = 200


def solve(plan: Plan, design: Design, span: Span) -> SolutionRecord:
    search = _Search(plan, design, span)
    points, states = search.scan()
    passes = states[:, 0] == VERDICTS.index(PASS)
    edges = np.flatnonzero(np.diff(np.concatenate([[False], passes, [False]])))
    intervals = [search.interval(points, start, stop - 1) for start, stop in zip(edges[::2], edges[1::2], strict=True)]
    changes = np.flatnonzero(np.diff(states, axis=0).any(axis=1))
    middles = [(a + b) // 2 for a, b in zip([0, *(changes + 1)], [*changes, len(points) - 1], strict=True)]
    obstacles = [] if intervals else [search.obstacle(float(points[index])) for index in middles[:12]]
    present = search.present_verdict(has_cure=bool(intervals))
    ends = [end["value"] for found in intervals if found for end in (found["from"], found["to"])]
    passing = [decide(plan, design.changed(span.at(design, end)), search.memory) for end in ends]
    return {
        "format": RECORD_FORMAT,
        "edition": edition_record(plan),
        "design": {"name": design.name},
        "vary": span.field.name,
        "title": span.field.title if span.cell else plan.entries[span.field.name].about.title,
        "unit": span.field.unit,
        "present": {"value": span.present, "verdict": present.worst.status if present else BAD_INPUT},
        "searched": {"from": float(points[0]), "to": float(points[-1]), "points": len(points)},
        "intervals": [interval for interval in intervals if interval],
        "obstacles": list({found["id"]: found for found in obstacles if found}.values()),
        **cautions_on_one([*filter(None, [present]), *passing]),
    }


class _Search:
    def __init__(self, plan: Plan, design: Design, span: Span) -> None:
        self.plan, self.design, self.span, self.id = plan, design, span, span.field.name
        self.memory = SolverMemory()
        self.is_whole = span.field.kind == "integer"

    def scan(self) -> tuple[Any, Any]:
        """Wherever the verdict or what governs it changes between two points, it looks between them too."""
        low, high = self._limits()
        is_slow = self.span.cell or needs_single_path(self.plan, self._fleet(np.linspace(low, high, 5)), self.memory)
        count, parts, closeness = _ONE_BY_ONE if is_slow else _WITH_ARRAYS
        grid = np.geomspace(low, high, count) if low > 0 else np.linspace(low, high, count)
        # Whole numbers too, as tables list them.
        whole: Any = np.arange(math.ceil(low), math.floor(high) + 1) if high - low < count else []
        points = self._usable(np.concatenate([grid, whole, [self.span.present or low]]), low, high)
        states = self._states(points)
        for _ in range(_ROUNDS):
            finest = 1 if self.is_whole else closeness * np.maximum(abs(points[1:]), 1e-6 * (high - low))
            is_wide = np.diff(points) > finest
            changes = np.flatnonzero(np.diff(states, axis=0).any(axis=1) & is_wide)[:_MOST_CHANGES]
            between = np.linspace(points[changes], points[changes + 1], parts + 1).ravel()
            if not len(between := np.setdiff1d(self._usable(between, low, high), points)):
                break
            order = np.argsort(points := np.concatenate([points, between]))
            points, states = points[order], np.concatenate([states, self._states(between)])[order]
        return points, states

    def present_verdict(self, *, has_cure: bool) -> Verdict | None:
        """An impossible design is bad input, unless another value of this input cures it."""
        try:
            return decide(self.plan, self.design, self.memory)
        except InputError:
            if has_cure:
                return None
            raise

    def _limits(self) -> tuple[float, float]:
        field, span = self.span.field, self.span
        if not span.ends and not span.present and field.plausible:
            low, high = field.plausible.low, field.plausible.high
        else:
            low, high = span.around(1 / _FACTOR, _FACTOR)
        if not span.ends and field.allowed:
            low = field.allowed.low if field.allowed.includes_low else low
            high = min(high, field.allowed.high)
        return low, high

    def _usable(self, points: Any, low: float, high: float) -> Any:
        points = np.unique(np.round(points) if self.is_whole else points)
        return points[(points >= low) & (points <= high)]

    def _fleet(self, points: Any) -> Fleet:
        if self.span.cell is None:
            return Fleet(self.design, len(points), {self.id: points})
        id = self.span.cell[0]
        return Fleet(self.design, len(points), {}, {id: [self.span.at(self.design, float(at))[id] for at in points]})

    def _states(self, points: Any) -> Any:
        results = check_fleet(self.plan, self._fleet(points), processes=cores(), memory=self.memory)
        is_pass = results.status == VERDICTS.index(PASS)
        obstacles = [np.where(is_pass, 0, column) for column in (results.governing, results.gap)]
        return np.column_stack([results.status, *obstacles])

    def interval(self, points: Any, first: int, last: int) -> Interval | None:
        low, high = self._end(points, first, -1), self._end(points, last, 1)
        return {"from": low, "to": high} if low and high else None

    def _end(self, points: Any, index: int, outwards: int) -> End | None:
        """To as few digits as still pass: the nearest number if it does, else the next one inwards."""
        beyond, end = index + outwards, float(points[index])
        if 0 <= beyond < len(points):
            bound = self.obstacle(float(points[beyond]))
        else:
            bound = self._disallowed(end + outwards if self.is_whole else math.nextafter(end, outwards * math.inf))
        for digits in range(_DIGITS, 18):
            for rounding in (ROUND_HALF_EVEN, ROUND_FLOOR if outwards > 0 else ROUND_CEILING):
                value = float(Context(digits, rounding).create_decimal(repr(end)))
                if self.obstacle(value) is None:
                    return {"value": value, "shown": significant(value, digits), "bound": bound}
        return None

    def _disallowed(self, value: float) -> Obstacle | None:
        allowed = self.span.field.allowed
        if not allowed or allowed.holds(value):
            return None
        text = f"it must be {allowed.in_words(self.span.field.unit)}"
        return {"id": self.id, "status": "impossible", "clause": "", "text": text}

    def obstacle(self, value: float) -> Obstacle | None:
        """What keeps the design from passing at this value."""
        if disallowed := self._disallowed(value):
            return disallowed
        return obstacle_to(self.plan, self.design.changed(self.span.at(self.design, value)), self.memory)
