package org.seriation.neighbours;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Workers;

/** Euclidean distance between rows. Where cells are missing, it is the mean square over the columns that both have. */
final class RowNearness implements Nearness {
    private static final double ROUNDING = 1e-9;

    private final RowStore rows;
    private final boolean @Nullable [][] missing;
    private final IntPredicate blank;

    /** Profiles, as of Hellinger and the cosine, have unit length and no negative cell: at √2 they share no column. */
    private final boolean profiles;

    RowNearness(RowStore rows, boolean @Nullable [][] missing, IntPredicate blank) {
        this.rows = rows;
        this.missing = missing;
        this.blank = blank;
        boolean[] all = {true};
        for (int i = 0; i < rows.rows() && all[0]; i++) {
            double square = rows.dot(i, i);
            all[0] = square == 0 || Math.abs(square - 1) < ROUNDING;
            rows.forEachInRow(i, (row, column, value) -> all[0] &= value >= 0);
        }
        profiles = all[0] && rows.columns() > 1;
    }

    @Override
    public double between(int i, int j) {
        if (missing != null) {
            return overShared(i, j, missing[i], missing[j]);
        }
        double square = rows.squaredDistance(i, j);
        return profiles && square > 2 - ROUNDING ? UNRELATED : square;
    }

    @Override
    public double unlikeness(int i, int j) {
        double square = between(i, j);
        return Math.sqrt(
                square == UNRELATED ? rows.squaredDistance(i, j) / (missing == null ? 1 : rows.columns()) : square);
    }

    private double overShared(int i, int j, boolean[] first, boolean[] second) {
        double sum = 0;
        int shared = 0;
        for (int column = 0; column < first.length; column++) {
            if (!(first[column] || second[column])) {
                double difference = rows.get(i, column) - rows.get(j, column);
                sum += difference * difference;
                shared++;
            }
        }
        return shared == 0 ? UNRELATED : sum / shared;
    }

    @Override
    public int[] originals() {
        int[] originals = Nearness.firstEqual(rows);
        for (int i = 0; i < originals.length; i++) {
            if (blank.test(i) || (profiles && rows.dot(i, i) == 0)) {
                originals[i] = BLANK;
            } else if (originals[originals[i]] == BLANK) {
                originals[i] = i;
            }
        }
        return originals;
    }

    @Override
    public Nearness select(int[] members) {
        boolean[][] whole = missing;
        boolean[][] part = whole == null
                ? null
                : Arrays.stream(members).mapToObj(i -> whole[i]).toArray(boolean[][]::new);
        return new RowNearness(rows.select(members), part, i -> false);
    }

    @Override
    public Neighbours nearest(int k, Workers workers, BooleanSupplier stop) {
        return missing == null
                ? Neighbours.of(rows, k, workers, stop)
                : Neighbours.of(rows.rows(), this, k, workers, stop);
    }
}
