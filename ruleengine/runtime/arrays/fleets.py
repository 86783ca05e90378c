"""Checks a fleet: in chunks through array code, and on their own the rows that need a series or a solver."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ruleengine.model.digits import significant, with_unit
from ruleengine.model.fields import Field
from ruleengine.model.fleet import Fleet
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.plausibility import implausible_items
from ruleengine.reading.values import impossible, number_fault
from ruleengine.runtime.arrays.chunks import CHUNK, ChunkRunner
from ruleengine.runtime.arrays.evaluation import Shared
from ruleengine.runtime.arrays.masks import settled
from ruleengine.runtime.arrays.singles import check_one_by_one
from ruleengine.runtime.arrays.verdicts import Verdicts
from ruleengine.runtime.assessment import require_known
from ruleengine.runtime.solver_calls import SolverMemory

Progress = Callable[[int], None]


def check_fleet(
    plan: Plan,
    fleet: Fleet,
    ids: Sequence[str] = (),
    *,
    processes: int = 1,
    progress: Progress | None = None,
    memory: SolverMemory | None = None,
) -> Verdicts:
    """`progress` is told how many more rows are done."""
    require_single_values(plan, ids)
    results = Verdicts(plan, fleet.size, ids)
    for row, problems in fleet.problems.items():
        results.refuse(row, problems)
    shared = Shared(plan, fleet, memory)
    runner = ChunkRunner(shared, ids, fleet.size)
    for start in range(0, fleet.size, CHUNK):
        rows = range(start, min(start + CHUNK, fleet.size))
        left_over = [row for row in _check_chunk(runner, fleet, rows, results) if row not in results.problems]
        results.on_their_own += left_over
        if progress:
            progress(len(rows) - len(left_over))
    check_one_by_one(fleet, results, shared.base.memory, processes, progress)
    results.blank_refused_rows()
    return results


def needs_single_path(plan: Plan, sample: Fleet, memory: SolverMemory) -> bool:
    """Whether designs like these few take a series or a solver each, and so are slow."""
    runner = ChunkRunner(Shared(plan, sample, memory), (), sample.size)
    return bool(_check_chunk(runner, sample, range(sample.size), Verdicts(plan, sample.size, ())))


def require_single_values(plan: Plan, ids: Sequence[str]) -> None:
    require_known(plan, ids, values_only=True)
    for id in ids:
        entry: Any = plan.entries[id]
        if entry.type.over or entry.type.kind not in ("number", "flag", "choice", "text"):
            raise InputError(
                Problem("wrong-type", f"{id} is not a single value, so it does not fit in a cell", None, "use explain")
            )


def _check_chunk(runner: ChunkRunner, fleet: Fleet, rows: range, results: Verdicts) -> list[int]:
    """Returns the rows that must be checked on their own."""
    span, plan = slice(rows.start, rows.stop), results.plan
    columns = {id: column[span] for id, column in fleet.columns.items()}
    stated = {id: _screen(column, plan.fields[id], rows, results) for id, column in columns.items()}
    for id, values in fleet.compound.items():
        stated[id] = settled(np.array([value is not None for value in values[span]]))
        _screen_items(values[span], plan.fields[id], rows, results)
    if fleet.base.variants:
        return list(rows)
    outcome = runner.run(columns, stated, len(rows))
    results.status[span], results.governing[span] = outcome["status"], outcome["governing"]
    results.utilisation[span], results.gap[span] = outcome["utilisation"], outcome["gap"]
    for id, column in results.values.items():
        column[span] = outcome["value", id]
    for check in plan.checks:
        if (fails := outcome.get(("fails", check.id))) is not None:
            place = Place("", None, next((id for id in check.holds.uses if id in stated), None))
            problem = Problem(check.id, check.message, place, check.hint, (), check.is_warning)
            for row in _rows_of(fails, rows):
                (results.warnings if check.is_warning else results.problems).setdefault(row, []).append(problem)
    return _rows_of(outcome["on_its_own"], rows)


def _rows_of(mask: Any, rows: range) -> list[int]:
    return list(rows) if mask is True else [] if mask is False else (np.flatnonzero(mask) + rows.start).tolist()


def _screen(column: Any, field: Field, rows: range, results: Verdicts) -> Any:
    """Refuses impossible numbers and warns of unlikely ones. Returns the mask of the rows that state a value."""
    low, high = float(np.minimum.reduce(column)), float(np.maximum.reduce(column))
    is_full = not math.isnan(low)
    is_sound = math.isfinite(high - low) and field.kind != "integer"
    for bounds in (field.allowed, field.plausible):
        is_sound = is_sound and (bounds is None or (bounds.holds(low) and bounds.holds(high)))
    if field.unit is not None and not is_sound:
        place = Place("", None, field.name)
        refused = impossible(column, field)
        for row in np.flatnonzero(refused).tolist():
            fault = number_fault(float(column[row]), with_unit(significant(column[row], 12), field.unit), field)
            results.refuse(rows.start + row, [fault.at(place)] if fault else [])
        unusual = (
            ~(field.plausible.holds(column) | refused | np.isnan(column) | (column == 0)) if field.plausible else False
        )
        for row in np.flatnonzero(unusual).tolist():
            results.warnings.setdefault(rows.start + row, []).append(_unusual(field))
    return is_full or settled(~np.isnan(column))


def _screen_items(values: Sequence[Any], field: Field, rows: range, results: Verdicts) -> None:
    """Rows that name the same list or table share one object, which is looked at once."""
    distinct = {id(value): value for value in values if value is not None}
    unusual = {
        key: list(implausible_items(value, field, Place("", None, field.name))) for key, value in distinct.items()
    }
    for row, value in zip(rows, values, strict=True):
        if found := unusual.get(id(value)):
            results.warnings.setdefault(row, []).extend(found)


def _unusual(field: Field) -> Problem:
    assert field.plausible is not None
    message = f"{field.name} is unusual; most designs have {field.plausible.in_words(field.unit)}"
    return Problem(
        "implausible", message, Place("", None, field.name), "check the number and its unit", is_warning=True
    )
