"""Checks a fleet: in chunks through array code, and on their own the rows that need a series or a solver."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ruleengine.model.design import Design
from ruleengine.model.fleet import Fleet, decoded
from ruleengine.model.plan import Plan
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.runtime.arrays.chunks import Outcome, outcome_of
from ruleengine.runtime.arrays.evaluation import Shared
from ruleengine.runtime.arrays.replay.long_runs import LongRun
from ruleengine.runtime.arrays.screening import screen
from ruleengine.runtime.arrays.singles import check_one_by_one
from ruleengine.runtime.arrays.verdicts import Verdicts
from ruleengine.runtime.single.assessment import require_known
from ruleengine.runtime.single.doubts import doubt_of, doubts_on_input, with_acceptances
from ruleengine.runtime.single.solver_calls import SolverMemory

_CHUNK = 16_384
_FEWEST_ROWS_TO_RECORD = 50_000

Progress = Callable[[int], None]


class Marked(NamedTuple):
    """The rows of a chunk that need more than their results."""

    on_its_own: list[int]
    fails: dict[str, list[int]]  # by a check's id
    quoted: dict[tuple[str, str], list[float]]  # by the ids of a check and of a value: that value in those rows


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
    for rows, marked in _chunks(shared, fleet, results):
        _report_checks(marked, fleet, results)
        left_over = [row for row in marked.on_its_own if row not in results.problems]
        results.on_their_own += left_over
        if progress:
            progress(len(rows) - len(left_over))
    _settle_doubts(shared.base.design, results)
    check_one_by_one(fleet, results, shared.base.memory, processes, progress)
    results.blank_refused_rows()
    return results


def needs_single_path(plan: Plan, sample: Fleet, memory: SolverMemory) -> bool:
    """Whether designs like these few take a series or a solver each, and so are slow."""
    chunks = _chunks(Shared(plan, sample, memory), sample, Verdicts(plan, sample.size, ()))
    return any(marked.on_its_own for _, marked in chunks)


def require_single_values(plan: Plan, ids: Sequence[str]) -> None:
    require_known(plan, ids, values_only=True)
    for id in ids:
        entry: Any = plan.entries[id]
        if entry.type.over or id in plan.items or entry.type.kind not in ("number", "flag", "choice", "text"):
            raise InputError(
                Problem("wrong-type", f"{id} is not a single value, so it does not fit in a cell", None, "use explain")
            )


def _chunks(shared: Shared, fleet: Fleet, results: Verdicts) -> Iterator[tuple[range, Marked]]:
    """Fills in the results, chunk by chunk."""
    full = screen(fleet, results)
    if fleet.base.variants:
        yield range(fleet.size), Marked(list(range(fleet.size)), {}, {})
        return
    inputs: dict[Any, Any] = dict(fleet.columns)
    for id, values in fleet.compound.items():
        inputs["stated", id] = np.array([value is not None for value in values])
    evaluate, store = partial(outcome_of, shared, list(results.values), full), partial(_store, shared, results)
    long_run = LongRun(inputs, fleet.size, evaluate, store)
    for rows, marked in long_run.chunks() if fleet.size >= _FEWEST_ROWS_TO_RECORD else [(range(fleet.size), None)]:
        if marked is not None:
            yield rows, marked
            continue
        for start in rows[::_CHUNK]:
            part = range(start, min(start + _CHUNK, rows.stop))
            yield part, store(part, evaluate({name: array[start : part.stop] for name, array in inputs.items()}))


def _store(shared: Shared, results: Verdicts, rows: range, outcome: Outcome) -> Marked:
    span = slice(rows.start, rows.stop)
    results.status[span], results.governing[span] = outcome["status"], outcome["governing"]
    results.utilisation[span], results.gap[span] = outcome["utilisation"], outcome["gap"]
    for id, column in results.values.items():
        column[span] = outcome["value", id]
    marked = Marked(_rows_of(outcome["on_its_own"], rows), {}, {})
    for check in shared.checks:
        if failing := _rows_of(outcome.get(("fails", check.id), False), rows):
            marked.fails[check.id] = failing
            for _, id in check.quoted:
                values = np.broadcast_to(outcome.get(("quoted", id), np.nan), len(rows))
                marked.quoted[check.id, id] = values[np.array(failing) - rows.start].astype(float).tolist()
    return marked


def _report_checks(marked: Marked, fleet: Fleet, results: Verdicts) -> None:
    plan: Any = results.plan
    for id, rows in marked.fails.items():
        check = plan.entries[id]
        if check.severity == "doubt":
            for index, row in enumerate(rows):
                values = {
                    used: decoded(marked.quoted[id, used][index], plan.entries[used].type.kind)
                    for _, used in check.quoted
                }
                results.doubts.setdefault(row, []).append(doubt_of(check, plan, values.get))
            continue
        column = next((used for used in check.holds.uses if used in fleet.columns or used in fleet.compound), None)
        problem = Problem(id, check.message, Place("", None, column), check.hint, (), check.severity == "warning")
        for row in rows:
            (results.warnings if problem.is_warning else results.problems).setdefault(row, []).append(problem)


def _settle_doubts(base: Design, results: Verdicts) -> None:
    """`base` is the part that all rows share, so its doubts are those of every row."""
    shared = list(doubts_on_input(base, results.plan.fields))
    if shared or base.accepted:
        for row in range(results.size) if shared else results.doubts:
            results.doubts[row] = list(with_acceptances([*shared, *results.doubts.get(row, ())], base))
    results.refer_doubted_rows()


def _rows_of(mask: Any, rows: range) -> list[int]:
    return list(rows) if mask is True else [] if mask is False else (np.flatnonzero(mask) + rows.start).tolist()
