package org.seriation.pipeline;

import org.jspecify.annotations.Nullable;
import org.seriation.matrix.Permutations;

/**
 * Where refinement begins.
 *
 * @param order an order that the answer must be no worse than, or null if the criterion's search chooses its own
 * @param point the fractional positions that it came from
 * @param bound a lower bound, by the criterion that was relaxed, for every order that keeps the rules
 * @param relaxation how the point was found
 */
@SuppressWarnings("ArrayRecordComponent")
record Start(int @Nullable [] order, double @Nullable [] point, double bound, Answer.@Nullable Relaxed relaxation) {
    static Start from(int @Nullable [] order) {
        return new Start(order, order == null ? null : Permutations.positions(order), Double.NEGATIVE_INFINITY, null);
    }
}
