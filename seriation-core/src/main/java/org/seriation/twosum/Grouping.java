package org.seriation.twosum;

import java.util.Arrays;
import org.seriation.matrix.SparseAccumulator;
import org.seriation.matrix.SparseMatrix;

/** Splits a graph's vertices into small groups that strong edges hold together, greedily and in O(edges). */
final class Grouping {
    private static final int SIZE = 4;
    /** An edge is strong if it has at least this share of the heaviest weight at both of its ends. */
    private static final double STRONG = 0.3;

    private final SparseMatrix graph;
    private final double[] heaviest;
    private final int[] groups;
    private final int[] sizes;
    private int count;

    Grouping(SparseMatrix graph) {
        this.graph = graph;
        int n = graph.size();
        heaviest = new double[n];
        for (int i = 0; i < n; i++) {
            int k = heaviestEdge(i);
            heaviest[i] = k < 0 ? 0 : graph.weights()[k];
        }
        groups = new int[n];
        sizes = new int[n];
        Arrays.fill(groups, -1);
        SparseAccumulator frontier = new SparseAccumulator(n);
        for (int i = 0; i < n; i++) {
            if (groups[i] < 0) {
                grow(i, frontier);
            }
        }
        int[] overflow = new int[n];
        Arrays.fill(overflow, -1);
        for (int i = 0; i < n; i++) {
            if (groups[i] < 0) {
                attach(i, overflow);
            }
        }
    }

    int count() {
        return count;
    }

    /** Returns each vertex's group. */
    int[] groups() {
        return groups;
    }

    /** Starts a group at this vertex, unless it has no free strong neighbour. */
    private void grow(int seed, SparseAccumulator frontier) {
        reach(seed, frontier);
        if (frontier.count() > 0) {
            int group = count++;
            join(seed, group);
            for (int i = frontier.largest(); i >= 0 && sizes[group] < SIZE; i = frontier.largest()) {
                frontier.take(i);
                join(i, group);
                reach(i, frontier);
            }
        }
        frontier.clear();
    }

    private void reach(int i, SparseAccumulator frontier) {
        for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
            int j = graph.neighbours()[k];
            double weight = graph.weights()[k];
            if (groups[j] < 0 && weight > STRONG * Math.max(0, Math.max(heaviest[i], heaviest[j]))) {
                frontier.add(j, weight);
            }
        }
    }

    /** Puts a vertex with its closest neighbour or, if that group is full, with others that it turned away. */
    private void attach(int i, int[] overflow) {
        int edge = heaviestEdge(i);
        int group = edge < 0 ? -1 : groups[graph.neighbours()[edge]];
        if (group < 0) {
            join(i, count++);
        } else if (sizes[group] < 2 * SIZE) {
            join(i, group);
        } else {
            if (overflow[group] < 0 || sizes[overflow[group]] >= SIZE) {
                overflow[group] = count++;
            }
            join(i, overflow[group]);
        }
    }

    private void join(int i, int group) {
        groups[i] = group;
        sizes[group]++;
    }

    /** Returns the index of a vertex's heaviest edge, or -1 if none is positive. */
    private int heaviestEdge(int i) {
        int best = -1;
        double most = 0;
        for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
            if (graph.weights()[k] > most) {
                best = k;
                most = graph.weights()[k];
            }
        }
        return best;
    }
}
