package org.seriation.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.seriation.api.SymmetricOperator;

/** A similarity {@code A = XX'} that is never formed. Everything costs a pass or two over X. */
public final class FactoredMatrix implements Matrix {
    private final RowStore factor;
    private final double[] diagonal;
    private final double[] degrees;
    private final boolean nonNegative;

    public FactoredMatrix(RowStore factor) {
        this.factor = factor;
        int n = factor.rows();
        boolean[] negative = {false};
        diagonal = new double[n];
        for (int i = 0; i < n; i++) {
            diagonal[i] = factor.dot(i, i);
            if (!negative[0]) {
                factor.forEachInRow(i, (row, column, value) -> negative[0] |= value < 0);
            }
        }
        nonNegative = !negative[0];
        degrees = new double[n];
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        addOffDiagonal(1, ones, degrees);
    }

    /**
     * Adds {@code scale} times the product of x with A less its diagonal. Each row meets the rows before it and then
     * those after it, so the diagonal, which may dwarf the rest, is never added.
     */
    void addOffDiagonal(double scale, double[] x, double[] sum) {
        double[] before = new double[factor.columns()];
        double[] after = new double[factor.columns()];
        for (int i = 0, j = x.length - 1; j >= 0; i++, j--) {
            sum[i] += scale * factor.dot(i, before);
            factor.addTo(i, x[i], before);
            sum[j] += scale * factor.dot(j, after);
            factor.addTo(j, x[j], after);
        }
    }

    /** Returns X. */
    public RowStore factor() {
        return factor;
    }

    @Override
    public Optional<RowStore> asFactor() {
        return Optional.of(factor);
    }

    /** Returns the diagonal of A, so that {@code (Lx)_i = (degree_i + diagonal_i) x_i - X_i . X'x}. */
    public double[] diagonal() {
        return diagonal;
    }

    @Override
    public int size() {
        return degrees.length;
    }

    @Override
    public double get(int i, int j) {
        return factor.dot(i, j);
    }

    @Override
    public double[] degrees() {
        return degrees;
    }

    @Override
    public long work() {
        return 2 * factor.entryCount() + size();
    }

    @Override
    public boolean nonNegative() {
        return nonNegative;
    }

    @Override
    public SymmetricOperator laplacian(Workers workers) {
        return new FactoredLaplacian(this, workers);
    }

    @Override
    public double[] twoSums(int[][] orders, Workers workers) {
        double[] twoSums = new double[orders.length];
        workers.run(
                orders.length,
                s -> twoSums[s] = 2 * FactoredMoments.of(factor, orders[s]).second());
        return twoSums;
    }

    @Override
    public double[] row(int i, double[] scratch) {
        double[] own = new double[factor.columns()];
        factor.addTo(i, 1, own);
        for (int j = 0; j < size(); j++) {
            scratch[j] = factor.dot(j, own);
        }
        return scratch;
    }

    /** Two rows count as joined when they share a column. */
    @Override
    public void join(Components.Forest forest) {
        int[] lastRow = new int[factor.columns()];
        Arrays.fill(lastRow, -1);
        factor.forEach((row, column, value) -> {
            if (lastRow[column] >= 0) {
                forest.join(row, lastRow[column]);
            }
            lastRow[column] = row;
        });
    }

    @Override
    public boolean sparse() {
        return factor.sparse();
    }

    /** The rows that share a column are joined in a random ring, whose edges stand for all of their pairs. */
    @Override
    public Optional<SparseMatrix> sampledGraph(SplittableRandom random) {
        if (!nonNegative || !sparse()) {
            return Optional.empty();
        }
        SparseRows columns = SparseRows.of(factor).transposed();
        int[] rows = new int[size()];
        double[] values = new double[size()];
        Triplets lower = Triplets.summing();
        for (int column = 0; column < columns.rows(); column++) {
            int[] ring = Permutations.shuffled(columns.copyRow(column, rows, values, 0), random);
            double weight = (ring.length - 1) / 2.0;
            for (int k = 0; k < ring.length && ring.length > 1; k++) {
                int a = ring[k];
                int b = ring[(k + 1) % ring.length];
                lower.set(Math.max(rows[a], rows[b]), Math.min(rows[a], rows[b]), weight * values[a] * values[b]);
            }
        }
        return Optional.of(lower.toGraph(new double[size()]));
    }

    @Override
    public double productCost() {
        return (sparse() ? 1.5 : 0.5) * (double) work();
    }

    @Override
    public double pairsCost() {
        return size() * productCost() / 2;
    }

    @Override
    public double lookupCost() {
        return 10 + 3 * productCost() / size();
    }

    /** Keeps {@code X'x}, from which any entry of the field is one product of rows away. */
    @Override
    public Field field() {
        double[] image = new double[factor.columns()];
        return new Field() {
            @Override
            public double get(int i, double x) {
                return (degrees[i] + diagonal[i]) * x - factor.dot(i, image);
            }

            @Override
            public void shift(int i, double distance) {
                factor.addTo(i, distance, image);
            }
        };
    }

    /** L is a diagonal less {@code XX'}, whose eigenvalues lie between zero and its trace. */
    @Override
    public Gershgorin gershgorin() {
        double least = Double.POSITIVE_INFINITY;
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            least = Math.min(least, degrees[i] + diagonal[i]);
            largest = Math.max(largest, degrees[i] + diagonal[i]);
        }
        return new Gershgorin(
                least - Vectors.sum(diagonal), nonNegative ? Math.min(largest, 2 * Vectors.largest(degrees)) : largest);
    }

    @Override
    public FactoredMatrix contracted(int[] group, int groups) {
        double[][] summed = new double[groups][factor.columns()];
        for (int i = 0; i < size(); i++) {
            factor.addTo(i, 1, summed[group[i]]);
        }
        return new FactoredMatrix(new DenseRows(summed));
    }

    @Override
    public FactoredMatrix select(int[] members) {
        return new FactoredMatrix(factor.select(members));
    }
}
