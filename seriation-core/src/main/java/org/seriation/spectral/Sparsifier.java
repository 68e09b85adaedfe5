package org.seriation.spectral;

import java.util.SplittableRandom;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;

/** A connected graph that is like a dense, non-negative matrix: entries are sampled by weight, and scaled to match. */
public final class Sparsifier {
    private static final double SAMPLES_A_ROW = 16;
    private static final double THREAD = 1e-12;

    private Sparsifier() {}

    public static SparseMatrix of(DenseMatrix matrix) {
        int n = matrix.size();
        double[] degrees = matrix.degrees();
        double faint = THREAD * Vectors.largest(degrees) / n;
        SplittableRandom random = new SplittableRandom(n);
        Triplets edges = new Triplets();
        for (int i = 1; i < n; i++) {
            // A faint path through every vertex keeps the sample connected.
            edges.set(i, i - 1, faint);
            double[] row = matrix.row(i);
            for (int j = 0; j < i; j++) {
                double chance = Math.min(1, SAMPLES_A_ROW * row[j] / Math.min(degrees[i], degrees[j]));
                if (random.nextDouble() < chance) {
                    edges.set(i, j, row[j] / chance);
                }
            }
        }
        return edges.toGraph(new double[n]);
    }
}
