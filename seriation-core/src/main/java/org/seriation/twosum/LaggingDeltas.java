package org.seriation.twosum;

import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.SymmetricOperator;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/**
 * Approximate prices of swaps. When an object has many neighbours, one swap barely changes their pull {@code Ax} on it.
 * So the pull is worked out only every few sweeps, by one product, and in between pricing and swapping take O(1).
 */
final class LaggingDeltas implements Deltas {
    /** A proposal takes about as long as this many multiply-adds of a product. */
    private static final int PROPOSAL = 100;

    private static final int SHORTEST_PERIOD = 3;

    private final SymmetricOperator laplacian;
    private final double[] degrees;
    private final int[] order;

    /** By place, so that a sweep reads memory in sequence: each object's degree, and then its pull. */
    private final double[] placed;

    private final double[] product;
    private final long period;
    private long untilDue;

    LaggingDeltas(Matrix matrix, int[] order, Workers workers) {
        this.order = order;
        laplacian = matrix.laplacian(workers);
        degrees = matrix.degrees();
        placed = new double[2 * order.length];
        product = new double[order.length];
        period = (long) SHORTEST_PERIOD * order.length + matrix.work() / PROPOSAL;
    }

    @Override
    public Set<Move> moves() {
        return Set.of(Move.SWAP);
    }

    @Override
    public double change(Move move, int p, int q) {
        if (untilDue-- == 0) {
            catchUp();
        }
        double centres = p + q - (order.length - 1);
        return 2.0
                * (q - p)
                * ((placed[2 * p] - placed[2 * q]) * centres - 2 * (placed[2 * p + 1] - placed[2 * q + 1]));
    }

    @Override
    public void make(Move move, int p, int q) {
        Move.SWAP.apply(order, p, q);
        for (int k = 0; k < 2; k++) {
            double moved = placed[2 * p + k];
            placed[2 * p + k] = placed[2 * q + k];
            placed[2 * q + k] = moved;
        }
    }

    private void catchUp() {
        double[] x = Permutations.centredPlaces(order);
        laplacian.multiply(x, product);
        for (int p = 0; p < order.length; p++) {
            int i = order[p];
            placed[2 * p] = degrees[i];
            placed[2 * p + 1] = degrees[i] * x[i] - product[i];
        }
        untilDue = period;
    }
}
