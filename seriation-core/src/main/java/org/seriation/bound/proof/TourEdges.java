package org.seriation.bound.proof;

import java.util.Arrays;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.constraints.Windows;
import org.seriation.neighbours.PairDistance;

/**
 * The complete graph in which an order is a tour, with edges that it must take and edges that it cannot. A line is
 * closed by one more node, at no distance from any object. Immutable.
 */
public final class TourEdges {
    public static final byte FREE = 0;
    public static final byte FORCED = 1;
    public static final byte BANNED = 2;

    private final int objects;
    private final PairDistance distance;
    private final Windows windows;
    /** For each node, the other end of each forced edge. */
    private final int[][] forced;

    private final int[][] banned;

    private TourEdges(int objects, PairDistance distance, Windows windows, int[][] forced, int[][] banned) {
        this.objects = objects;
        this.distance = distance;
        this.windows = windows;
        this.forced = forced;
        this.banned = banned;
    }

    /** Bans the edges that windows and gaps rule out, and forces those to an object that must be first or last. */
    public static TourEdges of(PairDistance distance, Shape shape, Rules rules) {
        int n = rules.objects();
        int[][] none = new int[shape == Shape.LINE ? n + 1 : n][];
        Arrays.fill(none, new int[0]);
        TourEdges edges = new TourEdges(n, distance, new Windows(rules), none, none.clone());
        for (int rule = 0; rule < rules.count(); rule++) {
            if (!rules.isWindow(rule) && rules.gap(rule) > 1 && !edges.wraps(rules.before(rule), rules.after(rule))) {
                join(edges.banned, rules.before(rule), rules.after(rule));
            }
        }
        for (int i = 0; i < n && shape == Shape.LINE; i++) {
            if (edges.windows.latest(i) == 0 || edges.windows.earliest(i) == n - 1) {
                join(edges.forced, i, n);
            }
        }
        return edges;
    }

    public int nodes() {
        return forced.length;
    }

    public double length(int i, int j) {
        return i == objects || j == objects ? 0 : distance.between(i, j);
    }

    /** Returns these edges with one that was free forced, or else banned. */
    public TourEdges with(int i, int j, boolean force) {
        TourEdges more = new TourEdges(objects, distance, windows, forced.clone(), banned.clone());
        join(force ? more.forced : more.banned, i, j);
        return more;
    }

    public byte state(int i, int j) {
        if (contains(forced[i], j)) {
            return FORCED;
        }
        boolean full = forced[i].length == 2 || forced[j].length == 2;
        return full || contains(banned[i], j) || !canMeet(Math.min(i, j), Math.max(i, j)) ? BANNED : FREE;
    }

    private boolean canMeet(int i, int j) {
        if (j == objects) {
            return windows.allow(i, 0) || windows.allow(i, objects - 1);
        }
        boolean touch = windows.earliest(i) <= windows.latest(j) + 1 && windows.earliest(j) <= windows.latest(i) + 1;
        return touch || wraps(i, j) || wraps(j, i);
    }

    /** Returns whether two objects can meet where a circle closes. */
    private boolean wraps(int first, int last) {
        return nodes() == objects && windows.allow(first, 0) && windows.allow(last, objects - 1);
    }

    private static boolean contains(int[] ends, int node) {
        for (int end : ends) {
            if (end == node) {
                return true;
            }
        }
        return false;
    }

    private static void join(int[][] ends, int i, int j) {
        ends[i] = Arrays.copyOf(ends[i], ends[i].length + 1);
        ends[i][ends[i].length - 1] = j;
        ends[j] = Arrays.copyOf(ends[j], ends[j].length + 1);
        ends[j][ends[j].length - 1] = i;
    }
}
