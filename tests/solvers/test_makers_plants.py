"""Plants as makers describe them, held against opentorsion and against the same plant described otherwise."""

import numpy as np
import opentorsion as ot
import pytest

import ruleengine
from ruleengine.model.problems import InputError
from ruleengine.plugins.shaft_line.response.every_shaft import speed_ranges
from tests.solvers.plants import (
    FIRED,
    FIRING,
    MOTORED,
    ORDERS,
    generating_set,
    harmonics_table,
    mean_pressure,
    numbers,
    spectrum,
)

WAVES = np.exp(1j * np.outer(ORDERS, np.linspace(0, 4 * np.pi, 2880, endpoint=False)))


@pytest.fixture
def design():
    return generating_set()


@pytest.fixture
def line(design):
    return design["shaft_line"]


def values(design, *ids, **changes):
    result = ruleengine.explain(design, *ids, set=changes)
    return [result.value(id) for id in ids]


def response_of(design):
    return values(design, "torsion.response")[0]


def torques_at(response, speed):
    """The half range in each part of the crankshaft, by condition."""
    return response["plant"].extremes(np.array([speed], float)).half_range[0]


def peer_torques(line, applied, omegas, shafts_at=None, mass_damping=None):
    """By shaft and frequency. `shafts_at` gives each shaft's stiffness and damping at a frequency."""
    index = {row["name"]: node for node, row in enumerate(line["masses"])}
    ends = [sorted((index[row["from"]], index[row["to"]])) for row in line["shafts"]]
    inertia, found = numbers(line["masses"], "inertia"), []
    for column, omega in enumerate(omegas):
        stiffness, loss = numbers(line["shafts"], "stiffness"), numbers(line["shafts"], "loss_factor")
        stiffness, relative = shafts_at(omega) if shafts_at else (stiffness, stiffness * loss / omega)
        absolute = mass_damping(omega) if mass_damping else numbers(line["masses"], "damping")
        peer = ot.Assembly(
            [ot.Shaft(*pair, k=k, c=c) for pair, k, c in zip(ends, stiffness, relative, strict=True)],
            [ot.Disk(node, own, c=c) for node, (own, c) in enumerate(zip(inertia, absolute, strict=True))],
        )
        angles = peer.ss_response(applied[:, [column]], [omega])[0][:, 0]
        found.append([k * (angles[a] - angles[b]) for (a, b), k in zip(ends, stiffness, strict=True)])
    return np.array(found).T


def peer_half_ranges(line, speed, misfiring=None, engine="1", load=1, **more):
    applied = np.zeros((len(line["masses"]), len(ORDERS)), complex)
    fired, motored = (spectrum(path, speed)[1:] for path in (FIRED, MOTORED))
    for node, row in enumerate(line["masses"]):
        if "cylinder" in row and row.get("engine", "1") == engine:
            share = 0 if int(row["cylinder"]) == misfiring else load
            delay = np.exp(-1j * ORDERS * np.radians(FIRING[int(row["cylinder"])]))
            applied[node] = (motored + share * (fired - motored)) * delay
    return np.ptp((peer_torques(line, applied, ORDERS * speed * np.pi / 30, **more) @ WAVES).real, axis=1) / 2


@pytest.mark.parametrize("vee", [{}, {"arrangement": "vee", "cylinders": 12, "rods": "forked"}], ids=["in-line", "vee"])
def test_harmonics_taken_from_a_curve_give_its_torques(design, write, vee):
    design["engine"] |= vee | ({"vee_firing_interval": "410 deg"} if vee else {})
    ids = ("torsion.response.by_condition", "torsion.response.by_shaft", "torsion.M_max")
    of_curves = values(design, *ids)
    del design["engine"]["pressure_curve"], design["engine"]["misfire_curve"]
    assert mean_pressure(FIRED) == pytest.approx(2.6, rel=2e-3)
    for form in ("sine", "phase"):
        design["engine"]["harmonics"] = str(write(f"{form}.csv", harmonics_table(form)))
        for found, expected in zip(values(design, *ids), of_curves, strict=True):
            assert found == pytest.approx(expected, rel=1e-3), form


def test_on_a_propeller_curve_the_mean_pressure_goes_with_the_square_of_the_speed(design, line, examples):
    table = examples / "curves" / "four-stroke-harmonics.csv"
    assert table.read_text() == harmonics_table()
    design["engine"] |= {"harmonics": str(table), "load_curve": "propeller"}
    expected = peer_half_ranges(line, 450, load=0.36)
    assert torques_at(response_of(design), 450)[0] == pytest.approx(expected[1:7], rel=2e-3)


@pytest.mark.parametrize(
    ("key", "typed"), [("damping_ratio", "2 %"), ("magnifier", "25"), ("psi", str(2 * np.pi * 0.04))]
)
def test_each_form_of_damping_agrees_with_opentorsion(design, line, key, typed):
    stiffness, inertia = numbers(line["shafts"], "stiffness"), numbers(line["masses"], "inertia")
    for shaft, own in zip(line["shafts"], stiffness, strict=True):
        del shaft["loss_factor"], shaft["stiffness"]
        shaft |= {key: typed, "flexibility": f"{1 / own} rad/(N*m)"}
    for mass in line["masses"][1:7]:
        del mass["damping"]
        mass |= {"magnifier": "50"} if key == "magnifier" else {"damping_ratio": "1 %"}
    expected = peer_half_ranges(
        line,
        724,
        misfiring=2,
        shafts_at=lambda omega: (stiffness, 2 * 0.02 * stiffness / omega),
        mass_damping=lambda omega: 2 * 0.01 * inertia * omega * (inertia == 31),
    )
    assert torques_at(response_of(design), 724)[2] == pytest.approx(expected[1:7], rel=2e-3)


def with_damper(line):
    line["masses"].append({"name": "ring", "inertia": "14 kg*m^2"})
    line["shafts"].append({"from": "free end", "to": "ring", "name": "damper"})
    line["characteristics"] = [
        {"shaft": "damper", "frequency": f"{hertz} Hz", "stiffness": f"{k} N*m/rad", "damping": f"{c} N*m*s/rad"}
        for hertz, k, c in ((120, 4e6, 300), (20, 1e6, 900))
    ]


def test_a_damper_that_varies_with_frequency_agrees_with_opentorsion(design, line):
    with_damper(line)

    def shafts_at(omega):
        stiffness = numbers(line["shafts"], "stiffness")
        damping = stiffness * numbers(line["shafts"], "loss_factor") / omega
        stiffness[-1], damping[-1] = (
            np.interp(omega / 2 / np.pi, (20, 120), ends) for ends in ((1e6, 4e6), (900, 300))
        )
        return stiffness, damping

    ids = ("torsion.natural_frequencies", "torsion.M_TN", "torsion.response")
    frequencies, torque, response = values(design, *ids)
    expected = peer_half_ranges(line, 700, shafts_at=shafts_at)
    assert torques_at(response, 700)[0] == pytest.approx(expected[1:7], rel=2e-3)
    assert torque == pytest.approx(response["plant"].extremes(np.linspace(400, 790, 800)).half_range.max(), rel=2e-3)
    for mode, frequency in enumerate(frequencies[:4], start=1):
        ends = [(node, node + 1) for node in range(8)] + [(0, 9)]
        peer = ot.Assembly(
            [ot.Shaft(*pair, k=k) for pair, k in zip(ends, shafts_at(2 * np.pi * frequency)[0], strict=True)],
            [ot.Disk(node, own) for node, own in enumerate(numbers(line["masses"], "inertia"))],
        )
        assert np.sqrt(np.sort(peer.undamped_modal_analysis()[0].real)[mode]) == pytest.approx(2 * np.pi * frequency)


def test_a_mass_may_name_both_cylinders_of_a_vee(design, line):
    design["engine"] |= {"arrangement": "vee", "cylinders": 12, "rods": "forked", "vee_firing_interval": "420 deg"}
    (by_throw,) = values(design, "torsion.response.by_condition")
    for pair in (lambda throw: (throw, throw + 6), lambda throw: (2 * throw - 1, 2 * throw)):
        for throw, mass in enumerate(line["masses"][1:7], start=1):
            mass["cylinder"], mass["second_cylinder"] = pair(throw)
        by_cylinder, names = values(design, "torsion.response.by_condition", "torsion.response.condition")
        assert by_cylinder == pytest.approx(by_throw)
        assert names[8] == f"misfire in cylinder {pair(2)[1]}"


def with_second_engine(line):
    def renamed(name):
        return name if name == "generator" else f"second {name}"

    for mass in line["masses"][:8]:
        line["masses"].append(mass | {"name": renamed(mass["name"])} | ({"engine": "2"} if "cylinder" in mass else {}))
    line["shafts"] += [row | {end: renamed(row[end]) for end in ("from", "to")} for row in line["shafts"]]
    line["shafts"][-1] |= {"name": "clutch", "stiffness": "20000000 N*m/rad"}


def test_the_extremes_of_two_engines_are_added(design, line):
    with_second_engine(line)
    expected = peer_half_ranges(line, 600) + peer_half_ranges(line, 600, misfiring=3, engine="2")
    response = response_of(design)
    found = torques_at(response, 600)[response["condition"].index("misfire in cylinder 3 of engine 2")]
    assert found == pytest.approx(expected[np.r_[1:7, 9:15]], rel=2e-3)


def test_with_its_twin_declutched_and_stopped_an_engine_is_as_if_alone(design, line):
    (alone,) = values(design, "torsion.response.by_condition")
    with_second_engine(line)
    line["conditions"] = [{"name": "one engine", "disengaged": "clutch", "stopped_engine": "2"}]
    found, names = values(design, "torsion.response.by_condition", "torsion.response.condition")
    assert names[13:15] == ["one engine, normal firing", "one engine, misfire in cylinder 1 of engine 1"]
    assert found[13:] == pytest.approx(alone, rel=2e-3)


def test_the_worst_operating_condition_governs_within_its_own_speeds(design, line):
    stiffer = {"shaft": "flywheel to generator", "stiffness": "70000000 N*m/rad"}
    undamped = [{"name": "cold", "mass": f"cyl{number}", "damping": "0"} for number in range(1, 7)]
    line["conditions"] = [
        {"name": "cold", **stiffer},
        *undamped,
        {"name": "idle", "load": "0 %", "max_speed": "500 rpm"},
    ]
    ids = ("M_TN", "response.governing_condition", "response.governing_speed", "response.by_condition", "response")
    torque, condition, speed, by_condition, response = values(design, *(f"torsion.{id}" for id in ids))
    idling = response["plant"].extremes(np.linspace(400, 790, 391)).half_range[:, 14]
    assert idling[60] == pytest.approx(peer_half_ranges(line, 460, load=0)[1:7], rel=2e-3)
    assert by_condition[14] == pytest.approx(idling[:101].max(), rel=2e-3) and by_condition[14] < 0.9 * idling.max()
    line["shafts"][-1]["stiffness"] = stiffer["stiffness"]
    assert condition.startswith("cold, misfire")
    expected = peer_half_ranges(line, speed, misfiring=int(condition[-1]), mass_damping=lambda _: np.zeros(9))
    assert torque == pytest.approx(expected[1:7].max(), rel=2e-3)


def test_a_propeller_behind_a_gear_adds_its_blade_orders_in_every_shaft(design, line):
    referred = {"masses": [dict(row) for row in line["masses"]], "shafts": [dict(row) for row in line["shafts"]]}
    line["masses"][-1] |= {"inertia": f"{1150 * 9} kg*m^2", "ratio": str(1 / 3), "blades": "4"}
    line["masses"][-1] |= {"blade_excitation": "8 %", "second_blade_excitation": "3 %"}
    line["shafts"][-1] |= {
        "stiffness": f"{44e6 * 9} N*m/rad",
        "ratio": str(1 / 3),
        "name": "tail",
        "diameter": "400 mm",
    }
    ids = ("of_shaft.speed", "of_shaft.normal", "stress_normal")
    speeds, torques, stresses = values(design, *(f"torsion.{id}" for id in ids), **{"torsion.shaft": "tail"})
    step = np.abs(speeds - 660).argmin()
    applied = np.zeros((9, 2))
    applied[-1] = 6 * spectrum(FIRED, 750)[0].real * (speeds[step] / 750) ** 2 * np.array([0.08, 0.03])
    of_blades = np.abs(peer_torques(referred, applied, np.array([4, 8]) / 3 * speeds[step] * np.pi / 30)[-1]).sum()
    expected = 3 * (peer_half_ranges(referred, speeds[step])[-1] + of_blades)
    assert 3 * of_blades > 0.01 * expected
    assert torques[step] == pytest.approx(expected, rel=1e-3)
    assert stresses[step] == pytest.approx(expected * 1000 / (np.pi / 16 * 400**3), rel=1e-3)


def test_a_shaft_has_its_peaks_and_barred_ranges_over_speed(design, line):
    line["barred_ranges"] = [
        {"from": "440 rpm", "to": "470 rpm"},
        {"from": "460 rpm", "to": "500 rpm", "misfire_only": "true"},
    ]
    (shaft,) = values(design, "torsion.of_shaft", **{"torsion.shaft": "flywheel to generator"})
    speeds, step = shaft["speed"], np.abs(shaft["speed"] - 480).argmin()
    edges = [shaft[f"barred_{edge}_{firing}"][step] for firing in ("normal", "misfire") for edge in ("from", "to")]
    assert edges == [speeds[step], speeds[step], 440, 500]
    assert (shaft["is_barred_normal"][step], shaft["is_barred_misfire"][step]) == (False, True)
    top = np.where(shaft["is_peak_misfire"], shaft["misfire"], 0).argmax()
    expected = max(peer_half_ranges(line, speeds[top], own)[-1] for own in FIRING)
    assert shaft["misfire"][top] == pytest.approx(expected, rel=2e-3)
    assert shaft["misfire"][[top - 1, top + 1]] == pytest.approx(expected, rel=3e-3)  # the steps have closed in on it


def test_ranges_that_overlap_are_joined():
    found = speed_ranges(np.array([True, True, False, True]), np.array([50.0, 40, 1, 70]), np.array([60.0, 55, 99, 75]))
    assert found["spans"] == [{"from": 40, "to": 60}, {"from": 70, "to": 75}]


DAMPER_AT = {"shaft": "damper", "frequency": "50 Hz"}


@pytest.mark.parametrize(
    ("key", "row", "message"),
    [
        ("shafts", {"from": "cyl1", "to": "ring", "stiffness": "1 N*m/rad", "psi": 1, "magnifier": 9}, "stated twice"),
        ("shafts", {"from": "cyl1", "to": "ring", "stiffness": "1 N*m/rad", "name": "damper"}, "two shafts are named"),
        ("characteristics", DAMPER_AT | {"stiffness": "1 N*m/rad"}, "state damping, and others do not"),
        ("characteristics", DAMPER_AT | {"shaft": "dampre"}, "did you mean 'damper'"),
        ("characteristics", DAMPER_AT | {"shaft": "cyl1 to cyl2", "psi": 1}, "at two frequencies or more"),
        ("conditions", {"name": "a"}, "changes nothing"),
        ("conditions", {"name": "a", "inertia": "1 kg*m^2"}, "one mass or of one shaft"),
        ("conditions", {"name": "a", "mass": "ring", "stiffness": "1 N*m/rad"}, "has no stiffness"),
        ("conditions", {"name": "a", "disengaged": "cyl1 to cyl2"}, "no clutch"),
        ("conditions", {"name": "a", "stopped_engine": 1}, "no engine runs"),
        ("conditions", {"name": "a", "stopped_engine": 2}, "there is no engine 2"),
        ("conditions", {"name": "a", "max_speed": "900 rpm"}, "within the plant's 400 to 790 rpm"),
        ("conditions", {"name": "full load", "load": 0}, "always assessed"),
    ],
)
def test_a_faulty_row_is_refused(design, line, key, row, message):
    with_damper(line)
    line.setdefault(key, []).append(row)
    with pytest.raises(InputError, match=f"(?s)shaft_line.{key}.*{message}"):
        values(design, "torsion.M_TN")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",0,", ",3,", "no rows for a misfiring cylinder"),
        (",26,", ",20,", "ends at a mean pressure of 2 MPa"),
        ("\n1.5,26", "\n1,26", "order 1 stands twice"),
        ("\n1.5,26", "\n1.3,26", "order 1.3 does not go into the cycle"),
        ("sine [bar],cosine", "amplitude [bar],cosine", "either a sine and a cosine"),
    ],
)
def test_a_faulty_table_of_harmonics_is_refused(design, write, old, new, message):
    design["engine"]["harmonics"] = str(write("harmonics.csv", harmonics_table().replace(old, new).replace(",-", ",")))
    with pytest.raises(InputError, match=message):
        values(design, "torsion.M_TN")


def test_a_table_that_lacks_an_order_is_referred(design, write):
    design["engine"]["harmonics"] = str(write("short.csv", harmonics_table().rsplit("\n", 2)[0]))
    record = ruleengine.check(design).record
    assert record["verdict"] == "referred" and "lacks the orders 12 at 2.6 MPa" in record["referrals"][0]["reason"]
