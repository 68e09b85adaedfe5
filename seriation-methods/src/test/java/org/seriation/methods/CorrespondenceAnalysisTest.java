package org.seriation.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seriation.api.Method;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;
import org.seriation.testkit.MethodContract;

class CorrespondenceAnalysisTest extends MethodContract {
    @Override
    protected Method method() {
        return new CorrespondenceAnalysis();
    }

    @Test
    void agreesWithReciprocalAveraging() {
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] counts = new double[3 + seed][2 + seed % 7];
            for (double[] row : counts) {
                Arrays.setAll(row, c -> 0.1 + 50 * Math.pow(random.nextDouble(), 3));
            }
            double[] scores = reciprocalAverages(counts);
            int[] order = order(counts);
            double sign = Math.signum(scores[order[order.length - 1]] - scores[order[0]]);
            assertThat(IntStream.of(order).mapToDouble(i -> sign * scores[i]).toArray())
                    .isSorted();
        }
    }

    @Test
    void unscramblesALongGradient() {
        int n = 1500;
        double[][] band = new double[n][n + 2];
        for (int i = 0; i < n; i++) {
            Arrays.fill(band[i], 7 * i % n, 7 * i % n + 3, 1);
        }
        int[] times = IntStream.of(order(band)).map(i -> 7 * i % n).toArray();
        assertThat(IntStream.of(times).map(time -> Math.abs(time - times[0])).toArray())
                .containsExactly(IntStream.range(0, n).toArray());
    }

    @Test
    void ordersBlocksThatShareNothingApart() {
        int[] order = order(new double[][] {
            {1, 1, 0, 0, 0},
            {0, 0, 0, 5, 0},
            {0, 0, 0, 0, 0},
            {3, 0, 0, 0, 0},
            {0, 0, 0, 0, 2},
            {0, 1, 0, 0, 0},
            {0, 0, 0, 1, 1}
        });
        assertThat(Arrays.copyOfRange(order, 0, 3)).isIn(new int[] {3, 0, 5}, new int[] {5, 0, 3});
        assertThat(Arrays.copyOfRange(order, 3, 7)).isIn(new int[] {1, 6, 4, 2}, new int[] {4, 6, 1, 2});
    }

    @Test
    void ordersRowsThatAllHaveOneProfile() {
        assertThat(order(new double[][] {{1, 2}, {2, 4}, {3, 6}, {1, 2}})).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void saysWhyItDeclines() {
        assertThat(method().declines(new Rows(new double[][] {{1, -1}}, Shape.LINE))
                        .orElseThrow())
                .contains("negative");
        assertThat(method().declines(new Rows(new double[][] {{1, 1}}, Shape.CIRCLE))
                        .orElseThrow())
                .contains("circle");
    }

    private int[] order(double[][] counts) {
        return method().order(new Rows(counts, Shape.LINE), SolveOptions.defaults())
                .order();
    }

    /** Hill's method: columns score the mean of their rows, and rows of their columns, until nothing changes. */
    private static double[] reciprocalAverages(double[][] counts) {
        double[][] transposed = new double[counts[0].length][counts.length];
        for (int c = 0; c < transposed.length; c++) {
            for (int i = 0; i < counts.length; i++) {
                transposed[c][i] = counts[i][c];
            }
        }
        double[] scores = new SplittableRandom(1).doubles(counts.length).toArray();
        for (int pass = 0; pass < 1000; pass++) {
            double[] next = means(counts, means(transposed, scores));
            double least = Arrays.stream(next).min().orElseThrow();
            double range = Arrays.stream(next).max().orElseThrow() - least;
            Arrays.setAll(scores, i -> (next[i] - least) / range);
        }
        return scores;
    }

    private static double[] means(double[][] weights, double[] values) {
        double[] means = new double[weights.length];
        for (int i = 0; i < means.length; i++) {
            double total = 0;
            for (int j = 0; j < values.length; j++) {
                means[i] += weights[i][j] * values[j];
                total += weights[i][j];
            }
            means[i] /= total;
        }
        return means;
    }
}
