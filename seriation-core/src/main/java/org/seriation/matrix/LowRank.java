package org.seriation.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A dense similarity that turns out to be {@code F'F} for a few rows F, as the covariance of a few samples is. A product
 * then reads those rows and not the matrix.
 *
 * <p>F comes from Cholesky's method with diagonal pivots (Harbrecht, Peters and Schneider, 2012), in O(n rank^2). That
 * reads only a few rows, so F is kept only if its product with a random vector is the matrix's own, in every entry and
 * to rounding error (Freivalds, 1977).
 */
final class LowRank {
    /** Up to this rank, and one for so many objects, finding F costs a few products, and it saves nearly all of each. */
    private static final int MOST_RANK = 128;

    private static final int OBJECTS_PER_RANK = 16;

    /** What is left of the diagonal is rounding error below this share of its largest entry. */
    private static final double SPENT = 1e-12;

    /** How far off an entry of the product may be, as a share of the sizes of its terms. */
    private static final double TOLERANCE = 1e-11;

    private final double[][] factor;
    private final double[] diagonal;

    private LowRank(double[][] factor, double[] diagonal) {
        this.factor = factor;
        this.diagonal = diagonal;
    }

    static Optional<LowRank> of(DenseMatrix matrix, Workers workers) {
        int n = matrix.size();
        int most = Math.min(MOST_RANK, n / OBJECTS_PER_RANK);
        // Most matrices are of full rank, which a few objects show for next to nothing.
        int[] sample = new int[most + 1];
        Arrays.setAll(sample, k -> Workers.split(n, sample.length, k));
        if (cholesky(matrix.select(sample), most).isEmpty()) {
            return Optional.empty();
        }
        return cholesky(matrix, most).filter(found -> found.matches(matrix, workers));
    }

    /** Adds {@code scale} times the product of x with the similarity less its diagonal. */
    void addOffDiagonal(double scale, double[] x, double[] sum) {
        for (double[] row : factor) {
            Vectors.add(scale * Vectors.dot(row, x), row, sum);
        }
        for (int i = 0; i < x.length; i++) {
            sum[i] -= scale * diagonal[i] * x[i];
        }
    }

    private static Optional<LowRank> cholesky(DenseMatrix matrix, int most) {
        double[] diagonal = new double[matrix.size()];
        Arrays.setAll(diagonal, i -> matrix.get(i, i));
        double[] left = diagonal.clone();
        double noise = SPENT * Vectors.largest(diagonal);
        List<double[]> factor = new ArrayList<>();
        for (int pivot = largest(left); Math.abs(left[pivot]) > noise; pivot = largest(left)) {
            if (left[pivot] <= 0 || factor.size() == most) {
                return Optional.empty();
            }
            double[] row = matrix.row(pivot).clone();
            for (double[] earlier : factor) {
                Vectors.add(-earlier[pivot], earlier, row);
            }
            Vectors.scale(1 / Math.sqrt(left[pivot]), row);
            subtractSquares(row, left);
            factor.add(row);
        }
        return factor.isEmpty()
                ? Optional.empty()
                : Optional.of(new LowRank(factor.toArray(new double[0][]), diagonal));
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = Math.abs(values[i]) > Math.abs(values[largest]) ? i : largest;
        }
        return largest;
    }

    private static void subtractSquares(double[] row, double[] from) {
        for (int i = 0; i < row.length; i++) {
            from[i] -= row[i] * row[i];
        }
    }

    private boolean matches(DenseMatrix matrix, Workers workers) {
        int n = matrix.size();
        SplittableRandom random = new SplittableRandom(n);
        double[] x = new double[n];
        Arrays.setAll(x, i -> random.nextDouble() - 0.5);
        double[] product = new double[n];
        addOffDiagonal(1, x, product);
        boolean[] wrong = new boolean[Workers.tasksFor(matrix.work())];
        workers.run(wrong.length, band -> {
            for (int i = Workers.split(n, wrong.length, band); i < Workers.split(n, wrong.length, band + 1); i++) {
                wrong[band] |= !agrees(matrix.row(i), i, x, product[i]);
            }
        });
        for (boolean band : wrong) {
            if (band) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the sizes of the terms is no less than that of their sum, so it is seldom needed. */
    private static boolean agrees(double[] row, int i, double[] x, double claimed) {
        double exact = Vectors.dot(row, x, 0, i) + Vectors.dot(row, x, i + 1, row.length);
        double error = Math.abs(exact - claimed) / TOLERANCE;
        return error <= Math.abs(exact)
                || error <= Vectors.absoluteSum(row, 0, i) + Vectors.absoluteSum(row, i + 1, row.length);
    }
}
