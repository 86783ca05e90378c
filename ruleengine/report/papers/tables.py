"""A table of the rules, old and new, with the cells that differ marked."""

from collections.abc import Iterator, Mapping
from typing import Any

from ruleengine.report.documents.blocks import Grid, Inline, Maths, Text, separated
from ruleengine.report.papers.redline import Redline, redline
from ruleengine.report.papers.statements import Statements

_MOST_ROWS_IN_FULL, _MOST_COLUMNS = 6, 3


class StatedTable:
    """One edition's table. It is empty where that edition has none."""

    def __init__(self, statements: Statements, id: str) -> None:
        self.statements = statements
        stated: Mapping[str, Any] = statements.wordings[id].fields.get("table", {}) if id in statements.wordings else {}
        self.rows = list(stated.get("rows", ()))
        self.columns: list[str] = stated.get("columns") or ([""] if stated else [])
        self.cells = {
            (row, column): cell
            for row, cells in stated.get("rows", {}).items()
            for column, cell in zip(self.columns, cells if isinstance(cells, list) else [cells], strict=True)
        }
        self.keys = [_listed(stated.get(key)) for key in ("rows_by", "columns_by")]

    def text(self, row: str | None, column: str | None) -> Text:
        """None stands for the headings."""
        if (row is not None and row not in self.rows) or (column is not None and column not in self.columns):
            return ""
        if row is not None:
            return row if column is None else self.statements.cell(self.cells[row, column])
        if not self.rows:
            return ""
        letters = self.keys[0] if column is None else self.keys[1]
        keys = separated((Maths(self.statements.formulas.symbols(letter, {})) for letter in letters), " / ")
        return keys if column is None else [*keys, f": {column}"] if column else "Value"


def table_rows(old: Statements, new: Statements, id: str) -> Iterator[tuple[str, Redline]]:
    """A long or wide table shows only the rows and columns that differ; a wide one is cut into several."""
    before, after = StatedTable(old, id), StatedTable(new, id)
    rows, columns = _united(before.rows, after.rows), _united(before.columns, after.columns)
    differing = {place for place in before.cells | after.cells if before.cells.get(place) != after.cells.get(place)}
    if not differing:
        return
    is_whole = True
    if len(rows) > _MOST_ROWS_IN_FULL:
        kept = [row for row in rows if any((row, column) in differing for column in columns)]
        is_whole, rows = kept == rows, kept
    if len(columns) > _MOST_COLUMNS:
        kept = [column for column in columns if any((row, column) in differing for row in rows)]
        is_whole, columns = is_whole and kept == columns, kept
    for start in range(0, len(columns), _MOST_COLUMNS):
        shown = [None, *columns[start : start + _MOST_COLUMNS]]
        cells = [[redline(before.text(row, at), after.text(row, at)) for at in shown] for row in (None, *rows)]
        grids = (_grid([[cell[side] for cell in row] for row in cells]) for side in range(3))
        yield "Table" if is_whole else "Table (extract)", Redline(*grids)


def _grid(cells: list[list[list[Inline]]]) -> list[Inline]:
    """Without the rows and columns that only the other edition has."""
    rows = [[cell for cell, heading in zip(row, cells[0], strict=True) if heading] for row in cells if row[0]]
    return [Grid(rows)] if len(rows) > 1 and len(rows[0]) > 1 else []


def _listed(names: str | list[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else names or []


def _united(old: list[str], new: list[str]) -> list[str]:
    """The new order, with each that goes after the one that it followed."""
    united = list(new)
    for index, heading in enumerate(old):
        if heading not in new:
            united.insert(united.index(old[index - 1]) + 1 if index else 0, heading)
    return united
