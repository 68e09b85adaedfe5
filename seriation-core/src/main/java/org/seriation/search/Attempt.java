package org.seriation.search;

import org.seriation.matrix.Permutations;

/**
 * The plan for one pass from a point to an order that keeps every precedence and window.
 *
 * @param origin positions from 1 to n, not always whole
 * @param level where the {@link Continuation} starts
 * @param steps of the continuation, or 0 to anneal the origin's order as it is
 * @param heat about how far annealing shakes an object at first
 * @param sweeps of annealing
 * @param care how much the criterion counts against the rules: more lets tied objects move, and less keeps hard gaps
 */
@SuppressWarnings("ArrayRecordComponent")
record Attempt(double[] origin, double level, int steps, double heat, int sweeps, double care) {
    /** A continuation leaves objects about this far from their final places. */
    static final double SETTLING_HEAT = 4;

    static Attempt continuing(double[] origin, double level, int steps, int sweeps, double care) {
        return new Attempt(origin, level, steps, SETTLING_HEAT, sweeps, care);
    }

    static Attempt annealing(int[] order, double heat, int sweeps, double care) {
        return new Attempt(Permutations.positions(order), 1, 0, heat, sweeps, care);
    }
}
