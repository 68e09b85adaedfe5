package org.seriation.api;

import org.seriation.api.kernels.IsotonicRegression;
import org.seriation.api.kernels.KeySorter;

/**
 * Projects exactly on the permutahedron of an increasing v.
 *
 * <p>The nearest point keeps the order of z. In that order it is z less the isotonic regression of {@code z - v}
 * (Negrinho and Martins, 2014), which takes O(n) after the sort.
 */
final class IsotonicProjector implements Polytope.Projector {
    private final double[] values;
    private final KeySorter sorter;
    private final IsotonicRegression regression;
    private final int[] order;
    private final double[] excess;

    IsotonicProjector(double[] increasing) {
        values = increasing;
        sorter = new KeySorter(increasing.length);
        regression = new IsotonicRegression(increasing.length);
        order = KeySorter.identity(increasing.length);
        excess = new double[increasing.length];
    }

    @Override
    public void project(double[] point, double[] nearest) {
        sorter.sort(point, order);
        measure(sorter.sorted());
        regression.fit(excess, excess.length);
        shift(sorter.sorted(), nearest);
    }

    private void measure(double[] sorted) {
        for (int k = 0; k < excess.length; k++) {
            excess[k] = sorted[k] - values[k];
        }
    }

    private void shift(double[] sorted, double[] nearest) {
        for (int k = 0; k < excess.length; k++) {
            nearest[order[k]] = sorted[k] - excess[k];
        }
    }
}
