"""The inputs as a data sheet has them: grouped, in order, and by title."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby
from typing import TYPE_CHECKING

from ruleengine.report.account.cells import symbol_text, value_cell
from ruleengine.report.documents.blocks import Styled, Table, Text, prose
from ruleengine.report.phrases import value_in_words, value_title

if TYPE_CHECKING:
    from ruleengine.model.records.values import ValueRecord

INPUT_ORIGINS = ("design", "given", "default")
_ORIGINS = {"given": "given in place of the rule", "default": "by default"}
_IDLE = {None: "", True: "only to cross-check", False: "not needed"}


def data_sheet(values: Mapping[str, ValueRecord], *, idle: Mapping[str, bool] | None = None, with_ids: bool) -> Table:
    """`idle` has those that are stated but that nothing rests on, and whether a check looked at each."""
    ordered = sorted(values.items(), key=lambda item: item[1]["position"])
    first = {value["chapter"]: value["position"] for _, value in reversed(ordered)}
    ordered.sort(key=lambda item: first[item[1]["chapter"]])
    rows: list[list[Text]] = []
    anchors: list[str] = []
    for chapter, group in groupby(ordered, key=lambda item: item[1]["chapter"]):
        rows.append([chapter])
        anchors.append(f"inputs.{len(rows)}")
        for id, value in group:
            title = prose(value_title(value))
            if with_ids:
                title += [" ", Styled("id", id)]
            remark = Styled("muted", _remark(value, is_checked=(idle or {}).get(id)))
            rows.append([title, symbol_text(value["symbol"]), value_cell(value), remark])
            anchors.append(id)
    return Table("wlll", ["Input", "Symbol", "Value", "Remark"], rows, anchors)


def _remark(value: ValueRecord, *, is_checked: bool | None) -> str:
    typed = value.get("typed")
    is_a_table = value["value"] is None and "series" not in value
    is_as_used = typed in (None, value_in_words(value)) or isinstance(value["value"], bool)
    remarks = [
        "" if is_as_used else f"{'from' if is_a_table else 'typed as'} {typed}",
        _ORIGINS.get(value["origin"]),
        _IDLE[is_checked],
    ]
    return "; ".join(filter(None, remarks))
