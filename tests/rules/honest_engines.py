"""Seeded engines of every size, whose loads are worked out from their own dimensions and a synthetic pressure cycle."""

import contextlib
from math import pi

import numpy as np

from tests.rules.random_designs import Dice
from tests.rules.reference import dimensions, factors, fatigue
from tests.rules.reference.design import Design, Referred

# Each is a span: bore in mm, stroke and crankpin in bores, pressures in MPa, mean piston speed in m/s.
CLASSES = {
    "high-speed": ((100, 190), (0.95, 1.4), (0.6, 0.8), (7, 23), (5, 13)),
    "medium-speed": ((190, 640), (1.05, 1.6), (0.7, 1), (12, 25), (7.5, 11.5)),
    "slow four-stroke": ((240, 500), (1.5, 2.1), (0.68, 0.85), (8, 16), (5, 8)),
    "short two-stroke": ((420, 980), (1.7, 3), (0.75, 1.1), (8, 16), (6, 9)),
    "long two-stroke": ((260, 950), (3, 5), (1.05, 1.4), (14, 22), (7, 9.5)),
}


def add_engine(d, dice, kind):
    bores, strokes, pins, pressures, piston_speeds = CLASSES[kind]
    is_two_stroke = "two" in kind
    bore, peak = dice.usually(dice.uniform(*bores), *bores, odds=0.3), dice.uniform(*pressures)
    stroke = min(bore * dice.uniform(*strokes), 3800)
    is_vee = "speed" in kind and dice.chance(0.4)
    d |= {
        "engine.cycle": "2-stroke" if is_two_stroke else "4-stroke",
        "engine.type": "crosshead" if is_two_stroke else "trunk-piston",
        "engine.arrangement": "vee" if is_vee else "in-line",
        "engine.cylinders": dice.randrange(6, 21, 2) if is_vee else dice.randint(*(4, 12) if is_two_stroke else (1, 9)),
        "engine.bore": bore,
        "engine.stroke": stroke,
        "engine.speed": dice.uniform(*piston_speeds) * 30e3 / stroke,
        "engine.max_pressure": peak,
        "engine.mean_indicated_pressure": peak / dice.uniform(6.5, 10),
        "engine.continuous_rating": dice.chance(0.9),
        "crankpin.diameter": bore * dice.uniform(*pins),
    }
    if is_vee:
        d |= {"engine.rods": "adjacent", "engine.vee_firing_interval": dice.choice([45, 60, 90, 405, 420, 450])}


def add_throw(d, dice):
    pin, is_solid = d["crankpin.diameter"], d["engine.type"] == "trunk-piston"
    is_vee = d["engine.arrangement"] == "vee"
    span = max(d["engine.bore"] * dice.uniform(1.2, 1.9), pin * (1.8 if is_vee else 1.4))
    thickness = min(pin * dice.uniform(0.25, 0.6), 0.27 * span)
    L1 = thickness / 2 + (span - 2 * thickness) * dice.uniform(0.2, 0.27)
    d |= {
        "crankshaft.construction": "solid" if is_solid else dice.usually("semi-built", "built-up", odds=0.2),
        "crankshaft.throws_between_bearings": 1,
        "crankshaft.L1": L1,
        "crankshaft.L2": span * (0.42 if is_vee else 0.5),
        "crankshaft.L3": span,
        "material.steel": dice.choice(["carbon-forging", "low-alloy-forging"]),
        "material.manufacture": dice.choice(["continuous-grain-flow", "drop-forged", "free-form"]),
        "material.tensile_strength": dice.uniform(600, 1100) if is_solid else dice.uniform(520, 800),
        "material.approved_process": "none",
        "journal.diameter": pin * (dice.uniform(1, 1.35) if is_solid else dice.uniform(0.97, 1.05)),
        "oil_bore.diameter": pin * dice.uniform(0.04, 0.14),
        "oil_bore.angle": dice.uniform(-180, 180),
        "web.thickness": thickness,
        "web.width": pin * dice.uniform(1.25, 2.1),
    }
    for part in dimensions.PARTS:
        d[f"{part}.bore"] = pin * dice.choice([0, 0, dice.uniform(0.1, 0.65)])
        d[f"{part}.fillet_radius"] = pin * dice.uniform(0.03, 0.1)
        d[f"{part}.fillet_recess"] = d[f"{part}.fillet_radius"] * dice.choice([0, dice.uniform(0, 1.2)])


def cycle_of(d, dice):
    """Crank angles, the pressure in MPa, and the radial and tangential forces of one cylinder in N."""
    is_two_stroke, crank = d["engine.cycle"] == "2-stroke", d["engine.stroke"] / 2e3
    degrees = np.arange(-180, 180, 2.0) if is_two_stroke else np.arange(-360, 360, 2.0)
    angle, rod = np.radians(degrees), crank / (dice.uniform(0.33, 0.48) if is_two_stroke else dice.uniform(0.22, 0.32))
    slant = np.arcsin(crank / rod * np.sin(angle))
    travel = (1 - np.cos(angle) + rod / crank * (1 - np.cos(slant))) / 2
    peak, is_closed = d["engine.max_pressure"], abs(degrees) <= 180
    motored = 0.75 * peak * np.where(is_closed, 1 + 15 * travel, 16) ** -1.36
    # It burns at the peak pressure for as long as gives the stated mean pressure, and then expands.
    rises = np.arange(1.4, 5, 0.02)[:, None]
    cycles = np.where(is_closed & (degrees > 0), np.minimum(peak, motored * rises), motored)
    pressure = cycles[abs(cycles @ np.gradient(travel) - d["engine.mean_indicated_pressure"]).argmin()]
    area, acceleration = pi / 4 * d["engine.bore"] ** 2, crank * (pi * d["engine.speed"] / 30) ** 2
    mass = d["engine.bore"] ** 2 * d["engine.stroke"] * dice.uniform(3e-6, 6.5e-6)
    force = pressure * area - mass * acceleration * (np.cos(angle) + crank / rod * np.cos(2 * angle))
    radial, tangential = (force * turn(angle + slant) / np.cos(slant) for turn in (np.cos, np.sin))
    moving = {"engine.rod_length": rod * 1e3, "engine.reciprocating_mass": mass}
    return degrees, pressure, radial, tangential, moving


def loads_of(d, dice, radial, tangential):
    """Of a Vee, too, they are those of one rod: the least that it can have."""
    L1, L2, L3 = (d[f"crankshaft.L{n}"] / 1e3 for n in (1, 2, 3))
    psi = np.radians(d["oil_bore.angle"])
    reaction = np.ptp(radial) / 2 * (L3 - L2) / L3
    one_cylinder = np.ptp(tangential) / 2 * d["engine.stroke"] / 2e3
    loads = {
        "loads.Q_RFN": reaction,
        "loads.M_BRFN": reaction * L1,
        "loads.M_BON": np.ptp(tangential * np.cos(psi) + radial * np.sin(psi)) / 2 * L2 * (L3 - L2) / L3,
        "loads.M_TN": one_cylinder * dice.uniform(1 if d["engine.cylinders"] < 3 else 1.3, 3.5),
    }
    return {field: float(value) for field, value in loads.items()}


def add_shrink_fit(d, dice):
    diameter, web_yield = d["journal.diameter"] * dice.uniform(1, 1.06), d["material.tensile_strength"] * 0.55
    swept = pi / 4 * d["engine.bore"] ** 2 * d["engine.stroke"] * d["engine.cylinders"]
    mean_torque = 0.9 * d["engine.mean_indicated_pressure"] * swept / (2e3 * pi)
    d["engine.stroke"] = max(d["engine.stroke"], 1.06 * (d["crankpin.diameter"] + diameter))
    fit = {
        "diameter": diameter,
        "length": diameter * dice.uniform(0.4, 0.7),
        "web_outer_diameter": diameter * dice.uniform(1.6, 2.1),
        "oversize": diameter * (web_yield / 206000 + dice.uniform(0.1, 0.7) / 1e3),
        "pin_distance": (d["engine.stroke"] - d["crankpin.diameter"] - diameter) / 2,
        "max_torque": d["loads.M_TN"] + mean_torque,
        "journal_yield": web_yield * dice.uniform(0.9, 1.2),
        "web_yield": web_yield,
        "youngs_modulus": 206000,
        "friction": 0.2,
        "safety_factor": 2,
    }
    d |= {f"shrink_fit.{name}": value for name, value in fit.items()}


def honest_engine(seed):
    """The design, and for some a pressure curve (degrees, MPa) in place of the bending loads."""
    dice, d = Dice(seed), Design()
    add_engine(d, dice, list(CLASSES)[seed % len(CLASSES)])
    add_throw(d, dice)
    degrees, pressure, radial, tangential, moving = cycle_of(d, dice)
    d |= loads_of(d, dice, radial, tangential)
    if d["crankshaft.construction"] != "solid":
        add_shrink_fit(d, dice)
    if dice.chance(0.2):
        for name in ("alpha_B", "alpha_T", "gamma_B", "gamma_T"):
            with contextlib.suppress(Referred):
                d[f"scf.{name}"] = getattr(factors, name)(d) * dice.uniform(0.8, 1.3)
    if dice.chance(0.2):
        d["loads.tau_N"] = fatigue.tau_N(d, "crankpin")
        del d["loads.M_TN"]
    if dice.chance(0.2):
        given = {
            field: value for field, value in d.items() if field not in ("loads.Q_RFN", "loads.M_BRFN", "loads.M_BON")
        }
        return Design(given | moving), (degrees, pressure)
    if dice.chance(0.2):  # only what Q needs
        for field in ("engine.bore", "engine.max_pressure", "crankshaft.L1", "crankshaft.L2", "crankshaft.L3"):
            del d[field]
    return d, None
