package org.seriation.lengths;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.seriation.api.Shape;
import org.seriation.matrix.Graphs;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;

/** Cheap lower bounds on the sum over pairs of similarity times the first or the second power of length. */
public final class LengthBounds {
    /** Sorting more weights than this would take about as long as a search. */
    private static final double MOST_EDGES = 5e5;

    private LengthBounds() {}

    public static double of(Input input, int power) {
        Matrix matrix = input.matrix();
        if (input.size() < 2) {
            return 0;
        }
        double spectral = spectral(matrix, input.spectrum().lambda2(), input.shape(), power);
        return Math.max(spectral, bySorting(matrix, input.shape(), power, input.workers()));
    }

    /**
     * Returns the bound from lambda2, or minus infinity if there is none. For the first power it holds with weights of
     * either sign: the sum adds up cuts, and a cut with k objects on one side weighs at least {@code lambda2 k(n - k)/n}
     * (Juvan and Mohar, 1992). For the second power on a circle, no arc is shorter than its chord.
     */
    private static double spectral(Matrix matrix, double lambda2, Shape shape, int power) {
        int n = matrix.size();
        int half = n / 2;
        if (power == 1) {
            return lambda2 * (shape == Shape.LINE ? ((double) n * n - 1) / 6 : (double) half * (n - half) / 2);
        }
        double side = 2 * StrictMath.sin(Math.PI / n);
        return shape == Shape.CIRCLE && matrix.nonNegative() ? lambda2 * n / (side * side) : Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns the better of the edge and degree bounds (Petit, 2003), or minus infinity for a large matrix that is no
     * graph. They give the heaviest weights the shortest lengths that there are, and the most negative the longest: over
     * the whole order, and about each object. They take a sort of the weights.
     */
    private static double bySorting(Matrix matrix, Shape shape, int power, Workers workers) {
        double[] bounds = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Graphs.within(matrix, MOST_EDGES)
                .ifPresent(graph -> workers.run(
                        2, k -> bounds[k] = k == 0 ? byEdges(graph, shape, power) : byDegrees(graph, shape, power)));
        return Vectors.largest(bounds);
    }

    private static double byEdges(SparseMatrix graph, Shape shape, int power) {
        int n = graph.size();
        double[] weights = new double[graph.start()[n] / 2];
        int[] count = {0};
        graph.forEachPair((i, j, weight) -> weights[count[0]++] = weight);
        IntUnaryOperator pairs = length -> shape == Shape.LINE ? n - length : 2 * length == n ? n / 2 : n;
        return paired(weights, pairs, pairs, shape == Shape.LINE ? n - 1 : n / 2, power);
    }

    private static double byDegrees(SparseMatrix graph, Shape shape, int power) {
        int n = graph.size();
        IntUnaryOperator near = length -> 2 * length == n ? 1 : 2;
        IntUnaryOperator far = shape == Shape.LINE ? length -> 1 : near;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double[] weights = Arrays.copyOfRange(graph.weights(), graph.start()[i], graph.start()[i + 1]);
            sum += paired(weights, near, far, shape == Shape.LINE ? n - 1 : n / 2, power);
        }
        return sum / 2;
    }

    /** Sorts the weights. The operators give the room at each length, for positive weights and for negative ones. */
    private static double paired(
            double[] weights, IntUnaryOperator near, IntUnaryOperator far, int longest, int power) {
        Arrays.sort(weights);
        double sum = 0;
        int k = weights.length - 1;
        for (int length = 1; k >= 0 && weights[k] > 0; length++) {
            for (int room = near.applyAsInt(length); room > 0 && k >= 0 && weights[k] > 0; room--) {
                sum += weights[k--] * length * (power == 1 ? 1 : length);
            }
        }
        int negative = 0;
        for (int length = longest; negative <= k; length--) {
            for (int room = far.applyAsInt(length); room > 0 && negative <= k; room--) {
                sum += weights[negative++] * length * (power == 1 ? 1 : length);
            }
        }
        return sum;
    }
}
