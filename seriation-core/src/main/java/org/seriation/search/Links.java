package org.seriation.search;

import org.seriation.api.Move;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/**
 * The rules, listed by the objects that they touch. Entry k of object i falls short by {@code gap[k] + sign[k] *
 * (place[i] - place[other[k]])}. A window is two links to an anchor, object n, which stays at place 0.
 */
public final class Links {
    final Rules rules;
    final int objects;
    final int[] start;
    final int[] rule;
    final int[] other;
    final double[] sign;
    final double[] gap;

    public Links(Rules rules) {
        this(rules, Permutations.identity(rules.objects()));
    }

    /** Gives each object a new number. Its entries keep their order. */
    Links(Rules rules, int[] number) {
        this.rules = rules;
        objects = rules.objects();
        start = new int[objects + 1];
        for (int r = 0; r < rules.count(); r++) {
            boolean window = rules.isWindow(r);
            start[number[window ? rules.object(r) : rules.before(r)] + 1]++;
            start[number[window ? rules.object(r) : rules.after(r)] + 1]++;
        }
        for (int i = 0; i < objects; i++) {
            start[i + 1] += start[i];
        }
        rule = new int[start[objects]];
        other = new int[rule.length];
        sign = new double[rule.length];
        gap = new double[rule.length];
        int[] next = start.clone();
        for (int r = 0; r < rules.count(); r++) {
            if (rules.isWindow(r)) {
                int object = number[rules.object(r)];
                set(next[object]++, r, objects, -1, rules.earliest(r));
                set(next[object]++, r, objects, 1, -rules.latest(r));
            } else {
                int before = number[rules.before(r)];
                int after = number[rules.after(r)];
                set(next[before]++, r, after, 1, rules.gap(r));
                set(next[after]++, r, before, -1, rules.gap(r));
            }
        }
    }

    static Links none(int objects) {
        return new Links(Rules.builder(objects).build());
    }

    /** Returns the step from each place whose object a move changes to the next. */
    static int stride(Move move, int from, int to) {
        return move == Move.SWAP ? Math.abs(to - from) : 1;
    }

    /** Returns whether two objects can change places without any of their rules falling further short. */
    public boolean allowSwap(int one, int another, int[] place) {
        return allow(one, another, place) && allow(another, one, place);
    }

    /** Returns how many places an object can go one way, +1 or -1, before any of its rules falls further short. */
    public int room(int object, int way, int[] place) {
        double room = objects;
        for (int k = start[object]; k < start[object + 1]; k++) {
            if (sign[k] == way) {
                room = Math.min(room, way * ((other[k] == objects ? 0 : place[other[k]]) - place[object]) - gap[k]);
            }
        }
        return (int) Math.max(0, room);
    }

    private boolean allow(int object, int partner, int[] place) {
        for (int k = start[object]; k < start[object + 1]; k++) {
            int far = other[k] == objects ? 0 : place[other[k]];
            double before = sign[k] * (place[object] - far);
            double after = sign[k] * (place[partner] - (other[k] == partner ? place[object] : far));
            if (after > before && gap[k] + after > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many entries an object has, and none for the anchor. */
    int count(int object) {
        return object == objects ? 0 : start[object + 1] - start[object];
    }

    private void set(int k, int r, int far, int direction, int least) {
        rule[k] = r;
        other[k] = far;
        sign[k] = direction;
        gap[k] = least;
    }
}
