"""A design's results over a grid of one or two inputs, under one or two editions."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ruleengine.analysis.designs.batch import Columns, heading_of, reasons_of, result_columns
from ruleengine.analysis.designs.cautions import cautions_on_many
from ruleengine.analysis.designs.spans import Span
from ruleengine.model import limits
from ruleengine.model.design import Design
from ruleengine.model.doubts import Doubt
from ruleengine.model.fleet import Fleet
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Problem
from ruleengine.runtime.arrays.fleets import check_fleet
from ruleengine.runtime.arrays.verdicts import Verdicts
from ruleengine.runtime.cores import cores
from ruleengine.runtime.records.naming import edition_names
from ruleengine.runtime.records.results import edition_record

if TYPE_CHECKING:
    from ruleengine.model.records.results import Cautions


class Sweep(NamedTuple):
    name: str
    spans: Sequence[Span]
    axes: Sequence[Any]
    fleets: Sequence[Fleet]  # the last axis runs fastest
    results: Sequence[Verdicts]  # for each edition

    @property
    def editions(self) -> list[str]:
        return edition_names(*(edition_record(results.plan) for results in self.results))

    def columns(self, doubt_in_words: Callable[[Doubt], str] = str) -> Columns:
        columns = {
            heading_of(span.field.name, span.field.unit): self.fleets[0].columns[span.field.name] for span in self.spans
        }
        for fleet, results, edition in zip(self.fleets, self.results, self.editions, strict=True):
            notes = [""] * results.size
            reasons = reasons_of(fleet, results)
            for row in {*reasons, *results.doubts}:
                doubts = map(doubt_in_words, results.doubts.get(row, ()))
                notes[row] = "; ".join(filter(None, [reasons.get(row), *doubts]))
            for row, problems in results.problems.items():
                notes[row] = problems[0].message
            suffix = f" ({edition})" if len(self.results) > 1 else ""
            columns |= {heading + suffix: cells for heading, cells in result_columns(results, notes).items()}
        return columns

    def cautions(self) -> Cautions:
        pairs = zip(self.results, self.fleets, strict=True)
        warnings = [warning for results, fleet in pairs for warning in (*results.plan.warnings, *fleet.base.warnings)]
        return cautions_on_many(self.results, self.fleets[0].base, warnings)


def grid_axes(spans: Sequence[Span], points: int) -> list[Any]:
    if len({span.field.name for span in spans}) != len(spans) or len(spans) > 2:
        raise InputError(Problem("usage", "a sweep varies one input, or two different ones"))
    if points ** len(spans) > limits.SWEEP_POINTS:
        raise InputError(
            Problem("limit", f"a sweep has at most {limits.SWEEP_POINTS:,} points", None, "lower --points")
        )
    axes = [np.linspace(*span.around(0.8, 1.2), points) for span in spans]
    # Rounded, so that each point is exactly the number that the table shows.
    return [
        np.unique(axis.round(0 if span.field.kind == "integer" else 3 - math.floor(math.log10(axis[1] - axis[0]))))
        for span, axis in zip(spans, axes, strict=True)
    ]


def sweep(
    cases: Sequence[tuple[Plan, Design]],
    spans: Sequence[Span],
    axes: Sequence[Any],
    ids: Sequence[str],
    progress: Callable[[int], None] | None = None,
) -> Sweep:
    grids = [grid.ravel() for grid in np.meshgrid(*axes, indexing="ij")]
    columns = {span.field.name: grid for span, grid in zip(spans, grids, strict=True)}
    for plan, _ in cases:
        if unknown := columns.keys() - plan.fields.keys():
            raise InputError(Problem("unknown-field", f"{plan.edition.id} has no field {', '.join(unknown)}"))
    fleets = [Fleet(design, len(grids[0]), columns) for _, design in cases]
    results = [
        check_fleet(plan, fleet, ids, processes=cores(), progress=progress)
        for (plan, _), fleet in zip(cases, fleets, strict=True)
    ]
    return Sweep(cases[0][1].name, spans, axes, fleets, results)
