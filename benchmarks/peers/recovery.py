"""`seriate recover` beside its peers: against known orders, and against the clock."""

import csv
import subprocess
from pathlib import Path

import numpy as np
from scipy.cluster import hierarchy
from scipy.spatial.distance import pdist
from scipy.stats import kendalltau

import ours
import rivals

ORDERED = 0.6  # A set on which no peer comes this near the truth is listed apart.
MOST_FOR_R = 2000  # R's methods need a dense matrix, and some of them cubic time.


def agreement(values: list[float], circle: bool) -> float:
    """Somers' D between an order and its objects' true values, in the better direction and at the best rotation."""
    n = len(values)
    ranked = np.sort(values)
    below, above = np.searchsorted(ranked, values), n - np.searchsorted(ranked, values, "right")
    untied = float(below.sum())
    concordance = kendalltau(range(n), values).statistic * np.sqrt(untied * n * (n - 1) / 2)
    # Moving the first object to the end turns every one of its pairs round.
    turns = 2 * np.cumsum(below - above) if circle else 0
    return float(np.abs(concordance + turns).max() / untied)


def sets(folder: str) -> None:
    """The folder has index.csv (name, kind, shape), and NAME.csv and NAME-truth.csv (label, value) for each set."""
    rows = [_contest(Path(folder), entry) for entry in _records(Path(folder) / "index.csv")]
    ordered = [row for row in rows if not row["peer"] < ORDERED]
    compared = [row for row in ordered if row["by"]]
    _print(ordered)
    ours.row(f"Mean of {len(compared)}", "", "", "", *(f"{np.mean([r[k] for r in compared]):.3f}" for k in ("ours", "peer")), "")
    _print([row for row in rows if row["peer"] < ORDERED])


def _print(rows: list[dict]) -> None:
    ours.table("Set", "n", "Shape", "Choice", "recover", "Best of R", "By")
    for row in rows:
        peer = f"{row['peer']:.3f}" if row["by"] else ""
        ours.row(row["name"], row["n"], row["shape"], row["choice"], f"{row['ours']:.3f}", peer, row["by"])


def _contest(folder: Path, entry: dict) -> dict:
    path, circle = folder / f"{entry['name']}.csv", entry["shape"] == "circle"
    truth = {record["label"]: float(record["value"]) for record in _records(folder / f"{entry['name']}-truth.csv")}
    answer = _recover(path, entry["kind"])
    peers = {}
    if entry["kind"] != "graph" and len(truth) <= MOST_FOR_R:
        command = ["Rscript", Path(__file__).with_name("recovery.R"), path, entry["kind"]]
        for line in subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines():
            method, *labels = line.split("\t")
            peers[method] = agreement([truth[label] for label in labels], circle)
    by = max(peers, key=peers.get, default="")
    return entry | {
        "n": len(truth),
        "choice": " ".join(answer["recovery"]["solveFlags"][1::2]),
        "ours": agreement([truth[label] for label in answer["order"]], circle),
        "peer": peers.get(by, np.nan),
        "by": by,
    }


def speed(largest: str = "100000") -> None:
    """A clean chain and a noisy curve in 50 columns, at three sizes; the smallest also by SciPy's leaf ordering."""
    ours.table("Data", "n", "recover (s)", "Agreement", "Leaf ordering (s)", "Agreement")
    for make in _walk, _noisy_curve:
        for n in int(largest) // 20, int(largest) // 10, int(largest):
            random = np.random.default_rng(1)
            truth = random.permutation(n)
            table = make(n, random)[truth]
            np.save(ours.SCRATCH / "table.npy", table)
            answer = _recover(ours.SCRATCH / "table.npy", "features")
            order = np.array(answer["order"], dtype=int) - 1
            peer = "", ""
            if n == int(largest) // 20:
                seconds, leaves = rivals.timed(lambda: _leaf_order(table), 1)
                peer = seconds, agreement(truth[leaves], False)
            name = make.__name__.replace("_", " ").strip()
            ours.row(name, n, answer["seconds"]["solve"], agreement(truth[order], False), *peer)


def resampling() -> None:
    """What intervals, evidence and misfits cost, in whole processes."""
    ours.table("Input", "Resamples", "recover (s)", "Times --resamples 0", "Times solve")
    inputs = {"Munsingen": ("examples/munsingen.csv",)}
    inputs["With constraints"] = *inputs["Munsingen"], "--constraints", "examples/munsingen-constraints.txt"
    for n in 300, 3000:
        np.save(ours.SCRATCH / f"{n}.npy", _noisy_curve(n, np.random.default_rng(1)))
        inputs[f"A noisy curve of {n}"] = ours.SCRATCH / f"{n}.npy", "--kind", "features"
    for name, flags in inputs.items():
        sure, bare, solved = (ours.once(*command, *flags) for command in (["recover"], ["recover", "--resamples", 0], ["solve"]))
        ours.row(name, sure["recovery"]["resamples"], sure["wall"], sure["wall"] / bare["wall"], sure["wall"] / solved["wall"])


def _walk(n: int, random: np.random.Generator) -> np.ndarray:
    return random.normal(size=(n, 50)).cumsum(axis=0)


def _noisy_curve(n: int, random: np.random.Generator) -> np.ndarray:
    waves = np.cos(np.outer(np.linspace(0, np.pi, n), random.uniform(1, 4, 50)) + random.uniform(0, 2 * np.pi, 50))
    return waves + random.normal(0, 0.3, (n, 50))


def _leaf_order(table: np.ndarray) -> np.ndarray:
    return hierarchy.leaves_list(hierarchy.linkage(pdist(table), "average", optimal_ordering=True))


def _recover(path: Path, kind: str) -> dict:
    return ours.once("recover", path, "--kind", kind, "--resamples", 0, heap="2g")


def _records(path: Path) -> list[dict]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))
