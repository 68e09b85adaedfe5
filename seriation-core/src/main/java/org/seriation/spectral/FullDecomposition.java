package org.seriation.spectral;

import org.seriation.matrix.Matrix;

/** The spectrum of a small Laplacian in O(n^3). Adding a multiple of 11' moves the ones vector above all the rest. */
final class FullDecomposition {
    private final SmallEigenproblem problem;
    private final double error;
    private final int size;

    FullDecomposition(Matrix matrix) {
        size = matrix.size();
        double norm = Math.max(
                Math.abs(matrix.gershgorin().least()),
                Math.abs(matrix.gershgorin().largest()));
        double lift = (norm > 0 ? 2 * norm : 1) / size;
        double[][] lifted = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                lifted[i][j] = lift - matrix.get(i, j);
            }
            lifted[i][i] = lift + matrix.degrees()[i];
        }
        problem = new SmallEigenproblem(lifted, size);
        error = 8 * size * Math.ulp(1.0) * norm;
    }

    Eigenpair least() {
        return new Eigenpair(error == 0 ? 0 : problem.value(0), error, problem.vector(0), true);
    }

    double largestAtMost() {
        return error == 0 ? 0 : problem.value(size - 2) + error;
    }
}
