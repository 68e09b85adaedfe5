"""Runs ./seriate in a fresh JVM each time, so its times include compiling the hot loops."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

_folder = tempfile.TemporaryDirectory()
SCRATCH = Path(_folder.name)

# A child inherits its parent's peak memory, so a small process stands between this one and the JVM.
_METER = """
import resource, subprocess, sys, time
began = time.perf_counter()
status = subprocess.call(sys.argv[1:])
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""


def solve(*arguments, heap: str | None = None, repeats: int = 3) -> dict:
    """Returns the JSON of the run with the median solve time, with its wall time and peak resident bytes added."""
    runs = [once("solve", *arguments, heap=heap) for _ in range(repeats)]
    return sorted(runs, key=lambda run: run["seconds"]["solve"])[repeats // 2]


def once(*arguments, heap: str | None = None) -> dict:
    """Runs a command once, and returns its JSON as `solve` does."""
    command = ["./seriate", *map(str, arguments), "--quiet", "--output", str(SCRATCH / "result.json")]
    environment = os.environ | ({"JAVA_OPTS": "-Xmx" + heap} if heap else {})
    run = subprocess.run([sys.executable, "-c", _METER, *command], env=environment, stdout=subprocess.PIPE, text=True)
    if run.returncode:
        raise SystemExit(" ".join(command) + " failed")
    wall, kilobytes = map(float, run.stdout.split())
    measured = {"wall": wall, "resident": kilobytes * 1024}
    return json.loads((SCRATCH / "result.json").read_text()) | measured


def markov(n: int, matrix: str = "covariance", suffix: str = "npy") -> tuple[Path, list]:
    """Writes a chain, and returns its file and the flags for its n constraints and its true order."""
    stem = SCRATCH / f"markov-{n}-{matrix}"
    path = stem.with_suffix("." + suffix)
    command = ["./seriate", "generate", "markov", "--n", str(n), "--matrix", matrix, "--output", path]
    subprocess.run(command, check=True, capture_output=True)
    return path, ["--constraints", f"{stem}-constraints.txt", "--truth", f"{stem}-truth.txt"]


def table(*names: str) -> None:
    print()
    row(*names)
    print("|---" * len(names) + "|")


def row(*cells) -> None:
    print("|", " | ".join(f"{cell:.4g}" if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)
