package org.seriation.api.kernels;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of matrix entries in any order, such as those that an operator or some rows list. */
public final class Entries {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int count;

    /** Keeps an entry as it is, even a zero or a second one at the same place. */
    public void accept(int row, int column, double value) {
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

    /** Returns the number of entries. */
    public int count() {
        return count;
    }

    /**
     * Copies the entries out row by row, each row's in the order in which they came, by a counting sort.
     *
     * @param column receives each entry's column, and needs room for {@link #count()}
     * @param value receives each entry's value, likewise
     * @return where each row starts in those arrays, followed by the number of entries
     */
    public int[] groupByRow(int rowCount, int[] column, double[] value) {
        int[] start = new int[rowCount + 1];
        for (int k = 0; k < count; k++) {
            start[Objects.checkIndex(rows[k], rowCount) + 1]++;
        }
        for (int row = 0; row < rowCount; row++) {
            start[row + 1] += start[row];
        }
        int[] next = start.clone();
        for (int k = 0; k < count; k++) {
            column[next[rows[k]]] = columns[k];
            value[next[rows[k]]++] = values[k];
        }
        return start;
    }
}
