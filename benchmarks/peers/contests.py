"""Speed and 2-SUM against the peers. A ratio above 1 is in seriate's favour."""

import json
import subprocess
import timeit
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dsymv

import ours
import rivals

# QAP_2SUM takes minutes beyond this.
LARGEST_FOR_R = 1000
COLUMNS = "Input", "Peer", "Ours (s)", "Peer (s)", "Time ratio", "Our 2-SUM", "2-SUM ratio"


def versus(name: str, result: dict, peer: str, theirs: tuple[float, float]) -> None:
    seconds, two_sum = result["seconds"]["solve"], result["twoSum"]
    ours.row(name, peer, seconds, theirs[0], theirs[0] / seconds, f"{two_sum:.8g}", theirs[1] / two_sum)


def spectral() -> None:
    path, known = ours.markov(5000)
    matrix = np.load(path)
    peers = {"R Spectral": rivals.r_seriation(matrix, "Spectral"), "SciPy eigsh": rivals.scipy_spectral(matrix)}
    ours.table(*COLUMNS)
    for refine in "none", "fast":
        result = ours.solve(path, "--kind", "similarity", "--refine", refine, *known)
        name = f"Markov 5000, refine {refine}: tau {result['kendallTau']:.3f}, {result['violatedConstraints']} broken"
        for peer, theirs in peers.items():
            versus(name, result, peer, theirs)
    # A covariance of few samples is multiplied through its factor. A little noise takes that away.
    noise = np.random.default_rng(1).normal(0, 1e-6 * matrix.std(), matrix.shape)
    matrix += noise + noise.T
    np.save(path, matrix)
    result = ours.solve(path, "--kind", "similarity", *known)
    name = f"The same at full rank, refine fast: {result['violatedConstraints']} broken"
    versus(name, result, "SciPy eigsh", rivals.scipy_spectral(matrix))


def graphs(*files: str) -> None:
    if not files:
        raise SystemExit("Name some connected graphs, as Matrix Market files or lists of numbered edges.")
    ours.table(*COLUMNS)
    for path in map(Path, files):
        matrix = read_graph(path)
        result = ours.solve(path, "--kind", "graph")
        versus(path.stem, result, "SciPy eigsh", rivals.scipy_spectral(matrix))
        if matrix.shape[0] <= LARGEST_FOR_R:
            # Its annealing varies widely, so it gets its best time and its best order of five seeds.
            seconds, two_sums = zip(*(rivals.r_seriation(matrix, "QAP_2SUM", seed) for seed in range(1, 6)))
            versus(path.stem, result, "R QAP_2SUM", (min(seconds), min(two_sums)))


def product() -> None:
    report = ours.SCRATCH / "jmh.json"
    command = ["java", "org.openjdk.jmh.Main", "denseProduct", "-i", "2", "-rf", "json", "-rff", report]
    random = np.random.default_rng(1)
    matrix, x = np.asfortranarray(random.random((5000, 5000))), random.random(5000)
    rounds = []
    # Memory bandwidth drifts on a shared machine, so the two take turns.
    for _ in range(7):
        subprocess.run(command, check=True, capture_output=True)
        milliseconds = json.loads(report.read_text())[0]["primaryMetric"]["score"]
        # JMH reports a mean, so this is one too: seconds for a thousand are milliseconds for one.
        theirs = timeit.timeit(lambda: dsymv(1.0, matrix, x), number=1000)
        rounds.append((milliseconds, theirs, theirs / milliseconds))
    rounds.sort(key=lambda measured: measured[2])
    ours.table("Dense product, n = 5000", "Ours (ms)", "OpenBLAS dsymv (ms)", "Ratio")
    for name, index in ("Median round", 3), ("Worst", 0), ("Best", -1):
        ours.row(name, *rounds[index])


def reading() -> None:
    path, _ = ours.markov(5000, suffix="csv")
    seconds = ours.solve(path, "--refine", "none", heap="260m")["seconds"]["read"]
    theirs = rivals.timed(lambda: np.loadtxt(path, delimiter=",", skiprows=1, usecols=range(1, 5001)), 3)[0]
    ours.table("Work", "Ours (s)", "numpy.loadtxt (s)", "Ratio")
    ours.row("A 5000 by 5000 CSV (200 MB as doubles), in a 260 MB heap", seconds, theirs, theirs / seconds)


def read_graph(path: Path) -> sparse.csr_array:
    lines = path.read_text().replace(",", " ").splitlines()
    entries = np.loadtxt([line for line in lines if line[:1] != "%"][path.suffix == ".mtx" :])
    entries = entries[entries[:, 0] != entries[:, 1]]
    names, ends = np.unique(entries[:, :2], return_inverse=True)
    weights = np.abs(entries[:, 2]) if entries.shape[1] > 2 else np.ones(len(entries))
    return graph(ends.reshape(-1, 2), weights, len(names))


def graph(edges: np.ndarray, weights: np.ndarray, n: int) -> sparse.csr_array:
    one_way = sparse.csr_array((weights, tuple(edges.T)), shape=(n, n))
    return one_way.maximum(one_way.T)
