import csv
import shutil

import pytest
from python_calamine import CalamineWorkbook

import ruleengine
from ruleengine.report import sheets
from tests.books.hooks import DESIGN, HOOK, amending

FLEET = """
name,yard,loads.M_TN [kNm],crankpin.fillet_radius [mm],engine.cycle
good,007,130,20,4-stroke
=SUM(A1:A9),@home,340,20,4-stroke
unread,-x,lots,20,4-stroke
empty,,,20,4-stroke
sharp,,130,7,4-stroke
odd,,130,20,5-stroke
negative,,130,-2,4-stroke
long,,130,20,4-stroke,surplus
"""
VERDICTS = ["pass", "fail", "bad-input", "incomplete", "referred", "bad-input", "bad-input", "bad-input"]


@pytest.fixture
def batch(cli, examples, write, tmp_path):
    def run(table, *options, output="out.csv"):
        result = cli(
            "batch", write("fleet.csv", table), "--base", examples / "solid.yaml", "-o", tmp_path / output, *options
        )
        if output.endswith(".csv") and (tmp_path / output).exists():
            result.rows = list(csv.DictReader((tmp_path / output).read_text(encoding="utf-8-sig").splitlines()))
        return result

    return run


def test_every_row_comes_out_with_its_own_columns_and_result(batch):
    result = batch(FLEET, "--values", "oil_bore.Q,pin_fillet.sigma_V")
    assert result.exit_code == 2
    assert [row["verdict"] for row in result.rows] == VERDICTS
    good = result.rows[0]
    assert (good["yard"], good["governing"], good["clause"]) == (
        "007",
        "acceptability.journal_fillet",
        "Annex 2.3.1 1.8",
    )
    assert float(good["utilisation"]) == pytest.approx(1.15 / 1.468269060964147)
    assert float(good["pin_fillet.sigma_V [MPa]"]) == pytest.approx(163.08008326355568)
    assert float(result.rows[1]["oil_bore.Q"]) == pytest.approx(0.732522119497683)


def test_a_bad_row_is_named_by_line_and_column(batch):
    result = batch(FLEET)
    for place in (
        "fleet.csv:4, column 'loads.M_TN [kNm]'",
        "fleet.csv:7, column 'engine.cycle'",
        "fleet.csv:8, column 'crankpin.fillet_radius [mm]'",
        "fleet.csv:9",
    ):
        assert place in result.stderr
    assert "must be above 0 mm" in result.rows[6]["note"]
    assert result.rows[6]["utilisation"] == ""


def test_an_empty_cell_is_missing_and_not_taken_from_the_base(batch):
    rows = batch(FLEET).rows
    assert rows[3]["note"] == "missing: loads.M_TN"
    assert "geometry.r_pin" in rows[4]["note"]


def test_text_never_becomes_a_formula(batch, tmp_path):
    rows = batch(FLEET).rows
    assert [rows[1]["name"], rows[1]["yard"], rows[2]["yard"], rows[6]["crankpin.fillet_radius [mm]"]] == [
        "'=SUM(A1:A9)",
        "'@home",
        "'-x",
        "-2",
    ]
    batch(FLEET, output="out.xlsx")
    cells = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_index(0).to_python()
    assert (cells[2][0], cells[1][1], cells[1][2]) == ("=SUM(A1:A9)", "007", 130)
    assert [row[5] for row in cells[1:]] == VERDICTS


@pytest.mark.parametrize("heading", ["loads.M_TM [kNm]", "loads M_TN [kNm]", "M_TN [kNm]", "lodes.M_TN [kNm]"])
def test_a_misspelt_field_is_not_taken_for_the_users_column_in_silence(batch, heading):
    result = batch(f"name,web.width [mm],{heading}\nA,430,340\n")
    assert "warning" in result.stderr
    assert "did you mean loads.M_TN" in result.stderr


def test_the_users_own_columns_get_no_warning_and_an_old_result_is_kept_apart(batch):
    result = batch("名前,hull no.,type,owner,verdict,web.width [mm]\n六,1,tanker,A,old,430\n")
    assert (result.exit_code, result.stderr) == (0, "")
    assert (result.rows[0]["名前"], result.rows[0]["given verdict"], result.rows[0]["verdict"]) == ("六", "old", "pass")


def test_impossible_geometry_and_unlikely_units_are_told_by_row(batch):
    result = batch("name,crankpin.bore [mm],loads.Q_RFN [N]\nA,300,404000\nB,0,404\n")
    assert "fleet.csv:2, column 'crankpin.bore [mm]': the bore of the crankpin is not narrower" in result.stderr
    assert "loads.Q_RFN: 404 N is unusual" in result.rows[1]["note"]


def test_a_folder_of_designs(cli, examples, tmp_path, write):
    for name in ("solid.yaml", "heavy-torsion.yaml", "editions/draft-q125.yaml"):
        shutil.copy(examples / name, tmp_path)
    write("broken.yaml", "crankpin: {diameter: 270}")
    result = cli("batch", tmp_path, "-o", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text().splitlines()))
    assert [(row["file"], row["verdict"]) for row in rows] == [
        ("broken.yaml", "bad-input"),
        ("heavy-torsion.yaml", "fail"),
        ("solid.yaml", "pass"),
    ]
    assert "broken.yaml:1" in result.stderr


def test_an_interrupted_run_leaves_the_old_output_and_nothing_else(batch, tmp_path, monkeypatch):
    def interrupt(block):
        raise KeyboardInterrupt

    (tmp_path / "out.csv").write_text("verdict\nold\n")
    monkeypatch.setattr(sheets, "_csv_cells", interrupt)
    result = batch(FLEET)
    assert (result.exit_code, result.rows) == (130, [{"verdict": "old"}])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fleet.csv", "out.csv"]


def test_the_output_never_overwrites_the_table(batch, tmp_path):
    assert "one of the inputs" in batch(FLEET, output="fleet.csv").stderr
    assert (tmp_path / "fleet.csv").read_text() == FLEET.lstrip()


def test_rows_stay_aligned_across_blocks_and_progress_is_shown(batch, monkeypatch):
    monkeypatch.setattr(sheets, "_BLOCK", 1000)
    monkeypatch.setattr("ruleengine.cli.progress._QUIET_SECONDS", 0)
    result = batch("name,loads.M_TN [kNm]\n" + "".join(f"E{row},{340 if row % 7 else 130}\n" for row in range(20_000)))
    assert [(row["name"], row["verdict"]) for row in result.rows] == [
        (f"E{row}", "fail" if row % 7 else "pass") for row in range(20_000)
    ]
    assert "of 20,000" in result.stderr


def designs_in(table):
    """Each row as the fields that it states, with their units."""
    for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines()):
        cells = ((*heading.rstrip("]").partition(" ["), cell) for heading, cell in row.items())
        yield {id: f"{cell} {unit}".strip() for id, _, unit, cell in cells if cell and "." in id}


def test_the_impact_on_the_example_fleet_is_that_on_each_design(cli, examples):
    fleet = examples / "fleet.csv"
    result = cli("compare", fleet, "--format", "json")
    verdicts = [
        tuple(ruleengine.check({}, edition, set=design).verdict for edition in ("nk-1", "nk-2"))
        for design in designs_in(fleet)
    ]
    rows = [row for row, (old, new) in enumerate(verdicts, 1) if old != new]
    flips = {row: cli("compare", fleet, "--row", row, "--format", "json").json() for row in rows}
    impact = result.json()
    assert result.exit_code == 1
    assert [(flip["row"], flip["causes"]) for flip in impact["flips"]] == [
        (row, [cause["rule"] for cause in single["causes"]]) for row, single in flips.items()
    ]
    for old, counts in impact["matrix"].items():
        assert counts == {new: verdicts.count((old, new)) for new in counts}
    assert impact["matrix"]["pass"]["fail"] > 0 < impact["matrix"]["fail"]["pass"]


def test_a_flip_names_only_the_amendment_that_it_flows_from(cli, write, tmp_path):
    # At 40 kN the shank has 279 MPa, and with S = 3 it may have 200 MPa. No row has pull tests to be judged by.
    edition = amending(
        tmp_path, approval__S="formula: 3", approval__proven="require: min(pulls.force) >= 5 * duty.load"
    )
    table = write("fleet.csv", "name,duty.load [kN]\nsafe,20\nclose,40\n")
    impact = cli("compare", table, "--base", DESIGN, "--new", edition, "--format", "json").json()
    assert [(flip["name"], flip["causes"]) for flip in impact["flips"]] == [("close", ["approval.S"])]


def test_any_row_opens_as_a_full_trace(cli, examples, write):
    table, base = write("fleet.csv", FLEET), examples / "solid.yaml"
    record = cli("check", table, "--base", base, "--row", "sharp", "--format", "json").json()
    assert (
        record["values"]
        == ruleengine.check(base, set={"crankpin.fillet_radius": "7 mm", "loads.M_TN": "130 kNm"}).record["values"]
    )
    assert "fleet.csv:4" in cli("check", table, "--base", base, "--row", 3).stderr
    assert "no row is called '9'" in cli("check", table, "--base", base, "--row", 9).stderr


@pytest.fixture
def misfiring(examples, write):
    variants = "variants:\n  - {name: misfire, loads: {M_TN: 340 kNm}}\n"
    return write("base/misfiring.yaml", (examples / "solid.yaml").read_text() + variants)


def test_a_column_never_replaces_what_a_variant_states(cli, misfiring, write, tmp_path):
    result = cli("batch", write("t.csv", "loads.M_TN [kNm]\n130\n"), "--base", misfiring, "-o", tmp_path / "out.csv")
    assert (result.exit_code, "'misfire' has its own loads.M_TN" in result.stderr) == (2, True)
    with pytest.raises(ruleengine.InputError, match="misfire"):
        ruleengine.check_many({"loads.M_TN [kNm]": [130]}, base=misfiring)
    assert list(ruleengine.check_many({"web.width [mm]": [430]}, base=misfiring)["verdict"]) == ["fail"]
    for command in (["solve"], ["sweep", "--points=2"], ["compare", "--explore", "--samples=2"]):
        assert "'misfire' has its own" in cli(*command, misfiring, "--vary", "loads.M_TN").stderr


def test_a_folder_has_its_sheets_checked_and_the_variants_of_its_base(cli, misfiring, write, tmp_path):
    write("a.yaml", "loads: {M_TN: 120 kNm}\n")
    write("b.csv", "crankpin.diameter,270 mm\nweb.width,430 mm\n")
    write("curve.csv", "angle [deg],pressure [MPa]\n0,1\n")
    cli("batch", tmp_path, "--base", misfiring, "-o", tmp_path / "out.csv")
    rows = csv.DictReader((tmp_path / "out.csv").read_text().splitlines())
    assert [(row["file"], row["verdict"]) for row in rows] == [("a.yaml", "fail"), ("b.csv", "fail")]


def test_a_sheet_with_one_design_is_not_taken_for_a_table(cli, batch, write):
    sheet = "value,field\n270 mm,crankpin.diameter\n430 mm,web.width\n"
    assert cli("compare", write("one.csv", sheet), "--format", "json").json()["new"]["verdict"] == "incomplete"
    assert "holds one design" in batch(sheet).stderr


def test_a_row_warns_of_an_unlikely_unit_and_of_a_namesake(cli, examples, write):
    table = write("t.csv", "name,loads.Q_RFN [N]\n2,404\n1,404000\n")
    told = cli("check", table, "--base", examples / "solid.yaml", "--row", 1).output
    assert "did you mean 404 kn?" in " ".join(told.lower().split())
    assert "not the design that is called '1'" in told


def test_an_unlikely_value_in_a_file_that_a_cell_names_gets_a_warning(cli, write, tmp_path):
    write("pulls.csv", "specimen,force [N]\na,40\n")
    result = cli("batch", write("t.csv", "name,proof.pulls\nA,pulls.csv\n"), "-e", HOOK, "-o", tmp_path / "out.csv")
    assert "proof.pulls, force: 40 N is unusual" in result.stderr


def test_the_impact_report_names_unused_columns_and_the_column_of_a_bad_cell(cli, examples, write, tmp_path):
    table = write("t.csv", "name,web.width [mm],loads.M_TM [kNm]\nA,430,340\nB,wide,340\n")
    cli("compare", table, "--base", examples / "solid.yaml", "-o", tmp_path / "r.md")
    report = (tmp_path / "r.md").read_text().replace("\\", "")
    assert "'loads.M_TM' is no field" in report
    assert "web.width [mm]: 'wide'" in report
