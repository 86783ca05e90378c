"""The proportions of a plant, in every operating condition, for a rule book to hold against what is usual."""

from typing import Any

import numpy as np

from ruleengine.plugins.shaft_line.plant.line import Line, crankshaft_of
from ruleengine.solvers.signature import NoResult


def survey(operating: dict[str, Any]) -> dict[str, Any]:
    """A mass or shaft has a further entry for each condition, and each frequency, at which it is given anew."""
    listed, *others = operating["all"]
    line: Line = listed.line
    if not line.engines or not line.is_assessed.any():
        raise NoResult("the shaft line shows no engine")
    cylinders = sorted(set(line.engines[0].values()))
    engine_inertia = line.inertia[cylinders].sum()
    throw_stiffness = float(np.median(line.stiffness[line.is_assessed]))
    # The lowest mode of a row of equal masses that is held at one end.
    omega = np.pi / (2 * len(cylinders) + 1) * np.sqrt(throw_stiffness * len(cylinders) / engine_inertia)
    sides = [line.sides_of(shaft) for shaft in range(len(line.shafts))]
    roles = _roles(line)
    versions = [("", line), *((f" ({other.name})", other.line) for other in others)]
    tabulated = {own for known in line.characteristics.values() for own in known.omega.tolist()}
    versions += [(f" (at {own / 2 / np.pi:g} Hz)", line.frozen_at(own)) for own in sorted(tabulated)]
    parts = [_of_masses(own, label, omega) | roles | _of_shafts(own, label, omega, sides) for label, own in versions]
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]} | {
        "engine_inertia": engine_inertia,
        "cylinder_inertia": engine_inertia / len(cylinders),
        "throw_stiffness": throw_stiffness,
        "engine_frequency": omega / 2 / np.pi,
        "engines": len(line.engines),
    }


def _roles(line: Line) -> dict[str, Any]:
    """The flywheel is the heaviest mass on an engine's driving end; the driven machine, the heaviest end beyond."""
    count = len(line.masses)
    is_cylinder, is_flywheel, is_driven = np.zeros((3, count), bool)
    is_cylinder[[mass for engine in line.engines for mass in engine.values()]] = True
    is_end = np.bincount(line.ends.ravel(), minlength=count) == 1
    for engine in line.engines:
        if (end := crankshaft_of(line, engine)[1]) is None:
            continue
        beyond = next(side for side in line.sides_of(end) if min(engine.values()) not in side)
        crankshaft = line._replace(stiffness=line.is_assessed, relative_damping=line.is_assessed)
        on_crankshaft = set(crankshaft.joined_to(min(engine.values()))).intersection(beyond)
        ends = [mass for mass in beyond if is_end[mass] and not is_cylinder[mass]]
        for role, candidates in ((is_flywheel, on_crankshaft), (is_driven, ends)):
            if candidates:
                role[max(candidates, key=lambda mass: line.inertia[mass])] = True
    return {"is_cylinder": is_cylinder, "is_flywheel": is_flywheel, "is_driven": is_driven}


def _of_masses(line: Line, label: str, omega: float) -> dict[str, Any]:
    return {
        "mass": [name + label for name in line.masses],
        "inertia": line.inertia,
        "own_inertia": line.inertia / line.mass_ratio**2,
        "mass_damping": line.mass_loss / 2 + _share(line.absolute_damping, 2 * line.inertia * omega),
        "propeller_damping": line.propeller_damping,
    }


def _of_shafts(line: Line, label: str, omega: float, sides: list[list[list[int]]]) -> dict[str, Any]:
    """Outside the crankshaft, a shaft's critical damping is that of the inertias on its two sides."""
    inertias = np.array([[line.inertia[groups[0]].sum(), line.inertia[groups[-1]].sum()] for groups in sides])
    reduced = inertias.prod(axis=1) / inertias.sum(axis=1)
    is_spring = line.stiffness > 0
    is_spring[list(line.characteristics)] = False
    critical = np.where(is_spring, 2 * np.sqrt(line.stiffness * reduced), 2 * reduced * omega)
    critical = np.where(line.is_assessed, 2 * line.stiffness / omega, critical)
    of_ends = line.mass_ratio[line.ends]
    return {
        "shaft": [name + label for name in line.shafts],
        "stiffness": line.stiffness,
        "own_stiffness": line.stiffness / line.ratio**2,
        "shaft_damping": line.loss_factor / 2 + _share(line.relative_damping, critical),
        "is_crankshaft": line.is_assessed,
        "is_steel": line.is_assessed | (line.diameter > 0),
        "ratio": line.ratio,
        "slower_end": of_ends.min(axis=1),
        "faster_end": of_ends.max(axis=1),
        "states_ratio": line.states_ratio,
    }


def _share(damping: Any, critical: Any) -> Any:
    """A mere junction has no critical damping to go by."""
    return np.divide(damping, critical, out=np.zeros(len(damping)), where=critical > 0)
