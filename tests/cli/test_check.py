import json
import os
import pty
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator

import ruleengine
from ruleengine.model.locations import SCHEMAS

COMMAND = [sys.executable, "-m", "ruleengine"]


@pytest.mark.parametrize(
    ("setting", "verdict", "exit_code"),
    [
        ("web.width=430 mm", "pass", 0),
        ("loads.M_TN=340 kNm", "fail", 1),
        ("crankpin.fillet_radius=7 mm", "referred", 3),
        ("loads.M_TN=", "incomplete", 3),
    ],
)
def test_the_verdict_comes_first_and_sets_the_exit_code(cli, examples, setting, verdict, exit_code):
    text = cli("check", examples / "solid.yaml", "--set", setting)
    assert (text.exit_code, text.stdout.split()[0]) == (exit_code, verdict.upper())
    record = cli("check", examples / "solid.yaml", "--set", setting, "--format", "json").json()
    assert record["verdict"] == verdict
    Draft202012Validator(json.loads((SCHEMAS / "record.schema.json").read_text())).validate(record)


def test_the_table_marks_the_governing_requirement(cli, examples):
    marked = [line for line in cli("check", examples / "solid.yaml").stdout.splitlines() if "<- governs" in line]
    assert [" ".join(line.split()) for line in marked] == [
        "Q in the journal fillet Annex 2.3.1 1.8 >= 1.15 1.468 0.783 pass <- governs"
    ]


def test_bad_input_goes_to_standard_error_with_its_place(cli, examples, write):
    text = (
        (examples / "solid.yaml")
        .read_text()
        .replace("  diameter: 270 mm\n  bore: 0 mm", "  diameter: 270 mm\n  bore: 280 mm")
    )
    result = cli("check", write("d.yaml", text))
    assert (result.exit_code, result.stdout) == (2, "")
    assert (
        f"d.yaml:{text.splitlines().index('  bore: 280 mm') + 1}: the bore of the crankpin is not narrower"
        in result.stderr
    )


def test_impossible_geometry_comes_with_the_unit_that_was_probably_meant(cli, examples):
    result = cli("check", examples / "solid.yaml", "--set", "crankpin.diameter=0.27 mm")
    assert (result.exit_code, "did you mean 0.27 m?" in result.stderr) == (2, True)


def test_all_missing_inputs_are_named_even_while_the_route_is_open(cli, examples):
    gone = ["engine.cycle", "crankshaft.construction", "web.width", "material.tensile_strength", "loads.M_TN"]
    record = cli("check", examples / "solid.yaml", *(f"--set={id}=" for id in gone), "--format", "json").json()
    assert sorted(record["missing"]) == sorted(gone)
    assert "shrink_fit.oversize" in record["may_need"]


def test_explain_needs_only_the_inputs_behind_its_values(cli, write):
    design = write("d.yaml", "crankpin: {diameter: 270 mm}\noil_bore: {diameter: 27 mm}")
    result = cli("explain", design, "geometry.d_o", "--format", "json")
    assert result.exit_code == 0
    assert result.json()["values"]["geometry.d_o"]["value"] == pytest.approx(0.1)
    assert cli("explain", design, "scf.alpha_B").exit_code == 3
    assert "did you mean scf.gamma_T" in cli("explain", design, "gamma_T").stderr


def test_the_worst_variant_governs_and_the_design_itself_counts(example):
    design = example("solid") | {"variants": [{"name": "stout", "journal": {"diameter": "310 mm"}}]}
    assert [found["governs"] for found in ruleengine.check(design).record["variants"]] == [True, False]
    design["variants"].append({"name": "slim", "crankpin": {"diameter": "220 mm"}})
    record = ruleengine.check(design).record
    assert (record["verdict"], record["values"]["crankpin.diameter"]["value"]) == ("fail", 220)


def test_a_design_that_only_holds_what_its_variants_share_is_no_case(example):
    design = example("solid") | {"variants": [{"web": {"width": "430 mm"}}, {"web": {"width": "450 mm"}}]}
    del design["web"]["width"]
    assert ruleengine.check(design).verdict == "pass"
    del design["variants"][1]["web"]
    assert ruleengine.check(design).record["missing"] == ["web.width"]


def test_an_alternative_that_is_only_open_attaches_no_conditions(examples):
    def notes(changes):
        return {
            note["id"] for note in ruleengine.check(examples / "slender-pin.yaml", "nk-1", set=changes).record["notes"]
        }

    assert "fatigue.smooth_finish" in notes({}) - notes({"loads.M_TN": None})


def test_a_warm_check_imports_no_heavy_library(examples):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "ruleengine",
        "check",
        examples / "heavy-torsion.yaml",
        "--trace",
    ]
    log = [subprocess.run(command, capture_output=True, text=True).stderr for _ in range(2)][1]
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "yaml" in imported
    assert not imported & {"sympy", "pint", "networkx", "scipy", "numpy", "jsonschema", "matplotlib"}
    assert not imported & {"hashlib", "json", "ruleengine.solvers.catalogue"}  # together, a twentieth of a check
    assert not imported & {f"ruleengine.report.{name}" for name in ("maths", "formats", "pictures")}


def test_colour_on_a_terminal_and_none_in_a_pipe(examples):
    command = [*COMMAND, "check", examples / "solid.yaml"]
    ours, theirs = pty.openpty()
    with subprocess.Popen(command, stdout=theirs, env=os.environ | {"NO_COLOR": ""}):
        assert b"\x1b[32mPASS" in os.read(ours, 100)
    os.close(ours)
    os.close(theirs)
    assert b"\x1b" not in subprocess.run(command, capture_output=True).stdout


def test_the_version(cli):
    assert cli("--version").stdout == f"ruleengine {ruleengine.__version__}\n"


def test_the_shipped_design_schema_is_current_and_fits_the_examples(cli, examples):
    import yaml

    schema = json.loads((SCHEMAS / "design.schema.json").read_text())
    assert schema == cli("schema").json(), "run: ruleengine schema > schemas/design.schema.json"
    validator = Draft202012Validator(schema)
    for path in examples.glob("*.yaml"):
        validator.validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    assert not validator.is_valid({"engine": {"cycle": "3-stroke"}})


def test_every_example_passes_but_those_that_are_meant_not_to(examples):
    results = {path.stem: ruleengine.check(path) for path in examples.glob("*.yaml")}
    assert {name: result.verdict for name, result in results.items() if result.verdict != "pass"} == {
        "heavy-torsion": "fail",
        "diesel-1939": "incomplete",
    }
    assert not [warning for result in results.values() for warning in result.warnings]


@pytest.mark.parametrize("edition", ["nk-1", "nk-2"])
def test_the_shipped_editions_are_clean_and_wholly_reached(cli, edition):
    assert cli("lint", edition, "--strict").stdout == "0 faults, 0 warnings\n"
    assert cli("test", edition, "--strict").exit_code == 0


def test_setting_a_field_warns_of_the_variant_that_loses_its_own(cli, examples, write):
    text = (examples / "solid.yaml").read_text() + "variants:\n  - {name: thin, web: {thickness: 60 mm}}\n"
    design = write("design.yaml", text)
    replaced = cli("check", design, "--set", "web.thickness=116 mm")
    assert f"design.yaml:{len(text.splitlines())}" in replaced.stderr
    assert "this variant's own web.thickness is replaced" in replaced.stderr
    assert cli("check", design, "--set", "web.width=430 mm").stderr == ""
