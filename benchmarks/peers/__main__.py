"""Runs seriate beside R and SciPy on the same data, and prints Markdown. Start it through benchmarks/run."""

import sys

import constrained
import contests
import footprint
import layouts
import paths
import recovery

BENCHMARKS = {
    "spectral": contests.spectral,
    "graphs": contests.graphs,
    "product": contests.product,
    "reading": contests.reading,
    "scale": footprint.scale,
    "precedences": constrained.precedences,
    "growth": constrained.growth,
    "arsa": layouts.arsa,
    "layout-records": layouts.records,
    "layout-growth": layouts.growth,
    "path": paths.path,
    "path-growth": paths.growth,
    "olo": paths.olo,
    "recovery": recovery.sets,
    "recovery-speed": recovery.speed,
    "resampling": recovery.resampling,
    "startup": footprint.startup,
}

BENCHMARKS[sys.argv[1]](*sys.argv[2:])
