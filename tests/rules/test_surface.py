import pytest

import ruleengine
from ruleengine.model.problems import InputError

HARDENED = {
    "method": "induction-hardening",
    "locations": ["pin_fillet", "journal_fillet"],
    "hardness": "550 HV",
    "min_depth": "4 mm",
    "max_depth": "6 mm",
}


@pytest.fixture
def check(example):
    def check_hardened(base="solid", sections=(), **changes):
        return ruleengine.check(example(base) | {"surface": HARDENED | changes} | dict(sections))

    return check_hardened


def decided(result):
    return {found["id"] for found in result.record["requirements"] if found["status"] != "not-applicable"}


@pytest.mark.parametrize("name", ["induction-hardened", "nitrided", "cold-rolled"])
def test_the_example_designs_pass_and_list_their_submissions(examples, name):
    result = ruleengine.check(examples / f"{name}.yaml")
    assert result.verdict == "pass"
    assert {"approval.equivalence", "surface.submit"} <= {note["id"] for note in result.record["notes"]}
    assert "Derivation" in result.text(trace=True)


def test_a_treated_location_is_decided_by_its_zones_and_the_others_as_before(check):
    assert decided(check(locations=["pin_fillet"])) == {
        "surface.covered",
        "surface.pin_surface",
        "surface.pin_transition",
        "acceptability.journal_fillet",
        "acceptability.oil_bore",
    }


def test_a_plain_design_meets_only_the_gates(examples):
    values = ruleengine.check(examples / "solid.yaml").record["values"]
    ours = {id for id in values if id.startswith(("surface.", "tested.", "staircase"))}
    assert ours == {"surface.is_stated", "tested.is_stated"}


def test_a_semi_built_shaft_has_no_journal_fillet_to_assess(check):
    result = check("semi-built", min_depth="12 mm", max_depth="15 mm")
    assert result.verdict == "pass"
    assert not [id for id in decided(result) if id.startswith("surface.journal")]
    assert "tested.no_journal_fillet" in {note["id"] for note in result.record["notes"]}


@pytest.mark.parametrize("method", ["case-hardening", "shot-peening", "laser-peening", "ball-coining", "combined"])
def test_other_treatments_are_referred(check, method):
    assert check(method=method).verdict == "referred"


def test_hardening_a_cold_rolled_casting_is_a_combination(check):
    material = {"steel": "casting", "manufacture": "cast-cold-rolled", "tensile_strength": "900 MPa"}
    assert check(sections={"material": material}).verdict == "referred"


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"method": ""}, "surface.method"),
        ({"locations": ""}, "surface.locations"),
        ({"hardness": ""}, "surface.hardness"),
        ({"min_depth": ""}, "surface.min_depth"),
        ({"locations": ["crankpin"]}, "surface.pin_end_distance"),
        ({"locations": ["oil_bore"]}, "surface.pin_end_distance"),
        ({"method": "stroke-peening"}, "tested.sigma_DWJT"),
        ({"sections": {"pin_transition": {"tau_H": "40 MPa"}}}, "surface.fine_mesh"),
    ],
)
def test_a_half_stated_treatment_is_incomplete(check, changes, missing):
    result = check(**changes)
    assert result.verdict == "incomplete"
    assert missing in result.record["missing"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"locations": ["oil_bore"], "max_depth": "135 mm"}, "beyond the section of the crankpin"),
        ({"locations": ["journal"], "max_depth": "150 mm"}, "beyond the section of the journal"),
        ({"min_depth": "80 mm", "max_depth": ""}, "beyond the middle of the section"),
        ({"method": "cold-rolling", "max_depth": "80 mm"}, "beyond the middle of the section"),
        ({"min_depth": "7 mm"}, "exceeds the largest"),
        ({"pin_end_distance": "5 mm"}, "no induction hardening that ends there"),
        ({"sections": {"oil_bore_transition": {"sigma_TO": "300 MPa"}}}, "not hardened"),
        ({"sections": {"surface": {"reduction": "30 %"}}}, "but not the treatment"),
    ],
)
def test_impossible_treatments_are_bad_input(check, changes, words):
    with pytest.raises(InputError) as caught:
        check(**changes)
    assert [words in problem.message for problem in caught.value.problems if not problem.is_warning] == [True]


@pytest.mark.parametrize("method", ["induction-hardening", "nitriding"])
@pytest.mark.parametrize("at", ["pin", "journal", "oil_bore"])
def test_the_curve_of_Q_passes_through_the_two_points_that_decide(check, method, at):
    result = check(method=method, hardness="620 HV", locations=["pin_fillet", "journal_fillet", "oil_bore"])
    curve = result.value(f"{at}_profile.Q")
    transition = abs(result.value("surface.depth") - result.value("surface.t")).argmin()
    assert curve[0] == pytest.approx(result.value(f"surface.Q_{at}_surface"))
    assert curve[transition] == pytest.approx(result.value(f"surface.Q_{at}_transition"))


def test_the_draft_fails_a_design_that_passes_today(examples):
    design = examples / "hardened-near-limit.yaml"
    today, draft = ruleengine.check(design), ruleengine.check(design, examples / "editions" / "draft-kr.yaml")
    assert (today.verdict, draft.verdict) == ("pass", "fail")
    # Model-computed, by a separate implementation.
    assert today.value("surface.Q_journal_transition") == pytest.approx(1.163257, rel=1e-6)
    assert draft.value("surface.Q_journal_transition") == pytest.approx(1.141712, rel=1e-6)


def test_the_draft_restates_every_example_that_it_changes(cli, examples):
    assert cli("test", examples / "editions" / "draft-kr.yaml").exit_code == 0
