package org.seriation.methods;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.seriation.api.Shape;

/**
 * The shortest path through a tree's leaves that keeps every cluster whole, by the dynamic programme of Bar-Joseph and
 * others (2001, 2003). For leaves u and w, M(u, w) is the shortest such path from u to w through the least cluster that
 * holds both. With u in its left part and w in its right,
 *
 * <pre>M(u, w) = min over m and k of M(u, m) + D(m, k) + M(k, w)</pre>
 *
 * <p>That is two min-plus products, O(n³) at worst. But where a long path starts has little bearing on where it had best
 * end, so for a batch of neighbouring leaves u, bounds rule out nearly every m and k at once. The answer is exact.
 */
final class LeafPaths {
    /** Leaves in a batch. More would share the cost of the bounds more widely, but loosen them. */
    private static final int LANES = 64;

    private final Dendrogram tree;
    private final double[][] triangle;

    /** By places: D between clusters that are not joined yet, and M within those that are. */
    private final double[][] square;

    // A batch's paths to each place, before and after a product.
    private final double[][] paths;
    private final double[] base = new double[LANES];
    private final double[] least;
    private final double[] ceiling;
    private final int[] surest;

    LeafPaths(Dendrogram tree, double[][] square, double[][] triangle) {
        this.tree = tree;
        this.square = square;
        this.triangle = triangle;
        int n = square.length;
        paths = new double[2 * n][LANES];
        least = new double[n];
        ceiling = new double[n];
        surest = new int[n];
    }

    /** Works out M for every cluster, and returns false if the deadline passed first. */
    boolean measure(Deadline deadline) {
        for (int cluster = square.length; cluster <= tree.root(); cluster++) {
            int left = tree.left(cluster);
            int right = tree.right(cluster);
            for (int u = tree.from(left); u < tree.to(left); ) {
                if (deadline.passed()) {
                    return false;
                }
                int exits = tree.opposite(left, u);
                int lanes = Math.min(LANES, (u < tree.from(exits) ? tree.from(exits) : tree.to(left)) - u);
                measureBatch(u, lanes, exits, right);
                u += lanes;
            }
            // Until here the batches needed D, so they wrote M below the diagonal only.
            for (int u = tree.from(left); u < tree.to(left); u++) {
                for (int w = tree.from(right); w < tree.to(right); w++) {
                    square[u][w] = square[w][u];
                }
            }
        }
        return true;
    }

    /** Returns the objects along the shortest path, or the shortest closed tour. */
    int[] shortest(Shape shape) {
        int[] order = new int[square.length];
        int written = 0;
        Deque<Leg> legs = new ArrayDeque<>();
        legs.push(bestEnds(shape));
        while (!legs.isEmpty()) {
            Leg leg = legs.pop();
            if (tree.isLeaf(leg.cluster)) {
                order[written++] = leg.cluster;
            } else {
                divide(leg, legs);
            }
        }
        return order;
    }

    private void measureBatch(int u, int lanes, int exits, int right) {
        int n = square.length;
        for (int m = tree.from(exits); m < tree.to(exits); m++) {
            System.arraycopy(square[m], u, paths[m], 0, lanes);
        }
        extend(lanes, 0, exits, n, right);
        extend(lanes, n, tree.left(right), 0, tree.right(right));
        if (!tree.isLeaf(right)) {
            extend(lanes, n, tree.right(right), 0, tree.left(right));
        }
        for (int w = tree.from(right); w < tree.to(right); w++) {
            System.arraycopy(paths[w], 0, square[w], u, lanes);
        }
    }

    /** Sets {@code paths[out + k]}, for k in the target, to the least {@code paths[in + m] + square[m][k]} over via. */
    private void extend(int lanes, int in, int via, int out, int target) {
        int from = tree.from(target);
        int to = tree.to(target);
        bound(lanes, in, via, from, to);
        for (int k = from; k < to; k++) {
            Arrays.fill(paths[out + k], 0, lanes, Double.POSITIVE_INFINITY);
            relax(lanes, paths[in + surest[k]], square[surest[k]][k], paths[out + k]);
        }
        for (int m = tree.from(via); m < tree.to(via); m++) {
            double[] row = square[m];
            double floor = least[m];
            for (int k = from; k < to; k++) {
                if (floor + row[k] < ceiling[k] && m != surest[k]) {
                    relax(lanes, paths[in + m], row[k], paths[out + k]);
                }
            }
        }
    }

    /**
     * Measures each lane's paths from its own shortest. Then no lane reaches m for less than {@code least[m]}, and every
     * lane reaches k through {@code surest[k]} for at most {@code ceiling[k]}.
     */
    private void bound(int lanes, int in, int via, int from, int to) {
        Arrays.fill(base, Double.POSITIVE_INFINITY);
        for (int m = tree.from(via); m < tree.to(via); m++) {
            relax(lanes, paths[in + m], 0, base);
        }
        Arrays.fill(ceiling, from, to, Double.POSITIVE_INFINITY);
        Arrays.fill(surest, from, to, tree.from(via));
        for (int m = tree.from(via); m < tree.to(via); m++) {
            double low = Double.POSITIVE_INFINITY;
            double high = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double extra = paths[in + m][lane] - base[lane];
                low = extra < low ? extra : low;
                high = extra > high ? extra : high;
            }
            least[m] = low;
            double[] row = square[m];
            for (int k = from; k < to; k++) {
                if (high + row[k] < ceiling[k]) {
                    ceiling[k] = high + row[k];
                    surest[k] = m;
                }
            }
        }
    }

    private static void relax(int lanes, double[] path, double step, double[] best) {
        for (int lane = 0; lane < lanes; lane++) {
            best[lane] = Math.min(best[lane], path[lane] + step);
        }
    }

    private Leg bestEnds(Shape shape) {
        int middle = tree.to(tree.left(tree.root()));
        int first = 0;
        int last = middle;
        double best = Double.POSITIVE_INFINITY;
        for (int u = 0; u < middle; u++) {
            for (int w = middle; w < square.length; w++) {
                double length = square[u][w] + (shape == Shape.CIRCLE ? distance(u, w) : 0);
                if (length < best) {
                    best = length;
                    first = u;
                    last = w;
                }
            }
        }
        return new Leg(tree.root(), first, last);
    }

    /** Finds where a leg crosses from one part of its cluster to the other, and stacks the two halves. */
    private void divide(Leg leg, Deque<Leg> legs) {
        int before = tree.opposite(leg.cluster, leg.last);
        int after = tree.opposite(leg.cluster, leg.first);
        int exits = tree.opposite(before, leg.first);
        int entries = tree.opposite(after, leg.last);
        int exit = tree.from(exits);
        int entry = tree.from(entries);
        double best = Double.POSITIVE_INFINITY;
        for (int m = tree.from(exits); m < tree.to(exits); m++) {
            for (int k = tree.from(entries), to = tree.to(entries); k < to; k++) {
                double length = square[leg.first][m] + distance(m, k) + square[leg.last][k];
                if (length < best) {
                    best = length;
                    exit = m;
                    entry = k;
                }
            }
        }
        legs.push(new Leg(after, entry, leg.last));
        legs.push(new Leg(before, leg.first, exit));
    }

    private double distance(int p, int q) {
        int i = tree.leaves[p];
        int j = tree.leaves[q];
        return triangle[Math.max(i, j)][Math.min(i, j)];
    }

    /** A path through a whole cluster, between two places. */
    private record Leg(int cluster, int first, int last) {}
}
