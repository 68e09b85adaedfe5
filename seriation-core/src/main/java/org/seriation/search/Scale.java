package org.seriation.search;

import java.util.Arrays;
import java.util.EnumSet;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.matrix.Workers;

/**
 * The size of a criterion's changes, which lets one annealing schedule serve all criteria and inputs: times the weight,
 * a typical move over d places costs about d to the power of the exponent.
 */
public record Scale(double weight, double exponent) {
    private static final int SAMPLES = 64;

    /** Returns the temperature that shakes an object about this many places. */
    double temperature(double heat) {
        return StrictMath.pow(heat, heat < 1 ? 2 : exponent);
    }

    static Scale sampled(Deltas deltas, int n) {
        int far = Math.max(1, n / 4);
        double nearCost = typicalCost(deltas, n, 1);
        double farCost = Math.max(nearCost, typicalCost(deltas, n, far));
        if (farCost == 0) {
            return new Scale(1, 2);
        }
        // Short moves may all be free, as under a criterion that is a maximum.
        double unit = Math.max(nearCost / 2, farCost / far / far);
        return new Scale(1 / unit, Math.min(2, StrictMath.log(farCost / unit) / StrictMath.log(Math.max(2, far))));
    }

    /** Returns the lower quartile of the changes that are not zero, since the cheap moves are the ones that get made. */
    private static double typicalCost(Deltas deltas, int n, int distance) {
        Move move = EnumSet.copyOf(deltas.moves()).iterator().next();
        double[] costs = new double[Math.min(SAMPLES, n - distance)];
        int count = 0;
        for (int k = 0; k < costs.length; k++) {
            int from = Workers.split(n - distance, costs.length, k);
            costs[count] = Math.abs(deltas.change(move, from, from + distance));
            count += costs[count] >= Double.MIN_NORMAL ? 1 : 0;
        }
        Arrays.sort(costs, 0, count);
        return count == 0 ? 0 : costs[count / 4];
    }
}
