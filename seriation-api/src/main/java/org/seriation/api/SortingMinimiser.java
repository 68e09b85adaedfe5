package org.seriation.api;

import org.seriation.api.kernels.KeySorter;

/** Minimises a linear function over a permutahedron by one sort: the dearer a coordinate, the smaller its value. */
final class SortingMinimiser implements Polytope.LinearMinimiser {
    private final double[] values;
    private final KeySorter sorter;
    private final int[] order;

    SortingMinimiser(double[] increasing) {
        values = increasing;
        sorter = new KeySorter(increasing.length);
        order = KeySorter.identity(increasing.length);
    }

    @Override
    public void minimise(double[] cost, double[] vertex) {
        sorter.sort(cost, order);
        for (int k = 0; k < order.length; k++) {
            vertex[order[k]] = values[order.length - 1 - k];
        }
    }
}
