import pytest

from ruleengine.solvers.catalogue import function_named


def test_a_design_gives_the_record_of_the_command_and_saves_unchanged(client, folder, cli):
    for name in ("solid.yaml", "semi-built.yaml", "vee-twelve.yaml", "fatigue-tested.yaml", "fem-fillets.yaml"):
        before = (folder / name).read_bytes()
        design = client.ask("open-design", path=name)
        record = cli("check", folder / name, "--format", "json").json()
        assert client.ask("report", design=design, name="record.json") == record
        assert client.ask("check", design=design, allValues=True)["verdict"] == record["verdict"]
        client.ask("save-design", design=design)
        assert (folder / name).read_bytes() == before


def test_saving_keeps_comments_spelling_variants_and_line_ends(client, folder):
    text = (
        "# Drawing 12-345\nname: Six\nWeb:\n  Width: 430 mm  # measured\n  colour: red\njournal.bore: 0 mm\n"
        "variants:\n  # the aft throw\n  - name: aft\n    web: {width: 420 mm}\n"
    )
    (folder / "own.yaml").write_bytes(text.replace("\n", "\r\n").encode())
    design = client.ask("open-design", path="own.yaml")
    design["cases"][0] |= {"web.width": "440 mm", "journal.bore": "90 mm"}
    design["cases"][1]["web.thickness"] = "110 mm"
    client.ask("save-design", design=design)
    wanted = text.replace("430", "440").replace(" 0 mm", " 90 mm").replace("420 mm", "420 mm, thickness: 110 mm")
    assert (folder / "own.yaml").read_bytes() == wanted.replace("\n", "\r\n").encode()


@pytest.mark.parametrize(
    ("name", "case", "id", "value", "box"),
    [
        ("solid.yaml", 0, "web.width", "430 kg", "0/web.width"),
        ("solid.yaml", 0, "crankpin.bore", "400 mm", "0/crankpin.bore"),
        ("solid.yaml", 0, "web.colour", "red", "0/web.colour"),
        ("vee-twelve.yaml", 1, "crankshaft.L1", "wide", "1/crankshaft.L1"),
        ("vee-twelve.yaml", 0, "engine.pressure_curve", "absent.csv", "0/engine.pressure_curve"),
        ("solid.yaml", 0, "staircase.results", [{"stress": "x", "outcome": "failure"}], "0/staircase.results/0/stress"),
    ],
)
def test_a_fault_names_its_box_and_gives_no_verdict(client, name, case, id, value, box):
    design = client.ask("open-design", path=name)
    design["cases"][case][id] = value
    answer = client.ask("check", design=design)
    assert answer["verdict"] is None
    assert [problem["box"] for problem in answer["problems"]] == [box]
    assert "form:" not in str(answer["problems"])


def test_fields_apply_or_are_marked_as_idle(client):
    design = client.ask("open-design", path="semi-built.yaml")
    assert "shrink_fit.oversize" in client.ask("check", design=design)["applying"]
    design["cases"][0]["crankshaft.construction"] = "solid"
    answer = client.ask("check", design=design)
    assert "shrink_fit.oversize" in answer["idle"] and "shrink_fit.oversize" not in answer["applying"]


def test_charts_come_as_images_which_need_no_inline_style(client):
    charts = client.ask("charts", design=client.ask("open-design", path="vee-twelve.yaml"))["html"]
    assert "data:image/svg+xml" in charts and "style=" not in charts


def test_a_sheet_opens_as_a_new_design_beside_it(client, folder):
    (folder / "sheet.csv").write_text("field,value,unit\nweb.width,430,mm\nweb.thickness,11.6,cm\n")
    design = client.ask("open-design", path="sheet.csv")
    assert (design["path"], design["version"]) == ("sheet.yaml", None)
    assert design["cases"][0]["web.thickness"] == "116 mm"


def test_solvers_run_again_only_when_their_inputs_change(client, monkeypatch):
    calls = []
    monkeypatch.setattr(
        "ruleengine.solvers.catalogue.function_named", lambda name: calls.append(name) or function_named(name)
    )
    design = client.ask("open-design", path="generating-set.yaml")
    first = client.ask("check", design=design)
    calls.clear()
    design["cases"][0]["web.width"] = "440 mm"
    second = client.ask("check", design=design)
    assert not calls and second["findings"] != first["findings"]
    design["cases"][0]["shaft_line.masses"][7]["inertia"] = "300 kg*m^2"
    assert client.ask("check", design=design)["findings"] != second["findings"] and calls
