package org.seriation.api;

/** An objective whose Q is stored in full, and is known to be positive semidefinite. */
final class DenseObjective implements Objective, SymmetricOperator {
    /** Times n and Q's norm, how far below zero rounding error can put an eigenvalue. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final double[][] q;
    private final double[] c;
    private final double curvature;

    DenseObjective(double[][] given, double[] c) {
        check(given, c);
        int n = c.length;
        this.c = c.clone();
        q = new double[n][n];
        double norm = 0;
        for (int i = 0; i < n; i++) {
            double rowSum = 0;
            for (int j = 0; j < n; j++) {
                q[i][j] = given[i][j] / 2 + given[j][i] / 2;
                rowSum += Math.abs(q[i][j]);
            }
            norm = Math.max(norm, rowSum);
        }
        curvature = norm;
        if (norm > 0) {
            requireConvex(ROUNDING * n * norm);
        }
    }

    @Override
    public SymmetricOperator quadratic() {
        return this;
    }

    @Override
    public double[] linear() {
        return c.clone();
    }

    /** Returns Gershgorin's bound. */
    @Override
    public double curvature() {
        return curvature;
    }

    @Override
    public int size() {
        return c.length;
    }

    @Override
    public void multiply(double[] x, double[] product) {
        for (int i = 0; i < c.length; i++) {
            product[i] = dot(q[i], x, c.length);
        }
    }

    @Override
    public void forEachLowerEntry(EntryConsumer consumer) {
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (q[i][j] != 0) {
                    consumer.accept(i, j, q[i][j]);
                }
            }
        }
    }

    private static void check(double[][] q, double[] c) {
        if (q.length != c.length) {
            throw new IllegalArgumentException("Q has " + q.length + " rows, but c has " + c.length + " entries");
        }
        for (int i = 0; i < c.length; i++) {
            if (q[i].length != c.length) {
                throw new IllegalArgumentException(
                        "row " + i + " of Q has " + q[i].length + " entries, not " + c.length);
            }
            if (!Double.isFinite(c[i])) {
                throw new IllegalArgumentException("c[" + i + "] is " + c[i]);
            }
            for (int j = 0; j < c.length; j++) {
                if (!Double.isFinite(q[i][j])) {
                    throw new IllegalArgumentException("Q[" + i + "][" + j + "] is " + q[i][j]);
                }
            }
        }
    }

    /** Cholesky's factorisation of {@code Q + shift I} exists exactly when no eigenvalue is as low as {@code -shift}. */
    private void requireConvex(double shift) {
        double[][] factor = new double[c.length][];
        for (int i = 0; i < c.length; i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (q[i][j] - dot(row, factor[j], j)) / factor[j][j];
            }
            double pivot = q[i][i] + shift - dot(row, row, i);
            if (!(pivot > 0)) {
                throw new IllegalArgumentException("the objective is not convex: Q's first " + (i + 1)
                        + " rows and columns have a negative eigenvalue. Adding one number to all of Q's diagonal"
                        + " can mend that, and changes every permutation's value by the same amount");
            }
            row[i] = Math.sqrt(pivot);
            factor[i] = row;
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
