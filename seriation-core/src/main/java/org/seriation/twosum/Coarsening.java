package org.seriation.twosum;

import java.util.Arrays;
import org.seriation.matrix.SparseAccumulator;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;

/**
 * A graph's next smaller problem, by smoothed aggregation: each vertex takes a weighted mean of the positions of its
 * own group and of the groups next to it. With P those weights, the coarse Laplacian is {@code P'LP} and the coarse
 * volumes are {@code P'v}, so a smooth layout costs about the same on both levels. It takes O(edges).
 */
final class Coarsening {
    /** The most groups that one vertex follows. More would fill the coarse graph in. */
    private static final int PARENTS = 3;
    /** The share of a vertex's position that comes from its neighbours. */
    private static final double SMOOTHING = 0.8;

    private final SparseMatrix graph;
    private final int groups;
    private final int[] parents;
    private final double[] shares;

    Coarsening(SparseMatrix graph) {
        Grouping grouping = new Grouping(graph);
        this.graph = graph;
        groups = grouping.count();
        parents = new int[PARENTS * graph.size()];
        shares = new double[parents.length];
        SparseAccumulator tally = new SparseAccumulator(groups);
        for (int i = 0; i < graph.size(); i++) {
            chooseParents(i, grouping.groups(), tally);
        }
    }

    /** Returns {@code Px}. */
    double[] interpolate(double[] coarse) {
        double[] fine = new double[graph.size()];
        for (int k = 0; k < parents.length; k++) {
            fine[k / PARENTS] += shares[k] * coarse[parents[k]];
        }
        return fine;
    }

    /** Returns {@code P'x}. */
    double[] gather(double[] fine) {
        double[] coarse = new double[groups];
        for (int k = 0; k < parents.length; k++) {
            coarse[parents[k]] += shares[k] * fine[k / PARENTS];
        }
        return coarse;
    }

    /** Returns each group's mean position. */
    double[] average(double[] positions, double[] volumes) {
        double[] moments = new double[positions.length];
        for (int i = 0; i < moments.length; i++) {
            moments[i] = volumes[i] * positions[i];
        }
        double[] means = gather(moments);
        double[] totals = gather(volumes);
        for (int group = 0; group < groups; group++) {
            means[group] /= totals[group];
        }
        return means;
    }

    /** Returns the graph whose Laplacian is {@code P'LP}. Some of its weights are negative. */
    SparseMatrix coarseGraph() {
        int[] first = new int[groups];
        int[] next = new int[parents.length];
        Arrays.fill(first, -1);
        for (int k = parents.length - 1; k >= 0; k--) {
            if (shares[k] > 0) {
                next[k] = first[parents[k]];
                first[parents[k]] = k;
            }
        }
        Triplets lower = new Triplets();
        SparseAccumulator row = new SparseAccumulator(groups);
        for (int group = 0; group < groups; group++) {
            for (int k = first[group]; k >= 0; k = next[k]) {
                addRow(k / PARENTS, shares[k], group, row);
            }
            for (int k = 0; k < row.count(); k++) {
                lower.set(group, row.key(k), row.take(row.key(k)));
            }
            row.clear();
        }
        return lower.toGraph(new double[groups]);
    }

    /** Adds {@code -share} times row i of LP, as far as the diagonal. */
    private void addRow(int i, double share, int diagonal, SparseAccumulator row) {
        addParents(i, -share * graph.degrees()[i], diagonal, row);
        for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
            addParents(graph.neighbours()[k], share * graph.weights()[k], diagonal, row);
        }
    }

    private void addParents(int i, double scale, int diagonal, SparseAccumulator row) {
        for (int k = PARENTS * i; k < PARENTS * (i + 1) && shares[k] > 0; k++) {
            if (parents[k] < diagonal) {
                row.add(parents[k], scale * shares[k]);
            }
        }
    }

    private void chooseParents(int i, int[] groupOf, SparseAccumulator tally) {
        double pull = 0;
        for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
            if (graph.weights()[k] > 0) {
                tally.add(groupOf[graph.neighbours()[k]], graph.weights()[k]);
                pull += graph.weights()[k];
            }
        }
        int first = PARENTS * i;
        parents[first] = groupOf[i];
        shares[first] = pull > 0 ? tally.take(groupOf[i]) + pull * (1 / SMOOTHING - 1) : 1;
        double total = shares[first];
        for (int k = first + 1; k < first + PARENTS && tally.largest() >= 0; k++) {
            parents[k] = tally.largest();
            shares[k] = tally.take(parents[k]);
            total += shares[k];
        }
        for (int k = first; k < first + PARENTS; k++) {
            shares[k] /= total;
        }
        tally.clear();
    }
}
