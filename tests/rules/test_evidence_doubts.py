"""Evidence that is not what it claims never gives a pass, and honest evidence raises no doubt."""

import random

import pytest

import ruleengine
from tests.rules.evidence_designs import FULL_SIZE, example, of_each_kind, paired, series, slips, times, with_loads

KINDS = [pytest.param(design, factor, id=name) for name, design, factor in of_each_kind()]
HEAVY_TORSION = {"M_BRFN": "35000 N*m", "Q_RFN": "280000 N", "M_TN": "320000 N*m"}
NEAR_LIMIT = {"M_BRFN": "103000 N*m", "Q_RFN": "824000 N"}
STRONG_ELSEWHERE = FULL_SIZE | {"sigma_DWJT": "600 MPa", "sigma_DWOT": "450 MPa"}


def outcome(design, edition="nk-2"):
    try:
        result = ruleengine.check(design, edition)
    except ruleengine.InputError:
        return "bad input", set()
    return result.verdict, {doubt.id for doubt in result.doubts}


def factors_of(section, field, typed):
    is_load_or_strength = typed.split()[-1] in ("MPa", "N*m", "N")
    return (1000, 0.001, 10, 0.1) if is_load_or_strength else (1000, 0.001)


@pytest.mark.parametrize(("design", "factor"), KINDS)
def test_no_slip_in_the_evidence_gives_a_pass(design, factor):
    failing = with_loads(design, factor)
    assert outcome(failing) == ("fail", set())
    sections = [name for name in failing if name.startswith(("fem", "tested", "staircase", "surface", "journal_"))]
    passed = [slip for slip, slipped in slips(failing, sections, factors_of) if outcome(slipped)[0] == "pass"]
    assert passed == []


def scaled(design, size):
    """A similar engine with the same stresses. A nitrided layer is as deep on any of them."""
    powers = {"mm": 1, "N": 2, "N*m": 3, "rpm": -1}

    def value(section, typed):
        unit = typed.split()[-1] if isinstance(typed, str) else None
        return times(typed, size ** powers[unit]) if unit in powers and section.get("method") != "nitriding" else typed

    sections = {name: section for name, section in design.items() if isinstance(section, dict)}
    return {name: {field: value(one, typed) for field, typed in one.items()} for name, one in sections.items()}


@pytest.mark.parametrize("bore", [100, 320, 980])
@pytest.mark.parametrize(
    "name", ["fem-fillets", "fem-oil-bore", "fatigue-tested", "cold-rolled", "induction-hardened", "nitrided"]
)
def test_honest_evidence_of_any_size_raises_no_doubt(name, bore):
    design = scaled(with_loads(example(name), 0.85), bore / 320)
    assert outcome(design) == ("pass", set())


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("pin_torsion", "journal_torsion"),
        ("pin_bending", "journal_bending"),
    ],
)
def test_swapped_node_tables_are_doubted(one, other):
    design = example("fem-fillets")
    fem = design["fem"]
    for part in ("nodes", "unaveraged"):
        fem[f"{one}_{part}"], fem[f"{other}_{part}"] = fem[f"{other}_{part}"], fem[f"{one}_{part}"]
    assert f"fem.{one}_not_swapped" in outcome(design)[1]


def test_a_fleet_has_the_doubts_of_single_designs():
    design, torques = example("hardened-near-limit"), [100_000, 160_000, 200_000]
    del design["accepted"]
    found = ruleengine.check_many({"loads.M_TN [N*m]": torques}, base=design)["verdict"].tolist()
    assert found == [ruleengine.check(design, set={"loads.M_TN": f"{torque} N*m"}).verdict for torque in torques]
    assert found == ["pass", "referred", "fail"]


def test_failures_do_not_make_up_the_specimens_of_the_original_method():
    padded = series([375, 400, 425, 375, 375, *[400] * 15], [350, 375, 400, 350, 350], method="original")
    found = outcome(example("solid", tested=FULL_SIZE, staircase_pin_bending=padded))
    assert found == ("referred", {"staircase_pin_bending.surplus_run_outs"})


def simulated(method, rng):
    """A test that is run as the appendix says, on specimens of 400 ± 25 MPa."""
    failures, run_outs, stress = [], [], rng.choice([350, 375, 400, 425])
    for _ in range(30 if method == "original" else rng.randint(4, 8)):
        strength = rng.gauss(400, 25)
        if method == "modified":
            failures.append(25 * (strength // 25 + 1))
            run_outs.append(failures[-1] - 25)
        else:
            (failures if stress > strength else run_outs).append(stress)
            stress += -25 if stress > strength else 25
    return series(failures, run_outs, method=method)


@pytest.mark.parametrize("method", ["original", "modified"])
def test_true_staircases_raise_no_doubt(method):
    rng = random.Random(1)
    tests = [simulated(method, rng) for _ in range(60)]
    found = [outcome(example("solid", tested=FULL_SIZE, staircase_pin_bending=test)) for test in tests]
    # Some scatter too little or too much for the formula of the deviation, and are referred for that.
    evaluated = [doubts for verdict, doubts in found if verdict == "pass" or doubts]
    assert len(evaluated) > 20
    assert [doubts for doubts in evaluated if doubts] == []


@pytest.mark.parametrize(
    ("early", "doubt"),
    [([325], "early_failures"), ([325, 325], "early_failures"), ([325, 300], "no_failure_below"), ([200], "no_gaps")],
)
def test_early_failures_do_not_make_a_pass(early, doubt):
    def with_failures(*more):
        results = series([350, 375, 400, *more], [325, 350, 375])
        return example("solid", loads=NEAR_LIMIT, tested=STRONG_ELSEWHERE, staircase_pin_bending=results)

    assert outcome(with_failures())[0] == "fail"
    verdict, doubts = outcome(with_failures(*early))
    assert (verdict, f"staircase_pin_bending.{doubt}" in doubts) == ("referred", True)


def test_surplus_run_outs_change_no_number():
    plain, every_step = paired(350, 375, 400), series([350, 375, 400], [275, 300, 325, 300, 325, 350, 350, 375])
    results = [ruleengine.check(example("solid", tested=FULL_SIZE, staircase=test)) for test in (plain, every_step)]
    assert results[0].value("staircase.fatigue_strength") == results[1].value("staircase.fatigue_strength")
    assert [[doubt.id for doubt in result.doubts] for result in results] == [[], ["staircase.surplus_run_outs"]]


# By worked/other_readings.py, Q reaches 1.15 at 208.5 MPa as printed, and at 218.6 MPa with σ_add.
@pytest.mark.parametrize(("strength", "verdict"), [(205, "fail"), (212, "referred"), (222, "pass")])
def test_a_pass_that_sigma_add_would_undo_is_referred(strength, verdict):
    design = example("solid", tested=FULL_SIZE | {"sigma_DWCT": "340 MPa", "sigma_DWJT": f"{strength} MPa"})
    design["tested"]["sigma_DWOT"] = "300 MPa"
    assert outcome(design) == (verdict, {"tested.journal_passes_with_add"} if verdict == "referred" else set())


def test_a_pass_that_the_other_exponent_would_undo_is_referred_until_accepted():
    design = example("hardened-near-limit")
    assert outcome(design) == ("pass", {"surface.journal_passes_either_exponent"})
    del design["accepted"]
    result = ruleengine.check(design)
    assert (result.verdict, ["Q is 1.142" in doubt.message for doubt in result.doubts]) == ("referred", [True])


def test_a_doubt_on_Q_leaves_a_pass_by_dimensions_alone():
    design = example("hardened-near-limit", web={"thickness": "135 mm"}, loads={"M_BRFN": "99000 N*m"})
    design["loads"]["M_TN"] = "200000 N*m"
    del design["accepted"], design["surface"]["clear_of_oil_bore"]
    assert outcome(design)[0] != "pass"
    assert outcome(design, "nk-1") == ("pass", set())


def test_an_oil_bore_beside_a_hardened_fillet_must_be_stated():
    design = example("hardened-near-limit")
    del design["surface"]["clear_of_oil_bore"]
    assert outcome(design) == ("referred", {"surface.oil_bore_is_stated", "surface.journal_passes_either_exponent"})
    design["surface"]["locations"].append("oil_bore")
    assert outcome(design)[0] == "fail"


@pytest.mark.parametrize("stated_as", ["staircase", "number"])
def test_a_bending_test_does_not_raise_the_torsional_strength(stated_as):
    evidence = {"staircase": paired(375, 400, 375, 425, 375)} if stated_as == "staircase" else {}
    evidence |= {} if evidence else {"material": {"tested_K": "1.22"}}
    design = example("solid", loads=HEAVY_TORSION, tested=FULL_SIZE | {"sigma_DWOT": "450 MPa"}, **evidence)
    (doubt,) = ruleengine.check(design).doubts
    assert doubt.id == "tested.pin_passes_without_gain"
    assert "161.8 MPa" in doubt.message  # the untested 280.2 MPa over √3


def test_tests_can_stand_for_the_surface_and_the_transition_zone():
    failing = example("nitrided", surface={"locations": ["journal_fillet"]})
    failing["loads"] |= {"M_BRFN": "80000 N*m", "Q_RFN": "640000 N"}
    at_surface = FULL_SIZE | {"initiation": "surface", "sigma_DWJT": "480 MPa", "tau_DWJT": "280 MPa"}
    assert ruleengine.check(failing | {"tested": at_surface}).record["governing"] == "surface.journal_transition"
    assert outcome(failing | {"tested": at_surface}) == ("fail", set())
    assert outcome(failing | {"tested": at_surface | {"journal_transition_strength": "360 MPa"}}) == ("pass", set())
