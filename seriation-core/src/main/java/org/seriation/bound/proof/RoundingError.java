package org.seriation.bound.proof;

/**
 * A running error bound (Higham, Accuracy and Stability of Numerical Algorithms, section 3.3): each floating-point
 * operation is wrong by at most a unit of roundoff times its result.
 */
final class RoundingError {
    /** Twice the unit of roundoff, which leaves room for second-order terms and for the rounding of the bound itself. */
    static final double UNIT = Math.ulp(1.0);

    /** The most operations that go into a term before it is added. */
    private static final int PER_TERM = 4;

    private double mass;

    /** Returns the sum, and notes how wrong it and the term may be. */
    double add(double sum, double term) {
        double result = sum + term;
        mass += Math.abs(result) + PER_TERM * Math.abs(term) + Double.MIN_NORMAL;
        return result;
    }

    /** Notes a result of this many operations on numbers whose sizes add up to {@code size}. */
    void allow(double operations, double size) {
        mass += operations * (size + Double.MIN_NORMAL);
    }

    /** Returns a number below the exact value of a sum whose every error was noted; minus infinity after an overflow. */
    double below(double sum) {
        double bound = sum - UNIT * (mass + Math.abs(sum));
        return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }
}
