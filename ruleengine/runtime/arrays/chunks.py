"""All that is worked out for one chunk of designs."""

from collections.abc import Container, Mapping, Sequence
from typing import Any

import numpy as np

from ruleengine.runtime.arrays.evaluation import Chunk, Shared
from ruleengine.runtime.arrays.masks import both, choose, either, has_gap, negated, settled
from ruleengine.runtime.arrays.routes import PASS, Router
from ruleengine.runtime.single.assessment import root_route

Inputs = Mapping[Any, Any]  # a column by its field's id; for a list or table, ("stated", id): the rows that have one
Outcome = dict[Any, Any]  # status, governing, utilisation, gap, on_its_own; and (value, fails or quoted, id)


def raising() -> np.errstate:
    """So that no row without a real result goes unnoticed. Each thread must enter its own."""
    return np.errstate(divide="raise", invalid="raise", over="raise", under="ignore")


def outcome_of(shared: Shared, ids: Sequence[str], full: Container[str], inputs: Inputs) -> Outcome:
    """The columns in `full` are known to have no empty cell."""
    columns = {id: column for id, column in inputs.items() if isinstance(id, str)}
    stated = {id: id in full or settled(~np.isnan(column)) for id, column in columns.items()}
    stated |= {name[1]: settled(mask) for name, mask in inputs.items() if name not in columns}
    with raising():
        return _outcome(Chunk(shared, columns, stated), ids)


def _outcome(chunk: Chunk, ids: Sequence[str]) -> Outcome:
    shared, router = chunk.shared, Router(chunk)
    worst = router.decide(root_route(shared.plan))
    outcome: Outcome = {
        "status": worst.status,
        "governing": worst.entry,
        "utilisation": worst.utilisation,
        "gap": worst.gap,
    }
    on_its_own = router.on_its_own
    for id in ids:
        values, gap = chunk.value(id)
        outcome["value", id] = choose(has_gap(gap), np.nan, values)
        on_its_own = either(on_its_own, settled(gap == shared.on_its_own))
    for check in shared.checks:
        holds, gap = chunk.condition(check.holds, check)
        on_its_own = either(on_its_own, settled(gap == shared.on_its_own))
        fails = both(negated(holds), negated(has_gap(gap)))
        if check.swaps and fails is not False:  # that takes a second verdict
            on_its_own = either(on_its_own, both(fails, settled(worst.status == PASS)))
        elif fails is not False:
            outcome["fails", check.id] = fails
            for _, id in check.quoted:
                values, gap = chunk.value(id)
                if _is_single(shared.plan.entries[id]):
                    outcome["quoted", id] = choose(has_gap(gap), np.nan, values)
                is_too_much = not _is_single(shared.plan.entries[id]) or settled(gap == shared.on_its_own)
                on_its_own = either(on_its_own, both(fails, is_too_much))
    return outcome | {"on_its_own": on_its_own}


def _is_single(entry: Any) -> bool:
    return not entry.type.over and entry.type.kind in ("number", "flag", "choice", "text")
