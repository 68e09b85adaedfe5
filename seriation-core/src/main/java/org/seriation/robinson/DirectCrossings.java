package org.seriation.robinson;

import org.seriation.matrix.Distances;

/** Prices a crossing from two rows of distances, in O(n) time and memory. */
final class DirectCrossings extends Crossings {
    private final Distances distances;
    private final double[] row;
    private int owner = -1;

    DirectCrossings(Distances distances, int[] order) {
        super(order);
        this.distances = distances;
        row = new double[order.length];
    }

    @Override
    public double pricingCost() {
        return 4 * distances.lookupCost() * row.length;
    }

    @Override
    long past(int a, int b) {
        for (int x = 0; owner != a && x < row.length; x++) {
            row[x] = x == a ? 0 : distances.get(a, x);
        }
        work += (owner == a ? 1 : 2) * distances.lookupCost() * row.length;
        owner = a;
        long sum = 0;
        for (int x = 0; x < row.length; x++) {
            if (x != a && x != b) {
                sum += (long) side(x, b) * g(row[x], distances.get(b, x), row[b]);
            }
        }
        return sum;
    }
}
