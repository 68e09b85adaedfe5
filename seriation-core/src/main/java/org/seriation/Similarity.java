package org.seriation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.seriation.matrix.Binning;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SquareArrays;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * How alike each pair of some labelled objects is: a symmetric matrix in which larger means closer. Entries may be
 * negative, and the diagonal does not affect the order. Dense, sparse or factored storage is chosen for you.
 * Immutable. Objects are labelled 1 to n until {@link #labelled} says otherwise.
 *
 * @see Table#similarity
 */
public final class Similarity {
    private final Proximity proximity;
    private final Labels labels;

    Similarity(Proximity proximity, Labels labels) {
        this.proximity = proximity;
        this.labels = labels;
    }

    /** Returns a copy of a square, symmetric matrix of finite numbers. */
    public static Similarity of(double[][] values) {
        return wrap(SquareArrays.copy(values));
    }

    /** As {@link #of}, without the copy. The arrays belong to the similarity from now on. */
    public static Similarity wrap(double[][] values) {
        return new Similarity(Proximity.of(SquareArrays.toMatrix(values)), new Labels(values.length));
    }

    /** Returns {@code max(d) - d} for a square, symmetric matrix of distances, which are kept to about 1e-16 of the largest. */
    public static Similarity ofDistances(double[][] distances) {
        double largest =
                Arrays.stream(distances).mapToDouble(Vectors::largest).max().orElse(0);
        return wrap(SquareArrays.subtractFromLargest(SquareArrays.copy(distances)))
                .withDistances(value -> largest - value);
    }

    /**
     * Returns the same similarity, knowing the distances that it was made of, for criteria such as {@code path}.
     *
     * @param fromSimilarity gives a pair's distance from its similarity, and falls as that rises
     */
    public Similarity withDistances(DoubleUnaryOperator fromSimilarity) {
        return new Similarity(proximity.withDistances(fromSimilarity), labels);
    }

    /** Returns the same similarity, knowing that these objects have no data. They come last, if constraints allow. */
    public Similarity withoutData(int... objects) {
        BitSet blank = new BitSet();
        for (int object : objects) {
            blank.set(Objects.checkIndex(object, size()));
        }
        return new Similarity(proximity.withBlanks(blank), labels);
    }

    /**
     * Returns the same similarity, knowing which cells of its table were missing and have been filled in. Nearest
     * {@linkplain Seriation#neighbours neighbours} then come from the columns that both rows have.
     *
     * @param cells true for each missing cell, by row and column. The arrays belong to the similarity from now on
     */
    public Similarity withMissing(boolean[][] cells) {
        int columns = proximity.table().map(RowStore::columns).orElse(-1);
        if (cells.length != size() || Arrays.stream(cells).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("the missing cells must have the shape of the similarity's table");
        }
        return new Similarity(proximity.withMissing(cells), labels);
    }

    /** Returns another similarity among the same objects. */
    Similarity with(Proximity other) {
        return new Similarity(other, labels);
    }

    /** Starts a sparse similarity among n objects, in which pairs that are not set have zero. */
    public static Builder builder(int n) {
        return new Builder(n);
    }

    /** Returns the same similarity with a distinct label for each object. */
    public Similarity labelled(List<String> labels) {
        return new Similarity(proximity, Labels.of(labels, size()));
    }

    /** Returns the number of objects. */
    public int size() {
        return proximity.size();
    }

    /** Returns each object's label. Its {@code indexOf} takes constant time. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the similarity of two objects, counted from 0. */
    public double get(int i, int j) {
        return matrix().get(i, j);
    }

    /** Returns the 2-SUM of an order and nothing else, for one pass over what is stored. See also {@link Seriation#score}. */
    public double twoSum(Order order) {
        return matrix().twoSum(objects(order), Workers.SERIAL);
    }

    /**
     * Returns the reordered matrix shrunk to {@code bins} by {@code bins} means, for a picture. Position p falls in bin
     * {@code (p - 1) * bins / n}, so n bins give the matrix itself. It takes one pass over what is stored.
     */
    public double[][] binned(Order order, int bins) {
        if (bins < 1 || bins > size()) {
            throw new IllegalArgumentException("cannot put " + size() + " objects in " + bins + " bins");
        }
        return Binning.means(matrix(), objects(order), bins);
    }

    /** Returns the objects of an order, which must be of this size. */
    int[] objects(Order order) {
        if (order.size() != size()) {
            throw new IllegalArgumentException(
                    "the order has " + order.size() + " objects, but the similarity has " + size());
        }
        return order.toArray();
    }

    Proximity proximity() {
        return proximity;
    }

    private Matrix matrix() {
        return proximity.matrix();
    }

    /** Collects the non-zero entries of a sparse similarity. */
    public static final class Builder {
        private final Triplets lower = new Triplets();
        private final double[] diagonal;

        private Builder(int n) {
            if (n < 1) {
                throw new IllegalArgumentException("a similarity needs at least one object");
            }
            diagonal = new double[n];
        }

        /** Sets the similarity of two objects, counted from 0, both ways. The last value for a pair counts. */
        public Builder set(int i, int j, double value) {
            SquareArrays.requireFinite(i, j, value);
            if (Objects.checkIndex(i, diagonal.length) == Objects.checkIndex(j, diagonal.length)) {
                diagonal[i] = value;
            } else {
                lower.set(Math.max(i, j), Math.min(i, j), value);
            }
            return this;
        }

        /** Returns the similarity so far. */
        public Similarity build() {
            return new Similarity(Proximity.of(lower.toGraph(diagonal.clone())), new Labels(diagonal.length));
        }
    }
}
