"""`prove`, on the invented books and on the shipped one. Expected figures are worked out here from the formulas."""

from pathlib import Path

import pytest

from ruleengine.analysis.proofs import regions
from ruleengine.analysis.proofs.bounds.bisection import Clock, narrow_bounds
from ruleengine.analysis.proofs.changes import Prover
from ruleengine.analysis.proofs.editions import Editions
from ruleengine.analysis.proofs.record import finding_of, proof_record
from ruleengine.analysis.proofs.regions import Regions
from ruleengine.analysis.proofs.scope import Scope
from ruleengine.analysis.proofs.showing.sizes import sizes_of
from ruleengine.analysis.proofs.verdicts import ways_of
from ruleengine.api.editions import plan_of
from tests.books.hooks import HOOK, amending, draft

PANELS = Path(__file__).parent.parent / "books" / "panels" / "panels-1.yaml"
PLACES = ("pin_fillet", "journal_fillet", "oil_bore")
EYE, SHANK = "approval.strong_eye", "approval.strong_shank"
NARROWED = {}


@pytest.fixture(autouse=True)
def shared_bounds(monkeypatch):
    """Most of a proof about nk-2 goes into bounding the same formulas over the same ranges."""

    def remembered(term, box, clock, *effort):
        key = term, frozenset((symbol, box[symbol]) for symbol in term.free_symbols), effort
        if key not in NARROWED:
            NARROWED[key] = narrow_bounds(term, box, clock, *effort)
        return NARROWED[key]

    monkeypatch.setattr(regions, "narrow_bounds", remembered)


def findings(proof):
    return {found["id"]: found["finding"] for found in proof["requirements"]}


def of_hooks(tmp_path, **changes):
    return proof_record(plan_of(HOOK), plan_of(amending(tmp_path, **changes)))


def step(proof, id):
    return next(found for found in proof["steps"] if found["id"] == id)


def nk_draft(tmp_path, id, change):
    return draft(tmp_path, f"amend:\n  {id}:\n    {change}\n    reason: A trial\n", extends="nk-2")


STRENGTH = "(0.264 + 1.073 * D^-0.2 + (785 - sigma_B) / 4900 + 196 / sigma_B * sqrt(1 / R))"
ADDED = '{when: given(sigma_axial), formula: with_axial}, {when: type == "crosshead", formula: "35[MPa]"}'


@pytest.mark.parametrize(
    ("id", "change", "expected"),
    [
        ("acceptability.Q_min", "formula: 1.25", ["stricter"] * 3),
        ("additional.sigma_add", f'cases: [{ADDED}, {{formula: "15[MPa]"}}]', ["stricter", "stricter", "equivalent"]),
        ("<at>.sigma_DW", f"formula: K * (0.40 * sigma_B + 39.3) * {STRENGTH}", ["stricter"] * 3),
        ("scf.gamma_T", "formula: 4 + d_o * (30 * d_o - 6)", ["equivalent"] * 3),
        ("scf.gamma_B", "formula: 3 - 6.2 * d_o + 34.6 * d_o^2", ["equivalent", "equivalent", "laxer"]),
    ],
)
def test_amendments_of_the_crankshaft_rules(tmp_path, id, change, expected):
    editions = Editions(plan_of("nk-2"), plan_of(nk_draft(tmp_path, id, change)))
    prover = Prover(Regions(editions, Scope(), Clock(60)))
    ways = [ways_of(prover.change(f"acceptability.{place}"), is_new=True) for place in PLACES]
    assert list(map(finding_of, ways)) == expected


def test_the_size_of_a_change_is_bounded(tmp_path):
    def share(b):
        return 100 * 0.007 * b**3 / (7.8955 - 10.654 * b + 5.3482 * b**2 - 0.857 * b**3)

    new = nk_draft(tmp_path, "scf.f_Tb", "formula: 7.8955 - 10.654 * b + 5.3482 * b^2 - 0.85 * b^3")
    prover = Prover(Regions(Editions(plan_of("nk-2"), plan_of(new)), Scope(), Clock(60)))
    ways = [ways_of(prover.change(f"acceptability.{place}"), is_new=True) for place in PLACES]
    assert list(map(finding_of, ways)) == ["stricter", "stricter", "equivalent"]
    (size,) = sizes_of(prover, "scf.f_Tb")
    assert size["over"] == [{"id": "geometry.b", "range": [1.1, 2.2]}]
    assert 0.99 * share(1.1) < size["per_cent"][0] <= share(1.1) + 1e-9
    assert share(2.2) - 1e-9 <= size["per_cent"][1] < 1.01 * share(2.2)


def test_a_crossing_is_mixed_and_its_designs_flip_under_check(tmp_path, cli):
    new = nk_draft(tmp_path, "scf.gamma_T", "formula: 4.1 - 8 * d_o + 30 * d_o^2")
    proof = cli("prove", "nk-2", new, "--format", "json", "-o", tmp_path / "proof.html").json()
    assert [findings(proof)[f"acceptability.{place}"] for place in PLACES] == ["equivalent", "equivalent", "mixed"]
    assert proof["finding"] == "mixed"
    assert step(proof, "scf.gamma_T")["sizes"][0]["crossings"] == [0.05]
    written = {design["passes"]: design["file"] for design in proof["designs"] if design["file"]}
    for passes, codes in (("new", [1, 0]), ("old", [0, 1])):
        assert [cli("check", written[passes], "-e", edition).exit_code for edition in ("nk-2", new)] == codes
    page = (tmp_path / "proof.html").read_text(encoding="utf-8")
    assert "<svg" in page
    assert "crossing the old formula" in page


def test_a_series_stops_the_proof_and_is_named(tmp_path):
    proof = of_hooks(tmp_path, stress__M="formula: 1.1 * F * e * sin(theta)")
    shank = next(found for found in proof["requirements"] if found["id"] == SHANK)
    assert (shank["finding"], proof["finding"], findings(proof)[EYE]) == ("unproved", "unproved", "equivalent")
    assert (shank["stopped_at"]["id"], shank["stopped_at"]["reason"]) == ("stress.M", "it is a series")


def test_nothing_is_claimed_past_the_time_limit(tmp_path):
    new = plan_of(amending(tmp_path, stress__eye="formula: 3 * F / (pi * eye.diameter^2)"))
    assert findings(proof_record(plan_of(HOOK), new))[EYE] == "stricter"
    proof = proof_record(plan_of(HOOK), new, seconds=0)
    assert (findings(proof)[EYE], proof["finding"], proof["out_of_time"]) == ("unproved", "unproved", True)


@pytest.mark.parametrize(
    "dip", ["exp(-((v - 0.31234[m/s]) / 0.0000001[m/s])^2)", "max(0, 1 - abs(v - 0.31234[m/s]) / 0.0000001[m/s])"]
)
def test_a_dip_too_narrow_to_sample_is_not_stricter(tmp_path, dip):
    for depth, allowed in ((0.05, {"stricter"}), (0.5, {"mixed", "unproved"})):
        proof = of_hooks(tmp_path, stress__F=f"formula: 'psi * P * (1.1 - {depth} * {dip})'")
        assert findings(proof)[EYE] in allowed


def test_a_range_that_narrows_is_stricter_and_one_that_widens_laxer(tmp_path):
    for holds, expected in (
        ("0.05 <= r <= 0.3", "stricter"),
        ("0.03 <= r <= 0.4", "laxer"),
        ("0.03 < r <= 0.3", "stricter"),
    ):
        proof = of_hooks(tmp_path, stress__K=f"ranges: [{{holds: {holds}, outside: Ask.}}]")
        assert findings(proof)[SHANK] == expected


def test_a_stricter_requirement_is_no_stricter_verdict_if_it_opens_an_alternative(tmp_path):
    """A pull test is tried for a stress that fails, but not for one that is referred."""
    new = amending(tmp_path, **{"approval__strong_<part>": "if_not_met: referred"})
    proof = proof_record(plan_of(new), plan_of(HOOK))
    assert findings(proof)[EYE] == "stricter"  # it passes no more often, since referred only becomes fail
    assert proof["finding"] == "laxer"


def test_doubts_and_limits_of_input_bear_on_the_verdict(tmp_path):
    doubt = "add:\n  checks:\n    stress.low: {holds: 'stress.eye >= 5[MPa]', severity: doubt, message: too low}\n"
    base = draft(tmp_path, doubt, "base")
    assert proof_record(plan_of(HOOK), plan_of(base))["finding"] == "stricter"
    assert proof_record(plan_of(base), plan_of(HOOK))["finding"] == "laxer"
    higher = amending(tmp_path, extends=base, stress__eye="formula: 3 * F / (pi * eye.diameter^2)")
    proof = proof_record(plan_of(base), plan_of(higher))
    assert (findings(proof)[EYE], proof["finding_by_routes"], proof["finding"]) == ("stricter", "stricter", "unproved")
    assert of_hooks(tmp_path, hook__strength='allowed: "[200, inf)"')["finding"] == "stricter"


def test_the_scope_can_be_narrowed(tmp_path, cli):
    new = amending(tmp_path, **{"approval__allowed_<part>": "formula: R_e * (1.1 - 0.004 * d) / S"})

    def finding(*options):
        return findings(cli("prove", HOOK, new, "--format", "json", "--designs", tmp_path, *options).json())[EYE]

    assert finding() == "mixed"
    text = " ".join(cli("prove", HOOK, new, "--designs", tmp_path).stdout.split())
    assert "crossing the old formula at" in text
    assert "= 100 mm" in text
    assert finding("--where", "eye.diameter=[10, 100] mm") == "stricter"
    assert finding("--where", "eye.diameter=[100, 200]") == "laxer"
    refused = cli("prove", HOOK, new, "--where", "eye.diamter=[1, 2]")
    assert refused.exit_code == 2
    assert "eye.diameter" in refused.stderr


def test_rows_of_a_list_and_an_interpolated_table(tmp_path):
    def prove(rows):
        table = f"table: {{rows_by: s, interpolate: s, rows: {rows}, otherwise: No.}}"
        return proof_record(plan_of(PANELS), plan_of(amending(tmp_path, extends=PANELS, panels__k=table)))

    proof = prove("{500: 1, 1000: 2.2, 2000: 3}")
    assert (findings(proof)["panels.thick"], findings(proof)["panels.stiff"]) == ("stricter", "equivalent")
    assert proof["finding"] == "stricter"
    assert findings(prove("{500: 0.9, 1000: 2.2, 2000: 3}"))["panels.thick"] in ("mixed", "unproved")


@pytest.mark.parametrize("change", ["where: x > s / 3", "require: 'w <= 3[mm] + x / 1000'"])
def test_a_limit_on_a_series_is_not_looked_into(tmp_path, change):
    proof = proof_record(plan_of(PANELS), plan_of(amending(tmp_path, extends=PANELS, panels__stiff=change)))
    assert (findings(proof)["panels.stiff"], proof["finding"]) == ("unproved", "unproved")


def test_a_new_requirement_is_stricter_since_the_crankshaft_rules_cover_every_design(tmp_path):
    text = """
        add:
          requirements:
            trial.thick: {title: A thick pin, clause: "9", require: "crankpin.diameter >= 50[mm]"}
        amend:
          approval.verdict: {requires: [by_fatigue, other_shafts, trial.thick], reason: A trial}
    """
    proof = proof_record(plan_of("nk-2"), plan_of(draft(tmp_path, text, extends="nk-2")))
    assert (findings(proof)["trial.thick"], proof["finding"]) == ("stricter", "stricter")


def test_text_gives_the_chain_and_the_scope(tmp_path, cli):
    new = amending(tmp_path, stress__F="formula: 1.2 * psi * P")
    text = cli("prove", HOOK, new, "--designs", tmp_path).stdout
    assert "F rises by 20 %, so “Stress in the eye” rises." in text
    assert "Scope and assumptions" in text
