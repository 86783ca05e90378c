import math

import pytest

from ruleengine.model import limits
from ruleengine.model.problems import InputError
from ruleengine.reading.tables.table import parse_table, read_rows, read_table

CLEAN = "angle [deg],pressure [bar]\n0,3.06\n10,125.5\n20,80\n"


def knows(name):
    return name in {"angle", "pressure", "name", "bore", "torque", "ratio"}


def table_of(text, is_known=knows):
    return parse_table(text.encode(), "t.csv", is_known=is_known)


def values(table, name, unit, **options):
    column = next(column for column in table.columns if column.name == name)
    numbers, problems = table.numbers(column, unit, **options)
    return [problems[row].code if row in problems else None if math.isnan(x) else x for row, x in enumerate(numbers)]


def refusal(text):
    with pytest.raises(InputError) as error:
        table = table_of(text)
        table.numbers(table.columns[-1], "mm")
    (problem,) = error.value.problems
    return problem


SAME_TABLE = {
    "clean": CLEAN,
    "no final line end": CLEAN.strip(),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "spaces after commas": CLEAN.replace(",", ", "),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "semicolons and decimal points": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": CLEAN.replace(",", "\t").replace(".", ","),
    "quoted decimal commas": '"angle [deg]","pressure [bar]"\n"0","3,06"\n"10","125,5"\n"20","80"\n',
    "left-aligned": "angle [deg]  pressure [bar]\n0            3.06\n10           125.5\n20           80\n",
    "right-aligned": "angle [deg] pressure [bar]\n          0           3,06\n   10   125,5\n  20     80\n",
    "single spaces": CLEAN.replace(",", " "),
    "aligned with tabs": "angle [deg]\tpressure [bar]\n0\t\t3.06\n10\t\t125.5\n20\t\t80\n",
    "aligned with a title": "At 750 rpm, fired\n\nangle  pressure\ndeg  bar\n---  ---\n0  3.06\n10  125.5\n20  80",
    "bracketed units, aligned": "angle pressure\n[deg] [bar]\n0 3.06\n10 125.5\n20 80\n",
    "commented header": "# made by a program\n# angle [deg] pressure [bar]\n0 3.06\n10 125.5\n20 80\n",
    "pipes": "| angle [deg] | pressure [bar] |\n|---|---|\n| 0 | 3.06 |\n| 10 | 125.5 |\n| 20 | 80 |\n",
    "title": "Pressure curve\n\n" + CLEAN,
    "title with commas": "Pressure curve, cylinder 1, fired\nSpeed,750\n" + CLEAN,
    "title over semicolons": "Curve, fired\n" + CLEAN.replace(",", ";").replace(".", ","),
    "row of units": "angle,pressure\ndeg,bar\n0,3.06\n10,125.5\n20,80\n",
    "row of bracketed units": "angle,pressure\n[°],(bar)\n0,3.06\n10,125.5\n20,80\n",
    "units twice": CLEAN.replace("\n", "\n°,bar\n", 1),
    "round brackets": CLEAN.replace("[", "(").replace("]", ")"),
    "full-width": "angle（ｄｅｇ）,pressure［ｂａｒ］\n０,３．０６\n１０,１２５．５\n２０,８０\n",
    "units in the cells": "angle,pressure\n0°,3.06 bar\n10 deg,12.55 MPa\n20 deg,80bar\n",
    "another unit": "angle [deg],pressure [kPa]\n0,306\n10,1.255e4\n20,8000\n",
    "blank rows": "\n" + CLEAN.replace("\n", "\n\n,\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "trailing separators below the header": CLEAN.replace("\n", ",\n").replace("],\n", "]\n"),
    "empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "sep= line": "sep=;\n" + CLEAN.replace(",", ";"),
    "comment": CLEAN + "# end\n",
}


@pytest.mark.parametrize("is_known", [knows, None])
@pytest.mark.parametrize("text", SAME_TABLE.values(), ids=SAME_TABLE)
def test_an_ordinary_table_reads_like_a_clean_one(text, is_known):
    table = table_of(text, is_known)
    assert [column.name for column in table.columns] == ["angle", "pressure"]
    assert values(table, "angle", "deg") == [0, 10, 20]
    assert values(table, "pressure", "MPa") == [0.306, 12.55, 8]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp932"])
def test_japanese_names_stay_intact(tmp_path, encoding):
    path = tmp_path / "fleet.csv"
    path.write_text("name,bore [㎜]\n第一主機,270\n", encoding=encoding)
    table = read_table(path)
    assert list(table.columns[0].cells) == ["第一主機"]
    assert values(table, "bore", "mm") == [270]


def test_a_bad_cell_is_placed_by_file_line_and_column():
    table = table_of('Fleet\n\nname,bore [mm]\n"two\nlines",270\n\nB,27O\n')
    assert table.lines == [4, 7]
    assert str(table.numbers(table.columns[1], "mm")[1][1].place) == "t.csv:7, column 'bore [mm]'"


def test_an_empty_cell_is_missing_and_never_zero():
    assert values(table_of("name,bore [m]\nA,\nB,0.27\nC, \n"), "bore", "mm") == [None, 270, None]


@pytest.mark.parametrize("cell", ["nan", "inf", "1e999", "1e-999", "1_000", "-", "1e", "1.2.3", "0x10", "1-2", "5,"])
@pytest.mark.parametrize("unit", ["mm", "m", "in"])
def test_what_is_no_number_is_refused_in_a_column_too(cell, unit):
    first, second = values(table_of(f"name;bore [{unit}]\nA;0\nB;{cell}\n"), "bore", "mm")
    assert first == 0
    assert isinstance(second, str)


@pytest.mark.parametrize(
    ("separator", "cell", "other", "expected"),
    [
        ("\t", "1,250", "2,6", 1.25),
        ("\t", "1,250", "2.6", 1250),
        ("\t", "1,250", "1,250,000", 1250),
        ("\t", "1,250", "2,6 MPa", 1.25),
        ("\t", "1,250", "26", "ambiguous-number"),
        ("\t", "1,250", "1.5 turbo", "ambiguous-number"),
        ("\t", "1.250", "26", 1.25),
        ("\t", "1.250", "2,6", 1250),
        ("\t", "1.250", "1.250.000", 1250),
        ("\t", "1.250", "2.6", 1.25),
        (";", "1.250", "26", "ambiguous-number"),
        (";", "1.250", "2.6", 1.25),
    ],
)
def test_the_rest_of_the_table_settles_the_decimal_mark(separator, cell, other, expected):
    table = table_of(f"bore [mm]{separator}other\n{cell}{separator}{other}\n")
    assert values(table, "bore", "mm") == [expected]


def test_a_table_that_contradicts_itself_settles_nothing():
    table = table_of("bore [mm]\tname\n2,6\tA\n2.6\tB\n1,250\tC\n1.250\tD\n")
    assert values(table, "bore", "mm") == [2.6, 2.6, "ambiguous-number", "ambiguous-number"]


@pytest.mark.parametrize("is_known", [knows, None])
def test_a_single_column_may_have_decimal_commas(is_known):
    assert values(table_of("Trial, second\nbore [mm]\n2,6\n3\n", is_known), "bore", "mm") == [2.6, 3]


@pytest.mark.parametrize(
    ("row", "code"),
    [("B,2,6,130", "long-row"), ("B,270", "short-row"), ("B,2,6,", "long-row"), ('"B,1,2\nB2",3,4', "open-quote")],
)
def test_a_row_that_does_not_fit_is_neither_dropped_nor_shifted(row, code):
    table = table_of(f"name,bore [mm],torque [Nm]\nA,270,130\n{row}\nC,280,\n")
    assert {row: problem.place.line for row, problem in table.row_problems.items()} == {1: 3}
    assert values(table, "bore", "mm") == [270, code, 280]


def test_an_empty_cell_in_aligned_columns_is_told_by_its_place():
    table = table_of(
        "name      bore [mm]  torque [Nm]\n"
        "Engine A  270        130 000\n"
        "Engine B             140 000\n"
        "Engine C  290\n"
        "Engine D        5\n"
    )
    assert values(table, "bore", "mm") == [270, None, 290, "short-row"]
    assert values(table, "torque", "N*m") == [130000, 140000, None, "short-row"]


def test_digits_that_may_be_one_aligned_cell_or_two_are_refused():
    table = table_of("bore [mm]  torque [Nm]\n270        5\n280        6\n130 000\n")
    assert values(table, "bore", "mm") == [270, 280, "short-row"]


def test_a_name_with_a_space_does_not_shift_an_aligned_row():
    table = table_of("name     bore [mm] torque [Nm]\nA        270       5\nB        280       6\nEngine 3 290\n")
    assert values(table, "bore", "mm") == [270, 280, "short-row"]


def test_wide_numbers_may_close_the_gap_between_aligned_columns():
    table = table_of("angle  pressure [bar]\n  0   3.06\n 10   4.00\n360 125.50\n")
    assert values(table, "pressure", "bar") == [3.06, 4, 125.5]


@pytest.mark.parametrize("first_row", ["M,1", "A,-", "S,", "Engine,1"])
def test_a_first_row_of_data_is_not_taken_for_units(first_row):
    assert len(table_of(f"name,ratio\n{first_row}\nB,2\n")) == 2


def test_only_a_unit_is_taken_from_a_heading():
    table = table_of("pressure (fired),masses[0],k (N/(mm*s)),ratio [-],ratio2 [1]\n1,2,3,4,5\n")
    assert [(column.name, column.unit) for column in table.columns] == [
        ("pressure (fired)", None),
        ("masses[0]", None),
        ("k", "N/(mm*s)"),
        ("ratio", "-"),
        ("ratio2", "1"),
    ]


def test_plus_minus_is_for_amplitudes():
    table = table_of("name,torque [kNm]\nA,±130\n")
    assert values(table, "torque", "N*m", amplitude=True) == [130000]
    assert values(table, "torque", "N*m") == ["not-an-amplitude"]


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("", "empty-file", None),
        (" \n,,\n", "empty-file", None),
        ("0,3.06\n10,125.5\n", "no-header", 1),
        ("0,3.06\n10,125.5\nlost,data\n20,80\n", "no-header", 1),
        ("bore [mm],bore [m]\n1,2\n", "repeated-heading", 1),
        ("name,,bore [mm]\nA,1,2\n", "no-heading", 1),
        ("name,bore\nA,270\nB,0\nC,280\n", "missing-unit", 1),
        ("name,bore [MPa]\nA,270\n", "wrong-unit", 1),
        ("name,bore (ton)\nA,270\n", "ambiguous-unit", 1),
        ("name,bore [mm]\n,m\nA,270\n", "two-units", 1),
        ('name,bore [mm]\nA,1\n"B,2\nC,3\n', "open-quote", 3),
    ],
)
def test_a_table_that_cannot_be_read_is_refused_once_at_its_line(text, code, line):
    problem = refusal(text)
    assert (problem.code, problem.place.line) == (code, line)


def test_a_long_table_keeps_its_rows_in_order():
    cells = [str(row) for row in range(10_000)]
    cells[5000] = "5 m"
    table = table_of("name,bore [mm]\n" + "".join(f"A,{cell}\n" for cell in cells))
    assert values(table, "bore", "mm") == list(range(10_000))


def test_a_table_past_the_size_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_BYTES", 10)
    (tmp_path / "t.csv").write_text(CLEAN)
    with pytest.raises(InputError, match="the limit is 10"):
        read_table(tmp_path / "t.csv")


@pytest.mark.parametrize("separator", [";", "\t", "   "])
def test_a_list_of_fields_needs_no_header(tmp_path, separator):
    path = tmp_path / "design.csv"
    path.write_text("bore|270,5|mm\n\nname|Engine A|\n".replace("|", separator))
    assert read_rows(path, knows) == ([(1, ["bore", "270,5", "mm"]), (3, ["name", "Engine A"])], ",")
