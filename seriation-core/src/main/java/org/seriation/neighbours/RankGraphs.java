package org.seriation.neighbours;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Components;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;

/**
 * The graphs of each object's K nearest neighbours, for any K up to a limit. The neighbour of rank r weighs {@code
 * log((K + 1) / r)}, and a pair's weight is the sum of what each gives the other. Ranks make the graph indifferent to
 * the scale of the distances and to the density of the objects.
 *
 * <p>Neighbours that tie share their weights. Copies of an object take up no ranks. {@link Strays} count for little. {@link Bridges} join what is related
 * and would otherwise fall apart. The neighbours are found once; each graph then costs O(nK).
 */
public final class RankGraphs {
    /** Up to here a wide neighbourhood is cheap. Beyond, it costs much, and moves objects by a tiny share of n. */
    private static final int MOST_FOR_WIDE = 4000;

    private static final int WIDE = 64;
    private static final int NARROW = 24;

    /** A bridge weighs as much as a middling neighbour. */
    private static final double BRIDGE = 1;

    /** Distances that differ by less than this share of themselves differ only by rounding. */
    private static final double TIE = 1e-9;

    private final int[] originals;
    private final int[] distinct;
    private final Nearness nearness;
    private final Neighbours lists;
    private final int[] related;
    private final Strays strays;
    private final List<Bridges.Link> bridges;

    /** Finds enough neighbours for this K, and for every K up to {@link #widest}. */
    public RankGraphs(Proximity data, int k, Workers workers, BooleanSupplier stop) {
        Nearness whole = Nearness.of(data, workers);
        originals = whole.originals();
        distinct = Nearness.distinct(originals);
        nearness = distinct.length == originals.length || distinct.length == 0 ? whole : whole.select(distinct);
        lists = distinct.length < 2
                ? new Shortlists(distinct.length, 1).finish(nearness, true)
                : nearness.nearest(Math.max(k, widest()), workers, stop);
        related = new int[distinct.length];
        Arrays.setAll(related, i -> {
            int count = lists.count();
            while (count > 0 && nearness.between(i, lists.neighbour(i, count - 1)) == Nearness.UNRELATED) {
                count--;
            }
            return count;
        });
        strays = new Strays(lists, related, workers);
        bridges = Bridges.of(nearness, lists, related, stop);
    }

    /** Returns the largest K that is always on hand. */
    public int widest() {
        return distinct.length <= MOST_FOR_WIDE ? WIDE : NARROW;
    }

    /** Returns the objects that have data and are no copy of an earlier one. */
    public int[] distinct() {
        return distinct;
    }

    /** Returns the first object with the same data, which may be this one, or -1 if it is related to none. */
    public int originalOf(int object) {
        return originals[object];
    }

    /** Returns whether {@link #unlikeness} is a distance between rows. Otherwise it is minus a similarity. */
    public boolean measuresRows() {
        return nearness instanceof RowNearness;
    }

    /** Takes two objects, numbered among the distinct. */
    public double unlikeness(int i, int j) {
        return nearness.unlikeness(i, j);
    }

    /** Returns a distinct object's neighbour of this rank from 0, or -1. Both are numbered among the distinct. */
    public int neighbour(int i, int rank) {
        return rank < related[i] ? lists.neighbour(i, rank) : -1;
    }

    /** Returns the graph among the {@link #distinct} objects, numbered as listed. */
    public SparseMatrix amongDistinct(int k) {
        Triplets lower = Triplets.summing();
        Components.Forest forest = new Components.Forest(distinct.length);
        double[] weight = new double[lists.count()];
        Arrays.setAll(weight, rank -> Math.max(0, Math.log((k + 1.0) / (rank + 1))));
        for (int i = 0; i < distinct.length; i++) {
            for (int from = 0, to; from < Math.min(k, related[i]); from = to) {
                double sum = 0;
                for (to = from; to < related[i] && ties(i, from, to); to++) {
                    sum += weight[to];
                }
                for (int rank = from; rank < to; rank++) {
                    link(lower, i, lists.neighbour(i, rank), sum / (to - from) * strays.discount(i, rank));
                    forest.join(i, lists.neighbour(i, rank));
                }
            }
        }
        for (Bridges.Link bridge : bridges) {
            if (forest.root(bridge.from()) != forest.root(bridge.to())) {
                forest.join(bridge.from(), bridge.to());
                link(lower, bridge.from(), bridge.to(), BRIDGE);
            }
        }
        return lower.toGraph(new double[distinct.length]);
    }

    /** Returns the graph among all objects. Copies hang in a chain from their original, too firmly to be parted. */
    public SparseMatrix amongAll(int k) {
        SparseMatrix graph = amongDistinct(k);
        if (distinct.length == originals.length) {
            return graph;
        }
        Triplets lower = new Triplets();
        graph.forEachPair((i, j, weight) -> link(lower, distinct[i], distinct[j], weight));
        double firm = Math.max(BRIDGE, Arrays.stream(graph.degrees()).max().orElse(0));
        int[] last = originals.clone();
        for (int i = 0; i < originals.length; i++) {
            if (originals[i] != i && originals[i] != Nearness.BLANK) {
                link(lower, i, last[originals[i]], firm);
                last[originals[i]] = i;
            }
        }
        // An object like no other is still like itself, which puts it before the blanks.
        double[] diagonal = new double[originals.length];
        for (int i = 0; i < distinct.length; i++) {
            diagonal[distinct[i]] = related[i] == 0 ? firm : 0;
        }
        return lower.toGraph(diagonal);
    }

    /** Turns an order of the distinct objects into one of all, with copies side by side and blanks last. */
    public int[] expand(int[] order) {
        int[] place = Permutations.inverse(order);
        double[] key = new double[originals.length];
        Arrays.setAll(
                key,
                i -> originals[i] == Nearness.BLANK
                        ? place.length
                        : place[Arrays.binarySearch(distinct, originals[i])]);
        return Permutations.sortedBy(key);
    }

    private boolean ties(int i, int rank, int later) {
        return lists.distance(i, later) - lists.distance(i, rank) <= TIE * Math.abs(lists.distance(i, rank));
    }

    private static void link(Triplets lower, int i, int j, double weight) {
        lower.set(Math.max(i, j), Math.min(i, j), weight);
    }
}
