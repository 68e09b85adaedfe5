package org.seriation.certainty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.seriation.api.Shape;
import org.seriation.matrix.Vectors;

/**
 * The stretches of an order between its breaks. A break is a gap that no object's nearest neighbours cross. The data fix
 * which stretches meet there if the objects beside it are clearly more alike than those on its two sides in general.
 */
final class Segments {
    /** This few neighbours find small groups, but also chance gaps, so there only a break that is not fixed counts. */
    private static final int NARROW = 3;

    /** The objects on each side that stand for a stretch's end. */
    private static final int END = 3;

    /** The share of the way from the unlikeness of far objects to that of neighbours by which ends must be nearer. */
    private static final double FIXED = 0.25;

    /** Failing that, by how many standard deviations of the unlikeness of far objects. */
    private static final double DEVIATIONS = 4;

    /** An order with this share of its objects in one fixed run is an order with some strays. */
    private static final double MOSTLY = 0.8;

    /** The segment of each object, counted from 0 along the order. */
    final int[] of;

    /** Whether the data leave the sequence of the segments open. */
    final boolean unordered;

    /** Whether objects with data lie on both sides of some break. */
    final boolean broken;

    private final Neighbourhood near;

    /** Takes the places whose own links are not to be trusted. */
    Segments(Neighbourhood near, int[] order, BitSet ignored) {
        this.near = near;
        int n = near.size();
        BitSet wide = uncrossed(near.scale(), ignored);
        BitSet breaks = uncrossed(Math.min(NARROW, near.scale()), ignored);
        BitSet open = new BitSet();
        breaks.stream().filter(p -> p > 0 && !isFixed(p, breaks)).forEach(open::set);
        wide.or(open);
        // On a circle the last run goes on into the first.
        int end = near.shape() == Shape.CIRCLE && !breaks.get(0) ? n + Math.max(0, open.nextSetBit(0)) : n;
        int longest = 0;
        for (int from = 0, to; from < n; from = to) {
            to = open.nextSetBit(from + 1) < 0 ? end : open.nextSetBit(from + 1);
            longest = Math.max(longest, to - from);
        }
        unordered = longest < MOSTLY * n;
        broken = wide.nextSetBit(1) > 0;
        of = new int[order.length];
        number(order, wide);
    }

    /** Copies go with their originals, and an object that is like no other is a segment of its own. */
    private void number(int[] order, BitSet breaks) {
        int[] stretch = new int[order.length];
        int stretches = 0;
        for (int p = 0; p < near.size(); p++) {
            stretches += p > 0 && breaks.get(p) ? 1 : 0;
            stretch[near.objectAt(p)] = stretches;
        }
        boolean wraps = near.shape() == Shape.CIRCLE && !breaks.get(0);
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int object : order) {
            int original = near.graphs().originalOf(object);
            int key = original < 0 ? -1 - object : wraps && stretch[original] == stretches ? 0 : stretch[original];
            of[object] = numbers.computeIfAbsent(key, unseen -> numbers.size());
        }
    }

    /** Returns the places whose gap to the place before is crossed by no link. */
    private BitSet uncrossed(int neighbours, BitSet ignored) {
        int n = near.size();
        int[] crossing = new int[2 * n + 1];
        for (int p = ignored.nextClearBit(0); p < n; p = ignored.nextClearBit(p + 1)) {
            for (int q : near.neighbours(p, neighbours)) {
                int offset = near.offset(p, q);
                int first = offset > 0 ? p : q;
                crossing[first + 1] += ignored.get(q) ? 0 : 1;
                crossing[first + Math.abs(offset) + 1] -= ignored.get(q) ? 0 : 1;
            }
        }
        for (int p = 1; p < crossing.length; p++) {
            crossing[p] += crossing[p - 1];
        }
        BitSet gaps = new BitSet();
        int lastTrusted = ignored.previousClearBit(n - 1);
        for (int p = 0; p <= lastTrusted; p++) {
            // Misfits between two stretches make one break, and at an end of the order none.
            if (crossing[p] + crossing[p + n] == 0 && (p == 0 || (!ignored.get(p) && p > ignored.nextClearBit(0)))) {
                int gap = p;
                while (gap > 1
                        && ignored.get(gap - 1)
                        && Arrays.stream(near.neighbours(gap - 1, 1)).min().orElse(0) >= gap) {
                    gap--;
                }
                gaps.set(gap);
            }
        }
        return gaps;
    }

    private boolean isFixed(int gap, BitSet breaks) {
        int from = Math.max(Math.max(0, breaks.previousSetBit(gap - 1)), gap - END);
        int to = Math.min(breaks.nextSetBit(gap + 1) < 0 ? near.size() : breaks.nextSetBit(gap + 1), gap + END);
        double ends = Vectors.mean(near.sample(from, gap, gap, to));
        double[] across = near.sample(0, gap, gap, near.size());
        double far = Vectors.mean(across);
        double within = IntStream.range(from, to)
                .filter(p -> near.neighbours(p, 1).length > 0)
                .mapToDouble(p -> near.unlikeness(p, near.neighbours(p, 1)[0]))
                .average()
                .orElse(far);
        // Where similarity falls steeply, as contacts do, ends are never nearly as alike as neighbours.
        return far - ends > FIXED * (far - within)
                || Robust.median(across) - ends > DEVIATIONS * Robust.spread(across) + 1e-9 * Math.abs(far);
    }
}
