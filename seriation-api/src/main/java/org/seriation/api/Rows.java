package org.seriation.api;

import org.seriation.api.kernels.Entries;

/** Linear constraints {@code lower <= Ax <= upper}. A missing limit is infinite; equal limits make an equation. */
public interface Rows {
    /** Returns no rows on this many variables. */
    static Rows none(int columns) {
        return builder().build(columns);
    }

    /** Starts a set of rows that are stored sparsely. */
    static Builder builder() {
        return new Builder();
    }

    /** Returns the number of rows. */
    int count();

    /** Returns the number of variables. */
    int columns();

    /** Returns the number of entries that {@link #forEachEntry} lists. */
    long entryCount();

    /** Returns a row's lower limit. */
    double lower(int row);

    /** Returns a row's upper limit. */
    double upper(int row);

    /** Overwrites {@code values} with {@code Ax}. */
    void multiply(double[] x, double[] values);

    /** Adds {@code scale * A'y} to {@code sum}. */
    void addTransposed(double scale, double[] y, double[] sum);

    /** Lists the entries, row after row, each column at most once in a row. */
    void forEachEntry(EntryConsumer consumer);

    /** Returns the largest amount by which {@code x} breaks a row, or zero. */
    default double violation(double[] x) {
        double[] values = new double[count()];
        multiply(x, values);
        double worst = 0;
        for (int row = 0; row < values.length; row++) {
            worst = Math.max(worst, Math.max(lower(row) - values[row], values[row] - upper(row)));
        }
        return worst;
    }

    /** Collects rows: open one with {@link #row}, then add its terms. */
    final class Builder {
        private final Entries entries = new Entries();
        private final Limits limits = new Limits();

        private Builder() {}

        /** Opens a row with these limits. */
        public Builder row(double lower, double upper) {
            limits.add(lower, upper);
            return this;
        }

        /** Adds a term to the open row. Terms on the same column add up. */
        public Builder term(int column, double coefficient) {
            if (limits.count() == 0) {
                throw new IllegalStateException("open a row before adding its terms");
            }
            CompressedRows.add(entries, limits.count() - 1, column, coefficient);
            return this;
        }

        /** Adds all of these rows. */
        public Builder addAll(Rows rows) {
            int first = limits.count();
            for (int row = 0; row < rows.count(); row++) {
                limits.add(rows.lower(row), rows.upper(row));
            }
            rows.forEachEntry((row, column, value) -> CompressedRows.add(entries, first + row, column, value));
            return this;
        }

        /** Returns the rows so far, on this many variables. */
        public Rows build(int columns) {
            return new SparseRows(
                    CompressedRows.of(entries, limits.count(), columns), limits.lower(), limits.upper(), columns);
        }
    }
}
