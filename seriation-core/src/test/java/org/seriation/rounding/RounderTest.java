package org.seriation.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

class RounderTest {
    @Property(seed = "1", tries = 200)
    void aPointIsAMixtureOfAtMostNPermutations(
            @ForAll @IntRange(min = 1, max = 30) int n,
            @ForAll @IntRange(min = 1, max = 4) int mixed,
            @ForAll long seed) {
        double[] point = mixture(n, mixed, seed);
        Decomposition decomposition = new Decomposition(point);
        assertThat(decomposition.terms()).isBetween(1, n);
        double[] weights = IntStream.range(0, decomposition.terms())
                .mapToDouble(decomposition::weight)
                .toArray();
        assertThat(Vectors.sum(weights)).isCloseTo(1, within(1e-12));
        double[] rebuilt = new double[n];
        for (int term = 0; term < weights.length; term++) {
            assertThat(weights[term]).isNotNegative();
            Vectors.add(weights[term], Permutations.positions(decomposition.order(term)), rebuilt);
        }
        assertThat(rebuilt).containsExactly(point, within(1e-7));
        assertThat(decomposition.multiply(Permutations.positions(Permutations.identity(n))))
                .containsExactly(point, within(1e-7));
    }

    @Test
    void eachRoundingImprovesOnTheSortOfAnUndecidedPoint() {
        Matrix matrix = new DenseMatrix(Samples.symmetric(25, 0.3, false, 2));
        Rounder rounder = new Rounder(
                mixture(25, 6, 2), batch -> matrix.twoSums(batch, Workers.SERIAL), (double) matrix.work(), () -> false);
        double sorted = matrix.twoSum(rounder.sort(), Workers.SERIAL);
        for (int[] order : List.of(rounder.gaussian(1), rounder.sample(Optional.empty(), 1), rounder.decompose())) {
            assertThat(order).containsExactlyInAnyOrder(Permutations.identity(25));
            assertThat(matrix.twoSum(order, Workers.SERIAL)).isLessThan(sorted);
        }
    }

    private static double[] mixture(int n, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] point = new double[n];
        for (int k = 0; k < count; k++) {
            Vectors.add(1.0 / count, Permutations.positions(Permutations.shuffled(n, random)), point);
        }
        return point;
    }
}
