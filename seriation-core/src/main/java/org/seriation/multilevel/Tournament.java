package org.seriation.multilevel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.search.Search;

/**
 * Shares a budget among independent lineages of runs by successive halving (Karnin, Koren and Somekh, 2013): every round
 * costs the same, and only the better half goes on. Many short runs thus choose the basin, and a few long ones settle
 * it. Each run has its own seed, so the workers do not change the result.
 */
public final class Tournament {
    /** The runs that a lineage gets in the first round. */
    private static final double RUNS = 2;
    /** Beyond 32 lineages, longer runs gain more than further ones. */
    private static final double MOST_ROUNDS = 5;
    /** Small graphs get this many sweeps, and {@link #SWEEPS_PER_VERTEX} more for each vertex. */
    private static final double SMALL_SWEEPS = 8000;

    private static final double SWEEPS_PER_VERTEX = 30;
    /** Beyond that the work grows with the fourth root of the size, from about half a second at 1,000 vertices. */
    private static final double PER_ROOT = 3e7;
    /** The largest graphs get this many sweeps, so that time is linear in their size. */
    private static final double LARGE_SWEEPS = 150;

    /** What makes and judges the orders. Any thread may call it. */
    public interface Breeder {
        /** Returns about the least work with which a run tells a good basin from a bad one. */
        double runWork();

        /** Returns an order that owes nothing to any other. */
        int[] fresh(double budget, SplittableRandom random);

        /** Returns an order much like the parent, which may be better or worse. */
        int[] varied(int[] parent, double budget, SplittableRandom random);

        double cost(int[] order);

        /** Returns whether to search no further, given the least cost and one that most lineages have reached. */
        boolean settled(double best, double median);
    }

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared as values.
    private record Entry(int[] order, double cost) {}

    private final Breeder breeder;
    private final Search search;
    private final SplittableRandom random;

    public Tournament(Breeder breeder, Search search) {
        this.breeder = breeder;
        this.search = search;
        random = new SplittableRandom(search.seed());
    }

    /** Returns the work for a search of a graph, given the cost of one sweep over it. */
    public static double budget(int vertices, double sweep, Search search) {
        double small = (SMALL_SWEEPS + SWEEPS_PER_VERTEX * vertices) * sweep;
        double usual = search.share() * PER_ROOT * Math.sqrt(Math.sqrt(sweep / search.share()));
        return search.preset().effort() * Math.max(Math.min(small, usual), LARGE_SWEEPS * sweep);
    }

    /** Returns how often a budget allows the field to be halved. The last round has two lineages. */
    public int rounds(double budget) {
        int rounds = 1;
        while (rounds < MOST_ROUNDS && (2 << rounds) * (rounds + 1) * RUNS * breeder.runWork() <= budget) {
            rounds++;
        }
        return rounds;
    }

    /** Returns the winner. A start joins only the last round, so that it does not crowd out unfinished lineages. */
    public int[] run(int @Nullable [] start, double budget) {
        int rounds = rounds(budget);
        Entry[] field = new Entry[1 << rounds];
        for (int round = 0; round < rounds; round++) {
            double each = budget / rounds / field.length;
            // As lineages get more, they spend it equally on more runs and on longer ones.
            int runs = (int) Math.max(1, Math.sqrt(RUNS * each / breeder.runWork()));
            for (int run = 0; run < runs; run++) {
                advance(field, round + run == 0, each / runs);
                if (breeder.settled(field[0].cost(), field[field.length / 2].cost()) || search.stopped()) {
                    return better(field[0], start).order();
                }
                if (round == rounds - 1 && run == 0) {
                    field[1] = better(field[1], start);
                }
            }
            field = Arrays.copyOf(field, field.length / 2);
        }
        return better(field[0], start).order();
    }

    /** Spends the whole budget on one lineage. */
    public int[] improve(int[] start, double budget) {
        Entry entry = entry(start);
        int runs = (int) Math.ceil(budget / breeder.runWork());
        for (int run = 0; run < runs && !search.stopped(); run++) {
            entry = better(entry(breeder.varied(entry.order(), budget / runs, random)), entry);
            search.progress().accept(entry.cost());
        }
        return entry.order();
    }

    /** Gives each lineage one run, and ranks them. */
    private void advance(Entry[] field, boolean first, double budget) {
        long seed = random.nextLong();
        search.workers().run(field.length, k -> {
            SplittableRandom own = new SplittableRandom(seed + k);
            field[k] = first
                    ? entry(breeder.fresh(budget, own))
                    : better(entry(breeder.varied(field[k].order(), budget, own)), field[k]);
        });
        Arrays.sort(field, Comparator.comparingDouble(Entry::cost));
        search.progress().accept(field[0].cost());
    }

    private Entry better(Entry entry, int @Nullable [] other) {
        return other == null ? entry : better(entry, entry(other));
    }

    private static Entry better(Entry entry, Entry other) {
        return entry.cost() <= other.cost() ? entry : other;
    }

    private Entry entry(int[] order) {
        return new Entry(order, breeder.cost(order));
    }
}
