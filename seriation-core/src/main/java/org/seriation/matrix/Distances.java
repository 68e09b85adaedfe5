package org.seriation.matrix;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** How far apart objects are: the input's own distance, or else the largest similarity off the diagonal less theirs. */
public interface Distances {
    int size();

    /** Returns the distance between two different objects. */
    double get(int i, int j);

    /** Returns the cost of one {@link #get}. */
    double lookupCost();

    /** Returns the rows, if this is the Euclidean distance between them. Otherwise it falls as similarity rises. */
    default Optional<RowStore> points() {
        return Optional.empty();
    }

    static Distances between(RowStore rows) {
        return new Distances() {
            @Override
            public int size() {
                return rows.rows();
            }

            @Override
            public double get(int i, int j) {
                return Math.sqrt(rows.squaredDistance(i, j));
            }

            @Override
            public double lookupCost() {
                return 4 + (rows.sparse() ? 4 : 0.5) * (double) rows.entryCount() / rows.rows();
            }

            @Override
            public Optional<RowStore> points() {
                return Optional.of(rows);
            }
        };
    }

    static Distances from(Matrix similarity, DoubleUnaryOperator toDistance) {
        return new Distances() {
            @Override
            public int size() {
                return similarity.size();
            }

            @Override
            public double get(int i, int j) {
                return toDistance.applyAsDouble(similarity.get(i, j));
            }

            @Override
            public double lookupCost() {
                return similarity.lookupCost();
            }
        };
    }

    /** Takes at most one pass over the pairs. */
    static Distances belowLargest(Matrix similarity) {
        double largest = similarity.asFactor().map(LargestProduct::of).orElseGet(() -> largestPair(similarity));
        return from(similarity, value -> largest - value);
    }

    private static double largestPair(Matrix similarity) {
        if (similarity.formed()) {
            return similarity.toDense().largestPair();
        }
        double[] largest = {Double.NEGATIVE_INFINITY};
        long[] zeros = {similarity.size() * (similarity.size() - 1L) / 2};
        similarity.forEachPair((i, j, value) -> {
            largest[0] = value > largest[0] ? value : largest[0];
            zeros[0]--;
        });
        return zeros[0] > 0 ? Math.max(0, largest[0]) : largest[0];
    }
}
