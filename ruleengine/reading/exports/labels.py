"""Rows that share a label: those of several files are joined, and those of several elements get their mean."""

from pathlib import Path
from typing import Any

import numpy as np

from ruleengine.model.fields import Elements, Field
from ruleengine.model.problems import InputError, Place, Problem
from ruleengine.reading.exports.values import Values


def joined(first: Values, other: Values, label: str) -> Values:
    ours, theirs = np.asarray(first.columns[label]), np.asarray(other.columns[label])
    name, place = Path(first.file).name, Place(other.file, int(other.lines[0]))
    order: Any = np.arange(len(ours))
    if not np.array_equal(ours, theirs) or first.elements != other.elements:
        if len(strays := np.setxor1d(ours, theirs)):
            message = f"{label} {_shown(strays[0])} stands in only one of this table and that in {name}"
            hint = "export each result for the same selection"
            raise InputError(Problem("unmatched-rows", message, place, hint))
        if len(ours) != len(theirs) or len(np.unique(ours)) < len(ours):
            message = f"a {label} stands in several rows, and they cannot be paired with those in {name}"
            hint = "export each result in the same way, and in the same order"
            raise InputError(Problem("unmatched-rows", message, place, hint))
        order[np.argsort(ours)] = np.argsort(theirs)
    columns = dict(first.columns)
    for own, cells in other.columns.items():
        cells = cells[order] if isinstance(cells, np.ndarray) else [cells[row] for row in order]
        if not np.array_equal(columns.setdefault(own, cells), cells):
            message = f"this table and an earlier one both hold {own}, with other values"
            hint = "name each result once; of one file, 'lines: 1-500' reads only a part"
            raise InputError(Problem("repeated-heading", message, place, hint))
    return first._replace(columns=columns, remarks=(*first.remarks, *other.remarks))


def with_means(values: Values, field: Field, elements: Elements) -> Values:
    """A row with the mean for each label comes first; the elements' own rows follow, and are marked."""
    label = field.label
    if label is None or elements.marked_by in values.columns:
        return values
    _, firsts, group, counts = np.unique(
        values.columns[label], return_index=True, return_inverse=True, return_counts=True
    )
    numbers = {name: cells for name, cells in values.columns.items() if isinstance(cells, np.ndarray)}
    differs = np.any([cells != cells[firsts][group] for cells in numbers.values()], axis=0)
    if not differs.any():
        if len(firsts) == len(group):
            return values
        return values.noting(f"All rows of one {label} are alike, so they count as averaged already.")
    # Rows of several load cases or parts must never be averaged: that would lower the peak.
    named = values.elements or [""] * len(group)
    if not all(named) or len(set(zip(group.tolist(), named, strict=True))) < len(group):
        row = int(differs.argmax())
        message = (
            f"{label} {_shown(values.columns[label][row])} stands in {counts[group[row]]} rows that differ, and no"
            " column shows that each is of another element; so each row counts on its own"
        )
        hint = "export one load case of one part: either averaged, or with a column 'element'"
        return values.doubting(field, f"repeated_{label}", message, hint, row)
    order = np.argsort(firsts)
    rows = np.concatenate([firsts[order], np.arange(len(group))])
    columns: dict[str, Any] = {}
    for name, cells in values.columns.items():
        if name in numbers and name != label:
            columns[name] = np.concatenate([(np.bincount(group, cells) / counts)[order], cells])
        else:
            columns[name] = cells[rows] if name in numbers else [cells[row] for row in rows]
    columns[elements.marked_by] = np.arange(len(rows)) >= len(firsts)
    remark = f"The {len(group):,} rows are of single elements. For each {label}, a row with their mean is added."
    return values._replace(columns=columns, lines=np.asarray(values.lines)[rows]).noting(remark)


def _shown(label: Any) -> str:
    return f"{label:.15g}" if isinstance(label, float) else str(label)
