package org.seriation.twosum;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.seriation.api.SymmetricOperator;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;
import org.seriation.search.Variation;

/**
 * A 2-SUM problem whose objects each take up a length of the line, their volume. The volumes are all 1 in the user's
 * problem, and grow as it is coarsened.
 */
final class Level implements Variation.Diffusion {
    private static final int POWER_STEPS = 10;
    private static final double LEAST_STIFFNESS = 0.1;
    /** Signed similarities can cancel to a tiny mass that the pressure flings about, so all gain a few degrees. */
    private static final double SIGNED_FLOOR = 2;

    final Matrix matrix;
    final double[] volumes;
    /** The sum of the volumes. */
    final double length;
    /** Taking lambda2 times the volumes from L changes no order's rank, and improves the conditioning. */
    final double shift;
    /** A diagonal that just outweighs the shifted Laplacian, so that a step of force over mass is stable. */
    final double[] masses;

    Level(Matrix matrix, double[] volumes, double lambda2, Workers workers) {
        this.matrix = matrix;
        this.volumes = volumes;
        length = Vectors.sum(volumes);
        shift = lambda2;
        masses = new double[volumes.length];
        double[] degrees = matrix.degrees();
        double typical = Vectors.norm(degrees) / Vectors.norm(volumes);
        // A coarse graph's negative weights come from smoothing, and cancel little.
        boolean signed = !matrix.nonNegative() && !(matrix.sparse() && length > size());
        double floor = 0.05 * Math.abs(shift) + (signed ? SIGNED_FLOOR : 1e-9) * typical + Double.MIN_NORMAL;
        for (int i = 0; i < masses.length; i++) {
            double shifted = Math.abs(degrees[i] - shift * volumes[i] * (1 - volumes[i] / length));
            masses[i] = shifted + floor * volumes[i];
        }
        matrix.asGraph().ifPresent(this::weighDownLeaves);
        Vectors.scale(stiffness(matrix.laplacian(workers)), masses);
    }

    /** Returns the user's own problem. */
    static Level finest(Matrix matrix, double lambda2, Workers workers) {
        double[] volumes = new double[matrix.size()];
        Arrays.fill(volumes, 1);
        return new Level(matrix, volumes, lambda2, workers);
    }

    @Override
    public int size() {
        return volumes.length;
    }

    @Override
    public double length() {
        return length;
    }

    @Override
    public void diffuse(double[] x, int steps) {
        SymmetricOperator laplacian = matrix.laplacian(Workers.SERIAL);
        double[] product = new double[x.length];
        for (int step = 0; step < steps; step++) {
            laplacian.multiply(x, product);
            relax(x, product);
        }
    }

    private void relax(double[] x, double[] product) {
        for (int i = 0; i < x.length; i++) {
            x[i] -= (product[i] - shift * volumes[i] * x[i]) / masses[i];
        }
    }

    /** Returns the middle of each object when they are laid end to end in this order, about zero. */
    double[] centres(int[] order) {
        double[] centres = new double[order.length];
        double edge = -length / 2;
        for (int object : order) {
            centres[object] = edge + volumes[object] / 2;
            edge += volumes[object];
        }
        return centres;
    }

    /** Returns the second moment of the line itself. */
    double spread() {
        return length * length * length / 12;
    }

    /** Returns the second moment of the volumes at these positions. */
    double spreadOf(double[] positions) {
        double sum = 0;
        for (int i = 0; i < positions.length; i++) {
            sum += volumes[i] * positions[i] * positions[i];
        }
        return sum;
    }

    /** A vertex that hangs by a few edges swings faster than the rest, and would hold them all to its short steps. */
    private void weighDownLeaves(SparseMatrix graph) {
        double[] weights = graph.weights();
        for (int i = 0; i < masses.length; i++) {
            double squares = 0;
            for (int k = graph.start()[i]; k < graph.start()[i + 1]; k++) {
                squares += weights[k] * weights[k];
            }
            masses[i] += Math.sqrt(squares);
        }
    }

    /**
     * Estimates the largest eigenvalue of the shifted Laplacian over the masses. A {@link Flow} blows up if that is a
     * third more than the estimate, and its vector may lie on just two objects, where plain powers are slow to find it.
     * Chebyshev's recurrence triples such a vector in each step.
     */
    private double stiffness(SymmetricOperator laplacian) {
        SplittableRandom random = new SplittableRandom(0);
        double[] x = new double[size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = random.nextDouble() - 0.5;
        }
        double[] previous = new double[size()];
        double[] product = new double[size()];
        double estimate = LEAST_STIFFNESS;
        for (int step = 0; step < POWER_STEPS; step++) {
            Vectors.centre(x);
            laplacian.multiply(x, product);
            estimate = Math.max(estimate, overMasses(x, product));
            Vectors.scale(-1, previous);
            Vectors.add(4 / estimate, product, previous);
            Vectors.add(-2, x, previous);
            double[] next = previous;
            previous = x;
            x = next;
        }
        return estimate;
    }

    /** Shifts a product and divides it by the masses. Returns how many times as long as x it then is. */
    private double overMasses(double[] x, double[] product) {
        double before = Double.MIN_NORMAL;
        double after = 0;
        for (int i = 0; i < x.length; i++) {
            product[i] = (product[i] - shift * volumes[i] * x[i]) / masses[i];
            before += masses[i] * x[i] * x[i];
            after += masses[i] * product[i] * product[i];
        }
        return Math.sqrt(after / before);
    }
}
