package org.seriation.certainty;

import java.util.Arrays;

/** Statistics that a few wild values do not move. */
final class Robust {
    private Robust() {}

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Returns the median absolute deviation, scaled to the standard deviation of a normal distribution. */
    static double spread(double[] values) {
        double median = median(values);
        return 1.4826
                * median(Arrays.stream(values)
                        .map(value -> Math.abs(value - median))
                        .toArray());
    }
}
