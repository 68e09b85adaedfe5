package org.seriation.matrix;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.seriation.api.SymmetricOperator;

/** The product with the Laplacian of {@code XX'}, as one pass for {@code X'x} and one for X times that. */
final class FactoredLaplacian implements SymmetricOperator {
    /** A diagonal this many times the mean degree would, if added and taken off, leave too few digits. */
    private static final double DWARFING = 1e3;

    private final FactoredMatrix matrix;
    private final boolean dwarfed;
    private final RowStore factor;
    private final Workers workers;
    private final double[][] partial;
    private final IntConsumer gather = this::gatherBand;
    private final IntConsumer spread = this::spreadBand;
    private double[] x = {};
    private double[] product = {};

    FactoredLaplacian(FactoredMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        factor = matrix.factor();
        dwarfed = Vectors.largest(matrix.diagonal()) * matrix.size()
                > DWARFING * Vectors.absoluteSum(matrix.degrees(), 0, matrix.size());
        // A band must outweigh its own vector of sums.
        long worthwhile = Math.max(1, factor.entryCount() / (4L * factor.columns()));
        partial = new double[(int) Math.min(worthwhile, Workers.tasksFor(factor.entryCount()))][factor.columns()];
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public void multiply(double[] x, double[] product) {
        if (dwarfed) {
            Arrays.setAll(product, i -> matrix.degrees()[i] * x[i]);
            matrix.addOffDiagonal(-1, x, product);
            return;
        }
        this.x = x;
        this.product = product;
        workers.run(partial.length, gather);
        for (int b = 1; b < partial.length; b++) {
            Vectors.add(1, partial[b], partial[0]);
        }
        workers.run(partial.length, spread);
    }

    private void gatherBand(int b) {
        Arrays.fill(partial[b], 0);
        int to = Workers.split(size(), partial.length, b + 1);
        factor.addRows(Workers.split(size(), partial.length, b), to, x, partial[b]);
    }

    private void spreadBand(int b) {
        double[] degrees = matrix.degrees();
        double[] diagonal = matrix.diagonal();
        int to = Workers.split(size(), partial.length, b + 1);
        for (int i = Workers.split(size(), partial.length, b); i < to; i++) {
            product[i] = (degrees[i] + diagonal[i]) * x[i] - factor.dot(i, partial[0]);
        }
    }
}
