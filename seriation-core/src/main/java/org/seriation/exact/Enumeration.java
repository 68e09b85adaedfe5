package org.seriation.exact;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.seriation.api.Move;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/** Finds the best order under any criterion and rules by scoring all n! of them, in the sequence of Heap (1963). */
public final class Enumeration {
    /** The most objects for which that takes milliseconds. */
    public static final int LIMIT = 8;

    private Enumeration() {}

    /** Returns the best order, or nothing if no order keeps all the rules. */
    public static Optional<int[]> solve(ToDoubleFunction<int[]> criterion, Rules rules) {
        int n = rules.objects();
        int[] order = Permutations.identity(n);
        int[] place = order.clone();
        int[] counter = new int[n + 1];
        int[] best = null;
        double least = Double.POSITIVE_INFINITY;
        while (true) {
            if (rules.countBroken(place) == 0) {
                double value = criterion.applyAsDouble(order);
                if (best == null || value < least) {
                    best = order.clone();
                    least = value;
                }
            }
            int p = 1;
            for (; p < n && counter[p] == p; p++) {
                counter[p] = 0;
            }
            if (p == n) {
                return Optional.ofNullable(best);
            }
            int q = p % 2 == 0 ? 0 : counter[p];
            counter[p]++;
            Move.SWAP.apply(place, order[p], order[q]);
            Move.SWAP.apply(order, p, q);
        }
    }
}
