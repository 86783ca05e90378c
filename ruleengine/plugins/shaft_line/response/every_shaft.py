"""The vibratory torque over speed in every shaft of a plant, at that shaft's own speed."""

from typing import Any

import numpy as np

from ruleengine.plugins.shaft_line.plant.line import Line
from ruleengine.plugins.shaft_line.plant.rows import position_of
from ruleengine.plugins.shaft_line.response.operation import Operation
from ruleengine.plugins.shaft_line.response.speed_steps import closer_steps, is_peak
from ruleengine.plugins.shaft_line.response.sweep import EVEN_STEPS, Plant, Sweep
from ruleengine.solvers.signature import NoResult

_WORTH_REFINING = 0.2  # of a shaft's highest peak
_FIRINGS = ("normal", "misfire")
_DRAWN = 6


def every_shaft(response: dict[str, Any]) -> dict[str, Any]:
    plant: Plant = response["plant"]
    line = plant.operations[0].line
    plant = plant._replace(operations=[_assessing_all(operation) for operation in plant.operations])
    sweep = Sweep(plant, plant.steps(plant.lowest, plant.highest, EVEN_STEPS)).refined(_beside_each_peak)
    free, barred = (sweep.alternating(counts) / line.ratio for counts in (sweep.is_free(), sweep.is_barred()))
    speeds, conditions = sweep.where_highest(free)
    envelopes = [envelope / line.ratio for envelope in sweep.envelopes()]
    worst, torques = np.maximum(*envelopes), free.max(axis=(0, 1))
    return {
        "line": line,
        "envelopes": envelopes,
        "is_barred": sweep.is_barred()[:, :2].T,  # the plant as it is listed, in normal firing and with a misfire
        "barred_ranges": plant.barred,
        "speed": sweep.speeds,
        "crankshaft": worst[:, line.is_assessed].max(axis=1),
        "others": _others(line, worst),
        "shaft": line.shafts,
        "torque": torques,
        "torque_speed": speeds,
        "torque_condition": conditions,
        "barred_torque": barred.max(axis=(0, 1)),
        **line.of_sized_shafts(torques),
    }


def _assessing_all(operation: Operation) -> Operation:
    line = operation.line._replace(is_assessed=np.ones(len(operation.line.shafts), bool))
    return Operation(operation.condition._replace(line=line), operation.engine, operation.middle_speed)


def _beside_each_peak(sweep: Sweep) -> set[float]:
    """A limit may vary with speed, so a lower peak counts too. A barred peak must not dwarf the free ones."""
    everywhere, closer = np.ones(len(sweep.speeds), bool), set()
    for by_shaft, is_free in zip(sweep.envelopes(), sweep.is_free().T, strict=False):
        for curve in by_shaft.T:
            closer |= closer_steps(sweep.speeds, curve, everywhere, _WORTH_REFINING)
            closer |= closer_steps(sweep.speeds, curve, is_free)
    return closer


def _others(line: Line, worst: Any) -> Any:
    """For a plot: the most loaded shafts outside the crankshaft."""
    shafts = np.flatnonzero(~line.is_assessed & (line.stiffness > 0))
    drawn = sorted(shafts[worst[:, shafts].max(axis=0).argsort()[-_DRAWN:]])
    curves = [{"name": line.shafts[shaft], "values": [float(f"{y:.4g}") for y in worst[:, shaft]]} for shaft in drawn]
    return curves or NoResult("the shaft line ends with the crankshaft")


def one_shaft(response: dict[str, Any], shaft: str) -> dict[str, Any]:
    line: Line = response["line"]
    at, speeds = position_of(shaft, line.shafts, "shaft", "shaft"), response["speed"]
    no_size = NoResult(f"the shaft '{shaft}' states no diameter")
    outputs = {
        "speed": speeds,
        "ratio": line.ratio[at],
        "diameter": line.diameter[at] or no_size,
        "bore": line.bore[at] if line.diameter[at] else no_size,
        "is_crankshaft": line.is_assessed[at],
        "barred_ranges": response["barred_ranges"],
    }
    for firing, by_shaft, is_barred in zip(_FIRINGS, response["envelopes"], response["is_barred"], strict=True):
        ranges = [own for own in response["barred_ranges"] if firing == "misfire" or not own["misfire_only"]]
        start, end = speeds.copy(), speeds.copy()
        for low, high in _merged([(own["from"], own["to"]) for own in ranges]):
            is_within = (low <= speeds) & (speeds <= high)
            start[is_within], end[is_within] = low, high
        outputs |= {
            firing: by_shaft[:, at],
            f"is_peak_{firing}": is_peak(by_shaft[:, at]),
            f"is_barred_{firing}": is_barred,
            f"barred_from_{firing}": start,
            f"barred_to_{firing}": end,
        }
    return outputs


def speed_ranges(wanted: Any, lower: Any, upper: Any) -> dict[str, Any]:
    """A range from `lower` to `upper` for each point that is `wanted`, with those that overlap joined."""
    ranges = _merged(list(zip(lower[wanted].tolist(), upper[wanted].tolist(), strict=True)))
    return {
        "range": np.arange(1, len(ranges) + 1),
        "lower": np.array([low for low, _ in ranges]),
        "upper": np.array([high for _, high in ranges]),
        "spans": [{"from": low, "to": high} for low, high in ranges],
    }


def _merged(ranges: list[tuple[float, float]]) -> list[tuple[float, float]]:
    merged: list[tuple[float, float]] = []
    for low, high in sorted(ranges):
        if merged and low <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(merged[-1][1], high)
        else:
            merged.append((low, high))
    return merged
