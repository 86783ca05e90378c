"""Tells a table with a design in each row from a sheet with one design."""

import re
from collections.abc import Collection
from pathlib import Path

from ruleengine.model import limits
from ruleengine.reading.choices import fold
from ruleengine.reading.text import decode, read_bytes

_LINES_LOOKED_AT = 200
_FIRST_WORD = re.compile(r"\W*([\w. -]*)")


def is_fleet_table(path: Path, fields: Collection[str]) -> bool:
    """A sheet starts row after row with a field; a table does so once at most, in its header."""
    if path.suffix.lower() not in (".csv", ".tsv", ".txt", ".xlsx", ".xlsm"):
        return False
    if path.suffix.lower().startswith(".xls"):
        from ruleengine.reading.table_xlsx import read_sheets

        sheets = read_sheets(read_bytes(path, limits.TABLE_BYTES), str(path))
        starts = [next(filter(None, cells), "") for sheet in sheets for _, cells in sheet.rows[:_LINES_LOOKED_AT]]
    else:
        starts = decode(read_bytes(path, limits.TABLE_BYTES), str(path)).split("\n", _LINES_LOOKED_AT)[
            :_LINES_LOOKED_AT
        ]
    folded = set(map(fold, fields))
    return sum(fold(match[1]) in folded for start in starts if (match := _FIRST_WORD.match(start))) < 2
