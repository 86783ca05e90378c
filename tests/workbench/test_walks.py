"""Two pieces of work from start to end, in Chromium, with no file edited by hand."""

import io
import re
import zipfile

import yaml

MASSES = "Mass-elastic data\n\nName\tInertia [t·m²]\tCylinder\tDamping (N·m·s/rad)\n" + "".join(
    [
        "free end\t0,006\t\t\n",
        *(f"cyl{n}\t0,031\t{n}\t600\n" for n in range(1, 7)),
        "flywheel\t0,62\t\t\ngenerator\t1,15\t\t\n",
    ]
)
SHAFTS = "From\tTo\tStiffness\tLoss factor\tCrankshaft\tDrawing\r\n\t\tMN·m/rad\t-\t\t\r\n" + "".join(
    [
        "free end\tcyl1\t90\t0.06\t\tA-1\r\n",
        *(f"cyl{n}\tcyl{n + 1}\t78\t0.06\tTRUE\tA-2\r\n" for n in range(1, 6)),
        "cyl6\tflywheel\t95\t0.06\tTRUE\tA-3\r\nflywheel\tgenerator\t44\t0.06\t\tA-4\r\n",
    ]
)


def test_from_a_new_draft_to_a_sealed_edition_and_its_paper(page, folder, cli):
    page.open_design("solid.yaml")
    page.button("Amend").click()
    page.button("Start a draft…").click()
    page.answer("Start", {"Name": "smooth", "Title": "Thicker pins, and a smooth fillet"})
    page.open_entry("coefficient B for in-line", "dimensions.B_in_line")
    page.get_by_label("6, cycle: 4-stroke").fill("5.5")
    page.fill("#reason", "Six cylinders need more")
    page.shows("#lint", "No faults")

    common = {"Clause": "Rules 2.3.9", "Reason": "A smooth finish is now measured"}
    page.button("Add an entry…").click()
    roughness = {"Title": "Roughness of the fillet", "Id": "crankpin.roughness", "Unit": "µm"}
    page.answer("Add", roughness | common | {"Usual values": "[0.05, 50]"})
    page.shows("#entry", "crankpin.roughness")
    page.button("Add an entry…").click()
    smooth = {"Title": "Smooth fillet", "Id": "crankpin.smooth", "Route": "approval.by_fatigue"}
    page.get_by_label("Kind", exact=True).select_option("requirement")
    page.button("Insert a value…").click()
    page.get_by_label("Symbol or word").fill("roughness of the fillet")
    page.locator("dialog .row", has_text="crankpin.roughness").click()
    page.expect(page.get_by_label("It must hold that")).to_have_value("crankpin.roughness")
    page.keyboard.type(" <= 1.6[µm]")
    page.answer("Add", smooth | common | {"Applies if": "given(crankpin.roughness)"})
    page.shows("#entry", "approval.by_fatigue")
    page.shows("#lint", "No faults")
    page.shows("#examples", "no longer come")
    assert page.fits_the_window()

    page.button("Review what moves…").click()
    page.shows("dialog", "Six cylinders need more")
    assert page.fits_the_window()
    page.answer("Accept those ticked", {"Reviewed by": "Rule committee"})
    page.shows("#examples", "All come out")
    page.button("Proof…").click()
    page.shows("dialog", "Scope and assumptions")
    page.expect(page.locator("dialog tr", has_text="Smooth fillet").first).to_contain_text("stricter")
    assert page.fits_the_window()
    page.answer("Close")

    page.button("Seal…").click()
    page.answer("Seal it")
    page.shows("#read-only", "smooth is sealed")
    with zipfile.ZipFile(io.BytesIO(page.downloaded("Paper in Word"))) as paper:
        words = re.sub("<[^>]+>", "", paper.read("word/document.xml").decode())
    assert "Six cylinders need more" in words and "Smooth fillet" in words
    assert page.fits_the_window()

    page.button("Check").click()
    page.locator("fieldset", has=page.field("crankpin.roughness")).locator(".more").click()
    page.field("crankpin.roughness").fill("3.2")
    page.shows("#verdict", re.compile("FAIL.*Smooth fillet.*utilisation 2"))
    page.button("Save").click()
    page.shows("#notice", "Saved solid.yaml")
    record = cli("check", folder / "solid.yaml", "--edition", folder / "smooth.yaml", "--format", "json").json()
    assert (record["verdict"], record["governing"]) == ("fail", "crankpin.smooth")
    assert record["edition"]["status"] == "published"
    assert record["edition"]["sha256"] in page.text_content("#read-only")


def test_a_plant_is_pasted_and_a_fail_is_turned_into_a_pass(page, folder, cli):
    given = yaml.safe_load((folder / "generating-set.yaml").read_text("utf-8"))
    plant = given.pop("shaft_line")
    given["material"]["tensile_strength"] = "700 MPa"
    (folder / "engine.yaml").write_text(yaml.safe_dump(given), "utf-8")
    page.open_design("engine.yaml", "INCOMPLETE")
    page.shows('[data-box="engine.pressure_curve"] .curve', "Highest pressure")
    if not page.field("shaft_line.masses").is_visible():
        page.get_by_label("Add a section").select_option("shaft_line")
        page.button("Add").click()

    page.field("shaft_line.masses").select_option(label="Rows typed here")
    page.paste("shaft_line.masses/0/name", MASSES)
    page.shows("#notice", "Pasted 9 rows: name, inertia in t·m², cylinder")
    page.field("shaft_line.shafts").select_option(label="Rows typed here")
    page.paste("shaft_line.shafts/0/from", SHAFTS)
    page.shows("dialog", "A-1")
    assert page.fits_the_window()
    page.answer("Paste", {"Meaning of Drawing": "Leave it out"})
    page.field("shaft_line.min_speed").fill("４００")
    page.field("shaft_line.max_speed").fill("790")
    page.shows("#verdict", "FAIL")

    page.locator('[data-box="shaft_line.masses"]').get_by_label("Remove row 8").click()
    page.shows("#verdict", "NO VERDICT")
    page.keyboard.press("Control+z")
    page.shows("#verdict", "FAIL")
    page.cell("shaft_line.masses/7/name").fill("wheel")
    page.expect(page.cell("shaft_line.shafts/7/from")).to_have_value("wheel")
    page.cell("shaft_line.shafts/0/stiffness").fill("")
    page.cell("shaft_line.shafts/0/stiffness").press_sequentially("91")
    page.shows("#cures", "What would pass")
    assert page.fits_the_window()

    page.once("dialog", lambda question: question.accept())
    page.reload()
    page.shows("#notice", "unsaved work is back")
    page.locator("#cures tr", has_text="Tensile strength").get_by_role("button").click()
    page.shows("#verdict", "PASS")
    page.button("Passing values").click()
    page.shows("#passing", "Passes from")
    assert page.fits_the_window()
    page.button("Save as…").click()
    page.answer("Save", {"File name": r"J-4471\plant"})

    saved = yaml.safe_load((folder / "J-4471/plant.yaml").read_text("utf-8"))["shaft_line"]
    assert saved["min_speed"] == "400 rpm" and saved["masses"][7] == {"name": "wheel", "inertia": "0.62 t*m^2"}
    assert [shaft["stiffness"] for shaft in saved["shafts"]] == [f"{k} MN*m/rad" for k in (91, *[78] * 5, 95, 44)]
    assert [mass.get("cylinder") for mass in saved["masses"]] == [mass.get("cylinder") for mass in plant["masses"]]
    record = cli("check", folder / "J-4471/plant.yaml", "--format", "json").json()
    assert record["verdict"] == "pass"


def test_the_first_hour_goes_as_its_page_says(page, examples):
    manual = (examples.parent / "docs/first-hour.md").read_text("utf-8")
    steps = re.findall(r"(?m)^\|[^|]*\| ([^|`]+) \| `(.+)` \|$", manual)
    assert len(steps) > 20
    page.button("New solid design").click()
    page.shows("#verdict", "INCOMPLETE")
    for label, text in steps:
        box = page.get_by_label(re.compile(f"^{label}")).locator("visible=true").first
        if box.evaluate("(box) => box.matches('select')"):
            box.select_option(label=text)
        else:
            box.fill(text)
    page.shows("#verdict", re.compile(f"PASS.*{re.search(r'governed by ([^.]+)', manual)[1]}"))
    page.button("Save").click()
    page.answer("Save", {"File name": "my-first-shaft"})
    assert page.downloaded("Download PDF").startswith(b"%PDF")
