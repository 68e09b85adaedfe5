package org.seriation.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.constraints.RandomRules;
import org.seriation.constraints.Rules;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;

public class BranchAndBoundTest {
    @Property(seed = "1", tries = 600)
    void agreesWithBruteForce(@ForAll @IntRange(min = 1, max = 7) int n, @ForAll boolean ruled, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Matrix matrix = signed(n, random);
        Rules rules = ruled ? RandomRules.any(n, 3, random) : Rules.builder(n).build();
        OptionalDouble least = RandomRules.solutions(rules).stream()
                .mapToDouble(place -> twoSum(matrix, place))
                .min();
        Optional<int[]> found = BranchAndBound.solve(matrix, rules).map(Permutations::inverse);
        assertThat(found.isPresent()).isEqualTo(least.isPresent());
        if (found.isPresent()) {
            assertThat(rules.countBroken(found.get())).isZero();
            assertThat(twoSum(matrix, found.get())).isCloseTo(least.getAsDouble(), within(1e-9));
        }
    }

    @Test
    void recoversAShuffledRobinsonMatrixAtItsLimit() {
        int n = BranchAndBound.LIMIT;
        int[] truth = Permutations.shuffled(n, new SplittableRandom(1));
        double[][] rows = new double[n][n];
        for (int p = 0; p < n; p++) {
            for (int q = 0; q < n; q++) {
                rows[truth[p]][truth[q]] = -Math.abs(p - q);
            }
        }
        Rules direction = Rules.builder(n).gap(truth[2], truth[3], 1).build();
        assertThat(BranchAndBound.solve(new DenseMatrix(rows), direction).orElseThrow())
                .isEqualTo(truth);
    }

    /** Returns entries of both signs, and half the time small integers, so that many orders tie. */
    public static Matrix signed(int n, SplittableRandom random) {
        boolean whole = random.nextBoolean();
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] = whole ? random.nextInt(3) - 1 : random.nextGaussian();
                rows[j][i] = rows[i][j];
            }
        }
        return new DenseMatrix(rows);
    }

    public static double twoSum(Matrix matrix, int[] place) {
        double sum = 0;
        for (int i = 0; i < place.length; i++) {
            for (int j = 0; j < place.length; j++) {
                sum += matrix.get(i, j) * (place[i] - place[j]) * (place[i] - place[j]);
            }
        }
        return sum;
    }
}
