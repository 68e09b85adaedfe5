package org.seriation.path;

import java.util.Arrays;
import org.seriation.api.Shape;
import org.seriation.matrix.Components;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RowStore;
import org.seriation.neighbours.Duplicates;
import org.seriation.neighbours.Neighbours;
import org.seriation.search.Input;

/**
 * Two lower bounds on a path or tour that need only exact neighbour lists, in O(n k log n). A path is a spanning tree,
 * and each object in it has two steps, which are no shorter than those to its two nearest. On maps the larger is about
 * a tenth below the optimum.
 */
public final class PathBound {
    /** Longer lists would raise the tree's bound only where clusters are small. */
    private static final int NEIGHBOURS = 6;

    /** What a look at all pairs may cost, for each object and besides: a fraction of the search. */
    private static final double WORK_PER_OBJECT = 2e4;

    private static final double WORK = 2e8;

    private PathBound() {}

    /** Takes at least three objects. Where exact neighbours are too dear to find, there is no bound. */
    public static double of(Input input) {
        Distances distances = input.distances();
        Shape shape = input.shape();
        if (input.graph().isPresent()) {
            return of(distances, Neighbours.of(input.graph().get(), NEIGHBOURS), shape);
        }
        if (distances.points().isPresent()) {
            return ofPoints(distances.points().get(), input);
        }
        int n = input.size();
        if (!input.matrix().formed() && distances.lookupCost() * n * n > WORK + WORK_PER_OBJECT * n) {
            return Double.NEGATIVE_INFINITY;
        }
        return of(distances, Neighbours.exact(n, distances::get, NEIGHBOURS, input.workers(), input::stopped), shape);
    }

    /** Leaving out copies cannot lengthen a shortest path, and keeps them from filling the lists. */
    private static double ofPoints(RowStore all, Input input) {
        RowStore rows = all.select(Duplicates.of(all).firsts());
        Distances distances = Distances.between(rows);
        if (rows.rows() < 3) {
            return rows.rows() < 2 ? 0 : distances.get(0, 1) * (input.shape() == Shape.LINE ? 1 : 2);
        }
        if (Neighbours.exactCost(rows) > WORK + WORK_PER_OBJECT * rows.rows()) {
            return Double.NEGATIVE_INFINITY;
        }
        return of(distances, Neighbours.of(rows, NEIGHBOURS, input.workers(), input::stopped), input.shape());
    }

    private static double of(Distances distances, Neighbours near, Shape shape) {
        if (!near.isExact()) {
            return Double.NEGATIVE_INFINITY;
        }
        int n = near.size();
        double[] second = new double[n];
        double shortest = Double.POSITIVE_INFINITY;
        double halves = 0;
        for (int i = 0; i < n; i++) {
            double first = distances.get(i, near.neighbour(i, 0));
            second[i] = distances.get(i, near.neighbour(i, 1));
            shortest = Math.min(shortest, first);
            halves += (first + second[i]) / 2;
        }
        if (shape == Shape.CIRCLE) {
            return Math.max(halves, spanningTree(distances, near) + shortest);
        }
        Arrays.sort(second);
        return Math.max(halves - (second[n - 1] + second[n - 2]) / 2, spanningTree(distances, near));
    }

    /**
     * Kruskal's method. An edge that neither end lists is at least as long as the last that each does, and of such
     * edges a least tree needs only those to the object whose list ends soonest.
     */
    private static double spanningTree(Distances distances, Neighbours near) {
        int n = near.size();
        int width = near.count() + 1;
        double[] lengths = new double[n * width];
        int hub = 0;
        for (int i = 0; i < n; i++) {
            for (int rank = 0; rank < width; rank++) {
                lengths[i * width + rank] = distances.get(i, near.neighbour(i, Math.min(rank, width - 2)));
            }
            hub = lengths[(i + 1) * width - 1] < lengths[(hub + 1) * width - 1] ? i : hub;
        }
        Components.Forest forest = new Components.Forest(n);
        double total = 0;
        for (int e : Permutations.sortedBy(lengths)) {
            int trees = forest.trees();
            forest.join(e / width, e % width == width - 1 ? hub : near.neighbour(e / width, e % width));
            total += forest.trees() < trees ? lengths[e] : 0;
        }
        return total;
    }
}
