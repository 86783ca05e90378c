"""solve, sweep, explore and sensitivities."""

import csv
from xml.etree import ElementTree

import pytest

import ruleengine
from ruleengine.analysis.designs.cures import what_would_pass
from tests.books.hooks import DESIGN, HOOK, amending


def intervals(cli, design, vary, *options):
    return cli("solve", design, "--vary", vary, *options, "--format", "json").json()["intervals"]


def test_solve_finds_the_ends_that_a_validity_range_sets(cli, examples):
    (found,) = intervals(cli, examples / "solid.yaml", "crankpin.fillet_radius")
    assert (found["from"]["shown"], found["to"]["shown"]) == ("8.1", "35.1")  # 0.03 and 0.13 of 270 mm
    assert found["from"]["bound"]["clause"] == "Annex 2.3.1 1.4.1-2"


def test_solve_rounds_inwards_so_that_each_end_passes(cli, examples):
    design = examples / "semi-built.yaml"
    (found,) = intervals(cli, design, "shrink_fit.oversize")
    assert (found["from"]["shown"], found["to"]["shown"]) == ("1.2573", "1.8492")  # Z_min 1.257282, Z_max 1.849282
    assert [found[end]["bound"]["id"] for end in found] == ["shrink_fit.least_oversize", "shrink_fit.largest_oversize"]
    for shown, verdict in (("1.2572", "fail"), ("1.2573", "pass"), ("1.8492", "pass"), ("1.8493", "fail")):
        assert ruleengine.check(design, set={"shrink_fit.oversize": f"{shown} mm"}).verdict == verdict


def test_solve_finds_a_window_narrower_than_its_scan(cli, examples, write):
    draft = write(
        "draft.yaml",
        "{id: tight, title: Tight, extends: nk-2, amend: {shrink_fit.Z_max: {formula: Z_min * 1.000001, reason: r}}}",
    )
    (found,) = intervals(cli, examples / "semi-built.yaml", "shrink_fit.oversize", "--edition", draft)
    assert 1.2572815533 < found["from"]["value"] <= found["to"]["value"] < 1.2572828107


def test_solve_does_not_assume_one_interval(cli, examples):
    vee = [
        "--edition=nk-1",
        "--set=engine.arrangement=vee",
        "--set=engine.rods=adjacent",
        "--set=engine.max_pressure=12 MPa",
    ]
    found = intervals(cli, examples / "solid.yaml", "engine.vee_firing_interval=10..100 deg", *vee)
    assert [(one["from"]["value"], one["to"]["value"]) for one in found] == [
        (45, 45),
        (60, 60),
        (90, 90),
    ]  # the table's columns


def test_solve_says_what_is_in_the_way(cli, examples):
    result = cli("solve", examples / "heavy-torsion.yaml", "--vary", "web.width")
    assert result.exit_code == 1
    assert "fail: Q at the oil bore (Annex 2.3.1 1.8)" in result.stdout


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("engine.cycle", "single number"),
        ("web.widht", "web.width"),
        ("web.width=500..400 mm", "empty"),
        ("web.width=400..500", "unit"),
        ("crankpin.bore", "is zero"),
    ],
)
def test_what_cannot_be_varied_is_refused(cli, examples, vary, words):
    result = cli("sweep", examples / "solid.yaml", "--vary", vary)
    assert result.exit_code == 2
    assert words in result.stderr


def test_a_sweep_of_two_inputs_under_two_editions(cli, examples, tmp_path):
    design, table, plot = examples / "solid.yaml", tmp_path / "grid.csv", tmp_path / "grid.svg"
    spans = ["--vary", "crankpin.diameter=210..290 mm", "--vary", "loads.M_TN=100..340 kNm", "--points", 5]
    assert cli("sweep", design, *spans, "-e", "nk-1", "-e", "nk-2", "-o", table, "-o", plot).exit_code == 0
    rows = list(csv.DictReader(table.read_text().splitlines()))
    assert len(rows) == 25
    for row in rows:
        changes = {
            "crankpin.diameter": f"{row['crankpin.diameter [mm]']} mm",
            "loads.M_TN": f"{row['loads.M_TN [N*m]']} N*m",
        }
        assert [row["verdict (nk-1)"], row["verdict (nk-2)"]] == [
            ruleengine.check(design, id, set=changes).verdict for id in ("nk-1", "nk-2")
        ]
    assert {"pass", "fail", "crankpin.diameter [mm]"} <= set(ElementTree.parse(plot).getroot().itertext())


def test_too_large_a_sweep_is_refused(cli, examples):
    result = cli("sweep", examples / "solid.yaml", "--vary", "web.width", "--vary", "web.thickness", "--points", 2000)
    assert (result.exit_code, "at most 1,000,000 points" in result.stderr) == (2, True)


def test_exploring_is_seeded(cli, tmp_path):
    new = amending(tmp_path, approval__S="formula: 2")
    explore = ["compare", DESIGN, "--new", new, "--explore", "--samples", 30, "--format", "json"]
    found = cli(*explore).json()
    assert found == cli(*explore).json()
    assert found["nearest"] != cli(*explore, "--seed", 1).json()["nearest"]


def test_exploring_writes_a_design_that_flips(cli, examples, tmp_path):
    explore = ["--explore", "--samples", 500, "--spread", "20%", "--nearest", tmp_path / "near.yaml"]
    found = cli("compare", examples / "solid.yaml", *explore, "--format", "json").json()
    assert {("pass", "fail"), ("fail", "pass")} <= {(share["old"], share["new"]) for share in found["shares"]}
    verdicts = [ruleengine.check(tmp_path / "near.yaml", edition).verdict for edition in ("nk-1", "nk-2")]
    assert verdicts == [found["nearest"]["old"], found["nearest"]["new"]]
    assert len(set(verdicts)) == 2


def test_the_share_that_flips_is_the_share_of_the_range_past_the_limit(cli, examples):
    # At the oil bore σ_V = (σ_BO + 2 √(σ_BO² + 2.25 σ_TO²)) / 3 reaches σ_DW / 1.15 at this torque.
    bending, limit = 2.754622770919067 * 40.36488, 271.72073502647345 / 1.15
    torque = ((((3 * limit - bending) / 2) ** 2 - bending**2) / 2.25) ** 0.5 / 3.700411522633745 * 3.864748
    found = cli(
        "compare", examples / "solid.yaml", "--explore", "--vary", "loads.M_TN=100..300 kNm", "--format", "json"
    ).json()
    assert found["shares"][0]["share"] == pytest.approx((300 - torque) / 200, abs=0.01)
    assert found["nearest"]["changes"][0]["to"] == pytest.approx(torque * 1000, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "id"), [("solid", "journal_fillet.Q"), ("semi-built", "built_up.t_min"), ("vee-twelve", "oil_bore.Q")]
)
def test_sensitivities_agree_with_trying_each_input(examples, name, id):
    design = examples / f"{name}.yaml"
    result = ruleengine.explain(design, id)
    found = result.sensitivity(id)
    assert [abs(one["per_cent"]) for one in found] == sorted((abs(one["per_cent"]) for one in found), reverse=True)
    assert len(found) >= 5
    for one in found:
        stated = result.record["inputs"][one["id"]]
        changed = [f"{stated['value'] * factor!r} {stated['unit']}".removesuffix(" 1") for factor in (0.99999, 1.00001)]
        low, high = (ruleengine.explain(design, id, set={one["id"]: text}).value(id) for text in changed)
        assert one["per_cent"] == pytest.approx((high - low) / result.value(id) / 2e-5, rel=2e-3, abs=1e-6), one


def test_a_power_law_has_its_exponents_as_sensitivities(cli, examples):
    found = cli("explain", examples / "solid.yaml", "nominal.sigma_BFN", "--sensitivity", "--format", "json").json()
    exponents = {one["id"]: one["per_cent"] for one in found["sensitivity"]["nominal.sigma_BFN"]}
    assert exponents == pytest.approx({"web.thickness": -2, "web.width": -1, "loads.M_BRFN": 1})


def test_a_fail_says_the_nearest_value_that_passes(cli, examples):
    design = examples / "heavy-torsion.yaml"
    rows = cli("check", design).stdout.partition("What would pass")[2].splitlines()
    *_, nearest, unit, _, _, verdict, id = rows[2].split()
    assert (unit, verdict, id) == ("N*m", "pass", "loads.M_TN")
    for torque, exit_code in ((float(nearest), 0), (float(nearest) + 1000, 1)):  # it has three digits
        assert cli("check", design, "--set", f"loads.M_TN={torque} N*m").exit_code == exit_code
    assert "What would pass" not in cli("check", examples / "solid.yaml").stdout


def test_a_value_that_meets_the_requirement_but_leaves_a_range_is_not_called_a_pass(cli, examples):
    lines = cli("check", examples / "heavy-torsion.yaml").stdout.splitlines()
    assert "referred: Ratio of the" in next(line for line in lines if line.endswith("crankpin.diameter"))


def test_what_would_pass_meets_every_failing_variant(write):
    design = write("d.yaml", DESIGN.read_text() + "variants:\n  - {name: Cast, hook.make: cast}\n")
    heavy = {"duty.load": "80 kN"}
    cures = what_would_pass(ruleengine.check(design, HOOK, set=heavy)._verdict)
    passing = [cure for cure in cures if cure["value"] and not cure["obstacle"]]
    assert passing
    for cure in passing:
        nearer = cure["value"] + 0.02 * (cure["present"] - cure["value"]) / abs(1 - cure["present"] / cure["value"])
        for value, verdict in ((cure["value"], "pass"), (nearer, "fail")):
            assert (
                ruleengine.check(design, HOOK, set=heavy | {cure["id"]: f"{value} {cure['unit']}"}).verdict == verdict
            )


def test_solve_cures_an_impossible_value_and_names_the_limit_of_the_field(cli, examples):
    found, *_ = intervals(cli, examples / "solid.yaml", "crankpin.bore", "--set", "crankpin.bore=280 mm")
    assert (found["from"]["value"], found["from"]["bound"]["status"]) == (0, "impossible")


def test_solve_keeps_a_count_within_its_range(cli, examples):
    (found,) = intervals(cli, examples / "solid.yaml", "engine.cylinders=2..4")
    assert (found["from"]["value"], found["to"]["value"]) == (2, 4)


@pytest.mark.parametrize(
    ("command", "vary", "words"),
    [
        (["sweep"], "crankpin.diameter=270..270.00000000000006 mm", "too narrow"),
        (["solve"], "engine.cylinders=2.2..2.4", "whole ends"),
        (["compare", "--explore", "--samples=5"], "crankpin.bore=280..300 mm", "no sampled design is possible"),
    ],
)
def test_a_range_that_can_give_no_answer_is_refused(cli, examples, command, vary, words):
    result = cli(*command, examples / "solid.yaml", "--vary", vary)
    assert (result.exit_code, words in result.stderr) == (2, True)


@pytest.mark.parametrize(("ending", "words"), [("md", "+1.000 %"), ("html", "+1.000 %"), ("json", '"per_cent"')])
def test_sensitivities_go_into_the_report(cli, examples, tmp_path, ending, words):
    report = tmp_path / f"report.{ending}"
    cli("explain", examples / "solid.yaml", "nominal.sigma_BFN", "--sensitivity", "-o", report)
    assert words in report.read_text(encoding="utf-8").replace("\\", "")
