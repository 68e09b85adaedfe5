"""Runs seriate beside R and SciPy on the same data, and prints Markdown. Start it through benchmarks/run."""

import sys

import constrained
import contests
import footprint

BENCHMARKS = {
    "spectral": contests.spectral,
    "graphs": contests.graphs,
    "product": contests.product,
    "reading": contests.reading,
    "scale": footprint.scale,
    "precedences": constrained.precedences,
    "growth": constrained.growth,
    "startup": footprint.startup,
}

BENCHMARKS[sys.argv[1]](*sys.argv[2:])
