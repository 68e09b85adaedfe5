package org.seriation.constraints;

import java.util.Arrays;
import org.seriation.api.Shape;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;

/** Chooses among the mirror images and rotations of an order, where those all score the same. */
public final class Orientation {
    /** Gaps that differ by less than this share are equally wide. */
    private static final double ROUNDING = 1e-12;

    private Orientation() {}

    /** Returns the one that breaks the fewest rules, and of those the order as given. O(n + rules). */
    public static int[] facing(Rules rules, int[] order, Shape shape, boolean mayMirror) {
        if (rules.isEmpty()) {
            return order;
        }
        int[] best = shape == Shape.CIRCLE ? bestRotation(rules, order) : order;
        if (!mayMirror) {
            return best;
        }
        int[] mirror = facing(rules, Permutations.reversed(order), shape, false);
        return rules.countBroken(Permutations.inverse(mirror)) < rules.countBroken(Permutations.inverse(best))
                ? mirror
                : best;
    }

    /**
     * Returns the one that is printed when no rule has a say. On a line, object 0 comes before object n - 1. A circle
     * starts at object 0, and goes on to the lower-numbered of its neighbours.
     */
    public static int[] standard(int[] order, Shape shape, boolean mayMirror) {
        if (shape == Shape.LINE) {
            return mayMirror ? Permutations.firstBeforeLast(order) : order;
        }
        int[] rotated = rotated(order, Permutations.inverse(order)[0]);
        int n = order.length;
        return mayMirror && n > 2 && rotated[n - 1] < rotated[1]
                ? rotated(Permutations.reversed(rotated), n - 1)
                : rotated;
    }

    /**
     * Turns a circle to start after its widest gap, so that a curve whose ends nearly meet reads from end to end.
     *
     * @param reach a gap's width is the sum of the distances across it between objects up to this many places apart
     */
    public static int[] opened(int[] order, Distances distances, int reach) {
        int n = order.length;
        double[] width = new double[n];
        for (int p = 0; p < n; p++) {
            double further = 0;
            for (int apart = Math.min(reach, (n - 1) / 2); apart > 0; apart--) {
                further += distances.get(order[p], order[(p + apart) % n]);
                width[(p + apart) % n] += further;
            }
        }
        int cut = 0;
        for (int p = 1; p < n; p++) {
            cut = width[p] - width[cut] > ROUNDING * Math.abs(width[cut]) ? p : cut;
        }
        return rotated(order, cut);
    }

    /** Each rule holds for one arc of the places at which the circle could be cut. */
    private static int[] bestRotation(Rules rules, int[] order) {
        int n = order.length;
        int[] place = Permutations.inverse(order);
        int[] change = new int[2 * n + 1];
        for (int rule = 0; rule < rules.count(); rule++) {
            boolean window = rules.isWindow(rule);
            int at = place[window ? rules.object(rule) : rules.before(rule)];
            int ahead = window ? 0 : Math.floorMod(place[rules.after(rule)] - at, n);
            int earliest = window ? rules.earliest(rule) : 0;
            int latest = window ? Math.min(n - 1, rules.latest(rule)) : n - 1 - ahead;
            if (earliest <= latest && (window || ahead >= rules.gap(rule))) {
                int from = Math.floorMod(at - latest, n);
                change[from]++;
                change[from + latest - earliest + 1]--;
            }
        }
        for (int p = 1; p < change.length; p++) {
            change[p] += change[p - 1];
        }
        int cut = 0;
        for (int p = 1; p < n; p++) {
            cut = change[p] + change[p + n] > change[cut] + change[cut + n] ? p : cut;
        }
        return rotated(order, cut);
    }

    private static int[] rotated(int[] order, int first) {
        int[] rotated = new int[order.length];
        Arrays.setAll(rotated, p -> order[(p + first) % order.length]);
        return rotated;
    }
}
