package org.seriation.api;

import java.util.Optional;
import org.seriation.api.Polytope.LinearMinimiser;
import org.seriation.api.kernels.KeySorter;

/**
 * Minimises a linear function over the permutahedron of consecutive integers, cut by one row {@code x_i + 1 <= x_j}.
 *
 * <p>By Theorem C.2 a permutation is optimal. If the sorted one breaks the row, i and j go side by side at the place
 * of their mean cost. O(n log n).
 */
final class TieBreakMinimiser implements LinearMinimiser {
    private final double[] values;
    private final KeySorter sorter;
    private final int[] order;
    private final int before;
    private final int after;
    private final double coefficient;
    private double multiplier;

    private TieBreakMinimiser(double[] values, int before, int after, double coefficient) {
        this.values = values;
        this.sorter = new KeySorter(values.length);
        this.order = KeySorter.identity(values.length);
        this.before = before;
        this.after = after;
        this.coefficient = coefficient;
    }

    /** Returns the minimiser if the cuts are one such row, however scaled, and the values rise by one. */
    static Optional<LinearMinimiser> of(double[] values, Rows cuts) {
        if (cuts.count() != 1 || cuts.entryCount() != 2 || !consecutive(values)) {
            return Optional.empty();
        }
        boolean capped = cuts.lower(0) == Double.NEGATIVE_INFINITY;
        if (!capped && cuts.upper(0) != Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        double limit = capped ? cuts.upper(0) : cuts.lower(0);
        int[] ends = {-1, -1};
        cuts.forEachEntry((row, column, value) -> {
            if (Math.abs(value) == Math.abs(limit)) {
                ends[value == limit ? 1 : 0] = column;
            }
        });
        return ends[0] >= 0 && ends[1] >= 0 && capped == (limit < 0)
                ? Optional.of(new TieBreakMinimiser(values, ends[0], ends[1], -limit))
                : Optional.empty();
    }

    @Override
    public void minimise(double[] cost, double[] vertex) {
        sorter.sort(cost, order);
        boolean joined = cost[before] <= cost[after];
        multiplier = joined ? (cost[after] - cost[before]) / (2 * coefficient) : 0;
        double mean = (cost[before] + cost[after]) / 2;
        boolean waiting = joined;
        int place = order.length;
        for (int index : order) {
            if (waiting && cost[index] >= mean) {
                vertex[after] = values[--place];
                vertex[before] = values[--place];
                waiting = false;
            }
            if (!joined || (index != before && index != after)) {
                vertex[index] = values[--place];
            }
        }
    }

    @Override
    public void cutMultipliers(double[] multipliers) {
        multipliers[0] = multiplier;
    }

    private static boolean consecutive(double[] values) {
        for (int k = 1; k < values.length; k++) {
            if (values[k] - values[k - 1] != 1) {
                return false;
            }
        }
        return true;
    }
}
