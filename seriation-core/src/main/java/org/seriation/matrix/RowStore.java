package org.seriation.matrix;

import org.seriation.api.EntryConsumer;

/** An immutable rectangular matrix X that is read a row at a time. */
public sealed interface RowStore permits DenseRows, SparseRows {
    int rows();

    int columns();

    /** Returns the number of stored entries. */
    long entryCount();

    /** Returns whether only the non-zero entries are stored. */
    default boolean sparse() {
        return false;
    }

    double get(int row, int column);

    /** Returns the product of a row with a vector that has one entry a column. */
    double dot(int row, double[] vector);

    /** Returns the product of two rows. */
    double dot(int row, int other);

    /** Returns the squared Euclidean distance between two rows. */
    double squaredDistance(int row, int other);

    /** Adds {@code scale} times a row to a vector that has one entry a column. */
    void addTo(int row, double scale, double[] vector);

    /** Adds rows {@code from} to {@code to - 1}, each times its entry of x, to a vector that has one entry a column. */
    default void addRows(int from, int to, double[] x, double[] vector) {
        for (int row = from; row < to; row++) {
            addTo(row, x[row], vector);
        }
    }

    /**
     * Returns {@code order[p]}, to a pass that reads the rows in that order, forwards or backwards. Now and then it brings
     * the rows around into cache, which takes far less time together than one by one.
     */
    default int fetch(int[] order, int p) {
        return order[p];
    }

    /** Lists a row's non-zero entries from left to right. */
    void forEachInRow(int row, EntryConsumer consumer);

    /** Returns these rows, each multiplied by {@code scale[row]}. */
    RowStore scaled(double[] scale);

    RowStore select(int[] members);

    default void forEach(EntryConsumer consumer) {
        for (int row = 0; row < rows(); row++) {
            forEachInRow(row, consumer);
        }
    }
}
