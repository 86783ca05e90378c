"""All that is worked out for one chunk of designs: by replaying a recording where one fits, else afresh."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ruleengine.runtime.arrays.evaluation import Chunk, Shared
from ruleengine.runtime.arrays.masks import both, choose, either, has_gap, negated, settled
from ruleengine.runtime.arrays.routes import Router
from ruleengine.runtime.arrays.tape import Replay, Tape, Unrecordable
from ruleengine.runtime.assessment import root_route

CHUNK = 16_384
_SAMPLE = 512
_RECORDINGS = 16
_FEWEST_CHUNKS_TO_RECORD = 4

Outcome = dict[Any, Any]  # status, governing, utilisation, gap, on_its_own, ("value", id) and ("fails", check's id)


class ChunkRunner:
    def __init__(self, shared: Shared, ids: Sequence[str], size: int) -> None:
        self.shared, self.ids = shared, ids
        self._recordings_left = _RECORDINGS if size >= _FEWEST_CHUNKS_TO_RECORD * CHUNK else 0
        self._recorded: dict[object, tuple[Replay, dict[Any, Any]]] = {}

    def run(self, columns: Mapping[str, Any], stated: Mapping[str, Any], size: int) -> Outcome:
        with np.errstate(divide="raise", invalid="raise", over="raise", under="ignore"):
            try:
                replayed = self._replayed(columns, stated) if size == CHUNK else None
            except (FloatingPointError, Unrecordable):  # some row has no real result
                replayed = None
            return replayed or self._outcome(columns, stated)

    def _replayed(self, columns: Mapping[str, Any], stated: Mapping[str, Any]) -> Outcome | None:
        uniform = {id: mask for id, mask in stated.items() if type(mask) is bool}
        inputs: dict[Any, Any] = {
            **columns,
            **{("stated", id): mask for id, mask in stated.items() if id not in uniform},
        }
        key = tuple(uniform.items())
        while True:
            if key in self._recorded:
                replay, sample = self._recorded[key]
                found = replay.run(inputs)
                if not isinstance(found, int):
                    return found
                sample = {name: np.append(sample[name], array[found]) for name, array in inputs.items()}
            else:
                sample = {name: array[:_SAMPLE] for name, array in inputs.items()}
            if not self._recordings_left:
                return None
            self._recordings_left -= 1
            tape = Tape(sample)
            traced = {id: uniform[id] if id in uniform else tape.inputs["stated", id] for id in stated}
            outcome = self._outcome({id: tape.inputs[id] for id in columns}, traced)
            self._recorded[key] = Replay(tape, outcome, CHUNK), sample

    def _outcome(self, columns: Mapping[str, Any], stated: Mapping[str, Any]) -> Outcome:
        shared = self.shared
        chunk = Chunk(shared, columns, stated)
        router = Router(chunk)
        worst = router.decide(root_route(shared.plan))
        outcome: Outcome = {
            "status": worst.status,
            "governing": worst.entry,
            "utilisation": worst.utilisation,
            "gap": worst.gap,
        }
        on_its_own = router.on_its_own
        for id in self.ids:
            values, gap = chunk.value(id)
            outcome["value", id] = choose(has_gap(gap), np.nan, values)
            on_its_own = either(on_its_own, settled(gap == shared.on_its_own))
        for check in shared.plan.checks:
            holds, gap = chunk.condition(check.holds, check)
            on_its_own = either(on_its_own, settled(gap == shared.on_its_own))
            if (fails := both(negated(holds), negated(has_gap(gap)))) is not False:
                outcome["fails", check.id] = fails
        return outcome | {"on_its_own": on_its_own}
