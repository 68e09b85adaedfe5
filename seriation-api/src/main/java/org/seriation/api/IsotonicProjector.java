package org.seriation.api;

/**
 * Projects exactly on the permutahedron of an increasing v.
 *
 * <p>The nearest point keeps the order of z. In that order it is z less the isotonic regression of {@code z - v},
 * which pooling adjacent violators finds in O(n) after the sort (Negrinho and Martins, 2014; Lim and Wright, 2016).
 */
final class IsotonicProjector implements Polytope.Projector {
    private final double[] values;
    private final KeySorter sorter;
    private final int[] order;
    private final double[] poolSum;
    private final int[] poolSize;

    IsotonicProjector(double[] increasing) {
        values = increasing;
        sorter = new KeySorter(increasing.length);
        order = KeySorter.identity(increasing.length);
        poolSum = new double[increasing.length];
        poolSize = new int[increasing.length];
    }

    @Override
    public void project(double[] point, double[] nearest) {
        sorter.sort(point, order);
        double[] sorted = sorter.sorted();
        int pools = pool(sorted);
        int start = 0;
        for (int pool = 0; pool < pools; pool++) {
            shift(sorted, start, start + poolSize[pool], poolSum[pool] / poolSize[pool], nearest);
            start += poolSize[pool];
        }
    }

    private int pool(double[] sorted) {
        int pools = 0;
        for (int k = 0; k < sorted.length; k++) {
            double sum = sorted[k] - values[k];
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

    private void shift(double[] sorted, int from, int to, double excess, double[] nearest) {
        for (int k = from; k < to; k++) {
            nearest[order[k]] = sorted[k] - excess;
        }
    }
}
