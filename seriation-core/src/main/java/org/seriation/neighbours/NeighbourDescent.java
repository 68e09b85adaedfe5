package org.seriation.neighbours;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Workers;

/**
 * Approximate neighbours by NN-descent (Dong, Charikar and Li, 2011): a neighbour's neighbour is a likely neighbour.
 * A few random trees give the first lists. In each round an object reads the last round's lists and writes only its
 * own, so threads cannot change the answer. A round costs O(n k²), and there are at most {@link #MOST_ROUNDS}.
 *
 * <p>There is no guarantee. It finds nearly all neighbours of data that lie near a curve or a surface, and fewer as
 * their own dimension grows.
 */
final class NeighbourDescent {
    /** One tree's leaves are islands; a few trees join them, and rounds are then the cheaper way to improve. */
    private static final int TREES = 4;

    /** Shorter lists give too few routes from an object to its true neighbours. */
    private static final int LEAST_WIDTH = 16;

    /** The nearest of a long list lead to all that the rest would, at a cost that is not quadratic in k. */
    private static final int MOST_FOLLOWED = 24;

    /** Data that have not settled by then are close to noise, where the nearest are hardly nearer than the rest. */
    private static final int MOST_ROUNDS = 6;

    /** The search ends when a round changes less than this share of the entries. */
    private static final double SETTLED = 0.02;

    private final int n;
    private final PairDistance distance;
    private final Shortlists lists;
    private final Workers workers;
    private final BooleanSupplier stop;
    private final int tasks;

    // Each object's links are its nearest, and as many that list it. A link is 2j + 1 if it is new, or else 2j.
    private final int followed;
    private final int[] links;
    private final int[] linkCount;

    private NeighbourDescent(int n, PairDistance distance, int k, Workers workers, BooleanSupplier stop) {
        this.n = n;
        this.distance = distance;
        this.workers = workers;
        this.stop = stop;
        lists = new Shortlists(n, Math.max(k, LEAST_WIDTH));
        tasks = Workers.tasksFor(1000L * n);
        followed = Math.min(lists.count, MOST_FOLLOWED);
        links = new int[Math.multiplyExact(n, 2 * followed)];
        linkCount = new int[n];
    }

    static Neighbours run(int n, PairDistance distance, int k, Workers workers, BooleanSupplier stop) {
        NeighbourDescent descent = new NeighbourDescent(n, distance, k, workers, stop);
        descent.plant();
        descent.descend();
        return descent.lists.nearest(k).finish(distance, false);
    }

    private void plant() {
        PivotTree[] trees = new PivotTree[stop.getAsBoolean() ? 0 : TREES];
        workers.run(trees.length, t -> trees[t] = new PivotTree(n, distance, lists.count, new SplittableRandom(t + 1)));
        for (PivotTree tree : trees) {
            int leaves = tree.leafStart.length - 1;
            workers.run(tasks, task -> {
                int to = Workers.split(leaves, tasks, task + 1);
                for (int leaf = Workers.split(leaves, tasks, task); leaf < to; leaf++) {
                    join(tree.order, tree.leafStart[leaf], tree.leafStart[leaf + 1]);
                }
            });
        }
    }

    private void join(int[] order, int from, int to) {
        for (int p = from; p < to; p++) {
            for (int q = from; q < p; q++) {
                double between = distance.between(order[p], order[q]);
                lists.offerOnce(order[p], order[q], between);
                lists.offerOnce(order[q], order[p], between);
            }
        }
    }

    private void descend() {
        int[] before = new int[lists.objects.length];
        Arrays.fill(before, Shortlists.NONE);
        for (int round = 0; round < MOST_ROUNDS && !stop.getAsBoolean(); round++) {
            if (link(before) < SETTLED * n * followed) {
                return;
            }
            System.arraycopy(lists.objects, 0, before, 0, before.length);
            workers.run(tasks, task -> {
                int[] seenBy = new int[n];
                Arrays.fill(seenBy, Shortlists.NONE);
                int to = Workers.split(n, tasks, task + 1);
                for (int i = Workers.split(n, tasks, task); i < to && !stop.getAsBoolean(); i++) {
                    explore(i, seenBy);
                }
            });
        }
    }

    /** Sets the links from the lists, and returns how many entries were not there before. */
    private long link(int[] before) {
        long fresh = 0;
        int[] listedBy = new int[n];
        Arrays.fill(listedBy, Shortlists.NONE);
        for (int i = 0; i < n; i++) {
            for (int rank = 0; rank < followed && before[i * lists.count] != Shortlists.NONE; rank++) {
                listedBy[before[i * lists.count + rank]] = i;
            }
            for (int rank = 0; rank < followed; rank++) {
                int j = lists.objects[i * lists.count + rank];
                int isNew = listedBy[j] == i ? 0 : 1;
                links[2 * followed * i + rank] = 2 * j + isNew;
                fresh += isNew;
            }
        }
        Arrays.fill(linkCount, followed);
        // Rank by rank, so that a hub keeps the objects to which it matters most.
        for (int rank = 0; rank < followed; rank++) {
            for (int i = 0; i < n; i++) {
                int link = links[2 * followed * i + rank];
                int j = link >> 1;
                if (linkCount[j] < 2 * followed) {
                    links[2 * followed * j + linkCount[j]++] = 2 * i + (link & 1);
                }
            }
        }
        return fresh;
    }

    /** Measures whatever is within two links of i, unless both links were followed in an earlier round. */
    private void explore(int i, int[] seenBy) {
        seenBy[i] = i;
        for (int e = i * lists.count; e < (i + 1) * lists.count; e++) {
            seenBy[lists.objects[e]] = i;
        }
        for (int e = 2 * followed * i; e < 2 * followed * i + linkCount[i]; e++) {
            int via = links[e] >> 1;
            measure(i, via, seenBy);
            for (int f = 2 * followed * via; f < 2 * followed * via + linkCount[via]; f++) {
                if (((links[e] | links[f]) & 1) != 0) {
                    measure(i, links[f] >> 1, seenBy);
                }
            }
        }
    }

    private void measure(int i, int j, int[] seenBy) {
        if (seenBy[j] != i) {
            seenBy[j] = i;
            lists.offer(i, j, distance.between(i, j));
        }
    }
}
