package org.seriation.matrix;

/** Shrinks a reordered matrix to a grid of means. */
public final class Binning {
    private Binning() {}

    public static double[][] means(Matrix matrix, int[] order, int bins) {
        int n = order.length;
        int[] bin = new int[n];
        double[] members = new double[bins];
        for (int p = 0; p < n; p++) {
            bin[order[p]] = (int) ((long) p * bins / n);
            members[bin[order[p]]]++;
        }
        Matrix sums = matrix.contracted(bin, bins);
        double[][] means = new double[bins][];
        for (int a = 0; a < bins; a++) {
            means[a] = sums.row(a, new double[bins]);
            for (int b = 0; b < bins; b++) {
                means[a][b] /= members[a] * members[b];
            }
        }
        return means;
    }
}
