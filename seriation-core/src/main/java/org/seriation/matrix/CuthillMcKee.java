package org.seriation.matrix;

import java.util.Arrays;

/**
 * Cuthill and McKee's order (1969): breadth first, taking each vertex's new neighbours by increasing degree. Every edge
 * stays within two levels, so the order is a narrow band, and a numbering that keeps neighbours close in memory. One
 * sweep takes about O(edges).
 */
public final class CuthillMcKee {
    private final int[] start;
    private final int[] neighbours;
    private final int[] order;
    /** The last sweep that reached each vertex, or 0. */
    private final int[] reached;
    /** New neighbours, with the degree in the high half. */
    private final long[] fresh;

    private int sweeps;

    private CuthillMcKee(SparseMatrix graph) {
        start = graph.start();
        neighbours = graph.neighbours();
        order = new int[graph.size()];
        reached = new int[graph.size()];
        fresh = new long[graph.size()];
    }

    /**
     * Orders one component after another.
     *
     * @param roots all the vertices; the first of each component is where its search starts
     * @param restarts how often to start again from the vertex reached last, which moves the root to the periphery
     */
    public static int[] order(SparseMatrix graph, int[] roots, int restarts) {
        CuthillMcKee search = new CuthillMcKee(graph);
        int done = 0;
        for (int root : roots) {
            if (search.reached[root] == 0) {
                int end = search.sweep(root, done);
                for (int k = 0; k < restarts; k++) {
                    search.sweep(search.order[end - 1], done);
                }
                done = end;
            }
        }
        return search.order;
    }

    /** Lays out the root's component from a place on, and returns the place after it. */
    private int sweep(int root, int from) {
        int end = from;
        order[end++] = root;
        reached[root] = ++sweeps;
        for (int head = from; head < end; head++) {
            int count = 0;
            for (int k = start[order[head]]; k < start[order[head] + 1]; k++) {
                int j = neighbours[k];
                if (reached[j] != sweeps) {
                    reached[j] = sweeps;
                    fresh[count++] = (long) (start[j + 1] - start[j]) << 32 | j;
                }
            }
            Arrays.sort(fresh, 0, count);
            for (int k = 0; k < count; k++) {
                order[end++] = (int) fresh[k];
            }
        }
        return end;
    }
}
