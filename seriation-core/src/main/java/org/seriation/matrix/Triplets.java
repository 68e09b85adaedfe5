package org.seriation.matrix;

import java.util.Arrays;

/** A growing list of entries in any order. Of several at one place the last counts, and zeros are dropped. */
public final class Triplets {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int count;
    private boolean summing;

    /** Returns a list in which entries at one place add up. */
    public static Triplets summing() {
        Triplets entries = new Triplets();
        entries.summing = true;
        return entries;
    }

    public void set(int row, int column, double value) {
        if (count == rows.length) {
            int capacity = Math.addExact(count, count / 2);
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    /** Returns the entries as a table of this shape. */
    public SparseRows toRows(int rowCount, int columnCount) {
        // Grouping by column and then transposing sorts each row and keeps repeats in the order given.
        int[] start = new int[columnCount + 1];
        for (int k = 0; k < count; k++) {
            start[columns[k] + 1]++;
        }
        for (int j = 0; j < columnCount; j++) {
            start[j + 1] += start[j];
        }
        int[] next = start.clone();
        int[] row = new int[count];
        double[] value = new double[count];
        for (int k = 0; k < count; k++) {
            row[next[columns[k]]] = rows[k];
            value[next[columns[k]]++] = values[k];
        }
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
