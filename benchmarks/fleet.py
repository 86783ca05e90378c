"""A million nk-2 verdicts, beside chunked NumPy and OpenFisca on the same designs; and `batch` from CSV to CSV.

pip install ".[benchmark]" && python benchmarks/fleet.py
"""

import csv
import ctypes
import platform
import subprocess
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
from annex_numpy import FORMULAS, OPERANDS
from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

import ruleengine

BASE = Path(__file__).parent.parent / "examples" / "solid.yaml"
SIZE, CHUNK, ROUNDS = 1_000_000, 8_192, 31
FACTORS = ("pin_fillet.Q", "journal_fillet.Q", "oil_bore.Q")
INPUTS = {
    "D": ("crankpin.diameter [mm]", 270),
    "D_BH": ("crankpin.bore [mm]", 60),
    "R_H": ("crankpin.fillet_radius [mm]", 20),
    "T_H": ("crankpin.fillet_recess [mm]", 6),
    "D_G": ("journal.diameter [mm]", 290),
    "D_BG": ("journal.bore [mm]", 60),
    "R_G": ("journal.fillet_radius [mm]", 18),
    "T_G": ("journal.fillet_recess [mm]", 2),
    "D_o": ("oil_bore.diameter [mm]", 26),
    "W": ("web.thickness [mm]", 116),
    "B": ("web.width [mm]", 430),
    "stroke": ("engine.stroke [mm]", 400),
    "sigma_B": ("material.tensile_strength [MPa]", 900),
    "M_BRFN": ("loads.M_BRFN [N*m]", 50_500),
    "Q_RFN": ("loads.Q_RFN [N]", 404_000),
    "M_BON": ("loads.M_BON [N*m]", 78_000),
    "M_TN": ("loads.M_TN [N*m]", 180_000),
}


def by_numpy(designs):
    utilisation = np.empty(SIZE)
    for start in range(0, SIZE, CHUNK):
        values = {name: column[start : start + CHUNK] for name, column in designs.items()}
        for name, formula in FORMULAS.items():
            values[name] = formula(*[values[operand] for operand in OPERANDS[name]])
        utilisation[start : start + CHUNK] = values["utilisation"]
    return utilisation, utilisation <= 1


def openfisca_system():
    shaft = entities.build_entity(key="shaft", plural="shafts", label="Crankshaft", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([shaft])

    def formula_of(name):
        return lambda shafts, period: FORMULAS[name](*[shafts(operand, period) for operand in OPERANDS[name]])

    for name in (*INPUTS, *FORMULAS):
        fields = {"value_type": float, "entity": shaft, "definition_period": periods.DateUnit.YEAR}
        system.add_variable(
            type(name, (variables.Variable,), fields | ({"formula": formula_of(name)} if name in FORMULAS else {}))
        )
    return system


def by_openfisca(system, designs):
    simulation = simulations.SimulationBuilder().build_default_simulation(system, SIZE)
    for name, column in designs.items():
        simulation.set_input(name, "2026", column)
    utilisation = simulation.calculate("utilisation", "2026")
    return utilisation, utilisation <= 1


def keep_freed_memory():
    """Left alone, glibc hands it back in some runs and not in others, which halves OpenFisca's speed in those."""
    if platform.libc_ver()[0] == "glibc":
        trim_threshold, mmap_threshold = -1, -3
        ctypes.CDLL(None).mallopt(trim_threshold, 2**31 - 1)
        ctypes.CDLL(None).mallopt(mmap_threshold, 2**25)


def sample(spread):
    random = np.random.default_rng(1)
    return {name: middle * random.uniform(1 - spread, 1 + spread, SIZE) for name, (_, middle) in INPUTS.items()}


def arrays(designs, least_share_inside):
    columns = {INPUTS[name][0]: column for name, column in designs.items()}
    system = openfisca_system()
    runs = {
        "ruleengine": lambda: ruleengine.check_many(columns, "nk-2", base=BASE),
        "NumPy": lambda: by_numpy(designs),
        "OpenFisca": lambda: by_openfisca(system, designs),
    }
    ours, (utilisation, passes), (single_precision, _) = (run() for run in runs.values())
    # The peers know no ranges, so they can be held only to the designs that are inside them all.
    factors = ruleengine.check_many(columns, "nk-2", base=BASE, values=FACTORS)
    inside = np.isfinite(sum(factors[id] for id in FACTORS))
    assert inside.mean() >= least_share_inside
    np.testing.assert_allclose(ours["utilisation"][inside], utilisation[inside], rtol=1e-10)
    np.testing.assert_allclose(ours["utilisation"][inside], single_precision[inside], rtol=1e-3)
    np.testing.assert_array_equal(ours["verdict"][inside], np.where(passes, "pass", "fail")[inside])
    assert "pass" not in ours["verdict"][~inside]
    rounds = [{name: timed(run) for name, run in runs.items()} for _ in range(ROUNDS)]
    best = {name: min(times[name] for times in rounds) for name in runs}
    shares = f"{np.mean(ours['verdict'] == 'pass'):.0%} pass, and {inside.sum():,} are inside all ranges"
    print(f"{SIZE:,} designs: {shares}; on those all three agree. NumPy {np.__version__}")
    for name, run in runs.items():
        tracemalloc.start()
        outputs = run()
        kept, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        if name == "OpenFisca":  # its simulation is garbage by now, though not yet collected
            kept = sum(array.nbytes for array in outputs)
        usual = np.median([times[name] / times["ruleengine"] for times in rounds])
        lead = f"{usual:.2f} times as fast in the median round, {best[name] / best['ruleengine']:.2f} best against best"
        ratio = "" if name == "ruleengine" else f"; ruleengine is {lead}"
        memory = f"{(peak - kept) / 2**20:3.0f} MiB above inputs and outputs"
        print(f"  {name:<11}{SIZE / best[name] / 1e6:5.2f} million/s, {memory}{ratio}")


def tables(designs):
    with tempfile.TemporaryDirectory() as folder:
        for size in (SIZE // 10, SIZE):
            source, target = Path(folder, "fleet.csv"), Path(folder, "out.csv")
            header = ",".join(["name", *(INPUTS[name][0] for name in designs)])
            cells = np.column_stack([np.arange(size), *(column[:size] for column in designs.values())])
            np.savetxt(source, cells, fmt=["E%d", *["%.1f"] * len(designs)], delimiter=",", header=header, comments="")
            command = [
                sys.executable,
                "-m",
                "ruleengine",
                "batch",
                source,
                "--base",
                BASE,
                "--values",
                "oil_bore.Q",
                "-o",
                target,
            ]
            ours = min(timed(lambda: subprocess.run(command, capture_output=True)) for _ in range(2))  # noqa: B023
            peer = timed(lambda: copy_csv(source, target))  # noqa: B023
            print(f"batch, {size:>9,} rows: {ours:.1f} s, {ours / peer:.1f} times a copy through the csv module")


def copy_csv(source, target):
    with source.open(newline="") as old, target.open("w", newline="") as new:
        csv.writer(new).writerows(csv.reader(old))


def timed(run):
    started = time.perf_counter()
    run()
    return time.perf_counter() - started


if __name__ == "__main__":
    keep_freed_memory()
    arrays(sample(0.15), least_share_inside=1)
    arrays(sample(0.4), least_share_inside=0.5)
    if "--arrays-only" not in sys.argv:
        tables(sample(0.15))
