package org.seriation.twosum;

import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;
import org.seriation.search.Landscape;
import org.seriation.search.Scale;

/** 2-SUM on a line, as the generic search sees it. */
public record TwoSumLandscape(Matrix matrix, Workers workers) implements Landscape {
    /** Up to this many neighbours an object, telling them all of each swap is affordable. */
    private static final int FEW_NEIGHBOURS = 250;

    @Override
    public double value(int[] order) {
        return matrix.twoSum(order, workers);
    }

    @Override
    public double roughValue(int[] order) {
        return valueAt(Permutations.centredPlaces(order));
    }

    /** Returns {@code 2x'Lx} by one product, whose terms may cancel. */
    double valueAt(double[] x) {
        double[] product = new double[x.length];
        matrix.laplacian(workers).multiply(x, product);
        return 2 * Vectors.dot(x, product);
    }

    @Override
    public SwapDeltas deltas(int[] order) {
        return new SwapDeltas(matrix, order);
    }

    @Override
    public Deltas roughDeltas(int[] order) {
        long neighbours = matrix.asGraph().isPresent() ? matrix.work() / matrix.size() : matrix.size();
        return neighbours <= FEW_NEIGHBOURS ? deltas(order) : new LaggingDeltas(matrix, order, workers);
    }

    @Override
    public boolean isContinued() {
        return true;
    }

    @Override
    public double pricingCost() {
        return matrix.lookupCost();
    }

    @Override
    public double movingCost() {
        // Whole rows that are in cache are added faster than a product reads them.
        return 40 + (matrix.formed() && matrix.size() <= 1000 ? 2 : 5) * matrix.productCost() / matrix.size();
    }

    /** A swap over d places costs about d squared times a constant, which long swaps show best. */
    @Override
    public Scale scale(int[] order) {
        Deltas deltas = roughDeltas(order.clone());
        int distance = Math.max(1, order.length / 4);
        int swaps = order.length - distance;
        double cost = 0;
        for (int p = 0; p < swaps; p++) {
            cost += Math.abs(deltas.change(Move.SWAP, p, p + distance)) / distance / distance / swaps;
        }
        // Where all orders tie, what was measured is rounding error.
        double unit = Math.max(cost, 1e-6 * Vectors.absoluteSum(matrix.degrees(), 0, order.length) / order.length);
        return new Scale(unit >= Double.MIN_NORMAL ? 1 / unit : 1, 2);
    }
}
