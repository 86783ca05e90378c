"""TORS files, held against opentorsion's own reading of them."""

import json

import numpy as np
import opentorsion as ot
import pytest

import ruleengine
from ruleengine.model.problems import InputError
from tests.solvers.plants import generating_set


def disk(name, inertia, damping=0, **more):
    return {"name": name, "type": "Disk", "inertia": inertia, "damping": damping, **more}


def spring(name, stiffness, damping=0, **more):
    return {"name": name, "type": "ShaftDiscrete", "stiffness": stiffness, "damping": damping, **more}


@pytest.fixture
def tors():
    throws = [own for n in range(1, 7) for own in (disk(f"throw{n}", 31, 600), spring(f"web{n}", 78e6, 9000))]
    gear = [
        {"name": "pinion", "type": "GearElement", "inertia": 8, "teeth": 25},
        {"name": "wheel", "type": "GearElement", "inertia": 640, "teeth": 100, "parent": "pinion"},
        spring("tail", 60e6),
        disk("propeller", 9000, 9000),
    ]
    components = {
        "Gear": gear,
        "Engine": [*throws, disk("flywheel", 600)],
        "Coupling": [disk("hub", 20), spring("rubber", 0.6e6, 2000)],
    }
    return {
        "components": [{"name": name, "elements": elements} for name, elements in components.items()],
        "structure": [["Engine.flywheel", "Coupling.hub"], ["Coupling.rubber", "Gear.pinion"]],
    }


@pytest.fixture
def design_with(write):
    def design_of(tors, **how):
        design, file = generating_set(), str(write("plant.json", json.dumps(tors)))
        file = {"file": file, **how} if how else file
        carriers = [f"Engine.throw{number}" for number in range(1, 7)]
        design["shaft_line"] |= {"masses": file, "shafts": file, "cylinder_masses": carriers}
        return design

    return design_of


def peer_frequencies(tors):
    return np.sqrt(np.sort(ot.Assembly.from_tors(tors).undamped_modal_analysis()[0].real)[1:]) / 2 / np.pi


def test_a_geared_plant_is_read_as_opentorsion_reads_it(tors, design_with, tmp_path, cli):
    result = ruleengine.check(design_with(tors))
    assert (result.verdict, list(result.doubts)) == ("pass", [])
    assert result.value("torsion.natural_frequencies") == pytest.approx(peer_frequencies(tors))
    assert result.value("torsion.response.shaft") == [f"Engine.web{number}" for number in range(1, 7)]
    line, peer = result.value("torsion.system")["line"], ot.Assembly.from_tors(tors)
    damping = line.assembled(line.relative_damping) + np.diag(line.absolute_damping)
    assert damping[:7, :7] == pytest.approx(peer.C[:7, :7])  # behind the gear, it counts at the propeller's speed
    assert damping[8, 8] == pytest.approx(peer.C[8, 8] / 16)
    (tmp_path / "record.json").write_text(json.dumps(result.record))
    (tmp_path / "plant.json").unlink()
    assert cli("verify", tmp_path / "record.json").exit_code == 0


def test_a_continuous_shaft_gives_half_its_inertia_to_each_end(tors, design_with):
    sizes = {"length": 6000, "outerDiameter": 320, "innerDiameter": 100}
    tors["components"][0]["elements"][2] = {"name": "tail", "type": "ShaftContinuous", **sizes}
    result = ruleengine.explain(design_with(tors), "torsion.natural_frequencies")
    assert result.value("torsion.natural_frequencies") == pytest.approx(peer_frequencies(tors), rel=0.02)
    half = 8000 * np.pi / 32 * (0.32**4 - 0.1**4) * 6 / 2
    assert result.value("torsion.system.inertia")[-1] == pytest.approx((9000 + half) / 16)
    assert "80,000 MPa" in result.record["inputs"]["shaft_line.shafts"]["remarks"][0]


def test_a_file_may_start_at_the_propeller(tors, design_with):
    expected = ruleengine.check(design_with(tors)).value("loads.M_TN")
    gear, engine, coupling = (component["elements"] for component in tors["components"])
    gear[0]["parent"] = "wheel"
    del gear[1]["parent"]
    backwards = {"components": [{"name": "Engine", "elements": (engine + coupling + gear)[::-1]}], "structure": []}
    assert ruleengine.check(design_with(backwards)).value("loads.M_TN") == pytest.approx(expected)


def test_what_is_not_read_is_doubted_until_it_is_ignored(tors, design_with):
    tors["components"][0]["elements"][3] |= {
        "excitation": {"values": [[4, 900]]},
        "blades": 4,
        "blade_excitation": 0.06,
    }
    result = ruleengine.check(design_with(tors))
    assert [doubt.message for doubt in result.doubts] == ["plant.json states excitation, which is not read"]
    assert result.value("torsion.system")["line"].blades[-1] == 4
    assert ruleengine.check(design_with(tors, ignore=["excitation"])).verdict == "pass"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"components"', '"parts"', "no TORS file"),
        ('"Disk"', '"Disc"', "unknown type 'Disc'"),
        ('"inertia": 600', '"inertia": "600"', "'inertia' of 'Engine.flywheel' is \"600\""),
        ('"inertia": 600', '"inertia": NaN', "is NaN"),
        ('"stiffness": 600000.0, ', "", "'Coupling.rubber' has no 'stiffness'"),
        ('"Coupling.hub"', '"Coupling.hob"', "did you mean 'Coupling.hub'"),
        ('"Gear.pinion"', '"Gear.wheel"', "not the first element"),
        (', ["Coupling.rubber", "Gear.pinion"]', "", "nothing leads to Gear, Engine"),
        ('"parent": "pinion"', '"parent": "other"', "no earlier gear"),
        ('"name": "throw2"', '"name": "throw1"', "have the same name"),
        ('"name": "throw2"', '"name": "second"', "no mass named 'Engine.throw2'"),
    ],
)
def test_a_faulty_file_is_refused(tors, design_with, old, new, message):
    with pytest.raises(InputError, match=message):
        ruleengine.check(design_with(json.loads(json.dumps(tors).replace(old, new))))
