"""What constraints cost with default flags."""

import itertools

import numpy as np

import footprint
import ours


def precedences() -> None:
    """Sets the default against skipping the relaxation, on grids with constraints that are true of their long axis."""
    random = np.random.default_rng(1)
    layers = np.arange(2000).reshape(10, 200)
    drawn = np.sort([random.choice(50_000, 2, replace=False) for _ in range(5000)])
    cases = {
        "A chain of 1,000": (100, 20, itertools.pairwise(range(0, 2000, 2))),
        "Ten layers of 200": (100, 20, (pair for two in itertools.pairwise(layers) for pair in itertools.product(*two))),
        "5,000 random among 50,000": (500, 100, drawn),
    }
    ours.table("Precedences", "Default (s)", "Spectral (s)", "Times as long", "2-SUM over spectral's")
    for name, (length, width, pairs) in cases.items():
        path, edges = footprint.grid(length, width)
        # The first edges start at the cells in turn, and the last row is where they end.
        along = edges[: (length - 1) * width]
        label = np.concatenate([along[:, 0], along[-width:, 1]])
        known = ours.SCRATCH / "known.txt"
        known.write_text("".join(f"{label[before]} < {label[after]}\n" for before, after in pairs))
        flags = path, "--kind", "graph", "--constraints", known
        default, skipped = ours.solve(*flags, repeats=1), ours.solve(*flags, "--formulation", "spectral", repeats=1)
        times = default["seconds"]["solve"], skipped["seconds"]["solve"]
        ours.row(name, *times, times[0] / times[1], default["twoSum"] / skipped["twoSum"])


def growth(largest: str = "1000000") -> None:
    """Solves Markov samples with as many gaps as objects, and the same at a tenth of the size, in a 3 GB heap."""
    ours.table("Objects", "Relaxation (s)", "Solve (s)", "Over the smaller", "Peak resident (MB)", "Broken")
    times = []
    for n in int(largest) // 10, int(largest):
        path, known = ours.markov(n, "samples")
        result = ours.solve(path, "--kind", "features", "--similarity", "covariance", *known, heap="3g", repeats=1)
        times.append(result["seconds"]["solve"])
        megabytes = round(result["resident"] / 1e6)
        relaxation = result["relaxation"]["seconds"]
        ours.row(f"{n:,}", relaxation, times[-1], times[-1] / times[0], megabytes, result["violatedConstraints"])
