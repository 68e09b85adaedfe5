package org.seriation.twosum;

import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.matrix.Matrix;

/**
 * Prices swaps under 2-SUM on a line from the field {@code g = Lx}, as Taillard (1991) does for quadratic assignment.
 *
 * <p>Swapping i and j at distance {@code d = x_j - x_i} changes {@code x'Lx} by {@code 2d(g_i - g_j) + d^2(L_ii + L_jj +
 * 2A_ij)}. Pricing a swap takes O(1) when the matrix is dense, a search of one row when it is sparse, and three products
 * of rows when it is factored. Making it takes a pass over two rows.
 */
public final class SwapDeltas implements Deltas {
    private final Matrix matrix;
    private final Matrix.Field field;
    private final double[] degrees;
    private final boolean nonNegative;
    private final int[] order;
    private final double middle;
    private double twoSum;

    /** Takes the order over, at the cost of one product. */
    public SwapDeltas(Matrix matrix, int[] order) {
        this.matrix = matrix;
        this.order = order;
        field = matrix.field();
        degrees = matrix.degrees();
        nonNegative = matrix.nonNegative();
        middle = (order.length - 1) / 2.0;
        for (int p = 0; p < order.length; p++) {
            field.shift(order[p], p - middle);
        }
        for (int p = 0; p < order.length; p++) {
            twoSum += 2 * (p - middle) * field.get(order[p], p - middle);
        }
    }

    /** Returns the live order, which callers must not write to. */
    int[] order() {
        return order;
    }

    double twoSum() {
        return twoSum;
    }

    @Override
    public Set<Move> moves() {
        return Set.of(Move.SWAP);
    }

    @Override
    public double change(Move move, int p, int q) {
        return ifUnlike(p, q) + forLikeness(p, q);
    }

    /** Mostly needs no look at the pair's own similarity, if none is negative. */
    @Override
    public boolean changesByLess(Move move, int p, int q, double limit) {
        double apart = ifUnlike(p, q);
        return (apart < limit || !nonNegative) && apart + forLikeness(p, q) < limit;
    }

    @Override
    public void make(Move move, int p, int q) {
        twoSum += change(move, p, q);
        field.exchange(order[p], order[q], q - p);
        Move.SWAP.apply(order, p, q);
    }

    private double ifUnlike(int p, int q) {
        int i = order[p];
        int j = order[q];
        double d = q - p;
        return 2 * d * (2 * (field.get(i, p - middle) - field.get(j, q - middle)) + d * (degrees[i] + degrees[j]));
    }

    private double forLikeness(int p, int q) {
        return 4.0 * (q - p) * (q - p) * matrix.get(order[p], order[q]);
    }
}
