"""Variations of the generating set. The expected loads are model-computed, by a separate brute-force implementation."""

import numpy as np
import pytest

import ruleengine
from ruleengine.model.problems import InputError

BENDING = ("loads.Q_RFN", "loads.M_BRFN", "loads.M_BON")
THROWS = range(1, 7)
BY_BANK = [(k, k + 6) for k in THROWS]
BY_THROW = [(2 * k - 1, 2 * k) for k in THROWS]
AROUND = [(k, 13 - k) for k in THROWS]


@pytest.fixture
def design(example, examples):
    design = example("generating-set")
    for curve in ("pressure_curve", "misfire_curve"):
        design["engine"][curve] = str(examples / design["engine"][curve])
    return design


def has(design, expected, ids=("loads.M_TN",)):
    result = ruleengine.explain(design, *ids)
    assert [result.value(id) for id in ids] == pytest.approx(np.atleast_1d(expected), rel=2e-3)
    return result


def make_vee(design, rods, interval, order="1-5-3-6-2-4"):
    design["engine"] |= {"arrangement": "vee", "cylinders": "12", "rods": rods, "firing_order": order}
    design["engine"]["vee_firing_interval"] = f"{interval} deg"
    design["crankshaft"] |= {"L2": "250 mm", "L3": "610 mm"}


def give_each_cylinder_a_mass(design, pairs):
    masses, shafts = design["shaft_line"]["masses"], design["shaft_line"]["shafts"]
    for throw, (first, second) in enumerate(pairs, 1):
        name = f"beside cyl{throw}"
        masses[throw]["cylinder"] = str(first)
        masses.append({"name": name, "inertia": "10 kg*m^2", "cylinder": str(second)})
        shafts[throw]["from"] = name
        shafts.append({"from": f"cyl{throw}", "to": name, "stiffness": "3e8 N*m/rad", "crankshaft": "true"})


@pytest.mark.parametrize(
    "order",
    [
        "1-5-3-6-2-4",
        "1-12-5-8-3-10-6-7-2-11-4-9",
        "7-6-11-2-9-4-12-1-8-5-10-3",
        "1-12-9-4-5-8-11-2-3-10-7-6",
        "1-9-5-11-3-7",
    ],
    ids=["throws", "by bank", "other bank first", "along the shaft", "odd bank"],
)
def test_a_vees_firing_order_may_be_in_the_makers_numbers(design, order):
    make_vee(design, "adjacent", 420, order)
    has(design, 283078)


@pytest.mark.parametrize(
    ("pairs", "order", "torque"),
    [
        (BY_BANK, "1-5-3-6-2-4", 272018),
        (BY_THROW, "1-12-9-4-5-8-11-2-3-10-7-6", 272018),
        (AROUND, "1-7-5-11-3-9-6-12-2-8-4-10", 272018),
        (BY_BANK, "7-6-11-2-9-4-12-1-8-5-10-3", 280386),
    ],
)
def test_each_cylinder_of_a_vee_may_have_its_own_mass(design, pairs, order, torque):
    make_vee(design, "adjacent", 420, order)
    give_each_cylinder_a_mass(design, pairs)
    assert "misfire in cylinder 12" in has(design, torque).value("torsion.response.condition")


@pytest.mark.parametrize(
    ("pairs", "order", "message"),
    [
        (BY_THROW, "1-12-5-8-3-10-6-7-2-11-4-9", "does not fit cylinders 2, 4, 6, 8, 10, 12 firing 420° after 1, 3,"),
        ([(1, 8), (2, 7), *BY_BANK[2:]], "1-5-3-6-2-4", "do not show which two cylinders share each crankpin"),
        (BY_BANK[:5], "1-5-3-6-2-4", "no mass carries cylinder 12"),
        ([*BY_BANK[:5], (6, 13)], "1-5-3-6-2-4", "there is no cylinder 13"),
    ],
)
def test_a_vee_whose_numbers_contradict_each_other_is_refused(design, pairs, order, message):
    make_vee(design, "adjacent", 420, order)
    give_each_cylinder_a_mass(design, pairs)
    with pytest.raises(InputError, match=message):
        ruleengine.check(design)


@pytest.mark.parametrize(
    ("interval", "pin_angle", "loads"),
    [(420, 66, [496916, 62114.5, 92150.1, 287272]), (300, 55, [486942, 60867.7, 88522.3, 280043])],
)
def test_articulated_rods_agree_with_virtual_work_on_the_linkage(design, interval, pin_angle, loads):
    make_vee(design, "articulated", interval)
    design["link_rod"] = {"length": "620 mm", "pin_radius": "230 mm", "reciprocating_mass": "170 kg"}
    design["link_rod"]["pin_angle"] = f"{pin_angle} deg"
    has(design, loads, (*BENDING, "loads.M_TN"))


@pytest.mark.parametrize(("stiffness", "damping", "torque"), [(4e6, 3000, 138847), (0, 10000, 137970)])
def test_a_tuned_or_viscous_damper(design, stiffness, damping, torque):
    link = {"stiffness": f"{stiffness} N*m/rad", "damping": f"{damping} N*m*s/rad"}
    design["shaft_line"]["masses"].append({"name": "ring", "inertia": "25 kg*m^2"})
    design["shaft_line"]["shafts"].append({"from": "free end", "to": "ring", **link})
    has(design, torque)


def test_a_geared_propellers_damping_goes_with_speed(design):
    design["shaft_line"]["max_speed"] = "700 rpm"
    design["shaft_line"]["masses"][-1] |= {"propeller_damping": "3e5 N*m*s/rad", "ratio": "0.8"}
    has(design, 139944)


def test_uneven_firing(design):
    design["engine"]["firing_angles"] = [f"{angle} deg" for angle in (0, 470, 250, 600, 100, 375)]
    has(design, 198518)


def test_fired_and_misfire_curves_by_speed(design, write):
    for curve in ("pressure_curve", "misfire_curve"):
        table = np.loadtxt(design["engine"][curve], delimiter=",", skiprows=1)
        scales = {450: 0.5, 600: 1.2, 800: 0.9}
        rows = [f"{speed},{angle},{scale * pressure}" for speed, scale in scales.items() for angle, pressure in table]
        text = "\n".join(["speed [rpm],angle [deg],pressure [bar]", *rows])
        design["engine"][curve] = str(write(f"{curve}.csv", text))
    has(design, [362638.5, 45329.8, 67767.9, 175537], (*BENDING, "loads.M_TN"))


@pytest.mark.parametrize(("loaded", "torque"), [(-1, 238655), (0, 205329)], ids=["driving end", "free end"])
def test_the_largest_absolute_torque_follows_the_load(design, loaded, torque):
    design["shaft_line"]["masses"][loaded]["load"] = "1"
    has(design, torque, ["torsion.M_max"])
