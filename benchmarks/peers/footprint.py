"""How time and memory grow with the input, and what starting up costs."""

import subprocess
from pathlib import Path

import numpy as np

import contests
import ours
import rivals

AS_SAMPLES = "--kind", "features", "--similarity", "covariance", "--refine", "none", "--tolerance", "0.01"


def scale() -> None:
    ours.table("Input", "Heap", "Solve (s)", "Whole process (s)", "Peak resident (MB)", "Status")
    samples = []
    for n, heap in (10_000, "1g"), (100_000, "1g"), (1_000_000, "3g"):
        path, known = ours.markov(n, "samples")
        samples.append(measure(f"{n:,} objects as samples, to 1%", heap, path, *AS_SAMPLES, *known))
    grids = []
    for length, width in (632, 158), (2000, 500):
        path, edges = grid(length, width)
        grids.append(measure(f"Grid of {length * width:,} vertices", "3g", path, "--kind", "graph"))
    path, known = ours.markov(20_000)
    measure("Dense, n = 20,000 (3200 MB)", "3700m", path, "--kind", "similarity", *known, repeats=1)

    ours.table("Ten times the size", "Solve time", "Whole process", "Memory")
    steps = {"Samples, to 100,000": samples[:2], "Samples, to 1,000,000": samples[1:], "Grid": grids}
    for name, (small, large) in steps.items():
        solve = large["seconds"]["solve"] / small["seconds"]["solve"]
        ours.row(name, solve, large["wall"] / small["wall"], large["resident"] / small["resident"])
    ours.table(*contests.COLUMNS)
    matrix = contests.graph(edges, np.ones(len(edges)), edges.max() + 1)
    contests.versus("The large grid", grids[1], "SciPy shift-invert", rivals.scipy_spectral(matrix, 1, plain=False))


def startup() -> None:
    (ours.SCRATCH / "Bare.java").write_text("class Bare { public static void main(String[] a) {} }")
    subprocess.run(["javac", ours.SCRATCH / "Bare.java"], check=True)
    example = "./seriate solve examples/munsingen.csv --constraints examples/munsingen-constraints.txt".split()
    whole, bare = (
        rivals.timed(lambda: subprocess.run(command, check=True, capture_output=True), 31)[0]
        for command in (example, ["java", "-cp", ours.SCRATCH, "Bare"])
    )
    ours.table("Munsingen with constraints (s)", "A bare JVM (s)", "Times as long")
    ours.row(whole, bare, whole / bare)


def measure(name: str, heap: str, *arguments, repeats: int = 3) -> dict:
    result = ours.solve(*arguments, heap=heap, repeats=repeats)
    megabytes = round(result["resident"] / 1e6)
    ours.row(name, heap, result["seconds"]["solve"], result["wall"], megabytes, result["relaxation"]["status"])
    return result


def grid(length: int, width: int) -> tuple[Path, np.ndarray]:
    cell = np.arange(length * width)
    along, across = cell[:-width], cell[cell % width > 0]
    pairs = np.concatenate([np.column_stack([along, along + width]), np.column_stack([across - 1, across])])
    edges = np.random.default_rng(1).permutation(len(cell))[pairs]
    path = ours.SCRATCH / "grid.txt"
    np.savetxt(path, edges, fmt="%d")
    return path, edges
