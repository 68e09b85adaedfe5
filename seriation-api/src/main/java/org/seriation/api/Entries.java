package org.seriation.api;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of matrix entries in any order, such as those that an operator or some rows list. */
public final class Entries implements EntryConsumer {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int count;

    /** Starts an empty list. */
    public Entries() {}

    /** Keeps an entry as it is, even a zero or a second one at the same place. */
    @Override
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

    /** Keeps a program's coefficient, which must be finite, unless it is zero. */
    void add(int row, int column, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the coefficient at (" + row + ", " + column + ") is " + value);
        }
        if (value != 0) {
            accept(row, column, value);
        }
    }

    /** Groups the entries by row, adding up those that share a place. */
    CompressedRows compress(int rowCount, int columnCount) {
        int[] column = new int[count];
        double[] value = new double[count];
        int[] start = groupByRow(rowCount, column, value);
        int[] seenAt = new int[columnCount];
        Arrays.fill(seenAt, -1);
        int kept = 0;
        for (int row = 0; row < rowCount; row++) {
            int from = start[row];
            start[row] = kept;
            for (int k = from; k < start[row + 1]; k++) {
                if (seenAt[Objects.checkIndex(column[k], columnCount)] >= start[row]) {
                    value[seenAt[column[k]]] += value[k];
                } else {
                    seenAt[column[k]] = kept;
                    column[kept] = column[k];
                    value[kept++] = value[k];
                }
            }
        }
        start[rowCount] = kept;
        return new CompressedRows(start, column, value);
    }
}
