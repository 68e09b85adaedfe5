package org.seriation.path;

import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/**
 * A closed tour as a two-level list (Fredman, Johnson, McGeoch and Ostheimer, 1995). It is cut into about sqrt(n)
 * segments, each with a bit that turns it round, so a reversal costs O(sqrt n) and every question O(1).
 *
 * <p>A direction is 0 for forwards and 1 for backwards. A side is a direction as a segment stores it, before its bit is
 * applied; ranks rise towards side 0.
 */
final class Tour {
    private final int[] link;
    private final int[] segment;
    private final int[] rank;

    private final int[] turned;
    private final int[] end;
    private final int[] ring;
    private final int[] ringPlace;

    /** Visits three or more objects as they are numbered. */
    Tour(int n) {
        int segments = Math.max(2, (int) Math.sqrt(n));
        link = new int[2 * n];
        segment = new int[n];
        rank = Permutations.identity(n);
        turned = new int[segments];
        end = new int[2 * segments];
        ring = Permutations.identity(segments);
        ringPlace = Permutations.identity(segments);
        for (int s = 0; s < segments; s++) {
            end[2 * s] = Workers.split(n, segments, s + 1) - 1;
            end[2 * s + 1] = Workers.split(n, segments, s);
            for (int i = end[2 * s + 1]; i <= end[2 * s]; i++) {
                segment[i] = s;
                link[2 * i] = (i + 1) % n;
                link[2 * i + 1] = (i + n - 1) % n;
            }
        }
    }

    int size() {
        return rank.length;
    }

    int next(int i, int direction) {
        return link[2 * i + (direction ^ turned[segment[i]])];
    }

    boolean adjacent(int i, int j) {
        return link[2 * i] == j || link[2 * i + 1] == j;
    }

    /** Returns whether a walk from a in this direction meets b no later than c. */
    boolean between(int a, int b, int c, int direction) {
        long from = key(direction == 0 ? a : c);
        // Keys before the start wrap round to the largest unsigned numbers.
        return Long.compareUnsigned(key(b) - from, key(direction == 0 ? c : a) - from) <= 0;
    }

    /** Returns a number that rises along the tour from some starting point. */
    long key(int i) {
        int s = segment[i];
        return ((long) ringPlace[s] << Integer.SIZE) + Math.abs(rank[i] - rank[endOf(s, 1)]);
    }

    /** Sets each segment's entry to the number of objects before it, for {@link #place}. */
    void count(int[] before) {
        int total = 0;
        for (int s : ring) {
            before[s] = total;
            total += rank[end[2 * s]] - rank[end[2 * s + 1]] + 1;
        }
    }

    /** Returns an object's place, from some starting point. */
    int place(int i, int[] before) {
        return before[segment[i]] + (int) key(i);
    }

    int segments() {
        return ring.length;
    }

    /** Lists the objects, starting at one. */
    int[] order(int first, int direction) {
        int[] order = new int[size()];
        for (int p = 0, i = first; p < order.length; p++, i = next(i, direction)) {
            order[p] = i;
        }
        return order;
    }

    /** Replaces the edges ab and cd, which must point the same way round, by ac and bd. Either part may be turned. */
    void exchange(int a, int b, int c, int d) {
        if (b == c || a == d) {
            return;
        }
        if (next(a, 0) == b) {
            reverse(a, b, c, d);
        } else {
            reverse(d, c, b, a);
        }
    }

    private void reverse(int a, int b, int c, int d) {
        if (reversedInside(a, b, c, d)) {
            return;
        }
        cut(a, b);
        if (reversedInside(a, b, c, d)) {
            return;
        }
        // Neither part lies in one segment, so this cut cannot move anything across the first.
        cut(c, d);
        int span = wrap(ringPlace[segment[c]] - ringPlace[segment[b]]) + 1;
        if (2 * span <= ring.length) {
            turnSegments(ringPlace[segment[b]], span);
            join(a, c);
            join(b, d);
        } else {
            turnSegments(ringPlace[segment[d]], ring.length - span);
            join(c, a);
            join(d, b);
        }
    }

    private boolean reversedInside(int a, int b, int c, int d) {
        if (inOneSegment(b, c)) {
            reverseInside(a, b, c, d);
            return true;
        }
        if (inOneSegment(d, a)) {
            reverseInside(c, d, a, b);
            return true;
        }
        return false;
    }

    private boolean inOneSegment(int first, int last) {
        return segment[first] == segment[last] && key(first) <= key(last);
    }

    private void reverseInside(int a, int b, int c, int d) {
        int s = segment[b];
        int forwards = turned[s];
        int sum = rank[b] + rank[c];
        for (int i = b; i != d; i = link[2 * i + (forwards ^ 1)]) {
            swapLinks(i);
            rank[i] = sum - rank[i];
        }
        for (int e = 2 * s; e < 2 * s + 2; e++) {
            end[e] = end[e] == b ? c : end[e] == c ? b : end[e];
        }
        join(a, c);
        join(b, d);
    }

    /** Makes b, which follows a, the first of its segment, by handing the smaller part to the segment beside it. */
    private void cut(int a, int b) {
        int s = segment[a];
        if (s != segment[b]) {
            return;
        }
        int direction = Math.abs(rank[a] - rank[endOf(s, 1)]) < Math.abs(rank[b] - rank[endOf(s, 0)]) ? 1 : 0;
        int kept = direction == 1 ? b : a;
        int taker = ring[wrap(ringPlace[s] + 1 - 2 * direction)];
        int inwards = direction ^ 1 ^ turned[s];
        int side = direction ^ 1 ^ turned[taker];
        int last = end[2 * taker + side];
        for (int i = endOf(s, direction); i != kept; i = link[2 * i + side]) {
            if (side != inwards) {
                swapLinks(i);
            }
            segment[i] = taker;
            rank[i] = rank[last] + 1 - 2 * side;
            last = i;
        }
        end[2 * taker + side] = last;
        end[2 * s + (inwards ^ 1)] = kept;
    }

    private void turnSegments(int from, int count) {
        for (int k = 0; 2 * k < count; k++) {
            int p = wrap(from + k);
            int q = wrap(from + count - 1 - k);
            int s = ring[p];
            int t = ring[q];
            ring[p] = t;
            ring[q] = s;
            ringPlace[t] = p;
            ringPlace[s] = q;
            turned[s] ^= 1;
            turned[t] ^= s == t ? 0 : 1;
        }
    }

    private void join(int i, int following) {
        link[2 * i + turned[segment[i]]] = following;
        link[2 * following + (turned[segment[following]] ^ 1)] = i;
    }

    private void swapLinks(int i) {
        int other = link[2 * i];
        link[2 * i] = link[2 * i + 1];
        link[2 * i + 1] = other;
    }

    private int endOf(int s, int direction) {
        return end[2 * s + (direction ^ turned[s])];
    }

    private int wrap(int place) {
        return place < 0 ? place + ring.length : place >= ring.length ? place - ring.length : place;
    }
}
