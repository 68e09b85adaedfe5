package org.seriation.twosum;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.matrix.Permutations;
import org.seriation.search.Layout;
import org.seriation.search.Memetic;
import org.seriation.search.Population;
import org.seriation.search.Search;
import org.seriation.search.Variation;

/**
 * The {@link Memetic} search of one level: each start, whether inherited from the coarser level, random or bred from the
 * best so far, is settled by a {@link Flow}.
 */
final class Evolution {
    /** A flow that starts with few cells may rearrange everything, and one with more keeps the start's outline. */
    private static final double FEW_CELLS = 2;

    private static final double MANY_CELLS = 32;
    /** The objects in a cell at the end of a flow. Short edges want fewer and tight clusters more, so children vary. */
    private static final double GRAIN = 3;

    /** A descent seldom gains more than this share, so layouts further behind the best are not given one. */
    private static final double PROMISING = 0.02;
    /** Beyond this size a descent gains too little to change which layout is best. */
    private static final int DESCENDED_UP_TO = 3000;

    /** A level so small that it can afford this many children without finding a new basin has none left. */
    private static final int MOST_IDLE = 100;

    private final Level level;
    private final @Nullable LocalSearch polish;
    private final Search search;
    private final double stepCost;
    private final int runSteps;
    private final Population population = new Population();

    /** Takes a polish on the finest level, where layouts are real orders, and null on the others. */
    Evolution(Level level, @Nullable LocalSearch polish, Search search) {
        this.level = level;
        this.polish = polish;
        // A coarse layout's cost is no order's.
        this.search = polish == null ? search.reportingTo(cost -> {}) : search;
        stepCost = Flow.stepCost(level.matrix);
        runSteps = (int) Math.min(70, 24 + Math.sqrt(level.size()));
    }

    /** Returns at least one layout, best first, given the caller's start and the coarser level's layouts, best first. */
    List<Layout> run(double[] start, List<double[]> inherited, double budget, SplittableRandom random) {
        if (polish == null) {
            // A flow can tear a chain of heavy objects apart, and then the start is the better heir.
            double[] centres = level.centres(Permutations.sortedBy(start));
            admit(new Layout(centres, twoSum(centres)));
        }
        int runs = (int) (budget / stepCost / runSteps);
        if (runs < 5 || search.stopped()) {
            int steps = Math.max(runSteps, (int) Math.min(3 * runSteps, budget / stepCost));
            admit(
                    inherited.isEmpty()
                            ? settle(start, FEW_CELLS, GRAIN, steps)
                            : settle(inherited.get(0), MANY_CELLS, GRAIN, steps));
            return population.members();
        }
        int children = runs - 2 - found(start, inherited.subList(0, Math.min(inherited.size(), runs / 2)));
        double idle = search.preset().idleWork() / stepCost / runSteps;
        int patience = polish != null && inherited.isEmpty()
                ? children
                : (int) Math.min(idle, search.preset().effort() * MOST_IDLE);
        Memetic.evolve(population, children, patience, random.nextLong(), search, (k, own) -> child(own));
        if (polish != null) {
            admit(settle(population.best().positions(), MANY_CELLS, GRAIN, 2 * runSteps));
        }
        return population.members();
    }

    /** Settles the heirs or, if there are none, the caller's start. Returns how many layouts that makes. */
    private int found(double[] start, List<double[]> heirs) {
        Layout[] founders = new Layout[Math.max(1, heirs.size())];
        search.workers()
                .run(
                        founders.length,
                        k -> founders[k] = heirs.isEmpty()
                                ? settle(start, FEW_CELLS, GRAIN, 2 * runSteps)
                                : settle(heirs.get(k), MANY_CELLS, GRAIN, runSteps));
        admit(founders);
        return founders.length;
    }

    private Layout child(SplittableRandom random) {
        double cells = FEW_CELLS * StrictMath.pow(MANY_CELLS / FEW_CELLS, random.nextDouble());
        double grain = GRAIN * StrictMath.pow(2, random.nextDouble(-1, 1));
        return settle(new Variation(level, population, random).child(), cells, grain, runSteps);
    }

    private void admit(Layout... layouts) {
        for (Layout layout : layouts) {
            population.admit(layout);
        }
        search.progress().accept(population.best().cost());
    }

    private Layout settle(double[] start, double firstCells, double grain, int steps) {
        double lastCells = Math.max(1, level.size() / grain);
        Flow flow = new Flow(level, level.centres(Permutations.sortedBy(start)), search);
        double[] x = flow.settle(Math.min(firstCells, lastCells), lastCells, steps);
        if (polish == null) {
            // Coarse objects overlap, so they are scored where they lie, as if spread as widely as an order.
            return new Layout(x, twoSum(x) * level.spread() / level.spreadOf(x));
        }
        int[] order = Permutations.sortedBy(x);
        double[] centres = level.centres(order);
        double cost = twoSum(centres);
        if (!promising(cost)) {
            return new Layout(centres, cost);
        }
        SwapDeltas swaps = polish.descended(order, runSteps * stepCost / 2);
        return new Layout(level.centres(swaps.order()), swaps.twoSum());
    }

    private boolean promising(double cost) {
        double margin = (PROMISING + 3.0 / level.size()) * Math.abs(cost);
        return level.size() <= DESCENDED_UP_TO
                && (population.members().isEmpty() || cost < population.best().cost() + margin);
    }

    private double twoSum(double[] x) {
        return new TwoSumLandscape(level.matrix, search.workers()).valueAt(x);
    }
}
