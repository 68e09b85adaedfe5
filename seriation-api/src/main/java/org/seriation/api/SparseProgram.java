package org.seriation.api;

import org.seriation.api.kernels.Entries;

/** Minimise {@code x'Qx + c'x} subject to rows and to limits on each variable, with every coefficient listed. */
public final class SparseProgram {
    private final double[] lower;
    private final double[] upper;
    private final Rows rows;
    private final CompressedRows quadratic;
    private final double[] linear;

    private SparseProgram(Builder builder) {
        int variables = builder.limits.count();
        lower = builder.limits.lower();
        upper = builder.limits.upper();
        rows = builder.rows.build(variables);
        quadratic = CompressedRows.of(builder.quadratic, variables, variables);
        linear = new double[variables];
        CompressedRows.of(builder.linear, 1, variables).addTransposed(1, new double[] {1}, linear);
    }

    /** Starts an empty program. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of variables. */
    public int variables() {
        return lower.length;
    }

    /** Returns a variable's lower limit, which may be infinite. */
    public double lower(int variable) {
        return lower[variable];
    }

    /** Returns a variable's upper limit, which may be infinite. */
    public double upper(int variable) {
        return upper[variable];
    }

    /** Returns the rows. */
    public Rows rows() {
        return rows;
    }

    /** Returns a variable's coefficient in c. */
    public double linear(int variable) {
        return linear[variable];
    }

    /** Returns whether Q is zero. */
    public boolean isLinear() {
        return quadratic.entryCount() == 0;
    }

    /** Lists the entries of Q with {@code column <= row}, row after row. One off the diagonal counts twice in x'Qx. */
    public void forEachQuadraticEntry(EntryConsumer consumer) {
        quadratic.forEach(consumer);
    }

    /** Returns the objective at {@code x}. */
    public double value(double[] x) {
        double[] sum = {0};
        quadratic.forEach((i, j, q) -> sum[0] += (i == j ? q : 2 * q) * x[i] * x[j]);
        for (int i = 0; i < linear.length; i++) {
            sum[0] += linear[i] * x[i];
        }
        return sum[0];
    }

    /** Returns the objective's gradient {@code 2Qx + c}. */
    public double[] gradient(double[] x) {
        double[] gradient = linear.clone();
        quadratic.forEach((i, j, q) -> {
            gradient[i] += 2 * q * x[j];
            if (i != j) {
                gradient[j] += 2 * q * x[i];
            }
        });
        return gradient;
    }

    /** Returns the largest amount by which {@code x} breaks a row or a variable's limits, or zero. */
    public double violation(double[] x) {
        double worst = rows.violation(x);
        for (int i = 0; i < lower.length; i++) {
            worst = Math.max(worst, Math.max(lower[i] - x[i], x[i] - upper[i]));
        }
        return worst;
    }

    /** Collects variables, rows and terms of the objective. Terms on the same variables add up. */
    public static final class Builder {
        private final Limits limits = new Limits();
        private final Rows.Builder rows = Rows.builder();
        private final Entries quadratic = new Entries();
        private final Entries linear = new Entries();

        private Builder() {}

        /** Adds a variable and returns its index. */
        public int variable(double lower, double upper) {
            return limits.add(lower, upper);
        }

        /** Returns the rows, to add to. */
        public Rows.Builder rows() {
            return rows;
        }

        /** Adds {@code value} to entry (i, j) of the symmetric Q, and so to entry (j, i). */
        public Builder quadratic(int i, int j, double value) {
            CompressedRows.add(quadratic, Math.max(i, j), Math.min(i, j), value);
            return this;
        }

        /** Adds {@code value} to a variable's coefficient in c. */
        public Builder linear(int variable, double value) {
            CompressedRows.add(linear, 0, variable, value);
            return this;
        }

        /** Returns the program so far. */
        public SparseProgram build() {
            return new SparseProgram(this);
        }
    }
}
