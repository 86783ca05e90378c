"""Each value that has a two-sided validity range, drawn within that range."""

from __future__ import annotations

from textwrap import shorten
from typing import TYPE_CHECKING

from ruleengine.model.digits import faithful, significant
from ruleengine.model.svg import INK, MUTED, STATUS_COLOURS, WASH, Drawing
from ruleengine.runtime.scalar_functions import at_most

if TYPE_CHECKING:
    from ruleengine.model.records.results import ResultRecord
    from ruleengine.model.records.values import RangeRecord

_START, _LENGTH, _ROW, _OVERHANG = 490, 160, 24, 0.32
_LONGEST = 50


def draw_ranges(record: ResultRecord, title: str) -> str | None:
    rows: dict[tuple[object, ...], tuple[str, RangeRecord]] = {}
    for id, value in record["values"].items():
        for bounds in value.get("ranges", ()):
            if "low" in bounds and bounds["high"] > bounds["low"]:
                label = f"{bounds['of']}, for {id}"
                if bounded := record["values"].get(bounds["letters"].get(bounds["of"], "")):
                    label = f"{shorten(bounded['title'], _LONGEST, placeholder='…')}, {bounded['symbol']}"
                rows.setdefault((bounds["condition"], *bounds["letters"].values()), (label, bounds))
    if not rows:
        return None
    sheet = Drawing(720, _ROW * len(rows) + 8, title)
    for number, (label, bounds) in enumerate(rows.values()):
        _row(sheet, _ROW * number + 16, label, bounds)
    return sheet.svg()


def _row(sheet: Drawing, y: float, label: str, bounds: RangeRecord) -> None:
    low, value, high = bounds["low"], bounds["value"], bounds["high"]
    shown = faithful([value], lambda number: at_most(low, number) and at_most(number, high), 3)[0]
    colour = INK if bounds["holds"] else STATUS_COLOURS["fail"]
    share = min(max((value - low) / (high - low), -_OVERHANG), 1 + _OVERHANG)
    sheet.text(_START - 66, y + 4, f"{label} = {shown}", "end", colour)
    sheet.box(_START, y - 5, _LENGTH, 10, WASH, MUTED)
    sheet.text(_START - 8, y + 4, significant(low, 4), "end", MUTED)
    sheet.text(_START + _LENGTH + 8, y + 4, significant(high, 4), "start", MUTED)
    if bounds["holds"]:
        sheet.circle(_START + share * _LENGTH, y, 5, STATUS_COLOURS["pass"])
    else:
        sheet.text(_START + (1 + _OVERHANG if share > 0 else -_OVERHANG) * _LENGTH, y + 5, "×", "middle", colour)
        sheet.text(_START + _LENGTH / 2, y + 4, "outside", "middle", colour)
