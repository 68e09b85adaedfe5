"""Shortest paths and leaf ordering against the peers. A ratio above 1 is in seriate's favour."""

import subprocess

import numpy as np
from scipy.cluster.hierarchy import leaves_list, linkage, optimal_leaf_ordering
from scipy.spatial.distance import pdist

import ours
import rivals

COLUMNS = "Input", "Peer", "Ours (s)", "Peer (s)", "Time ratio", "Our length", "Length ratio"

_TSP = """
suppressPackageStartupMessages(library(seriation))
distances <- dist(read.table(commandArgs(trailingOnly = TRUE)[1]))
set.seed(1)
seconds <- system.time(result <- seriate(distances, method = "TSP"))[["elapsed"]]
cat(seconds, get_order(result))
"""


def path(n: str = "2000") -> None:
    points = clusters(int(n))
    np.savetxt(ours.SCRATCH / "points.txt", points)
    command = ["Rscript", "-e", "; ".join(_TSP.strip().splitlines()), ours.SCRATCH / "points.txt"]
    seconds, *order = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    versus(points, [], "R TSP", float(seconds), np.array(order, dtype=int) - 1)


def olo(n: str = "4000") -> None:
    points = clusters(int(n))
    distances = pdist(points)
    seconds, tree = rivals.timed(lambda: optimal_leaf_ordering(linkage(distances, "average"), distances), 1)
    versus(points, ["--method", "olo"], "SciPy's leaf ordering", seconds, leaves_list(tree))


def growth(n: str = "10000") -> None:
    ours.table("Points in a square", "Solve (s)", "Times the first", "Length over the root of n")
    first = None
    for size in int(n), 10 * int(n):
        result = solve(np.random.default_rng(1).random((size, 2)))
        seconds = result["seconds"]["solve"]
        first = first or seconds
        ours.row(size, seconds, seconds / first, result["criterion"]["value"] / size**0.5)


def clusters(n: int) -> np.ndarray:
    """Rows such as a heatmap has: twelve overlapping clusters in ten columns."""
    random = np.random.default_rng(1)
    return 1.5 * random.normal(size=(12, 10))[random.integers(12, size=n)] + random.normal(size=(n, 10))


def solve(points: np.ndarray, *flags: str) -> dict:
    file = ours.SCRATCH / "points.npy"
    np.save(file, points)
    return ours.solve(file, "--kind", "features", "--criterion", "path", *flags)


def versus(points: np.ndarray, flags: list[str], peer: str, seconds: float, order: np.ndarray) -> None:
    """The peer is given its distances, while our time includes finding them, the bound and the other scores."""
    result = solve(points, *flags)
    own, length = result["seconds"]["solve"], result["criterion"]["value"]
    theirs = float(np.linalg.norm(np.diff(points[order], axis=0), axis=1).sum())
    ours.table(*COLUMNS)
    ours.row(f"{len(points)} rows in clusters", peer, own, seconds, seconds / own, f"{length:.6g}", theirs / length)
