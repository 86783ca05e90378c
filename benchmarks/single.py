"""One design: the command beside importing numpy and yaml, the API beside parsing the design's YAML, and reports.

python benchmarks/single.py
"""

import subprocess
import sys
import sysconfig
import tempfile
import time
import timeit
from pathlib import Path

import yaml

import ruleengine

EXAMPLES = Path(__file__).parent.parent / "examples"
DESIGN = EXAMPLES / "solid.yaml"
INSTALLED = Path(sysconfig.get_path("scripts"), "ruleengine")
COMMAND = [INSTALLED] if INSTALLED.exists() else [sys.executable, "-m", "ruleengine"]
PEER = [sys.executable, "-c", "import numpy, yaml"]
HEAVY = ("sympy", "pint", "networkx", "scipy", "numpy")


def quickest(commands, rounds):
    """The least time of each, taking turns, so that a busy moment hits all alike."""
    times = dict.fromkeys(commands, float("inf"))
    for _ in range(rounds + 1):
        for name, command in commands.items():
            started = time.perf_counter()
            subprocess.run(command, capture_output=True, check=True)
            times[name] = min(times[name], time.perf_counter() - started)
    return times


def commands(folder):
    check = [*COMMAND, "check", DESIGN]
    plant = [*COMMAND, "check", EXAMPLES / "two-stroke-plant.yaml"]
    times = quickest({"import numpy, yaml": PEER, "check": check, "check --trace": [*check, "--trace"]}, 20)
    reports = {
        "HTML report, no plots": [*check, "--no-plots", "-o", folder / "a.html"],
        "PDF report, no plots": [*check, "--no-plots", "-o", folder / "a.pdf"],
        "fullest HTML report": [*plant, "-o", folder / "b.html"],
        "fullest PDF report": [*plant, "-o", folder / "b.pdf"],
    }
    for name, seconds in (times | quickest(reports, 3)).items():
        print(f"{name:<28}{seconds:7.3f} s {seconds / times['import numpy, yaml']:6.2f} times the peer")
    log = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "ruleengine", "check", DESIGN], capture_output=True, text=True
    )
    imported = {line.rpartition("|")[2].strip() for line in log.stderr.splitlines()}
    print(f"of {', '.join(HEAVY)}, check imports: {', '.join(name for name in HEAVY if name in imported) or 'none'}")


def api():
    text = DESIGN.read_text()
    design = yaml.load(text, yaml.CBaseLoader)
    runs = {
        "PyYAML's C loader": lambda: yaml.load(text, yaml.CSafeLoader),
        "check(mapping).verdict": lambda: ruleengine.check(design).verdict,
        "check(mapping).trace": lambda: ruleengine.check(design).trace,
        "check(mapping).record": lambda: ruleengine.check(design).record,
        "check(file).record": lambda: ruleengine.check(DESIGN).record,
        "check(mapping).text(trace)": lambda: ruleengine.check(design).text(trace=True),
    }
    times = dict.fromkeys(runs, float("inf"))
    for _ in range(40):
        for name, run in runs.items():
            times[name] = min(times[name], timeit.timeit(run, number=10) / 10)
    peer = next(iter(times.values()))
    for name, seconds in times.items():
        print(f"{name:<28}{seconds * 1e3:7.3f} ms{seconds / peer:6.2f} times the peer")


if __name__ == "__main__":
    api()
    if "--api-only" not in sys.argv:
        with tempfile.TemporaryDirectory() as scratch:
            commands(Path(scratch))
