package org.seriation.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.seriation.HeapTooSmallException;
import org.seriation.Measure;

/** Computes each {@link Measure}, in the storage that suits its size and sparsity. */
public final class Measures {
    /** Up to this many rows, forming a product costs next to nothing and searches run faster on it. */
    private static final int ALWAYS_FORMED = 600;

    private Measures() {}

    /** Whatever needs n by n numbers is deferred. Rows of zeros have no data, unless zero is a point like any other. */
    public static Proximity apply(Measure measure, RowStore table, List<String> labels) {
        Proximity proximity = measured(measure, table, labels).withTable(table, measure);
        BitSet blank = new BitSet();
        for (int i = 0; i < table.rows() && measure != Measure.EUCLIDEAN; i++) {
            blank.set(i, table.dot(i, i) == 0);
        }
        return proximity.withBlanks(blank);
    }

    /** Returns rows whose Euclidean distances fall as a measure rises, if there are such. */
    public static Optional<RowStore> points(Measure measure, RowStore table) {
        return switch (measure) {
            case EUCLIDEAN -> Optional.of(table);
            case COSINE -> Optional.of(unitRows(table));
            case CORRELATION -> Optional.of(unitRows(centredRows(table, 1)));
            default -> Optional.empty();
        };
    }

    /** Throws unless the heap has room for a dense similarity among n objects. */
    public static void requireRoom(int n) {
        HeapTooSmallException.check("a similarity among " + n + " objects", 8.0 * n * n);
    }

    private static Proximity measured(Measure measure, RowStore table, List<String> labels) {
        return switch (measure) {
            case SHARED -> product(table);
            case COSINE -> product(unitRows(table));
            case CORRELATION -> product(unitRows(centredRows(table, 1)));
            case COVARIANCE -> product(centredRows(table, 1 / Math.sqrt(Math.max(1, table.columns() - 1))));
            case JACCARD -> jaccard(SparseRows.of(table));
            case ROBINSON -> overlaps(new Overlaps(proportions(table, labels), Math::min, (i, j, sum) -> sum));
            case EUCLIDEAN ->
                Proximity.deferred(
                        table.rows(), pairwiseCost(table), workers -> euclidean(table, new BitSet(), workers));
        };
    }

    private static Proximity product(RowStore factor) {
        int n = factor.rows();
        if (factor.sparse()) {
            Overlaps overlaps = new Overlaps(SparseRows.of(factor), (a, b) -> a * b, (i, j, sum) -> sum);
            // A graph not much larger than the table opens the way to the multilevel methods.
            if (n <= ALWAYS_FORMED || (overlaps.sparse() && overlaps.pairsAtMost() <= 100 * factor.entryCount())) {
                return overlaps(overlaps);
            }
        } else if (n <= ALWAYS_FORMED || n <= factor.columns()) {
            return Proximity.deferred(
                    n, pairwiseCost(factor), workers -> SquareArrays.toMatrix(pairwise(n, factor::dot, workers)));
        }
        return Proximity.of(new FactoredMatrix(factor));
    }

    private static Proximity jaccard(SparseRows table) {
        return overlaps(
                new Overlaps(table, (a, b) -> 1, (i, j, both) -> both / (table.length(i) + table.length(j) - both)));
    }

    private static Proximity overlaps(Overlaps overlaps) {
        int n = overlaps.size();
        return overlaps.sparse()
                ? Proximity.of(overlaps.toGraph())
                : Proximity.deferred(
                        n,
                        2.0 * (double) overlaps.pairsAtMost() + 4.0 * n * n,
                        workers -> overlaps.fill(square(n), workers));
    }

    static Matrix euclidean(RowStore table, BitSet blank, Workers workers) {
        double[][] values =
                SquareArrays.subtractFromLargest(pairwise(table.rows(), Distances.between(table)::get, workers));
        blank.stream().forEach(i -> {
            Arrays.fill(values[i], 0);
            for (double[] row : values) {
                row[i] = 0;
            }
        });
        return new DenseMatrix(values);
    }

    private static double pairwiseCost(RowStore table) {
        return (double) table.rows()
                * table.rows()
                * (8 + Distances.between(table).lookupCost())
                / 2;
    }

    private static RowStore unitRows(RowStore table) {
        double[] scale = new double[table.rows()];
        for (int i = 0; i < scale.length; i++) {
            double length = Math.sqrt(table.dot(i, i));
            scale[i] = length > 0 ? 1 / length : 0;
        }
        return table.scaled(scale);
    }

    private static RowStore centredRows(RowStore table, double scale) {
        double[][] rows = copy(table);
        for (double[] row : rows) {
            // Taking the first value off leaves a constant row exactly zero, which its rounded mean would not.
            for (int k = row.length - 1; k >= 0; k--) {
                row[k] -= row[0];
            }
            Vectors.centre(row);
            Vectors.scale(scale, row);
        }
        return new DenseRows(rows);
    }

    private static SparseRows proportions(RowStore table, List<String> labels) {
        double[] scale = new double[table.rows()];
        table.forEach((row, column, value) -> {
            if (value < 0) {
                throw new IllegalArgumentException("the robinson similarity compares proportions, but row '"
                        + labels.get(row) + "' has the negative value " + value);
            }
            scale[row] += value;
        });
        for (int i = 0; i < scale.length; i++) {
            scale[i] = scale[i] > 0 ? 1 / scale[i] : 0;
        }
        return SparseRows.of(table).scaled(scale);
    }

    private static double[][] copy(RowStore table) {
        HeapTooSmallException.check(
                "a table of " + table.rows() + " by " + table.columns(),
                8.0 * table.rows() * table.columns() + 8.0 * (double) table.entryCount());
        double[][] rows = new double[table.rows()][table.columns()];
        for (int i = 0; i < rows.length; i++) {
            table.addTo(i, 1, rows[i]);
        }
        return rows;
    }

    private static double[][] pairwise(int n, PairFunction function, Workers workers) {
        double[][] values = square(n);
        int stripe = 16;
        workers.run((n + stripe - 1) / stripe, band -> {
            int to = Math.min(n, (band + 1) * stripe);
            for (int j = 0; j < to; j++) {
                for (int i = Math.max(j, band * stripe); i < to; i++) {
                    values[i][j] = function.apply(i, j);
                    values[j][i] = values[i][j];
                }
            }
        });
        return values;
    }

    private static double[][] square(int n) {
        requireRoom(n);
        return new double[n][n];
    }

    private interface PairFunction {
        double apply(int i, int j);
    }
}
