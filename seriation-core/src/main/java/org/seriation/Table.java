package org.seriation;

import java.util.List;
import java.util.Objects;
import org.seriation.api.EntryConsumer;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Measures;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseRows;
import org.seriation.matrix.SquareArrays;
import org.seriation.matrix.Triplets;

/**
 * Objects in rows and their presences, counts or measurements in columns. Immutable. Rows and columns are labelled
 * from 1 until {@link #labelled} says otherwise.
 */
public final class Table {
    private final RowStore values;
    private final Labels rowLabels;
    private final Labels columnLabels;

    private Table(RowStore values, Labels rowLabels, Labels columnLabels) {
        this.values = values;
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
    }

    private Table(RowStore values) {
        this(values, new Labels(values.rows()), new Labels(values.columns()));
    }

    /** Returns a copy of rows of finite numbers, all of one length. */
    public static Table of(double[][] rows) {
        return wrap(SquareArrays.copy(rows));
    }

    /** As {@link #of}, without the copy. The arrays belong to the table from now on. */
    public static Table wrap(double[][] rows) {
        requireCells(rows.length, rows.length == 0 ? 0 : rows[0].length);
        long nonZero = 0;
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != rows[0].length) {
                throw new IllegalArgumentException(
                        "row " + i + " has " + rows[i].length + " entries, not " + rows[0].length);
            }
            for (int j = 0; j < rows[i].length; j++) {
                SquareArrays.requireFinite(i, j, rows[i][j]);
                nonZero += rows[i][j] == 0 ? 0 : 1;
            }
        }
        DenseRows dense = new DenseRows(rows);
        return new Table(4 * nonZero < dense.entryCount() ? SparseRows.of(dense) : dense);
    }

    /** Starts a sparse table, in which cells that are not set hold zero. */
    public static Builder builder(int rows, int columns) {
        requireCells(rows, columns);
        return new Builder(rows, columns);
    }

    /** Returns the same table with a distinct label for each row, and one for each column. */
    public Table labelled(List<String> rows, List<String> columns) {
        return new Table(values, Labels.of(rows, values.rows()), Labels.of(columns, values.columns()));
    }

    /** Returns each row's label. */
    public List<String> rowLabels() {
        return rowLabels;
    }

    /** Returns each column's label. */
    public List<String> columnLabels() {
        return columnLabels;
    }

    /** Returns a cell, by row and column counted from 0. */
    public double get(int row, int column) {
        return values.get(row, Objects.checkIndex(column, values.columns()));
    }

    /** Lists the non-zero cells, row after row. */
    public void forEachEntry(EntryConsumer consumer) {
        values.forEach(consumer);
    }

    /**
     * Returns the similarity between the rows, with their labels. For a large table, {@code SHARED}, {@code COSINE},
     * {@code CORRELATION} and {@code COVARIANCE} take little more memory than the table.
     *
     * @throws HeapTooSmallException if the measure needs n by n numbers and they would not fit
     */
    public Similarity similarity(Measure measure) {
        Similarity similarity = deferredSimilarity(measure);
        if (similarity.proximity().formingCost() > 0) {
            Measures.requireRoom(values.rows());
        }
        return similarity;
    }

    /**
     * As {@link #similarity}, but too small a heap is reported only when something needs the n by n numbers. The
     * criterion {@code path} on {@code EUCLIDEAN} does not.
     */
    public Similarity deferredSimilarity(Measure measure) {
        return new Similarity(Measures.apply(measure, values, rowLabels), rowLabels);
    }

    /**
     * Returns the order of the columns that shows the band of the reordered rows: by the mean position of each column's
     * entries, weighted by their height above the column's floor (zero, or its least value if that is negative). Empty
     * columns come last.
     */
    public Order columnOrder(Order rowOrder) {
        if (rowOrder.size() != values.rows()) {
            throw new IllegalArgumentException("an order of " + rowOrder.size() + " for " + values.rows() + " rows");
        }
        double[] place = Permutations.centredPlaces(rowOrder.toArray());
        double[] moment = new double[values.columns()];
        double[] total = new double[values.columns()];
        double[] floor = new double[values.columns()];
        values.forEach((row, column, value) -> {
            moment[column] += value * place[row];
            total[column] += value;
            floor[column] = Math.min(floor[column], value);
        });
        for (int column = 0; column < moment.length; column++) {
            // Centred places sum to zero, so raising a column leaves its moment alone.
            double mass = total[column] - floor[column] * place.length;
            moment[column] = mass > 0 ? moment[column] / mass : Double.POSITIVE_INFINITY;
        }
        return new Order(Permutations.sortedBy(moment));
    }

    private static void requireCells(int rows, int columns) {
        if (rows < 1 || columns < 1) {
            throw new IllegalArgumentException("a table needs at least one row and one column");
        }
    }

    /** Collects the non-zero cells of a sparse table. */
    public static final class Builder {
        private final Triplets cells = new Triplets();
        private final int rows;
        private final int columns;

        private Builder(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
        }

        /** Sets a cell, by row and column counted from 0. The last value for a cell counts. */
        public Builder set(int row, int column, double value) {
            SquareArrays.requireFinite(row, column, value);
            cells.set(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns), value);
            return this;
        }

        /** Returns the table so far. */
        public Table build() {
            return new Table(cells.toRows(rows, columns));
        }
    }
}
