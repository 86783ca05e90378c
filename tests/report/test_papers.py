"""The amendment paper and the rule book in print."""

import json
import re
from html import unescape

import docx
import pytest
from PIL import Image
from pypdf import PdfReader

import ruleengine
from tests.books.hooks import DESIGN, HOOK, amending, draft


@pytest.fixture
def paper(cli, tmp_path):
    """The rows of its tables, with what is struck as [-this-] and what is underlined as [+this+]."""

    def rows(new, *options, old=HOOK):
        result = cli("diff", old, new, "-o", tmp_path / "paper.html", *options)
        assert result.exit_code == 0, result.stderr
        html = (tmp_path / "paper.html").read_text(encoding="utf-8").partition("<footer>")[0]
        for tag, kind, sign in (("del", "deleted", "-"), ("ins", "inserted", "+")):
            html = re.sub(rf'<mrow class="{kind}">(<mn>[\d.]+</mn>)</mrow>', rf"[{sign}\1{sign}]", html)
            html = html.replace(f"<{tag}>", f"[{sign}").replace(f"</{tag}>", f"{sign}]")
        html = re.sub(r"</t[dh]><t[dh][^>]*>", " | ", html).replace("<br>", " ")
        texts = (re.sub(r"<[^>]*>", "", row.partition(">")[2]) for row in re.split(r"<tr|<h\d", html)[1:])
        return [" ".join(unescape(text).split()) for text in texts]

    return rows


@pytest.fixture
def with_figure(cli, tmp_path):
    def edition(colour="navy", name="draft"):
        Image.new("RGB", (192, 96), colour).save(tmp_path / "notch.png")
        figure = cli("figure", tmp_path / "notch.png", "--caption", "The notch").stdout
        wording = "    wording: >-\n      The fillet is\n      ground.\n\n      It is then polished.\n"
        return draft(tmp_path, f"amend:\n  stress.K:\n    reason: Shown\n{wording}{figure}", name)

    return edition


def test_the_head_and_the_clause_order(paper, tmp_path):
    text = """
        effective_from: 2030-01-02
        amend:
          approval.allowed_<part>: {formula: R_e * (1.1 - 0.005 * d) / S, reason: Hooks have failed}
          stress.r: {clause: "2.10", formula: 2 * R / d, reason: Misprint}
          stress.eye: {formula: 3 * F / (pi * eye.diameter^2), reason: Hooks have failed}
        """
    rows = paper(draft(tmp_path, text))
    assert {"Date of effect | 2 January 2030", "1 | Hooks have failed.", "2 | Misprint."} <= set(rows)
    assert [row.split()[1] for row in rows if "Reason " in row] == ["2.7", "2.10", "3.2"]
    assert any("Allowable stress in the shank; Allowable stress in the eye" in row for row in rows)
    assert sum("[-1.2-]" in row and "[+1.1+]" in row and row.count("[-") == 1 for row in rows) == 1


def test_cells_ranges_cases_routes_and_prose(paper, tmp_path):
    cases = """[{when: duty.offshore, formula: 3}, {when: 'make == "forged"', formula: 1.5},
        {when: 'make == "cast"', formula: 2.2}, {refer: A welded hook is judged case by case.}]"""
    rows = paper(
        amending(
            tmp_path,
            stress__K="ranges: [{holds: 0.05 <= r <= 0.3, outside: Find the factor by tests.}]",
            stress__psi='table: {rows: {"[0, 0.5)": [1.15, 1.5]}}',
            approval__S=f"cases: {' '.join(cases.split())}",
            approval__by_stress="requires: [approval.strong_shank, approval.proven]",
        )
    )
    assert {"[0, 0.5) | [-1.1-] | 1.5", "[0, 0.5) | [+1.15+] | 1.5"} <= set(rows)
    assert (
        "Valid for | [-0.03-]≤r≤0.3 Outside: Find the factor by [-finite elements-]."
        " | [+0.05+]≤r≤0.3 Outside: Find the factor by [+tests+]."
    ) in rows
    first, third = (row for row in rows if row.startswith("Case"))  # the cases that only shifted are left out
    assert first.startswith("Case 1 | – | [+If")
    assert re.fullmatch(r"Case 3 \| If .* is “cast”: S=\[-2-\] \| If .* is “cast”: S=\[\+2.2\+\]", third)
    assert (
        "Requires | – Stress in the shank [-– Stress in the eye-] | – Stress in the shank [+– Least breaking force+]"
    ) in rows


def test_a_letter_that_stands_for_another_value_shows(paper, tmp_path):
    (row,) = (row for row in paper(amending(tmp_path, stress__r="symbols: {d: eye.diameter}")) if "Formula |" in row)
    assert re.search(r"where d: .*\[-.*shank.*where d: .*\[\+.*eye", row)


def test_renumbering_is_one_line_for_each_number(paper, tmp_path):
    rows = paper(draft(tmp_path, "renumber: {Hooks 2.3: Hooks 2.8, Hooks 3.2: Hooks 3.4}"))
    start = rows.index("Renumbering")
    assert rows[start + 1 : start + 4] == [
        "Old (hook-1) | New (draft)",
        "Hooks 2.3 | Hooks 2.8",
        "Hooks 3.2 | Hooks 3.4",
    ]


def test_the_paper_holds_the_proof(paper, tmp_path):
    rows = paper(amending(tmp_path, stress__eye="formula: 3 * F / (pi * eye.diameter^2)"))
    assert any(row.startswith("Proof | Stricter. Every design") for row in rows)
    assert any(row.startswith("stricter | Stress in the eye") for row in rows)


def test_tracked_changes(cli, tmp_path):
    edition = amending(tmp_path, stress__K="formula: 1 + 0.25 / sqrt(r)")
    cli("diff", HOOK, edition, "--tracked", "-o", tmp_path / "paper.docx")
    body = docx.Document(tmp_path / "paper.docx").element
    assert (body.xpath("//w:del//w:delText/text()"), body.xpath("//w:ins//w:t/text()")) == (["0.2"], ["0.25"])
    assert cli("diff", HOOK, edition, "--tracked").exit_code == 2


def test_the_impact_on_a_fleet(cli, tmp_path):
    # At 40 kN the shank has 279 MPa against 400 MPa. With S = 3 it may have 200 MPa, which it keeps to at 20 kN.
    (tmp_path / "hooks.csv").write_text("name,duty.load [kN]\nLight,20\nHeavy,40\n")
    fleet = ("--fleet", tmp_path / "hooks.csv", "--base", DESIGN)
    edition = amending(tmp_path, approval__S="formula: 3")
    result = cli("diff", HOOK, edition, *fleet, "--format", "json", "-o", tmp_path / "paper.md")
    assert [flip["name"] for flip in json.loads(result.stdout)["impact"]["flips"]] == ["Heavy"]
    assert "| Heavy |" in (tmp_path / "paper.md").read_text(encoding="utf-8").partition("## Impact")[2]


def test_corrections_are_grouped_with_their_reasons(cli, paper, tmp_path):
    old = draft(tmp_path, "", "old")
    corrected = """
        revision: 2
        corrections:
          2:
            - {reason: The eye was misread., entries: [stress.eye]}
            - {reason: The rest was mistyped.}
        amend:
          stress.eye: {formula: 3 * F / (pi * eye.diameter^2)}
          stress.F: {title: Dynamic load}
        """
    (tmp_path / "later").mkdir()
    new = draft(tmp_path / "later", corrected, "old")
    record = ruleengine.diff(old, new)
    assert [(found["reason"], found["entries"], found["undone"]) for found in record["corrections"]] == [
        ("The eye was misread.", ["stress.eye"], False),
        ("The rest was mistyped.", ["stress.F"], False),
    ]
    assert all(found["undone"] for found in ruleengine.diff(new, old)["corrections"])
    for text in (cli("diff", old, new).stdout, " ".join(paper(new, old=old))):
        assert re.search(
            r"old@1 to old@2.*Correction 1.*misread.*stress.eye.*Correction 2.*mistyped.*stress.F", text, re.S
        )


def test_a_wording_and_a_figure_stand_in_the_book_and_in_the_paper(cli, paper, with_figure, tmp_path):
    edition = with_figure()
    assert cli("book", edition, "-o", tmp_path / "book.docx").exit_code == 0
    book = docx.Document(tmp_path / "book.docx")
    texts = [found.text for found in book.paragraphs]
    start = texts.index("Hooks 2.3\u2002The fillet is ground.")
    assert texts[start + 1] == "It is then polished."
    assert texts[start + 2].startswith("Notch factor")
    assert "The notch" in texts[start:]
    assert book.inline_shapes[0].width.inches == pytest.approx(2, abs=0.01)
    assert {"Wording | – | [+The fillet is ground.+] [+It is then polished.+]", "Figure | – | [+The notch+]"} <= set(
        paper(edition)
    )


def test_a_picture_for_print_or_from_a_camera_is_turned_upright(cli, tmp_path):
    turned = Image.Exif()
    turned[274] = 6  # the camera was held on its side
    Image.new("CMYK", (192, 96)).save(tmp_path / "notch.jpg", exif=turned)
    figure = cli("figure", tmp_path / "notch.jpg").stdout
    edition = draft(tmp_path, f"amend:\n  stress.K:\n    reason: Shown\n{figure}")
    assert cli("book", edition, "-o", tmp_path / "book.pdf").exit_code == 0
    assert [found.image.size for page in PdfReader(tmp_path / "book.pdf").pages for found in page.images] == [(96, 192)]


def test_another_picture_is_another_edition(with_figure):
    record = ruleengine.diff(with_figure("navy", "old"), with_figure("red"))
    ((difference,),) = (change["differences"] for change in record["changes"])
    assert (difference["aspect"], difference["kind"]) == ("figure", "reworded")


@pytest.mark.parametrize("content", [b"<svg/>", b"", b"\x89PNG\r\n\x1a\n\0\0"])
def test_what_is_no_picture_is_refused(cli, tmp_path, content):
    (tmp_path / "notch.png").write_bytes(content)
    result = cli("figure", tmp_path / "notch.png")
    assert (result.exit_code, "notch.png: the picture is not a whole PNG or JPEG file" in result.stderr) == (2, True)


def test_the_book_runs_and_is_indexed_by_clause(cli, tmp_path):
    cli("book", amending(tmp_path, stress__psi='clause: "2.10; Hooks 3.1"'), "-o", tmp_path / "book.md")
    text = (tmp_path / "book.md").read_text(encoding="utf-8")
    sections = re.findall(r"^### Hooks ([2-5][\d.]*)", text, re.M)
    assert " ".join(sections) == "2.2 2.3 2.4 2.5 2.6 2.7 2.10 3 3.1 3.2 3.3 4.1 5.1"
    assert re.search(r"^\| Hooks 3.1 \| .* \| Hooks 2.10; Hooks 3.1 \|$", text.partition("Index of clauses")[2], re.M)


def test_the_shipped_book_has_formulas_tables_readings_and_the_ledger(cli, tmp_path):
    assert cli("book", "nk-1", "-o", tmp_path / "book.md").exit_code == 0
    text = (tmp_path / "book.md").read_text(encoding="utf-8")
    for words in (r"2.1790 \cdot", "| 12 | 15.0 | 7.4 |", "Rules Table D2.2", "Korean Register", "## Ledger"):
        assert words in text
