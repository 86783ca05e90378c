import json
import shutil
from functools import cache

import pytest

from tests.books.hooks import DESIGN, HOOK, amending, replace_in


@pytest.fixture(scope="module")
def printed(cli):
    """The text of the record that a command prints."""
    return cache(lambda *words: cli(*words, "--format", "json").stdout)


@pytest.fixture
def verified(cli, write):
    """Lets `alter` change a record, and verifies it."""

    def verify(text, alter, *options):
        alter(record := json.loads(text))
        result = cli("verify", write("record.json", json.dumps(record)), *options, "--format", "json")
        return result.exit_code, [(found["kind"], found["where"]) for found in result.json()["differences"]]

    return verify


@pytest.fixture
def altered(printed, verified, examples):
    return lambda alter, name="solid": verified(printed("check", examples / f"{name}.yaml"), alter)


@pytest.mark.parametrize(
    "name", ["semi-built", "generating-set", "fem-fillets", "fatigue-tested", "induction-hardened", "diesel-1939"]
)
def test_a_record_holds_without_its_design_or_tables(cli, examples, tmp_path, name):
    shutil.copytree(examples, tmp_path / "designs")
    cli("check", tmp_path / "designs" / f"{name}.yaml", "-o", tmp_path / "record.json")
    shutil.rmtree(tmp_path / "designs")
    result = cli("verify", tmp_path / "record.json")
    assert (result.exit_code, result.stdout.split(":")[0]) == (0, "The record holds")


@pytest.mark.parametrize("command", [["compare"], ["explain", "scf.alpha_B"], ["check"]])
def test_other_records_and_variants_hold_too(cli, examples, write, tmp_path, command):
    design = write(
        "d.yaml", (examples / "solid.yaml").read_text() + "variants:\n  - {name: thin, web: {thickness: 100 mm}}\n"
    )
    cli(command[0], design, *command[1:], "-o", tmp_path / "record.json")
    assert cli("verify", tmp_path / "record.json").exit_code == 0


def test_the_same_inputs_give_the_same_bytes_wherever_they_lie(cli, examples, tmp_path):
    shutil.copytree(examples, tmp_path / "elsewhere")
    cli("check", examples / "generating-set.yaml", "-o", tmp_path / "a.json")
    printed = cli("check", tmp_path / "elsewhere" / "generating-set.yaml", "--format", "json").stdout
    assert (tmp_path / "a.json").read_text() == printed


def test_an_altered_input_is_named(altered):
    code, found = altered(lambda record: record["inputs"]["loads.M_TN"].update(value=120000.0))
    assert code == 1
    assert found[0][0] == "input"
    assert ("input", "inputs.loads.M_TN") in found


def test_an_input_that_the_result_does_not_use_is_protected_too(altered):
    assert altered(lambda record: record["inputs"]["engine.speed"].update(value=720.0, typed="720 rpm")) == (
        1,
        [("input", "design.sha256")],
    )


def test_an_altered_cell_of_a_table_is_caught(altered):
    def alter(record):
        record["inputs"]["engine.pressure_curve"]["value"]["pressure"][5] *= 1.01

    code, found = altered(alter, "vee-twelve")
    assert (code, found[0]) == (1, ("input", "design.sha256"))


@pytest.mark.parametrize(
    ("alter", "difference"),
    [
        (lambda record: record.update(verdict="fail"), ("result", "verdict")),
        (lambda record: record["values"]["oil_bore.Q"].update(value=1.4935), ("result", "values.oil_bore.Q.value")),
        (
            lambda record: record["values"]["crankpin.diameter"].update(value=271.0),
            ("input", "values.crankpin.diameter.value"),
        ),
        (lambda record: record["requirements"].pop(), ("result", "requirements.acceptability.oil_bore")),
        (lambda record: record["edition"].update(sha256="0" * 64), ("rules", "edition.sha256")),
    ],
)
def test_an_altered_result_is_named(altered, alter, difference):
    assert altered(alter) == (1, [difference])


def test_claiming_another_engine_does_not_hide_an_altered_result(altered):
    assert altered(lambda record: record.update(engine="0.0.1")) == (0, [])
    assert altered(lambda record: record.update(engine="0.0.1", verdict="fail")) == (1, [("result", "verdict")])


def test_an_altered_rule_is_named(cli, tmp_path):
    draft = amending(tmp_path, approval__S="formula: 1.25")
    cli("check", DESIGN, "--edition", draft, "-o", tmp_path / "record.json")
    assert cli("verify", tmp_path / "record.json").exit_code == 0
    replace_in(draft, "formula: 1.25", "formula: 1.2")
    result = cli("verify", tmp_path / "record.json")
    assert result.exit_code == 1
    assert 'values.approval.S.formula: recorded "1.25", now "1.2"' in result.stdout.partition("A result differs")[0]
    draft.unlink()
    assert "name its file with --edition" in cli("verify", tmp_path / "record.json").stderr


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": 1, "edi', "no JSON record"),
        ("[]", "no whole record"),
        ('{"format": 2}', "format 1, not 2"),
        ('{"a": 1, "a": 2}', "repeated"),
    ],
)
def test_what_is_no_record_is_refused(cli, write, text, words):
    result = cli("verify", write("record.json", text))
    assert (result.exit_code, words in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("alter", "where"),
    [
        (lambda record: record.update(summary="It passes both."), "summary"),
        (lambda record: record.update(same_verdict=True), "same_verdict"),
        (lambda record: record["causes"].clear(), "causes.1"),
        (lambda record: record["causes"][0].update(effect=0.0), "causes.1.effect"),
    ],
)
def test_a_comparisons_own_findings_are_verified(printed, verified, tmp_path, alter, where):
    comparison = printed("compare", DESIGN, "--new", amending(tmp_path, approval__S="formula: 3"))
    assert verified(comparison, alter, "-e", HOOK, "-e", tmp_path) == (1, [("result", where)])


def test_a_draft_cannot_be_passed_off_as_published(cli, write, tmp_path):
    record = cli("check", DESIGN, "-e", amending(tmp_path, approval__S="formula: 1.25"), "--format", "json").json()
    record["edition"]["status"] = "published"
    assert "edition.status" in cli("verify", write("record.json", json.dumps(record))).stdout


def test_claiming_another_engine_does_not_hide_a_dropped_condition(altered):
    code, found = altered(lambda record: record.update(engine="0.0.1", notes=record["notes"][1:]))
    assert (code, [where.partition(".")[0] for _, where in found]) == (1, ["notes"])


def test_sensitivities_are_verified(cli, examples, write):
    record = cli("explain", examples / "solid.yaml", "scf.gamma_T", "--sensitivity", "--format", "json").json()
    assert cli("verify", write("record.json", json.dumps(record))).exit_code == 0
    record["sensitivity"]["scf.gamma_T"][0]["per_cent"] += 0.001
    assert "per_cent" in cli("verify", write("record.json", json.dumps(record))).stdout


def test_a_dropped_warning_of_the_rules_is_noticed(cli, write):
    design = write("d.yaml", "{shank: {diameter: 10 mm}, eye: {diameter: 40 mm}}")
    record = cli("check", design, "-e", HOOK, "--format", "json").json()
    for warnings, code in ((record["warnings"], 0), ([], 1)):
        saved = write("record.json", json.dumps(record | {"warnings": warnings}))
        assert cli("verify", saved, "-e", HOOK).exit_code == code
