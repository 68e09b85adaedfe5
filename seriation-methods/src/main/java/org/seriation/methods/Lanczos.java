package org.seriation.methods;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.seriation.api.SymmetricOperator;

/**
 * The leading eigenvector of a matrix whose eigenvalues lie between 0 and 1, by Lanczos's iteration (1950). The basis is
 * neither stored nor kept orthogonal, which by Paige's analysis does not harm the first vector to converge. One pass
 * finds that vector's coefficients and a second adds it up, so the memory is O(n) however many steps it takes.
 */
final class Lanczos {
    /** Long gradients have eigenvalues within 1e-8 of each other, and the error is the residual over that gap. */
    private static final double RESIDUAL = 1e-13;

    /** In exact arithmetic n steps suffice. Rounding delays that, but not by this factor. */
    private static final int MOST_STEPS_PER_ROW = 10;

    private final SymmetricOperator matrix;
    private double[] previous;
    private double[] current;
    private double[] next;

    // The tridiagonal matrix: beta[k] joins steps k and k + 1.
    private double[] alpha = new double[64];
    private double[] beta = new double[64];
    private int steps;

    private Lanczos(SymmetricOperator matrix) {
        this.matrix = matrix;
        previous = new double[matrix.size()];
        next = new double[matrix.size()];
        current = new SplittableRandom(0).doubles(matrix.size(), -1, 1).toArray();
        normalise(current);
    }

    static double[] leadingEigenvector(SymmetricOperator matrix, Deadline deadline) {
        double[] weights = new Lanczos(matrix).converge(deadline);
        Lanczos again = new Lanczos(matrix);
        double[] vector = new double[matrix.size()];
        for (int k = 0; k < weights.length && (k == 0 || !deadline.passed()); k++, again.step()) {
            for (int i = 0; i < vector.length; i++) {
                vector[i] += weights[k] * again.current[i];
            }
        }
        return vector;
    }

    /** Returns the coefficients with the least residual, which rises again once a spurious copy of the vector forms. */
    private double[] converge(Deadline deadline) {
        double[] best = {1};
        double least = Double.POSITIVE_INFINITY;
        long most = (long) MOST_STEPS_PER_ROW * matrix.size();
        for (int check = 1; least > RESIDUAL && steps < most && !deadline.passed(); ) {
            step();
            if (steps >= check || beta[steps - 1] <= RESIDUAL) {
                double[] weights = tridiagonalEigenvector();
                double residual = Math.abs(beta[steps - 1] * weights[steps - 1]);
                if (residual < least) {
                    least = residual;
                    best = weights;
                }
                check = steps + 1 + steps / 20;
            }
        }
        return best;
    }

    private void step() {
        if (steps == alpha.length) {
            alpha = Arrays.copyOf(alpha, 2 * steps);
            beta = Arrays.copyOf(beta, 2 * steps);
        }
        matrix.multiply(current, next);
        double back = steps == 0 ? 0 : beta[steps - 1];
        double along = 0;
        for (int i = 0; i < next.length; i++) {
            next[i] -= back * previous[i];
            along += next[i] * current[i];
        }
        for (int i = 0; i < next.length; i++) {
            next[i] -= along * current[i];
        }
        alpha[steps] = along;
        beta[steps++] = normalise(next);
        double[] spare = previous;
        previous = current;
        current = next;
        next = spare;
    }

    /** Bisects for the least shift that leaves {@code shift - T} positive definite, then iterates with its inverse. */
    private double[] tridiagonalEigenvector() {
        double[] pivots = new double[steps];
        double low = -1;
        double high = 2;
        while (high - low > 2 * Math.ulp(1.0)) {
            double shift = (low + high) / 2;
            if (factorise(shift, pivots)) {
                high = shift;
            } else {
                low = shift;
            }
        }
        factorise(high, pivots);
        double[] x = new double[steps];
        x[0] = 1;
        for (int pass = 0; pass < 3; pass++) {
            for (int k = 1; k < steps; k++) {
                x[k] += beta[k - 1] / pivots[k - 1] * x[k - 1];
            }
            for (int k = steps - 1; k >= 0; k--) {
                x[k] = (x[k] + (k + 1 < steps ? beta[k] * x[k + 1] : 0)) / pivots[k];
            }
            normalise(x);
        }
        return x;
    }

    private boolean factorise(double shift, double[] pivots) {
        for (int k = 0; k < steps; k++) {
            pivots[k] = shift - alpha[k] - (k == 0 ? 0 : beta[k - 1] * beta[k - 1] / pivots[k - 1]);
            if (!(pivots[k] > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Scales a vector to length 1, unless it is zero, and returns the length that it had. */
    private static double normalise(double[] x) {
        double square = 0;
        for (double entry : x) {
            square += entry * entry;
        }
        double length = Math.sqrt(square);
        for (int i = 0; i < x.length && length > 0; i++) {
            x[i] /= length;
        }
        return length;
    }
}
