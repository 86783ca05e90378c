"""The named operating conditions of a plant: no load, a clutch out, zero pitch."""

import math
from typing import Any, NamedTuple

import numpy as np

from ruleengine.model.fields import Rows
from ruleengine.plugins.shaft_line.plant.free_vibration import modes_of
from ruleengine.plugins.shaft_line.plant.line import Line
from ruleengine.plugins.shaft_line.plant.listing import require_inertia
from ruleengine.plugins.shaft_line.plant.rows import Row, position_of, stated
from ruleengine.solvers.signature import BadArgument

FULL_LOAD = "full load"
_ARGUMENT = "conditions"
_OWN = ("load", "min_speed", "max_speed")
# What a row may change, and the field of the line that holds it.
_CHANGES = {
    "mass": {"inertia": "inertia", "damping": "absolute_damping", "propeller_damping": "propeller_damping"},
    "shaft": {"stiffness": "stiffness", "damping": "relative_damping"},
}
_VALUES = ("inertia", "damping", "propeller_damping", "blade_excitation", "stiffness")


class Condition(NamedTuple):
    name: str
    line: Line
    load: float = 1  # of the mean indicated pressure
    min_speed: float = 0
    max_speed: float = math.inf
    stopped: frozenset[int] = frozenset()  # engines, counted from 0
    row: int | None = None

    def running(self) -> dict[int, dict[int, int]]:
        return {number: engine for number, engine in enumerate(self.line.engines) if number not in self.stopped}


def operating_conditions(system: dict[str, Any], conditions: Rows | None) -> dict[str, Any]:
    """The plant as it is listed comes first. Rows of the same name describe one condition together."""
    by_name: dict[str, list[tuple[int, Row]]] = {}
    for number, row in enumerate(stated(conditions)):
        if row["name"] == FULL_LOAD:
            message = f"'{FULL_LOAD}' is the plant as it is listed, which is always assessed"
            raise BadArgument(_ARGUMENT, message, "choose another name", number)
        by_name.setdefault(row["name"], []).append((number, row))
    others = [_condition(name, system["line"], rows) for name, rows in by_name.items()]
    frequencies = {FULL_LOAD: system["frequency"]} | {other.name: modes_of(other.line)[0] for other in others}
    return {
        "all": [Condition(FULL_LOAD, system["line"]), *others],
        "condition": list(frequencies),
        "mode": [f"{name}, mode {mode + 1}" for name, own in frequencies.items() for mode in range(len(own))],
        "frequency": np.concatenate(list(frequencies.values())),
    }


def _condition(name: str, line: Line, rows: list[tuple[int, Row]]) -> Condition:
    first, stopped = rows[0][0], set()
    own: Row = {}
    said: set[tuple[object, ...]] = set()
    for number, row in rows:
        if len(row) == 1:
            raise BadArgument(_ARGUMENT, f"this row of '{name}' changes nothing", "state what differs", number)
        for key in (key for key in (*_OWN, *_VALUES) if key in row):
            subject = (key,) if key in _OWN else (key, row.get("mass"), row.get("shaft"))
            if subject in said:
                raise BadArgument(_ARGUMENT, f"'{name}' states this {key} twice", "keep one of the two", number)
            said.add(subject)
        own |= {key: row[key] for key in _OWN if key in row}
        line = _changed(line, row, number)
        if "stopped_engine" in row:
            stopped.add(int(row["stopped_engine"]) - 1)
    for number, row in rows:
        if "disengaged" in row:
            line = _disengaged(line, row["disengaged"], number)
    require_inertia(line, _ARGUMENT, first)
    condition = Condition(name, line, stopped=frozenset(stopped), row=first, **own)
    _require_stopped_apart(condition)
    return condition


def _changed(line: Line, row: Row, number: int) -> Line:
    kinds, keys = [kind for kind in _CHANGES if kind in row], [key for key in _VALUES if key in row]
    if not kinds and not keys:
        return line
    if len(kinds) != 1 or not keys:
        message = "a row changes the values of one mass or of one shaft"
        raise BadArgument(_ARGUMENT, message, "as in 'mass: propeller, inertia: 7000 kg*m^2'", number)
    kind = kinds[0]
    names, ratios = (line.masses, line.mass_ratio) if kind == "mass" else (line.shafts, line.ratio)
    at = position_of(row[kind], names, kind, _ARGUMENT, number)
    if kind == "shaft" and at in line.characteristics:
        raise BadArgument(_ARGUMENT, f"'{row[kind]}' varies with frequency, so it cannot be changed here", None, number)
    for key in keys:
        if key == "blade_excitation" and kind == "mass" and line.blades[at]:
            line = _with(line, "blade_shares", (at, 0), row[key])
        elif key in _CHANGES[kind]:
            line = _with(line, _CHANGES[kind][key], at, row[key] * ratios[at] ** 2)
        else:
            raise BadArgument(_ARGUMENT, f"the {kind} '{row[kind]}' has no {key}", "remove it from this row", number)
    return line


def _disengaged(line: Line, name: str, number: int) -> Line:
    shaft = position_of(name, line.shafts, "shaft", _ARGUMENT, number)
    if line.is_assessed[shaft]:
        raise BadArgument(_ARGUMENT, f"'{name}' is a part of the crankshaft, and no clutch", None, number)
    line = _with(_with(line, "stiffness", shaft, 0), "relative_damping", shaft, 0)
    varying = {other: known for other, known in line.characteristics.items() if other != shaft}
    # The shares of the load were stated for the whole plant, so it may now be anywhere.
    return line._replace(characteristics=varying, load=np.zeros_like(line.load))


def _with(line: Line, field: str, at: Any, value: float) -> Line:
    values = getattr(line, field).copy()
    values[at] = value
    return line._replace(**{field: values})


def _require_stopped_apart(condition: Condition) -> None:
    line = condition.line
    turning = {mass for engine in condition.running().values() for mass in line.joined_to(min(engine.values()))}
    for number in sorted(condition.stopped):
        if number >= len(line.engines):
            raise BadArgument(_ARGUMENT, f"there is no engine {number + 1}", None, condition.row)
        if not turning:
            raise BadArgument(_ARGUMENT, f"no engine runs in '{condition.name}'", None, condition.row)
        if not turning.isdisjoint(line.engines[number].values()):
            message = f"engine {number + 1} is stopped in '{condition.name}', but is still joined to one that runs"
            raise BadArgument(_ARGUMENT, message, "name its clutch under 'disengaged'", condition.row)
