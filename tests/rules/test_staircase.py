import pytest

import ruleengine
from ruleengine.model.problems import InputError

FULL_SIZE = {"specimens": "full-size", "crankshaft": "same"}


def series(failures, run_outs, increment=25):
    results = [{"stress": f"{stress} MPa", "outcome": "failure"} for stress in failures]
    results += [{"stress": f"{stress} MPa", "outcome": "run-out"} for stress in run_outs]
    return {"method": "modified", "increment": f"{increment} MPa", "results": results}


PRINTED = series([375, 400, 375, 425, 375], [350, 375, 350, 400, 350])


@pytest.fixture
def check(example):
    return lambda **sections: ruleengine.check(example("solid") | sections)


def statuses(result):
    return {found["id"]: found["status"] for found in result.record["requirements"]}


@pytest.mark.parametrize("edition", ["nk-1", "nk-2"])
def test_the_printed_example_needs_no_crankshaft(edition):
    result = ruleengine.explain({"staircase": PRINTED}, "staircase.fatigue_strength", edition=edition)
    assert result.value("staircase.fatigue_strength") == pytest.approx(377.5 - (0.4373 + 1.47) * 27.09, rel=2e-4)


def test_the_example_design_is_decided_by_its_two_series(examples):
    result = ruleengine.check(examples / "fatigue-tested.yaml")
    assert result.verdict == "pass"
    assert statuses(result)["tested.pin"] == "pass"
    assert statuses(result)["acceptability.pin_fillet"] == "not-applicable"
    assert result.value("staircase_pin_torsion.mean") == pytest.approx(210 + 15 * (4 / 4 - 1 / 2))
    assert "Gough-Pollard" in result.text(trace=True)


def test_a_weak_test_result_fails_a_shaft_that_the_formula_passes(check):
    weak = series([225, 250, 225, 275, 225], [200, 225, 200, 250, 200])
    assert check().verdict == "pass"
    assert check(staircase=weak, tested=FULL_SIZE).verdict == "fail"


@pytest.mark.parametrize(
    ("sections", "missing"),
    [
        ({"staircase": PRINTED}, ["tested.specimens", "tested.crankshaft"]),
        ({"tested": {"sigma_DWOT": "400 MPa"}}, ["tested.specimens", "tested.crankshaft"]),
        ({"staircase": PRINTED, "tested": FULL_SIZE | {"specimens": "small"}}, ["tested.size_factor"]),
        ({"staircase": {"increment": "25 MPa"}, "tested": FULL_SIZE}, ["staircase.results"]),
        ({"tested": FULL_SIZE}, ["staircase.results"]),
        ({"tested": FULL_SIZE | {"tau_DWCT": "200 MPa"}}, ["tested.sigma_DWCT"]),
        ({"tested": FULL_SIZE | {"sigma_DWOT": "400 MPa", "reduction_per_decade": "3 %"}}, ["tested.cycles"]),
    ],
)
def test_half_stated_tests_are_incomplete(check, sections, missing):
    result = check(**sections)
    assert (result.verdict, result.record["missing"]) == ("incomplete", missing)


def test_similarity_is_never_presumed(check):
    result = check(staircase=PRINTED, tested=FULL_SIZE | {"crankshaft": "similar"})
    assert result.verdict == "incomplete"
    assert {"tested.similar_material", "tested.as_clean", "tested.similar_manufacture"} <= set(result.record["missing"])


def test_a_deviation_outside_its_conditions_refers_the_verdict(check):
    result = check(staircase=series([375] * 3, [350] * 3), tested=FULL_SIZE)
    assert result.verdict == "referred"
    assert result.value("staircase.mean") == 362.5
    assert {referral["rule"] for referral in result.record["referrals"]} == {"staircase.s"}


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"staircase": series([375, 400], [])}, "all of one kind"),
        ({"staircase_oil_bore": series([], [375, 400])}, "staircase_oil_bore are all of one kind"),
        ({"staircase": series([375, 410], [350, 375])}, "not a whole number of increments apart"),
        ({"staircase_pin_torsion": {"method": "original"}}, "results are not listed"),
        ({"staircase_pin_bending": PRINTED, "tested": {"sigma_DWCT": "500 MPa"}}, "given as a number, and as"),
        ({"tested": {"size_factor": "0.8"}}, "gives no strength"),
        ({"staircase": PRINTED, "tested": FULL_SIZE | {"as_clean": "no"}}, "compares it with another"),
    ],
)
def test_impossible_tests_are_bad_input(check, sections, words):
    with pytest.raises(InputError) as caught:
        check(**sections)
    assert [words in problem.message for problem in caught.value.problems] == [True]
