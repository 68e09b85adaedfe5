package org.seriation.transform;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.seriation.HeapTooSmallException;
import org.seriation.Transform;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.SquareArrays;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/** Applies a {@link Transform} to a square matrix: to its distances if it was made of them. A graph stays a graph. */
public final class MatrixTransforms {
    /** Inner products that were saved to a few figures can leave a squared distance this share below zero. */
    private static final double SLACK = 1e-3;

    private MatrixTransforms() {}

    static Proximity apply(Transform transform, Proximity data, List<String> labels, Workers workers) {
        if (data.hasOwnDistances()) {
            return ofDistances(transform, data.distances(workers), labels);
        }
        Matrix matrix = data.matrix(workers);
        return switch (transform) {
            case LOG, SQRT, RANK -> Proximity.of(map(matrix, byValue(transform, matrix, labels)));
            case STANDARDISE -> Proximity.of(correlations(matrix, labels));
            case BALANCE -> Proximity.of(balance(matrix, labels));
            case GRAM -> gram(matrix);
            case HELLINGER ->
                throw new IllegalArgumentException("the hellinger transform is for a table of counts, not a matrix");
        };
    }

    /** Returns whether a matrix could hold inner products: no pair's squared distance would be negative. */
    public static boolean couldBeGram(Matrix matrix) {
        double[] diagonal = diagonal(matrix);
        boolean[] could = {Arrays.stream(diagonal).allMatch(entry -> entry >= 0)};
        matrix.forEachPair((i, j, value) -> could[0] &= 2 * value <= (1 + SLACK) * (diagonal[i] + diagonal[j]));
        return could[0];
    }

    public static double[] diagonal(Matrix matrix) {
        double[] diagonal = new double[matrix.size()];
        Arrays.setAll(diagonal, i -> matrix.get(i, i));
        return diagonal;
    }

    private static Proximity ofDistances(Transform transform, Distances distances, List<String> labels) {
        if (transform != Transform.LOG && transform != Transform.SQRT && transform != Transform.RANK) {
            throw new IllegalArgumentException("distances take the transforms log, sqrt and rank, not " + transform);
        }
        double[][] given = square(distances.size(), (i, j, unused) -> i == j ? 0 : distances.get(i, j));
        Cells.Change change = byValue(transform, new DenseMatrix(given), labels);
        for (int i = 0; i < given.length; i++) {
            for (int j = 0; j < given.length; j++) {
                given[i][j] = given[i][j] == 0 ? 0 : change.of(i, j, given[i][j]);
            }
        }
        return fromDistances(given);
    }

    private static Cells.Change byValue(Transform transform, Matrix matrix, List<String> labels) {
        DoubleUnaryOperator function;
        if (transform == Transform.RANK) {
            DoubleStream.Builder values = DoubleStream.builder();
            matrix.forEachPair((i, j, value) -> values.add(value));
            double[] sorted = values.build().sorted().toArray();
            // Counting from where zero would stand keeps zeros as they are.
            double zero = Cells.rank(sorted, 0);
            function = value -> Cells.rank(sorted, value) - zero + Math.signum(value) / 2;
        } else {
            requireNonNegative(transform, matrix, labels);
            function = transform == Transform.LOG ? Math::log1p : Math::sqrt;
        }
        return (i, j, value) -> function.applyAsDouble(i == j ? Math.max(0, value) : value);
    }

    private static Matrix correlations(Matrix matrix, List<String> labels) {
        double[] diagonal = diagonal(matrix);
        for (int i = 0; i < diagonal.length; i++) {
            if (diagonal[i] <= 0 && matrix.degrees()[i] != 0) {
                throw new IllegalArgumentException("the standardise transform divides a matrix by its diagonal, but '"
                        + labels.get(i) + "' has " + diagonal[i] + " there; for contacts or a graph, try balance");
            }
        }
        Arrays.setAll(diagonal, i -> Math.sqrt(Cells.inverse(diagonal[i])));
        return map(matrix, (i, j, value) -> value * (diagonal[i] * diagonal[j]));
    }

    /** The symmetric form of Sinkhorn's iteration, without the diagonal. In Hi-C it is called iterative correction. */
    private static Matrix balance(Matrix matrix, List<String> labels) {
        requireNonNegative(Transform.BALANCE, matrix, labels);
        double[] scale = new double[matrix.size()];
        double[] totals = matrix.degrees().clone();
        Arrays.fill(scale, 1);
        for (int round = 0; round < Cells.BALANCING_ROUNDS; round++) {
            Arrays.setAll(scale, i -> Math.sqrt(scale[i] * Cells.inverse(totals[i])));
            Arrays.fill(totals, 0);
            matrix.forEachPair((i, j, value) -> {
                totals[i] += value * scale[j];
                totals[j] += value * scale[i];
            });
        }
        return map(matrix, (i, j, value) -> value * (scale[i] * scale[j]));
    }

    private static Proximity gram(Matrix matrix) {
        if (!couldBeGram(matrix)) {
            throw new IllegalArgumentException("the gram transform is for inner products, such as a covariance, "
                    + "but an entry here is larger than the mean of its two diagonal entries");
        }
        double[] diagonal = diagonal(matrix);
        return fromDistances(square(
                matrix.size(),
                (i, j, unused) -> Math.sqrt(Math.max(0, diagonal[i] + diagonal[j] - 2 * matrix.get(i, j)))));
    }

    private static Proximity fromDistances(double[][] distances) {
        double largest =
                Arrays.stream(distances).mapToDouble(Vectors::largest).max().orElse(0);
        return Proximity.of(new DenseMatrix(SquareArrays.subtractFromLargest(distances)))
                .withDistances(value -> largest - value);
    }

    /** Zeros must stay zero. */
    private static Matrix map(Matrix matrix, Cells.Change change) {
        if (matrix.asGraph().isEmpty()) {
            return new DenseMatrix(square(matrix.size(), (i, j, unused) -> change.of(i, j, matrix.get(i, j))));
        }
        Triplets lower = new Triplets();
        matrix.forEachPair((i, j, value) -> lower.set(i, j, change.of(i, j, value)));
        double[] diagonal = diagonal(matrix);
        Arrays.setAll(diagonal, i -> change.of(i, i, diagonal[i]));
        return lower.toGraph(diagonal);
    }

    private static double[][] square(int n, Cells.Change entry) {
        HeapTooSmallException.check("a matrix of " + n + " objects with its transformed copy", 16.0 * n * n);
        double[][] values = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                values[i][j] = entry.of(i, j, 0);
            }
        }
        return values;
    }

    private static void requireNonNegative(Transform transform, Matrix matrix, List<String> labels) {
        if (!matrix.nonNegative()) {
            matrix.forEachPair((i, j, value) -> Cells.requireNonNegative(transform, value, labels, i));
        }
    }
}
