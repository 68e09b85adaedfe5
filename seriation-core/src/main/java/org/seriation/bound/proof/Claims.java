package org.seriation.bound.proof;

import java.util.function.DoubleUnaryOperator;

/** Finds about how much a certificate proves, when all that it can do is to accept or refuse a claim. */
public final class Claims {
    /** The gap is found to within this factor. */
    private static final double RESOLUTION = 1.06;
    /** The least gap that is looked for, as a share of the greatest. */
    private static final double LEAST_SHARE = 1e-3;

    private Claims() {}

    /**
     * Bisects the logarithm of the gap, and returns the best bound: {@code known} if nothing better is proved.
     *
     * @param prove returns a bound just below a claim, or minus infinity
     * @param hope about the most that could be proved
     */
    public static double best(DoubleUnaryOperator prove, double known, double hope, Bracket bracket) {
        double floor = Math.max(known, hope - 4 * bracket.range());
        double top = Math.max(bracket.upper(), hope + LEAST_SHARE * (hope - floor));
        double best = known;
        for (double narrow = top - hope, wide = top - floor; wide > RESOLUTION * narrow && narrow > 0; ) {
            double gap = Math.sqrt(narrow) * Math.sqrt(wide);
            double bound = prove.applyAsDouble(top - gap);
            if (bound > Double.NEGATIVE_INFINITY) {
                best = Math.max(best, bound);
                wide = gap;
            } else if (bracket.done()) {
                break;
            } else {
                narrow = gap;
            }
        }
        return best;
    }
}
