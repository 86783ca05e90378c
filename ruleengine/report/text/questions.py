"""Comparisons, and answers about many designs, in the terminal."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ruleengine.model.digits import significant
from ruleengine.report.account.answers import solution_blocks
from ruleengine.report.account.cautions import cautions
from ruleengine.report.account.comparison import comparison_blocks
from ruleengine.report.account.fleets import exploration_blocks, impact_blocks
from ruleengine.report.documents.blocks import Block
from ruleengine.report.text.layout import block_lines, columns, paint, section, table
from ruleengine.report.text.summary import edition_line
from ruleengine.runtime.records.results import utilisation_shown

if TYPE_CHECKING:
    from ruleengine.model.records.comparisons import ComparisonRecord, ExplorationRecord, ImpactRecord
    from ruleengine.model.records.results import Cautions, EditionRecord
    from ruleengine.model.records.solutions import SolutionRecord

_LISTED = 40
_MARKS = {"pass": "+", "fail": "x", "referred": "r", "incomplete": "?", "bad-input": "."}


def comparison_text(comparison: ComparisonRecord) -> str:
    sides = comparison["old"], comparison["new"]
    head = [f"Design: {sides[1]['design']['name']}"]
    head += [f"{paint(side['verdict'].upper(), side['verdict'])}  {edition_line(side['edition'])}" for side in sides]
    return _headed(comparison_blocks(comparison), head)


def solution_text(solution: SolutionRecord) -> str:
    return _headed(solution_blocks(solution), [edition_line(solution["edition"])])


def impact_text(impact: ImpactRecord) -> str:
    text = _headed(impact_blocks(impact, [], _LISTED), _both_editions(impact))
    return f"{text}\n\n{paint('--row N opens one design in full.', 'dim')}" if impact["flips"] else text


def exploration_text(exploration: ExplorationRecord) -> str:
    return _headed(exploration_blocks(exploration, []), _both_editions(exploration))


def _both_editions(record: ImpactRecord | ExplorationRecord) -> list[str]:
    return [f"Old: {edition_line(record['old']['edition'])}", f"New: {edition_line(record['new']['edition'])}"]


def _headed(blocks: list[Block], head: list[str]) -> str:
    """The first block is the answer, and stands before all else."""
    return "\n".join([*block_lines(blocks[:1]), *head, *block_lines(blocks[1:])])


def sweep_text(body: str, editions: list[EditionRecord], found: Cautions) -> str:
    return "\n".join([body, *block_lines(cautions(found)), "", *map(edition_line, editions)])


def sweep_table(cells: Mapping[str, Any]) -> str:
    def shown(heading: str, cell: Any) -> str:
        if not isinstance(cell, float):
            return paint(cell, cell) if heading.startswith("verdict") else str(cell)
        if math.isnan(cell):
            return ""
        return (utilisation_shown(cell) or "") if heading.startswith("utilisation") else significant(cell, 9)

    kept = {
        heading: list(column)
        for heading, column in cells.items()
        if not heading.startswith("clause") and (not heading.startswith("note") or any(column))
    }
    rows = [list(map(shown, kept, row)) for row in zip(*kept.values(), strict=True)]
    numeric = {index for index, column in enumerate(kept.values()) if isinstance(column[0], float)}
    return "\n".join(table(list(kept), rows, right=numeric, indent=""))


def sweep_map(headings: list[str], axes: list[Any], verdicts: Mapping[str, Any]) -> str:
    """The first input runs across, and the second upwards."""
    across, up = axes
    lines = []
    for edition, found in verdicts.items():
        grid = found.reshape(len(across), len(up))
        rows = [
            [significant(up[row], 9), " ".join(paint(_MARKS[verdict], verdict) for verdict in grid[:, row])]
            for row in reversed(range(len(up)))
        ]
        ends = significant(across[0], 9).ljust(len(across)) + significant(across[-1], 9).rjust(len(across) - 1)
        lines += section(
            f"{edition}: {headings[1]} upwards, {headings[0]} across", columns([*rows, ["", ends]], right={0})
        )
    return "\n".join([*lines[1:], "", "  ".join(f"{mark} {verdict}" for verdict, mark in _MARKS.items())])
