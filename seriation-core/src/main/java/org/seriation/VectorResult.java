package org.seriation;

import org.seriation.api.Status;
import org.seriation.pipeline.VectorPipeline;

/** The answer to a {@link VectorProblem}. Immutable. */
public final class VectorResult {
    private final VectorPipeline.Outcome outcome;

    VectorResult(VectorPipeline.Outcome outcome) {
        this.outcome = outcome;
    }

    /** Returns the values, permuted. */
    public double[] vector() {
        return outcome.rounded().vector().clone();
    }

    /** Returns where each entry came from: {@code vector()[i]} is {@code values[indices()[i]]}. */
    public int[] indices() {
        return outcome.rounded().indices().clone();
    }

    /** Returns the objective at the permuted vector. */
    public double value() {
        return outcome.rounded().value();
    }

    /** Returns whether the permuted vector keeps every side row, up to rounding error. */
    public boolean keepsSideRows() {
        return outcome.rounded().keepsRows();
    }

    /** Returns a value that no permutation which keeps the side rows can beat, whatever the solver and network. */
    public double lowerBound() {
        return outcome.bound();
    }

    /** Returns the relaxation's point, or the permutahedron's centre if the solver stopped before it had one. */
    public double[] point() {
        return outcome.point().clone();
    }

    /** Returns the name of the solver that was used. */
    public String solver() {
        return outcome.solver();
    }

    /** Returns why the solver stopped. It is about the relaxation, and not the permutation. */
    public Status status() {
        return outcome.status();
    }
}
