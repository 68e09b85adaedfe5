package org.seriation.path;

import java.util.Arrays;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.search.Search;

/**
 * Shortens a path under many rules one stretch at a time, with everything outside it held still. A search of the whole
 * must look at every rule for every move, but few rules bear on the order within a stretch.
 */
final class Stretches {
    /** The lengths of the stretches in each pass. They differ so that no two passes cut the path at the same places. */
    private static final int[] LENGTHS = {150, 410, 270};

    /** What each pass spends, beside one search of the whole: short searches settle sooner. */
    private static final double PART_OF_WORK = 0.5;

    private Stretches() {}

    /** Returns an order in which the rules fall short by no more places, and that is no longer unless by fewer. */
    static int[] improve(Steps steps, Shape shape, Rules rules, int[] start, double work, Search search) {
        int n = start.length;
        int[] order = start.clone();
        int[] place = Permutations.inverse(order);
        for (int length : LENGTHS) {
            for (int from = 0; from + PathSearch.FEWEST <= n && !search.stopped(); from += length - 1) {
                int to = Math.min(n, from + length);
                int[] members = Arrays.copyOfRange(order, from, to);
                Rules.Builder within = within(rules, place, from, to);
                if (from > 0 || shape == Shape.CIRCLE) {
                    within.window(0, 0, 0);
                }
                if (to < n || shape == Shape.CIRCLE) {
                    within.window(members.length - 1, members.length - 1, members.length - 1);
                }
                int[] better = new PathSearch(steps.select(members), Shape.LINE, search)
                        .improve(
                                Permutations.identity(members.length),
                                within.build(),
                                PART_OF_WORK * work * members.length / n);
                for (int p = from; p < to; p++) {
                    order[p] = members[better[p - from]];
                    place[order[p]] = p;
                }
            }
        }
        return order;
    }

    /** Returns the rules on a stretch, whose objects are numbered by their places in it. */
    private static Rules.Builder within(Rules rules, int[] place, int from, int to) {
        int length = to - from;
        Rules.Builder within = Rules.builder(length);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                window(
                        within,
                        length,
                        place[rules.object(rule)] - from,
                        rules.earliest(rule) - from,
                        rules.latest(rule) - from);
                continue;
            }
            int before = place[rules.before(rule)] - from;
            int after = place[rules.after(rule)] - from;
            if (Math.min(before, after) >= 0 && Math.max(before, after) < length) {
                within.gap(before, after, rules.gap(rule));
            } else {
                window(within, length, before, 0, after - rules.gap(rule));
                window(within, length, after, before + rules.gap(rule), length - 1);
            }
        }
        return within;
    }

    /** Adds a window if its object is in the stretch and could leave it. One that is broken is widened until it holds. */
    private static void window(Rules.Builder within, int length, int object, int earliest, int latest) {
        if (object >= 0 && object < length && (earliest > 0 || latest < length - 1)) {
            within.window(
                    object, Math.max(0, Math.min(object, earliest)), Math.min(length - 1, Math.max(object, latest)));
        }
    }
}
