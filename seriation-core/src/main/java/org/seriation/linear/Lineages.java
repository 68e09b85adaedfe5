package org.seriation.linear;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.matrix.Matrix;
import org.seriation.multilevel.Contraction;
import org.seriation.multilevel.Level;
import org.seriation.multilevel.Tournament;
import org.seriation.search.Search;

/**
 * Breeds the arrangements of one level by {@link Cycle}s, for a {@link Tournament} that ends when most lineages agree.
 * A level too large for that holds its tournament on a coarser one.
 */
final class Lineages implements Tournament.Breeder {
    private static final double CYCLE_SWEEPS = 55;
    /** Costs this close, as a share of the energy, are taken for the same optimum. */
    private static final double AGREED = 1e-6;
    /** Levels with fewer entries gain nothing by handing their tournament up. */
    private static final int LARGE = 20_000;
    /** The tournament is handed up this many levels, to an eighth of the size, with half of the budget. */
    private static final int LEVELS_UP = 3;
    /** The share of that budget which each level keeps, on the way back down. */
    private static final double PASSING_SHARE = 0.25;
    /** A graph with one entry in this many filled takes about as much room when dense. */
    private static final int FILLED = 8;

    private final Level level;
    private final Matrix lookup;
    private final Search search;
    private final Tournament tournament;

    Lineages(Level level, Search search) {
        this.level = level;
        this.search = search;
        boolean filled = FILLED * level.graph.work() >= (long) level.size() * level.size();
        lookup = level.circle && filled ? level.graph.toDense() : level.graph;
        tournament = new Tournament(this, search);
    }

    /** Returns an order no worse than the start, if there is one. */
    int[] best(int @Nullable [] start, double budget) {
        if (tournament.rounds(budget) > 1 || level.graph.work() <= LARGE) {
            return tournament.run(start, budget);
        }
        int[] order = fromAbove(level, LEVELS_UP, budget / 2, new SplittableRandom(~search.seed()));
        return improve(start != null && cost(start) < cost(order) ? start : order, budget / 2);
    }

    int[] improve(int[] start, double budget) {
        return tournament.improve(start, budget);
    }

    @Override
    public double runWork() {
        return CYCLE_SWEEPS * Insertions.sweepWork(level);
    }

    @Override
    public int[] fresh(double budget, SplittableRandom random) {
        return cycle(random).fresh(level, budget);
    }

    @Override
    public int[] varied(int[] parent, double budget, SplittableRandom random) {
        int[] child = cycle(random).varied(parent, budget);
        return level.circle ? child : Splice.of(level, parent, child);
    }

    @Override
    public double cost(int[] order) {
        return level.cost(order);
    }

    @Override
    public boolean settled(double best, double median) {
        return median - best <= AGREED * level.energy(best) * level.size();
    }

    private int[] fromAbove(Level fine, int levels, double budget, SplittableRandom random) {
        if (levels == 0) {
            return new Lineages(fine, search.reportingTo(cost -> {})).best(null, budget);
        }
        Contraction contraction = new Contraction(fine, null, random);
        if (!contraction.shrinks()) {
            return cycle(random).fresh(fine, budget);
        }
        int[] coarse = fromAbove(contraction.coarse, levels - 1, (1 - PASSING_SHARE) * budget, random);
        return cycle(random).refined(fine, contraction.prolong(coarse), PASSING_SHARE * budget);
    }

    private Cycle cycle(SplittableRandom random) {
        return new Cycle(level, lookup, random, search.stop());
    }
}
