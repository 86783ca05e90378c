"""A verdict from node tables of 100,000 rows, against plain numpy loading and reducing the same files.

Run it from the project's root: python benchmarks/nodes.py
"""

import math
import tempfile
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

import ruleengine

NODES = 100_000
REPEATS = 5
TORQUE = 100_000  # N*m
POLAR_MODULUS = math.pi / 16 * 270**3  # of the design's crankpin, in mm^3
DESIGN = Path(__file__).parent.parent / "examples" / "solid.yaml"
ROWS, COLUMNS = [0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2]  # where each component stands in the tensor


def write_tables(folder: Path) -> dict[str, Path]:
    """The same random plane stresses, as principal stresses and as components."""
    random = np.random.default_rng(0)
    roots = np.column_stack([random.uniform(5, 55, NODES), np.zeros(NODES), random.uniform(-55, -5, NODES)])
    rotations = np.linalg.qr(random.normal(size=(NODES, 3, 3))).Q
    tensors = rotations * roots[:, None, :] @ rotations.transpose(0, 2, 1)
    forms = {
        "principal stresses": ("S1 S2 S3", roots),
        "six components": ("SX SY SZ SXY SYZ SXZ", tensors[:, ROWS, COLUMNS]),
    }
    paths = {}
    for form, (names, stresses) in forms.items():
        paths[form] = folder / f"{form}.csv"
        header = ",".join(["node", *(f"{name} [MPa]" for name in names.split())])
        formats = ["%d", *["%.6e"] * stresses.shape[1]]
        np.savetxt(paths[form], np.column_stack([np.arange(NODES), stresses]), formats, ",", header=header, comments="")
    return paths


def by_numpy(path: Path) -> tuple[int, float]:
    """The governing node and its equivalent torsional stress."""
    table = np.loadtxt(path, delimiter=",", skiprows=1)
    roots = table[:, 1:]
    if roots.shape[1] == 6:
        tensors = np.zeros((len(table), 3, 3))
        tensors[:, ROWS, COLUMNS] = roots
        roots = np.linalg.eigvalsh(tensors, UPLO="U")
    stress = np.ptp(roots, axis=1) / 2
    return int(table[stress.argmax(), 0]), float(stress.max())


def by_engine(path: Path, node: int, peak: float) -> float:
    """α_T, from a whole check with its record."""
    fields = {
        "fem.pin_torsion_nodes": str(path),
        "fem.pin_torsion_load": f"{TORQUE} N*m",
        "fem.pin_torsion_unaveraged": [{"node": node, "stress": f"{peak * share} MPa"} for share in (0.99, 1.01)],
    }
    return float(ruleengine.check(DESIGN, set=fields).record["values"]["scf.alpha_T"]["value"])


def seconds(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, number=1, repeat=REPEATS))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for form, path in write_tables(Path(folder)).items():
            node, peak = by_numpy(path)
            if not math.isclose(by_engine(path, node, peak), peak / (TORQUE * 1000 / POLAR_MODULUS), rel_tol=1e-7):
                raise SystemExit(f"{form}: the engine and numpy disagree")
            ours, peer = seconds(partial(by_engine, path, node, peak)), seconds(partial(by_numpy, path))
            print(f"{NODES:,} nodes, {form}: ruleengine {ours:.3f} s, numpy {peer:.3f} s, ratio {ours / peer:.1f}")


if __name__ == "__main__":
    main()
