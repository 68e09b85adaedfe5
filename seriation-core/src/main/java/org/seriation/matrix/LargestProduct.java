package org.seriation.matrix;

import java.util.Arrays;

/**
 * The largest product of two different rows, without trying every pair. If y is no longer than x, and they lie d apart
 * along some direction, then {@code x.y <= |x|² - d²/2}. So each row looks only at those near it along one direction,
 * and short rows look at none. It is exact up to rounding, and O(n²) only on noise in many dimensions.
 */
final class LargestProduct {
    private final RowStore rows;
    private final double[] squares;
    private final double[] along;
    private final double[] across;
    private double largest = Double.NEGATIVE_INFINITY;

    private LargestProduct(RowStore rows) {
        this.rows = rows;
        squares = new double[rows.rows()];
        along = new double[squares.length];
        across = new double[squares.length];
        Arrays.setAll(squares, i -> rows.dot(i, i));
    }

    static double of(RowStore rows) {
        return new LargestProduct(rows).search();
    }

    private double search() {
        int[] shortestFirst = Permutations.sortedBy(squares);
        int n = shortestFirst.length;
        project(shortestFirst[n - 1]);
        int[] order = Permutations.sortedBy(along);
        int[] place = Permutations.inverse(order);
        for (int p = 1; p < n; p++) {
            largest = Math.max(largest, rows.dot(order[p - 1], order[p]));
        }
        for (int k = n - 1; k > 0 && squares[shortestFirst[k]] > largest; k--) {
            scan(order, place[shortestFirst[k]], -1);
            scan(order, place[shortestFirst[k]], 1);
        }
        return largest;
    }

    /** The line from one row to the row furthest from it spreads the rest out. */
    private void project(int from) {
        int furthest = from;
        double reach = 0;
        for (int i = 0; i < squares.length; i++) {
            double squared = rows.squaredDistance(from, i);
            furthest = squared > reach ? i : furthest;
            reach = Math.max(reach, squared);
        }
        double[] direction = new double[rows.columns()];
        rows.addTo(from, 1, direction);
        rows.addTo(furthest, -1, direction);
        Vectors.scale(reach > 0 ? 1 / Math.sqrt(reach) : 0, direction);
        for (int i = 0; i < squares.length; i++) {
            along[i] = rows.dot(i, direction);
            across[i] = Math.sqrt(Math.max(0, squares[i] - along[i] * along[i]) + 4 * Math.ulp(squares[i]));
        }
    }

    private void scan(int[] order, int from, int step) {
        int x = order[from];
        for (int p = from + step; p >= 0 && p < order.length; p += step) {
            int y = order[p];
            double apart = along[x] - along[y];
            if (squares[x] - apart * apart / 2 <= largest) {
                return;
            }
            if (squares[y] <= squares[x] && along[x] * along[y] + across[x] * across[y] > largest) {
                largest = Math.max(largest, rows.dot(x, y));
            }
        }
    }
}
