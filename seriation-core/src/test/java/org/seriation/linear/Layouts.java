package org.seriation.linear;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Search;

/** Graphs whose best layouts are known, and the criteria written out plainly. */
public final class Layouts {
    private Layouts() {}

    public static Search search(long seed, Workers workers) {
        return new Search(false, seed, workers, () -> false, value -> {});
    }

    public static Input input(Matrix matrix, Shape shape) {
        return new Input(Proximity.of(matrix), Rules.builder(matrix.size()).build(), shape, search(1, Workers.SERIAL));
    }

    public static int width(Matrix matrix, Shape shape, int[] order) {
        int width = 0;
        for (int p = 0; p < order.length; p++) {
            for (int q = 0; q < p; q++) {
                width = Math.max(width, matrix.get(order[p], order[q]) == 0 ? 0 : shape.apart(p, q, order.length));
            }
        }
        return width;
    }

    /** Returns the sum of weight times a power of length, each pair once. */
    public static double powerSum(Matrix matrix, Shape shape, int[] order, int power) {
        double sum = 0;
        for (int p = 0; p < order.length; p++) {
            for (int q = 0; q < p; q++) {
                int length = shape.apart(p, q, order.length);
                sum += matrix.get(order[p], order[q]) * (power == 1 ? length : length * length);
            }
        }
        return sum;
    }

    /** Returns the least value of any order of n objects. */
    public static double least(int n, ToDoubleFunction<int[]> value) {
        return least(Permutations.identity(n), 0, value);
    }

    private static double least(int[] order, int from, ToDoubleFunction<int[]> value) {
        double least = from == order.length ? value.applyAsDouble(order) : Double.POSITIVE_INFINITY;
        for (int p = from; p < order.length; p++) {
            Move.SWAP.apply(order, from, p);
            least = Math.min(least, least(order, from + 1, value));
            Move.SWAP.apply(order, from, p);
        }
        return least;
    }

    /** Returns the graph that joins each vertex to the next few along a line or circle. Its own order is best. */
    public static SparseMatrix band(int n, int width, Shape shape) {
        Triplets lower = new Triplets();
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j <= i + width && (j < n || shape == Shape.CIRCLE); j++) {
                lower.set(Math.max(i, j % n), Math.min(i, j % n), 1);
            }
        }
        return lower.toGraph(new double[n]);
    }

    public static SparseMatrix grid(int rows, int columns) {
        Triplets lower = new Triplets();
        for (int i = 1; i < rows * columns; i++) {
            if (i % columns > 0) {
                lower.set(i, i - 1, 1);
            }
            if (i >= columns) {
                lower.set(i, i - columns, 1);
            }
        }
        return lower.toGraph(new double[rows * columns]);
    }

    public static SparseMatrix binaryTree(int levels) {
        Triplets lower = new Triplets();
        for (int i = 1; i < (1 << levels) - 1; i++) {
            lower.set(i, (i - 1) / 2, 1);
        }
        return lower.toGraph(new double[(1 << levels) - 1]);
    }

    public static Matrix shuffled(Matrix matrix) {
        return matrix.select(Permutations.shuffled(matrix.size(), new SplittableRandom(7)));
    }
}
