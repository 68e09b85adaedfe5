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
    private final double[] pull;
    private final long period;
    private long untilDue;

    LaggingDeltas(Matrix matrix, int[] order, Workers workers) {
        this.order = order;
        laplacian = matrix.laplacian(workers);
        degrees = matrix.degrees();
        pull = new double[order.length];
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
        int i = order[p];
        int j = order[q];
        double centres = p + q - (order.length - 1);
        return 2.0 * (q - p) * ((degrees[i] - degrees[j]) * centres - 2 * (pull[i] - pull[j]));
    }

    @Override
    public void make(Move move, int p, int q) {
        Move.SWAP.apply(order, p, q);
    }

    private void catchUp() {
        double[] x = Permutations.centredPlaces(order);
        laplacian.multiply(x, pull);
        for (int i = 0; i < order.length; i++) {
            pull[i] = degrees[i] * x[i] - pull[i];
        }
        untilDue = period;
    }
}
