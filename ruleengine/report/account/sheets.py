"""The tables of results that a rule book declares, and the tables that a design states, in engineering units."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING, Any

from ruleengine.model.digits import significant
from ruleengine.model.sheets import Sheet, SheetLine
from ruleengine.model.status import Gap
from ruleengine.report import phrases
from ruleengine.report.account.cells import scale_for, symbol_text
from ruleengine.report.documents.blocks import Block, Inline, Status, Styled, Table, Text, inlines, prose, titled
from ruleengine.runtime.single.evaluation import Evaluation

if TYPE_CHECKING:
    from ruleengine.model.records.results import ResultRecord
    from ruleengine.model.records.values import StatedRecord

_DIGITS = 4
_COLUMNS_ACROSS, _FEWEST_ROWS_TO_FOLD, _LONG_TEXT = 6, 7, 18
_MOST_BESIDE_THE_FIRST = 8
_MOST_ROWS = 100  # a longer table would only bury the report


def sheet_blocks(evaluation: Evaluation, record: ResultRecord) -> tuple[list[Block], list[Block], set[str]]:
    """Those of single values, those of series, and the ids of the series that stand there in full."""
    used = phrases.used_by(record)
    grids: list[Block] = []
    listings: list[Block] = []
    listed: set[str] = set()
    for sheet in evaluation.plan.sheets.unpack():
        if sheet.attached_to and used.isdisjoint(sheet.attached_to):
            continue
        heading = phrases.cited(sheet.title, sheet.clause)
        if sheet.rows:
            grids += titled(3, heading, _grid(sheet, record))
        elif columns := _unrolled(dict(_series(sheet, evaluation, used))):
            listings += titled(3, heading, *_side_by_side(list(columns.values())))
            listed |= {id for id, (_, _, cells) in columns.items() if len(cells) <= _MOST_ROWS}
    return grids, listings, listed


def _grid(sheet: Sheet, record: ResultRecord) -> Table:
    """It shows only what the result rests on, and a column only if that is so of a value which no other column has."""
    values = record["values"]
    kept = [
        index
        for index in range(len(sheet.columns) or 1)
        if any(line.ids[index] in values and line.ids.count(line.ids[index]) == 1 for line in sheet.rows)
    ]
    lines = [SheetLine(line.title, tuple(line.ids[index] for index in kept)) for line in sheet.rows]
    rows = [_row(line, record) for line in lines if any(id in values for id in line.ids)]
    headings: list[Text] = [prose(sheet.columns[index]) if sheet.columns else "Value" for index in kept]
    return Table("ll" + "w" * len(kept), ["", "", *headings], rows)


def _row(line: SheetLine, record: ResultRecord) -> list[Text]:
    known = {id: record["values"][id] for id in line.ids if id in record["values"]}
    first = next(iter(known.values()))
    is_alike = all(value["unit"] == first["unit"] for value in known.values())
    factor, unit = scale_for([value["value"] for value in known.values()], first["unit"]) if is_alike else (1, "")
    cells = [
        _cell(record, id, factor, with_unit=not is_alike) if id in known else Styled("muted", "–") for id in line.ids
    ]
    return [prose(line.title or first["title"]), Styled("muted", unit), *cells]


def _cell(record: ResultRecord, id: str, factor: float, *, with_unit: bool) -> Text:
    value = record["values"][id]
    if value["shown"] is None:
        return Status(value["status"], value["status"])
    number = _cell_text(value["value"], factor) if "series" not in value else value["shown"]
    lead: list[Inline] = [*symbol, "\xa0=\xa0"] if (symbol := symbol_text(value["symbol"])) else []
    unit = f"\xa0{phrases.printed_unit(value['unit'])}".rstrip() if with_unit else ""
    if found := phrases.requirement_on(record, id, value["value"]):
        number = found["shown"]["actual"] if factor == 1 else number
        status = found.get("own_status", found["status"])
        return [*lead, Styled("strong", number + unit), "\xa0", Status(status, status)]
    given = " (given)" if value["origin"] == "given" else ""
    return [*lead, number + unit + given + phrases.unless_sound(value)]


Column = tuple[Text, str | None, Sequence[Any]]  # its title, its unit, and its cells


def _series(sheet: Sheet, evaluation: Evaluation, used: set[str]) -> Iterator[tuple[str, Column]]:
    for title, (id,) in sheet.series:
        if id is None:
            continue
        if items := evaluation.items(id):
            cells: Any = [None if type(own := item.value(id)) is Gap else own for item in items]
        # A solver's other outputs come at no cost; anything further is worked out only for a sheet that is attached.
        elif sheet.attached_to or ".".join(id.split(".")[:2]) in used:
            cells = evaluation.value(id)
        else:
            continue
        if not isinstance(cells, Gap | float | bool | str):
            entry: Any = evaluation.entries[id]
            listed = cells.tolist() if hasattr(cells, "tolist") else list(cells)
            yield id, (prose(title or entry.about.title), entry.type.unit, listed)


def _unrolled(columns: dict[str, Column]) -> dict[str, Column]:
    """Where each item has a series, each of its points gets a row, and its single values are repeated."""

    def points(cell: Any) -> list[Any] | None:
        return cell.tolist() if hasattr(cell, "tolist") else list(cell) if isinstance(cell, tuple) else None

    rows = []
    for row in zip_longest(*(cells for _, _, cells in columns.values())):
        series = list(map(points, row))
        count = min((len(own) for own in series if own is not None), default=1)
        rows += [
            [cell if own is None else own[at] for cell, own in zip(row, series, strict=True)] for at in range(count)
        ]
    return {
        id: (title, unit, cells)
        for (id, (title, unit, _)), cells in zip(columns.items(), zip(*rows, strict=True), strict=False)
    }


def stated_table(title: str, stated: StatedRecord) -> list[Block]:
    """With all the digits that a derivation would show, since results are worked out from it."""
    units = stated.get("units", {})
    columns: list[Column] = [
        (name.replace("_", " "), units.get(name), cells) for name, cells in stated["value"].items()
    ]
    return titled(3, title, *_side_by_side(columns, digits=6)) if len(columns[0][2]) <= _MOST_ROWS else []


def _side_by_side(columns: list[Column], digits: int = _DIGITS) -> Iterator[Table]:
    """Too many for a page are shared out evenly among several tables, each led by the first.

    The later tables leave out the rows for which they have nothing.
    """
    first, *others = columns
    across = math.ceil(len(others) / math.ceil(len(others) / _MOST_BESIDE_THE_FIRST)) if others else 1
    for start in range(0, len(others) or 1, across):
        table = _table([first, *others[start : start + across]], digits)
        if start and len(set(map(str, first[2]))) == len(first[2]):  # else only its place tells a row from its namesake
            table = table._replace(rows=[row for row in table.rows if any(row[1:]) or table.is_spanned_by(row)])
        yield table


def _table(columns: list[Column], digits: int) -> Table:
    headings: list[Text] = []
    texts = []
    for title, unit, cells in columns:
        factor, printed = scale_for(cells, unit)
        headings.append([*inlines(title), f" [{printed}]" if printed else ""])
        texts.append([_cell_text(cell, factor, digits) for cell in cells[:_MOST_ROWS]])
    # A narrow table runs on beside itself, as in a newspaper.
    length = max(map(len, texts))
    is_long = [max(map(len, cells), default=0) > _LONG_TEXT for cells in texts]
    parts = max(1, _COLUMNS_ACROSS // (len(texts) + sum(is_long))) if length >= _FEWEST_ROWS_TO_FOLD else 1
    height = math.ceil(length / parts)
    first: list[Text] = [Styled("strong", cell) if parts > 1 else cell for cell in texts[0]]
    whole: list[Sequence[Text]] = [first, *texts[1:]]
    folded = [cells[part * height : (part + 1) * height] for part in range(parts) for cells in whole]
    rows: list[Sequence[Text]] = list(zip_longest(*folded, fillvalue=""))
    if (more := len(columns[0][2]) - _MOST_ROWS) > 0:
        rows.append([f"and {more:,} more"])
    widths = "".join("w" if long or not any(is_long) or len(texts) > _COLUMNS_ACROSS else "s" for long in is_long)
    return Table(widths * parts, headings * parts, rows)


def _cell_text(cell: Any, factor: float, digits: int = _DIGITS) -> str:
    if isinstance(cell, bool):
        return phrases.YES_OR_NO[cell]
    if isinstance(cell, float | int):
        return "" if math.isnan(cell) else significant(cell / factor, digits)
    return "" if cell is None else str(cell)
