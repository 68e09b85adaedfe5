package org.seriation.bandwidth;

import java.util.EnumSet;
import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;

/** Counts the edges of each length while an order changes, in time for the edges of the vertices that move. */
public final class Widths implements Deltas {
    /** Each vertex's place. */
    final int[] place;

    private final int[] start;
    private final int[] neighbours;
    private final Shape shape;
    private final int[] order;
    private final int[] counts;
    private int width;

    /** Takes the order over. */
    public Widths(SparseMatrix graph, Shape shape, int[] order) {
        start = graph.start();
        neighbours = graph.neighbours();
        this.shape = shape;
        this.order = order;
        place = Permutations.inverse(order);
        counts = new int[order.length];
        count(0, order.length - 1, 1, 1);
    }

    /** Returns the length of the longest edge. */
    int width() {
        return width;
    }

    int edgesOfLength(int length) {
        return counts[length];
    }

    @Override
    public Set<Move> moves() {
        return EnumSet.allOf(Move.class);
    }

    @Override
    public double change(Move move, int from, int to) {
        int before = width;
        make(move, from, to);
        int after = width;
        make(move, to, from);
        return after - before;
    }

    @Override
    public void make(Move move, int from, int to) {
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        int stride = move == Move.SWAP ? high - low : 1;
        count(low, high, stride, -1);
        move.apply(order, from, to);
        for (int p = low; p <= high; p += stride) {
            place[order[p]] = p;
        }
        count(low, high, stride, 1);
        while (width > 0 && counts[width] == 0) {
            width--;
        }
    }

    /** Counts each edge that has an end at one of these places, once. */
    private void count(int low, int high, int stride, int by) {
        for (int p = low; p <= high; p += stride) {
            for (int k = start[order[p]], end = start[order[p] + 1]; k < end; k++) {
                int q = place[neighbours[k]];
                boolean counted = stride == 1 ? q >= low && q < p : q == low;
                int length = shape.apart(p, q, order.length);
                counts[length] += counted ? 0 : by;
                width = Math.max(width, length);
            }
        }
    }
}
