package org.seriation.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

class SpectrumTest {
    @ParameterizedTest
    @CsvSource({"2, 1", "9, 4", "128, 1", "3000, 1", "60, 60", "150, 40"})
    void findsTheKnownValueOfAGrid(int length, int width) {
        int[] name = Permutations.shuffled(length * width, new SplittableRandom(1));
        Triplets edges = new Triplets();
        for (int i = 0; i < name.length; i++) {
            for (int j : new int[] {i - width, i % width == 0 ? -1 : i - 1}) {
                if (j >= 0) {
                    edges.set(Math.max(name[i], name[j]), Math.min(name[i], name[j]), 1);
                }
            }
        }
        Spectrum spectrum = Spectrum.of(edges.toGraph(new double[name.length]), Workers.SERIAL, () -> false);
        double exact = 4 * Math.pow(Math.sin(Math.PI / (2 * length)), 2);
        assertThat(spectrum.lambda2()).isBetween(exact * (1 - 1e-5), exact);
    }

    @Property(seed = "1", tries = 12)
    void iterationEnclosesTheFullDecomposition(@ForAll boolean signed, @ForAll boolean thin, @ForAll long seed) {
        List<Matrix> kinds = Samples.everyKind(Samples.table(150, thin ? 100 : 6, thin ? 0.04 : 0.9, signed, seed));
        FullDecomposition full = new FullDecomposition(kinds.get(0));
        double least = full.least().value();
        double slack = 10 * full.least().error();
        for (Matrix matrix : kinds) {
            Spectrum spectrum = Spectrum.of(matrix, Workers.SERIAL, () -> false);
            assertThat(spectrum.lambda2()).isBetween(least - 1e-5 * Math.abs(least) - slack, least + slack);
            assertThat(spectrum.lambdaMax()).isGreaterThanOrEqualTo(full.largestAtMost() - slack);
            double[] image = new double[150];
            matrix.laplacian(Workers.SERIAL).multiply(spectrum.fiedler(), image);
            Vectors.add(-least, spectrum.fiedler(), image);
            assertThat(Vectors.norm(image)).isLessThan(1e-5 * Math.abs(least) + slack);

            Spectrum hurried = Spectrum.of(matrix, Workers.SERIAL, () -> true);
            assertThat(hurried.lambda2()).isLessThanOrEqualTo(least + slack);
            assertThat(hurried.lambdaMax()).isGreaterThanOrEqualTo(full.largestAtMost() - slack);
        }
    }

    @Test
    void aTreeWithWidelySpreadWeightsTakesFewSteps() {
        SplittableRandom random = new SplittableRandom(2);
        Triplets edges = new Triplets();
        for (int i = 1; i < 5000; i++) {
            edges.set(i, random.nextInt(i), Math.exp(3 * random.nextGaussian()));
        }
        assertThat(stepsToConverge(edges.toGraph(new double[5000]))).isLessThan(60);
    }

    @Test
    void aDenseMatrixWithANarrowBandTakesFewSteps() {
        double[][] kernel = new double[900][900];
        for (int i = 0; i < 900; i++) {
            for (int j = 0; j < 900; j++) {
                kernel[i][j] = Math.exp(-Math.abs(i - j));
            }
        }
        assertThat(stepsToConverge(new DenseMatrix(kernel))).isLessThan(120);
    }

    @Test
    void weightsWhoseSquaresUnderflowGiveNoFalseBound() {
        int n = 500;
        Triplets edges = new Triplets();
        for (int i = 1; i < n; i++) {
            edges.set(i, i - 1, 1e-170);
        }
        assertThat(Spectrum.of(edges.toGraph(new double[n]), Workers.SERIAL, () -> false)
                        .lambda2())
                .isLessThanOrEqualTo(1e-170 * (2 - 2 * Math.cos(Math.PI / n)));
    }

    private static int stepsToConverge(Matrix matrix) {
        AtomicInteger steps = new AtomicInteger();
        assertThat(Spectrum.of(matrix, Workers.SERIAL, () -> steps.incrementAndGet() < 0)
                        .converged())
                .isTrue();
        return steps.get();
    }
}
