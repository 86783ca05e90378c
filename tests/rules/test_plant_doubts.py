"""Doubts about plants, from the design to the verdict: each is raised where it should be, and on no honest plant."""

import copy
from functools import cache

import numpy as np
import pytest

import ruleengine
from tests.solvers.plants import EXAMPLES, generating_set, harmonics_table

SET, PLANT = EXAMPLES / "generating-set.yaml", EXAMPLES / "two-stroke-plant.yaml"
WEAK = {"material.tensile_strength": "700 MPa"}  # Q at the oil bore is about 1.1
JUST_FAILS = {"material.tensile_strength": "720 MPa"}
SHORT_FIT = {"shrink_fit.length": "200 mm"}


def doubts(result):
    return [doubt.id for doubt in result.doubts]


@cache
def verdict_with(design, *changes):
    return ruleengine.check(design, set=dict(changes)).verdict


@pytest.mark.parametrize(
    ("design", "failing", "hiding", "doubt"),
    [
        (SET, WEAK, {"loads.M_TN": "150 kN*m"}, "loads.torque_below_shaft_line"),
        (SET, WEAK, {"loads.tau_N": "38 MPa"}, "loads.torque_below_shaft_line"),
        (SET, WEAK, {"loads.M_TN": "80 kN*m"}, "loads.torque_suits_shaft_line"),
        (SET, WEAK, {"loads.M_BON": "50 kN*m"}, "loads.M_BON_below_curve"),
        (SET, JUST_FAILS, {"shaft_line.min_speed": "745 rpm"}, "shaft_line.resonance_nearby"),
        (PLANT, SHORT_FIT, {"shrink_fit.max_torque": "2 MN*m"}, "shrink_fit.torque_below_shaft_line"),
        (
            PLANT,
            SHORT_FIT,
            {"shaft_line.min_speed": "60 rpm", "shaft_line.barred_ranges": None},
            "shaft_line.resonance_on_starting",
        ),
    ],
)
def test_what_hides_a_failure_is_doubted(design, failing, hiding, doubt):
    assert verdict_with(design, *failing.items()) == "fail"
    hidden = ruleengine.check(design, set=failing | hiding)
    assert (hidden.verdict, doubts(hidden)) == ("referred", [doubt])
    assert ruleengine.check(design, set=failing | hiding | {f"accepted.{doubt}": "Looked into"}).verdict == "pass"


@pytest.mark.parametrize(
    "harmless",
    [{"loads.M_TN": "150 kN*m"}, {"loads.M_BON": "50 kN*m"}, {"shaft_line.min_speed": "745 rpm"}],
)
def test_a_difference_that_leaves_the_verdict_alone_is_not(harmless):
    assert ruleengine.check(SET, set=harmless).verdict == "pass"


def test_a_pass_that_the_other_sense_of_psi_would_fail():
    sides = [ruleengine.check(SET, set=JUST_FAILS | {"oil_bore.angle": f"{psi} deg"}) for psi in (30, -30)]
    assert [(side.verdict, doubts(side)) for side in sides] == [("fail", []), ("referred", ["oil_bore.sense_of_angle"])]


def test_a_curve_a_little_below_its_stated_peak():
    only_just = {"material.tensile_strength": "760 MPa"}
    assert ruleengine.check(SET, set=only_just).verdict == "pass"
    result = ruleengine.check(SET, set=only_just | {"engine.max_pressure": "20.5 MPa"})
    assert doubts(result) == ["pressure.peak_below_stated"]
    assert "19 MPa" in result.doubts[0].message and "20.5 MPa" in result.doubts[0].message


def doubts_with_harmonics(table):
    return doubts(ruleengine.check(SET, set={"engine.misfire_curve": None, "engine.harmonics": str(table)}))


def test_a_true_table_of_harmonics_raises_no_doubt(write):
    assert doubts_with_harmonics(write("h.csv", harmonics_table())) == []


@pytest.mark.parametrize(
    ("old", "new", "doubt"),
    [
        ("sine [bar],cosine [bar]", "cosine [bar],sine [bar]", "excitation.table_at_dead_centre"),
        ("sine [bar],cosine [bar]", "sine [kPa],cosine [kPa]", "excitation.table_suits_pressure"),
        ("sine [bar],", "sine [kPa],", "excitation.table_suits_pressure"),
        (",cosine [bar]", ",cosine [kPa]", "excitation.table_at_dead_centre"),
        ("mean pressure [bar]", "mean pressure [MPa]", "engine.harmonics.mean_pressure"),
    ],
)
def test_a_slip_in_a_table_of_harmonics(write, old, new, doubt):
    assert doubt in doubts_with_harmonics(write("h.csv", harmonics_table().replace(old, new)))


def test_a_table_of_harmonics_that_is_kinder_than_the_curves(write):
    header, *rows = (line.split(",") for line in harmonics_table().splitlines())
    kinder = [[*row[:2], *(f"{0.85 * float(cell):.4f}" for cell in row[2:])] for row in rows]
    table = write("h.csv", "\n".join(map(",".join, [header, *kinder])))
    result = ruleengine.check(SET, set=WEAK | {"engine.harmonics": str(table)})
    assert (result.verdict, doubts(result)) == ("referred", ["excitation.table_or_curves"])


def single_slips(design):
    for key in ("masses", "shafts"):
        for number in (0, 3, -2, -1):
            for column, typed in design["shaft_line"][key][number].items():
                size, _, unit = typed.partition(" ")
                for factor in (1000, 0.001) if column in ("inertia", "stiffness", "damping", "loss_factor") else ():
                    slipped = copy.deepcopy(design)
                    slipped["shaft_line"][key][number][column] = f"{float(size) * factor} {unit}"
                    yield f"{key} {number} {column} times {factor}", slipped


def verdict(design):
    try:
        return ruleengine.check(design).verdict
    except ruleengine.InputError:
        return "bad input"


def test_no_slip_in_one_cell_makes_a_failing_plant_pass():
    design = generating_set()
    design["material"]["tensile_strength"] = "720 MPa"  # it only just fails
    assert verdict(design) == "fail"
    assert [name for name, slipped in single_slips(design) if verdict(slipped) == "pass"] == []


POWERS = {"mm": 1, "rpm": -1, "kg": 3, "kg*m^2": 5, "N*m/rad": 3, "N*m*s/rad": 4}


def scaled(part, scale):
    """A geometrically similar plant at the same piston speed has the same stresses."""
    if isinstance(part, dict):
        return {key: scaled(value, scale) for key, value in part.items()}
    if isinstance(part, list):
        return [scaled(item, scale) for item in part]
    size, _, unit = part.partition(" ")
    return f"{float(size) * scale ** POWERS[unit]:.6g} {unit}" if unit in POWERS else part


@pytest.mark.parametrize("bore", [100, 170, 320, 460, 640])
def test_honest_plants_of_every_size_raise_no_doubt(bore):
    random, design = np.random.default_rng(bore), generating_set()
    masses, shafts = design["shaft_line"]["masses"], design["shaft_line"]["shafts"]
    masses[-2]["inertia"], masses[-1]["inertia"] = (f"{random.uniform(60, 2500)} kg*m^2" for _ in range(2))
    shafts[-1] |= {"stiffness": f"{10 ** random.uniform(5.6, 6.5)} N*m/rad", "loss_factor": "0.18"}
    masses.append({"name": "ring", "inertia": f"{random.uniform(10, 40)} kg*m^2"})
    shafts.append({"from": "ring", "to": "free end", "stiffness": "0", "damping": "9000 N*m*s/rad"})
    result = ruleengine.check(scaled(design, bore / 320))
    assert (result.verdict, doubts(result)) == ("pass", [])
