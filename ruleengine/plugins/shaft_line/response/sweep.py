"""A plant's torques over a range of speeds, in every operating and firing condition."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ruleengine.plugins.shaft_line.response.operation import Extremes, Operation
from ruleengine.plugins.shaft_line.response.speed_steps import first_steps, outside

EVEN_STEPS = 120
_REFINEMENTS = 8


class Plant(NamedTuple):
    operations: list[Operation]
    lowest: float
    highest: float
    barred: list[dict[str, Any]]
    landmarks: list[float]  # speeds that are always among the steps

    def extremes(self, speeds: Any) -> Extremes:
        each = zip(*(operation.extremes(speeds) for operation in self.operations), strict=True)
        return Extremes(*(np.concatenate(values, axis=1) for values in each))

    def steps(self, lowest: float, highest: float, count: int) -> Any:
        """Dampers move the resonances away from the undamped critical speeds, so the damped ones are stepped over."""
        peaks, half_widths = [], []
        for operation in self.operations:
            omega, damping_ratio = operation.resonances
            speeds = omega[:, None] * 30 / np.pi / operation.orders
            peaks.append(speeds.ravel())
            half_widths.append((speeds * damping_ratio[:, None]).ravel())
        return first_steps(lowest, highest, count, self.landmarks, np.concatenate(peaks), np.concatenate(half_widths))


class Sweep:
    """Its arrays go by speed, then by condition (each firing of each operation), then by assessed shaft."""

    def __init__(self, plant: Plant, speeds: Any) -> None:
        self.plant, self.speeds, self.found = plant, speeds, plant.extremes(speeds)
        self.cases = [(operation, firing) for operation in plant.operations for firing in range(len(operation.firings))]
        self.is_normal = np.array([firing == 0 for _, firing in self.cases])
        self.conditions = [operation.firings[firing] for operation, firing in self.cases]
        if len(plant.operations) > 1:
            self.conditions = [f"{own.condition.name}, {own.firings[firing]}" for own, firing in self.cases]
        line = plant.operations[0].line
        self.shafts: list[str] = np.array(line.shafts)[line.is_assessed].tolist()

    def is_run(self) -> Any:
        """Within the speeds of the operating condition."""
        limits = np.array([(own.condition.min_speed, own.condition.max_speed) for own, _ in self.cases])
        return (limits[:, 0] <= self.speeds[:, None]) & (self.speeds[:, None] <= limits[:, 1])

    def is_free(self) -> Any:
        """Run, and not barred."""
        barred = self.plant.barred
        always = outside(self.speeds, [(own["from"], own["to"]) for own in barred if not own["misfire_only"]])
        in_misfire = outside(self.speeds, [(own["from"], own["to"]) for own in barred])
        return self.is_run() & np.where(self.is_normal, always[:, None], in_misfire[:, None])

    def is_barred(self) -> Any:
        return self.is_run() & ~self.is_free()

    def alternating(self, counts: Any) -> Any:
        """Zero at the speeds and conditions that do not count."""
        return np.where(counts[..., None], self.found.half_range, 0)

    def largest(self) -> Any:
        return np.where(self.is_run()[..., None], self.found.largest, 0)

    def envelopes(self) -> tuple[Any, Any]:
        """By speed and shaft, barred or not: the worst in normal firing, and the worst with a misfire."""
        run = self.alternating(self.is_run())
        return run[:, self.is_normal].max(axis=1), run[:, ~self.is_normal].max(axis=1)

    def where_highest(self, counted: Any) -> tuple[Any, list[str]]:
        """For each shaft, the speed and the condition of its highest value."""
        places = [highest_at(counted[..., shaft]) for shaft in range(len(self.shafts))]
        return self.speeds[[step for step, _ in places]], [self.conditions[condition] for _, condition in places]

    def refined(self, closer: Callable[["Sweep"], set[float]]) -> "Sweep":
        """With the further speeds that `closer` asks for, round after round."""
        for _ in range(_REFINEMENTS):
            if not (wanted := closer(self)):
                break
            speeds = np.array(sorted(wanted))
            both = np.concatenate([self.speeds, speeds])
            ascending = np.argsort(both)
            pairs = zip(self.found, self.plant.extremes(speeds), strict=True)
            self.speeds, self.found = both[ascending], Extremes(*(np.concatenate(pair)[ascending] for pair in pairs))
        return self


def highest_at(values: Any) -> tuple[int, ...]:
    """The first among equals, so that rounding does not choose between cylinders that are alike."""
    first = np.argmax(values >= values.max() * (1 - 1e-12))
    return tuple(int(index) for index in np.unravel_index(first, values.shape))
