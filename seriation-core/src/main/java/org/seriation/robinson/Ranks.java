package org.seriation.robinson;

import java.util.Arrays;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Workers;

/** The distances among some objects as whole numbers in the same order, because loops over those vectorise. */
final class Ranks {
    /** Odd numbers, which leaves an even one for any distance that falls between two of these. */
    final int[][] rows;

    private final double[] distinct;

    Ranks(Distances distances, int[] members, Workers workers) {
        int n = members.length;
        double[] values = new double[n * (n - 1) / 2];
        workers.run(n, i -> {
            for (int j = 0; j < i; j++) {
                values[i * (i - 1) / 2 + j] = distances.get(members[i], members[j]) + 0.0;
            }
        });
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        distinct = Arrays.copyOf(sorted, count);
        rows = new int[n][n];
        workers.run(n, i -> {
            for (int j = 0; j < i; j++) {
                rows[i][j] = of(values[i * (i - 1) / 2 + j]);
                rows[j][i] = rows[i][j];
            }
        });
    }

    int of(double distance) {
        int at = Arrays.binarySearch(distinct, distance + 0.0);
        return at >= 0 ? 2 * at + 1 : 2 * (-1 - at);
    }

    /** Returns {@link Crossings#g} without a branch, from the sign bits of differences. */
    static int g(int xa, int xb, int ab) {
        return ((xb - xa) >> 31) - ((xa - xb) >> 31) + ((xb - ab) >> 31) - ((xa - ab) >> 31);
    }
}
