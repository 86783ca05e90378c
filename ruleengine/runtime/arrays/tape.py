"""Records the NumPy calls that a chunk makes, and replays them for other chunks without the interpreter around them.

A replay shares equal subexpressions across rules, drops unused ones, and works in a few buffers that stay in the cache.
Where the recording found a mask the same in every row, and so skipped a branch, the replay checks that it still is.
"""

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

_CACHE_LINE = 64


class Unrecordable(Exception):
    pass


class _Call(NamedTuple):
    function: Callable[..., Any]
    operands: tuple[int, ...]  # slots
    result: int | None  # None for a guard, which returns a row that breaks it


class Traced(np.lib.mixins.NDArrayOperatorsMixin):
    """Stands in for an array, and notes what is done with it."""

    def __init__(self, tape: "Tape", slot: int) -> None:
        self.tape, self.slot = tape, slot

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> "Traced":
        if method != "__call__" or options:
            raise Unrecordable
        return self.tape.call(ufunc, operands)

    def __array_function__(self, function: Any, types: Any, operands: Any, options: Any) -> "Traced":
        if function is not np.where:
            raise Unrecordable
        return self.tape.call(_where, operands)

    def __bool__(self) -> bool:
        raise Unrecordable

    def __array__(self, *_: Any, **__: Any) -> Any:
        raise Unrecordable


def _where(mask: Any, a: Any, b: Any, out: Any = None) -> Any:
    chosen = np.where(mask, a, b)
    if out is not None:
        out[...] = chosen
    return chosen


def _first_false(mask: Any) -> int | None:
    return None if np.count_nonzero(mask) == len(mask) else int(mask.argmin())


def _first_true(mask: Any) -> int | None:
    return int(mask.argmax()) if np.count_nonzero(mask) else None


class Tape:
    def __init__(self, sample: Mapping[Any, Any]) -> None:
        self.samples: list[Any] = list(sample.values())  # by slot: the inputs, then constants and results
        self.inputs = {name: Traced(self, slot) for slot, name in enumerate(sample)}
        self.calls: list[_Call] = []
        self._slots: dict[object, int] = {}

    def call(self, function: Callable[..., Any], operands: tuple[Any, ...]) -> Traced:
        slots = tuple(operand.slot if isinstance(operand, Traced) else self._constant(operand) for operand in operands)
        if (function, slots) not in self._slots:
            result = function(*(self.samples[slot] for slot in slots))
            self._slots[function, slots] = len(self.samples)
            self.calls.append(_Call(function, slots, len(self.samples)))
            self.samples.append(result)
        return Traced(self, self._slots[function, slots])

    def _constant(self, value: Any) -> int:
        if (type(value), value) not in self._slots:
            self._slots[type(value), value] = len(self.samples)
            self.samples.append(value)
        return self._slots[type(value), value]

    def settled(self, mask: Traced) -> Traced | bool:
        sample = self.samples[mask.slot]
        if sample.any() and not sample.all():
            return mask
        guard = _Call(_first_false if sample[0] else _first_true, (mask.slot,), None)
        if guard not in self._slots:
            self._slots[guard] = mask.slot
            self.calls.append(guard)
        return bool(sample[0])


class Replay:
    def __init__(self, tape: Tape, outputs: Mapping[Any, Any], size: int) -> None:
        self._outputs = outputs
        self._slots = list(tape.samples)
        self._steps: list[tuple[Callable[..., Any], Any, Any]] = []
        free: dict[Any, list[Any]] = {}
        for call, dying in _needed(tape.calls, {found.slot for found in outputs.values() if isinstance(found, Traced)}):
            for slot in dying:
                if slot >= len(tape.inputs) and isinstance(self._slots[slot], np.ndarray):
                    free.setdefault(self._slots[slot].dtype, []).append(self._slots[slot])
            buffer = None
            if call.result is not None:
                kind = tape.samples[call.result].dtype
                buffer = self._slots[call.result] = free[kind].pop() if free.get(kind) else _aligned(size, kind)
            first = call.operands[0]
            operands = itemgetter(*call.operands) if len(call.operands) > 1 else itemgetter(slice(first, first + 1))
            self._steps.append((call.function, operands, buffer))

    def run(self, inputs: Mapping[Any, Any]) -> dict[Any, Any] | int:
        """The outputs, which the next run overwrites; or a row that the recording does not fit."""
        slots = self._slots
        slots[: len(inputs)] = inputs.values()
        for function, operands, buffer in self._steps:
            if buffer is not None:
                function(*operands(slots), out=buffer)
            elif (row := function(*operands(slots))) is not None:
                return int(row)
        return {
            name: slots[found.slot] if isinstance(found, Traced) else found for name, found in self._outputs.items()
        }


def _aligned(size: int, kind: Any) -> Any:
    """On a cache line, which NumPy does not promise: vector loads that straddle two take twice as long."""
    raw = np.empty(size * kind.itemsize + _CACHE_LINE, np.uint8)
    start = -raw.ctypes.data % _CACHE_LINE
    return raw[start : start + size * kind.itemsize].view(kind)


def _needed(calls: list[_Call], outputs: set[int]) -> list[tuple[_Call, list[int]]]:
    """The calls that an output or a guard rests on, each with the slots that it is the last to read."""
    live, needed = set(outputs), []
    for call in reversed(calls):
        if call.result is None or call.result in live:
            needed.append((call, [slot for slot in dict.fromkeys(call.operands) if slot not in live]))
            live.update(call.operands)
    return needed[::-1]
