"""Files of each released format must open in every later version. Never edit them: a new format gets a new folder."""

import json
import math
from pathlib import Path

import pytest

import ruleengine

CHAIN = Path(__file__).parent / "1" / "chain"
CRANKSHAFT = CHAIN.with_name("crankshaft")
SOCIETY = CHAIN.with_name("society")
STORED = sorted([*CHAIN.parent.glob("*/*.json"), *CHAIN.parent.glob("*/*.zip")])
# The wrong passes are slow to explain. tests/analysis/test_revisions.py finds that they hold, and are recalled.
RECORDS = [path for path in STORED if not path.match("records/wrong-pass-*")]


@pytest.mark.parametrize(("edition", "verdict"), [("chain-1", "pass"), ("chain-2", "fail")])
def test_sealed_editions_keep_their_seals_and_their_meaning(edition, verdict):
    path = CHAIN / f"{edition}.yaml"
    assert ruleengine.lint(path, examples=True) == []
    assert f"seal: {ruleengine.Edition(path).sha256}" in path.read_text()
    result = ruleengine.check(CHAIN / "design.yaml", path)
    assert (result.verdict, result.warnings) == (verdict, [])
    assert result.value("chain.sigma") == pytest.approx(2 * 20_000 / (math.pi * 10**2))


@pytest.mark.parametrize("record", RECORDS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_record_still_holds(cli, record):
    found = cli("verify", record, "--format", "json")
    assert (found.exit_code, found.json()["differences"]) == (0, [])


def test_a_sealed_edition_over_the_shipped_rules_keeps_its_seal():
    path = SOCIETY / "society-1.yaml"
    assert [problem for problem in ruleengine.lint(path) if not problem.is_warning] == []
    assert f"seal: {ruleengine.Edition(path).sha256}" in path.read_text()
    assert ruleengine.check(SOCIETY / "design.yaml", path).record["edition"]["status"] == "published"


def fields_of(content, path=()):
    if isinstance(content, dict):
        for key, inner in content.items():
            yield (*path, key)
            yield from fields_of(inner, (*path, key))
    elif isinstance(content, list):
        for inner in content:
            yield from fields_of(inner, path)


def test_a_new_record_has_every_field_of_the_stored_one(cli):
    new = cli("check", CHAIN / "design.yaml", "--edition", CHAIN / "chain-2.yaml", "--format", "json").json()
    stored = json.loads((CHAIN / "record.json").read_text(encoding="utf-8"))
    assert set(fields_of(stored)) - set(fields_of(new)) == set()


@pytest.mark.parametrize(("edition", "verdict"), [("nk-2", "pass"), (CRANKSHAFT / "draft.yaml", "fail")])
def test_a_design_and_a_draft_for_the_shipped_rules_open(edition, verdict):
    result = ruleengine.check(CRANKSHAFT / "design.yaml", edition)
    assert (result.verdict, result.warnings) == (verdict, [])
    assert result.value("nominal.tau_N_pin") == pytest.approx(90e6 / (math.pi / 16 * 260**3))
