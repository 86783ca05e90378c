"""Old against new utilisation for a fleet, and the pass region of a sweep."""

import math
from typing import Any

import numpy as np

from ruleengine.analysis.designs.sweep import Sweep
from ruleengine.model.svg import INK, MUTED, STATUS_COLOURS
from ruleengine.report.documents.blocks import Figure
from ruleengine.report.pictures.axes import COLOURS, DASHES, as_svg, figure, labelled
from ruleengine.report.pictures.plotting import ListedColormap, Patch
from ruleengine.runtime.arrays.verdicts import VERDICTS, Verdicts
from ruleengine.runtime.records.naming import edition_names
from ruleengine.runtime.records.results import edition_record

_PASS, _FAIL = VERDICTS.index("pass"), VERDICTS.index("fail")
_MOST_POINTS = 3_000
_REGIONS = {
    "fail": "#f6d0cc",
    "referred": "#f5dfa6",
    "incomplete": "#d9d2ee",
    "pass": "#6fbf8c",
    "bad-input": "#e4e8ee",
}


def _decided_utilisation(results: Verdicts) -> Any:
    """Not a number, unless the verdict is pass or fail."""
    return np.where(np.isin(results.status, (_FAIL, _PASS)), results.utilisation, np.nan)


def utilisation_figure(before: Verdicts, after: Verdicts) -> list[Figure]:
    known = np.isfinite(_decided_utilisation(before)) & np.isfinite(_decided_utilisation(after))
    if not known.any():
        return []
    passes_old, passes_new = before.status == _PASS, after.status == _PASS
    groups = (
        ("same verdict", passes_old == passes_new, MUTED, "."),
        ("no longer passes", passes_old & ~passes_new, STATUS_COLOURS["fail"], "v"),
        ("now passes", ~passes_old & passes_new, STATUS_COLOURS["pass"], "^"),
    )
    stride = math.ceil(known.sum() / _MOST_POINTS)
    size = 30 if known.sum() < 300 else 8
    with figure(4.0) as drawn:
        axes = drawn.subplots()
        for label, members, colour, marker in groups:
            rows = np.flatnonzero(known & members)
            x, y = (side.utilisation[rows[::stride]] for side in (before, after))
            axes.scatter(x, y, size, colour, marker=marker, linewidths=0, label=f"{label} ({len(rows):,})")
        axes.axhline(1, color=INK, linewidth=0.8)
        axes.axvline(1, color=INK, linewidth=0.8)
        middle = float(np.median(before.utilisation[known]))  # any point on the line widens the axes to hold it
        axes.axline((middle, middle), slope=1, color=MUTED, linewidth=0.8, linestyle="--", label="no change")
        old, new = edition_names(edition_record(before.plan), edition_record(after.plan))
        axes.set(xlabel=f"Utilisation under {old}", ylabel=f"Utilisation under {new}")
        drawn.legend(loc="outside right upper")
        svg = as_svg(drawn)
    caption = "The governing utilisation, old against new"
    if stride > 1:
        caption += f", for one design in {stride}"
    if not known.all():
        caption += f"; left out for want of a pass or fail in both: {int((~known).sum()):,}"
    return [Figure(svg, caption)]


def sweep_svg(sweep: Sweep) -> str:
    labels = [labelled(span.field.name, span.field.unit) for span in sweep.spans]
    with figure(3.6) as drawn:
        (_line if len(sweep.spans) == 1 else _map)(drawn, sweep, labels)
        return as_svg(drawn)


def _line(drawn: Any, sweep: Sweep, labels: list[str]) -> None:
    axes, strips = drawn.subplots(2, sharex=True, height_ratios=(9, len(sweep.results)))
    points, ids = sweep.axes[0], sweep.editions
    for results, id, colour, dashes in zip(sweep.results, ids, COLOURS, DASHES, strict=False):
        axes.plot(points, _decided_utilisation(results), dashes, color=colour, label=id, marker=".")
    axes.axhline(1, color=INK, linewidth=0.8)
    axes.set(ylabel="Governing utilisation")
    _regions(strips, points, np.arange(len(ids)), np.array([results.status for results in sweep.results]))
    strips.set(xlabel=labels[0], yticks=range(len(ids)), yticklabels=ids, ylim=(len(ids) - 0.5, -0.5))
    drawn.legend(handles=[*axes.get_legend_handles_labels()[0], *_legend(sweep)], loc="outside right upper")


def _map(drawn: Any, sweep: Sweep, labels: list[str]) -> None:
    across, up = sweep.axes
    panels = drawn.subplots(1, len(sweep.results), sharey=True, squeeze=False)[0]
    handles = _legend(sweep)
    for axes, results, edition in zip(panels, sweep.results, sweep.editions, strict=True):
        statuses = results.status.reshape(len(across), len(up)).T
        _regions(axes, across, up, statuses)
        passes = statuses == _PASS
        if min(passes.shape) > 1 and passes.any() and not passes.all():
            axes.contour(across, up, passes, [0.5], colors=INK, linewidths=1)
        axes.set(title=edition, xlabel=labels[0])
        axes.title.set_fontsize(9)
        if None not in (present := [span.present for span in sweep.spans]):
            mark = axes.plot(*present, "o", color=INK, label="the design", scalex=False, scaley=False)
            handles = [*_legend(sweep), *mark]
    panels[0].set(ylabel=labels[1])
    drawn.legend(handles=handles, loc="outside right upper")


def _regions(axes: Any, across: Any, up: Any, statuses: Any) -> None:
    def edges(centres: Any) -> Any:
        if len(centres) == 1:
            return [centres[0] - 0.5, centres[0] + 0.5]
        half = np.diff(centres) / 2
        return [centres[0] - half[0], *(centres[:-1] + half), centres[-1] + half[-1]]

    colours = ListedColormap([_REGIONS[verdict] for verdict in VERDICTS])
    axes.grid(visible=False)
    axes.pcolormesh(
        edges(across), edges(up), statuses, cmap=colours, vmin=-0.5, vmax=len(VERDICTS) - 0.5, rasterized=True
    )


def _legend(sweep: Sweep) -> list[Patch]:
    found = {int(status) for results in sweep.results for status in np.unique(results.status)}
    return [Patch(color=_REGIONS[VERDICTS[status]], label=VERDICTS[status]) for status in sorted(found)]
