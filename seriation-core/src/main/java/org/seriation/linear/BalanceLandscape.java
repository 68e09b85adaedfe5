package org.seriation.linear;

import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.lengths.LengthSums;
import org.seriation.matrix.Matrix;
import org.seriation.search.Landscape;

/** The linear arrangement of a matrix with long rows, priced by {@link BalanceDeltas}. */
public final class BalanceLandscape implements Landscape {
    /** Shorter rows are quicker to read whole. */
    private static final int LONG_ROW = 10;
    /** About how many places a move spans. */
    private static final int SPAN = 6;

    private final Matrix matrix;
    private final Shape shape;

    public BalanceLandscape(Matrix matrix, Shape shape) {
        this.matrix = matrix;
        this.shape = shape;
    }

    public static boolean suits(Matrix matrix) {
        return matrix.size() >= LONG_ROW && matrix.asGraph().isEmpty();
    }

    @Override
    public double value(int[] order) {
        return LengthSums.of(matrix, order, shape).sum(1);
    }

    @Override
    public Deltas deltas(int[] order) {
        return new BalanceDeltas(matrix, shape, order);
    }

    @Override
    public double pricingCost() {
        return (shape == Shape.CIRCLE ? 2 : 1) * SPAN * matrix.lookupCost();
    }

    @Override
    public double span(Move move, int distance) {
        return 1 + (move == Move.SWAP ? 2.0 : 1.0) * distance / SPAN;
    }
}
