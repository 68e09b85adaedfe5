package org.seriation.robinson;

import org.seriation.matrix.SparseMatrix;

/** Prices a crossing in a graph from the edges at its two objects, since g is zero for every other x. */
final class GraphCrossings extends Crossings {
    /** The cost of one step along two lists of edges. */
    private static final int STEP = 6;

    private final SparseMatrix graph;

    GraphCrossings(SparseMatrix graph, int[] order) {
        super(order);
        this.graph = graph;
    }

    @Override
    public double pricingCost() {
        return 6.0 * STEP * (double) graph.work() / graph.size();
    }

    @Override
    long past(int a, int b) {
        int[] neighbours = graph.neighbours();
        double[] weights = graph.weights();
        int e = graph.start()[a];
        int f = graph.start()[b];
        int endA = graph.start()[a + 1];
        int endB = graph.start()[b + 1];
        work += STEP * (4.0 + endA - e + endB - f);
        double ab = -graph.get(a, b);
        long sum = 0;
        while (e < endA || f < endB) {
            int nextA = e < endA ? neighbours[e] : order.length;
            int nextB = f < endB ? neighbours[f] : order.length;
            int x = Math.min(nextA, nextB);
            double xa = nextA == x ? -weights[e++] : 0;
            double xb = nextB == x ? -weights[f++] : 0;
            if (x != a && x != b) {
                sum += (long) side(x, b) * g(xa, xb, ab);
            }
        }
        return sum;
    }
}
