package org.seriation.recover;

import org.seriation.api.Shape;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.neighbours.RankGraphs;

/**
 * Tells data that are so clean that each object's two nearest neighbours are the ones before and after it. A shortest
 * path recovers those exactly, however near the curve passes to itself. Through noisy data it wanders.
 *
 * <p>Orders here are of the {@linkplain RankGraphs#distinct distinct} objects.
 */
final class Chain {
    /**
     * The share of nearest and second nearest neighbours that must stand beside their object. A shortest path through
     * points at random gets 3/4 on a line, and less in more dimensions.
     */
    private static final double BESIDE = 0.8;

    /** Neighbours in a chain choose each other. With fewer that do, no path is worth seeking. */
    private static final double MUTUAL = 0.75;

    /** Enough neighbours to reach over a stray object or a small gap. */
    private static final int REACH = 9;

    /** A circle has at least this share of the mean weight across its weakest gap. */
    private static final double UNBROKEN = 0.1;

    /** Closing a path into a circle adds about one long step. */
    private static final double CLOSING_STEPS = 1.5;

    private Chain() {}

    static boolean isPlausible(RankGraphs graphs) {
        return share(graphs, (i, j) -> graphs.neighbour(j, 0) == i || graphs.neighbour(j, 1) == i) >= MUTUAL;
    }

    static boolean holds(RankGraphs graphs, int[] path) {
        int[] place = Permutations.inverse(path);
        return share(graphs, (i, j) -> Shape.CIRCLE.apart(place[i], place[j], path.length) == 1) >= BESIDE;
    }

    /** Returns whether the shortest tour is the shortest path with its ends joined, at a step like any other. */
    static boolean closes(RankGraphs graphs, Distances distances, int[] path, int[] tour) {
        int n = path.length;
        int[] objects = graphs.distinct();
        double longest = 0;
        double added = distances.get(objects[tour[0]], objects[tour[n - 1]]);
        for (int p = 1; p < n; p++) {
            double step = distances.get(objects[path[p - 1]], objects[path[p]]);
            longest = Math.max(longest, step);
            added += distances.get(objects[tour[p - 1]], objects[tour[p]]) - step;
        }
        int reach = Math.min(REACH, n / 4);
        return added <= CLOSING_STEPS * longest
                && reach >= 2
                && new Band(graphs.amongDistinct(reach), tour, Shape.CIRCLE).weakestCut(reach + 1) >= UNBROKEN;
    }

    private static double share(RankGraphs graphs, Link test) {
        int n = graphs.distinct().length;
        int passed = 0;
        for (int i = 0; i < n; i++) {
            for (int rank = 0; rank < 2; rank++) {
                int j = graphs.neighbour(i, rank);
                passed += j >= 0 && test.holds(i, j) ? 1 : 0;
            }
        }
        return passed / (2.0 * n);
    }

    private interface Link {
        boolean holds(int object, int neighbour);
    }
}
