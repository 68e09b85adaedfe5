package org.seriation.matrix;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.seriation.api.EntryConsumer;
import org.seriation.api.SymmetricOperator;

/**
 * The product with a dense Laplacian. Memory is the limit, so it reads the lower triangle once and uses each entry
 * for both its row and its column. Each band of rows sums into its own vector. A matrix of {@link LowRank} is not read.
 *
 * <p>The JIT compiler vectorises no loop that has a running sum of doubles. So the sums along rows, which wait for
 * memory anyway, have a loop of their own, and the sums down columns follow from cache in one that does vectorise.
 */
final class DenseLaplacian implements SymmetricOperator {
    /** The number of rows that are taken together. */
    static final int GROUP = 12;

    private final double[][] rows;
    private final double[] degrees;
    private final @Nullable LowRank lowRank;
    private final Workers workers;
    private final double[][] partial;
    private final IntConsumer band = this::multiplyBand;
    private double[] x = {};
    private boolean downwards;

    DenseLaplacian(double[][] rows, double[] degrees, @Nullable LowRank lowRank, Workers workers) {
        this.lowRank = lowRank;
        this.rows = rows;
        this.degrees = degrees;
        this.workers = workers;
        int n = rows.length;
        partial = new double[Workers.tasksFor((long) n * n / 2)][];
        for (int b = 0; b < partial.length; b++) {
            partial[b] = new double[DenseMatrix.bandStart(n, partial.length, b + 1)];
        }
    }

    @Override
    public int size() {
        return rows.length;
    }

    @Override
    public void multiply(double[] x, double[] product) {
        for (int i = 0; i < rows.length; i++) {
            product[i] = degrees[i] * x[i];
        }
        if (lowRank != null) {
            lowRank.addOffDiagonal(-1, x, product);
            return;
        }
        this.x = x;
        // Starting where the last product ended finds those rows still in cache.
        downwards = !downwards;
        workers.run(partial.length, band);
        for (double[] sum : partial) {
            Vectors.add(-1, sum, product);
        }
    }

    @Override
    public void forEachLowerEntry(EntryConsumer consumer) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                double value = i == j ? degrees[i] : -rows[i][j];
                if (value != 0) {
                    consumer.accept(i, j, value);
                }
            }
        }
    }

    private void multiplyBand(int task) {
        int b = downwards ? partial.length - 1 - task : task;
        double[] sum = partial[b];
        Arrays.fill(sum, 0);
        int i = DenseMatrix.bandStart(rows.length, partial.length, b);
        for (; i + GROUP <= sum.length; i += GROUP) {
            addRowSums(i, x, sum);
            for (int r = i + GROUP - 4; r >= i; r -= 4) {
                Vectors.addFourRows(rows, r, i, x, sum);
            }
            for (int r = i + 1; r < i + GROUP; r++) {
                oneRow(r, i, x, sum);
            }
        }
        for (; i < sum.length; i++) {
            oneRow(i, 0, x, sum);
        }
    }

    /** Twelve independent sums keep the processor's pipelines full, and their streams keep its prefetcher busy. */
    private void addRowSums(int i, double[] x, double[] sum) {
        double[] a0 = rows[i];
        double[] a1 = rows[i + 1];
        double[] a2 = rows[i + 2];
        double[] a3 = rows[i + 3];
        double[] a4 = rows[i + 4];
        double[] a5 = rows[i + 5];
        double[] a6 = rows[i + 6];
        double[] a7 = rows[i + 7];
        double[] a8 = rows[i + 8];
        double[] a9 = rows[i + 9];
        double[] a10 = rows[i + 10];
        double[] a11 = rows[i + 11];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double s8 = 0;
        double s9 = 0;
        double s10 = 0;
        double s11 = 0;
        for (int j = 0; j < i; j++) {
            double xj = x[j];
            s0 += a0[j] * xj;
            s1 += a1[j] * xj;
            s2 += a2[j] * xj;
            s3 += a3[j] * xj;
            s4 += a4[j] * xj;
            s5 += a5[j] * xj;
            s6 += a6[j] * xj;
            s7 += a7[j] * xj;
            s8 += a8[j] * xj;
            s9 += a9[j] * xj;
            s10 += a10[j] * xj;
            s11 += a11[j] * xj;
        }
        sum[i] += s0;
        sum[i + 1] += s1;
        sum[i + 2] += s2;
        sum[i + 3] += s3;
        sum[i + 4] += s4;
        sum[i + 5] += s5;
        sum[i + 6] += s6;
        sum[i + 7] += s7;
        sum[i + 8] += s8;
        sum[i + 9] += s9;
        sum[i + 10] += s10;
        sum[i + 11] += s11;
    }

    private void oneRow(int i, int from, double[] x, double[] sum) {
        double[] row = rows[i];
        for (int j = from; j < i; j++) {
            sum[i] += row[j] * x[j];
            sum[j] += row[j] * x[i];
        }
    }
}
