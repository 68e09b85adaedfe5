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
import org.seriation.multilevel.Level;
import org.seriation.multilevel.Tournament;
import org.seriation.search.Search;

/**
 * Looks for a minimum linear arrangement, when there are no constraints.
 *
 * <p>A graph, or a small or mostly empty matrix, goes to a {@link Tournament} of multilevel {@link Cycle}s. Where rows
 * are long, {@link GradientSort} compares basins far more cheaply, from {@link Sketches}; cycles then finish the best
 * or, if the matrix is too large to be a graph, insertions do. Weights may have either sign, and need not connect the
 * objects. The answer is never worse than the start, and does not depend on the workers.
 */
public final class LinearSearch {
    /** With no more effort than this, a start is refined and no other basin is looked for. */
    private static final double WARM = 0.1;
    /** A graph of this many edges, or of {@link #EDGES_PER_OBJECT}, still gets a few cycles in about a second. */
    private static final double MOST_EDGES = 5e5;

    private static final double EDGES_PER_OBJECT = 60;
    /** Rows with this many entries are long. */
    private static final double LONG_ROW = 200;
    /** The effort for the cycles that finish a sketch. */
    private static final double FINISHING = 0.2;
    /** The work of the insertions that finish a large matrix. */
    private static final double INSERTING = 3e8;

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
        boolean warm = start != null && effort <= WARM;
        Optional<SparseMatrix> graph = graph(matrix);
        if (graph.isPresent()
                && (matrix.asGraph().isPresent() || (double) graph.get().work() < LONG_ROW * n)) {
            return byCycles(graph.get(), shape, start, warm, effort, search);
        }
        List<int[]> starts = warm ? new ArrayList<>() : new Sketches(matrix, shape, effort, search).all();
        if (start != null) {
            starts.add(start);
        }
        int[] order = new GradientSort(matrix, shape, 1, search).bestOf(starts, effort);
        if (search.stopped()) {
            return order;
        }
        if (graph.isPresent()) {
            return byCycles(graph.get(), shape, order, !search.thorough(), FINISHING * effort, search);
        }
        HeatBath insertions =
                new ExactInsertions(matrix, shape, order, new SplittableRandom(search.seed()), search.stop());
        insertions.descend(effort * search.preset().effort() * search.share() * INSERTING);
        return insertions.order();
    }

    /** Returns an order of a level whose vertices differ in volume. */
    public static int[] order(Level level, double effort, Search search) {
        return new Lineages(level, search.reportingTo(cost -> {})).best(null, effort * budget(level, search));
    }

    static Optional<SparseMatrix> graph(Matrix matrix) {
        return Graphs.within(matrix, Math.max(MOST_EDGES, EDGES_PER_OBJECT * matrix.size()));
    }

    static double budget(Level level, Search search) {
        return Tournament.budget(level.size(), Insertions.sweepWork(level), search);
    }

    private static int[] byCycles(
            SparseMatrix graph, Shape shape, int @Nullable [] start, boolean warm, double effort, Search search) {
        int[] identity = Permutations.identity(graph.size());
        int[] numbering = start != null ? start : CuthillMcKee.order(graph, identity, 1);
        if (search.stopped()) {
            return numbering.clone();
        }
        // Under these numbers, neighbours are close in memory.
        Level level = Level.finest(graph.select(numbering), shape == Shape.CIRCLE);
        Lineages lineages = new Lineages(level, search);
        double budget = effort * budget(level, search);
        return Permutations.composed(
                numbering, warm ? lineages.improve(identity, budget) : lineages.best(identity, budget));
    }
}
