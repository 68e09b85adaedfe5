package org.seriation.certainty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;

/**
 * Finds the objects whose nearest neighbours stand in two far places and, where there are distances, those that lie far
 * from every stretch of the order. Both are judged against the other objects, so noisy data raise few alarms. O(n).
 */
final class Misfits {
    /** Two places are far apart if that is this share of the order, and this many times the usual spread of neighbours. */
    private static final double FAR_SHARE = 0.25;

    private static final double FAR_TIMES = 4;

    /** A stretch reaches this many places each way: enough to average out the noise of its members. */
    private static final int REACH = 3;

    /** The stretches about this many of the nearest neighbours are tried. */
    private static final int STRETCHES = 3;

    /** A residual stands out by this many robust standard deviations of its logarithm, and by this share of the variance. */
    private static final double DEVIATIONS = 3;

    private static final double SUBSTANTIAL = 0.15;

    /** Fewer objects than this say too little about what is usual. */
    private static final int FEWEST = 12;

    /** Each misfit's reason, by object. */
    final SortedMap<Integer, String> reasons = new TreeMap<>();

    final BitSet places = new BitSet();

    private final Neighbourhood near;
    private final List<String> labels;

    /** Takes the number of finds of each object, if they were counted, since few finds excuse a poor fit. */
    Misfits(Neighbourhood near, double @Nullable [] finds, List<String> labels) {
        this.near = near;
        this.labels = labels;
        int n = near.size();
        if (n < FEWEST) {
            return;
        }
        double[] spreads = new double[n];
        Arrays.setAll(spreads, p -> spread(quartiles(p)));
        double far = Math.max(FAR_SHARE * n, FAR_TIMES * Robust.median(spreads));
        BitSet remote = near.isMetric() ? remote(finds) : new BitSet();
        for (int p = 0; p < n; p++) {
            if (spreads[p] > far || remote.get(p)) {
                places.set(p);
                reasons.put(
                        near.objectAt(p),
                        spreads[p] > FAR_SHARE * n ? twoPlaces(quartiles(p)) : "fits nowhere along the order");
            }
        }
    }

    /** Returns the places of the neighbours a quarter and three quarters of the way along, unrolled on a circle. */
    private int[] quartiles(int p) {
        int[] neighbours = near.neighbours(p, near.scale());
        int[] sorted = Arrays.stream(neighbours)
                .map(q -> neighbours[0] + near.offset(neighbours[0], q))
                .sorted()
                .toArray();
        return sorted.length == 0
                ? new int[] {p, p}
                : new int[] {sorted[sorted.length / 4], sorted[sorted.length - 1 - sorted.length / 4]};
    }

    private static double spread(int[] quartiles) {
        return quartiles[1] - quartiles[0];
    }

    private String twoPlaces(int[] quartiles) {
        int n = near.size();
        if (near.shape() == Shape.LINE && quartiles[0] < FAR_SHARE * n && quartiles[1] >= (1 - FAR_SHARE) * n) {
            return "as like the start as the end";
        }
        return "as like " + labels.get(near.objectAt(Math.floorMod(quartiles[0], n))) + " as "
                + labels.get(near.objectAt(Math.floorMod(quartiles[1], n))) + ", which stand far apart";
    }

    private BitSet remote(double @Nullable [] finds) {
        int n = near.size();
        double[] residuals = new double[n];
        Arrays.setAll(
                residuals,
                p -> Arrays.stream(near.neighbours(p, STRETCHES))
                        .mapToDouble(q -> residual(p, q))
                        .min()
                        .orElse(0));
        double usualFinds = finds == null ? 1 : Robust.median(finds);
        // Sampling noise is in inverse proportion to the finds, but many finds do not take away the other kinds.
        IntToDoubleFunction excuse = p -> finds == null ? 1 : (1 + usualFinds / finds[near.objectAt(p)]) / 2;
        double[] logs = IntStream.range(0, n)
                .mapToDouble(p -> Math.log(Math.max(Double.MIN_NORMAL, residuals[p]) / excuse.applyAsDouble(p)))
                .toArray();
        double usual = Robust.median(logs);
        double limit = usual + DEVIATIONS * Robust.spread(logs);
        double variance = near.mean(0, n, 0, n, d -> d * d) / 2;
        BitSet remote = new BitSet();
        for (int p = 0; p < n; p++) {
            double excess = residuals[p] - Math.exp(usual) * excuse.applyAsDouble(p);
            remote.set(p, logs[p] > Math.max(limit, usual + Math.log(2)) && excess > SUBSTANTIAL * variance);
        }
        return remote;
    }

    /** Returns the squared distance from an object to the centre of the others about a place. */
    private double residual(int p, int middle) {
        int n = near.size();
        int[] stretch = IntStream.rangeClosed(middle - REACH, middle + REACH)
                .map(q -> near.shape() == Shape.CIRCLE ? Math.floorMod(q, n) : q)
                .filter(q -> q >= 0 && q < n && q != p)
                .toArray();
        double toEach = 0;
        double among = 0;
        for (int k = 0; k < stretch.length; k++) {
            toEach += Math.pow(near.unlikeness(p, stretch[k]), 2);
            for (int l = 0; l < k; l++) {
                among += Math.pow(near.unlikeness(stretch[k], stretch[l]), 2);
            }
        }
        return (toEach - among / stretch.length) / stretch.length;
    }
}
