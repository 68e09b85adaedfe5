"""The criteria linear and bandwidth: against R's ARSA, against published records, and as graphs grow."""

import csv
import subprocess
from pathlib import Path

import numpy as np
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist, squareform

import contests
import ours

_ARSA = """
suppressPackageStartupMessages(library(seriation))
distances <- dist(read.table(commandArgs(trailingOnly = TRUE)[1]))
set.seed(1)
seconds <- system.time(result <- seriate(distances, method = "ARSA"))[["elapsed"]]
cat(seconds, get_order(result))
"""


def arsa(size: str = "500") -> None:
    """Both minimise the sum of (largest distance - distance) times places apart, so a ratio above 1 favours us."""
    n = int(size)
    ours.table("Input", "Ours (s)", "R ARSA (s)", "Time ratio", "Our linear", "Value ratio")
    for dimensions in 2, 10:
        points = np.random.default_rng(1).random((n, dimensions))
        distances = pdist(points)
        np.savetxt(ours.SCRATCH / "points.txt", points)
        np.save(ours.SCRATCH / "distances.npy", squareform(distances))
        result = ours.solve(ours.SCRATCH / "distances.npy", "--kind", "distance", "--criterion", "linear")
        command = ["Rscript", "-e", _ARSA.strip().replace("\n", ";"), ours.SCRATCH / "points.txt"]
        seconds, *order = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
        mine, theirs = (
            (distances.max() - distances) @ pdist(np.argsort(np.array(labels, dtype=int))[:, None])
            for labels in (result["order"], order)
        )
        taken = result["seconds"]["solve"]
        name = f"{n} points in {dimensions} dimensions"
        ours.row(name, taken, float(seconds), float(seconds) / taken, f"{mine:.9g}", f"{theirs / mine:.7f}")


def records(index: str, criterion: str, *flags: str) -> None:
    """The index is a CSV with the columns file, criterion and best, beside the edge lists that it names."""
    ours.table("Graph", "Objects", "Seconds", criterion, "Record", "Ratio", "Lower bound", "Reverse Cuthill-McKee")
    ratios = []
    for entry in csv.DictReader(Path(index).read_text().splitlines()):
        if entry["criterion"] == criterion:
            path = Path(index).with_name(entry["file"])
            result = ours.solve(path, "--kind", "graph", "--criterion", criterion, *flags, repeats=1)
            value, bound = result["criterion"]["value"], result["criterion"]["lowerBound"]
            ratios.append(value / float(entry["best"]))
            cells = f"{value:.0f}", entry["best"], f"{ratios[-1]:.4f}", f"{bound:.0f}", _cuthill_mckee(path, criterion)
            ours.row(path.stem, len(result["order"]), result["seconds"]["solve"], *cells)
    print(f"\nMean ratio {np.mean(ratios):.4f}, worst {max(ratios):.4f}")


def growth(size: str = "100000", criterion: str = "linear") -> None:
    ours.table("Graph", "Objects", "Seconds", "Ten times as many", "Seconds", "Time ratio")
    for name, make in ("Square grid", _grid), ("Points in a plane, 6 neighbours each", _plane):
        sizes, seconds = (int(size) // 10, int(size)), []
        for n in sizes:
            edges = make(n)
            np.savetxt(ours.SCRATCH / "graph.txt", np.random.default_rng(1).permutation(edges.max() + 1)[edges], "v%d")
            result = ours.solve(ours.SCRATCH / "graph.txt", "--kind", "graph", "--criterion", criterion, repeats=1)
            seconds.append(result["seconds"]["solve"])
        ours.row(name, sizes[0], seconds[0], sizes[1], seconds[1], seconds[1] / seconds[0])


def _cuthill_mckee(path: Path, criterion: str) -> str:
    matrix = contests.read_graph(path)
    place = np.argsort(reverse_cuthill_mckee(matrix, symmetric_mode=True))
    edges = matrix.tocoo()
    lengths = np.abs(place[edges.row] - place[edges.col])
    return f"{lengths.max() if criterion == 'bandwidth' else edges.data @ lengths / 2:.0f}"


def _grid(n: int) -> np.ndarray:
    side = round(n**0.5)
    cells = np.arange(side * side).reshape(side, side)
    return np.vstack([np.column_stack([half[:-1].ravel(), half[1:].ravel()]) for half in (cells, cells.T)])


def _plane(n: int) -> np.ndarray:
    points = np.random.default_rng(1).random((n, 2))
    nearest = cKDTree(points).query(points, 7)[1][:, 1:]
    return np.unique(np.sort(np.column_stack([np.repeat(np.arange(n), 6), nearest.ravel()])), axis=0)
