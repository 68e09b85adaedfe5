package org.seriation.certainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.api.Shape;
import org.seriation.api.kernels.KeySorter;
import org.seriation.bound.SideRows;
import org.seriation.constraints.Rules;
import org.seriation.constraints.Windows;
import org.seriation.matrix.Permutations;
import org.seriation.neighbours.RankGraphs;

/**
 * A 90% interval for each object's place: the percentile interval of its places in the replicates, widened to take in
 * its own place. With too few replicates for percentiles, it is Student's prediction interval about its own place.
 *
 * <p>Unless the constraints settle them, each replicate is first turned and rotated to match the order. On a line
 * without constraints that is done for each segment, so that an interval says where an object stands in its segment.
 */
final class Intervals {
    private static final int FEWEST_FOR_PERCENTILES = 19;

    /** The first and the last place of each object's interval. On a circle the first may be the greater. */
    final int[] low;

    final int[] high;

    private final int n;
    private final int[] order;
    private final int[] place;
    private final Shape shape;

    Intervals(int[] order, Shape shape, Rules rules, Segments segments, RankGraphs graphs, List<int[]> replicates) {
        this.order = order;
        this.shape = shape;
        n = order.length;
        place = Permutations.inverse(order);
        List<int[]> shifts = new ArrayList<>();
        for (int[] replicate : replicates) {
            shifts.add(
                    shape == Shape.LINE && rules.isEmpty()
                            ? bySegment(replicate, segments)
                            : asWhole(replicate, rules));
        }
        low = new int[n];
        high = new int[n];
        for (int i = 0; i < n; i++) {
            int object = i;
            estimate(
                    i, shifts.stream().mapToInt(shift -> shift[object]).sorted().toArray());
        }
        shareAmongCopies(graphs);
        int[] earliest = new int[n];
        int[] latest = new int[n];
        Arrays.fill(latest, n - 1);
        if (!rules.isEmpty()) {
            Windows windows = new Windows(rules);
            Arrays.setAll(earliest, windows::earliest);
            Arrays.setAll(latest, windows::latest);
        }
        for (int i = 0; i < n; i++) {
            boolean free = shape == Shape.CIRCLE && latest[i] - earliest[i] == n - 1 && high[i] - low[i] < n - 1;
            boolean anywhere = shape == Shape.CIRCLE && high[i] - low[i] >= n - 1;
            low[i] = free ? Math.floorMod(low[i], n) : Math.min(place[i], Math.max(earliest[i], anywhere ? 0 : low[i]));
            high[i] =
                    free ? Math.floorMod(high[i], n) : Math.max(place[i], Math.min(latest[i], anywhere ? n : high[i]));
        }
    }

    private void estimate(int i, int[] shifts) {
        int count = shifts.length;
        if (count >= FEWEST_FOR_PERCENTILES) {
            int tail = (count + 1) / 20 - 1;
            low[i] = place[i] + Math.min(0, shifts[tail]);
            high[i] = place[i] + Math.max(0, shifts[count - 1 - tail]);
        } else {
            double deviation = Math.sqrt(Arrays.stream(shifts)
                            .mapToDouble(shift -> (double) shift * shift)
                            .sum()
                    / count);
            // The 95th percentile of t with that many degrees of freedom, by the Cornish-Fisher expansion.
            int reach = (int) Math.round((1.645 + 1.524 / count + 1.42 / count / count) * deviation);
            low[i] = place[i] - reach;
            high[i] = place[i] + reach;
        }
    }

    /** Nothing tells copies apart, and nothing places an object that is like no other. */
    private void shareAmongCopies(RankGraphs graphs) {
        for (int i = 0; i < n; i++) {
            int original = graphs.originalOf(i);
            if (original >= 0) {
                int turn = shape == Shape.LINE ? 0 : wrapped(place[i] - place[original]) - (place[i] - place[original]);
                low[original] = Math.min(low[original], low[i] + turn);
                high[original] = Math.max(high[original], high[i] + turn);
            }
        }
        for (int i = 0; i < n; i++) {
            int original = graphs.originalOf(i);
            low[i] = original < 0 ? 0 : low[original];
            high[i] = original < 0 ? n - 1 : high[original];
        }
    }

    /** Returns how far each object has moved. */
    private int[] bySegment(int[] replicate, Segments segments) {
        double[] key = Arrays.stream(segments.of).asDoubleStream().toArray();
        int[] slots = order.clone();
        int[] drawn = replicate.clone();
        KeySorter sorter = new KeySorter(n);
        sorter.sort(key, slots);
        sorter.sort(key, drawn);
        int[] shift = new int[n];
        for (int from = 0, to = 0; from < n; from = to) {
            while (to < n && key[slots[to]] == key[slots[from]]) {
                to++;
            }
            double agreement = 0;
            for (int k = from; k < to; k++) {
                agreement += (k - (from + to - 1) / 2.0) * place[drawn[k]];
            }
            for (int k = from; k < to; k++) {
                shift[drawn[k]] = place[slots[agreement < 0 ? from + to - 1 - k : k]] - place[drawn[k]];
            }
        }
        return shift;
    }

    private int[] asWhole(int[] replicate, Rules rules) {
        boolean settled = SideRows.fixDirection(rules);
        int[] forwards = shifts(replicate, !settled);
        int[] backwards = settled ? forwards : shifts(Permutations.reversed(replicate), true);
        return size(backwards) < size(forwards) ? backwards : forwards;
    }

    private int[] shifts(int[] replicate, boolean mayRotate) {
        int[] shift = new int[n];
        double sine = 0;
        double cosine = 0;
        for (int p = 0; p < n; p++) {
            shift[replicate[p]] = p - place[replicate[p]];
            sine += StrictMath.sin(2 * Math.PI * shift[replicate[p]] / n);
            cosine += StrictMath.cos(2 * Math.PI * shift[replicate[p]] / n);
        }
        if (shape == Shape.CIRCLE) {
            int turn = mayRotate ? (int) Math.round(StrictMath.atan2(sine, cosine) * n / (2 * Math.PI)) : 0;
            Arrays.setAll(shift, i -> wrapped(shift[i] - turn));
        }
        return shift;
    }

    private int wrapped(int shift) {
        return Math.floorMod(shift + n / 2, n) - n / 2;
    }

    private static long size(int[] shift) {
        return Arrays.stream(shift).mapToLong(Math::abs).sum();
    }
}
