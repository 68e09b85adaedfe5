package org.seriation.linear;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;

/** A {@link HeatBath} at exact prices, on any matrix and either shape. Each place that it prices takes a few lookups. */
final class ExactInsertions extends HeatBath {
    /** The number of objects handled between looks at the stop signal. */
    private static final int BATCH = 64;
    /** How much dearer a step is where each lookup is a binary search. */
    private static final double SEARCHED = 2;

    private final BalanceDeltas deltas;
    private final double[] prices;
    private final double stepCost;

    ExactInsertions(Matrix matrix, Shape shape, int[] order, SplittableRandom random, BooleanSupplier stop) {
        super(order, shape == Shape.CIRCLE, random, stop);
        deltas = new BalanceDeltas(matrix, shape, this.order);
        prices = new double[order.length];
        double lookups = shape == Shape.CIRCLE ? 2 : 1;
        stepCost = lookups * matrix.lookupCost() * (matrix.asGraph().isPresent() ? SEARCHED : 1);
    }

    @Override
    boolean sweep(double temperature, double margin, int reach) {
        boolean moved = false;
        for (int p = 0; p < order.length && (p % BATCH != BATCH - 1 || !stop.getAsBoolean()); p++) {
            int noise = random.nextInt();
            double least = temperature * noise(noise);
            int best = 0;
            int steps = 1;
            for (int way = -1; way <= 1; way += 2) {
                int priced = deltas.priceInsertions(p, way, reach, margin, prices);
                for (int t = 1; t <= priced; t++) {
                    double noisy = prices[t] + temperature * noise(noise + way * t);
                    if (noisy < least) {
                        least = noisy;
                        best = way * t;
                    }
                }
                steps += priced;
            }
            deltas.slide(p, best);
            moved |= best != 0;
            work += (long) (stepCost * (steps + 2 * Math.abs(best)));
        }
        return moved;
    }
}
