package org.seriation.matrix;

/** Sums by key, for a few keys at a time out of many. Clearing costs only as much as was added. */
public final class SparseAccumulator {
    private final double[] sums;
    private final boolean[] present;
    private final int[] keys;
    private int count;

    public SparseAccumulator(int keyCount) {
        sums = new double[keyCount];
        present = new boolean[keyCount];
        keys = new int[keyCount];
    }

    public void add(int key, double value) {
        if (!present[key]) {
            present[key] = true;
            keys[count++] = key;
        }
        sums[key] += value;
    }

    public int count() {
        return count;
    }

    /** Returns the key that was the k-th to be added. */
    public int key(int k) {
        return keys[k];
    }

    /** Returns a key's sum and sets it to zero. */
    public double take(int key) {
        double sum = sums[key];
        sums[key] = 0;
        return sum;
    }

    /** Returns the earliest key with the largest sum, or -1 if no sum is positive. */
    public int largest() {
        int best = -1;
        double most = 0;
        for (int k = 0; k < count; k++) {
            if (sums[keys[k]] > most) {
                best = keys[k];
                most = sums[best];
            }
        }
        return best;
    }

    public void clear() {
        while (count > 0) {
            int key = keys[--count];
            sums[key] = 0;
            present[key] = false;
        }
    }
}
