"""Reads the masses or the shafts of a TORS file, the JSON format of openTorsion."""

import json
import math
from collections.abc import Collection
from typing import Any, NamedTuple

from ruleengine.model.problems import Fault, did_you_mean
from ruleengine.solvers.signature import Listing

Element = dict[str, Any]

# The format states no shear modulus and need not state a density. These are what openTorsion takes.
_SHEAR_MODULUS, _DENSITY = 80_000, 8000
_UNITS = {
    "inertia": "kg*m^2",
    "stiffness": "N*m/rad",
    "shear_modulus": "MPa",
    **dict.fromkeys(("damping", "propeller_damping"), "N*m*s/rad"),
    **dict.fromkeys(("diameter", "bore", "length"), "mm"),
}
_KEYS = {
    "Disk": ("inertia", "damping"),
    "GearElement": ("inertia", "damping", "teeth", "diameter", "parent"),
    "ShaftDiscrete": ("stiffness", "damping"),
    "ShaftContinuous": ("length", "outerDiameter", "innerDiameter", "density", "damping"),
}
# Columns of ours that the format lacks, and that an element may state beside its own keys.
_OF_MASS = (
    *("cylinder", "second_cylinder", "engine", "damping_ratio", "magnifier", "propeller_damping", "load"),
    *("blades", "blade_excitation", "second_blade_excitation"),
)
_OF_SHAFT = ("crankshaft", "loss_factor", "damping_ratio", "magnifier", "psi")


class _Node(NamedTuple):
    """A place on the line. Behind a rigid pair of wheels it turns at another speed than its mass."""

    mass: Element
    ratio: float


def read_tors(text: str, columns: Collection[str]) -> Listing | None:
    is_shafts = "from" in columns and "stiffness" in columns
    if not is_shafts and not ("cylinder" in columns and "inertia" in columns):
        return None
    walk = _Walk(_parsed(text))
    for mass in walk.masses:
        mass.setdefault("name", mass.pop("after"))
    for shaft in walk.shafts:
        shaft["from"], shaft["to"] = shaft["from"]["name"], shaft["to"]["name"]
    rows = [
        {key: f"{value} {_UNITS.get(key, '')}".strip() for key, value in row.items() if key != "name" or key in columns}
        for row in (walk.shafts if is_shafts else walk.masses)
    ]
    wanted = "shafts" if is_shafts else "masses"
    return Listing(rows, tuple(dict.fromkeys(walk.remarks[wanted])), tuple(sorted(walk.unread[wanted])))


def _fault(message: str, hint: str | None = None) -> Fault:
    return Fault("wrong-shape", message, hint)


def _parsed(text: str) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            raise ValueError("a key stands twice in one object")
        return found

    try:
        content = json.loads(text, object_pairs_hook=without_repeats)
    except (ValueError, RecursionError) as error:
        raise _fault(f"this is no sound JSON: {error}", "export the TORS file again") from None
    if not isinstance(content, dict) or "components" not in content:
        raise _fault("this is no TORS file: it has no 'components'", "a list may also be a CSV or Excel table")
    return content


def _by_name(items: Any, what: str) -> dict[str, Element]:
    is_list = isinstance(items, list) and items
    if not is_list or not all(isinstance(item, dict) and isinstance(item.get("name"), str) for item in items):
        raise _fault(f"{what} must be a list in which each has a 'name'")
    if len(named := {item["name"]: item for item in items}) < len(items):
        raise _fault(f"two of {what} have the same name")
    return named


class _Walk:
    """Goes through the components from the one to which nothing leads."""

    def __init__(self, content: dict[str, Any]) -> None:
        components = _by_name(content["components"], "the components")
        self.elements = {
            name: _by_name(component.get("elements"), f"the elements of '{name}'")
            for name, component in components.items()
        }
        self.masses: list[Element] = []
        self.shafts: list[Element] = []
        self.remarks: dict[str, list[str]] = {"masses": [], "shafts": []}
        self.unread: dict[str, set[str]] = {"masses": set(), "shafts": set()}
        beside = content.keys() - {"components", "structure"}
        if beside := beside.union(*(component.keys() - {"name", "elements"} for component in components.values())):
            self.remarks["masses"].append(f"Outside the elements, {', '.join(sorted(beside))} is not read.")
        followers = self._followers(content.get("structure", []))
        reached = [name for names in followers.values() for name in names]
        starts = [name for name in components if name not in reached]
        if len(starts) != 1 or len(set(reached)) < len(reached):
            message = "'structure' must lead from one first component to each of the others, once"
            raise _fault(message, f"nothing leads to {', '.join(starts)}" if len(starts) > 1 else None)
        waiting = [(starts[0], self._new_node(f"start of {starts[0]}", 1))]
        for component, node in waiting:  # grows
            wheels: dict[str, tuple[Element, _Node]] = {}
            for name, element in self.elements[component].items():
                node = self._add(f"{component}.{name}", element, node, wheels)
                waiting += [(follower, node) for follower in followers.get(f"{component}.{name}", ())]
        if len(waiting) < len(components):
            raise _fault("'structure' closes a loop that the first component does not lead to")
        if not self.shafts:
            raise _fault("the file has no shaft")

    def _followers(self, structure: Any) -> dict[str, list[str]]:
        known = {f"{component}.{name}": component for component, own in self.elements.items() for name in own}
        followers: dict[str, list[str]] = {}
        for pair in structure if isinstance(structure, list) else [structure]:
            if not isinstance(pair, list) or len(pair) != 2:
                raise _fault("'structure' must list pairs", 'as in ["Engine.flywheel", "Coupling.hub"]')
            start, end = map(str, pair)
            for name in (start, end):
                if name not in known:
                    raise _fault(f"'structure' names '{name}', which is no element", did_you_mean(name, known))
            if end != f"{known[end]}.{next(iter(self.elements[known[end]]))}":
                raise _fault(f"'structure' leads to '{end}', which is not the first element of its component")
            followers.setdefault(start, []).append(known[end])
        return followers

    def _new_node(self, name: str, ratio: float) -> _Node:
        self.masses.append({"after": name, "inertia": 0.0, "damping": 0.0, "ratio": ratio})
        return _Node(self.masses[-1], ratio)

    def _add(self, name: str, element: Element, node: _Node, wheels: dict[str, tuple[Element, _Node]]) -> _Node:
        """Returns the place at which the next element stands."""
        if (kind := str(element.get("type"))) not in _KEYS:
            raise _fault(f"'{name}' is of the unknown type '{kind}'", f"the types are {', '.join(_KEYS)}")
        is_shaft = kind.startswith("Shaft")
        ours = {key: element[key] for key in (_OF_SHAFT if is_shaft else _OF_MASS) if element.get(key) is not None}
        unread = element.keys() - {"name", "type", *_KEYS[kind], *ours}
        self.unread["shafts" if is_shaft else "masses"].update(key for key in unread if element[key])
        if is_shaft:
            return self._add_shaft(name, element, node, ours)
        if kind == "GearElement":
            node = self._meshed(name, element, wheels) if element.get("parent") else node
            wheels[element["name"]] = element, node
        if ours and (node.ratio != node.mass["ratio"] or not node.mass.keys().isdisjoint(ours)):
            raise _fault(f"'{name}' is one mass with '{node.mass['name']}', so it cannot state {', '.join(ours)}")
        if node.mass.setdefault("name", name) != name:
            self.remarks["masses"].append(f"{name} is joined rigidly to {node.mass['name']}, and is counted with it.")
        node.mass.update(ours)
        self._add_inertia(node, _number(name, element, "inertia"), _number(name, element, "damping", 0))
        return node

    def _meshed(self, name: str, wheel: Element, wheels: dict[str, tuple[Element, _Node]]) -> _Node:
        if (parent := str(wheel["parent"])) not in wheels:
            raise _fault(f"the parent of '{name}', '{parent}', is no earlier gear of the same component")
        other, node = wheels[parent]
        size = "teeth" if "teeth" in wheel and "teeth" in other else "diameter"
        sizes = _number(parent, other, size), _number(name, wheel, size)
        if not all(sizes):
            raise _fault(f"'{name}' or its parent has 0 for '{size}'")
        return _Node(node.mass, node.ratio * sizes[0] / sizes[1])

    def _add_shaft(self, name: str, element: Element, node: _Node, ours: Element) -> _Node:
        beyond = self._new_node(f"end of {name}", node.ratio)
        shaft = {"name": name, "from": node.mass, "to": beyond.mass, "ratio": node.ratio, **ours}
        shaft["damping"] = _number(name, element, "damping", 0)
        if element["type"] == "ShaftDiscrete":
            shaft["stiffness"] = _number(name, element, "stiffness")
        else:
            length, diameter = (_number(name, element, key) for key in ("length", "outerDiameter"))
            bore, density = _number(name, element, "innerDiameter", 0), _number(name, element, "density", _DENSITY)
            shaft |= {"length": length, "diameter": diameter, "bore": bore, "shear_modulus": _SHEAR_MODULUS}
            for end in (node, beyond):
                self._add_inertia(end, density * math.pi / 32 * max(diameter**4 - bore**4, 0) * length / 1e15 / 2, 0)
            self.remarks["masses"].append(f"Each end of {name} takes half of its inertia, at {density:g} kg/m³.")
            self.remarks["shafts"].append(f"The shear modulus of {name} is taken as {_SHEAR_MODULUS:,} MPa.")
        self.shafts.append(shaft)
        return beyond

    @staticmethod
    def _add_inertia(node: _Node, inertia: float, damping: float) -> None:
        referred = (node.ratio / node.mass["ratio"]) ** 2
        node.mass["inertia"] += inertia * referred
        node.mass["damping"] += damping * referred


def _number(name: str, element: Element, key: str, default: float | None = None) -> float:
    value = element.get(key, default)
    if value is None:
        raise _fault(f"'{name}' has no '{key}'")
    if type(value) not in (int, float) or not 0 <= value < 1e30:
        raise _fault(f"'{key}' of '{name}' is {json.dumps(value)[:40]}", "it must be a plain number, and not negative")
    return float(value)
