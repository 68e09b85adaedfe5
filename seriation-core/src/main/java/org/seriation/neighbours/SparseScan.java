package org.seriation.neighbours;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseRows;
import org.seriation.matrix.Workers;

/**
 * Exact neighbours of sparse rows, through an inverted index. Rows that share a column are found by it, and of the rest
 * the shortest are the nearest. It costs the sum over columns of their squared numbers of entries.
 */
final class SparseScan {
    /** More than the share of two squared lengths that rounding can take from {@code |a|² + |b|² - 2 a.b}. */
    private static final double ROUNDING = 1e-10;

    private final SparseRows rows;
    private final SparseRows columns;
    private final double[] squares;
    private final int[] shortestFirst;

    SparseScan(SparseRows rows) {
        this.rows = rows;
        columns = rows.transposed();
        squares = new double[rows.rows()];
        Arrays.setAll(squares, i -> rows.dot(i, i));
        shortestFirst = Permutations.shuffled(squares.length, new SplittableRandom(0));
        new KeySorter(squares.length).sort(squares, shortestFirst);
    }

    double work() {
        double work = 0;
        for (int column = 0; column < columns.rows(); column++) {
            work += (double) columns.length(column) * columns.length(column);
        }
        return work;
    }

    Neighbours run(int k, Workers workers, BooleanSupplier stop) {
        int n = squares.length;
        Shortlists lists = new Shortlists(n, k);
        int tasks = Workers.tasksFor((long) work());
        workers.run(tasks, task -> {
            Products products = new Products(n);
            int to = Workers.split(n, tasks, task + 1);
            for (int i = Workers.split(n, tasks, task); i < to && !stop.getAsBoolean(); i++) {
                products.gather(i);
                offer(lists, i, products);
            }
        });
        return lists.finish(rows::squaredDistance, !stop.getAsBoolean());
    }

    private void offer(Shortlists lists, int i, Products products) {
        for (int t = 0; t < products.count; t++) {
            int j = products.touched[t];
            if (j != i && (squares[i] + squares[j]) * (1 - ROUNDING) - 2 * products.sum[j] <= lists.reach(i)) {
                lists.offer(i, j, rows.squaredDistance(i, j));
            }
        }
        for (int p = 0, offered = 0; p < squares.length && offered < lists.count; p++) {
            int j = shortestFirst[p];
            if (j != i && products.owner[j] != i) {
                lists.offer(i, j, rows.squaredDistance(i, j));
                offered++;
            }
        }
    }

    /** A sparse accumulator of one row's products with the others. */
    private final class Products {
        final double[] sum;
        final int[] owner;
        final int[] touched;
        int count;

        Products(int n) {
            sum = new double[n];
            owner = new int[n];
            touched = new int[n];
            Arrays.fill(owner, -1);
        }

        void gather(int i) {
            count = 0;
            rows.forEachInRow(i, (row, column, a) -> columns.forEachInRow(column, (same, j, b) -> add(i, j, a * b)));
        }

        private void add(int i, int j, double product) {
            if (owner[j] != i) {
                owner[j] = i;
                sum[j] = 0;
                touched[count++] = j;
            }
            sum[j] += product;
        }
    }
}
