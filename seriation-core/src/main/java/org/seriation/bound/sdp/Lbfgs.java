package org.seriation.bound.sdp;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.Vectors;

/** Limited-memory BFGS with backtracking (Nocedal and Wright, Numerical Optimization, algorithm 7.5). */
final class Lbfgs {
    private static final int MEMORY = 5;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int MOST_BACKTRACKS = 12;

    private final double[][] steps;
    private final double[][] changes;
    private final double[] curvatures = new double[MEMORY];
    private final double[] shares = new double[MEMORY];
    private final double[] gradient;
    private final double[] previous;
    private final double[] direction;
    private double scale;
    private int stored;

    /** A smooth function. */
    interface Function {
        /** Returns the value, and writes the gradient. */
        double evaluate(double[] x, double[] gradient);
    }

    Lbfgs(int size) {
        steps = new double[MEMORY][size];
        changes = new double[MEMORY][size];
        gradient = new double[size];
        previous = new double[size];
        direction = new double[size];
    }

    /** Moves x downhill for up to this many iterations. The first step is {@code firstScale} times the gradient. */
    void minimise(Function function, double[] x, double firstScale, int iterations, BooleanSupplier stop) {
        stored = 0;
        scale = firstScale;
        double value = function.evaluate(x, gradient);
        for (int iteration = 0; iteration < iterations && !stop.getAsBoolean(); iteration++) {
            chooseDirection();
            double slope = Vectors.dot(gradient, direction);
            if (!(slope < -Math.ulp(value))) {
                return;
            }
            System.arraycopy(gradient, 0, previous, 0, x.length);
            double length = 1;
            Vectors.add(length, direction, x);
            double next = function.evaluate(x, gradient);
            for (int tries = 0; !(next <= value + SUFFICIENT_DECREASE * length * slope); tries++) {
                if (tries == MOST_BACKTRACKS) {
                    Vectors.add(-length, direction, x);
                    return;
                }
                // The least of the parabola through what is known, kept from collapsing.
                double shorter = length * Math.max(0.1, -slope * length / (2 * (next - value - slope * length)));
                Vectors.add(shorter - length, direction, x);
                length = shorter;
                next = function.evaluate(x, gradient);
            }
            value = next;
            remember(length);
        }
    }

    private void chooseDirection() {
        System.arraycopy(gradient, 0, direction, 0, gradient.length);
        int oldest = Math.max(0, stored - MEMORY);
        for (int k = stored - 1; k >= oldest; k--) {
            int slot = k % MEMORY;
            shares[slot] = Vectors.dot(steps[slot], direction) / curvatures[slot];
            Vectors.add(-shares[slot], changes[slot], direction);
        }
        Vectors.scale(-scale, direction);
        for (int k = oldest; k < stored; k++) {
            int slot = k % MEMORY;
            Vectors.add(
                    -shares[slot] - Vectors.dot(changes[slot], direction) / curvatures[slot], steps[slot], direction);
        }
    }

    private void remember(double length) {
        Vectors.scale(-1, previous);
        Vectors.add(1, gradient, previous);
        Vectors.scale(length, direction);
        double curvature = Vectors.dot(direction, previous);
        if (curvature > 0) {
            int slot = stored++ % MEMORY;
            System.arraycopy(direction, 0, steps[slot], 0, direction.length);
            System.arraycopy(previous, 0, changes[slot], 0, previous.length);
            curvatures[slot] = curvature;
            scale = curvature / Vectors.dot(previous, previous);
        }
    }
}
