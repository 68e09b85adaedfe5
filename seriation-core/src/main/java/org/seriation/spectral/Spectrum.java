package org.seriation.spectral;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.seriation.matrix.Components;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * The two ends of a Laplacian's spectrum on the complement of the ones vector, each erring outwards, and the Fiedler
 * vector of (6). Small matrices are decomposed in full. Larger ones go to {@link Davidson}, with a {@link Multigrid}
 * preconditioner for graphs and a shifted diagonal for the rest; where those are slow, {@link Elimination} takes over.
 */
public final class Spectrum {
    private static final int DECOMPOSED_IN_FULL = 128;
    private static final double TOLERANCE = 1e-6;
    private static final int PATIENCE = 30;
    private static final int MOST_STEPS = 3000;
    /** The largest eigenvalue only sets step lengths. */
    private static final double LOOSE_TOLERANCE = 1e-2;

    /** Below this, the squares in a residual's norm can underflow, so that any vector passes for converged. */
    private static final double LEAST_SCALE = 1e-120;

    private final Matrix matrix;
    private final Workers workers;
    private final BooleanSupplier stop;
    private final double lambda2;
    private final double[] fiedler;
    private final boolean converged;
    private double lambdaMax = Double.NaN;

    private Spectrum(Matrix matrix, Workers workers, BooleanSupplier stop, Eigenpair least) {
        this.matrix = matrix;
        this.workers = workers;
        this.stop = stop;
        double scale = Math.max(Math.abs(least.value()), Math.abs(Vectors.largest(matrix.degrees())));
        converged = least.converged() && (matrix.size() <= DECOMPOSED_IN_FULL || scale == 0 || scale > LEAST_SCALE);
        fiedler = least.vector();
        double estimate =
                converged ? least.value() - least.error() : matrix.gershgorin().least();
        lambda2 = matrix.nonNegative() ? Math.max(0, estimate) : estimate;
    }

    /** Needs two objects or more. If stopped early, it gives a rough vector and bounds that are loose but still safe. */
    public static Spectrum of(Matrix matrix, Workers workers, BooleanSupplier stop) {
        if (matrix.size() <= DECOMPOSED_IN_FULL) {
            FullDecomposition full = new FullDecomposition(matrix);
            Spectrum spectrum = new Spectrum(matrix, workers, stop, full.least());
            spectrum.lambdaMax = Math.max(spectrum.lambda2, full.largestAtMost());
            return spectrum;
        }
        Eigenpair least = matrix.asGraph().isPresent() && matrix.nonNegative()
                ? leastOfGraph(matrix.toGraph(), workers, stop)
                : leastOfOther(matrix, workers, stop);
        return new Spectrum(matrix, workers, stop, least);
    }

    /** Returns a lower estimate of the least eigenvalue. */
    public double lambda2() {
        return lambda2;
    }

    /** Returns an upper estimate of the largest eigenvalue, which is worked out on the first call. */
    public double lambdaMax() {
        if (Double.isNaN(lambdaMax)) {
            lambdaMax = Math.max(lambda2, largest());
        }
        return lambdaMax;
    }

    /** Returns a unit eigenvector for lambda2, which must not be written to. */
    public double[] fiedler() {
        return fiedler;
    }

    public boolean converged() {
        return converged;
    }

    private double largest() {
        // The discs of a dense matrix are so wide that a few products pay for themselves.
        if (!matrix.formed()) {
            return matrix.gershgorin().largest();
        }
        Eigenpair top = new Davidson(matrix, -1, workers, stop)
                .least(noise(matrix.size()), new ShiftedDiagonal(matrix.degrees(), -1), LOOSE_TOLERANCE, MOST_STEPS);
        double estimate = Math.max(-top.value(), Vectors.largest(matrix.degrees())) + top.error();
        return top.converged()
                ? estimate + LOOSE_TOLERANCE * (estimate - lambda2)
                : matrix.gershgorin().largest();
    }

    private static Eigenpair leastOfOther(Matrix matrix, Workers workers, BooleanSupplier stop) {
        Davidson davidson = new Davidson(matrix, 1, workers, stop);
        Preconditioner diagonal = new ShiftedDiagonal(matrix.degrees(), 1);
        if (!(matrix.formed() && matrix.nonNegative())) {
            return davidson.least(noise(matrix.size()), diagonal, TOLERANCE, MOST_STEPS);
        }
        // Slow progress means a narrow band, for which a sample of the entries stands in well.
        Eigenpair first = davidson.least(noise(matrix.size()), diagonal, TOLERANCE, 2 * PATIENCE);
        return finished(first, davidson, () -> Sparsifier.of(matrix.toDense()), stop);
    }

    /** Carries on with the dearer preconditioner, if the cheap one has not done the job. */
    private static Eigenpair finished(
            Eigenpair first, Davidson davidson, Supplier<SparseMatrix> graph, BooleanSupplier stop) {
        return first.converged() || stop.getAsBoolean()
                ? first
                : davidson.least(first.vector(), new Elimination(graph.get()), TOLERANCE, MOST_STEPS);
    }

    private static Eigenpair leastOfGraph(SparseMatrix graph, Workers workers, BooleanSupplier stop) {
        int n = graph.size();
        // Breadth-first numbers keep neighbours close in memory, and make aggregates compact.
        int[] reached = Components.breadthFirst(graph, 0);
        double[] vector = new double[n];
        if (reached.length < n) {
            Arrays.fill(vector, -Math.sqrt((double) reached.length / n / (n - reached.length)));
            for (int i : reached) {
                vector[i] = Math.sqrt((double) (n - reached.length) / n / reached.length);
            }
            return new Eigenpair(0, 0, vector, true);
        }
        int[] sweep = Components.breadthFirst(graph, reached[n - 1]);
        SparseMatrix near = graph.select(sweep);
        double[] start = noise(n);
        for (int i = 0; i < n; i++) {
            start[i] = 0.1 * start[i] + (double) i / n;
        }
        Davidson davidson = new Davidson(near, 1, workers, stop);
        Eigenpair first = davidson.least(start, new Multigrid(near), TOLERANCE, PATIENCE);
        Eigenpair least = finished(first, davidson, () -> near, stop);
        for (int i = 0; i < n; i++) {
            vector[sweep[i]] = least.vector()[i];
        }
        return new Eigenpair(least.value(), least.error(), vector, least.converged());
    }

    /** A start with some of every eigenvector in it, whatever symmetries the matrix has. */
    private static double[] noise(int n) {
        SplittableRandom random = new SplittableRandom(n);
        double[] noise = new double[n];
        for (int i = 0; i < n; i++) {
            noise[i] = random.nextDouble() - 0.5;
        }
        return noise;
    }
}
