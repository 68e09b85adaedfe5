package org.seriation.rounding;

import java.util.Arrays;
import org.seriation.api.Rows;
import org.seriation.api.kernels.Entries;

/** How far a vector breaks some rows, each in units of its largest coefficient, and what a swap would do to that. */
final class RowExcess {
    /** The share of a row's terms by which it may be broken through rounding error. */
    private static final double ROUNDING = 1e-12;

    private final Rows rows;
    private final int[] start;
    private final int[] row;
    private final double[] coefficient;
    private final double[] unit;
    private final double[] slack;
    private final double[] activity;
    private final double[] shift;

    /** Takes the largest magnitude of an entry of the vector. */
    RowExcess(Rows rows, double largest) {
        this.rows = rows;
        unit = new double[rows.count()];
        slack = new double[unit.length];
        activity = new double[unit.length];
        shift = new double[unit.length];
        Arrays.fill(unit, Double.MIN_NORMAL);
        Entries transposed = new Entries();
        rows.forEachEntry((r, column, value) -> {
            transposed.accept(/* row= */ column, /* column= */ r, value);
            unit[r] = Math.max(unit[r], Math.abs(value));
            slack[r] += ROUNDING * Math.abs(value) * largest;
        });
        row = new int[transposed.count()];
        coefficient = new double[row.length];
        start = transposed.groupByRow(rows.columns(), row, coefficient);
    }

    /** Moves to a vector, and returns its total excess. */
    double moveTo(double[] x) {
        rows.multiply(x, activity);
        double total = 0;
        for (int r = 0; r < activity.length; r++) {
            total += excess(r, activity[r]);
        }
        return total;
    }

    /** Returns the number of rows that an entry is in. */
    int degree(int i) {
        return start[i + 1] - start[i];
    }

    /** Returns the change in the total if entry i rose by {@code step} and entry j fell by as much. */
    double change(int i, int j, double step) {
        add(i, step, shift);
        add(j, -step, shift);
        return collect(i) + collect(j);
    }

    void make(int i, int j, double step) {
        add(i, step, activity);
        add(j, -step, activity);
    }

    private void add(int i, double step, double[] sums) {
        for (int k = start[i]; k < start[i + 1]; k++) {
            sums[row[k]] += step * coefficient[k];
        }
    }

    /** Prices and clears the shifts of an entry's rows, so that a row that holds both entries counts once. */
    private double collect(int i) {
        double change = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
            int r = row[k];
            change += excess(r, activity[r] + shift[r]) - excess(r, activity[r]);
            shift[r] = 0;
        }
        return change;
    }

    private double excess(int r, double value) {
        return Math.max(0, Math.max(rows.lower(r) - value, value - rows.upper(r)) - slack[r]) / unit[r];
    }
}
