"""The steady response of a damped shaft line to harmonic torques, at many frequencies at once."""

from typing import Any

import numpy as np

from ruleengine.plugins.shaft_line.plant.line import Line

_SMALL_PIVOT = 1e-6
_PASSES = 6  # in which a resonance and the values at its frequency settle
_SETTLED = 0.05  # of its half-width
_MATRIX_CELLS = 2_000_000  # solved at a time


def elastic_torques(line: Line, omega: Any, speed_ratio: Any, torques: Any) -> Any:
    """Stiffness times twist, referred to the crank, by shaft, load case and frequency.

    `omega` is in rad/s and `speed_ratio` is the speed over the rated one, both by frequency.
    `torques` are complex amplitudes by mass, load case and frequency.
    """
    damping = line.absolute_damping[:, None] + line.propeller_damping[:, None] * speed_ratio
    of_masses = -(line.inertia * (1 - 1j * line.mass_loss))[:, None] * omega**2 + 1j * omega * damping
    stiffness, loss_factor, relative_damping = line.shafts_at(omega)
    of_shafts = stiffness * (1 + 1j * loss_factor) + 1j * omega * relative_damping
    if len(line.shafts) == len(line.masses) - 1:
        twists, is_doubtful = _twists_of_tree(line, of_masses, of_shafts, torques)
    else:
        twists, is_doubtful = np.empty((len(line.shafts), *torques.shape[1:]), complex), np.ones(len(omega), bool)
    left = np.flatnonzero(is_doubtful)
    at_a_time = _MATRIX_CELLS // len(line.masses) ** 2
    for start in range(0, len(left), at_a_time):
        part = left[start : start + at_a_time]
        twists[..., part] = _twists_by_matrix(line, of_masses[:, part], of_shafts[:, part], torques[..., part])
    twists *= stiffness[:, None]
    return twists


def _twists_of_tree(line: Line, of_masses: Any, of_shafts: Any, torques: Any) -> tuple[Any, Any]:
    """Folds each branch into its root, which takes linear time. A branch that resonates by itself makes it doubtful."""
    branches = _from_the_root(line)
    impedance, carried = of_masses.copy(), torques.astype(complex)
    compliance = np.empty_like(of_shafts)
    is_doubtful = np.zeros(of_masses.shape[1], bool)
    twists = np.empty((len(line.shafts), *torques.shape[1:]), complex)
    with np.errstate(divide="ignore", invalid="ignore"):
        for shaft, inner, outer in reversed(branches):
            compliance[shaft] = 1 / (impedance[outer] + of_shafts[shaft])
            passed_on = of_shafts[shaft] * compliance[shaft]
            is_doubtful |= ~(np.abs(passed_on) < 1 / _SMALL_PIVOT)
            impedance[inner] += passed_on * impedance[outer]
            carried[inner] += passed_on * carried[outer]
        angles = {0: carried[0] / impedance[0]}
        for shaft, inner, outer in branches:
            lead = (carried[outer] - impedance[outer] * angles[inner]) * compliance[shaft]
            angles[outer] = angles[inner] + lead
            twists[shaft] = lead if line.ends[shaft, 0] == outer else -lead
    return twists, is_doubtful


def _from_the_root(line: Line) -> list[tuple[int, int, int]]:
    """Each shaft with its inner and outer mass, going outwards from the first mass."""
    neighbours: list[list[tuple[int, int]]] = [[] for _ in line.masses]
    for shaft, (first, second) in enumerate(line.ends.tolist()):
        neighbours[first].append((shaft, second))
        neighbours[second].append((shaft, first))
    branches = [(shaft, 0, mass) for shaft, mass in neighbours[0]]
    for came_by, _, inner in branches:  # grows
        branches += [(shaft, inner, outer) for shaft, outer in neighbours[inner] if shaft != came_by]
    return branches


def _twists_by_matrix(line: Line, of_masses: Any, of_shafts: Any, torques: Any) -> Any:
    twist = line.twist_matrix()
    matrices = (twist.T * of_shafts.T[:, None, :]) @ twist
    diagonal = np.arange(len(line.masses))
    matrices[:, diagonal, diagonal] += of_masses.T
    try:
        angles = np.linalg.solve(matrices, torques.transpose(2, 0, 1))
    except np.linalg.LinAlgError:  # twin branches swing against each other, undamped, in a mode that nothing excites
        angles = np.linalg.pinv(matrices) @ torques.transpose(2, 0, 1)
    return (twist @ angles).transpose(1, 2, 0)


def resonances(line: Line, speed_ratio: float, excited: list[int]) -> tuple[Any, Any]:
    """The damped frequencies in rad/s, and their damping ratios, of the modes in which an excited mass moves."""
    if not line.characteristics:
        return _constant_resonances(line, speed_ratio, excited)
    last_change = max(known.omega[-1] for known in line.characteristics.values())
    slow, fast = (np.array(resonances(line.frozen_at(omega), speed_ratio, excited)).T for omega in (0, np.inf))
    settled = [pole for pole in fast if pole[0] >= last_change]
    settled += [_settled(pole, line, speed_ratio, excited) for pole in (*slow, *fast) if pole[0] < last_change]
    omega, damping_ratio = np.reshape(settled, (-1, 2)).T
    return omega, damping_ratio


def _settled(pole: Any, line: Line, speed_ratio: float, excited: list[int]) -> Any:
    """The resonance near this one that the line has with its values at that very frequency."""
    for _ in range(_PASSES):
        before, found = pole[0], np.array(resonances(line.frozen_at(pole[0]), speed_ratio, excited)).T
        pole = found[np.abs(found[:, 0] - before).argmin()] if len(found) else pole
        if abs(pole[0] - before) <= _SETTLED * pole[0] * pole[1]:
            break
    return pole


def _constant_resonances(line: Line, speed_ratio: float, excited: list[int]) -> tuple[Any, Any]:
    count = len(line.masses)
    inertia = np.where(line.inertia > 0, line.inertia, 1e-6 * line.inertia[line.inertia > 0].min())
    scale = 1 / np.sqrt(np.outer(inertia, inertia)) / (1 - 1j * line.mass_loss[:, None])
    stiffness = line.assembled(line.stiffness * (1 + 1j * line.loss_factor))
    of_masses = line.absolute_damping + line.propeller_damping * speed_ratio
    damping = line.assembled(line.relative_damping) + np.diag(of_masses)
    state = np.block([[np.zeros((count, count)), np.eye(count)], [-stiffness * scale, -damping * scale]])
    poles, vectors = np.linalg.eig(state)
    motion = np.abs(vectors[:count])
    is_felt = (poles.imag > 0) & (motion[excited].max(axis=0) > 1e-9 * motion.max(axis=0))
    return poles.imag[is_felt], np.abs(poles.real[is_felt]) / np.abs(poles[is_felt])


def mean_torques(line: Line, excited: list[int]) -> Any:
    """What each shaft carries to the load, for a unit of steady torque on each excited mass."""
    # A fluid coupling has no stiffness, and carries the load all the same.
    stiffness = np.where(line.stiffness > 0, line.stiffness, line.stiffness[line.stiffness > 0].min())
    applied = np.eye(len(line.masses))[:, excited] - line.load[:, None]
    angles = np.linalg.solve(line.assembled(stiffness)[1:, 1:], applied[1:])  # the first mass is held
    return stiffness[:, None] * (line.twist_matrix()[:, 1:] @ angles)
