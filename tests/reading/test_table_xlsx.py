import datetime
import math

import pytest
import xlsxwriter

from ruleengine.model import limits
from ruleengine.model.problems import InputError
from ruleengine.reading.tables.table import read_rows, read_table


@pytest.fixture
def book(tmp_path):
    return xlsxwriter.Workbook(tmp_path / "book.xlsx")


def add_sheet(book, rows, top=0, left=0):
    sheet = book.add_worksheet()
    for index, cells in enumerate(rows):
        sheet.write_row(top + index, left, cells)
    return sheet


def saved(book):
    book.close()
    return book.filename


def last_column(book, unit):
    table = read_table(saved(book), is_known=lambda name: name in ("name", "bore"))
    numbers, problems = table.numbers(table.columns[-1], unit)
    return ["refused" if row in problems else None if math.isnan(x) else x for row, x in enumerate(numbers)]


def test_numbers_stored_as_text_read_like_numbers(book):
    add_sheet(book, [["name", "bore [m]"], ["A", 0.27], ["B", "0.27"], ["C", " 270 mm"], ["D", None]])
    assert last_column(book, "mm") == [270, 270, 270, None]


def test_a_table_may_stand_anywhere_under_a_title(book):
    add_sheet(book, [["Fleet"], [], ["name", "bore"], [None, "mm"], ["主機", 270]], top=1, left=2)
    table = read_table(saved(book))
    assert [(column.name, column.unit, list(column.cells)) for column in table.columns] == [
        ("name", None, ["主機"]),
        ("bore", "mm", ["270"]),
    ]
    assert table.lines == [6]


def test_decimal_commas_in_text_do_not_touch_stored_numbers(book):
    add_sheet(book, [["name", "bore [mm]"], ["A", 1.234], ["B", "2,6"], ["C", "1,250"]])
    assert last_column(book, "mm") == [1.234, 2.6, 1.25]


def test_stored_numbers_do_not_settle_the_decimal_mark_of_text(book):
    add_sheet(book, [["name", "bore [mm]"], ["A", 2.6], ["B", "1,250"]])
    assert last_column(book, "mm") == [2.6, "refused"]


def test_errors_dates_and_formulas_without_a_result_are_refused(book):
    sheet = add_sheet(book, [["name", "bore [mm]"], ["A", True]])
    sheet.write_datetime("B3", datetime.date(2024, 2, 6), book.add_format({"num_format": "d.m"}))
    sheet.write_formula("B4", "=135*2", None, 270)
    sheet.write_formula("B5", "=135*2")  # stored with a stand-in result of 0
    sheet.write_formula("B6", "=135*2", None, "")
    sheet.write_formula("B7", "=1/0", None, "#DIV/0!")
    assert last_column(book, "mm") == ["refused", "refused", 270, "refused", "refused", "refused"]


@pytest.mark.parametrize(("number_format", "stored"), [(9, 0.15), ("0.0%", 0.15), ('0"%"', 15), ("0", 15)])
def test_a_percentage_is_what_the_sheet_shows(book, number_format, stored):
    sheet = add_sheet(book, [["name", "share [%]"], ["A"]])
    sheet.write("B2", stored, book.add_format({"num_format": number_format}))
    assert last_column(book, "%") == [15]


def test_a_cell_merged_down_a_column_holds_for_each_row(book):
    sheet = add_sheet(book, [[None, "bore"], [None, "mm"], ["A"], ["B"]])
    sheet.merge_range("A1:A2", "name")
    sheet.merge_range("B3:B4", 270)
    assert last_column(book, "mm") == [270, 270]


def test_the_only_visible_sheet_with_known_headings_is_read(book):
    add_sheet(book, [["Notes"], ["Checked in May"]])
    add_sheet(book, [["name", "bore [mm]"], ["A", 270]])
    add_sheet(book, [["name", "bore [mm]"], ["A", 999]]).hide()
    assert last_column(book, "mm") == [270]


def test_two_sheets_that_both_fit_are_refused(book):
    for bore in (270, 280):
        add_sheet(book, [["name", "bore [mm]"], ["A", bore]])
    with pytest.raises(InputError, match="'Sheet1', 'Sheet2'"):
        last_column(book, "mm")


def test_a_list_of_fields_is_found_by_its_fields(book):
    add_sheet(book, [["Notes"]])
    add_sheet(book, [["bore", 270, "mm"], [], ["fired", True]], left=1)
    rows, _ = read_rows(saved(book), lambda field: field == "bore")
    assert rows == [(1, ["bore", "270", "mm"]), (3, ["fired", "true"])]


def test_a_stray_cell_far_away_is_refused_before_the_sheet_is_loaded(book):
    add_sheet(book, [["name", "bore [mm]"]]).write("XFD1048576", 1)
    with pytest.raises(InputError, match="1,048,576 rows and 16,384 columns"):
        read_table(saved(book))


def test_a_workbook_that_unpacks_past_the_limit_is_refused(book, monkeypatch):
    add_sheet(book, [["name", "bore [mm]"]])
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to"):
        read_table(saved(book))


def test_a_cut_off_workbook_is_refused(book):
    add_sheet(book, [["name", "bore [mm]"]])
    path = saved(book)
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(InputError, match="damaged or cut off"):
        read_table(path)


def test_an_empty_workbook_is_refused(book):
    with pytest.raises(InputError, match="empty"):
        read_table(saved(book))
