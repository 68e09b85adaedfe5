package org.seriation.matrix;

import java.util.Arrays;
import org.seriation.api.EntryConsumer;

/** A table that stores only its non-zero entries, each row from left to right. */
public final class SparseRows implements RowStore {
    private final int[] start;
    private final int[] column;
    private final double[] value;
    private final int columns;

    SparseRows(int[] start, int[] column, double[] value, int columns) {
        this.start = start;
        this.column = column;
        this.value = value;
        this.columns = columns;
    }

    /** Returns a table in this form. */
    public static SparseRows of(RowStore table) {
        if (table instanceof SparseRows sparse) {
            return sparse;
        }
        Triplets entries = new Triplets();
        table.forEach(entries::set);
        return entries.toRows(table.rows(), table.columns());
    }

    @Override
    public int rows() {
        return start.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public boolean sparse() {
        return true;
    }

    @Override
    public long entryCount() {
        return start[rows()];
    }

    @Override
    public double get(int row, int column) {
        int k = Arrays.binarySearch(this.column, start[row], start[row + 1], column);
        return k < 0 ? 0 : value[k];
    }

    @Override
    public double dot(int row, double[] vector) {
        double sum = 0;
        for (int k = start[row]; k < start[row + 1]; k++) {
            sum += value[k] * vector[column[k]];
        }
        return sum;
    }

    @Override
    public double dot(int row, int other) {
        double sum = 0;
        int k = start[row];
        int l = start[other];
        while (k < start[row + 1] && l < start[other + 1]) {
            if (column[k] == column[l]) {
                sum += value[k++] * value[l++];
            } else if (column[k] < column[l]) {
                k++;
            } else {
                l++;
            }
        }
        return sum;
    }

    @Override
    public double squaredDistance(int row, int other) {
        double sum = 0;
        int k = start[row];
        int l = start[other];
        while (k < start[row + 1] || l < start[other + 1]) {
            int left = k < start[row + 1] ? column[k] : columns;
            int right = l < start[other + 1] ? column[l] : columns;
            double difference = (left <= right ? value[k++] : 0) - (right <= left ? value[l++] : 0);
            sum += difference * difference;
        }
        return sum;
    }

    @Override
    public void addTo(int row, double scale, double[] vector) {
        for (int k = start[row]; k < start[row + 1]; k++) {
            vector[column[k]] += scale * value[k];
        }
    }

    @Override
    public void forEachInRow(int row, EntryConsumer consumer) {
        for (int k = start[row]; k < start[row + 1]; k++) {
            consumer.accept(row, column[k], value[k]);
        }
    }

    @Override
    public SparseRows scaled(double[] scale) {
        double[] scaled = new double[value.length];
        for (int row = 0; row < rows(); row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                scaled[k] = scale[row] * value[k];
            }
        }
        return new SparseRows(start, column, scaled, columns);
    }

    @Override
    public SparseRows select(int[] members) {
        int[] newStart = new int[members.length + 1];
        for (int i = 0; i < members.length; i++) {
            newStart[i + 1] = newStart[i] + length(members[i]);
        }
        int[] newColumn = new int[newStart[members.length]];
        double[] newValue = new double[newColumn.length];
        for (int i = 0; i < members.length; i++) {
            copyRow(members[i], newColumn, newValue, newStart[i]);
        }
        return new SparseRows(newStart, newColumn, newValue, columns);
    }

    /** Returns the number of entries in a row. */
    public int length(int row) {
        return start[row + 1] - start[row];
    }

    public SparseRows transposed() {
        int[] newStart = new int[columns + 1];
        for (int k = 0; k < start[rows()]; k++) {
            newStart[column[k] + 1]++;
        }
        for (int j = 0; j < columns; j++) {
            newStart[j + 1] += newStart[j];
        }
        int[] next = newStart.clone();
        int[] newColumn = new int[newStart[columns]];
        double[] newValue = new double[newColumn.length];
        for (int row = 0; row < rows(); row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                newColumn[next[column[k]]] = row;
                newValue[next[column[k]]++] = value[k];
            }
        }
        return new SparseRows(newStart, newColumn, newValue, rows());
    }

    /** Copies a row to a place in two arrays, and returns the place after it. */
    int copyRow(int row, int[] columnsOut, double[] valuesOut, int at) {
        System.arraycopy(column, start[row], columnsOut, at, length(row));
        System.arraycopy(value, start[row], valuesOut, at, length(row));
        return at + length(row);
    }

    /** Keeps the sum or the last of each run of entries at one place, unless it is zero. This reuses the arrays. */
    SparseRows withoutRepeats(boolean summing) {
        int[] newStart = new int[start.length];
        int kept = 0;
        for (int row = 0; row < rows(); row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                if (k + 1 < start[row + 1] && column[k + 1] == column[k]) {
                    value[k + 1] += summing ? value[k] : 0;
                } else if (value[k] != 0) {
                    column[kept] = column[k];
                    value[kept++] = value[k];
                }
            }
            newStart[row + 1] = kept;
        }
        return new SparseRows(newStart, column, value, columns);
    }
}
