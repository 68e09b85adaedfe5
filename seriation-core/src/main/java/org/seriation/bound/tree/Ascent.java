package org.seriation.bound.tree;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.seriation.api.kernels.KeySorter;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.TourEdges;
import org.seriation.matrix.Vectors;

/**
 * Subgradient ascent on the nodes' penalties (Held and Karp, 1971), with momentum. It sees only a growing set of
 * candidate edges, so a step takes about linear time, by Kruskal's algorithm, and its 1-trees prove nothing.
 */
final class Ascent {
    /** Subgradients zigzag, and their running mean does so less. */
    private static final double MOMENTUM = 0.8;
    /** The last step of a climb is this share of the first. */
    private static final double LAST_STEP = 0.01;

    private final int nodes;
    private final Bracket bracket;
    private final Set<Long> present = new HashSet<>();
    private final int[] parent;
    private final double[] excess;
    private int[] from = new int[16];
    private int[] to = new int[16];
    private int count;

    Ascent(int nodes, Bracket bracket) {
        this.nodes = nodes;
        this.bracket = bracket;
        parent = new int[nodes];
        excess = new double[nodes];
    }

    /** Makes an edge a candidate. */
    void add(int i, int j) {
        if (!present.add((long) Math.min(i, j) * nodes + Math.max(i, j))) {
            return;
        }
        if (count == from.length) {
            from = Arrays.copyOf(from, 2 * count);
            to = Arrays.copyOf(to, 2 * count);
        }
        from[count] = Math.min(i, j);
        to[count++] = Math.max(i, j);
    }

    /**
     * Returns the best penalties that so many steps find. The candidates must hold a 1-tree.
     *
     * @param firstStep how far a penalty first moves for each edge too many or too few
     */
    double[] climb(TourEdges edges, double[] start, double firstStep, int steps) {
        double[] lengths = new double[count];
        int[] open = new int[count];
        boolean[] forced = new boolean[count];
        int kept = 0;
        for (int e = 0; e < count; e++) {
            byte state = edges.state(from[e], to[e]);
            if (state != TourEdges.BANNED) {
                lengths[e] = edges.length(from[e], to[e]);
                forced[e] = state == TourEdges.FORCED;
                open[kept++] = e;
            }
        }
        int[] ranking = Arrays.copyOf(open, kept);
        int[] musts = Arrays.stream(ranking).filter(e -> forced[e]).toArray();
        KeySorter sorter = new KeySorter(count);
        double[] weights = new double[count];
        double[] penalties = start.clone();
        double[] best = start.clone();
        double[] speed = new double[nodes];
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < steps && !bracket.done(); step++) {
            for (int e = 0; e < count; e++) {
                weights[e] = lengths[e] + penalties[from[e]] + penalties[to[e]];
            }
            sorter.sort(weights, ranking);
            Arrays.setAll(parent, node -> node);
            Arrays.fill(excess, -2);
            double value = take(musts, forced, true, weights)
                    + take(ranking, forced, false, weights)
                    - 2 * Vectors.sum(penalties);
            boolean tour = Vectors.dot(excess, excess) == 0;
            if (value > highest || tour) {
                highest = value;
                System.arraycopy(penalties, 0, best, 0, nodes);
            }
            if (tour || value > bracket.cutoff()) {
                break;
            }
            Vectors.scale(MOMENTUM, speed);
            Vectors.add(1 - MOMENTUM, excess, speed);
            Vectors.add(firstStep * StrictMath.pow(LAST_STEP, (double) step / steps), speed, penalties);
            bracket.report();
        }
        return best;
    }

    /** Takes the forced or the free edges of a list wherever they fit, and returns their weight. */
    private double take(int[] list, boolean[] forced, boolean wanted, double[] weights) {
        double sum = 0;
        for (int e : list) {
            if (forced[e] == wanted && (to[e] == nodes - 1 ? excess[to[e]] < 0 : unite(from[e], to[e]))) {
                excess[from[e]]++;
                excess[to[e]]++;
                sum += weights[e];
            }
        }
        return sum;
    }

    private boolean unite(int i, int j) {
        int first = root(i);
        int second = root(j);
        parent[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }

    private int root(int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
