package org.seriation.bandwidth;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.linear.LinearSearch;
import org.seriation.matrix.CuthillMcKee;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.multilevel.Contraction;
import org.seriation.multilevel.Level;
import org.seriation.multilevel.Tournament;
import org.seriation.search.Links;
import org.seriation.search.Search;

/**
 * Looks for an order of a graph whose longest edge is short, by a {@link Tournament}. A lineage starts from a multilevel
 * layout or a breadth-first one. {@link Centroids} narrow it at large, and a {@link SoftMaximum} vertex by vertex. The
 * answer is never wider than the start or than Cuthill and McKee's order, and does not depend on the workers.
 */
public final class BandwidthSearch implements Tournament.Breeder {
    private static final double RUN_SWEEPS = 200;
    /** The roots from which Cuthill and McKee's order is tried. */
    private static final int ROOTS = 6;
    /** The share of lineages that start from a multilevel layout. */
    private static final double MULTILEVEL = 0.5;
    /** The share of later runs that go back to centroids, which can change the outline. */
    private static final double RESHAPED = 0.4;

    private static final int COARSEST = 40;
    /** The effort for the linear arrangement that tells, on the coarsest level, whether the graph closes in a ring. */
    private static final double RING_EFFORT = 0.01;
    /** The softness of centroids, as shares of the width: at first, and at last on coarse levels and on the finest. */
    private static final double SOFT = 0.3;

    private static final double COARSE_HARD = 0.15;
    private static final double FINE_HARD = 0.01;
    /** Centroids have settled after this many steps for each root of the size. */
    private static final double STEPS_PER_ROOT = 8;
    /** Centroids get at most this share of a run. */
    private static final double CENTROID_SHARE = 0.8;
    /** Even the largest graph needs this many sweeps' work, for two lineages. */
    private static final double LEAST_SWEEPS = 250;

    private final Level level;
    private final Shape shape;
    private final Rules rules;
    private final Links links;
    private final int leastPossible;
    private final Search search;

    private BandwidthSearch(SparseMatrix graph, Shape shape, Rules rules, int leastPossible, Search search) {
        level = Level.finest(graph, shape == Shape.CIRCLE);
        this.shape = shape;
        this.rules = rules;
        links = new Links(rules);
        this.leastPossible = leastPossible;
        this.search = search;
    }

    /**
     * Returns a narrow order.
     *
     * @param start an order to improve, or null
     * @param leastPossible a width that no order can beat, at which the search ends
     */
    public static int[] order(
            SparseMatrix graph, Shape shape, int @Nullable [] start, int leastPossible, Search search) {
        int n = graph.size();
        int[] best = start != null ? start.clone() : Permutations.identity(n);
        int width = Width.of(graph, best, shape);
        SplittableRandom random = new SplittableRandom(~search.seed());
        for (int root = 0; root < ROOTS && width > leastPossible && (root == 0 || !search.stopped()); root++) {
            int[] order = CuthillMcKee.order(graph, Permutations.shuffled(n, random), 1 + root % 2);
            int reached = Width.of(graph, order, shape);
            best = reached < width ? order : best;
            width = Math.min(width, reached);
        }
        if (width <= leastPossible || search.stopped()) {
            return best;
        }
        // Under these numbers, neighbours are close in memory.
        SparseMatrix near = graph.select(best).unweighted();
        BandwidthSearch breeder = new BandwidthSearch(near, shape, Rules.none(n), leastPossible, search);
        return Permutations.composed(best, breeder.tournament().run(Permutations.identity(n), breeder.budget()));
    }

    /** Narrows an order that keeps every precedence and window. The answer does too, and breaks no more gaps. */
    public static int[] improve(
            SparseMatrix graph, Shape shape, Rules rules, int[] start, int leastPossible, Search search) {
        BandwidthSearch breeder = new BandwidthSearch(graph, shape, rules, leastPossible, search);
        Tournament tournament = breeder.tournament();
        double half = breeder.budget() / 2;
        int[] improved = tournament.improve(start, half);
        return tournament.rounds(2 * half) > 1
                ? tournament.run(improved, 2 * half)
                : tournament.improve(improved, half);
    }

    @Override
    public double runWork() {
        return RUN_SWEEPS * SoftMaximum.sweepWork(level.graph);
    }

    @Override
    public int[] fresh(double budget, SplittableRandom random) {
        if (random.nextDouble() >= MULTILEVEL) {
            return narrowed(fitted(breadthFirst(level, random)), SOFT, budget, random);
        }
        // The coarse levels together are as large as the finest, and get half as many steps.
        int steps = steps(budget / 3);
        return narrowed(fitted(layout(level, steps, random)), SOFT, budget - steps * Centroids.stepWork(level), random);
    }

    @Override
    public int[] varied(int[] parent, double budget, SplittableRandom random) {
        return random.nextDouble() < RESHAPED
                ? narrowed(parent, SOFT * random.nextDouble(0.2, 1), budget, random)
                : annealed(parent, budget, random);
    }

    /** Of two orders as wide, the one with fewer longest edges is nearer to a narrower one. Broken gaps outweigh all. */
    @Override
    public double cost(int[] order) {
        Widths widths = new Widths(level.graph, shape, order);
        double critical = widths.edgesOfLength(widths.width()) / (double) level.graph.work();
        return (double) rules.countBroken(widths.place) * order.length + widths.width() + critical;
    }

    @Override
    public boolean settled(double best, double median) {
        return best < leastPossible + 1;
    }

    private Tournament tournament() {
        return new Tournament(
                this, search.reportingTo(cost -> search.progress().accept(Math.floor(cost) % level.size())));
    }

    private double budget() {
        double sweep = SoftMaximum.sweepWork(level.graph);
        return Math.max(
                Tournament.budget(level.size(), sweep, search), search.preset().effort() * LEAST_SWEEPS * sweep);
    }

    private int steps(double budget) {
        double affordable = CENTROID_SHARE * budget / Centroids.stepWork(level);
        return (int) Math.min(affordable, STEPS_PER_ROOT * Math.sqrt(level.size()));
    }

    private int[] fitted(int[] order) {
        return Repair.nearest(rules, Orientation.facing(rules, order, shape, true));
    }

    private int[] narrowed(int[] order, double softness, double budget, SplittableRandom random) {
        int steps = steps(budget);
        UnaryOperator<int[]> repair = rules.isEmpty() ? UnaryOperator.identity() : o -> Repair.nearest(rules, o);
        int[] narrow = new Centroids(level, repair, search.stop()).run(order, steps, softness, FINE_HARD);
        return annealed(narrow, budget - steps * Centroids.stepWork(level), random);
    }

    private int[] annealed(int[] order, double budget, SplittableRandom random) {
        int sweeps = (int) (budget / SoftMaximum.sweepWork(level.graph));
        return new SoftMaximum(level.graph, shape, links, order, random).anneal(sweeps, leastPossible, search.stop());
    }

    /** Returns an order of a level, from its coarser levels alone. */
    private int[] layout(Level fine, int steps, SplittableRandom random) {
        Contraction contraction =
                fine.size() > COARSEST && !search.stopped() ? new Contraction(fine, null, random) : null;
        if (contraction == null || !contraction.shrinks()) {
            return fine.circle && !search.stopped()
                    ? LinearSearch.order(
                            fine,
                            RING_EFFORT,
                            new Search(false, random.nextLong(), Workers.SERIAL, search.stop(), cost -> {}))
                    : breadthFirst(fine, random);
        }
        int[] coarse = layout(contraction.coarse, steps, random);
        Centroids centroids = new Centroids(contraction.coarse, UnaryOperator.identity(), search.stop());
        return contraction.prolong(centroids.run(coarse, steps, SOFT, COARSE_HARD));
    }

    /** A root on the periphery gives the narrowest start, but others lead to other basins. */
    private static int[] breadthFirst(Level of, SplittableRandom random) {
        return CuthillMcKee.order(of.graph, Permutations.shuffled(of.size(), random), random.nextInt(2));
    }
}
