"""The reports, read as their readers would: the HTML in a browser, and the PDF's text."""

import json
import re
import shutil
from io import BytesIO
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import ruleengine
from ruleengine.api.editions import plan_of
from ruleengine.report.formats import pdf
from ruleengine.report.output import rendered
from ruleengine.report.papers.paper import amendment_paper
from tests.books.hooks import DESIGN, HOOK

NAME = '<script>document.title="hit"</script> #read("x") $a$ | *b* \\ `c`'
BEYOND_THE_PAGE = """[...document.querySelectorAll('main *')].filter(element => !element.closest('svg')
    && element.getBoundingClientRect().right > document.querySelector('main').getBoundingClientRect().right).length"""


@pytest.fixture(scope="module")
def page():
    executable = shutil.which("chromium") or shutil.which("chromium-browser")
    if not executable:
        pytest.skip("no Chromium on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable)
        yield browser.new_page(viewport={"width": 1024, "height": 800}, offline=True)
        browser.close()


@pytest.fixture(scope="module")
def shipped_paper():
    return amendment_paper(plan_of("nk-1"), plan_of("nk-2"), ruleengine.diff("nk-1", "nk-2"))


@pytest.fixture
def oddly_named(write):
    text = re.sub(r"(?m)^name:.*$", lambda _: f"name: '{NAME}'", DESIGN.read_text())
    return write("odd.yaml", f"{text}variants:\n  - name: '{NAME}'\n")


def pages_of(path):
    return [" ".join(found.extract_text().split()) for found in PdfReader(path).pages]


def test_the_html_works_offline_and_each_symbol_links_to_its_step(cli, examples, tmp_path, page):
    cli("check", examples / "solid.yaml", "-o", tmp_path / "r.html")
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto((tmp_path / "r.html").as_uri())
    assert requested == [(tmp_path / "r.html").as_uri()]
    assert "PASS" in page.inner_text(".banner")
    page.click("[id='pin_fillet.Q'] a[href='#pin_fillet.sigma_V']")
    assert "163.08" in page.inner_text(":target")
    assert page.evaluate("[...document.links].filter(link => !document.getElementById(link.hash.slice(1))).length") == 0
    above, below = (page.locator("[id='pin_fillet.Q'] mfrac > *").nth(index).bounding_box() for index in (0, 1))
    assert above["y"] + above["height"] <= below["y"]  # the browser really sets it as a fraction
    assert page.locator("[id='scf.f_sw'] .equation").last.bounding_box()["height"] > 2 * above["height"]


@pytest.mark.parametrize(
    ("command", "pictures"),
    [
        (["check", "two-stroke-plant.yaml"], 6),
        (["check", "induction-hardened.yaml", "--full"], 5),
        (["check", "slender-pin.yaml", "--edition=nk-1", "--no-plots"], 0),
        (["compare", "heavy-torsion.yaml"], 0),
        (["compare", "fleet.csv"], 1),
    ],
)
def test_nothing_runs_off_the_page(cli, examples, tmp_path, page, monkeypatch, command, pictures):
    monkeypatch.chdir(examples)
    cli(*command, "-o", tmp_path / "r.html")
    page.goto((tmp_path / "r.html").as_uri())
    assert page.locator("figure svg").count() == pictures
    assert page.evaluate(BEYOND_THE_PAGE) == 0


def test_the_shipped_amendment_fits_three_pages(shipped_paper):
    pages = pages_of(BytesIO(rendered(shipped_paper, ".pdf")[0]))
    assert len(pages) <= 3
    assert "Guidance D2.3.1-2(2) Rules 2.3.1-2" in " ".join(pages)


def test_nothing_of_the_shipped_amendment_runs_off_the_page(shipped_paper, page):
    page.set_content(rendered(shipped_paper, ".html")[0])
    assert (page.locator("figure svg").count(), page.evaluate(BEYOND_THE_PAGE)) == (0, 0)


def test_users_text_stays_text_in_html(cli, oddly_named, tmp_path, page):
    cli("check", oddly_named, "-e", HOOK, "-o", tmp_path / "r.html")
    page.goto((tmp_path / "r.html").as_uri())
    assert page.inner_text("h1") == NAME
    assert page.locator("script").count() == 0


def test_users_text_stays_text_in_pdf_and_markdown(cli, oddly_named, tmp_path):
    for ending in ("pdf", "md"):
        cli("check", oddly_named, "-e", HOOK, "-o", tmp_path / f"r.{ending}")
    assert NAME.replace(" ", "") in pages_of(tmp_path / "r.pdf")[0].replace(" ", "")
    heading = (tmp_path / "r.md").read_text().splitlines()[0]
    assert heading == r'# &lt;script&gt;document.title="hit"&lt;/script&gt; \#read("x") \$a\$ \| \*b\* \\ \`c\`'


def test_page_one_of_the_pdf_has_what_a_reviewer_needs(cli, examples, tmp_path):
    draft = examples / "editions" / "draft-q125.yaml"
    record = cli(
        "check", examples / "semi-built.yaml", "-e", draft, "-o", tmp_path / "r.pdf", "--format", "json"
    ).json()
    pages, first = pages_of(tmp_path / "r.pdf"), PdfReader(tmp_path / "r.pdf").pages[0]
    for words in (
        "Low-speed two-stroke six",
        "PASS",
        "Oversize, upper limit",
        "0.865",
        "Assumed by default",
        "To be submitted",
    ):
        assert words in pages[0]
    assert "Prepared" in " ".join(pages[:2])
    assert all("Low-speed two-stroke six" in text for text in pages)
    assert record["edition"]["sha256"] in pages[0].replace(" ", "")
    assert all(
        "draft-q125 is a DRAFT" in text and f"Page {number} of {len(pages)}" in text
        for number, text in enumerate(pages, 1)
    )
    assert any("Korean Register" in text for text in pages[-2:])
    assert (round(first.mediabox.width), round(first.mediabox.height)) == (595, 842)
    fonts = [
        font.get_object()["/DescendantFonts"][0]["/FontDescriptor"] for font in first["/Resources"]["/Font"].values()
    ]
    assert all({"/FontFile2", "/FontFile3"} & font.keys() for font in fonts)


def test_japanese_without_a_font_gets_a_warning(cli, write, tmp_path, monkeypatch):
    real = pdf.typst.compile
    monkeypatch.setattr(
        pdf.typst, "compile", lambda file, **options: real(file, **options | {"ignore_system_fonts": True})
    )
    design = write("d.yaml", DESIGN.read_text().replace("Deck crane", "甲板"))
    result = cli("check", design, "-e", HOOK, "-o", tmp_path / "r.pdf")
    assert (result.exit_code, "install a font" in result.stderr) == (0, True)
    assert "PASS" in pages_of(tmp_path / "r.pdf")[0]


def test_the_comparison_puts_the_causes_first(cli, examples, tmp_path):
    draft = examples / "editions" / "draft-q125.yaml"
    cli("compare", examples / "solid.yaml", "--new", draft, "-o", tmp_path / "c.pdf")
    first = pages_of(tmp_path / "c.pdf")[0]
    assert first.index("Causes") < first.index("acceptability.Q_min") < first.index("Requirements")


def test_explain_draws_the_graph(cli, examples, tmp_path):
    cli("explain", examples / "solid.yaml", "scf.gamma_T", "--graph", tmp_path / "g.svg")
    texts = set(ElementTree.parse(tmp_path / "g.svg").getroot().itertext())
    assert {"scf.gamma_T", "geometry.d_o", "oil_bore.diameter", "crankpin.diameter", "270 mm"} <= texts


def test_a_report_never_overwrites_an_input_and_needs_a_known_ending(cli, example, tmp_path):
    design = tmp_path / "design.json"
    design.write_text(content := json.dumps(example("solid")))
    (tmp_path / "link.json").symlink_to(design)
    for name, words in (
        ("design.json", "one of the inputs"),
        ("link.json", "one of the inputs"),
        ("r.odt", "which format"),
        ("no/r.md", "cannot write"),
    ):
        result = cli("check", design, "-o", tmp_path / name)
        assert (result.exit_code, words in result.stderr) == (2, True)
    assert design.read_text() == content
    assert len(list(tmp_path.iterdir())) == 2


def test_maths_in_markdown_survives_githubs_reading(cli, tmp_path):
    cli("book", "nk-2", "-o", tmp_path / "book.md")
    text = (tmp_path / "book.md").read_text()
    formulas = list(re.finditer(r"(?<!\\)\$(.+?)\$", text))
    assert len(formulas) > 500
    for found in formulas:
        assert not re.search(r"\\[{%]|}_{", found[1]), found[1]
        assert text[found.start() - 1] in " (\n"
        assert not text[found.end()].isalnum()


def test_a_long_name_leaves_room_for_the_other_columns(cli, examples, write, tmp_path, page):
    table = write("t.csv", f"name,loads.M_TN [kNm]\n{'long name ' * 40},340\n")
    cli("compare", table, "--base", examples / "solid.yaml", "-o", tmp_path / "r.html")
    page.goto((tmp_path / "r.html").as_uri())
    assert page.locator("th", has_text="Causes").bounding_box()["width"] > 100


def test_a_long_path_does_not_crush_the_table_of_inputs(examples, write, tmp_path, page):
    curve = write(
        f"{'measured_on_the_test_bed/' * 5}c.csv", (examples / "curves" / "four-stroke-fired.csv").read_text()
    )
    result = ruleengine.check(examples / "vee-twelve.yaml", set={"engine.pressure_curve": str(curve)})
    for ending in ("html", "pdf"):
        result.write(tmp_path / f"r.{ending}", plots=False)
    page.goto((tmp_path / "r.html").as_uri())
    assert page.evaluate(BEYOND_THE_PAGE) == 0
    pages = PdfReader(tmp_path / "r.pdf").pages
    assert any("Diameter of the axial bore" in found.extract_text() for found in pages[1:3])  # on one line
