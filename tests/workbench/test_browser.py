"""The three screens, walked in Chromium."""

import json
import re
import shutil

import pytest

sync_api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
expect = sync_api.expect
expect.set_options(timeout=30_000)

QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("there is no chromium on PATH")
    with sync_api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture
def page(browser, server):
    page = browser.new_page(viewport={"width": 1024, "height": 768})
    faults, addresses = [], []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: addresses.append(request.url))
    page.goto(server.link)
    expect(page.locator("#welcome")).to_contain_text("solid.yaml")
    yield page
    page.context.close()
    assert not faults
    assert all(address.startswith(f"http://127.0.0.1:{server.port}/") for address in addresses)
    assert not any(server.token in address.partition("#")[0] for address in addresses)


def button(page, name):
    return page.get_by_role("button", name=name, exact=isinstance(name, str)).last


def field(page, id):
    return page.locator(f'[id="field-{id}"]')


def open_design(page, name, verdict="PASS"):
    page.click("#choose-design")
    page.locator("dialog").get_by_label("Filter by name").fill(name)
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text(verdict)


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name).first.click()
    return download.value.path().read_bytes()


def fits_the_window(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_check_a_design(page, folder, cli):
    before = (folder / "solid.yaml").read_text("utf-8")
    open_design(page, "solid.yaml")
    assert "token" not in page.url and fits_the_window(page)
    expect(field(page, "shrink_fit.diameter")).to_be_hidden()

    field(page, "web.width").fill("430 kg")
    expect(page.locator('[id="notes-web.width"]')).to_contain_text("kg")
    expect(page.locator("#verdict")).to_contain_text("NO VERDICT")
    assert "pass" not in page.inner_text("#outcome").lower()

    field(page, "web.width").fill("440")
    field(page, "loads.M_TN").fill("400 kNm")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    expect(page.locator("#drawing")).to_contain_text("B 440")
    assert page.locator("#findings .bar .over").first.bounding_box()["width"] > 10

    for id in ("pin_fillet.Q", "pin_fillet.sigma_DW", "material.tensile_strength"):
        page.locator(f'#outcome td a[href="#{id}"]').last.press("Enter")
        expect(page.locator("#steps .title code")).to_have_text(id)
    expect(page.locator("#steps")).to_contain_text("the design, as 900 MPa")
    page.keyboard.press("Escape")

    page.keyboard.press("Control+s")
    expect(page.locator("#notice")).to_contain_text("Saved solid.yaml")
    after = before.replace("430 mm", "440 mm").replace("130000 N*m", "400 kNm")
    assert (folder / "solid.yaml").read_text("utf-8") == after
    assert (
        json.loads(downloaded(page, "Download record"))
        == cli("check", folder / "solid.yaml", "--format", "json").json()
    )
    assert downloaded(page, "Download PDF").startswith(b"%PDF")


def test_raise_the_limit_in_a_draft_and_compare(page, folder, cli):
    open_design(page, "solid.yaml")
    page.keyboard.press("Alt+2")
    page.fill("#search", "Q_min")
    page.keyboard.press("Enter")
    expect(page.locator("#entry-related")).to_contain_text("acceptability.journal_fillet")
    expect(page.locator("#editor")).to_be_empty()

    button(page, "Start a draft…").click()
    page.keyboard.type("higher-q")
    page.keyboard.press("Enter")
    formula = page.get_by_label("Formula", exact=True)
    formula.fill("1.6[mm]")
    expect(page.locator("#lint")).to_contain_text("mm")
    expect(page.locator("#effect")).to_contain_text("NO VERDICT")
    formula.fill("1.6")
    page.get_by_label("Reason").fill("A higher margin")
    expect(page.locator("#effect")).to_contain_text("PASS → FAIL")
    expect(page.locator("#entry-text mn")).to_have_text("1.6")
    expect(page.locator("#examples")).to_contain_text("example.solid")
    assert fits_the_window(page)

    button(page, "Save draft").click()
    expect(page.locator("#notice")).to_contain_text("Saved higher-q.yaml")
    saved = folder / "higher-q.yaml"
    assert saved.read_text("utf-8").endswith("  acceptability.Q_min:\n    formula: 1.6\n    reason: A higher margin\n")
    assert cli("check", folder / "solid.yaml", "--edition", saved, "--format", "json").json()["verdict"] == "fail"

    button(page, "Compare").click()
    expect(page.locator("#impact")).to_contain_text("PASS → FAIL")
    expect(page.locator("#amendments")).to_contain_text("A higher margin")
    page.select_option("#subject", "fleet.csv")
    summary = cli("compare", folder / "fleet.csv", "--new", saved, "--format", "json").json()["summary"]
    expect(page.locator("#impact")).to_contain_text(summary)
    expect(page.locator("#impact")).to_contain_text("Designs that flip")
    assert fits_the_window(page)


def test_start_a_design_with_rows_and_a_variant(page, folder):
    button(page, "New semi-built design").click()
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETE")
    field(page, "shrink_fit.diameter").fill("740")
    field(page, "crankshaft.construction").select_option("solid")
    expect(field(page, "shrink_fit.length")).to_be_hidden()
    expect(page.locator('[id="notes-shrink_fit.diameter"]')).to_contain_text("Applies only if")

    page.get_by_label("Add a section").select_option("staircase")
    button(page, "Add").click()
    field(page, "staircase.results").select_option(label="Rows typed here")
    page.locator('[data-box="staircase.results/0/stress"] input').evaluate(
        """(input, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text", text);
          input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }""",
        "350\trun-out\n375\tfailure\n400\tfailure\n",
    )
    button(page, "Remove row 2").click()
    page.select_option("#case", "new")
    page.keyboard.type("aft")
    page.keyboard.press("Enter")
    field(page, "web.width").fill("420")
    button(page, "Save").click()
    page.keyboard.type("fresh")
    page.keyboard.press("Enter")
    expect(page.locator("#notice")).to_contain_text("Saved fresh.yaml")
    assert (folder / "fresh.yaml").read_text("utf-8").split("\n\n") == [
        "format: 1\nname:",
        "crankshaft:\n  construction: solid",
        "shrink_fit:\n  diameter: 740 mm",
        "staircase:\n  results:\n    - {stress: 350 MPa, outcome: run-out}\n    - {stress: 400 MPa, outcome: failure}",
        "variants:\n  - name: aft\n    web:\n      width: 420 mm\n",
    ]


def test_an_uploaded_design_is_text_and_never_markup(page, folder, tmp_path):
    markup = '<b id="bold">x</b>'
    upload = tmp_path / "theirs.yaml"
    upload.write_text((folder / "solid.yaml").read_text("utf-8") + f"variants:\n  - name: '{markup}'\n", "utf-8")
    with page.expect_file_chooser() as chooser:
        button(page, "Upload a file…").click()
    chooser.value.set_files(upload)
    expect(page.locator("#findings")).to_contain_text(markup)
    field(page, "web.width").fill(markup)
    expect(page.locator("#faults")).to_contain_text("<b")
    assert page.locator("b").count() == 0
    assert (folder / "theirs.yaml").read_bytes() == upload.read_bytes()


def test_an_overtaken_answer_is_never_shown(page):
    open_design(page, "heavy-torsion.yaml", re.compile("PASS|FAIL"))
    field(page, "loads.M_TN").fill("900 kNm")
    expect(page.locator("#verdict[aria-busy=false]")).to_contain_text("FAIL")
    held = []
    page.route("**/api/check", lambda route: held.append(route))
    with page.expect_request("**/api/check"):
        field(page, "loads.M_TN").fill("9 kNm")
    field(page, "loads.M_TN").fill("901 kNm")
    with page.expect_request("**/api/check"):
        held[0].continue_()
    expect(page.locator("#verdict[aria-busy=true]")).to_contain_text("FAIL")
    held[1].abort()
    expect(page.locator("#verdict")).to_contain_text("NO VERDICT")


def test_unsaved_work_is_not_lost_without_a_question(page, folder):
    open_design(page, "solid.yaml")
    field(page, "web.width").press_sequentially("0")
    with page.expect_event("dialog") as warning:
        page.evaluate("setTimeout(() => location.reload())")
    assert warning.value.type == "beforeunload"
    warning.value.dismiss()

    page.click("#choose-design")
    page.locator("dialog").get_by_role("button", name="nitrided.yaml").click()
    expect(page.locator("dialog")).to_contain_text("not saved")
    (folder / "solid.yaml").write_text("name: theirs\n", "utf-8")
    button(page, "Save").click()
    expect(page.locator("dialog")).to_contain_text("changed on disk")
    button(page, "Save mine under another name…").click()
    page.keyboard.type("mine")
    page.keyboard.press("Enter")
    expect(page.locator("#choose-design")).to_contain_text("nitrided.yaml")
    assert (folder / "solid.yaml").read_text("utf-8") == "name: theirs\n"
    assert re.search("width: (0430|4300) mm", (folder / "mine.yaml").read_text("utf-8"))

    page.reload()
    expect(page.locator("#choose-design")).to_contain_text("nitrided.yaml")
    (folder / "nitrided.yaml").write_text("name: edited elsewhere\n", "utf-8")
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(field(page, "name")).to_have_value("edited elsewhere")
