"""Solvers and drawings that other packages register, and what lint checks of any plot."""

import importlib.metadata
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from ruleengine.compiler.loading import lint_edition
from ruleengine.solvers import catalogue, entry_points
from ruleengine.solvers.signature import Solver
from tests.books.hooks import DESIGN, draft

ROOT = Path(__file__).parent.parent.parent
PLUG_IN = """
from ruleengine.model.plots import PlotKind, Role
from ruleengine.solvers.signature import Port, Solver

SOLVERS = {"halve": Solver("ropes:halve", {"load": Port(unit="N")}, {"each": Port(unit="N", title="In each fall")})}
DRAWINGS = {"rope": PlotKind("ropes:draw", {"pull": Role(unit="N", required=True)})}

def halve(load):
    return {"each": load / 2}

def draw(plot):
    pull = plot.one("pull").value
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="99" height="20"><text>pulled by {pull:g}</text></svg>'
"""
USING_IT = """
add:
  rules:
    rope.falls: {title: Two falls, clause: "9", solver: halve, arguments: {load: duty.load}, reason: New}
  plots:
    rope.picture: {title: The rope, kind: rope, shows: {pull: rope.falls.each}, reason: New}
"""
ENTRY_POINTS = "[ruleengine.solvers]\nropes = ropes:SOLVERS\n\n[ruleengine.drawings]\nropes = ropes:DRAWINGS\n"


def install(write, package, source, points=ENTRY_POINTS):
    """As an installer leaves it."""
    write(f"site/{package}-1.0.dist-info/METADATA", f"Metadata-Version: 2.1\nName: {package}\nVersion: 1.0\n")
    write(f"site/{package}-1.0.dist-info/entry_points.txt", points.replace("ropes", package))
    return write(f"site/{package}.py", source)


def run(site, *words):
    env = os.environ | {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, "-X", "importtime", "-m", "ruleengine", *map(str, words)]
    return subprocess.run(command, cwd=ROOT, env=env, capture_output=True, encoding="utf-8")


def test_another_package_adds_a_solver_and_a_drawing(write, tmp_path, cli):
    module, edition = install(write, "ropes", PLUG_IN), draft(tmp_path, USING_IT)
    explain = ("explain", DESIGN, "rope.falls.each", "-e", edition, "--format", "json")
    assert run(module.parent, "check", DESIGN, "-e", edition, "-o", tmp_path / "report.html").returncode == 0
    assert "pulled by 20000" in (tmp_path / "report.html").read_text(encoding="utf-8")

    warm = run(module.parent, *explain)
    assert json.loads(warm.stdout)["values"]["rope.falls.each"]["value"] == 20_000
    assert "importlib.metadata" not in warm.stderr and "sympy" not in warm.stderr

    # The cached plan would hand it newtons.
    module.write_text(PLUG_IN.replace('{"load": Port(unit="N")}', '{"load": Port(unit="kN")}'))
    changed = run(module.parent, *explain)
    assert changed.returncode == 2 and "kN" in changed.stderr
    assert "unknown solver 'halve'" in cli(*explain).stderr  # this process lacks the package, and shares the cache


@pytest.fixture
def solvers(tmp_path, monkeypatch):
    """A registry that has not yet looked at what is installed."""
    (tmp_path / "site").mkdir()
    monkeypatch.syspath_prepend(tmp_path / "site")
    monkeypatch.setattr(catalogue, "entry_points", entry_points.entry_points.__wrapped__)
    return catalogue.Registry("ruleengine.solvers", Solver)


def test_entry_points_are_read_as_the_standard_library_reads_them(write, solvers):
    install(write, "cords", PLUG_IN, "[other]\na = b:c\n[ruleengine.solvers]\n# no = no:no\n x=cords:SOLVERS\r\n")
    ours = {point.target for point in catalogue.entry_points() if point.package == "cords"}
    standard = importlib.metadata.entry_points(group="ruleengine.solvers")
    assert ours == {point.value for point in standard if point.dist.name == "cords"} == {"cords:SOLVERS"}


def test_a_checkout_that_is_not_installed_has_its_own_plug_ins(solvers, monkeypatch):
    monkeypatch.setattr(entry_points, "_installed", dict)
    assert "free_vibration" in solvers


def test_no_plug_in_takes_over_anothers_name(write, solvers):
    install(write, "chains", PLUG_IN + "SOLVERS['free_vibration'] = SOLVERS['halve']")
    install(write, "wires", PLUG_IN)
    assert solvers["free_vibration"].function.startswith("ruleengine.")
    assert "halve" not in solvers and "claimed by chains and wires" in solvers.hint_for("halve")


@pytest.mark.parametrize(
    ("package", "source", "cause"), [("frayed", "1 / 0", "ZeroDivisionError"), ("knot", "SOLVERS = 3", "no dict")]
)
def test_a_broken_plug_in_spoils_no_other(write, solvers, package, source, cause):
    install(write, package, source)
    assert "harmonics" in solvers and cause in solvers.hint_for("halve")


def faults(folder, text):
    return [problem for problem in lint_edition(draft(folder, text)) if not problem.is_warning]


def test_a_rule_file_cannot_name_code(tmp_path):
    found = faults(tmp_path, USING_IT.replace("halve", "'math:sqrt'").replace("kind: rope", "kind: 'math:sqrt'"))
    assert ["math:sqrt" in fault.message for fault in found] == [True, True]


THROW = ", ".join(
    f"{role}: shank.diameter"
    for role in ("eccentricity", "pin_diameter", "journal_diameter", "web_thickness", "web_width", "pin_radius")
)


@pytest.mark.parametrize(
    ("kind", "shows", "words"),
    [
        ("crank-throw", THROW.replace("web_width", "web_widht"), "did you mean 'web_width'"),
        ("crank-throw", f"{THROW}, oil_bore: duty.load", "drawn in mm, but duty.load is in N"),
        ("crank-throw", f"{THROW}, span: [shank.diameter, hook.reach]", "takes one value, not 2"),
        ("crank-throw", "span: shank.diameter", "also shows eccentricity"),
        ("line", "", "did you mean 'lines'"),
        ("modes", "shape: duty.load", "did you mean 'shapes'"),
        ("modes", "shapes: duty.load", "takes data, but duty.load is a number"),
        ("ranges", "x: duty.load", "has no role 'x'"),
    ],
)
def test_lint_holds_a_plot_to_its_roles(tmp_path, kind, shows, words):
    plot = f"{{title: A picture, kind: {kind}, shows: {{{shows}}}, reason: New}}"
    (fault,) = faults(tmp_path, f"add:\n  plots:\n    hook.picture: {plot}")
    assert words in f"{fault.message} {fault.hint}"
    assert fault.place.line == 6
