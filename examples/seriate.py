"""Calls seriate from Python. Copy this file; it needs only the standard library and the seriate command."""

import csv
import json
import os
import shutil
import subprocess
import tempfile
import warnings
from pathlib import Path
from typing import NamedTuple


class Ordered(NamedTuple):
    order: list  # Row numbers from 0, first to last: frame.iloc[order] or array[order]
    columns: list  # Column numbers from 0, in the order that shows the band
    intervals: list | None  # For each row as given, its lowest and highest likely position, counted from 1
    result: dict  # The whole of seriate's JSON


def order_rows(data, constraints=(), command="recover", **flags) -> Ordered:
    """Orders the rows of a data frame, an array or a list of lists.

    Constraints are lines such as "A < B". They name rows by a frame's index, or else by their numbers from 0.
    The command is "recover" or "solve". Keywords are its flags: kind="abundance", time_limit=30.
    The program is $SERIATE, or else seriate on the PATH.
    """
    program = shutil.which(os.environ.get("SERIATE", "seriate"))
    if not program:
        raise FileNotFoundError("put seriate on the PATH, or set SERIATE to its launcher")
    rows = data.to_numpy(dtype=object) if hasattr(data, "columns") else data
    labels = data.index if hasattr(data, "columns") else range(len(rows))
    names = [str(name) for name in getattr(data, "columns", (f"column {j}" for j in range(len(rows[0]))))]

    with tempfile.TemporaryDirectory() as folder:
        table, known = Path(folder, "data.csv"), Path(folder, "constraints.txt")
        with table.open("w", newline="", encoding="utf-8") as file:
            writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
            writer.writerow(["", *names])
            writer.writerows([str(label), *row] for label, row in zip(labels, rows))
        words = [program, command, table, "--format=json", "--quiet"]
        words += ["--header", "--labels", "--no-edge-list", "--delimiter=comma", "--decimal=point"]
        if constraints:
            known.write_text(constraints if isinstance(constraints, str) else "\n".join(constraints), encoding="utf-8")
            words += ["--constraints", known]
        for name, value in flags.items():
            if value is not None and value is not False:
                words.append("--" + name.replace("_", "-") + ("" if value is True else f"={value}"))
        run = subprocess.run(words, capture_output=True, encoding="utf-8", errors="replace")
    if run.returncode:
        raise RuntimeError(run.stderr.strip())

    result = json.loads(run.stdout)
    for warning in result["warnings"]:
        warnings.warn(warning, stacklevel=2)
    positions = list(result["positions"].values())
    if len(positions) != len(rows):
        raise ValueError(f"seriate ordered {len(positions)} of {len(rows)} rows: take out totals first")
    order = sorted(range(len(rows)), key=positions.__getitem__)
    numbers = {name: j for j, name in enumerate(names)}
    if result["columnOrder"] is not None:
        columns = [numbers[name] for name in result["columnOrder"] if name in numbers]
    else:
        # A matrix's columns are its objects, by name or else by place.
        columns = [numbers.get(str(labels[i]), i) for i in order]
    found = (result.get("recovery") or {}).get("intervals")
    intervals = [tuple(found[label]) for label in result["positions"]] if found else None
    return Ordered(order, columns, intervals, result)
