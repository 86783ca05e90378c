"""A shaft line, referred to the speed of the crank."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ruleengine.solvers.signature import NoResult


class Characteristic(NamedTuple):
    """A shaft's values by frequency: linear between these, and beyond them the nearest holds."""

    omega: Any  # in rad/s, ascending
    stiffness: Any  # None if only its damping varies
    loss_factor: Any
    damping: Any


class Line(NamedTuple):
    """In SI units. Inertias, stiffnesses and dampings are referred: multiplied by the square of their ratio."""

    masses: list[str]
    inertia: Any
    absolute_damping: Any
    propeller_damping: Any  # at the rated speed, and proportional to speed
    mass_loss: Any  # a further absolute damping, of this share of inertia times frequency
    mass_ratio: Any
    load: Any  # each mass's share of the mean torque; all zero if the design does not say
    blades: Any  # 0 for a mass that is no propeller
    blade_shares: Any  # of a propeller's mean torque: its amplitudes at the blade order and at twice that
    engines: list[dict[int, int]]  # the mass of each cylinder
    shafts: list[str]
    ends: Any  # the two masses of each shaft
    stiffness: Any
    loss_factor: Any
    relative_damping: Any
    characteristics: Mapping[int, Characteristic]  # by shaft; the three fields above then hold its first row
    ratio: Any
    states_ratio: Any
    is_assessed: Any
    diameter: Any  # in mm; 0 where it is not stated
    bore: Any

    def twist_matrix(self) -> Any:
        """Turns the angles of the masses into the twists of the shafts."""
        identity = np.eye(len(self.masses))
        return identity[self.ends[:, 0]] - identity[self.ends[:, 1]]

    def assembled(self, of_shafts: Any) -> Any:
        twist = self.twist_matrix()
        return twist.T @ (of_shafts[:, None] * twist)

    def shafts_at(self, omega: Any) -> Any:
        """Stiffness, loss factor and relative damping, each by shaft and, if any of them varies, by frequency."""
        values = np.array([self.stiffness, self.loss_factor, self.relative_damping])[..., None]
        if self.characteristics:
            values = np.repeat(values, len(omega), axis=2)
        for shaft, (known, *columns) in self.characteristics.items():
            for of_shafts, column in zip(values, columns, strict=True):
                if column is not None:
                    of_shafts[shaft] = np.interp(omega, known, column)
        return values

    def frozen_at(self, omega: float) -> "Line":
        """With the values that it has at this frequency, at every frequency."""
        stiffness, loss, damping = self.shafts_at([omega])[..., 0]
        return self._replace(stiffness=stiffness, loss_factor=loss, relative_damping=damping, characteristics={})

    def is_engaged(self) -> Any:
        """By shaft. A clutch that is out has neither stiffness nor damping."""
        return (self.stiffness > 0) | (self.relative_damping > 0)

    def joined_to(self, mass: int) -> list[int]:
        return next(piece for piece in pieces(len(self.masses), self.ends[self.is_engaged()]) if mass in piece)

    def sides_of(self, shaft: int) -> list[list[int]]:
        """The groups of masses that are left without it: two, or one if it closes a loop."""
        return pieces(len(self.masses), np.delete(self.ends, shaft, axis=0))

    def of_sized_shafts(self, torques: Any) -> dict[str, Any]:
        """A solver's outputs for the shafts that state their diameter."""
        is_sized = self.diameter > 0
        outputs = {
            "sized_shaft": np.array(self.shafts)[is_sized],
            "sized_torque": torques[is_sized],
            "diameter": self.diameter[is_sized],
            "bore": self.bore[is_sized],
        }
        return outputs if is_sized.any() else dict.fromkeys(outputs, NoResult("no shaft states its diameter"))


def pieces(count: int, ends: Iterable[Any]) -> list[list[int]]:
    """The groups of masses that these shafts join, the largest first."""
    group_of = [[mass] for mass in range(count)]
    for first, second in ends:
        if group_of[first] is not group_of[second]:
            merged = sorted(group_of[first] + group_of[second])
            for mass in merged:
                group_of[mass] = merged
    return sorted((group for mass, group in enumerate(group_of) if group[0] == mass), key=len, reverse=True)


def crankshaft_of(line: Line, engine: dict[int, int]) -> tuple[list[int], int | None]:
    """The shafts that must belong to an engine's crankshaft: those between its cylinders, and its driving end.

    That is the shaft that leads from the cylinders to the largest inertia.
    """
    cylinders, between, outward = set(engine.values()), [], []
    for shaft in np.flatnonzero(line.stiffness).tolist():
        sides = line.sides_of(shaft)
        beyond = [side for side in sides if cylinders.isdisjoint(side)]
        touching = cylinders.intersection(line.ends[shaft].tolist())
        if len(touching) == 2 or (len(sides) == 2 and not beyond):
            between.append(shaft)
        elif touching and beyond:
            outward.append((line.inertia[beyond[0]].sum(), not line.is_assessed[shaft], shaft))
    return between, max(outward)[2] if outward else None


def crankshaft_parts(line: Line) -> list[int]:
    """Those of every engine."""
    found = (crankshaft_of(line, engine) for engine in line.engines)
    return [shaft for between, end in found for shaft in (*between, end) if shaft is not None]
