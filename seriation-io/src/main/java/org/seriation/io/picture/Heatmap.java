package org.seriation.io.picture;

import java.util.Arrays;
import org.seriation.Order;
import org.seriation.Similarity;
import org.seriation.Table;

/** A reordered table or similarity as a grid of means, built in one pass over what is stored. */
public final class Heatmap {
    private final Axis rows;
    private final Axis columns;
    private final double[][] means;
    private final boolean square;

    private Heatmap(Axis rows, Axis columns, double[][] means, boolean square) {
        this.rows = rows;
        this.columns = columns;
        this.means = means;
        this.square = square;
    }

    static Heatmap of(Table table, Order rowOrder, Order columnOrder, int detail) {
        return of(table, rowOrder, columnOrder, detail, detail);
    }

    static Heatmap of(Table table, Order rowOrder, Order columnOrder, int rowDetail, int columnDetail) {
        Axis rows = Axis.of(table.rowLabels(), rowOrder, rowDetail);
        Axis columns = Axis.of(table.columnLabels(), columnOrder, columnDetail);
        int[] rowBin = rows.binOfEachObject();
        int[] columnBin = columns.binOfEachObject();
        double[][] means = new double[rows.bins()][columns.bins()];
        table.forEachEntry((row, column, value) -> means[rowBin[row]][columnBin[column]] += value);
        for (int a = 0; a < rows.bins(); a++) {
            for (int b = 0; b < columns.bins(); b++) {
                means[a][b] /= (double) rows.members(a) * columns.members(b);
            }
        }
        return new Heatmap(rows, columns, means, false);
    }

    /** Binned means leave out each object's similarity to itself, which could drown its neighbours'. */
    static Heatmap of(Similarity similarity, Order order, int detail) {
        Axis axis = Axis.of(similarity.labels(), order, detail);
        double[][] means = similarity.binned(order, axis.bins());
        for (int bin = 0; axis.binned() && bin < axis.bins(); bin++) {
            double own = 0;
            for (int position = axis.start(bin); position < axis.start(bin + 1); position++) {
                own += similarity.get(order.objectAt(position), order.objectAt(position));
            }
            double members = axis.members(bin);
            double others = means[bin][bin] * members * members - own;
            means[bin][bin] = Math.abs(others) <= 1e-12 * Math.abs(own) ? 0 : others / (members * (members - 1));
        }
        return new Heatmap(axis, axis, means, true);
    }

    /** Returns a table's means with each column in standard deviations from its own mean. */
    Heatmap standardised() {
        double[][] scores = new double[rows.bins()][columns.bins()];
        for (int b = 0; b < columns.bins(); b++) {
            int column = b;
            double[] values = Arrays.stream(means)
                    .mapToDouble(row -> row[column] - means[0][column])
                    .toArray();
            double mean = Arrays.stream(values).average().orElse(0);
            double spread = Math.sqrt(Arrays.stream(values)
                    .map(v -> (v - mean) * (v - mean))
                    .average()
                    .orElse(0));
            for (int a = 0; spread > 0 && a < values.length; a++) {
                scores[a][b] = (values[a] - mean) / spread;
            }
        }
        return new Heatmap(rows, columns, scores, false);
    }

    /** Returns whether the columns are the same objects as the rows. */
    boolean square() {
        return square;
    }

    public Axis rows() {
        return rows;
    }

    public Axis columns() {
        return columns;
    }

    public double value(int row, int column) {
        return means[row][column];
    }

    public boolean binned() {
        return rows.binned() || columns.binned();
    }

    /** Returns whether a cell is an object's similarity to itself, which has no bearing on the order. */
    boolean selfSimilarity(int row, int column) {
        return square && row == column && !binned();
    }
}
