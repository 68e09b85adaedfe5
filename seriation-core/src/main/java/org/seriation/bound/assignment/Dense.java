package org.seriation.bound.assignment;

import java.util.Arrays;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/** Products of dense matrices, as sums of whole rows so that they vectorise. */
final class Dense {
    /** Rows of the right factor that are used together, and so stay in the first cache. */
    private static final int PANEL = 8;
    /** Rows of the product that one task builds, and so stay in the second. */
    private static final int BAND = 32;

    private Dense() {}

    /** Writes {@code left * right}: all of it, or only the entries up to the diagonal. */
    static void multiply(double[][] left, double[][] right, boolean triangle, double[][] product, Workers workers) {
        workers.run(Math.floorDiv(left.length - 1, BAND) + 1, band -> {
            int first = band * BAND;
            int last = Math.min(left.length, first + BAND);
            for (int i = first; i < last; i++) {
                Arrays.fill(product[i], 0);
            }
            for (int from = 0; from < right.length; from += PANEL) {
                int to = Math.min(right.length, from + PANEL);
                for (int i = first; i < last; i++) {
                    Vectors.addRows(right, from, to, triangle ? i + 1 : right[0].length, left[i], product[i]);
                }
            }
        });
    }

    static void transpose(double[][] matrix, double[][] transposed) {
        for (int from = 0; from < matrix.length; from += BAND) {
            int to = Math.min(matrix.length, from + BAND);
            for (int j = 0; j < transposed.length; j++) {
                double[] row = transposed[j];
                for (int i = from; i < to; i++) {
                    row[i] = matrix[i][j];
                }
            }
        }
    }
}
