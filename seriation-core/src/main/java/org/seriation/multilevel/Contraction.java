package org.seriation.multilevel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;

/**
 * The next coarser level, by a random heavy-edge matching, in O(edges). Given a layout as a guide, it prefers to join
 * vertices that lie close in it, so that the layout survives on the coarse level.
 */
public final class Contraction {
    /** Vertices this many typical volumes apart in the guide are half as attractive as if they coincided. */
    private static final double NEAR = 2;
    /** Ratings are raised at random by up to this share, so that every contraction differs. */
    private static final double JITTER = 0.5;
    /** Rows longer than this get less of it, in proportion. */
    private static final double SHORT_ROW = 16;
    /** A vertex stays single rather than take a mate rated below this share of its best neighbour. */
    private static final double STRONG = 0.5;
    /** If more than this share stay single, those with the same best neighbour pair with each other. */
    private static final double MOST_SINGLE = 0.25;
    /** A level that keeps more than this share of the vertices is not worth having. */
    private static final double WORTHWHILE = 0.95;

    private static final int SMOOTHING_PASSES = 3;

    public final Level coarse;
    private final Level fine;
    private final double @Nullable [] guide;
    /** The other vertex of each one's group, or itself. */
    private final int[] mate;

    private final int[] group;
    /** The lesser vertex of each group. */
    private final int[] leader;

    public Contraction(Level fine, double @Nullable [] guide, SplittableRandom random) {
        this.fine = fine;
        this.guide = guide;
        int n = fine.size();
        mate = Permutations.identity(n);
        int[] visits = Permutations.shuffled(n, random);
        int single = n;
        for (int i : visits) {
            int j = mate[i] == i ? choice(i, true, random) : -1;
            if (j >= 0) {
                pair(i, j);
                single -= 2;
            }
        }
        if (single > MOST_SINGLE * n) {
            pairSiblings(guide == null ? visits : Permutations.sortedBy(guide), random);
        }
        group = new int[n];
        leader = new int[n];
        int groups = 0;
        for (int i = 0; i < n; i++) {
            if (mate[i] >= i) {
                group[i] = groups;
                group[mate[i]] = groups;
                leader[groups++] = i;
            }
        }
        double[] volumes = new double[groups];
        for (int i = 0; i < n; i++) {
            volumes[group[i]] += fine.volumes[i];
        }
        coarse = new Level(coarseGraph(groups), volumes, fine.circle);
    }

    public boolean shrinks() {
        return coarse.size() < WORTHWHILE * fine.size();
    }

    /** Returns the centre of each group. */
    public double[] restrict(double[] x) {
        double[] centres = new double[coarse.size()];
        for (int g = 0; g < centres.length; g++) {
            int i = leader[g];
            double share = fine.volumes[mate[i]] / coarse.volumes[g];
            centres[g] = fine.wrapped(x[i] + share * fine.way(x[i], x[mate[i]]));
        }
        return centres;
    }

    /** Returns the fine order for a coarse one: each vertex at its group's place, then smoothed while that pays. */
    public int[] prolong(int[] order) {
        double[] centres = coarse.centres(order);
        double[] x = new double[group.length];
        int[] best = new int[x.length];
        int p = 0;
        for (int g : order) {
            for (int i = leader[g]; i >= 0; i = nextInGroup(i)) {
                x[i] = centres[g];
                best[p++] = i;
            }
        }
        double least = fine.cost(best);
        KeySorter sorter = new KeySorter(x.length);
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            x = fine.smoothed(x);
            int[] smooth = best.clone();
            sorter.sort(x, smooth);
            double cost = fine.cost(smooth);
            if (cost >= least) {
                break;
            }
            least = cost;
            best = smooth;
        }
        return best;
    }

    private int nextInGroup(int i) {
        return mate[i] > i ? mate[i] : -1;
    }

    private void pair(int i, int j) {
        mate[i] = j;
        mate[j] = i;
    }

    /** The leaves of a star have no free neighbour, so they pair with each other, as isolated vertices do. */
    private void pairSiblings(int[] visits, SplittableRandom random) {
        int[] waiting = new int[visits.length + 1];
        Arrays.fill(waiting, -1);
        for (int i : visits) {
            if (mate[i] == i && fine.volumes[i] <= 2 * fine.length / visits.length) {
                int hub = choice(i, false, random) + 1;
                if (waiting[hub] >= 0) {
                    pair(i, waiting[hub]);
                }
                waiting[hub] = waiting[hub] < 0 ? i : -1;
            }
        }
    }

    /** Returns the neighbour best joined to i, or -1. Light and near neighbours are rated higher. */
    private int choice(int i, boolean onlySingle, SplittableRandom random) {
        SparseMatrix graph = fine.graph;
        double near = NEAR * fine.length / fine.size();
        // In a long row, what matters is how a weight stands out, and many stand out almost alike.
        double background = Math.max(0, graph.degrees()[i]) / fine.length;
        double jitter = JITTER * Math.min(1, SHORT_ROW / (graph.start()[i + 1] - graph.start()[i]));
        int best = -1;
        double most = 0;
        double strongest = 0;
        for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
            int j = graph.neighbours()[k];
            double apart = near + (guide == null ? 0 : Math.abs(fine.way(guide[i], guide[j])));
            double excess = graph.weights()[k] - background * fine.volumes[j];
            double rating = excess / (apart * (fine.volumes[i] + fine.volumes[j]));
            strongest = Math.max(strongest, rating);
            if ((!onlySingle || mate[j] == j) && (1 + jitter) * rating > most) {
                rating *= 1 + jitter * random.nextDouble();
                if (rating > most) {
                    most = rating;
                    best = j;
                }
            }
        }
        return most >= STRONG * strongest ? best : -1;
    }

    /** Writes each edge into the row of its far end, which leaves the rows sorted and repeats side by side. */
    private SparseMatrix coarseGraph(int groups) {
        int[] start = fine.graph.start();
        int[] neighbours = fine.graph.neighbours();
        double[] weights = fine.graph.weights();
        int[] first = rowStarts(groups);
        int[] next = first.clone();
        int[] ends = new int[first[groups]];
        double[] sums = new double[ends.length];
        for (int g = 0; g < groups; g++) {
            for (int i = leader[g]; i >= 0; i = nextInGroup(i)) {
                for (int k = start[i]; k < start[i + 1]; k++) {
                    int h = group[neighbours[k]];
                    if (h != g) {
                        if (next[h] == first[h] || ends[next[h] - 1] != g) {
                            ends[next[h]++] = g;
                        }
                        sums[next[h] - 1] += weights[k];
                    }
                }
            }
        }
        return new SparseMatrix(first, ends, sums, new double[groups]);
    }

    private int[] rowStarts(int groups) {
        int[] start = fine.graph.start();
        int[] neighbours = fine.graph.neighbours();
        int[] first = new int[groups + 1];
        int[] lastSeenBy = new int[groups];
        Arrays.fill(lastSeenBy, -1);
        int count = 0;
        for (int g = 0; g < groups; g++) {
            lastSeenBy[g] = g;
            for (int i = leader[g]; i >= 0; i = nextInGroup(i)) {
                for (int k = start[i]; k < start[i + 1]; k++) {
                    count += lastSeenBy[group[neighbours[k]]] == g ? 0 : 1;
                    lastSeenBy[group[neighbours[k]]] = g;
                }
            }
            first[g + 1] = count;
        }
        return first;
    }
}
