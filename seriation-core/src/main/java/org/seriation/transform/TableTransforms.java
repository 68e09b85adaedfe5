package org.seriation.transform;

import java.util.Arrays;
import java.util.List;
import org.seriation.HeapTooSmallException;
import org.seriation.Transform;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Triplets;

/** Applies a {@link Transform} to a table. A sparse table stays sparse if its zeros stay zero. */
public final class TableTransforms {
    private TableTransforms() {}

    /** Returns the transformed table. The labels of its rows are for messages. */
    public static RowStore apply(Transform transform, RowStore table, List<String> labels) {
        if (transform != Transform.RANK && transform != Transform.STANDARDISE && transform != Transform.GRAM) {
            table.forEach((row, column, value) -> Cells.requireNonNegative(transform, value, labels, row));
        }
        return switch (transform) {
            case LOG -> map(table, (row, column, value) -> Math.log1p(value));
            case SQRT -> map(table, (row, column, value) -> Math.sqrt(value));
            case RANK -> rank(table);
            case STANDARDISE -> standardise(table);
            case HELLINGER -> hellinger(table);
            case BALANCE -> balance(table);
            case GRAM ->
                throw new IllegalArgumentException(
                        "the gram transform is for a square matrix of inner products, not for a table");
        };
    }

    /** Returns each column's variance, which is exactly zero for a constant column. */
    public static double[] variances(RowStore table) {
        double[] means = means(table);
        double[] squares = new double[means.length];
        int[] filled = new int[means.length];
        table.forEach((row, column, value) -> {
            squares[column] += (value - means[column]) * (value - means[column]);
            filled[column]++;
        });
        int n = table.rows();
        for (int column = 0; column < squares.length; column++) {
            double level = means[column] * means[column];
            double variance = (squares[column] + (n - filled[column]) * level) / Math.max(1, n - 1);
            // What is left of a constant column is the rounding of its mean.
            squares[column] = variance > 1e-22 * level ? variance : 0;
        }
        return squares;
    }

    private static double[] means(RowStore table) {
        double[] means = new double[table.columns()];
        for (int row = 0; row < table.rows(); row++) {
            table.addTo(row, 1.0 / table.rows(), means);
        }
        return means;
    }

    private static RowStore standardise(RowStore table) {
        double[] means = means(table);
        double[] scale = variances(table);
        Arrays.setAll(scale, column -> scale[column] > 0 ? 1 / Math.sqrt(scale[column]) : 0);
        double[][] rows = copy(table);
        for (double[] row : rows) {
            Arrays.setAll(row, column -> (row[column] - means[column]) * scale[column]);
        }
        return new DenseRows(rows);
    }

    private static RowStore rank(RowStore table) {
        double[][] rows = copy(table);
        for (double[] row : rows) {
            double[] sorted = row.clone();
            Arrays.sort(sorted);
            Arrays.setAll(row, column -> Cells.rank(sorted, row[column]));
        }
        return new DenseRows(rows);
    }

    private static RowStore hellinger(RowStore table) {
        double[] totals = new double[table.rows()];
        table.forEach((row, column, value) -> totals[row] += value);
        return map(table, (row, column, value) -> Math.sqrt(value / totals[row]));
    }

    /** Sinkhorn's iteration, which ends with rows that sum to 1. */
    private static RowStore balance(RowStore table) {
        double[] rowScale = new double[table.rows()];
        double[] columnScale = new double[table.columns()];
        Arrays.fill(rowScale, 1);
        for (int round = 0; round < Cells.BALANCING_ROUNDS; round++) {
            Arrays.fill(columnScale, 0);
            for (int row = 0; row < rowScale.length; row++) {
                table.addTo(row, rowScale[row], columnScale);
            }
            Arrays.setAll(columnScale, column -> Cells.inverse(columnScale[column]));
            Arrays.setAll(rowScale, row -> Cells.inverse(table.dot(row, columnScale)));
        }
        return map(table, (row, column, value) -> rowScale[row] * value * columnScale[column]);
    }

    /** Changes the cells that are not zero. */
    private static RowStore map(RowStore table, Cells.Change change) {
        if (table.entryCount() < (long) table.rows() * table.columns()) {
            Triplets cells = new Triplets();
            table.forEach((row, column, value) -> cells.set(row, column, change.of(row, column, value)));
            return cells.toRows(table.rows(), table.columns());
        }
        double[][] rows = blank(table);
        table.forEach((row, column, value) -> rows[row][column] = change.of(row, column, value));
        return new DenseRows(rows);
    }

    private static double[][] copy(RowStore table) {
        double[][] rows = blank(table);
        for (int row = 0; row < rows.length; row++) {
            table.addTo(row, 1, rows[row]);
        }
        return rows;
    }

    private static double[][] blank(RowStore table) {
        HeapTooSmallException.check(
                "a transformed table of " + table.rows() + " by " + table.columns(),
                8.0 * table.rows() * table.columns() + 8.0 * (double) table.entryCount());
        return new double[table.rows()][table.columns()];
    }
}
