package org.seriation.path;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;
import org.seriation.neighbours.Neighbours;

/**
 * A first path by Bentley's multiple-fragment method (1992): take the cheapest edges that keep every fragment a path.
 * When the neighbours run out, the fragments' ends find neighbours among themselves. It takes O(n log n).
 */
final class Greedy {
    private static final int NONE = -1;

    /** Enough that most ends find a free partner in each round. */
    private static final int NEIGHBOURS = 6;

    private final double[] potential;
    private final int[] link;
    private final int[] farEnd;
    private int fragments;

    private Greedy(int n, double[] potential) {
        this.potential = potential;
        link = new int[2 * n];
        Arrays.fill(link, NONE);
        farEnd = Permutations.identity(n);
        fragments = n;
    }

    static int[] path(Steps steps, Edges edges, double[] potential, Workers workers, BooleanSupplier stop) {
        Greedy greedy = new Greedy(steps.size(), potential);
        greedy.take(edges, Permutations.identity(steps.size()));
        while (greedy.fragments > 1) {
            int before = greedy.fragments;
            int[] ends = greedy.ends();
            Steps among = steps.select(ends);
            Neighbours near = among.nearest(NEIGHBOURS, workers, stop);
            greedy.take(new Edges(among, near, false), ends);
            // Where all ends want the same few partners, a round joins next to nothing.
            if (greedy.fragments > before - before / NEIGHBOURS) {
                greedy.pairUp();
            }
        }
        return greedy.walk();
    }

    /** Takes what it can of some edges, in which object {@code members[m]} is called m. */
    private void take(Edges edges, int[] members) {
        int[] pairs = new int[edges.other.length];
        double[] costs = new double[pairs.length / 2];
        int count = 0;
        for (int m = 0; m < members.length; m++) {
            for (int e = edges.start[m]; e < edges.start[m + 1]; e++) {
                if (edges.other[e] < m) {
                    pairs[2 * count] = members[m];
                    pairs[2 * count + 1] = members[edges.other[e]];
                    costs[count++] = edges.cost[e] + potential[members[m]] + potential[members[edges.other[e]]];
                }
            }
        }
        for (int e : Permutations.sortedBy(Arrays.copyOf(costs, count))) {
            join(pairs[2 * e], pairs[2 * e + 1]);
        }
    }

    private void pairUp() {
        int[] ends = ends();
        for (int e = 1; e < ends.length; e++) {
            join(ends[e - 1], ends[e]);
        }
    }

    private void join(int i, int j) {
        if (isEnd(i) && isEnd(j) && farEnd[i] != j) {
            link[2 * i + (link[2 * i] == NONE ? 0 : 1)] = j;
            link[2 * j + (link[2 * j] == NONE ? 0 : 1)] = i;
            int one = farEnd[i];
            int other = farEnd[j];
            farEnd[one] = other;
            farEnd[other] = one;
            fragments--;
        }
    }

    private boolean isEnd(int i) {
        return link[2 * i + 1] == NONE;
    }

    private int[] ends() {
        return IntStream.range(0, farEnd.length).filter(this::isEnd).toArray();
    }

    private int[] walk() {
        int[] order = new int[farEnd.length];
        order[0] = ends()[0];
        for (int p = 1; p < order.length; p++) {
            int i = order[p - 1];
            order[p] = p > 1 && link[2 * i] == order[p - 2] ? link[2 * i + 1] : link[2 * i];
        }
        return order;
    }
}
