package org.seriation.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LowRankTest {
    private static final int N = 160;

    @Property(seed = "1", tries = 30)
    void findsTheFactorOfAFewSamples(@ForAll @IntRange(min = 1, max = 10) int rank, @ForAll long seed) {
        assertThat(factor(gram(N, rank, new SplittableRandom(seed)))).isPresent();
    }

    @Property(seed = "1", tries = 100)
    void refusesAMatrixThatIsOffInOnePair(@ForAll @IntRange(min = 1, max = N - 1) int i, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = gram(N, 4, random);
        int j = random.nextInt(i);
        rows[i][j] += 1e-5;
        rows[j][i] = rows[i][j];
        assertThat(factor(rows)).isEmpty();
    }

    @Test
    void refusesHighRanksAndDiagonalsThatDoNotBelong() {
        assertThat(factor(gram(N, 11, new SplittableRandom(1)))).isEmpty();
        for (double diagonal : new double[] {0, -1, 1e20}) {
            double[][] rows = gram(N, 3, new SplittableRandom(1));
            for (int i = 0; i < N; i++) {
                rows[i][i] = diagonal;
            }
            assertThat(factor(rows)).isEmpty();
        }
    }

    @Test
    void givesTheLaplacianItsOwnProduct() {
        int n = 1001;
        SplittableRandom random = new SplittableRandom(2);
        double[][] rows = gram(n, 20, random);
        assertThat(factor(rows)).isPresent();
        double[] x = random.doubles(n).toArray();
        double[] product = new double[n];
        new DenseMatrix(rows).laplacian(Workers.SERIAL).multiply(x, product);
        for (int i = 0; i < n; i++) {
            double expected = 0;
            for (int j = 0; j < n; j++) {
                expected += rows[i][j] * (x[i] - x[j]);
            }
            assertThat(product[i]).isCloseTo(expected, within(1e-9));
        }
    }

    private static Optional<LowRank> factor(double[][] rows) {
        return LowRank.of(new DenseMatrix(rows), Workers.SERIAL);
    }

    private static double[][] gram(int n, int rank, SplittableRandom random) {
        double[][] samples = new double[n][];
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            samples[i] = random.doubles(rank, -1, 1).toArray();
            for (int j = 0; j <= i; j++) {
                rows[i][j] = Vectors.dot(samples[i], samples[j]);
                rows[j][i] = rows[i][j];
            }
        }
        return rows;
    }
}
