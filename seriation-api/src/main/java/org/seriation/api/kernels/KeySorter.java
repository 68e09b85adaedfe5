package org.seriation.api.kernels;

import java.util.Arrays;

/**
 * A stable sort of objects by key, for sorting again and again. It reuses its buffers, and serves one thread.
 *
 * <p>It is a merge sort that touches only the part where two runs overlap: O(n log n) at worst, and nearly linear when
 * objects are already close to their places. Those that are far from them are first dealt into equally wide buckets,
 * which brings them close unless the keys cluster.
 */
public final class KeySorter {
    /** Insertion is the quickest way to sort this many. */
    private static final int RUN = 24;

    /** Fewer objects than this are merged as quickly as they are dealt. */
    private static final int FEWEST_DEALT = 8 * RUN;

    /** Once objects stray about this far from their places, dealing is quicker than insertion. */
    private static final int NEAR = 4;

    private final double[] key;
    private final double[] spareKey;
    private final int[] spareObject;
    private final int[] bucketStart;

    /** Makes room for up to n objects. */
    public KeySorter(int n) {
        key = new double[n];
        spareKey = new double[n];
        spareObject = new int[n];
        bucketStart = new int[n < FEWEST_DEALT ? 0 : n + 1];
    }

    /** Rearranges {@code order} so that {@code keys[order[p]]} does not fall. */
    public void sort(double[] keys, int[] order) {
        int n = order.length;
        gather(keys, order);
        if (n >= FEWEST_DEALT && scrambled(n)) {
            deal(order);
        }
        for (int from = 0; from < n; from += RUN) {
            insert(order, from, Math.min(n, from + RUN));
        }
        for (int width = RUN; width < n; width *= 2) {
            for (int from = 0; from + width < n; from += 2 * width) {
                merge(order, from, from + width, Math.min(n, from + 2 * width));
            }
        }
    }

    /** Returns the last keys in their sorted order, in an array that the next sort overwrites. */
    public double[] sorted() {
        return key;
    }

    /** Returns the objects 0 to n - 1, to start a sort from. */
    public static int[] identity(int n) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            order[i] = i;
        }
        return order;
    }

    private void gather(double[] keys, int[] order) {
        for (int p = 0; p < order.length; p++) {
            key[p] = keys[order[p]];
        }
    }

    /** Returns whether over an eighth of the pairs that are sampled, each {@link #NEAR} apart, are the wrong way round. */
    private boolean scrambled(int n) {
        int inverted = 0;
        for (int p = RUN; p < n; p += RUN) {
            inverted += key[p - NEAR] > key[p] ? 1 : 0;
        }
        return 8 * inverted > n / RUN;
    }

    private void deal(int[] order) {
        int n = order.length;
        double least = key[0];
        double greatest = least;
        for (int p = 1; p < n; p++) {
            if (key[p] < least) {
                least = key[p];
            } else if (key[p] > greatest) {
                greatest = key[p];
            }
        }
        double density = (n - 1) / (greatest - least);
        if (density > 0 && density < Double.POSITIVE_INFINITY) {
            count(n, least, density);
            scatter(order, least, density);
        }
    }

    private void count(int n, double least, double density) {
        Arrays.fill(bucketStart, 0, n + 1, 0);
        for (int p = 0; p < n; p++) {
            bucketStart[(int) ((key[p] - least) * density) + 1]++;
        }
        for (int bucket = 0; bucket < n; bucket++) {
            bucketStart[bucket + 1] += bucketStart[bucket];
        }
    }

    private void scatter(int[] order, double least, double density) {
        for (int p = 0; p < order.length; p++) {
            int place = bucketStart[(int) ((key[p] - least) * density)]++;
            spareKey[place] = key[p];
            spareObject[place] = order[p];
        }
        System.arraycopy(spareKey, 0, key, 0, order.length);
        System.arraycopy(spareObject, 0, order, 0, order.length);
    }

    private void insert(int[] order, int from, int to) {
        for (int p = from + 1; p < to; p++) {
            double value = key[p];
            int object = order[p];
            int q = p;
            for (; q > from && key[q - 1] > value; q--) {
                key[q] = key[q - 1];
                order[q] = order[q - 1];
            }
            key[q] = value;
            order[q] = object;
        }
    }

    private void merge(int[] order, int from, int middle, int to) {
        int out = middle;
        while (out > from && key[out - 1] > key[middle]) {
            out--;
        }
        int length = middle - out;
        System.arraycopy(key, out, spareKey, 0, length);
        System.arraycopy(order, out, spareObject, 0, length);
        int left = 0;
        for (int right = middle; left < length && right < to; out++) {
            if (key[right] < spareKey[left]) {
                key[out] = key[right];
                order[out] = order[right++];
            } else {
                key[out] = spareKey[left];
                order[out] = spareObject[left++];
            }
        }
        System.arraycopy(spareKey, left, key, out, length - left);
        System.arraycopy(spareObject, left, order, out, length - left);
    }
}
