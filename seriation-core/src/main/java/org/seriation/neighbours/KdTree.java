package org.seriation.neighbours;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/**
 * Exact neighbours in few dimensions, by the k-d tree of Friedman, Bentley and Finkel (1977). Each cell is halved along
 * its widest column. It takes about O(n log n) in all, times a factor that is exponential in the dimension.
 */
final class KdTree {
    /** Reading a few points in a row costs less than deciding which to skip. */
    private static final int LEAF = 12;

    private final int[] order;
    private final DenseRows sorted;
    private final double[][] points;

    // A cell is a range of the order, and its cut is stored at the middle of that range.
    private final int[] cutColumn;
    private final double[] cutValue;

    KdTree(double[][] rows) {
        int n = rows.length;
        order = Permutations.identity(n);
        cutColumn = new int[n];
        cutValue = new double[n];
        build(rows, new double[n], 0, n);
        sorted = new DenseRows(rows).select(order);
        points = sorted.values();
    }

    Neighbours search(int k, Workers workers, BooleanSupplier stop) {
        int n = points.length;
        Shortlists lists = new Shortlists(n, k);
        int tasks = Workers.tasksFor(20L * n * k);
        workers.run(tasks, task -> {
            double[] offsets = new double[sorted.columns()];
            int to = Workers.split(n, tasks, task + 1);
            for (int i = Workers.split(n, tasks, task); i < to && !stop.getAsBoolean(); i++) {
                visit(lists, i, offsets, 0, n);
            }
        });
        return lists.finish(sorted::squaredDistance, !stop.getAsBoolean()).renamed(order);
    }

    private void build(double[][] rows, double[] keys, int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int column = widestColumn(rows, from, to);
        for (int p = from; p < to; p++) {
            keys[p] = rows[order[p]][column];
        }
        int middle = Medians.split(keys, order, from, to);
        cutColumn[middle] = column;
        cutValue[middle] = keys[middle];
        build(rows, keys, from, middle);
        build(rows, keys, middle, to);
    }

    private int widestColumn(double[][] rows, int from, int to) {
        int widest = 0;
        double width = 0;
        for (int column = 0; column < rows[0].length; column++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int p = from; p < to; p++) {
                double value = rows[order[p]][column];
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            if (most - least > width) {
                widest = column;
                width = most - least;
            }
        }
        return widest;
    }

    /** {@code offsets} holds how far outside the cell point i lies in each column, squared. */
    private void visit(Shortlists lists, int i, double[] offsets, int from, int to) {
        if (to - from <= LEAF) {
            for (int j = from; j < to; j++) {
                if (j != i) {
                    lists.offer(i, j, sorted.squaredDistance(i, j));
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int column = cutColumn[middle];
        double beyond = points[i][column] - cutValue[middle];
        visit(lists, i, offsets, beyond < 0 ? from : middle, beyond < 0 ? middle : to);
        double saved = offsets[column];
        offsets[column] = beyond * beyond;
        double gap = 0;
        for (double offset : offsets) {
            gap += offset;
        }
        if (gap <= lists.reach(i)) {
            visit(lists, i, offsets, beyond < 0 ? middle : from, beyond < 0 ? to : middle);
        }
        offsets[column] = saved;
    }
}
