package org.seriation.linear;

import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.matrix.CuthillMcKee;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.search.Search;

/**
 * Looks for a minimum linear arrangement, when there are no constraints: a {@link Tournament} of multilevel {@link
 * Cycle}s. Weights may have either sign, and the graph need not be connected. The answer is never worse than the start,
 * and does not depend on the workers.
 */
public final class LinearSearch {
    /** Small graphs get this many sweeps, and {@link #SWEEPS_PER_VERTEX} more for each vertex. */
    private static final double SMALL_SWEEPS = 8000;

    private static final double SWEEPS_PER_VERTEX = 30;
    /** Beyond that the work grows with the fourth root of the size, from about half a second at 1,000 vertices. */
    private static final double PER_ROOT = 3e7;
    /** The largest graphs get this many sweeps, so that time is linear in their size. */
    private static final double LARGE_SWEEPS = 150;

    private static final double THOROUGH = 10;

    private LinearSearch() {}

    /**
     * Returns an order with a low sum of weight times length.
     *
     * @param start an order to improve, or null
     * @param effort scales the work, of which 1 is the usual amount. However small, it buys one pass through the levels
     */
    public static int[] order(SparseMatrix graph, Shape shape, int @Nullable [] start, double effort, Search search) {
        int n = graph.size();
        int[] numbering = start != null ? start : CuthillMcKee.order(graph, Permutations.identity(n), 1);
        if (n < 3 || search.stop().getAsBoolean()) {
            return numbering.clone();
        }
        Level level = Level.finest(graph.select(numbering), shape == Shape.CIRCLE);
        double sweep = Insertions.sweepWork(level);
        double usual = Math.min((SMALL_SWEEPS + SWEEPS_PER_VERTEX * n) * sweep, PER_ROOT * Math.sqrt(Math.sqrt(sweep)));
        double budget = effort * (search.thorough() ? THOROUGH : 1) * Math.max(usual, LARGE_SWEEPS * sweep);
        int[] given = Permutations.identity(n);
        int[] order = new Tournament(level, search).run(start == null ? null : given, budget);
        if (level.cost(given) < level.cost(order)) {
            return numbering.clone();
        }
        for (int p = 0; p < n; p++) {
            order[p] = numbering[order[p]];
        }
        return order;
    }
}
