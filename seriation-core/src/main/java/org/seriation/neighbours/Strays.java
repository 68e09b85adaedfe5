package org.seriation.neighbours;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seriation.matrix.Components;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;

/**
 * Finds links that lead somewhere else: a repeat in a genome, a chimeric read, a mistyped cell. An object's true
 * neighbours are neighbours of one another, so they form one connected group. Any outside the largest such group are
 * strays. An object whose neighbours form no sizeable group, as in a tree or a grid, has none. It costs O(nk²).
 *
 * <p>A lone object that spans a thin stretch looks just like a chimera, but it joins the end of one piece to the end of
 * another. So, as in scaffolding a genome, a stray link counts for less the more steps it must span, along
 * its piece or by way of the ends.
 */
final class Strays {
    /** The main group holds at least this many neighbours, and at least one in this many of them. */
    private static final int SIZEABLE = 3;

    /** A link that spans no more steps than this is a true one, since each end of a piece is known to a step or two. */
    private static final int LOCAL = 6;

    private final Neighbours lists;
    private final int[] related;

    /** By object and rank. */
    private final boolean[] stray;

    private final boolean[] hasAny;

    /** Each object's number of steps from either end of its piece, counted from 1. It is empty without strays. */
    private final int[][] steps;

    private final Components.Forest pieces;

    /** Takes how many entries of each list count. */
    Strays(Neighbours lists, int[] related, Workers workers) {
        this.lists = lists;
        this.related = related;
        int n = lists.size();
        stray = new boolean[n * lists.count()];
        hasAny = new boolean[n];
        int tasks = Workers.tasksFor((long) stray.length * lists.count());
        workers.run(tasks, task -> {
            int[] slot = new int[n];
            int[] group = new int[lists.count()];
            for (int i = Workers.split(n, tasks, task); i < Workers.split(n, tasks, task + 1); i++) {
                if (groupNeighbours(i, slot, group) > 1) {
                    mark(i, group);
                }
            }
        });
        pieces = new Components.Forest(n);
        steps = IntStream.range(0, n).anyMatch(i -> hasAny[i]) ? fromEnds(soundLinks()) : new int[0][];
    }

    /** Returns the share of its weight that the link to this neighbour keeps. */
    double discount(int i, int rank) {
        if (!has(i, rank)) {
            return 1;
        }
        int j = lists.neighbour(i, rank);
        int span = Math.min(steps[0][i], steps[1][i]) + Math.min(steps[0][j], steps[1][j]);
        if (pieces.root(i) == pieces.root(j)) {
            span = Math.min(span, Math.max(Math.abs(steps[0][i] - steps[0][j]), Math.abs(steps[1][i] - steps[1][j])));
        }
        return span <= LOCAL ? 1 : 1.0 / span;
    }

    private SparseMatrix soundLinks() {
        Triplets lower = new Triplets();
        for (int i = 0; i < related.length; i++) {
            for (int rank = 0; rank < related[i]; rank++) {
                int j = lists.neighbour(i, rank);
                if (!has(i, rank)) {
                    lower.set(Math.max(i, j), Math.min(i, j), 1);
                    pieces.join(i, j);
                }
            }
        }
        return lower.toGraph(new double[related.length]);
    }

    /** The object furthest from any other is one end of its piece, and the object furthest from that is the other. */
    private static int[][] fromEnds(SparseMatrix graph) {
        int n = graph.size();
        int[][] steps = new int[3][n];
        int[] queue = new int[n];
        for (int i = 0; i < n; i++) {
            for (int sweep = 0, from = i; sweep < steps.length && steps[sweep][i] == 0; sweep++) {
                from = furthest(graph, from, steps[sweep], queue);
            }
        }
        return Arrays.copyOfRange(steps, 1, 3);
    }

    /** Searches breadth first, counting steps from 1. */
    private static int furthest(SparseMatrix graph, int from, int[] steps, int[] queue) {
        steps[from] = 1;
        queue[0] = from;
        int size = 1;
        for (int head = 0; head < size; head++) {
            for (int e = graph.start()[queue[head]]; e < graph.start()[queue[head] + 1]; e++) {
                int j = graph.neighbours()[e];
                if (steps[j] == 0) {
                    steps[j] = steps[queue[head]] + 1;
                    queue[size++] = j;
                }
            }
        }
        return queue[size - 1];
    }

    /** Returns whether either end of the link to this neighbour takes the other for a stray. */
    private boolean has(int i, int rank) {
        int j = lists.neighbour(i, rank);
        return stray[i * lists.count() + rank] || (hasAny[j] && !touchesMainGroup(i, j));
    }

    /** The list of j need not hold i, so this asks whether i would belong to its main group. */
    private boolean touchesMainGroup(int i, int j) {
        for (int back = 0; back < related[j]; back++) {
            int member = lists.neighbour(j, back);
            for (int rank = 0; rank < related[i] && !stray[j * lists.count() + back]; rank++) {
                if (member == i || member == lists.neighbour(i, rank)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Names each neighbour's group, by rank, and returns the number of groups. The slots are zero before and after. */
    private int groupNeighbours(int i, int[] slot, int[] group) {
        int count = related[i];
        for (int rank = 0; rank < count; rank++) {
            slot[lists.neighbour(i, rank)] = rank + 1;
            group[rank] = rank;
        }
        int groups = count;
        for (int rank = 0; rank < count && groups > 1; rank++) {
            int j = lists.neighbour(i, rank);
            for (int next = 0; next < related[j] && groups > 1; next++) {
                int other = slot[lists.neighbour(j, next)] - 1;
                if (other >= 0 && group[other] != group[rank]) {
                    int merged = group[other];
                    for (int r = 0; r < count; r++) {
                        group[r] = group[r] == merged ? group[rank] : group[r];
                    }
                    groups--;
                }
            }
        }
        for (int rank = 0; rank < count; rank++) {
            slot[lists.neighbour(i, rank)] = 0;
        }
        return groups;
    }

    private void mark(int i, int[] group) {
        int count = related[i];
        int[] size = new int[count];
        Arrays.stream(group, 0, count).forEach(g -> size[g]++);
        int main = group[0];
        for (int rank = 1; rank < count; rank++) {
            main = size[group[rank]] > size[main] ? group[rank] : main;
        }
        hasAny[i] = size[main] >= SIZEABLE && size[main] * SIZEABLE >= count;
        for (int rank = 0; rank < count && hasAny[i]; rank++) {
            stray[i * lists.count() + rank] = group[rank] != main;
        }
    }
}
