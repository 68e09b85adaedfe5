package org.seriation.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.lengths.GradientSort;
import org.seriation.matrix.CuthillMcKee;
import org.seriation.matrix.Graphs;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.multilevel.Clustering;
import org.seriation.multilevel.Level;
import org.seriation.multilevel.Tournament;
import org.seriation.search.Search;
import org.seriation.spectral.Sparsifier;

/**
 * Looks for a minimum linear arrangement, when there are no constraints.
 *
 * <p>A graph, or a matrix small enough to become one, goes to a {@link Tournament} of multilevel {@link Cycle}s. A larger
 * matrix is ordered through a small stand-in, and then by {@link GradientSort} and insertions on the matrix itself.
 * Weights may have either sign, and need not connect the objects. The answer is never worse than the start, and does not
 * depend on the workers.
 */
public final class LinearSearch {
    /** With no more effort than this, a start is refined and no other basin is looked for. */
    private static final double WARM = 0.1;
    /** A graph of this many edges, or of {@link #EDGES_PER_OBJECT}, still gets a few cycles in about a second. */
    private static final double MOST_EDGES = 5e5;

    private static final double EDGES_PER_OBJECT = 60;
    /** The effort for a stand-in, which only has to show the outline. */
    private static final double SKETCH = 0.2;
    /** The work of the insertions that finish a large matrix. */
    private static final double FINISH = 3e8;

    private LinearSearch() {}

    /**
     * Returns an order with a low sum of weight times length.
     *
     * @param start an order to improve, or null
     * @param effort scales the work, of which 1 is the usual amount. However small, it buys one pass through the levels
     */
    public static int[] order(Matrix matrix, Shape shape, int @Nullable [] start, double effort, Search search) {
        int n = matrix.size();
        if (shape == Shape.CIRCLE && n < 4) {
            return start != null ? start.clone() : Permutations.identity(n);
        }
        if (shape == Shape.LINE && n <= SubsetSearch.LIMIT) {
            return SubsetSearch.order(matrix);
        }
        Optional<SparseMatrix> graph = graph(matrix);
        return graph.isPresent()
                ? ofGraph(graph.get(), shape, start, effort, search)
                : ofLarge(matrix, shape, start, effort, search);
    }

    /** Returns an order of a level whose vertices differ in volume. */
    public static int[] order(Level level, double effort, Search search) {
        return new Lineages(level, search.reportingTo(cost -> {})).best(null, effort * budget(level, search));
    }

    private static int[] ofGraph(
            SparseMatrix graph, Shape shape, int @Nullable [] start, double effort, Search search) {
        int n = graph.size();
        int[] numbering = start != null ? start : CuthillMcKee.order(graph, Permutations.identity(n), 1);
        if (search.stopped()) {
            return numbering.clone();
        }
        // Under these numbers, neighbours are close in memory.
        Level level = Level.finest(graph.select(numbering), shape == Shape.CIRCLE);
        Lineages lineages = new Lineages(level, search);
        double budget = effort * budget(level, search);
        int[] order = start != null && effort <= WARM
                ? lineages.improve(Permutations.identity(n), budget)
                : lineages.best(Permutations.identity(n), budget);
        return Permutations.composed(numbering, order);
    }

    private static int[] ofLarge(Matrix matrix, Shape shape, int @Nullable [] start, double effort, Search search) {
        SplittableRandom random = new SplittableRandom(search.seed());
        List<int[]> starts = start != null && effort <= WARM
                ? new ArrayList<>()
                : sketches(matrix, shape, effort, random, search.reportingTo(cost -> {}));
        if (start != null) {
            starts.add(start);
        }
        int[] order = new GradientSort(matrix, shape, 1, search).bestOf(starts, effort);
        if (search.stopped()) {
            return order;
        }
        HeatBath insertions = new ExactInsertions(matrix, shape, order, random, search.stop());
        insertions.descend(effort * search.preset().effort() * search.share() * FINISH);
        return insertions.order();
    }

    /** Clusters show the outline of smooth data, and a sample of the entries that of a narrow band. */
    private static List<int[]> sketches(
            Matrix matrix, Shape shape, double effort, SplittableRandom random, Search search) {
        List<int[]> sketches = new ArrayList<>();
        Optional<SparseMatrix> sample = matrix.formed() && matrix.nonNegative()
                ? Optional.of(Sparsifier.of(matrix.toDense()))
                : matrix.sampledGraph(random);
        sample.ifPresent(graph -> sketches.add(ofGraph(graph, shape, null, SKETCH * effort, search)));
        if (sample.isEmpty() || !matrix.sparse()) {
            Clustering clustering = new Clustering(matrix, random);
            Level level = new Level(clustering.coarseMatrix().toGraph(), clustering.volumes(), shape == Shape.CIRCLE);
            int[] coarse = order(level, SKETCH * effort, search);
            sketches.add(Permutations.sortedBy(clustering.interpolate(level.centres(coarse))));
        }
        return sketches;
    }

    static Optional<SparseMatrix> graph(Matrix matrix) {
        return Graphs.within(matrix, Math.max(MOST_EDGES, EDGES_PER_OBJECT * matrix.size()));
    }

    static double budget(Level level, Search search) {
        return Tournament.budget(level.size(), Insertions.sweepWork(level), search);
    }
}
