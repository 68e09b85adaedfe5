package org.seriation.path;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;
import org.seriation.neighbours.Neighbours;

/**
 * The few edges that the search may add at each object, cheapest first. Neighbours never lead out of a cluster, so the
 * ends of the tour's longest edges also get one another as candidates, at several scales.
 */
final class Candidates {
    /** With potentials, a tour seldom needs an edge beyond an object's first few. */
    private static final int NEAR = 5;

    /** The most that an object has, with those that bridge clusters. */
    static final int WIDTH = 16;

    /** Each scale keeps one in this many of the edges of the scale before. */
    private static final int THINNING = 8;

    /** The nearest other ends that an end gets at each scale, one of which may be its own partner. */
    private static final int BRIDGES = 4;

    final int[] count;
    final int[] other;
    final double[] cost;

    private final Costs costs;
    private final int[] near;
    private int[] longest = new int[0];

    /** Takes the cheapest edges, where the object at {@code order[p]} in them is called p in the costs. */
    Candidates(Costs costs, Edges edges, int[] order) {
        this.costs = costs;
        count = new int[costs.size()];
        other = new int[WIDTH * count.length];
        cost = new double[other.length];
        near = new int[NEAR * count.length];
        int[] name = Permutations.inverse(order);
        for (int i = 0; i < count.length; i++) {
            for (int e = edges.start[order[i]]; e < edges.start[order[i] + 1]; e++) {
                int j = name[edges.other[e]];
                add(i, j, edges.cost[e] + (costs.potential[i] + costs.potential[j]), NEAR);
            }
            for (int k = 0; k < NEAR; k++) {
                near[NEAR * i + k] = other[WIDTH * i + Math.min(k, count[i] - 1)];
            }
        }
    }

    /** Returns the ends of the longest edges at the last {@link #bridge}, two by two, longest first. */
    int[] longest() {
        return longest;
    }

    /** Replaces the candidates that bridge clusters by those that suit this tour. */
    void bridge(Tour tour, Workers workers, BooleanSupplier stop) {
        for (int i : longest) {
            count[i] = 0;
            for (int k = NEAR * i; k < NEAR * (i + 1); k++) {
                add(i, near[k], costs.of(i, near[k]), NEAR);
            }
        }
        int n = costs.steps.size();
        double[] saving = new double[tour.size()];
        Arrays.setAll(
                saving, i -> i == n || tour.next(i, 0) == n ? Double.NEGATIVE_INFINITY : -costs.of(i, tour.next(i, 0)));
        int[] byLength = Permutations.sortedBy(saving);
        longest = new int[2 * Math.min(n, 2 + n / (2 * THINNING))];
        Arrays.setAll(longest, e -> e % 2 == 0 ? byLength[e / 2] : tour.next(byLength[e / 2], 0));
        for (int ends = longest.length; ends > BRIDGES; ends /= THINNING) {
            connect(
                    Arrays.stream(longest, 0, ends)
                            .filter(i -> i < n)
                            .distinct()
                            .toArray(),
                    workers,
                    stop);
        }
    }

    private void connect(int[] members, Workers workers, BooleanSupplier stop) {
        Neighbours among = costs.steps.select(members).nearest(BRIDGES, workers, stop);
        int depot = costs.steps.size();
        for (int m = 0; m < members.length; m++) {
            int i = members[m];
            for (int rank = 0; rank < among.count(); rank++) {
                int j = members[among.neighbour(m, rank)];
                add(i, j, costs.of(i, j), WIDTH);
            }
            if (depot < count.length) {
                add(i, depot, costs.of(i, depot), WIDTH);
                add(depot, i, costs.of(i, depot), WIDTH);
            }
        }
    }

    private void add(int i, int j, double value, int most) {
        int first = WIDTH * i;
        for (int e = first; e < first + count[i]; e++) {
            if (other[e] == j) {
                return;
            }
        }
        if (count[i] == most && value >= cost[first + most - 1]) {
            return;
        }
        count[i] = Math.min(most, count[i] + 1);
        int at = first + count[i] - 1;
        for (; at > first && cost[at - 1] > value; at--) {
            other[at] = other[at - 1];
            cost[at] = cost[at - 1];
        }
        other[at] = j;
        cost[at] = value;
    }
}
