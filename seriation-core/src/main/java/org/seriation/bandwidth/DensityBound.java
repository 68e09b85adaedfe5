package org.seriation.bandwidth;

import org.seriation.api.Shape;
import org.seriation.matrix.SparseMatrix;

/**
 * A lower bound on bandwidth from the sizes of balls. All that lies within r edges of a vertex must fit within r widths
 * on either side of it (Chvatal, 1970), and for the first vertex of a line, on one side (Caprara and Salazar-Gonzalez,
 * 2005). Each vertex grows its ball until it has spent its share of a fixed budget, so the cost is O(edges) or so.
 */
public final class DensityBound {
    /** What the balls may cost for each entry of the graph, which lets a few hundred vertices search it all. */
    private static final double WORK_PER_ENTRY = 1000;

    private static final double MOST_WORK = 1e7;
    /** About this many vertices also search the whole graph, whatever that costs. */
    private static final int DEEP = 8;

    private final int[] start;
    private final int[] neighbours;
    private final int[] queue;
    private final int[] seenBy;
    private int searches;

    private DensityBound(SparseMatrix graph) {
        start = graph.start();
        neighbours = graph.neighbours();
        queue = new int[graph.size()];
        seenBy = new int[graph.size()];
    }

    public static int of(SparseMatrix graph, Shape shape) {
        int n = graph.size();
        DensityBound balls = new DensityBound(graph);
        double each = Math.min(WORK_PER_ENTRY * (double) graph.work(), MOST_WORK) / n;
        double densest = 0;
        double sparsest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            double density = balls.density(i, i % (n / DEEP + 1) == 0 ? Double.POSITIVE_INFINITY : each);
            densest = Math.max(densest, density);
            // Vertices without edges can go to the ends.
            sparsest = density > 0 ? Math.min(sparsest, density) : sparsest;
        }
        return (int) Math.ceil(Math.max(densest / 2, shape == Shape.LINE && densest > 0 ? sparsest : 0));
    }

    /** Returns the most other vertices that a ball about one holds for each unit of its radius. */
    private double density(int centre, double work) {
        queue[0] = centre;
        seenBy[centre] = ++searches;
        int size = 1;
        int head = 0;
        long spent = 0;
        double density = 0;
        for (int radius = 1; head < size && spent < work; radius++) {
            for (int rim = size; head < rim && spent < work; head++) {
                int i = queue[head];
                for (int k = start[i]; k < start[i + 1]; k++) {
                    if (seenBy[neighbours[k]] != searches) {
                        seenBy[neighbours[k]] = searches;
                        queue[size++] = neighbours[k];
                    }
                }
                spent += 1 + start[i + 1] - start[i];
            }
            density = Math.max(density, (size - 1.0) / radius);
        }
        return density;
    }
}
