package org.seriation.spectral;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.seriation.api.SymmetricOperator;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * The least eigenpair of a Laplacian, or of its negative, on the complement of the ones vector, by the generalised
 * Davidson method. Each step takes one product and adds the preconditioned residual to a basis. A restart keeps the
 * lowest Ritz vectors and the step before, so it converges at least as fast as LOBPCG and copes with close eigenvalues.
 *
 * <p>Some eigenvalue lies within the residual's norm of the Ritz value. It is the least one unless the start was all
 * but orthogonal to its eigenvector; the reported error is several residuals, to allow for a mixture.
 */
final class Davidson {
    private static final int BASIS = 12;
    private static final int KEPT = 3;
    private static final double RESIDUALS_IN_ERROR = 4;

    private final SymmetricOperator laplacian;
    private final double sign;
    private final Basis basis;
    private final Basis images;
    private final double[][] projected = new double[BASIS][BASIS];
    private final double[] overlaps = new double[BASIS];
    private final BooleanSupplier stop;
    private double norm;

    Davidson(Matrix matrix, double sign, Workers workers, BooleanSupplier stop) {
        this.stop = stop;
        laplacian = matrix.laplacian(workers);
        norm = Math.abs(Vectors.largest(matrix.degrees()));
        this.sign = sign;
        basis = new Basis(BASIS, laplacian.size(), workers);
        images = new Basis(BASIS, laplacian.size(), workers);
    }

    /**
     * Stops when the residual is at most {@code tolerance} times the eigenvalue, or is lost in rounding. The start is
     * overwritten by the answer.
     */
    Eigenpair least(double[] start, Preconditioner preconditioner, double tolerance, int mostSteps) {
        double[] residual = new double[start.length];
        double[] previous = {};
        basis.clear();
        images.clear();
        extend(start);
        for (int step = 0; ; step++) {
            SmallEigenproblem ritz = new SmallEigenproblem(projected, basis.size());
            double value = ritz.value(0);
            double[] weights = ritz.vector(0);
            Arrays.fill(residual, 0);
            images.addCombination(1, weights, residual);
            basis.addCombination(-value, weights, residual);
            double distance = Vectors.norm(residual);
            double rounding = 3e-14 * norm;
            boolean converged = distance <= Math.max(tolerance * Math.abs(value), rounding);
            if (converged || step == mostSteps || stop.getAsBoolean()) {
                Arrays.fill(start, 0);
                basis.addCombination(1, weights, start);
                return new Eigenpair(value, RESIDUALS_IN_ERROR * distance + rounding, start, converged);
            }
            if (basis.size() == BASIS) {
                restart(ritz, previous);
                weights = new double[] {1};
            }
            previous = weights;
            preconditioner.apply(value, residual, start);
            // The residual is orthogonal to the basis, so it always adds something.
            if (!extend(start)) {
                extend(residual);
            }
        }
    }

    /** Adds what is new in a direction to the basis, unless that is lost in rounding. */
    private boolean extend(double[] direction) {
        double[] vector = basis.next();
        System.arraycopy(direction, 0, vector, 0, vector.length);
        double first = Vectors.norm(vector);
        double length = first;
        double before;
        do {
            before = length;
            Vectors.centre(vector);
            basis.overlaps(vector, overlaps);
            basis.addCombination(-1, overlaps, vector);
            length = Vectors.norm(vector);
            if (!(length > 1e-10 * first)) {
                return false;
            }
        } while (length < 0.1 * before);
        Vectors.scale(1 / length, vector);
        double[] image = images.next();
        laplacian.multiply(vector, image);
        Vectors.scale(sign, image);
        norm = Math.max(norm, Vectors.norm(image));
        basis.accept();
        images.accept();
        basis.overlaps(image, projected[basis.size() - 1]);
        return true;
    }

    private void restart(SmallEigenproblem ritz, double[] previous) {
        double[][] kept = new double[KEPT + 1][];
        for (double[] row : projected) {
            Arrays.fill(row, 0);
        }
        for (int k = 0; k < KEPT; k++) {
            kept[k] = ritz.vector(k);
            projected[k][k] = ritz.value(k);
        }
        // The part of the step before that the other Ritz vectors span is orthogonal to those kept, in both senses.
        double[] shares = new double[BASIS];
        for (int k = KEPT; k < BASIS; k++) {
            shares[k] = Vectors.dot(previous, ritz.vector(k));
        }
        if (Vectors.norm(shares) == 0) {
            shares[KEPT] = 1;
        }
        Vectors.scale(1 / Vectors.norm(shares), shares);
        kept[KEPT] = new double[BASIS];
        for (int k = KEPT; k < BASIS; k++) {
            Vectors.add(shares[k], ritz.vector(k), kept[KEPT]);
            projected[KEPT][KEPT] += shares[k] * shares[k] * ritz.value(k);
        }
        basis.rotate(kept);
        images.rotate(kept);
    }
}
