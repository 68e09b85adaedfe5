package org.seriation.neighbours;

import java.util.SplittableRandom;
import org.seriation.matrix.Permutations;

/**
 * Halves the objects again and again by which of two random pivots they are nearer to, in 2 n log n distances. With
 * squared Euclidean distances this is the random projection tree of Dasgupta and Freund (2008).
 */
final class PivotTree {
    /** The objects, leaf by leaf. */
    final int[] order;

    /** Where each leaf starts in the order, and where the last ends. Every leaf is at the same depth. */
    final int[] leafStart;

    /** Makes leaves of more than k objects, if there are so many. */
    PivotTree(int n, PairDistance distance, int k, SplittableRandom random) {
        order = Permutations.identity(n);
        int leaves = Integer.highestOneBit((int) Math.max(1, n / (k + 1L)));
        leafStart = new int[leaves + 1];
        leafStart[leaves] = n;
        double[] keys = new double[n];
        for (int span = leaves; span > 1; span /= 2) {
            for (int leaf = 0; leaf < leaves; leaf += span) {
                leafStart[leaf + span / 2] = halve(distance, keys, leafStart[leaf], leafStart[leaf + span], random);
            }
        }
    }

    private int halve(PairDistance distance, double[] keys, int from, int to, SplittableRandom random) {
        int first = random.nextInt(to - from);
        int a = order[from + first];
        int b = order[from + (first + 1 + random.nextInt(to - from - 1)) % (to - from)];
        for (int p = from; p < to; p++) {
            double key = distance.between(a, order[p]) - distance.between(b, order[p]);
            keys[p] = Double.isNaN(key) ? 0 : key;
        }
        return Medians.split(keys, order, from, to);
    }
}
