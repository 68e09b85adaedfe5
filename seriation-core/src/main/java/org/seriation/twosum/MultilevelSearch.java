package org.seriation.twosum;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.bound.Certificates;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.multilevel.Clustering;
import org.seriation.search.Layout;
import org.seriation.search.Search;
import org.seriation.search.WorkBudget;

/**
 * Lowers the 2-SUM of an order when there are no constraints, by the multilevel scheme of Safro, Ron and Brandt (2006).
 *
 * <p>A graph is coarsened level by level. From the coarsest level to the finest, an {@link Evolution} searches for the
 * best basins and hands them down. A large dense matrix has one coarse level, a {@link Clustering}. A {@link
 * LocalSearch} finishes the best order. The answer is never worse than the start, and does not depend on the workers.
 * A {@link WorkBudget} sets the cost.
 */
public final class MultilevelSearch {
    private static final int COARSEST = 80;

    /** A matrix of up to this many objects is copied into the storage that suits each stage. Dense, it takes 32 MB. */
    private static final int COPIED = 2000;
    /** A coarser level must make a step at least this much cheaper to be worth its errors. */
    private static final double WORTHWHILE = 0.8;
    /** Coarse levels choose the basin and fine ones settle it, and neither deserves more of the budget. */
    private static final double COARSE_SHARE = 0.5;

    /** Clusters are so few that this share of the budget buys many runs on them. */
    private static final double CLUSTER_SHARE = 0.15;

    /** A graph that coarsens has its basin chosen on small levels, so its size adds only a few runs' steps to this work. */
    private static final double GRAPH_WORK = 1.5e8;

    private static final int GRAPH_STEPS = 200;

    /** Even a few dozen vertices have many basins, if they form a tree of clusters. */
    private static final double LEAST_GRAPH_WORK = 3e7;

    private final Search search;
    private final SplittableRandom random;

    private MultilevelSearch(Search search) {
        this.search = search;
        random = new SplittableRandom(search.seed());
    }

    public static int[] refine(Matrix matrix, int[] start, double lambda2, Search search) {
        if (start.length < 3 || search.stopped()) {
            return start.clone();
        }
        double before = matrix.twoSum(start, search.workers());
        if (before - Certificates.spectralBound(lambda2, start.length) <= 1e-9 * Math.abs(before)) {
            return start.clone();
        }
        Search capped = search.reportingTo(twoSum -> search.progress().accept(Math.min(before, twoSum)));
        double budget = WorkBudget.forRuns(start.length, Flow.stepCost(matrix), search);
        if (matrix.asGraph().isPresent()) {
            budget = Math.max(budget, search.preset().effort() * LEAST_GRAPH_WORK * search.share());
        }
        int[] order = new MultilevelSearch(capped).renumbered(forProducts(matrix), start, lambda2, budget);
        double after = matrix.twoSum(order, search.workers());
        capped.progress().accept(after);
        return after < before ? order : start.clone();
    }

    /** Turns a dense matrix into a graph if at most a fifth of it is filled, which also lets it be coarsened. */
    private static Matrix forProducts(Matrix matrix) {
        if (!matrix.formed() || matrix.size() > COPIED) {
            return matrix;
        }
        long[] pairs = {0};
        matrix.forEachPair((i, j, value) -> pairs[0]++);
        return 5 * (2 * pairs[0] + matrix.size()) > matrix.work() ? matrix : matrix.toGraph();
    }

    /** Numbers the objects as they come in the start, which brings similar ones together in memory. */
    private int[] renumbered(Matrix matrix, int[] start, double lambda2, double budget) {
        if (matrix.asGraph().isEmpty()) {
            return improve(matrix, start, lambda2, budget);
        }
        int[] order = improve(matrix.select(start), Permutations.identity(start.length), lambda2, budget);
        return Permutations.composed(start, order);
    }

    private int[] improve(Matrix matrix, int[] start, double lambda2, double budget) {
        Level finest = Level.finest(matrix, lambda2, search.workers());
        // A factor that is multiplied out prices a swap in O(1).
        boolean form = matrix.asGraph().isEmpty() && matrix.size() <= COPIED && matrix.pairsCost() <= budget / 4;
        LocalSearch polish = new LocalSearch(form ? matrix.toDense() : matrix, lambda2, search);
        Layout best = evolve(finest, polish, finest.centres(start), budget).get(0);
        // Swaps get a larger share where that is still quick.
        double swapping = Math.max(0.4 * budget, Math.min(1.5 * budget, 3e8));
        return polish.finish(Permutations.sortedBy(best.positions()), swapping, random);
    }

    private List<Layout> evolve(Level level, @Nullable LocalSearch polish, double[] start, double budget) {
        if (Clustering.suits(level.matrix) && !search.stopped()) {
            List<double[]> inherited = inheritFromClusters(level, start, CLUSTER_SHARE * budget);
            return new Evolution(level, polish, search).run(start, inherited, (1 - CLUSTER_SHARE) * budget, random);
        }
        double enough = search.preset().effort() * (GRAPH_WORK + GRAPH_STEPS * Flow.stepCost(level.matrix));
        double shared = polish != null && level.matrix.asGraph().isPresent() ? Math.min(budget, enough) : budget;
        List<double[]> inherited = inherit(level, start, COARSE_SHARE * shared);
        double left = inherited.isEmpty() ? budget : (1 - COARSE_SHARE) * shared;
        return new Evolution(level, polish, search).run(start, inherited, left, random);
    }

    /** Returns the best layouts of the coarser levels, or none if this level is the coarsest. */
    private List<double[]> inherit(Level level, double[] start, double budget) {
        List<double[]> inherited = new ArrayList<>();
        SparseMatrix graph = level.size() <= COARSEST || search.stopped()
                ? null
                : level.matrix.sampledGraph(random).orElse(null);
        if (graph == null) {
            return inherited;
        }
        Coarsening coarsening = new Coarsening(graph);
        SparseMatrix coarseGraph = coarsening.coarseGraph();
        if (Flow.stepCost(coarseGraph) < WORTHWHILE * Flow.stepCost(level.matrix)) {
            Level coarse = new Level(coarseGraph, coarsening.gather(level.volumes), level.shift, search.workers());
            for (Layout layout : evolve(coarse, null, coarsening.average(start, level.volumes), budget)) {
                inherited.add(coarsening.interpolate(layout.positions()));
            }
        }
        return inherited;
    }

    private List<double[]> inheritFromClusters(Level level, double[] start, double budget) {
        Clustering clustering = new Clustering(level.matrix, random);
        Level coarse = new Level(clustering.coarseMatrix(), clustering.volumes(), level.shift, search.workers());
        List<double[]> inherited = new ArrayList<>();
        for (Layout layout : evolve(coarse, null, clustering.average(start), budget)) {
            inherited.add(clustering.interpolate(layout.positions()));
        }
        return inherited;
    }
}
