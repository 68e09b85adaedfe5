package org.seriation.bound.proof;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Permutations;

/**
 * The bound that penalties on the nodes prove for a tour, whatever they are (Held and Karp, 1970).
 *
 * <p>A <em>1-tree</em> is a spanning tree of all nodes but the last, and two edges to the last. Every tour is one. Adding
 * to each edge the penalties of its ends adds twice their sum to every tour, so the shortest 1-tree, less that, is a
 * bound. Prim's algorithm finds it among all the edges, in O(n^2) time and O(n) memory.
 */
public final class OneTree {
    private final TourEdges edges;
    private final double[] penalties;
    /** The ends of each edge in turn. */
    private final int[] ends;

    private final RoundingError error = new RoundingError();
    private int count;
    private double bound;

    /** Needs three nodes or more. */
    public OneTree(TourEdges edges, double[] penalties, BooleanSupplier stop) {
        this.edges = edges;
        this.penalties = penalties;
        ends = new int[2 * edges.nodes()];
        boolean found = span(stop) && close();
        for (double penalty : penalties) {
            bound = error.add(bound, -2 * penalty);
        }
        bound = found ? error.below(bound) : stop.getAsBoolean() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** Returns the bound. It is infinity if the edges allow no tour, and minus infinity if the work was stopped. */
    public double bound() {
        return bound;
    }

    /** Returns one end, 0 or 1, of an edge. There are as many edges as nodes, if the bound is finite. */
    public int end(int edge, int end) {
        return ends[2 * edge + end];
    }

    private boolean span(BooleanSupplier stop) {
        int left = edges.nodes() - 2;
        int[] outside = Permutations.identity(left);
        int[] nearest = new int[left];
        double[] keys = new double[left];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        for (int added = left; left > 0; ) {
            int best = 0;
            for (int k = 0; k < left; k++) {
                double key = key(added, outside[k]);
                if (key < keys[k]) {
                    keys[k] = key;
                    nearest[k] = added;
                }
                best = keys[k] < keys[best] ? k : best;
            }
            if (keys[best] == Double.POSITIVE_INFINITY || stop.getAsBoolean()) {
                return false;
            }
            added = outside[best];
            take(added, nearest[best]);
            left--;
            outside[best] = outside[left];
            nearest[best] = nearest[left];
            keys[best] = keys[left];
        }
        return true;
    }

    private boolean close() {
        int last = edges.nodes() - 1;
        double[] keys = new double[last];
        Arrays.setAll(keys, i -> key(last, i));
        for (int edge = 0; edge < 2; edge++) {
            int best = 0;
            for (int i = 1; i < last; i++) {
                best = keys[i] < keys[best] ? i : best;
            }
            if (keys[best] == Double.POSITIVE_INFINITY) {
                return false;
            }
            take(last, best);
            keys[best] = Double.POSITIVE_INFINITY;
        }
        return true;
    }

    private double key(int i, int j) {
        byte state = edges.state(i, j);
        if (state == TourEdges.FREE) {
            // An overflow must not pass for a ban.
            return Math.min(Double.MAX_VALUE, weight(i, j));
        }
        return state == TourEdges.FORCED ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private double weight(int i, int j) {
        return edges.length(i, j) + (penalties[i] + penalties[j]);
    }

    private void take(int i, int j) {
        ends[count++] = i;
        ends[count++] = j;
        bound = error.add(bound, weight(i, j));
    }
}
