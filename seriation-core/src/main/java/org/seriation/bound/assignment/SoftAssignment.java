package org.seriation.bound.assignment;

import java.util.Arrays;
import org.seriation.bound.proof.Spacing;
import org.seriation.constraints.Windows;
import org.seriation.matrix.Vectors;

/** Assigns objects to places in shares, by Sinkhorn's scaling, and keeps the places' prices from one call to the next. */
final class SoftAssignment {
    private static final int SCALINGS = 10;
    /** No open place is treated as dearer than this many temperatures, so that every column can be scaled. */
    private static final double DEAREST = 28;

    private static final double LEAST_SHARE = StrictMath.exp(-DEAREST);

    final double[] prices;

    private final int n;
    private final Spacing spacing;
    private final Windows windows;
    private final double[][] kernel;
    private final double[] rowScale;
    private final double[] columnScale;
    private boolean started;

    /** Works in the rows of {@code room}, which it overwrites. */
    SoftAssignment(Spacing spacing, Windows windows, double[][] room) {
        this.spacing = spacing;
        this.windows = windows;
        n = spacing.n();
        kernel = room;
        prices = new double[n];
        rowScale = new double[n];
        columnScale = new double[n];
    }

    /** Moves the prices, and writes each object's share of each kind of place. */
    void solve(double[][] costs, double temperature, double[][] shares) {
        if (!started) {
            started = true;
            for (int place = 0; place < n; place++) {
                for (int i = 0; i < n; i++) {
                    prices[place] += costs[i][spacing.kind(place)] / n;
                }
            }
        }
        for (int i = 0; i < n; i++) {
            double least = cheapest(costs, i);
            Arrays.fill(kernel[i], 0);
            for (int place = windows.earliest(i); place <= windows.latest(i); place++) {
                double excess = (costs[i][spacing.kind(place)] - prices[place] - least) / temperature;
                kernel[i][place] = excess < DEAREST ? StrictMath.exp(-excess) : LEAST_SHARE;
            }
        }
        scale();
        for (int i = 0; i < n; i++) {
            prices[i] += temperature * StrictMath.log(columnScale[i]);
            double weight = 1 / Vectors.dot(kernel[i], columnScale);
            Arrays.fill(shares[i], 0);
            for (int place = 0; place < n; place++) {
                shares[i][spacing.kind(place)] += weight * kernel[i][place] * columnScale[place];
            }
        }
    }

    /** Returns what the prices show that any assignment costs. */
    double value(double[][] costs) {
        double value = 0;
        for (int i = 0; i < n; i++) {
            value += prices[i] + cheapest(costs, i);
        }
        return value;
    }

    private void scale() {
        Arrays.fill(columnScale, 1);
        for (int scaling = 0; scaling < SCALINGS; scaling++) {
            for (int i = 0; i < n; i++) {
                rowScale[i] = 1 / Vectors.dot(kernel[i], columnScale);
            }
            Arrays.fill(columnScale, 0);
            Vectors.addRows(kernel, 0, n, n, rowScale, columnScale);
            for (int place = 0; place < n; place++) {
                columnScale[place] = 1 / columnScale[place];
            }
        }
    }

    private double cheapest(double[][] costs, int i) {
        double least = Double.POSITIVE_INFINITY;
        for (int place = windows.earliest(i); place <= windows.latest(i); place++) {
            double cost = costs[i][spacing.kind(place)] - prices[place];
            least = cost < least ? cost : least;
        }
        return least;
    }
}
