package org.seriation.matrix;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A similarity that sums over the columns which two rows share. It visits only the pairs that share one. */
public final class Overlaps {
    private final SparseRows rows;
    private final SparseRows columns;
    private final DoubleBinaryOperator term;
    private final Finish finish;
    private final long pairsAtMost;

    /** Takes the symmetric term that each shared column adds, and what turns a pair's sum into its similarity. */
    public Overlaps(SparseRows rows, DoubleBinaryOperator term, Finish finish) {
        this.rows = rows;
        this.term = term;
        this.finish = finish;
        columns = rows.transposed();
        long pairs = 0;
        for (int k = 0; k < columns.rows(); k++) {
            pairs += (long) columns.length(k) * columns.length(k);
        }
        pairsAtMost = pairs;
    }

    public int size() {
        return rows.rows();
    }

    /** Returns the number of terms, which bounds the number of non-zero entries. */
    public long pairsAtMost() {
        return pairsAtMost;
    }

    /** Returns whether the result is sure to be best stored as a graph. */
    public boolean sparse() {
        return size() > SquareArrays.SMALL
                && pairsAtMost <= Math.min((long) size() * size() / SquareArrays.SPARSITY, Integer.MAX_VALUE / 2);
    }

    /** Writes the similarity into a square array of zeros, and takes it over. */
    public Matrix fill(double[][] values, Workers workers) {
        int bands = Workers.tasksFor(pairsAtMost);
        workers.run(bands, band -> {
            for (int i = Workers.split(size(), bands, band); i < Workers.split(size(), bands, band + 1); i++) {
                fillRow(i, values[i]);
            }
        });
        return SquareArrays.toMatrix(values);
    }

    private void fillRow(int i, double[] row) {
        rows.forEachInRow(
                i, (self, k, a) -> columns.forEachInRow(k, (same, j, b) -> row[j] += term.applyAsDouble(a, b)));
        for (int j = 0; j < row.length; j++) {
            row[j] = row[j] == 0 ? 0 : finish.apply(i, j, row[j]);
        }
    }

    public SparseMatrix toGraph() {
        int n = size();
        Triplets lower = new Triplets();
        double[] diagonal = new double[n];
        double[] sum = new double[n];
        int[] metBy = new int[n];
        Arrays.fill(metBy, -1);
        int[] met = new int[n];
        int[] count = {0};
        for (int i = 0; i < n; i++) {
            count[0] = 0;
            rows.forEachInRow(
                    i,
                    (self, k, a) -> columns.forEachInRow(k, (same, j, b) -> {
                        if (metBy[j] != self) {
                            metBy[j] = self;
                            met[count[0]++] = j;
                            sum[j] = 0;
                        }
                        sum[j] += term.applyAsDouble(a, b);
                    }));
            for (int m = 0; m < count[0]; m++) {
                int j = met[m];
                if (j < i) {
                    lower.set(i, j, finish.apply(i, j, sum[j]));
                } else if (j == i) {
                    diagonal[i] = finish.apply(i, i, sum[i]);
                }
            }
        }
        return lower.toGraph(diagonal);
    }

    /** Turns the sum for a pair of rows into their similarity. */
    public interface Finish {
        double apply(int i, int j, double sum);
    }
}
