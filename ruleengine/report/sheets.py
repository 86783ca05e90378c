"""Tables as CSV or xlsx. No text becomes a formula in either."""

import csv
import io
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.model.svg import STATUS_COLOURS
from ruleengine.report.files import replacing

SHEET_ENDINGS = (".csv", ".xlsx")
_EXCEL_ROWS, _EXCEL_CELL = 1_048_575, 32_767
_BLOCK = 20_000
_FORMULA = re.compile(r"[=@]|[-+](?!$|[\d.,]+(?:[eE][-+]?\d+)?(?: ?[^\W\d][\w*/^·]*| ?[°%])?$)")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,14})(?:\.\d+)?")
_AS_TEXT = {"strings_to_formulas": False, "strings_to_urls": False, "constant_memory": True}


def write_sheet(path: Path, columns: Mapping[str, Any], numeric: Sequence[str] = ()) -> None:
    """A column is an array of floats, or texts; in xlsx, the plain numbers of a `numeric` column are stored as such."""
    with replacing(path) as partial:
        if path.suffix.lower() == ".xlsx":
            partial.write_bytes(_workbook(columns, numeric, path))
        else:
            _write_csv(partial, columns)


def _blocks(cells: Any) -> Iterator[list[Any]]:
    """So that a million rows are never all in memory as separate texts."""
    if hasattr(cells, "blocks"):
        yield from cells.blocks(_BLOCK)
        return
    for start in range(0, len(cells), _BLOCK):
        block = cells[start : start + _BLOCK]
        yield block.tolist() if hasattr(block, "tolist") else list(block)


def _write_csv(path: Path, columns: Mapping[str, Any]) -> None:
    texts = (
        getattr(cells, "joined", None) or "".join(cells)
        for cells in columns.values()
        if getattr(cells, "dtype", None) != "float64"
    )
    # Excel takes a file without a byte-order mark for its own code page; other programs prefer none.
    is_ascii = all(text.isascii() for text in ("".join(columns), *texts))
    with path.open("w", encoding="utf-8" if is_ascii else "utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(_csv_cells(list(columns)))
        for blocks in zip(*map(_blocks, columns.values()), strict=True):
            writer.writerows(zip(*map(_csv_cells, blocks), strict=True))


def _csv_cells(block: list[Any]) -> list[Any]:
    if isinstance(block[0], float):
        return ["" if math.isnan(number) else number for number in block]
    joined = "".join(block)
    if not any(sign in joined for sign in "=@+-"):
        return block
    defused = {text: f"'{text}" for text in set(block) if _FORMULA.match(text)}
    return [defused.get(text, text) for text in block] if defused else block


def _workbook(columns: Mapping[str, Any], numeric: Sequence[str], shown: Path) -> bytes:
    """Packed in memory: a zip file that fails on a full disk fails again, aloud, when it is collected."""
    from tempfile import TemporaryDirectory

    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    if len(next(iter(columns.values()))) > _EXCEL_ROWS:
        message = f"a worksheet holds at most {_EXCEL_ROWS:,} rows"
        raise InputError(Problem("limit", message, Place(str(shown)), "write CSV"))
    content = io.BytesIO()
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            with Workbook(content, _AS_TEXT | {"tmpdir": scratch}) as book:
                _write_rows(_headed_sheet(book, columns), columns, numeric)
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError that it wraps
    return content.getvalue()


def _headed_sheet(book: Any, columns: Mapping[str, Any]) -> Any:
    sheet, size = book.add_worksheet("Results"), len(next(iter(columns.values())))
    utilisation = book.add_format({"num_format": "[>1.001]0.000;[>1]0.000#########;0.000"})  # 1.0004 is not 1.000
    header = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1, "bg_color": "#e4e8ee"})
    sheet.set_row(0, 32)
    for index, (heading, cells) in enumerate(columns.items()):
        longest = max(len(cell) if isinstance(cell, str) else 10 for cell in next(_blocks(cells))[:200])
        width = min(max(longest + 2, len(heading) * 0.6 + 4, 11), 70)
        sheet.set_column(index, index, width, utilisation if heading.startswith("utilisation") else None)
        sheet.write_string(0, index, heading, header)
        if heading.startswith("verdict"):
            for status, colour in (STATUS_COLOURS | {"bad-input": STATUS_COLOURS["fail"]}).items():
                style = book.add_format({"font_color": colour, "bold": True})
                rule = {"type": "cell", "criteria": "==", "value": f'"{status}"', "format": style}
                sheet.conditional_format(1, index, size, index, rule)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, size, len(columns) - 1)
    return sheet


def _write_rows(sheet: Any, columns: Mapping[str, Any], numeric: Sequence[str]) -> None:
    is_numeric = [heading in numeric for heading in columns]
    rows = zip(*(chain.from_iterable(_blocks(cells)) for cells in columns.values()), strict=True)
    for number, row in enumerate(rows, start=1):
        for index, cell in enumerate(row):
            if isinstance(cell, str) and not (is_numeric[index] and _PLAIN_NUMBER.fullmatch(cell)):
                if cell:
                    sheet.write_string(number, index, cell[:_EXCEL_CELL])
            elif math.isfinite(value := float(cell)):
                sheet.write_number(number, index, value)
