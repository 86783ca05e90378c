"""The torque that one engine causes in the assessed shafts over a cycle, added up from its orders."""

from typing import Any, NamedTuple

import numpy as np

from ruleengine.plugins.shaft_line.excitation import Excitation
from ruleengine.plugins.shaft_line.plant.line import Line
from ruleengine.plugins.shaft_line.response.steady_state import elastic_torques, mean_torques

_POINTS_PER_WAVE = 16  # of the highest order; a parabola through three then finds a peak to about 0.05 %
_CELLS = 1_000_000  # of an array that is worked on at a time


class Engine(NamedTuple):
    """What the engines of a plant have in common."""

    banks: list[Excitation]
    numbers: Any  # of the cylinders, as the masses know them, by bank and throw
    firing_angles: Any
    orders: Any
    period: float
    rated_speed: float


class Synthesis:
    """Its first firing condition is normal firing; then each cylinder misfires."""

    def __init__(self, line: Line, engine: Engine, cylinders: dict[int, int]) -> None:
        self.line, self.banks, self.orders, self.rated_speed = line, engine.banks, engine.orders, engine.rated_speed
        sources = [(cylinders[number], throw) for bank in engine.numbers for throw, number in enumerate(bank)]
        # Cylinders on the same throw and mass share one response.
        distinct = sorted(set(sources))
        self._acts_on = np.array([distinct.index(source) for source in sources])
        self.excited = [mass for mass, _ in distinct]
        angles = np.radians(engine.firing_angles)[[throw for _, throw in distinct]]
        self._delays = np.exp(-1j * np.outer(angles, self.orders))
        self._carried = mean_torques(line, self.excited)[line.is_assessed].T if line.load.any() else None
        points = round(_POINTS_PER_WAVE * self.orders.max() * engine.period / 360)
        phases = np.outer(self.orders, np.radians(engine.period) * np.arange(points) / points)
        # Rows in the order in which a complex array holds its real and imaginary parts.
        self._waves = np.stack([np.cos(phases), -np.sin(phases)], axis=1).reshape(-1, points)

    def amplitudes(self, speeds: Any) -> Any:
        """Complex torques by speed, firing condition, assessed shaft and order."""
        line, orders, excited = self.line, self.orders, len(self.excited)
        units = np.zeros((len(line.masses), excited, len(speeds), len(orders)), complex)
        units[self.excited, np.arange(excited)] = self._delays[:, None]
        omega = np.outer(speeds * np.pi / 30, orders).ravel()
        speed_ratio = np.repeat(speeds / self.rated_speed, len(orders))
        torques = elastic_torques(line, omega, speed_ratio, units.reshape(len(line.masses), excited, -1))
        by_mass = torques[line.is_assessed].reshape(-1, excited, len(speeds), len(orders)).transpose(2, 1, 0, 3)
        return self._conditions(by_mass, speeds, slice(1, None))

    def cycles(self, speeds: Any) -> Any:
        """The least and the largest torque about the mean, and the mean; each by speed, firing condition and shaft.

        If the line does not say where the load is, every shaft is given the whole mean torque.
        """
        conditions = 1 + self._acts_on.size
        at_a_time = max(1, _CELLS // (conditions * len(self.line.masses) * self._waves.shape[1]))
        parts = [self._cycles(speeds[start : start + at_a_time]) for start in range(0, len(speeds), at_a_time)]
        return np.concatenate(parts, axis=1)

    def _cycles(self, speeds: Any) -> Any:
        amplitudes = self.amplitudes(speeds)
        cycle = np.ascontiguousarray(amplitudes).reshape(-1, len(self.orders)).view(float) @ self._waves
        ends = (_vertex(cycle, index).reshape(amplitudes.shape[:-1]) for index in (cycle.argmin(1), cycle.argmax(1)))
        carried = np.ones((len(self.excited), 1)) if self._carried is None else self._carried
        mean = self._conditions(carried[None, :, :, None], speeds, slice(0, 1))[..., 0].real
        return np.array(np.broadcast_arrays(*ends, mean))

    def _conditions(self, by_mass: Any, speeds: Any, columns: slice) -> Any:
        """The response is linear, so a misfire adds that of one cylinder's missing combustion."""
        normal, changes = 0, []
        for bank, masses in zip(self.banks, self._acts_on.reshape(len(self.banks), -1), strict=True):
            by_throw, (firing, lost) = by_mass[:, masses], bank.at(speeds)
            normal = normal + by_throw.sum(axis=1, keepdims=True) * firing[:, None, None, columns]
            changes.append(by_throw * lost[:, None, None, columns])
        return np.concatenate([normal, *(normal + change for change in changes)], 1)


def _vertex(cycle: Any, index: Any) -> Any:
    """The extreme of the parabola through a point of each row and its two neighbours."""
    rows = np.arange(len(cycle))
    before, at, after = cycle[rows, index - 1], cycle[rows, index], cycle[rows, (index + 1) % cycle.shape[1]]
    curvature = before - 2 * at + after
    return at - (after - before) ** 2 / (8 * np.where(curvature == 0, np.inf, curvature))
