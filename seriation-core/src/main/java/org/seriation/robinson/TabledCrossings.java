package org.seriation.robinson;

import org.seriation.matrix.Workers;

/** Keeps the price of every crossing. The table takes O(n³) to fill, O(1) to read and O(n) to follow a crossing. */
final class TabledCrossings extends Crossings {
    /** The cost of one term of a vectorised sum. */
    static final double TERM = 0.2;

    private final int[][] ranks;

    /** {@code prices[b][a]} is what a pays to pass b. */
    private final int[][] prices;

    TabledCrossings(Ranks ranks, int[] order, Workers workers) {
        super(order);
        this.ranks = ranks.rows;
        int n = order.length;
        prices = new int[n][n];
        workers.run(n, b -> {
            for (int x = 0; x < n; x++) {
                if (x != b) {
                    add(b, x, side(x, b));
                }
            }
        });
    }

    /** Includes a share of the moves that are made, which are the dearer part. */
    @Override
    public double pricingCost() {
        return 20 + movingCost() / 4;
    }

    @Override
    public double movingCost() {
        return 6 * TERM * order.length;
    }

    @Override
    long past(int a, int b) {
        work += 2;
        return prices[b][a];
    }

    @Override
    void crossed(int a, int b) {
        work += 40 + 2 * TERM * order.length;
        add(b, a, -2 * side(a, b));
        add(a, b, -2 * side(b, a));
    }

    /** Adds a multiple of g(x) to the price of passing b, for all but x. A constant multiple does not vectorise. */
    private void add(int b, int x, int times) {
        int[] price = prices[b];
        int[] fromX = ranks[x];
        int[] fromB = ranks[b];
        int xb = fromX[b];
        int own = price[x];
        for (int a = 0; a < price.length; a++) {
            price[a] += times * Ranks.g(fromX[a], xb, fromB[a]);
        }
        price[x] = own;
    }
}
