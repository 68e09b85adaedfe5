package org.seriation.constraints;

import java.util.Arrays;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Permutations;

/**
 * Turns any order into a nearby one that keeps every window and every precedence, including that of each gap.
 *
 * <p>Needs rules that {@link Feasibility} has passed. Objects on the wrong side of each other first meet half way. The
 * places are then filled from the front, each with the first object in line that may go there and that leaves room for
 * all deadlines. An order that needs no repair is unchanged. Takes O(n log n + rules).
 *
 * <p>Precedences between groups are kept too. Groups that must stand together are first gathered by a {@link Packing},
 * and are split only if it finds no way to keep the windows as well.
 */
public final class Repair {
    private final int n;
    private final RuleGraph graph;
    private final int[] earliest;
    private final int[] latest;
    private final int[] waiting;
    private final int[] wish;
    private final int[] slot;

    /** For each deadline d, how many objects have one of d or less. Their slots in {@link #ready} come first. */
    private final int[] dueBy;

    /** Holds the turn in line of each object that may be placed now. */
    private final MinTree ready;

    /** At d, the number of places up to d that are neither filled nor owed to objects due by d. */
    private final MinTree spare;

    private Repair(Rules rules, int[] order) {
        n = order.length;
        graph = new RuleGraph(rules, false);
        RuleGraph reverse = new RuleGraph(rules, true);
        earliest = new Margins(graph, false).limits();
        latest = new Margins(reverse, false).limits();
        waiting = graph.entering();
        wish = compromise(order, reverse);
        slot = Permutations.inverse(sortedBy(latest));
        dueBy = new int[n];
        for (int deadline : latest) {
            dueBy[deadline]++;
        }
        int[] values = new int[n];
        for (int d = 0; d < n; d++) {
            dueBy[d] += d > 0 ? dueBy[d - 1] : 0;
            values[d] = d + 1 - dueBy[d];
        }
        spare = new MinTree(values);
        Arrays.fill(values, n);
        ready = new MinTree(values);
    }

    public static int[] nearest(Rules rules, int[] order) {
        if (!needed(rules, Permutations.inverse(order))) {
            return order.clone();
        }
        return apart(rules, rules.hasTogether() ? Packing.nearest(rules, order) : order);
    }

    /** Returns whether these places break a window or a precedence, or split a group that must stand together. */
    public static boolean needed(Rules rules, int[] place) {
        return breaks(rules, place, true);
    }

    /** Repairs everything but that groups stand together. */
    static int[] apart(Rules rules, int[] order) {
        return breaks(rules, Permutations.inverse(order), false) ? new Repair(rules, order).fill() : order;
    }

    private static boolean breaks(Rules rules, int[] place, boolean together) {
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)
                    ? !rules.holds(rule, place)
                    : place[rules.before(rule)] >= place[rules.after(rule)]) {
                return true;
            }
        }
        Extents extents = new Extents(rules, place);
        for (GroupRule rule : rules.groupRules()) {
            if (rule.isTogether()
                    ? together && extents.shortfall(rule) > 0
                    : extents.last[rule.group()] >= extents.first[rule.later()]) {
                return true;
            }
        }
        return false;
    }

    /** Returns the objects by rising place, for places from 0 to n - 1 that may repeat. */
    static int[] sortedBy(int[] places) {
        int[] next = new int[places.length + 1];
        for (int place : places) {
            next[place + 1]++;
        }
        for (int p = 0; p < places.length; p++) {
            next[p + 1] += next[p];
        }
        int[] sorted = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            sorted[next[places[i]]++] = i;
        }
        return sorted;
    }

    /** Sorts by the mean of where each object is pushed by its predecessors and pulled by its successors. */
    private int[] compromise(int[] order, RuleGraph reverse) {
        int[] pushed = new int[graph.nodes];
        for (int p = 0; p < n; p++) {
            pushed[order[p]] = Math.max(earliest[order[p]], Math.min(latest[order[p]], p));
        }
        int[] pulled = pushed.clone();
        Arrays.fill(pulled, n, pulled.length, n - 1);
        propagate(graph, pushed, 1);
        propagate(reverse, pulled, -1);
        double[] keys = new double[n];
        for (int i = 0; i < n; i++) {
            keys[i] = (double) pushed[i] + pulled[i];
        }
        int[] sorted = order.clone();
        new KeySorter(n).sort(keys, sorted);
        return sorted;
    }

    private static void propagate(RuleGraph arcs, int[] place, int direction) {
        for (int tail : arcs.sorted) {
            for (int k = arcs.start[tail]; k < arcs.start[tail + 1]; k++) {
                int head = arcs.head(arcs.leaving[k]);
                int limit = place[tail] + direction * arcs.step(arcs.leaving[k]);
                if ((place[head] - limit) * direction < 0) {
                    place[head] = limit;
                }
            }
        }
    }

    private int[] fill() {
        int[] turn = Permutations.inverse(wish);
        int[] byRelease = sortedBy(earliest);
        int[] order = new int[n];
        for (int p = 0, released = 0; p < n; p++) {
            for (; released < n && earliest[byRelease[released]] == p; released++) {
                unblock(byRelease[released], turn);
            }
            int object = wish[ready.leastBefore(dueBy[spare.firstAtMost(0)])];
            order[p] = object;
            ready.add(slot[object], slot[object] + 1, n - turn[object]);
            spare.add(p, latest[object], -1);
            spare.add(p, p + 1, n);
            unblockAfter(object, turn);
        }
        return order;
    }

    /** An object waits for each of its predecessors, and once more for its window to open. */
    private void unblock(int node, int[] turn) {
        if (--waiting[node] < 0) {
            ready.add(slot[node], slot[node] + 1, turn[node] - n);
        } else if (waiting[node] == 0 && !graph.isObject(node)) {
            unblockAfter(node, turn);
        }
    }

    private void unblockAfter(int node, int[] turn) {
        for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
            unblock(graph.head(graph.leaving[k]), turn);
        }
    }
}
