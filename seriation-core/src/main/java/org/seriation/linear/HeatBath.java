package org.seriation.linear;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Anneals an arrangement by taking out one object at a time and putting it back at a place drawn from the Boltzmann
 * distribution. That is the place of least cost plus Gumbel noise, which needs no exponential.
 */
abstract class HeatBath {
    private static final int NOISES = 1 << 12;
    private static final double[] NOISE = gumbelNoise();
    /** A slide ends where it has cost this many times the present temperature, and the first one besides. */
    private static final double MARGIN = 3;
    /** Slides are cut short so that a budget buys several sweeps: to an object's share of it, over this. */
    private static final double REACH_DIVISOR = 15;

    private static final int LEAST_REACH = 8;

    final int[] order;
    final SplittableRandom random;
    final BooleanSupplier stop;
    /** What the sweeps have cost so far. */
    long work;

    private final boolean circle;

    HeatBath(int[] order, boolean circle, SplittableRandom random, BooleanSupplier stop) {
        this.order = order.clone();
        this.circle = circle;
        this.random = random;
        this.stop = stop;
    }

    /** Visits every object, and returns whether any moved. A slide ends where it has cost {@code margin}. */
    abstract boolean sweep(double temperature, double margin, int reach);

    /** Returns one of an endless row of Gumbel variates. */
    static double noise(int index) {
        return NOISE[index & (NOISES - 1)];
    }

    final int[] order() {
        return order;
    }

    /** Cools by a factor, geometrically, while the budget is spent. It ends with a sweep that only goes downhill. */
    final void anneal(double hot, double cooling, double budget) {
        work = 0;
        while (work < budget && !stop.getAsBoolean()) {
            double temperature = hot * StrictMath.pow(cooling, work / budget);
            sweep(temperature, MARGIN * temperature + hot, reach(budget));
        }
        sweep(0, hot, reach(budget));
    }

    /** Makes the best insertion within reach of each object in turn, until none gains or the budget is spent. */
    final void descend(double budget) {
        work = 0;
        // Where a circle is cut can hide a move.
        for (int idle = 0; idle < (circle ? 2 : 1) && work < budget && !stop.getAsBoolean(); ) {
            idle = sweep(0, Double.POSITIVE_INFINITY, reach(budget)) ? 0 : idle + 1;
        }
    }

    private int reach(double budget) {
        return (int) Math.min(order.length, Math.max(LEAST_REACH, budget / order.length / REACH_DIVISOR));
    }

    private static double[] gumbelNoise() {
        SplittableRandom random = new SplittableRandom(0);
        double[] noise = new double[NOISES];
        for (int k = 0; k < NOISES; k++) {
            noise[k] = StrictMath.log(-StrictMath.log(random.nextDouble(Double.MIN_NORMAL, 1)));
        }
        return noise;
    }
}
