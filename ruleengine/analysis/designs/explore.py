"""Samples the neighbourhood of a design for designs whose verdict an amendment changes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ruleengine.analysis.designs.cautions import cautions_on_many
from ruleengine.analysis.designs.impact import flipped_rows, verdict_matrix
from ruleengine.analysis.designs.spans import Span
from ruleengine.model.design import Design
from ruleengine.model.fleet import Fleet
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem
from ruleengine.runtime.arrays.fleets import check_fleet, needs_single_path
from ruleengine.runtime.arrays.verdicts import BAD, VERDICTS, Verdicts
from ruleengine.runtime.cores import cores
from ruleengine.runtime.records.results import RECORD_FORMAT, edition_record
from ruleengine.runtime.single.assessment import Verdict
from ruleengine.runtime.single.solver_calls import SolverMemory

if TYPE_CHECKING:
    from ruleengine.model.records.comparisons import ExplorationRecord, NearestRecord, Stretch


SAMPLES_WITH_ARRAYS, SAMPLES_ONE_BY_ONE = 20_000, 100
_DIGITS = 4
_PULLS = (0.0, 0.25, 0.5, 0.75)


class Exploration(NamedTuple):
    record: ExplorationRecord
    before: Verdicts
    after: Verdicts
    nearest: Design | None


def default_spans(before: Verdict, after: Verdict) -> list[Span]:
    """Every measured quantity that either verdict rests on. Counts, angles and chosen factors stay as they are."""
    fields, stated = after.worst.evaluation.plan.fields, before.design.values
    used = {id for verdict in (before, after) for id in verdict.worst.rests_on()}
    return [
        Span(fields[id], value, None)
        for id, value in after.design.values.items()
        if id in used and id in stated and isinstance(value, float) and value and fields[id].unit not in ("1", "deg")
    ]


class Explorer:
    def __init__(self, before: Verdict, after: Verdict, spans: Sequence[Span], spread: float) -> None:
        if not spans:
            raise InputError(Problem("usage", "the verdicts rest on no quantity to vary", None, "name one with --vary"))
        self.verdicts, self.spans = (before, after), spans
        self.ends = np.array([span.around(1 - spread, 1 + spread) for span in spans])
        self.centre = np.array(
            [ends.mean() if span.present is None else span.present for span, ends in zip(spans, self.ends, strict=True)]
        )

    @cached_property
    def _is_slow(self) -> bool:
        return any(needs_single_path(plan, fleet, memory) for plan, fleet, memory in self._fleets(self.centre[None]))

    def default_samples(self) -> int:
        return SAMPLES_ONE_BY_ONE if self._is_slow else SAMPLES_WITH_ARRAYS

    def explore(self, samples: int, seed: int, progress: Callable[[int], None] | None = None) -> Exploration:
        lows, highs = self.ends.T
        points = self._rounded(np.random.default_rng(seed).uniform(lows, highs, (samples, len(self.spans))))
        before, after = self._check(points, progress)
        matrix, sound = verdict_matrix(before, after), int(((before.status != BAD) & (after.status != BAD)).sum())
        if not sound:
            cause = next(iter((before.problems | after.problems).values()))[0].message
            raise InputError(Problem("usage", f"no sampled design is possible: {cause}", None, "choose other bounds"))
        nearest = self._nearest(points[flipped_rows(before, after)])
        warnings = (warning for found in (before, after) for warning in found.plan.warnings)
        design = self.verdicts[1].design
        record: ExplorationRecord = {
            "format": RECORD_FORMAT,
            "name": design.name,
            "old": {"edition": edition_record(before.plan), "verdict": self.verdicts[0].worst.status},
            "new": {"edition": edition_record(after.plan), "verdict": self.verdicts[1].worst.status},
            "count": samples,
            "possible": sound,
            "seed": seed,
            "bounds": [
                self._stretch(span, low, high) for span, (low, high) in zip(self.spans, self.ends.tolist(), strict=True)
            ],
            "matrix": matrix,
            "shares": [
                {"old": old, "new": new, "count": count, "share": count / sound}
                for old, row in matrix.items()
                for new, count in row.items()
                if count and old != new and VERDICTS[BAD] not in (old, new)
            ],
            "nearest": None if nearest is None else self._described(nearest),
            **cautions_on_many((before, after), design, [*warnings, *design.warnings]),
        }
        return Exploration(record, before, after, None if nearest is None else self._design(nearest))

    def _rounded(self, points: Any) -> Any:
        """To the digits of a drawing, so that a sample can be written down exactly."""
        scale = np.minimum(abs(self.ends).max(axis=1), 10 * np.ptp(self.ends, axis=1))  # a narrow span needs more
        places = _DIGITS - 1 - np.floor(np.log10(scale)).astype(int)
        places[[span.field.kind == "integer" for span in self.spans]] = 0
        return np.column_stack([column.round(place) for column, place in zip(points.T, places, strict=True)])

    def _fleets(self, points: Any) -> Iterator[tuple[Plan, Fleet, SolverMemory]]:
        """For each edition, without the inputs that it does not know."""
        columns = {span.field.name: column for span, column in zip(self.spans, points.T, strict=True)}
        for verdict in self.verdicts:
            evaluation = verdict.worst.evaluation
            known = {id: column.copy() for id, column in columns.items() if id in evaluation.plan.fields}
            yield evaluation.plan, Fleet(verdict.design, len(points), known), evaluation.memory

    def _check(self, points: Any, progress: Callable[[int], None] | None = None) -> list[Verdicts]:
        return [
            check_fleet(plan, fleet, processes=cores(), progress=progress, memory=memory)
            for plan, fleet, memory in self._fleets(points)
        ]

    def _distance(self, points: Any) -> Any:
        """The root of the summed squares of the relative changes."""
        scale = np.where(self.centre, self.centre, np.ptp(self.ends, axis=1))
        return np.linalg.norm((points - self.centre) / scale, axis=-1)

    def _nearest(self, flipped: Any) -> Any:
        """The nearest sample, pulled towards the design input by input for as long as it still flips."""
        flips_as_it_is = self.verdicts[0].worst.status != self.verdicts[1].worst.status
        if flips_as_it_is and all(span.present is not None for span in self.spans):
            return self.centre
        if not len(flipped):
            return None
        best = flipped[self._distance(flipped).argmin()]
        for _ in range(0 if self._is_slow else 4 * len(self.spans)):
            pulled = [
                np.where(pull, self._rounded((self.centre + pull * (best - self.centre))[None])[0], self.centre)
                for pull in _PULLS
            ]
            trials = np.concatenate([np.where(np.eye(len(best), dtype=bool), values, best) for values in pulled])
            trials = trials[flipped_rows(*self._check(trials))]
            if not len(trials) or self._distance(trials).min() >= self._distance(best):
                break
            best = trials[self._distance(trials).argmin()]
        return best

    def _changes(self, point: Any) -> list[tuple[Span, float]]:
        return [(span, value) for span, value in zip(self.spans, point.tolist(), strict=True) if value != span.present]

    def _design(self, point: Any) -> Design:
        design = self.verdicts[1].design
        changes = {span.field.name: value for span, value in self._changes(point)}
        name = f"{design.name}, changed so that its verdict flips" if changes else design.name
        return design.changed(changes)._replace(name=name)

    def _stretch(self, span: Span, start: float | None, end: float) -> Stretch:
        title = self.verdicts[1].worst.evaluation.plan.entries[span.field.name].about.title
        return {"id": span.field.name, "title": title, "unit": span.field.unit, "from": start, "to": end}

    def _described(self, point: Any) -> NearestRecord:
        before, after = self._check(point[None])
        changes = [self._stretch(span, span.present, value) for span, value in self._changes(point)]
        return {"old": VERDICTS[before.status[0]], "new": VERDICTS[after.status[0]], "changes": changes}
