package org.seriation.constraints;

import java.util.Arrays;

/**
 * The gap rules as arcs from the earlier object to the later, or the other way when the order is read backwards.
 *
 * <p>The first nodes are the objects. Each group then has two <em>junctions</em>, its last member and its first, which
 * arcs of length 0 join to the members. So a gap between groups is one arc, and not one for each pair.
 */
final class RuleGraph {
    /** The rule of an arc between a junction and a member. */
    static final int MEMBERSHIP = -1;

    private static final int FIELDS = 4;

    final Rules rules;
    final boolean backwards;
    final int nodes;

    /** The arcs that leave node i are {@code leaving[start[i]]} up to {@code start[i + 1]}. */
    final int[] start;

    final int[] leaving;

    /** The nodes with every arc's tail before its head. It lacks those on or after a cycle. */
    final int[] sorted;

    private int[] table;
    private int arcs;

    RuleGraph(Rules rules, boolean backwards) {
        this.rules = rules;
        this.backwards = backwards;
        nodes = rules.objects() + 2 * rules.groups();
        table = new int[FIELDS * (rules.total() + 1)];
        for (int rule = 0; rule < rules.count(); rule++) {
            if (!rules.isWindow(rule)) {
                add(rules.before(rule), rules.after(rule), rules.gap(rule), rule);
            }
        }
        addGroupGaps();
        start = new int[nodes + 1];
        for (int arc = 0; arc < arcs; arc++) {
            start[tail(arc) + 1]++;
        }
        for (int i = 0; i < nodes; i++) {
            start[i + 1] += start[i];
        }
        leaving = new int[arcs];
        int[] next = start.clone();
        for (int arc = 0; arc < arcs; arc++) {
            leaving[next[tail(arc)]++] = arc;
        }
        sorted = sort();
    }

    int tail(int arc) {
        return table[FIELDS * arc];
    }

    int head(int arc) {
        return table[FIELDS * arc + 1];
    }

    int length(int arc) {
        return table[FIELDS * arc + 2];
    }

    /** Returns the length with a gap counted as a mere precedence. */
    int step(int arc) {
        return Math.min(1, length(arc));
    }

    int rule(int arc) {
        return table[FIELDS * arc + 3];
    }

    boolean isObject(int node) {
        return node < rules.objects();
    }

    boolean hasCycle() {
        return sorted.length < nodes;
    }

    /** Returns how many arcs enter each node. */
    int[] entering() {
        int[] entering = new int[nodes];
        for (int arc : leaving) {
            entering[head(arc)]++;
        }
        return entering;
    }

    /** Returns the arcs of a cycle in turn: a shortest one through some node. Needs {@link #hasCycle}. */
    int[] cycle() {
        int origin = nodeOnCycle();
        int[] reachedBy = new int[nodes];
        Arrays.fill(reachedBy, -1);
        int[] queue = new int[nodes + 1];
        queue[0] = origin;
        for (int read = 0, written = 1; reachedBy[origin] < 0; read++) {
            for (int k = start[queue[read]]; k < start[queue[read] + 1]; k++) {
                int head = head(leaving[k]);
                if (reachedBy[head] < 0) {
                    reachedBy[head] = leaving[k];
                    queue[written++] = head;
                }
            }
        }
        int first = queue.length;
        int node = origin;
        do {
            queue[--first] = reachedBy[node];
            node = tail(reachedBy[node]);
        } while (node != origin);
        return Arrays.copyOfRange(queue, first, queue.length);
    }

    /** Every unsorted node has an unsorted predecessor, so a walk back of n steps ends on a cycle. */
    private int nodeOnCycle() {
        boolean[] free = new boolean[nodes];
        for (int node : sorted) {
            free[node] = true;
        }
        int[] predecessor = new int[free.length];
        int node = 0;
        for (int arc : leaving) {
            if (!free[tail(arc)]) {
                node = head(arc);
                predecessor[node] = tail(arc);
            }
        }
        for (int step = 0; step < free.length; step++) {
            node = predecessor[node];
        }
        return node;
    }

    private void addGroupGaps() {
        boolean[] joined = new boolean[nodes];
        int number = rules.count();
        for (GroupRule rule : rules.groupRules()) {
            if (!rule.isTogether()) {
                int last = rules.objects() + 2 * rule.group();
                int first = rules.objects() + 2 * rule.later() + 1;
                add(last, first, rule.gap(), number);
                for (int k = 0; !joined[last] && k < rules.members(rule.group()).length; k++) {
                    add(rules.members(rule.group())[k], last, 0, MEMBERSHIP);
                }
                for (int k = 0; !joined[first] && k < rules.members(rule.later()).length; k++) {
                    add(first, rules.members(rule.later())[k], 0, MEMBERSHIP);
                }
                joined[last] = true;
                joined[first] = true;
            }
            number++;
        }
    }

    private void add(int earlier, int later, int length, int rule) {
        if (FIELDS * arcs == table.length) {
            table = Arrays.copyOf(table, 2 * table.length);
        }
        int at = FIELDS * arcs++;
        table[at] = backwards ? later : earlier;
        table[at + 1] = backwards ? earlier : later;
        table[at + 2] = length;
        table[at + 3] = rule;
    }

    private int[] sort() {
        int[] waiting = entering();
        int[] queue = new int[waiting.length];
        int written = 0;
        for (int i = 0; i < waiting.length; i++) {
            if (waiting[i] == 0) {
                queue[written++] = i;
            }
        }
        for (int read = 0; read < written; read++) {
            for (int k = start[queue[read]]; k < start[queue[read] + 1]; k++) {
                if (--waiting[head(leaving[k])] == 0) {
                    queue[written++] = head(leaving[k]);
                }
            }
        }
        return Arrays.copyOf(queue, written);
    }
}
