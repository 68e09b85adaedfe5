package org.seriation.neighbours;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseRows;
import org.seriation.matrix.Workers;

/** Chooses how to search a table of distinct rows. Every search works on squared distances. */
final class RowSearch {
    /** In more dimensions a k-d tree visits so many cells that neighbour descent is quicker. */
    private static final int MOST_TREE_COLUMNS = 8;

    /** A sparse table with one cell in this many filled is quicker to read as a dense one. */
    private static final int CELLS_PER_ENTRY = 4;

    /** Neighbour descent reads each entry of a sparse table about this many times. */
    private static final int READS_OF_DESCENT = 10_000;

    /** Nanoseconds for a cell in the tree, for a cell against a row in the dense scan, and for a pair in the index. */
    private static final double TREE_COST = 2000;

    private static final double SCAN_COST = 0.15;
    private static final double INDEX_COST = 4;

    private RowSearch() {}

    static Neighbours run(RowStore rows, int k, Workers workers, BooleanSupplier stop) {
        int n = rows.rows();
        if (rows.columns() > 0 && rows.columns() <= MOST_TREE_COLUMNS) {
            return new KdTree(values(rows)).search(k, workers, stop).rooted();
        }
        if (isFull(rows)) {
            double[][] values = values(rows);
            return n <= Neighbours.MOST_EXACT
                    ? DenseScan.run(values, k, workers, stop).rooted()
                    : approximate(new DenseRows(values), k, workers, stop);
        }
        SparseScan scan = new SparseScan(SparseRows.of(rows));
        return scan.work() <= (double) READS_OF_DESCENT * (double) rows.entryCount()
                ? scan.run(k, workers, stop).rooted()
                : approximate(rows, k, workers, stop);
    }

    static double exactCost(RowStore rows) {
        double n = rows.rows();
        if (rows.columns() <= MOST_TREE_COLUMNS) {
            return TREE_COST * n * rows.columns();
        }
        if (isFull(rows)) {
            return n <= Neighbours.MOST_EXACT ? SCAN_COST * n * n * rows.columns() : Double.POSITIVE_INFINITY;
        }
        double work = new SparseScan(SparseRows.of(rows)).work();
        return work <= (double) READS_OF_DESCENT * (double) rows.entryCount()
                ? INDEX_COST * work
                : Double.POSITIVE_INFINITY;
    }

    private static boolean isFull(RowStore rows) {
        return (double) rows.rows() * rows.columns() <= (double) CELLS_PER_ENTRY * (double) rows.entryCount();
    }

    /** Copies the rows in the order of one tree first, so that near rows are near in memory too. */
    private static Neighbours approximate(RowStore rows, int k, Workers workers, BooleanSupplier stop) {
        int[] order = new PivotTree(rows.rows(), rows::squaredDistance, k, new SplittableRandom(0)).order;
        RowStore sorted = rows.select(order);
        return NeighbourDescent.run(order.length, sorted::squaredDistance, k, workers, stop)
                .renamed(order)
                .rooted();
    }

    private static double[][] values(RowStore rows) {
        if (rows instanceof DenseRows dense) {
            return dense.values();
        }
        double[][] values = new double[rows.rows()][rows.columns()];
        rows.forEach((row, column, value) -> values[row][column] = value);
        return values;
    }
}
