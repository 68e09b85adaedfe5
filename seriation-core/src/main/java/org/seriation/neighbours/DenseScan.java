package org.seriation.neighbours;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Workers;

/**
 * Exact neighbours by measuring every pair of rows, in O(n² d). The compiler does not vectorise a sum along a row, so
 * blocks of rows are stored by column, and one row is measured against a whole block at once. Differences are squared
 * as they are, since expanding the square would lose near rows to rounding.
 */
final class DenseScan {
    /** Rows in a block: enough to repay the start of a vector loop. */
    private static final int BLOCK = 512;

    /** Rows that are measured against each stretch of a block while it is in the cache. */
    private static final int TILE = 8;

    private DenseScan() {}

    static Neighbours run(double[][] rows, int k, Workers workers, BooleanSupplier stop) {
        int n = rows.length;
        Shortlists lists = new Shortlists(n, k);
        int tasks = Workers.tasksFor((long) n * Math.min(n, BLOCK) * rows[0].length);
        double[][] block = new double[rows[0].length][Math.min(n, BLOCK)];
        double[][][] sums = new double[tasks][TILE][Math.min(n, BLOCK)];
        for (int from = 0; from < n && !stop.getAsBoolean(); from += BLOCK) {
            int first = from;
            int length = Math.min(BLOCK, n - from);
            for (int j = 0; j < length; j++) {
                for (int column = 0; column < block.length; column++) {
                    block[column][j] = rows[first + j][column];
                }
            }
            workers.run(tasks, task -> {
                int to = Workers.split(n, tasks, task + 1);
                for (int i = Workers.split(n, tasks, task); i < to && !stop.getAsBoolean(); i += TILE) {
                    int height = Math.min(TILE, to - i);
                    measure(rows, i, height, block, sums[task]);
                    for (int t = 0; t < height; t++) {
                        offer(lists, i + t, first, length, sums[task][t]);
                    }
                }
            });
        }
        return lists.finish(new DenseRows(rows)::squaredDistance, !stop.getAsBoolean());
    }

    private static void measure(double[][] rows, int first, int height, double[][] block, double[][] sums) {
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        int column = 0;
        for (; column + 1 < block.length; column += 2) {
            for (int t = 0; t < height; t++) {
                double[] row = rows[first + t];
                addTwo(block[column], row[column], block[column + 1], row[column + 1], sums[t]);
            }
        }
        for (int t = 0; t < height && column < block.length; t++) {
            addOne(block[column], rows[first + t][column], sums[t]);
        }
    }

    private static void addTwo(double[] xs, double x, double[] ys, double y, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            double dx = xs[j] - x;
            double dy = ys[j] - y;
            sum[j] += dx * dx + dy * dy;
        }
    }

    private static void addOne(double[] xs, double x, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += (xs[j] - x) * (xs[j] - x);
        }
    }

    private static void offer(Shortlists lists, int i, int first, int length, double[] sum) {
        double reach = lists.reach(i);
        for (int j = 0; j < length; j++) {
            if (sum[j] <= reach && first + j != i) {
                lists.offer(i, first + j, sum[j]);
                reach = lists.reach(i);
            }
        }
    }
}
