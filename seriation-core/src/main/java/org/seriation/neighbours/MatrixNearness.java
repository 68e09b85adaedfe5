package org.seriation.neighbours;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/** The more similar, the nearer. In a graph, and wherever nothing is negative, zero means that there is no relation. */
final class MatrixNearness implements Nearness {
    private final Matrix matrix;
    private final boolean zeroIsUnrelated;

    MatrixNearness(Matrix matrix) {
        this.matrix = matrix;
        zeroIsUnrelated = matrix.nonNegative() || matrix.asGraph().isPresent();
    }

    @Override
    public double between(int i, int j) {
        double similarity = matrix.get(i, j);
        return zeroIsUnrelated && similarity <= 0 ? UNRELATED : -similarity;
    }

    @Override
    public double unlikeness(int i, int j) {
        return -matrix.get(i, j);
    }

    @Override
    public int[] originals() {
        int n = matrix.size();
        int[] originals = Permutations.identity(n);
        if (matrix.formed()) {
            double[][] rows = new double[n][];
            double[] unused = new double[0];
            Arrays.setAll(rows, i -> matrix.row(i, unused));
            originals = Nearness.firstEqual(new DenseRows(rows));
        }
        for (int i = 0; i < n; i++) {
            if (matrix.nonNegative() && matrix.degrees()[i] == 0) {
                originals[i] = BLANK;
            } else if (between(i, originals[i]) == UNRELATED) {
                // Two vertices with the same neighbours and no edge between them are no copies.
                originals[i] = i;
            }
        }
        return originals;
    }

    @Override
    public Nearness select(int[] members) {
        return new MatrixNearness(matrix.select(members));
    }

    @Override
    public Neighbours nearest(int k, Workers workers, BooleanSupplier stop) {
        if (matrix.formed()) {
            return Neighbours.exact(matrix.size(), this, k, workers, stop);
        }
        return matrix.asGraph()
                .map(graph -> Neighbours.of(graph, k))
                .orElseGet(() -> Neighbours.of(matrix.size(), this, k, workers, stop));
    }
}
