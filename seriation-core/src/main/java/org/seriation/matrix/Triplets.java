package org.seriation.matrix;

import org.seriation.api.kernels.Entries;

/** A growing list of entries in any order. Of several at one place the last counts, and zeros are dropped. */
public final class Triplets {
    /** Grouping by column and then transposing sorts each row, and keeps repeats in the order given. */
    private final Entries transposed = new Entries();

    private boolean summing;

    /** Returns a list in which entries at one place add up. */
    public static Triplets summing() {
        Triplets entries = new Triplets();
        entries.summing = true;
        return entries;
    }

    public void set(int row, int column, double value) {
        transposed.accept(/* row= */ column, /* column= */ row, value);
    }

    /** Returns the entries as a table of this shape. */
    public SparseRows toRows(int rowCount, int columnCount) {
        int[] row = new int[transposed.count()];
        double[] value = new double[row.length];
        int[] start = transposed.groupByRow(columnCount, row, value);
        return new SparseRows(start, row, value, rowCount).transposed().withoutRepeats(summing);
    }

    /** Returns the graph of these entries, none of which may lie on or above the diagonal. */
    public SparseMatrix toGraph(double[] diagonal) {
        int n = diagonal.length;
        SparseRows lower = toRows(n, n);
        SparseRows upper = lower.transposed();
        int[] start = new int[n + 1];
        int[] neighbours = new int[Math.toIntExact(2 * lower.entryCount())];
        double[] weights = new double[neighbours.length];
        for (int i = 0; i < n; i++) {
            start[i + 1] = upper.copyRow(i, neighbours, weights, lower.copyRow(i, neighbours, weights, start[i]));
        }
        return new SparseMatrix(start, neighbours, weights, diagonal);
    }
}
