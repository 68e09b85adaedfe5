package org.seriation.matrix;

import org.seriation.api.EntryConsumer;

/**
 * The sum over pairs of {@code A t^2}, where {@code A = XX'} and t is the number of places between the
 * two on a line, in one pass over X.
 *
 * <p>Each column keeps the mass of the entries that have been passed, and their first and second moments about the
 * present place. No row meets itself, so the terms cancel only where the similarities do.
 */
public final class FactoredMoments {
    private final double[] mass;
    private final double[] moment;
    private final double[] inertia;
    private double second;

    private FactoredMoments(int columns) {
        mass = new double[columns];
        moment = new double[columns];
        inertia = new double[columns];
    }

    public static FactoredMoments of(RowStore factor, int[] order) {
        FactoredMoments sums = new FactoredMoments(factor.columns());
        if (factor.sparse()) {
            sums.passEntries(factor, order);
        } else {
            for (int p = 0; p < order.length; p++) {
                sums.passRow(factor, factor.fetch(order, p));
            }
        }
        return sums;
    }

    public double second() {
        return second;
    }

    private void passRow(RowStore factor, int row) {
        for (int k = 0; k < mass.length; k++) {
            inertia[k] += 2 * moment[k] + mass[k];
            moment[k] += mass[k];
        }
        second += factor.dot(row, inertia);
        factor.addTo(row, 1, mass);
    }

    /** A column catches up only when it has an entry. */
    private void passEntries(RowStore factor, int[] order) {
        int[] place = Permutations.inverse(order);
        int[] seenAt = new int[mass.length];
        EntryConsumer pass = (row, k, value) -> {
            double steps = place[row] - seenAt[k];
            seenAt[k] = place[row];
            inertia[k] += steps * (2 * moment[k] + steps * mass[k]);
            moment[k] += steps * mass[k];
            second += value * inertia[k];
            mass[k] += value;
        };
        for (int row : order) {
            factor.forEachInRow(row, pass);
        }
    }
}
