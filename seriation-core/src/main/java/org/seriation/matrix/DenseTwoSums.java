package org.seriation.matrix;

/** Scores several orders of a dense matrix while each row is in cache, in a loop that vectorises. */
final class DenseTwoSums {
    private DenseTwoSums() {}

    static double[] of(double[][] rows, int[][] orders, Workers workers) {
        int n = rows.length;
        double[][] places = new double[orders.length][];
        for (int s = 0; s < orders.length; s++) {
            places[s] = Permutations.positions(orders[s]);
        }
        int bands = Workers.tasksFor((long) n * n / 2);
        double[][][] sums = new double[bands][][];
        workers.run(bands, b -> {
            int to = DenseMatrix.bandStart(n, bands, b + 1);
            sums[b] = new double[orders.length][to];
            for (int i = DenseMatrix.bandStart(n, bands, b); i < to; i++) {
                for (int s = 0; s < orders.length; s++) {
                    addRow(rows[i], i, places[s], sums[b][s]);
                }
            }
        });
        double[] twoSums = new double[orders.length];
        for (double[][] band : sums) {
            for (int s = 0; s < orders.length; s++) {
                twoSums[s] += 2 * Vectors.sum(band[s]);
            }
        }
        return twoSums;
    }

    private static void addRow(double[] row, int i, double[] x, double[] sum) {
        double here = x[i];
        for (int j = 0; j < i; j++) {
            double distance = here - x[j];
            sum[j] += row[j] * distance * distance;
        }
    }
}
