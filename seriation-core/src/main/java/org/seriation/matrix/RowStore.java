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
