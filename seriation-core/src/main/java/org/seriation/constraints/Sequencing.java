package org.seriation.constraints;

import java.util.Arrays;
import org.seriation.matrix.Permutations;

/**
 * Fits the children of one block into their windows for a {@link Packing}, by depth-first search from the front.
 *
 * <p>Each step takes the first child in line whose predecessors are placed, which leaves room for every earlier deadline
 * (Jackson's rule), and whose own children fit. The search is complete if the budget lasts.
 */
final class Sequencing {
    private final Packing packing;
    private final int[] children;
    private final int[] wish;
    private final int[] size;
    private final int start;
    private final RuleGraph graph;
    private final int[] waiting;
    private final int[] slot;

    /** For each child by deadline, the places up to its deadline that are neither filled nor owed. */
    private final MinTree spare;

    /** The turns in line of the children still to place, as a ring through the extra turn {@code wish.length}. */
    private final int[] next;

    private final int[] previous;

    Sequencing(Packing packing, int block, int[] wish, int start) {
        this.packing = packing;
        this.wish = wish;
        this.start = start;
        children = packing.tree.children(block);
        size = Arrays.stream(children).map(packing.tree::size).toArray();
        graph = new RuleGraph(packing.tree.among(block), false);
        waiting = graph.entering();
        double[] deadline = deadlines(start + packing.tree.size(block) - 1);
        int[] byDeadline = Permutations.sortedBy(deadline);
        slot = Permutations.inverse(byDeadline);
        int[] room = new int[children.length];
        for (int s = 0, owed = start; s < room.length; s++) {
            owed += size[byDeadline[s]];
            room[s] = (int) deadline[byDeadline[s]] + 1 - owed;
        }
        spare = new MinTree(room);
        int ring = wish.length + 1;
        next = new int[ring];
        previous = new int[ring];
        Arrays.setAll(next, turn -> (turn + 1) % ring);
        Arrays.setAll(previous, turn -> (turn + ring - 1) % ring);
    }

    boolean run() {
        int end = wish.length;
        if (spare.leastBefore(end) < 0) {
            return false;
        }
        int[] taken = new int[end];
        int placed = 0;
        for (int turn = 0, at = start; placed < end && packing.spend(1); ) {
            if (turn != end && fits(wish[turn], at)) {
                taken[placed++] = turn;
                next[previous[turn]] = next[turn];
                previous[next[turn]] = previous[turn];
                at += take(wish[turn], 1);
                turn = next[end];
            } else if (turn != end) {
                turn = next[turn];
            } else if (placed > 0) {
                turn = taken[--placed];
                next[previous[turn]] = turn;
                previous[next[turn]] = turn;
                at += take(wish[turn], -1);
                turn = next[turn];
            } else {
                return false;
            }
        }
        return placed == end;
    }

    private boolean fits(int child, int at) {
        return waiting[child] == 0
                && (slot[child] == 0 || spare.leastBefore(slot[child]) >= size[child])
                && packing.place(children[child], at);
    }

    /** Places a child, or takes it back if the sign is negative, and returns how far that moves the front. */
    private int take(int child, int sign) {
        spare.add(0, slot[child], -sign * size[child]);
        // A placed child's own deadline must never bind again.
        spare.add(slot[child], slot[child] + 1, sign * packing.tree.root());
        release(child, sign);
        return sign * size[child];
    }

    private void release(int node, int sign) {
        for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
            int head = graph.head(graph.leaving[k]);
            waiting[head] -= sign;
            if (!graph.isObject(head) && waiting[head] == (sign > 0 ? 0 : 1)) {
                release(head, sign);
            }
        }
    }

    /** Returns the last place at which each child may end, so as to leave room for those that must follow it. */
    private double[] deadlines(int last) {
        double[] deadline = new double[graph.nodes];
        for (int s = graph.nodes - 1; s >= 0; s--) {
            int node = graph.sorted[s];
            deadline[node] = graph.isObject(node) ? Math.min(last, packing.latest[children[node]]) : last;
            for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
                int head = graph.head(graph.leaving[k]);
                deadline[node] = Math.min(deadline[node], deadline[head] - (graph.isObject(head) ? size[head] : 0));
            }
        }
        return Arrays.copyOf(deadline, children.length);
    }
}
