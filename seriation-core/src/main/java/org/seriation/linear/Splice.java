package org.seriation.linear;

import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;
import org.seriation.multilevel.Level;

/**
 * Combines two arrangements on a line into one that is no worse than either, in O(edges).
 *
 * <p>The cost is the sum of the weights that cross each point. Where both orders have the same vertices before a gap,
 * what comes before it and what comes after can be chosen apart. So gains in one stretch are kept despite losses in
 * another.
 */
final class Splice {
    private Splice() {}

    /** Ties go to the child, so that a lineage drifts. */
    static int[] of(Level level, int[] parent, int[] child) {
        boolean aligned = Vectors.dot(Permutations.centredPlaces(parent), Permutations.centredPlaces(child)) >= 0;
        int[] other = aligned ? child : Permutations.reversed(child);
        int[] place = Permutations.inverse(parent);
        double[] costs = costsByPlace(level, parent);
        double[] otherCosts = costsByPlace(level, other);
        int[] best = parent.clone();
        int from = 0;
        int furthest = 0;
        double gain = 0;
        for (int p = 0; p < best.length; p++) {
            furthest = Math.max(furthest, place[other[p]]);
            gain += costs[p] - otherCosts[p];
            if (furthest == p) {
                if (gain >= 0) {
                    System.arraycopy(other, from, best, from, p + 1 - from);
                }
                from = p + 1;
                gain = 0;
            }
        }
        return best;
    }

    /** Returns the weighted length of edge that lies over each place. */
    private static double[] costsByPlace(Level level, int[] order) {
        SparseMatrix graph = level.graph;
        int[] place = Permutations.inverse(order);
        double[] costs = new double[order.length];
        double cut = 0;
        for (int p = 0; p < order.length; p++) {
            double before = cut;
            for (int k = graph.start()[order[p]]; k < graph.start()[order[p] + 1]; k++) {
                cut += Integer.signum(place[graph.neighbours()[k]] - p) * graph.weights()[k];
            }
            costs[p] = level.volumes[order[p]] * (before + cut) / 2;
        }
        return costs;
    }
}
