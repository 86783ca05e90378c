"""The kinds of chart that a rule book can declare."""

from collections.abc import Callable
from itertools import cycle
from typing import Any

import numpy as np

from ruleengine.model.digits import significant, with_unit
from ruleengine.model.plots import Plot, Plotted
from ruleengine.model.svg import INK, MUTED, STATUS_COLOURS
from ruleengine.reading.values.units import factor
from ruleengine.report.phrases import printed_unit
from ruleengine.report.pictures.axes import COLOURS, DASHES, as_svg, figure, labelled

_LARGEST_COMPONENTS = 4
_MODES = 4
_HATCHES = (("//", "#c3cad4"), ("\\\\", "#e8b9b4"), ("..", "#d9c48a"))
_NAMED_MASSES = 24
_LONGEST_NAME = 22


def _chart(draw: Callable[[Any, Plot], None]) -> Callable[[Plot], str]:
    """Gives `draw` a pair of axes, and adds the legend."""

    def as_chart(plot: Plot) -> str:
        with figure() as drawn:
            axes = drawn.subplots()
            draw(axes, plot)
            if axes.get_legend_handles_labels()[0]:
                drawn.legend(loc="outside right upper")
            return as_svg(drawn)

    return as_chart


def _name(plot: Plot, found: Plotted) -> str:
    return plot.labels.get(found.id.rpartition(".")[2], found.symbol)


@_chart
def draw_lines(axes: Any, plot: Plot) -> None:
    """Each `y` against `x`, divided by `per` if the design has it. docs/plug-ins.md describes the other roles."""
    x, first, per = plot.roles["x"][0], plot.roles["y"][0], plot.one("per")
    scale, label = 1.0, labelled(plot.labels.get("y", first.title), first.unit)
    if per and (unit := plot.labels.get("per_unit")):
        scale = factor(f"{first.unit}/({per.unit})", unit) / per.value
        label = labelled(plot.labels.get("per", ""), unit)
    for found, dashes, colour in zip(plot.roles["y"], cycle(DASHES), cycle(COLOURS)):
        if len(found.value) == len(x.value):
            values = np.multiply(found.value, scale)
            axes.plot(x.value, values, dashes, color=colour, label=_name(plot, found), zorder=3)
    for other, colour in zip(plot.roles["others"][0].value if plot.one("others") else (), COLOURS[1:], strict=False):
        axes.plot(x.value, np.multiply(other["values"], scale), color=colour, linewidth=1, label=other["name"][:30])
    if components := plot.one("components"):
        _components(axes, x.value, components.value, scale, plot.labels.get("components", ""))
    _limits(axes, plot, x.value, scale)
    _spans(axes, plot, x.value)
    for found in plot.roles.get("marks", ()):
        axes.axvline(found.value, color=INK, linewidth=0.8, linestyle=":", label=_name(plot, found))
    axes.set(xlabel=labelled(plot.labels.get("x", x.title), x.unit), ylabel=label, xlim=(min(x.value), max(x.value)))


def _limits(axes: Any, plot: Plot, x: Any, scale: float) -> None:
    """A series has no gaps, so a limit of 0 stands for none."""
    for found, dashes in zip([*plot.roles.get("limits", ()), *plot.roles.get("levels", ())], cycle(DASHES)):
        values = np.broadcast_to(found.value, len(x)) * scale
        style = {"color": STATUS_COLOURS["fail"], "linewidth": 1, "label": _name(plot, found)}
        axes.plot(x, np.where(values == 0, np.nan, values), dashes, **style)


def _spans(axes: Any, plot: Plot, x: Any) -> None:
    groups = []
    for found in plot.roles.get("spans", ()):
        *_, solver, output = found.id.split(".")
        groups.append((plot.labels.get(solver) or plot.labels.get(output) or plot.labels.get("spans"), found.value))
    for found in plot.roles.get("shaded", ()):
        changes = np.flatnonzero(np.diff(np.pad(found.value, 1))).reshape(-1, 2)
        groups.append((_name(plot, found), [{"from": x[first], "to": x[after - 1]} for first, after in changes]))
    for (name, spans), (hatch, colour) in zip(groups, cycle(_HATCHES)):
        for number, span in enumerate(spans):
            style = {"facecolor": "none", "edgecolor": colour, "hatch": hatch, "zorder": 0}
            axes.axvspan(span["from"], span["to"], label=None if number else name, **style)


def _components(axes: Any, x: Any, data: dict[str, Any], scale: float, word: str) -> None:
    amplitudes = np.array(data["amplitudes"]) * scale
    largest = sorted(amplitudes.max(axis=1).argsort()[-_LARGEST_COMPONENTS:])
    for index, colour in zip(largest, COLOURS[2:], strict=False):
        axes.plot(x, amplitudes[index], color=colour, linewidth=0.7, label=f"{word} {data['orders'][index]:g}")


@_chart
def draw_points(axes: Any, plot: Plot) -> None:
    """Each value of `y` in turn, marked by its word in `classes`; with a line at each of `levels`."""
    found = plot.roles["y"][0]
    values, numbers = np.asarray(found.value), np.arange(1, len(found.value) + 1)
    classes = np.asarray(plot.roles["classes"][0].value)
    axes.plot(numbers, values, color=MUTED, linewidth=0.5)
    for word, marker, colour in zip(sorted(set(classes.tolist())), "Xos^v", COLOURS[1::-1] + COLOURS[2:], strict=False):
        axes.plot(numbers[classes == word], values[classes == word], marker, color=colour, label=word)
    for level, dashes in zip(plot.roles.get("levels", ()), DASHES, strict=False):
        shown = with_unit(significant(level.value, 4), printed_unit(level.unit) or None)
        axes.axhline(level.value, color=INK, linewidth=0.9, linestyle=dashes, label=f"{_name(plot, level)}, {shown}")
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.set(xlabel=plot.labels.get("x", ""), ylabel=labelled(plot.labels.get("y", found.title), found.unit))


@_chart
def draw_modes(axes: Any, plot: Plot) -> None:
    """The lowest modes in `shapes`, with a line for each shaft, so that a branch shows as one."""
    shapes = plot.roles["shapes"][0].value
    for number, mode in enumerate(shapes["modes"][:_MODES]):
        x = [end for pair in shapes["shafts"] for end in (*pair, np.nan)]
        y = [np.nan if np.isnan(end) else mode["amplitudes"][end] for end in x]
        name = f"{number + 1}: {significant(mode['frequency'], 4)} Hz"
        axes.plot(x, y, DASHES[number], color=COLOURS[number], marker=".", label=name)
    axes.axhline(0, color=INK, linewidth=0.8)
    if len(masses := shapes["masses"]) <= _NAMED_MASSES:
        names = [name[:_LONGEST_NAME] for name in masses]
        axes.set_xticks(range(len(masses)), names, rotation=35, ha="right", rotation_mode="anchor")
    axes.set(ylabel=plot.labels.get("y", ""))
