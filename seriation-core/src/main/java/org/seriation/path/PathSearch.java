package org.seriation.path;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.exact.Enumeration;
import org.seriation.neighbours.Duplicates;
import org.seriation.neighbours.Neighbours;
import org.seriation.search.Search;

/**
 * Finds a short path or tour by {@linkplain ChainedSearch chained Lin-Kernighan} on neighbour lists, from a greedy
 * start. It is a heuristic, in O(n) memory and close to O(n) time once the neighbours are found.
 *
 * <p>An effort of 1 is the default of the command line, and time grows with it and with the search's share. At 0
 * there is one descent, which ends a percent or two longer.
 */
public final class PathSearch {
    /** Candidates are chosen from these, and from the objects that list them. */
    private static final int NEIGHBOURS = 10;

    /** Rounds in which potentials settle. Between rescans they take few, since lists full of hubs would mislead them. */
    private static final int ROUNDS = 12;

    private static final int ROUNDS_BEFORE_RESCAN = 3;
    private static final int MOST_RESCANS = 6;

    /** Rescans end once the old lists hold the second nearest of all but this share of the objects. */
    private static final double SETTLED = 0.01;

    /** Steps of the search, of about a microsecond each. This many for each object come within about 0.5% on a map. */
    private static final double STEPS_PER_OBJECT = 50;

    /** Steps that small inputs get besides, as they cost little. A few dozen objects need only so many times n². */
    private static final double EXTRA_STEPS = 1.5e5;

    private static final double EXTRA_STEPS_PER_PAIR = 10;

    /** How often the candidates that bridge clusters are renewed in the default search of a large input. */
    private static final int EPOCHS = 4;

    /** With fewer objects there may be no room for a kick, and every order is soon tried. */
    static final int FEWEST = 6;

    private final Steps steps;
    private final Search search;
    private final double[] potential;
    private final Edges edges;
    private final int n;

    /** Finds the neighbours of at least {@link #FEWEST} objects. */
    PathSearch(Steps steps, Shape shape, Search search) {
        this.steps = steps;
        this.search = search;
        n = steps.size();
        potential = new double[shape == Shape.LINE ? n + 1 : n];
        edges = settledEdges(shape == Shape.LINE);
    }

    /** Returns a short order of any number of objects. A circle starts anywhere. */
    public static int[] order(Steps steps, Shape shape, double effort, Search search) {
        return order(steps, shape, null, effort, search, order -> {});
    }

    /**
     * Returns a short order of any number of objects.
     *
     * @param start an order to go on from, unless it is longer than a greedy one
     * @param progress is shown the best order now and then
     */
    public static int[] order(
            Steps steps, Shape shape, int @Nullable [] start, double effort, Search search, Consumer<int[]> progress) {
        Duplicates copies = steps.duplicates().orElse(null);
        if (copies != null && copies.groups() < steps.size()) {
            int[] groups = start == null
                    ? null
                    : Arrays.stream(start).map(copies::groupOf).distinct().toArray();
            Consumer<int[]> expanded = order -> progress.accept(copies.expand(order));
            return copies.expand(order(steps.select(copies.firsts()), shape, groups, effort, search, expanded));
        }
        Rules none = Rules.none(steps.size());
        if (steps.size() < FEWEST) {
            return Enumeration.solve(order -> length(steps, shape, order), none).orElseThrow();
        }
        PathSearch paths = new PathSearch(steps, shape, search);
        int[] greedy = Greedy.path(steps, paths.edges, paths.potential, search.workers(), search.stop());
        int[] first = start != null && length(steps, shape, start) <= length(steps, shape, greedy) ? start : greedy;
        return paths.improve(first, none, paths.work(effort), progress);
    }

    /** Returns an order in which the rules fall short by no more places, and that is no longer unless by fewer. */
    int[] improve(int[] start, Rules rules, double work) {
        return improve(start, rules, work, order -> {});
    }

    private int[] improve(int[] start, Rules rules, double work, Consumer<int[]> progress) {
        ChainedSearch chained = from(start, rules, search.seed());
        chained.setPrice(Double.POSITIVE_INFINITY);
        int epochs = (int) Math.max(1, Math.round(EPOCHS * Math.sqrt(work / (STEPS_PER_OBJECT * n))));
        for (int epoch = 0; epoch < epochs; epoch++) {
            chained.descend();
            progress.accept(chained.order());
            chained.kick(work / epochs);
        }
        return chained.order();
    }

    /** Starts a search from an order. */
    ChainedSearch from(int[] start, Rules rules, long seed) {
        return new ChainedSearch(steps, edges, potential, start, rules, search, seed);
    }

    /** Returns about what a small detour costs. */
    double detour() {
        return edges.spread(potential);
    }

    /** Returns the steps of search that an effort allows. */
    double work(double effort) {
        return effort * search.share() * (STEPS_PER_OBJECT * n + Math.min(EXTRA_STEPS, EXTRA_STEPS_PER_PAIR * n * n));
    }

    /** Potentials change who is near, so where hubs filled the first lists the neighbours are found again. */
    private Edges settledEdges(boolean depot) {
        Edges found = new Edges(steps, steps.nearest(NEIGHBOURS, search.workers(), search.stop()), depot);
        boolean unsettled = n > NEIGHBOURS + 1 && steps.worthRescanning();
        for (int scan = 0; unsettled && scan < MOST_RESCANS && !search.stopped(); scan++) {
            found.balance(potential, ROUNDS_BEFORE_RESCAN);
            Neighbours near = Neighbours.exact(
                    n,
                    (i, j) -> steps.between(i, j) + (potential[i] + potential[j]),
                    NEIGHBOURS,
                    search.workers(),
                    search.stop());
            unsettled = found.missing(near) > SETTLED * n;
            found = new Edges(steps, near, depot);
        }
        found.balance(potential, ROUNDS);
        return found;
    }

    private static double length(Steps steps, Shape shape, int[] order) {
        int last = order[order.length - 1];
        double length = shape == Shape.LINE ? steps.end(order[0]) + steps.end(last) : 0;
        for (int p = shape == Shape.LINE || order.length == 1 ? 1 : 0; p < order.length; p++) {
            length += steps.between(p == 0 ? last : order[p - 1], order[p]);
        }
        return length;
    }
}
