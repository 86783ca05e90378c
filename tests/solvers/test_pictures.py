"""What the pictures show, whatever the user's own settings for matplotlib."""

import io
import os
import re
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path

import pytest

import ruleengine
from ruleengine.model.svg import STATUS_COLOURS
from ruleengine.report.pictures.declared import figures
from tests.books.hooks import DESIGN, draft

ROOT = Path(__file__).parent.parent.parent
DRAW = """
from ruleengine.model.plots import Plot, Plotted
from ruleengine.report.pictures.charts import draw_lines

x, y = (Plotted(name, name, name, "mm", [1, 2, 4]) for name in "xy")
print(ascii(draw_lines(Plot("A line", "", "lines", {"x": [x], "y": [y]}, {}))))
"""


def drawn_in(folder, **variables):
    env = os.environ | {"PYTHONPATH": str(ROOT), **variables}
    done = subprocess.run([sys.executable, "-c", DRAW], cwd=folder, env=env, capture_output=True, text=True)
    return done.stdout, done.stderr


@pytest.fixture(scope="module")
def plain():
    with redirect_stdout(io.StringIO()) as printed:
        exec(DRAW, {})
    svg = printed.getvalue()
    assert "<svg" in svg
    return svg


@pytest.mark.parametrize(
    ("settings", "variables"),
    [
        (b"text.usetex: True\naxes.facecolor: black\nfont.family: Absent\nsavefig.bbox: tight\nno.such: 1\n", {}),
        ("# 日本語の設定\naxes.facecolor: black\n".encode("cp932"), {"MPLBACKEND": "absent"}),
    ],
    ids=["other settings", "unreadable settings"],
)
def test_a_matplotlibrc_neither_changes_nor_crashes_a_plot(tmp_path, plain, settings, variables):
    (tmp_path / "matplotlibrc").write_bytes(settings)
    assert drawn_in(tmp_path, **variables) == (plain, "")


def test_the_throw_shows_the_worst_factor_of_each_place(examples):
    result = ruleengine.check(examples / "induction-hardened.yaml", set={"loads.M_BRFN": "95 kN*m"})
    judged = {found["id"]: found for found in result.record["requirements"] if "actual" in found}
    at_pin = sorted((found for id, found in judged.items() if id.startswith("surface.pin")), key=lambda f: f["actual"])
    worst, best = at_pin[0], at_pin[-1]
    assert worst["shown"]["actual"] != best["shown"]["actual"]
    (figure,) = figures(result._verdict.worst.evaluation, result.record, ["crank-throw"])
    colour, label = re.search(r'Crankpin fillet.*?<text[^>]* fill="(.*?)".*?>(.*?)</text>', figure.svg).groups()
    assert re.sub("<.*?>", "", label).endswith(f"= {worst['shown']['actual']}, {worst['status']}")
    assert colour == STATUS_COLOURS[worst["status"]]


ROPES = """
add:
  inputs:
    rope.all:
      title: Ropes
      clause: "9"
      type: list
      label: name
      fields: {name: {title: Name, type: text}, pull: {title: Pull, unit: N, plausible: "[1, 99]"}}
  rules:
    rope.x: {title: Travel, clause: "9", unit: 1, over: rope.x, formula: "steps(0, 1, 0.1)"}
    rope.F: {title: Force, clause: "9", unit: N, over: rope.x, formula: rope.all.each.pull * rope.x}
    rope.limit: {title: Limit, clause: "9", unit: N, over: rope.x, formula: "where(rope.x < 0.8, 9[N], 0)"}
    rope.over: {title: Too high, clause: "9", type: flag, over: rope.x, formula: "rope.F > 9[N]"}
  requirements:
    rope.holds: {title: It holds, clause: "9", require: "max(rope.F) <= 9[N]"}
  routes:
    rope.verdict: {title: All ropes, clause: "9", requires: [rope.holds]}
  plots:
    rope.picture:
      title: Force over travel
      kind: lines
      shows: {x: rope.x, y: rope.F, limits: rope.limit, shaded: rope.over}
      labels: {limit: permitted, over: too high}
decided_by: rope.verdict
"""


def test_a_plot_is_drawn_for_each_item_the_worst_first(tmp_path, write):
    ropes = "".join(f"    - {{name: R{pull}, pull: {pull} N}}\n" for pull in range(1, 15))
    design = write("design.yaml", f"{DESIGN.read_text(encoding='utf-8')}\nrope:\n  all:\n{ropes}")
    result = ruleengine.check(design, draft(tmp_path, ROPES))
    drawn = list(figures(result._verdict.worst.evaluation, result.record, ["lines"]))
    assert [re.search(r"for “R(\d+)”", str(figure.caption))[1] for figure in drawn] == [
        str(n) for n in range(14, 2, -1)
    ]
    assert all("permitted" in figure.svg and "only the 12 worst" in str(figure.caption) for figure in drawn)
    assert ["too high" in figure.svg for figure in drawn] == [True] * 5 + [False] * 7
