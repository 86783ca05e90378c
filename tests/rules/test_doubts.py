"""What a doubt about the shaft does to its verdict. The worked examples say when each is raised."""

import pytest

import ruleengine
from tests.books.hooks import amending
from tests.rules.trials import EXAMPLES

UNRATED = {"engine.continuous_rating": False, "loads.M_TN": None}
BY_SIGMA_E = UNRATED | {"fillet_stress.sigma_e": "140 MPa", "fillet_stress.main_bearing": "kelmet"}
VEE_OF_50 = {"engine.vee_firing_interval": "50 deg"}


def outcome(example, changes, edition="nk-2"):
    result = ruleengine.check(EXAMPLES / f"{example}.yaml", edition, set=changes)
    return result.verdict, [doubt.id for doubt in result.doubts if not doubt.accepted]


@pytest.mark.parametrize(
    ("example", "harmless", "deciding", "doubt"),
    [
        ("solid", UNRATED | {"dimensions.t": "120 mm"}, {"web.thickness": "70 mm"}, "dimensions.within_web"),
        ("semi-built", {"engine.stroke": "2100 mm"}, {"engine.stroke": "1500 mm"}, "shrink_fit.distance_fits"),
        (
            "slender-pin",
            BY_SIGMA_E | {"fillet_stress.M_W": "47 kN*m"},
            {"fillet_stress.M_W": "60 kN*m"},
            "fillet_stress.sigma_e_covers_bending_pin",
        ),
        (
            "fem-fillets",
            {"scf.alpha_B": 2.8},
            {"loads.M_BRFN": "64 kN*m", "loads.Q_RFN": "512 kN"},
            "scf.alpha_B_covers_nodes",
        ),
    ],
)
def test_the_kinder_of_two_statements_is_doubted_where_it_decides(example, harmless, deciding, doubt):
    assert outcome(example, harmless) == ("pass", [])
    verdict, doubts = outcome(example, harmless | deciding)
    assert verdict == "referred" and doubt in doubts


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        ({"crankshaft.throws_between_bearings": 6}, "crankshaft.throws_between_bearings"),
        ({"loads.M_TN": "340 N*m"}, "loads.torque_suits_engine"),
        ({"loads.M_TN": "0 N*m"}, "loads.torque_suits_engine"),
    ],
)
def test_a_slip_that_would_pass_is_referred_until_it_is_accepted(changes, doubt):
    assert outcome("heavy-torsion", {}) == ("fail", [])
    assert outcome("heavy-torsion", changes) == ("referred", [doubt])
    assert outcome("heavy-torsion", changes | {f"accepted.{doubt}": "Confirmed"}) == ("pass", [])


def test_a_message_gives_both_numbers_and_the_likely_slip():
    (doubt,) = ruleengine.check(EXAMPLES / "solid.yaml", set={"loads.M_TN": "340 N*m"}).doubts
    assert "340" in doubt.message and "42" in doubt.message and "our own limit" in doubt.message
    assert "kN·m" in doubt.hint


@pytest.fixture(scope="module")
def lax(tmp_path_factory):
    shares = {"usual__least_torque_share": "formula: 0.1", "usual__least_fem_share": "formula: 0.3"}
    return amending(tmp_path_factory.mktemp("lax"), extends="nk-2", **shares)


@pytest.mark.parametrize(
    ("example", "changes", "doubt"),
    [
        ("solid", {"loads.M_TN": "34 kN*m"}, "loads.torque_suits_engine"),
        ("fem-oil-bore", {"fem.oil_bore_bending_load": "95000 N*m"}, "fem.oil_bore_bending_not_too_low"),
    ],
)
def test_a_threshold_can_be_amended(lax, example, changes, doubt):
    assert outcome(example, changes) == ("referred", [doubt])
    assert outcome(example, changes, lax) == ("pass", [])


def test_before_the_amendment_Q_is_offered_to_a_vee_that_no_table_covers():
    accepted = {"accepted.dimensions.covered_by_table": "Agreed with the Society"}
    assert outcome("vee-twelve", VEE_OF_50, "nk-1") == ("referred", ["dimensions.covered_by_table"])
    assert outcome("vee-twelve", VEE_OF_50 | accepted, "nk-1") == ("pass", [])
    assert outcome("vee-twelve", VEE_OF_50 | accepted | {"loads.M_TN": "340 kN*m"}, "nk-1") == ("referred", [])
