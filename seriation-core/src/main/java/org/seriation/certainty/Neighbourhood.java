package org.seriation.certainty;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.neighbours.RankGraphs;
import org.seriation.search.Search;

/** The objects that have data and are no copies, as they stand in an order, with their nearest neighbours. All is by place. */
final class Neighbourhood {
    /** Wide enough that chance seldom leaves a gap between evenly spread objects with no link across it. */
    private static final int WIDEST = 10;

    private static final int SAMPLED_PAIRS = 200;

    private final RankGraphs graphs;
    private final Shape shape;
    private final @Nullable Distances own;
    private final boolean metric;

    /** The number among the distinct objects of the one at each place, and the reverse. */
    private final int[] order;

    private final int[] place;

    Neighbourhood(Proximity data, int[] whole, Shape shape, Search search) {
        this.shape = shape;
        graphs = new RankGraphs(data, WIDEST, search.workers(), search.stop());
        order = Arrays.stream(whole)
                .map(object -> Arrays.binarySearch(graphs.distinct(), object))
                .filter(number -> number >= 0)
                .toArray();
        place = Permutations.inverse(order);
        own = data.table().isEmpty() && data.hasOwnDistances() ? data.distances(search.workers()) : null;
        metric = own != null || graphs.measuresRows();
    }

    RankGraphs graphs() {
        return graphs;
    }

    int size() {
        return order.length;
    }

    Shape shape() {
        return shape;
    }

    /** Returns how many neighbours are looked at. */
    int scale() {
        return Math.max(2, Math.min(WIDEST, size() / 4));
    }

    int objectAt(int p) {
        return graphs.distinct()[order[p]];
    }

    int[] objectsInOrder() {
        return IntStream.range(0, size()).map(this::objectAt).toArray();
    }

    /** Returns the places of the nearest neighbours of the object at a place: so many, or as many as it has. */
    int[] neighbours(int p, int count) {
        return IntStream.range(0, count)
                .map(rank -> graphs.neighbour(order[p], rank))
                .filter(number -> number >= 0)
                .map(number -> place[number])
                .toArray();
    }

    /** Returns whether {@link #unlikeness} is a distance. Otherwise it is minus a similarity. */
    boolean isMetric() {
        return metric;
    }

    double unlikeness(int p, int q) {
        return own == null ? graphs.unlikeness(order[p], order[q]) : own.get(objectAt(p), objectAt(q));
    }

    /** Returns the unlikeness of some pairs of different places, one from each range. */
    double[] sample(int from, int to, int otherFrom, int otherTo) {
        SplittableRandom random = new SplittableRandom(from + 31L * otherFrom);
        DoubleStream.Builder sample = DoubleStream.builder();
        for (int k = 0; k < SAMPLED_PAIRS; k++) {
            int p = random.nextInt(from, to);
            int q = random.nextInt(otherFrom, otherTo);
            if (p != q) {
                sample.add(unlikeness(p, q));
            }
        }
        return sample.build().toArray();
    }

    /** Returns the places from one to another: on a circle the short way round, and negative if that is backwards. */
    int offset(int from, int to) {
        int n = size();
        return shape == Shape.LINE ? to - from : Math.floorMod(to - from + n / 2, n) - n / 2;
    }
}
