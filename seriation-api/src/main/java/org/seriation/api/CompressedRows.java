package org.seriation.api;

import java.util.Arrays;
import java.util.Objects;
import org.seriation.api.kernels.Entries;

/** A sparse matrix stored row by row. */
final class CompressedRows {
    private final int[] start;
    private final int[] column;
    private final double[] value;

    private CompressedRows(int[] start, int[] column, double[] value) {
        this.start = start;
        this.column = column;
        this.value = value;
    }

    /** Groups the entries by row, adding up those that share a place. */
    static CompressedRows of(Entries entries, int rowCount, int columnCount) {
        int[] column = new int[entries.count()];
        double[] value = new double[entries.count()];
        int[] start = entries.groupByRow(rowCount, column, value);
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

    /** Keeps a program's coefficient, which must be finite, unless it is zero. */
    static void add(Entries entries, int row, int column, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the coefficient at (" + row + ", " + column + ") is " + value);
        }
        if (value != 0) {
            entries.accept(row, column, value);
        }
    }

    int entryCount() {
        return start[start.length - 1];
    }

    void multiply(double[] x, double[] product) {
        for (int row = 0; row < start.length - 1; row++) {
            double sum = 0;
            for (int k = start[row]; k < start[row + 1]; k++) {
                sum += value[k] * x[column[k]];
            }
            product[row] = sum;
        }
    }

    void addTransposed(double scale, double[] y, double[] sum) {
        for (int row = 0; row < start.length - 1; row++) {
            double weight = scale * y[row];
            if (weight != 0) {
                for (int k = start[row]; k < start[row + 1]; k++) {
                    sum[column[k]] += weight * value[k];
                }
            }
        }
    }

    void forEach(EntryConsumer consumer) {
        for (int row = 0; row < start.length - 1; row++) {
            for (int k = start[row]; k < start[row + 1]; k++) {
                consumer.accept(row, column[k], value[k]);
            }
        }
    }
}
