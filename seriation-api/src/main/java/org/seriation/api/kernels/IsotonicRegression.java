package org.seriation.api.kernels;

/**
 * Finds the nearest sequence that never falls, exactly and in O(n), by pooling adjacent violators (Ayer and others,
 * 1955). It is the heart of the projections on a permutahedron and on a chain of precedences. It reuses its buffers,
 * and serves one thread.
 */
public final class IsotonicRegression {
    private final double[] poolSum;
    private final int[] poolSize;

    /** Makes room for up to n values. */
    public IsotonicRegression(int n) {
        poolSum = new double[n];
        poolSize = new int[n];
    }

    /** Overwrites the first {@code count} values with their fit by least squares. */
    public void fit(double[] values, int count) {
        int pools = pool(values, count);
        for (int pool = 0, k = 0; pool < pools; pool++) {
            double mean = poolSum[pool] / poolSize[pool];
            for (int end = k + poolSize[pool]; k < end; k++) {
                values[k] = mean;
            }
        }
    }

    private int pool(double[] values, int count) {
        int pools = 0;
        for (int k = 0; k < count; k++) {
            double sum = values[k];
            int size = 1;
            while (pools > 0 && poolSum[pools - 1] * size >= sum * poolSize[pools - 1]) {
                pools--;
                sum += poolSum[pools];
                size += poolSize[pools];
            }
            poolSum[pools] = sum;
            poolSize[pools++] = size;
        }
        return pools;
    }
}
