"""Matplotlib figures in the reports' style, as SVG whose text stays text."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ruleengine.model.svg import FONT, INK, MUTED, WASH, with_subscripts
from ruleengine.report.phrases import printed_unit
from ruleengine.report.pictures.plotting import Figure, own_settings

COLOURS = ("#1d4f91", "#c2571a", "#17693a", "#7a4fa3", "#8a5a00", "#0e7c86", "#b3261e", "#5b6675")
DASHES = ("-", "--", "-.", ":")
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "ruleengine",
    "text.parse_math": False,  # a name with $ in it is no formula
    "font.size": 9,
    "text.color": INK,
    "axes.edgecolor": MUTED,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.limits": (-5, 9),
    "axes.formatter.useoffset": False,
    "grid.color": WASH,
    "lines.linewidth": 1.4,
    "legend.frameon": False,
}


@contextmanager
def figure(height: float = 2.7) -> Iterator[Figure]:
    with own_settings(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # whoever shows the SVG picks the fonts
        yield Figure(figsize=(7.2, height), layout="constrained")


def as_svg(drawn: Figure) -> str:
    text = io.StringIO()
    drawn.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")), dpi=150)
    svg = text.getvalue()
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)  # it would style the whole page
    svg = re.sub(r"(<text[^>]*>)([^<]*)", lambda match: match[1] + with_subscripts(match[2]), svg)
    return re.sub(r"'DejaVu Sans'[^;\"]*", FONT, svg)


def labelled(text: str, unit: str | None) -> str:
    return f"{text} [{printed_unit(unit)}]" if printed_unit(unit) else text
