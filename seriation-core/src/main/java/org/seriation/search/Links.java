package org.seriation.search;

import java.util.Arrays;
import org.seriation.api.Move;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/**
 * The rules, listed by the objects that they touch. Entry k, whose owner is i, falls short by {@code gap[k] + sign[k] *
 * (place[i] - place[other[k]])}. A window is two links to an anchor, object n, which stays at place 0.
 */
public final class Links {
    final Rules rules;
    final int objects;
    final int[] start;
    final int[] rule;
    final int[] owner;
    final int[] other;
    final double[] sign;
    final double[] gap;

    public Links(Rules rules) {
        this(rules, 2 * rules.count());
        for (int r = 0; r < rules.count(); r++) {
            boolean window = rules.isWindow(r);
            start[(window ? rules.object(r) : rules.before(r)) + 1]++;
            start[(window ? rules.object(r) : rules.after(r)) + 1]++;
        }
        for (int i = 0; i < objects; i++) {
            start[i + 1] += start[i];
        }
        int[] next = start.clone();
        for (int r = 0; r < rules.count(); r++) {
            if (rules.isWindow(r)) {
                int object = rules.object(r);
                set(next[object]++, r, object, objects, -1, rules.earliest(r));
                set(next[object]++, r, object, objects, 1, -rules.latest(r));
            } else {
                set(next[rules.before(r)]++, r, rules.before(r), rules.after(r), 1, rules.gap(r));
                set(next[rules.after(r)]++, r, rules.after(r), rules.before(r), -1, rules.gap(r));
            }
        }
    }

    private Links(Rules rules, int entries) {
        this.rules = rules;
        objects = rules.objects();
        start = new int[objects + 1];
        rule = new int[entries];
        owner = new int[entries];
        other = new int[entries];
        sign = new double[entries];
        gap = new double[entries];
    }

    /**
     * Returns a copy in which each object is numbered by its place in an order, so that a sweep along that order reads
     * memory in sequence. An object's entries keep their order.
     */
    Links arrangedAs(int[] order) {
        int[] number = Arrays.copyOf(Permutations.inverse(order), objects + 1);
        number[objects] = objects;
        Links copy = new Links(rules, rule.length);
        for (int p = 0; p < objects; p++) {
            copy.start[p + 1] = copy.start[p] + count(order[p]);
        }
        for (int k = 0; k < rule.length; k++) {
            int p = number[owner[k]];
            copy.set(copy.start[p] + k - start[owner[k]], rule[k], p, number[other[k]], sign[k], gap[k]);
        }
        return copy;
    }

    /** Returns the same rules for the order read backwards. */
    Links mirrored() {
        Links copy = new Links(rules, rule.length);
        System.arraycopy(start, 0, copy.start, 0, start.length);
        for (int k = 0; k < rule.length; k++) {
            double least = other[k] == objects ? gap[k] + sign[k] * (objects - 1) : gap[k];
            copy.set(k, rule[k], owner[k], other[k], -sign[k], least);
        }
        return copy;
    }

    static Links none(int objects) {
        return new Links(Rules.none(objects));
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

    private void set(int k, int r, int near, int far, double direction, double least) {
        rule[k] = r;
        owner[k] = near;
        other[k] = far;
        sign[k] = direction;
        gap[k] = least;
    }
}
