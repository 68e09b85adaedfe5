package org.seriation.transform;

import java.util.List;
import org.seriation.Transform;

/** What the transforms of tables and of matrices share. */
final class Cells {
    /** Differences in coverage are gone after a few rounds. Later ones only shift weight slowly along a band. */
    static final int BALANCING_ROUNDS = 30;

    private Cells() {}

    static void requireNonNegative(Transform transform, double value, List<String> labels, int row) {
        if (value < 0) {
            throw new IllegalArgumentException("the " + transform + " transform takes no negative values, but row '"
                    + labels.get(row) + "' has " + value);
        }
    }

    /** Returns the rank, from 1, of one of these sorted values. Ties share their mean rank. */
    static double rank(double[] sorted, double value) {
        return (below(sorted, value) + 1 + below(sorted, Math.nextUp(value))) / 2.0;
    }

    /** Returns one over a total, and zero for an empty row or column. */
    static double inverse(double total) {
        return total > 0 ? 1 / total : 0;
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A cell's new value. */
    interface Change {
        double of(int row, int column, double value);
    }
}
