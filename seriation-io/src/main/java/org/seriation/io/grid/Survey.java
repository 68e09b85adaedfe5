package org.seriation.io.grid;

import org.seriation.io.Kind;

/** The range and sort of some values, of which NaN is a missing one. */
public final class Survey {
    public long cells;
    public long missing;
    public long zeros;
    public double least = Double.POSITIVE_INFINITY;
    public double most = Double.NEGATIVE_INFINITY;
    public boolean whole = true;

    public Survey(double[][] values) {
        for (double[] row : values) {
            add(row, row.length);
        }
    }

    public Survey(double[] values, int count) {
        add(values, count);
    }

    private void add(double[] values, int count) {
        double low = least;
        double high = most;
        int blank = 0;
        int zero = 0;
        for (int k = 0; k < count; k++) {
            double value = values[k];
            if (value < low) {
                low = value;
            }
            if (value > high) {
                high = value;
            }
            blank += Double.isNaN(value) ? 1 : 0;
            zero += value == 0 ? 1 : 0;
        }
        for (int k = 0; k < count && whole; k++) {
            whole = values[k] == Math.rint(values[k]) || Double.isNaN(values[k]);
        }
        least = low;
        most = high;
        cells += count;
        missing += blank;
        zeros += zero;
    }

    public double scale() {
        return missing == cells ? 0 : Math.max(Math.abs(least), Math.abs(most));
    }

    /** Says whether any value is further below zero than rounding would put it. */
    public boolean hasNegatives() {
        return least < -1e-6 * scale();
    }

    /** Returns the distance of a pair that is known only to be far apart: beyond the largest, by the mean. */
    public double beyond(double mean) {
        return most + (mean > 0 ? mean : 1);
    }

    public boolean isBinary() {
        return whole && least >= 0 && most <= 1;
    }

    public Kind tableKind() {
        return isBinary() ? Kind.INCIDENCE : whole && least >= 0 ? Kind.ABUNDANCE : Kind.FEATURES;
    }
}
