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

    /** Each half of a stretch has this many objects: enough to average out their noise. */
    private static final int HALF = 3;

    /** The stretches about this many of the nearest neighbours are tried. */
    private static final int STRETCHES = 3;

    /** A residual stands out by this many robust standard deviations of its logarithm, and by this share of the variance. */
    private static final double DEVIATIONS = 2.5;

    private static final double SUBSTANTIAL = 0.15;

    private static final double IN_STEP = 1.1;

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
        double variance =
                Arrays.stream(near.sample(0, n, 0, n)).map(d -> d * d).average().orElse(0) / 2;
        // No stretch lies about an end, so it is excused if it is as near to the next but one as others are.
        double[] steps = IntStream.range(2, n)
                .mapToDouble(p -> near.unlikeness(p - 2, p))
                .toArray();
        double inStep = IN_STEP * Robust.median(steps);
        BitSet remote = new BitSet();
        for (int p = 0; p < n; p++) {
            if ((p == 0 && steps[0] <= inStep) || (p == n - 1 && steps[n - 3] <= inStep)) {
                continue;
            }
            double excess = residuals[p] - Math.exp(usual) * excuse.applyAsDouble(p);
            remote.set(p, logs[p] > Math.max(limit, usual + Math.log(2)) && excess > SUBSTANTIAL * variance);
        }
        return remote;
    }

    /**
     * Returns the least misfit to the stretches that end at a place, lie about it, or start there. They leave out the
     * object's nearest neighbour, which may be a misfit of the same kind.
     */
    private double residual(int p, int q) {
        double least = Double.POSITIVE_INFINITY;
        int twin = near.neighbours(p, 1)[0];
        int others = near.size() - 2;
        int middle = q - (q > p ? 1 : 0) - (q > twin ? 1 : 0);
        for (int first : new int[] {middle + 1 - 2 * HALF, middle - HALF, middle}) {
            int from = near.shape() == Shape.CIRCLE ? first : Math.max(0, Math.min(others - 2 * HALF, first));
            int[] stretch = IntStream.range(from, from + 2 * HALF)
                    .map(r -> Math.floorMod(r, others))
                    .map(r -> r < Math.min(p, twin) ? r : r + 1 < Math.max(p, twin) ? r + 1 : r + 2)
                    .toArray();
            least = Math.min(
                    least,
                    toLine(new int[] {p}, Arrays.copyOf(stretch, HALF), Arrays.copyOfRange(stretch, HALF, 2 * HALF)));
        }
        return least;
    }

    /** Returns the squared distance to the line through two centres, which runs on as far again for the sake of ends. */
    private double toLine(int[] object, int[] one, int[] other) {
        double toOne = betweenCentres(object, one);
        double length = Math.max(Double.MIN_NORMAL, betweenCentres(one, other));
        double along = toOne - betweenCentres(object, other) + length;
        double t = Math.max(-1, Math.min(2, along / (2 * length)));
        return toOne - t * along + t * t * length;
    }

    /** Returns the squared distance between the centres of two sets of places, from distances alone. */
    private double betweenCentres(int[] one, int[] other) {
        return meanSquare(one, other) - (meanSquare(one, one) + meanSquare(other, other)) / 2;
    }

    private double meanSquare(int[] one, int[] other) {
        double sum = 0;
        for (int p : one) {
            for (int q : other) {
                double distance = p == q ? 0 : near.unlikeness(p, q);
                sum += distance * distance;
            }
        }
        return sum / one.length / other.length;
    }
}
