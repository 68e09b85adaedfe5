package org.seriation.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.search.Search;

/**
 * Shares a budget among independent lineages of {@link Cycle}s by successive halving: every round costs the same, and
 * only the better half goes on. Many short runs thus choose the basin, and a few long ones settle it. It ends early when
 * most lineages agree. A graph too large for that holds its tournament on a coarser level.
 */
final class Tournament {
    /** A cycle needs about this many sweeps' work to tell a good basin from a bad one. */
    private static final double CYCLE_SWEEPS = 100;
    /** The cycles that a lineage gets in the first round. */
    private static final double CYCLES = 3;
    /** Beyond 32 lineages, longer runs gain more than further ones. */
    private static final double MOST_ROUNDS = 5;
    /** Costs this close, as a share of the energy, are taken for the same optimum. */
    private static final double AGREED = 1e-6;
    /** Smaller levels gain nothing by handing their tournament up. */
    private static final int LARGE = 2000;
    /** The tournament is handed up this many levels, to an eighth of the size, with half of the budget. */
    private static final int LEVELS_UP = 3;
    /** The share of that budget which each level keeps, on the way back down. */
    private static final double PASSING_SHARE = 0.25;

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared as values.
    private record Entry(int[] order, double cost) {}

    private final Level level;
    private final Search search;
    private final SplittableRandom random;
    private final double cycleWork;

    Tournament(Level level, Search search) {
        this.level = level;
        this.search = search;
        random = new SplittableRandom(search.seed());
        cycleWork = CYCLE_SWEEPS * Insertions.sweepWork(level);
    }

    /** Half of the lineages descend from the start, if there is one. On a small budget, it is the only one. */
    int[] run(int @Nullable [] start, double budget) {
        int rounds = 1;
        while (rounds < MOST_ROUNDS && (2 << rounds) * (rounds + 1) * CYCLES * cycleWork <= budget) {
            rounds++;
        }
        if (rounds == 1 && start != null) {
            return alone(start, budget);
        }
        if (rounds == 1 && level.size() > LARGE) {
            return alone(fromAbove(level, LEVELS_UP, budget / 2), budget / 2);
        }
        Entry[] field = new Entry[1 << rounds];
        for (int round = 0; round < rounds; round++) {
            double each = budget / rounds / field.length;
            // As lineages get more, they spend it equally on more cycles and on longer ones.
            int cycles = (int) Math.max(1, Math.sqrt(CYCLES * each / cycleWork));
            for (int cycle = 0; cycle < cycles; cycle++) {
                advance(field, round + cycle == 0, start, each / cycles);
                if (agreed(field) || search.stop().getAsBoolean()) {
                    return field[0].order();
                }
            }
            field = Arrays.copyOf(field, field.length / 2);
        }
        return field[0].order();
    }

    /** Gives each lineage one cycle, and ranks them. */
    private void advance(Entry[] field, boolean first, int @Nullable [] start, double budget) {
        long seed = random.nextLong();
        search.workers().run(field.length, k -> {
            Cycle cycle = new Cycle(level, new SplittableRandom(seed + k), search.stop());
            if (!first) {
                field[k] = improved(field[k], cycle, budget);
            } else if (start != null && k % 2 == 0) {
                field[k] = improved(entry(start), cycle, budget);
            } else {
                field[k] = entry(cycle.fresh(level, budget));
            }
        });
        Arrays.sort(field, Comparator.comparingDouble(Entry::cost));
        report(field[0]);
    }

    private boolean agreed(Entry[] field) {
        double best = field[0].cost();
        return field[field.length / 2].cost() - best <= AGREED * level.energy(best) * level.size();
    }

    private int[] alone(int[] start, double budget) {
        Entry entry = entry(start);
        int cycles = (int) Math.ceil(budget / cycleWork);
        for (int cycle = 0; cycle < cycles && !search.stop().getAsBoolean(); cycle++) {
            entry = improved(entry, new Cycle(level, random, search.stop()), budget / cycles);
            report(entry);
        }
        return entry.order();
    }

    private int[] fromAbove(Level fine, int levels, double budget) {
        if (levels == 0) {
            return new Tournament(fine, search).run(null, budget);
        }
        Cycle cycle = new Cycle(level, random, search.stop());
        Contraction contraction = new Contraction(fine, null, random);
        if (!contraction.shrinks()) {
            return cycle.fresh(fine, budget);
        }
        int[] coarse = fromAbove(contraction.coarse, levels - 1, (1 - PASSING_SHARE) * budget);
        return cycle.refined(fine, contraction.prolong(coarse), PASSING_SHARE * budget);
    }

    private Entry improved(Entry parent, Cycle cycle, double budget) {
        int[] order = cycle.varied(parent.order(), budget);
        Entry child = entry(level.circle ? order : Splice.of(level, parent.order(), order));
        return child.cost() <= parent.cost() ? child : parent;
    }

    private Entry entry(int[] order) {
        return new Entry(order, level.cost(order));
    }

    private void report(Entry best) {
        if (level.length == level.size()) {
            search.progress().accept(best.cost());
        }
    }
}
