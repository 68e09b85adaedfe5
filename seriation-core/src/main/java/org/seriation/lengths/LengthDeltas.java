package org.seriation.lengths;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;

/**
 * Prices moves for the sum over pairs of similarity times any function of length. A price reads the row of each object
 * that moves, which suits graphs. Making a move takes time only for the objects that it moves.
 */
public final class LengthDeltas implements Deltas {
    private final Matrix matrix;
    private final @Nullable SparseMatrix graph;
    private final Set<Move> moves;
    private final int[] order;
    private final int[] place;
    /** The function, by difference of places. */
    private final double[] cost;

    private final double[] scratch;

    /** Takes the order over, and offers only these moves. */
    public LengthDeltas(Matrix matrix, Shape shape, IntToDoubleFunction ofLength, Set<Move> moves, int[] order) {
        this.matrix = matrix;
        this.moves = EnumSet.copyOf(moves);
        this.order = order;
        graph = matrix.asGraph().orElse(null);
        place = Permutations.inverse(order);
        cost = new double[order.length];
        for (int offset = 1; offset < cost.length; offset++) {
            cost[offset] = ofLength.applyAsDouble(shape.apart(0, offset, cost.length));
        }
        scratch = new double[graph == null ? order.length : 0];
    }

    @Override
    public Set<Move> moves() {
        return moves;
    }

    @Override
    public double change(Move move, int from, int to) {
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        int stride = move == Move.SWAP ? high - low : 1;
        double change = 0;
        // The objects go one after another, so the changes add up even while two share a place.
        for (int p = low; p <= high; p += stride) {
            int q = move == Move.INSERTION && p != from ? p + Integer.signum(from - to) : low + high - p;
            change += graph == null ? rowChange(order[p], p, q) : edgeChange(graph, order[p], p, q);
            place[order[p]] = q;
        }
        locate(low, high, stride);
        return change;
    }

    @Override
    public void make(Move move, int from, int to) {
        move.apply(order, from, to);
        locate(Math.min(from, to), Math.max(from, to), move == Move.SWAP ? Math.abs(to - from) : 1);
    }

    private void locate(int low, int high, int stride) {
        for (int p = low; p <= high; p += stride) {
            place[order[p]] = p;
        }
    }

    private double edgeChange(SparseMatrix edges, int i, int from, int to) {
        int[] neighbours = edges.neighbours();
        double[] weights = edges.weights();
        double change = 0;
        for (int k = edges.start()[i], end = edges.start()[i + 1]; k < end; k++) {
            int at = place[neighbours[k]];
            change += weights[k] * (cost[Math.abs(to - at)] - cost[Math.abs(from - at)]);
        }
        return change;
    }

    private double rowChange(int i, int from, int to) {
        double[] row = matrix.row(i, scratch);
        double change = 0;
        for (int j = 0; j < row.length; j++) {
            change += j == i ? 0 : row[j] * (cost[Math.abs(to - place[j])] - cost[Math.abs(from - place[j])]);
        }
        return change;
    }
}
