"""The largest torques in a crankshaft over the speed range, in normal firing and with each cylinder misfiring."""

from typing import Any

import numpy as np

from ruleengine.model.fields import Rows
from ruleengine.plugins.shaft_line.plant.conditions import FULL_LOAD, Condition
from ruleengine.plugins.shaft_line.plant.line import Line
from ruleengine.plugins.shaft_line.response.operation import NORMAL, Operation
from ruleengine.plugins.shaft_line.response.speed_steps import closer_steps, is_peak
from ruleengine.plugins.shaft_line.response.sweep import EVEN_STEPS, Plant, Sweep, highest_at
from ruleengine.plugins.shaft_line.response.synthesis import Engine
from ruleengine.solvers.signature import BadArgument, NoResult

_UNDAMPED = 1e-8  # a damping ratio below it is rounding
_STEPS_BEYOND = 16
_CONTENDER = 0.95  # of the highest torque: the first steps miss no peak by more


def forced_vibration(
    *,
    system: dict[str, Any],
    masses: Rows,
    shafts: Rows,
    firing: dict[str, Any],
    firing_angles: Any,
    period: float,
    first_bank: dict[str, Any],
    has_second_bank: bool,
    second_bank: dict[str, Any] | None,
    rated_speed: float,
    lowest: float,
    highest: float,
    critical_speeds: Any,
    barred: Rows | None,
    operating: dict[str, Any] | None = None,
    conditions: Rows | None = None,
) -> dict[str, Any]:
    """`masses`, `shafts` and `conditions` are those of `system` and `operating`; a fault is placed at their rows."""
    _require_engines(system["line"], firing["on_masses"])
    if lowest > highest:
        raise BadArgument("lowest", f"{lowest:g} rpm is above the highest speed, {highest:g} rpm")
    banks = [bank["excitation"] for bank in (first_bank, second_bank) if bank]
    engine = Engine(banks, firing["on_masses"], firing_angles, first_bank["order"], period, rated_speed)
    stated = operating["all"] if operating else [Condition(FULL_LOAD, system["line"])]
    ranges = [_barred_range(row, number) for number, row in enumerate(barred.records() if barred else [])]
    landmarks = [
        rated_speed,
        *critical_speeds.tolist(),
        *(float(speed) for bank in banks for speed in bank.speeds),
        *(found[edge] for found in ranges for edge in ("from", "to")),
        *(edge for condition in stated for edge in (condition.min_speed, condition.max_speed)),
    ]
    operations = [_operation(condition, engine, lowest, highest) for condition in stated]
    plant = Plant(operations, lowest, highest, ranges, landmarks)
    sweep = Sweep(plant, plant.steps(lowest, highest, EVEN_STEPS)).refined(_beside_the_highest)
    return {"plant": plant} | _curves(sweep, critical_speeds) | _governing(sweep) | _barred(sweep) | _largest(sweep)


def _require_engines(line: Line, numbers: Any) -> None:
    count = int(numbers.max())
    hint = "give each one's mass its number, as in 'cylinder: 1'; on a Vee, one number stands for a throw's two"
    for number, cylinders in enumerate(line.engines or [{}], start=1):
        of_engine = f" of engine {number}" if len(line.engines) > 1 else ""
        for cylinder, mass in cylinders.items():
            if cylinder > count:
                raise BadArgument("masses", f"there is no cylinder {cylinder}, only 1 to {count}", hint, mass)
        if absent := [str(cylinder) for cylinder in range(1, count + 1) if cylinder not in cylinders]:
            raise BadArgument("masses", f"no mass carries cylinder {', '.join(absent)}{of_engine}", hint)
    if not line.is_assessed.any():
        hint = "add 'crankshaft: true' to each shaft between the throws, and to the one at the driving end"
        raise BadArgument("shafts", "no shaft is marked as a part of the crankshaft", hint)


def _barred_range(row: dict[str, Any], number: int) -> dict[str, Any]:
    if row["from"] >= row["to"]:
        raise BadArgument("barred", f"{row['from']:g} rpm is not below {row['to']:g} rpm", None, number)
    return {"from": float(row["from"]), "to": float(row["to"]), "misfire_only": bool(row.get("misfire_only"))}


def _operation(condition: Condition, engine: Engine, lowest: float, highest: float) -> Operation:
    own = [edge for edge in (condition.min_speed, condition.max_speed) if 0 < edge < np.inf]
    if condition.min_speed > condition.max_speed or not all(lowest <= edge <= highest for edge in own):
        message = f"the speeds of '{condition.name}' do not ascend within the plant's {lowest:g} to {highest:g} rpm"
        raise BadArgument("conditions", message, "widen the speed range of the shaft line", condition.row)
    operation = Operation(condition, engine, (lowest + highest) / 2)
    omega, damping_ratio = operation.resonances
    speeds = omega[:, None] * 30 / np.pi / operation.orders
    is_run = (max(lowest, condition.min_speed) <= speeds) & (speeds <= min(highest, condition.max_speed))
    if (is_unbounded := (damping_ratio[:, None] < _UNDAMPED) & is_run).any():
        mode, column = min(np.argwhere(is_unbounded).tolist(), key=lambda found: omega[found[0]])
        when = "" if condition.row is None else f" in '{condition.name}'"
        raise NoResult(
            f"an undamped resonance has no finite torque: order {operation.orders[column]:g} meets the mode of "
            f"{omega[mode] / 2 / np.pi:.4g} Hz at {speeds[mode, column]:.4g} rpm{when}, and no damping acts on that "
            "mode; state a damping or a loss_factor"
        )
    return operation


def _beside_the_highest(sweep: Sweep) -> set[float]:
    """Each condition and shaft is refined by itself: in their envelope, one peak could hide beside another."""
    is_free, half_range = sweep.is_free(), sweep.found.half_range
    closer: set[float] = set()
    for values, counts in (
        (half_range, is_free),
        (half_range, is_free & sweep.is_normal),
        (half_range, sweep.is_barred()),
        (sweep.found.largest, sweep.is_run()),
    ):
        heights = np.where(counts[..., None], values, 0).max(axis=0)
        for condition, shaft in np.argwhere(heights > _CONTENDER * heights.max()):
            closer |= closer_steps(sweep.speeds, values[:, condition, shaft], counts[:, condition])
    return closer


def _curves(sweep: Sweep, critical_speeds: Any) -> dict[str, Any]:
    normal, misfire = (by_shaft.max(axis=1) for by_shaft in sweep.envelopes())
    is_free = sweep.is_free()[:, :2]  # the plant as it is listed, in normal firing and with a misfire
    free_normal, free_misfire = np.diff(sweep.speeds) @ (is_free[:-1] & is_free[1:])
    return {
        "speed": sweep.speeds,
        "normal": normal,
        "misfire": misfire,
        "barred_ranges": sweep.plant.barred,
        "critical_speed": critical_speeds,
        "at_critical_speed": np.interp(critical_speeds, sweep.speeds, np.maximum(normal, misfire)),
        "free_in_misfire": free_misfire / free_normal if free_normal else NoResult("no range of speeds is free"),
    }


def _governing(sweep: Sweep) -> dict[str, Any]:
    is_free = sweep.is_free()
    counted = sweep.alternating(is_free)
    step, condition, shaft = highest_at(counted)
    operation, firing = sweep.cases[condition]
    parts = np.array_split(sweep.speeds, len(sweep.speeds) * len(operation.line.masses) // 1000 + 1)
    spectra = np.concatenate([operation.spectrum(part, firing, shaft) for part in parts if len(part)])
    shaft_speeds, shaft_conditions = sweep.where_highest(counted)
    outputs = {
        "condition": sweep.conditions,
        "by_condition": counted.max(axis=(0, 2)),
        "shaft": sweep.shafts,
        "by_shaft": counted.max(axis=(0, 1)),
        "by_shaft_speed": shaft_speeds,
        "by_shaft_condition": shaft_conditions,
        "governing_shaft": sweep.shafts[shaft],
        "governing_speed": sweep.speeds[step],
        "governing_condition": sweep.conditions[condition],
        "main_order": operation.orders[spectra[step].argmax()],
        "order": operation.orders,
        "amplitude": spectra[step],
        "by_order": {
            "shaft": sweep.shafts[shaft],
            "condition": sweep.conditions[condition],
            "orders": operation.orders.tolist(),
            "amplitudes": [[float(f"{value:.4g}") for value in row] for row in spectra.T.tolist()],  # for a plot
        },
        "highest": sweep.found.highest[step, condition, shaft],
        "lowest": sweep.found.lowest[step, condition, shaft],
    }
    if (is_assessed := is_free.any(axis=0)).all():
        return outputs
    operation, firing = sweep.cases[is_assessed.argmin()]
    unassessed = "a misfire" if firing else NORMAL
    when = "" if operation.condition.row is None else f" in '{operation.condition.name}'"
    return dict.fromkeys(outputs, NoResult(f"the barred ranges leave no speed at which to assess {unassessed}{when}"))


def _barred(sweep: Sweep) -> dict[str, Any]:
    if not (is_barred := sweep.is_barred()).any():
        return dict.fromkeys(("barred_peak", "barred_peak_speed"), NoResult("no speed of the range is barred"))
    counted = sweep.alternating(is_barred)
    return {"barred_peak": counted.max(), "barred_peak_speed": sweep.speeds[highest_at(counted)[0]]}


def _largest(sweep: Sweep) -> dict[str, Any]:
    largest = sweep.largest()
    step, condition, shaft = highest_at(largest)
    return {
        "largest": largest.max(),
        "largest_at": f"{sweep.shafts[shaft]}, at {sweep.speeds[step]:.5g} rpm, {sweep.conditions[condition]}",
    }


def beyond_the_range(response: dict[str, Any], lowest: float, highest: float) -> dict[str, Any]:
    """What the crankshaft would meet between its speed range and these wider limits; 0 where there is nothing."""
    plant: Plant = response["plant"]
    peaks, largest = [(0.0, plant.lowest)], [(0.0, plant.lowest)]
    for start, end in ((lowest, plant.lowest), (plant.highest, highest)):
        if start < end:
            sweep = Sweep(plant, plant.steps(start, end, _STEPS_BEYOND)).refined(_beside_the_highest)
            curve = sweep.alternating(sweep.is_free()).max(axis=(1, 2))
            peaks += zip(curve[is_peak(curve)], sweep.speeds[is_peak(curve)], strict=True)
            largest += zip(sweep.largest().max(axis=(1, 2)), sweep.speeds, strict=True)
    return dict(zip(("peak", "peak_speed", "largest", "largest_speed"), (*max(peaks), *max(largest)), strict=True))
