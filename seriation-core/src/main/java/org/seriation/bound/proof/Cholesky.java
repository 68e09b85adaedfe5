package org.seriation.bound.proof;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * Proves that no eigenvalue of a symmetric matrix lies below a number, by factorising the shifted matrix. If that runs
 * to its end in floating point, the exact matrix is within (m + 1) units of roundoff times its trace of a positive
 * definite one (Rump, Verification of positive definiteness, 2006). Takes m^3/6 multiply-adds.
 */
final class Cholesky {
    /** Rows that are finished together. They stay in the cache while every other row is updated. */
    private static final int PANEL = 32;

    private Cholesky() {}

    /** Returns room for a symmetric matrix, in which row i has the entries 0 to i. */
    static double[][] triangle(int size) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[i + 1];
        }
        return rows;
    }

    /**
     * Returns a number just below {@code guess} that no eigenvalue is below, or minus infinity if the guess was too high
     * or the work was stopped. The triangle is overwritten.
     */
    static double leastEigenvalue(double[][] rows, double guess, Workers workers, BooleanSupplier stop) {
        RoundingError error = new RoundingError();
        for (int i = 0; i < rows.length; i++) {
            rows[i][i] -= guess;
            error.allow(rows.length + 2, Math.abs(rows[i][i]));
        }
        return factorise(rows, workers, stop) ? error.below(guess) : Double.NEGATIVE_INFINITY;
    }

    /** Overwrites a triangle with the lower triangular F for which it is F'F. Returns false if there is none. */
    private static boolean factorise(double[][] rows, Workers workers, BooleanSupplier stop) {
        int tasks = Workers.tasksFor((long) PANEL * rows.length * rows.length / 2);
        double[][] weights = new double[tasks][rows.length];
        for (int end = rows.length; end > 0; end -= PANEL) {
            int to = end;
            int from = Math.max(0, to - PANEL);
            for (int i = to - 1; i >= from; i--) {
                eliminate(rows, i, i + 1, to, weights[0]);
                double pivot = rows[i][i];
                if (!(pivot >= Double.MIN_NORMAL && pivot < Double.POSITIVE_INFINITY)) {
                    return false;
                }
                double root = Math.sqrt(pivot);
                for (int j = 0; j < i; j++) {
                    rows[i][j] /= root;
                }
                rows[i][i] = root;
            }
            if (stop.getAsBoolean()) {
                return false;
            }
            workers.run(tasks, task -> {
                for (int i = task; i < from; i += tasks) {
                    eliminate(rows, i, from, to, weights[task]);
                }
            });
        }
        return true;
    }

    private static void eliminate(double[][] rows, int i, int from, int to, double[] weights) {
        for (int k = from; k < to; k++) {
            weights[k] = -rows[k][i];
        }
        Vectors.addRows(rows, from, to, i + 1, weights, rows[i]);
    }
}
