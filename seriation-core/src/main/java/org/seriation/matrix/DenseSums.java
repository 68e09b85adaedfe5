package org.seriation.matrix;

/** Scores several orders of a dense matrix while each row is in cache, in a loop that vectorises. */
final class DenseSums {
    private DenseSums() {}

    /** Returns, for each order, the sum over pairs of similarity times distance on a line, or times its square. */
    static double[] of(double[][] rows, int[][] orders, boolean squared, Workers workers) {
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
                    if (squared) {
                        addSquares(rows[i], i, places[s], sums[b][s]);
                    } else {
                        addDistances(rows[i], i, places[s], sums[b][s]);
                    }
                }
            }
        });
        double[] totals = new double[orders.length];
        for (double[][] band : sums) {
            for (int s = 0; s < orders.length; s++) {
                totals[s] += Vectors.sum(band[s]);
            }
        }
        return totals;
    }

    private static void addDistances(double[] row, int i, double[] x, double[] sum) {
        double here = x[i];
        for (int j = 0; j < i; j++) {
            sum[j] += row[j] * Math.abs(here - x[j]);
        }
    }

    private static void addSquares(double[] row, int i, double[] x, double[] sum) {
        double here = x[i];
        for (int j = 0; j < i; j++) {
            double distance = here - x[j];
            sum[j] += row[j] * distance * distance;
        }
    }
}
