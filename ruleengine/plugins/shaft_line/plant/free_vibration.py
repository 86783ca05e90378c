"""Natural frequencies, mode shapes and critical speeds of a shaft line, without its damping."""

from typing import Any

import numpy as np

from ruleengine.model.fields import Rows
from ruleengine.plugins.shaft_line.plant.line import Line, crankshaft_parts, pieces
from ruleengine.plugins.shaft_line.plant.listing import read_line
from ruleengine.solvers.signature import BadArgument, NoResult

_MODES_DRAWN = 12
_HALVINGS = 32


def modes_of(line: Line) -> tuple[Any, Any]:
    """Frequencies in Hz, ascending and without the rigid-body modes, and a row of amplitudes for each."""
    frequencies, shapes = _constant_modes(line.frozen_at(np.inf))
    last_change = max((known.omega[-1] for known in line.characteristics.values()), default=0)
    for mode in np.flatnonzero(2 * np.pi * frequencies < last_change):
        # A stiffness varies with frequency: seek the frequency whose stiffnesses give that very frequency.
        low, high = 0.0, last_change
        for _ in range(_HALVINGS):
            trial = (low + high) / 2
            frequencies[mode], shapes[mode] = (found[mode] for found in _constant_modes(line.frozen_at(trial)))
            low, high = (trial, high) if 2 * np.pi * frequencies[mode] > trial else (low, trial)
    return frequencies, shapes


def _constant_modes(line: Line) -> tuple[Any, Any]:
    stiffness = line.assembled(line.stiffness)
    heavy, light = line.inertia > 0, line.inertia == 0
    # A mass without inertia just follows its neighbours.
    follows = np.eye(len(heavy))[:, heavy]
    follows[light] = -np.linalg.solve(stiffness[np.ix_(light, light)], stiffness[np.ix_(light, heavy)])
    scaled = follows / np.sqrt(line.inertia[heavy])
    squares, vectors = np.linalg.eigh(scaled.T @ stiffness @ scaled)
    if not np.isfinite([*line.inertia, *squares]).all():
        raise OverflowError
    rigid = len(pieces(len(heavy), line.ends[line.stiffness > 0]))
    if len(squares) > rigid and squares[rigid] < 1e-13 * squares[-1]:
        raise NoResult("its stiffnesses and inertias are too far apart to compute with; lump rigidly joined masses")
    shapes = (scaled @ vectors).T[rigid:]
    largest = np.abs(shapes).max(axis=1, keepdims=True)
    return np.sqrt(squares[rigid:]) / (2 * np.pi), shapes / np.where(shapes[:, :1] < 0, -largest, largest)


def free_vibration(
    *,
    masses: Rows,
    shafts: Rows,
    shear_modulus: float | None,
    takes_throws: bool,
    throw_inertia: float | None,
    characteristics: Rows | None,
    cylinder_masses: Any,
) -> dict[str, Any]:
    carriers = [] if cylinder_masses is None else cylinder_masses.tolist()
    line = read_line(masses, shafts, shear_modulus, throw_inertia, characteristics, carriers)
    frequencies, shapes = modes_of(line)
    drawn = zip(frequencies[:_MODES_DRAWN].tolist(), np.round(shapes, 6).tolist(), strict=False)
    return {
        "line": line,
        "mass": line.masses,
        "inertia": line.inertia,
        "shaft": line.shafts,
        "stiffness": line.stiffness,
        "unmarked": int((~line.is_assessed[crankshaft_parts(line)]).sum()),
        "mode": np.arange(1, len(frequencies) + 1),
        "frequency": frequencies,
        "shapes": {
            "masses": line.masses,
            "shafts": line.ends.tolist(),
            "modes": [{"frequency": frequency, "amplitudes": amplitudes} for frequency, amplitudes in drawn],
        },
    }


def one_mode(system: dict[str, Any], number: float) -> dict[str, Any]:
    """Scaled to one radian at the first cylinder, or at the first mass if there are no cylinders."""
    line: Line = system["line"]
    frequencies, shapes = modes_of(line)
    if number > len(frequencies):
        raise BadArgument("number", f"the shaft line has no mode {number:g}, only {len(frequencies)}")
    shape, reference = shapes[int(number) - 1], line.engines[0].get(1, 0) if line.engines else 0
    if abs(shape[reference]) < 1e-9:
        raise NoResult(f"'{line.masses[reference]}' stands still in mode {number:g}, so it cannot give the scale")
    shape = shape / shape[reference]
    stiffness = line.frozen_at(2 * np.pi * frequencies[int(number) - 1]).stiffness
    torque = stiffness * (line.twist_matrix() @ shape) / line.ratio
    return {
        "frequency": frequencies[int(number) - 1],
        "reference": line.masses[reference],
        "mass": line.masses,
        "amplitude": shape,
        "shaft": line.shafts,
        "torque": torque,
        **line.of_sized_shafts(torque),
    }


def critical_speeds(
    frequencies: Any, orders: Any, lowest: float, highest: float, plain_names: bool | None
) -> dict[str, Any]:
    name = "mode {}, order {:g}" if plain_names else "of mode {} with order {:g}"
    speeds = 60 * frequencies[:, None] / orders
    modes, columns = np.nonzero((lowest <= speeds) & (speeds <= highest))
    ascending = np.argsort(speeds[modes, columns], kind="stable")
    modes, columns = modes[ascending], columns[ascending]
    return {
        "resonance": np.array([name.format(m + 1, orders[k]) for m, k in zip(modes, columns, strict=True)]),
        "speed": speeds[modes, columns],
        "mode": modes + 1,
        "order": orders[columns],
    }
