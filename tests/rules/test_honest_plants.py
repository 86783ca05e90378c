"""Whole plants with the proportions of their class, none a scaled copy of another. All figures are invented."""

import pytest

from tests.rules.honest_engines import cycle_of
from tests.rules.random_designs import Dice
from tests.rules.trials import under_both

# Bore and stroke in mm, rpm, peak and mean pressure in MPa, rod in mm, reciprocating mass in kg.
# Then L1, L2, L3; crankpin, its bore, fillet and recess; journal and its fillet; oil bore; web thickness and width.
THROWS = {
    "V8 of 108": ((108, 130, 2600, 17, 2.1, 212, 2.6), (30, 55, 138), (76, 0, 4, 0.5), (92, 4), 7, (24, 118)),
    "V16 of 170": ((170, 210, 1800, 21, 2.6, 385, 13), (58, 108, 270), (132, 0, 8, 2), (170, 8), 12, (42, 225)),
    "L8 of 460": ((460, 580, 600, 22, 2.8, 1400, 480), (190, 410, 820), (440, 0, 32, 18), (480, 28), 45, (185, 680)),
    "L6 of 350": ((350, 1550, 167, 18.5, 2.2, 1550, 1100), (155, 306, 612), (450, 0, 26, 30), (450, 10), 0, (185, 760)),
    "L12 of 980": (
        (980, 2660, 94, 14.5, 1.9, 3220, 18000),
        (440, 875, 1750),
        (1060, 400, 60, 70),
        (1060, 25),
        0,
        (500, 1850),
    ),
}
# Firing order; inertia (kg·m²) and stiffness (N·m/rad) of a throw; then each further mass with the shaft before it.
LINES = {
    "V8 of 108": ([1, 3, 4, 2], 0.075, 1.3e6, [(1.9, 2e6, 1), (0.25, 9e3, 1), (0.12, 4e5, 1), (3.2, 6e4, 0.4)]),
    "V16 of 170": (
        [1, 4, 2, 6, 8, 5, 7, 3],
        1.1,
        7.5e6,
        [(11, 11e6, 1), (3.5, 1.6e5, 1), (0.4, 1e12, 1), (62, 6e6, 1)],
    ),
    "L8 of 460": (
        [1, 3, 2, 5, 8, 6, 7, 4],
        240,
        2.9e8,
        [(1900, 4e8, 1), (260, 2.2e6, 1), (420, 9e7, 1), (26e3, 2.4e7, 0.22)],
    ),
    "L6 of 350": ([1, 5, 3, 4, 2, 6], 1250, 3.2e8, [(1500, 5e8, 1), (45, 2e7, 1), (5200, 3e7, 1)]),
    "L12 of 980": (
        [1, 8, 12, 4, 2, 9, 10, 5, 3, 7, 11, 6],
        62e3,
        5.2e9,
        [(22e3, 8e9, 1), (4200, 1.1e8, 1), (52e4, 3.4e8, 1)],
    ),
}


def typed(names, values, unit="mm"):
    return {name: f"{value} {unit}" for name, value in zip(names.split(), values, strict=True)}


def shaft_line(name, speed, is_slow):
    order, inertia, stiffness, driven = LINES[name]
    masses = [{"name": "free end", "inertia": f"{0.4 * inertia} kg*m^2"}]
    masses += [
        {"name": f"throw {n}", "inertia": f"{inertia} kg*m^2", "cylinder": n, "damping_ratio": "0.85 %"}
        for n in sorted(order)
    ]
    shafts = [{"stiffness": f"{stiffness} N*m/rad", "damping_ratio": "1 %", "crankshaft": True} for _ in order]
    for n, (J, k, ratio) in enumerate(driven):
        masses.append({"name": f"driven {n}", "inertia": f"{J} kg*m^2", "ratio": ratio})
        damping = {"psi": 1.13} if n == 1 and not is_slow else {"damping_ratio": "0.5 %"}
        shafts.append({"stiffness": f"{k} N*m/rad", "ratio": ratio, "crankshaft": n == 0} | damping)
    if is_slow:
        masses[-1]["damping_ratio"] = "5.5 %"
    shafts = [
        {"from": one["name"], "to": other["name"]} | shaft
        for one, other, shaft in zip(masses, masses[1:], shafts, strict=False)
    ]
    if not is_slow:  # a viscous damper
        masses.append({"name": "ring", "inertia": f"{1.5 * inertia} kg*m^2"})
        damping = 0.5 * (inertia * stiffness) ** 0.5
        shafts.append({"from": "ring", "to": "free end", "stiffness": "0", "damping": f"{damping} N*m*s/rad"})
    return {"masses": masses, "shafts": shafts} | typed("min_speed max_speed", (0.3 * speed, 1.03 * speed), "rpm")


def plant(name, write):
    (bore, stroke, speed, peak, mean, rod, mass), spans, pin, journal, oil_bore, web = THROWS[name]
    is_slow, is_vee, order = speed < 250, name[0] == "V", LINES[name][0]
    cycle = "2-stroke" if is_slow else "4-stroke"
    fields = {"cycle": cycle, "bore": bore, "stroke": stroke, "speed": speed}
    fields |= {"max_pressure": peak, "mean_indicated_pressure": mean}
    angles, pressures, *_ = cycle_of({f"engine.{field}": value for field, value in fields.items()}, Dice(1))
    rows = "".join(f"{angle},{pressure:.4f}\n" for angle, pressure in zip(angles, pressures, strict=True))
    engine = {
        "cycle": cycle,
        "type": "crosshead" if is_slow else "trunk-piston",
        "arrangement": "vee" if is_vee else "in-line",
        "cylinders": len(order) * (2 if is_vee else 1),
        "speed": f"{speed} rpm",
        "continuous_rating": True,
        "reciprocating_mass": f"{mass} kg",
        "firing_order": order,
        "pressure_curve": str(write("fired.csv", "angle [deg],pressure [MPa]\n" + rows)),
        "compression_ratio": 16,
    }
    engine |= typed("bore stroke rod_length", (bore, stroke, rod))
    engine |= typed("max_pressure mean_indicated_pressure", (peak, mean), "MPa")
    engine |= {"rods": "adjacent", "vee_firing_interval": "90 deg"} if is_vee else {}
    design = {
        "engine": engine,
        "crankshaft": {"construction": "semi-built" if is_slow else "solid", "throws_between_bearings": 1}
        | typed("L1 L2 L3", spans),
        "material": {"steel": "low-alloy-forging", "manufacture": "free-form" if is_slow else "continuous-grain-flow"}
        | {"tensile_strength": "700 MPa" if is_slow else "950 MPa", "approved_process": "none"},
        "crankpin": typed("diameter bore fillet_radius fillet_recess", pin),
        "journal": typed("diameter fillet_radius bore fillet_recess", (*journal, 0, 0)),
        "oil_bore": {"diameter": f"{oil_bore} mm", "angle": "0 deg"},
        "web": typed("thickness width", web),
        "shaft_line": shaft_line(name, speed, is_slow),
    }
    if is_slow:
        d = journal[0] + 5
        sizes = (d, 0.55 * d, 1.8 * d, 0.0023 * d, (stroke - d - pin[0]) / 2)
        design["shrink_fit"] = typed("diameter length web_outer_diameter oversize pin_distance", sizes)
        design["shrink_fit"] |= typed("journal_yield web_yield youngs_modulus", (380, 380, 206000), "MPa")
        design["shrink_fit"] |= {"friction": 0.2, "safety_factor": 2}
    if is_vee:
        nitrided = {"method": "nitriding", "hardness": "650 HV"} | typed("min_depth max_depth", (0.3, 0.5))
        hardened = {"method": "induction-hardening", "hardness": "500 HV"} | typed("min_depth max_depth", (3, 5.5))
        locations = ["pin_fillet", "journal_fillet", "oil_bore"]
        design["surface"] = (nitrided if bore < 150 else hardened) | {"locations": locations}
    return design


@pytest.mark.parametrize("name", THROWS)
def test_an_honest_plant_is_decided_without_a_doubt(name, write):
    for edition, result in under_both(plant(name, write)).items():
        assert [str(doubt) for doubt in result.doubts] == [], edition
        assert result.worst.status in ("pass", "fail"), edition
