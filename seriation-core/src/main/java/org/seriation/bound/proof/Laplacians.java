package org.seriation.bound.proof;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Workers;

/** Proves a lower limit for lambda2, a Laplacian's least eigenvalue on the complement of the ones vector. O(n^3). */
public final class Laplacians {
    private Laplacians() {}

    /** The weight between two objects. */
    interface Weights {
        double between(int i, int j);
    }

    /** Returns whether no eigenvalue is below an estimate of lambda2, up to the check's own rounding error. */
    public static boolean confirm(Matrix matrix, double lambda2, Workers workers) {
        int n = matrix.size();
        double[][] weights = Cholesky.triangle(n);
        double[] sizes = new double[n];
        matrix.forEachPair((i, j, weight) -> {
            weights[i][j] = weight;
            sizes[i] += Math.abs(weight);
            sizes[j] += Math.abs(weight);
        });
        double norm = 0;
        for (double size : sizes) {
            norm = Math.max(norm, size);
        }
        double guess = lambda2 - 8 * n * RoundingError.UNIT * norm - Double.MIN_NORMAL;
        return lambda2(n, (i, j) -> weights[i][j], norm, guess, workers, () -> false) > Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns a number just below the guess that lambda2 is not below, or minus infinity.
     *
     * @param norm at least the sum of the sizes of all that is added up for any one object's weights
     */
    static double lambda2(int n, Weights weights, double norm, double guess, Workers workers, BooleanSupplier stop) {
        // A multiple of 11' moves the ones vector's eigenvalue out of the way, and no other.
        double lift = (norm + 2 * Math.abs(guess)) / n;
        double[][] laplacian = Cholesky.triangle(n);
        for (int i = 0; i < n; i++) {
            laplacian[i][i] = lift;
            for (int j = 0; j < i; j++) {
                double weight = weights.between(i, j);
                laplacian[i][j] = lift - weight;
                laplacian[i][i] += weight;
                laplacian[j][j] += weight;
            }
        }
        RoundingError entries = new RoundingError();
        entries.allow(n + 8, 2 * (norm + Math.abs(guess)));
        return entries.below(Cholesky.leastEigenvalue(laplacian, guess, workers, stop));
    }
}
