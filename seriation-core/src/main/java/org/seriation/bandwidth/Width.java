package org.seriation.bandwidth;

import java.util.Arrays;
import java.util.Optional;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseRows;

/**
 * The bandwidth of an order. A graph takes one pass. Any other matrix is read from its longest diagonal inwards, which
 * for a factor is the longest that a column spans, until an entry is not zero.
 */
public final class Width {
    private Width() {}

    public static int of(Matrix matrix, int[] order, Shape shape) {
        int n = order.length;
        if (matrix.asGraph().isPresent()) {
            int[] place = Permutations.inverse(order);
            int[] widest = {0};
            matrix.forEachPair((i, j, weight) -> widest[0] = Math.max(widest[0], shape.apart(place[i], place[j], n)));
            return widest[0];
        }
        int longest = longest(n, shape);
        if (longest == 0 || matrix.get(order[0], order[longest]) != 0) {
            return longest;
        }
        Optional<RowStore> factor = matrix.asFactor();
        if (factor.isEmpty()) {
            return ofRows(matrix, order, shape);
        }
        for (int length = longestSpan(factor.get(), order, shape); length > 0; length--) {
            for (int p = 0; p < (shape == Shape.CIRCLE ? n : n - length); p++) {
                if (matrix.get(order[p], order[(p + length) % n]) != 0) {
                    return length;
                }
            }
        }
        return 0;
    }

    /** Returns the greatest distance between two of n places. */
    public static int longest(int n, Shape shape) {
        return shape == Shape.CIRCLE ? n / 2 : n - 1;
    }

    /** Each row is read only where it could beat the widest so far. */
    private static int ofRows(Matrix matrix, int[] order, Shape shape) {
        int n = order.length;
        double[] scratch = new double[n];
        int widest = 0;
        for (int p = 0; p < n; p++) {
            double[] row = matrix.row(order[p], scratch);
            for (int length = shape == Shape.CIRCLE ? n / 2 : n - 1 - p; length > widest; length--) {
                if (row[order[p + length < n ? p + length : p + length - n]] != 0) {
                    widest = length;
                }
            }
        }
        return widest;
    }

    private static int longestSpan(RowStore factor, int[] order, Shape shape) {
        SparseRows columns = SparseRows.of(factor).select(order).transposed();
        int n = order.length;
        int[] places = new int[n];
        int longest = 0;
        for (int column = 0; column < columns.rows(); column++) {
            int[] count = {0};
            columns.forEachInRow(column, (same, place, value) -> places[count[0]++] = place);
            for (int k = 0; k < count[0]; k++) {
                // The farthest entry is one of the two about the farthest place.
                int found = Arrays.binarySearch(places, k, count[0], places[k] + longest(n, shape) + 1);
                int beyond = found < 0 ? -found - 1 : found;
                longest = Math.max(longest, shape.apart(places[k], places[beyond - 1], n));
                longest = Math.max(longest, shape.apart(places[k], places[Math.min(beyond, count[0] - 1)], n));
            }
        }
        return longest;
    }
}
