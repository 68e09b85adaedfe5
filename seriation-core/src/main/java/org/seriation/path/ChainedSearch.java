package org.seriation.path;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.seriation.constraints.Rules;
import org.seriation.search.Search;

/**
 * Chained Lin-Kernighan (Martin, Otto and Felten, 1991): kick the tour, repair it, and keep the result unless it is
 * worse. Objects are renumbered along the start, and kicks sweep along it, so that the work stays in the cache.
 */
final class ChainedSearch {
    /** The cost of drawing and making a kick, in steps. */
    private static final int KICK = 3;

    /** A descent takes about ten steps an object. Only one that rules keep refusing comes near this. */
    private static final double DESCENT_STEPS_PER_OBJECT = 40;

    private final int[] start;
    private final Search search;
    private final SplittableRandom random;
    private final Tour tour;
    private final Candidates candidates;
    private final Penalty penalty;
    private final LinKernighan chains;
    private final Kicks kicks;

    ChainedSearch(Steps steps, Edges edges, double[] potential, int[] start, Rules rules, Search search, long seed) {
        this.start = start;
        this.search = search;
        random = new SplittableRandom(seed);
        int[] closed = Arrays.copyOf(start, potential.length);
        Arrays.fill(closed, start.length, closed.length, start.length);
        double[] renumbered = new double[closed.length];
        Arrays.setAll(renumbered, p -> potential[closed[p]]);
        Costs costs = new Costs(steps.select(start), renumbered);
        tour = new Tour(closed.length);
        candidates = new Candidates(costs, edges, closed);
        penalty = new Penalty(tour, rules, start);
        chains = new LinKernighan(tour, costs, candidates, penalty);
        kicks = new Kicks(tour, costs, candidates, chains, random);
        for (int i = 0; i < closed.length; i++) {
            chains.wake(i);
        }
    }

    /** Sets what each place of shortfall in the rules costs. At infinity the shortfall never rises. */
    void setPrice(double perPlace) {
        penalty.setPrice(perPlace);
    }

    boolean keepsRules() {
        return penalty.shortfall() == 0;
    }

    /** Renews the candidates that bridge clusters, and descends. */
    void descend() {
        if (search.stopped()) {
            return;
        }
        candidates.bridge(tour, search.workers(), search.stop());
        for (int i : candidates.longest()) {
            chains.wake(i);
        }
        double end = chains.work() + DESCENT_STEPS_PER_OBJECT * start.length;
        for (int tried = 1; chains.awake() && chains.work() < end && (tried % 64 != 0 || !search.stopped()); tried++) {
            chains.improve();
            chains.commit();
        }
        chains.sleep();
    }

    /** Kicks for this many steps, after a {@linkplain #descend descent}. */
    void kick(double work) {
        double begun = chains.work();
        int origin = random.nextInt(start.length);
        for (long made = 0; !search.stopped(); made++) {
            double spent = chains.work() - begun + (double) (KICK * made);
            if (spent >= work) {
                return;
            }
            kickAt((origin + (int) (spent / work * start.length)) % start.length, begun + 2 * work);
        }
    }

    int[] order() {
        int[] order = penalty.order();
        Arrays.setAll(order, p -> start[order[p]]);
        return order;
    }

    private void kickAt(int centre, double end) {
        long before = penalty.shortfall();
        double change = kicks.kick(centre);
        penalty.reset(penalty.measure());
        // Chains seek only length, so they seldom mend a rule that the kick broke.
        boolean hopeless = penalty.charge(penalty.shortfall() - before) == Double.POSITIVE_INFINITY;
        while (!hopeless && chains.awake() && chains.work() < end) {
            change -= chains.improve();
        }
        chains.sleep();
        // A tour that ties, up to rounding, is kept: that is how the search crosses a plateau.
        if (change + penalty.charge(penalty.shortfall() - before) <= chains.leastGain) {
            chains.commit();
        } else {
            chains.undo();
            penalty.reset(before);
        }
    }
}
