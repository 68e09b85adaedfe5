package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Shape;

class BoundTest {
    @ParameterizedTest
    @ValueSource(strings = {"two-sum", "linear", "robinson", "path"})
    void eachEffortIsAtLeastAsStrongAsTheLastAndExactIsAProof(String criterion) {
        Seriation job = Seriation.of(Similarity.of(band(16, 1))).criterion(criterion);

        Score quick = job.solve().criterion();
        Score tight = job.bound(Bound.TIGHT).solve().criterion();
        Result exact = job.bound(Bound.EXACT).solve();

        assertThat(tight.lowerBound().orElseThrow())
                .isBetween(quick.lowerBound().orElse(0), exact.criterion().value());
        assertThat(tight.gap().orElseThrow()).isLessThan(0.03);
        assertThat(exact.criterion().optimal()).isTrue();
        assertThat(exact.criterion().attained()).hasValue(1);
        assertThat(exact.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void scoringKeepsTheOrderAndFindsTheOptimumOfEachComponent(int components) {
        double[][] values = band(14, 2);
        for (int i = 0; i < 14; i++) {
            for (int j = 0; j < 14; j++) {
                values[i][j] *= (i - j) % components == 0 ? 1 : 0;
            }
        }
        Order poor = Order.of(3, 12, 0, 7, 9, 1, 13, 5, 2, 10, 6, 11, 4, 8);

        Result result = Seriation.of(Similarity.of(values))
                .criterion("linear")
                .bound(Bound.EXACT)
                .score(poor);

        assertThat(result.order()).isEqualTo(poor);
        assertThat(result.criterion().lowerBound()).hasValue(leastLinear(values));
        assertThat(result.criterion().optimal()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 14})
    void aProofMayMoveAnObjectWithNoDataAndSaysSo(int n) {
        // Two camps that repel each other gain from any object between them.
        double[][] values = new double[n][n];
        for (int i = 1; i < n; i++) {
            for (int j = 1; j < n; j++) {
                values[i][j] = (i + j) % 2 == 0 ? i + j : -i - j;
            }
        }
        Seriation job = Seriation.of(Similarity.of(values).withoutData(0));

        Result quick = job.solve();
        Result exact = job.bound(Bound.EXACT).solve();

        assertThat(quick.order().objectAt(n)).isZero();
        assertThat(exact.optimal()).isTrue();
        assertThat(exact.twoSum()).isLessThan(quick.twoSum());
        assertThat(exact.warnings()).anyMatch(warning -> warning.contains("no data do not come last"));
    }

    @Test
    void constraintsRaiseTheBound() {
        Seriation free = Seriation.of(Similarity.of(band(14, 3))).bound(Bound.EXACT);

        Result bent = free.require(Constraint.first("7"), Constraint.gap("3", "4", 5), Constraint.within("12", 3, 6))
                .solve();

        assertThat(bent.optimal()).isTrue();
        assertThat(bent.lowerBound()).isGreaterThan(free.solve().twoSum());
    }

    @Test
    void contradictoryConstraintsDoNotStopAScore() {
        Result result = Seriation.of(Similarity.of(band(14, 3)))
                .require(Constraint.before("1", "2"), Constraint.before("2", "1"))
                .bound(Bound.TIGHT)
                .score(Order.identity(14));

        assertThat(result.brokenConstraints()).hasSize(1);
        assertThat(result.lowerBound()).isFinite();
    }

    @Test
    void theQuickBoundIsFarAboveTheSpectralOneAndSaysThatThereIsMore() {
        double[][] values = band(110, 4);
        for (int i = 0; i < 110; i++) {
            for (int j = 0; j < 110; j++) {
                values[i][j] *= Math.abs(i - j) > 25 ? 0 : (1 + i % 5) * (1 + j % 5) * (i == 0 || j == 0 ? 0.01 : 1);
            }
        }
        Seriation job = Seriation.of(Similarity.of(values));
        double spectral = job.refine(Refinement.NONE).solve().lowerBound();

        Result quick = job.solve();
        Result tight = job.bound(Bound.TIGHT).threads(1).solve();

        assertThat(quick.twoSum() - quick.lowerBound()).isLessThan((quick.twoSum() - spectral) / 2);
        assertThat(quick.criterion().loose()).isTrue();
        assertThat(tight.gap()).isLessThan(quick.gap() / 2);
        assertThat(tight.criterion().loose()).isFalse();
    }

    @Test
    void threadsDoNotChangeTheBound() {
        Seriation large = Seriation.of(Similarity.of(band(130, 5)));
        Seriation small = Seriation.of(Similarity.of(band(24, 5))).bound(Bound.TIGHT);

        assertThat(large.threads(3).solve().lowerBound())
                .isEqualTo(large.threads(1).solve().lowerBound());
        assertThat(boundsSeen(small.threads(3))).isEqualTo(boundsSeen(small.threads(1)));
    }

    @Test
    void aStopLeavesTheBestBoundSoFar() {
        List<Double> seen = new ArrayList<>();

        Result result = Seriation.of(Similarity.of(band(40, 6)))
                .shape(Shape.CIRCLE)
                .bound(Bound.TIGHT)
                .onProgress(progress -> progress.lowerBound().ifPresent(seen::add))
                .cancelWhen(() -> seen.size() > 40)
                .threads(1)
                .solve();

        assertThat(result.cutShort()).isTrue();
        assertThat(seen).isSorted();
        assertThat(result.criterion().lowerBound().orElseThrow())
                .isEqualTo(seen.get(seen.size() - 1))
                .isGreaterThan(seen.get(0));
    }

    @Test
    void whatIsAttainedIgnoresAConstantThatTheGapDoesNot() {
        Score plain = spectralScore(value -> value + 0.5);
        Score shifted = spectralScore(value -> value + 100.5);
        Score signed = spectralScore(value -> value - 2.5);

        assertThat(shifted.gap().orElseThrow()).isLessThan(plain.gap().orElseThrow() / 10);
        assertThat(plain.attained().orElseThrow())
                .isBetween(0.5, 1.0)
                .isCloseTo(shifted.attained().orElseThrow(), within(1e-6))
                .isCloseTo(signed.attained().orElseThrow(), within(1e-6));
    }

    @Test
    void wholeNumbersRoundTheBoundUp() {
        assertThat(Seriation.of(Similarity.of(band(60, 7))).solve().lowerBound() % 2)
                .isZero();
    }

    @Test
    void whatCannotBeProvedIsSaid() {
        Seriation job = Seriation.of(Similarity.of(band(14, 8))).bound(Bound.EXACT);

        assertThat(job.shape(Shape.CIRCLE).solve().warnings())
                .containsExactly("No proof of optimality was tried: branching for two-sum needs a line.");
    }

    private static Score spectralScore(DoubleUnaryOperator change) {
        double[][] values = band(30, 9);
        for (double[] row : values) {
            Arrays.setAll(row, j -> change.applyAsDouble(row[j]));
        }
        return Seriation.of(Similarity.of(values))
                .refine(Refinement.NONE)
                .score(Order.identity(30))
                .criterion();
    }

    private static List<Double> boundsSeen(Seriation job) {
        List<Double> seen = new ArrayList<>();
        job.onProgress(progress -> progress.lowerBound().ifPresent(seen::add)).solve();
        return seen;
    }

    /** Whole numbers that tend to fall away from the diagonal. */
    private static double[][] band(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] values = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                values[i][j] = random.nextInt(2 + Math.max(0, 9 - 24 * (i - j) / n));
                values[j][i] = values[i][j];
            }
        }
        return values;
    }

    /** A linear arrangement costs the sum of the cuts after each place, so the best follows from the best prefixes. */
    private static double leastLinear(double[][] values) {
        int n = values.length;
        double[] least = new double[1 << n];
        for (int set = 1; set < least.length; set++) {
            double cut = 0;
            double before = Double.POSITIVE_INFINITY;
            for (int i = 0; i < n; i++) {
                if ((set >> i & 1) != 0) {
                    before = Math.min(before, least[set ^ (1 << i)]);
                    for (int j = 0; j < n; j++) {
                        cut += (set >> j & 1) == 0 ? values[i][j] : 0;
                    }
                }
            }
            least[set] = before + cut;
        }
        return least[least.length - 1];
    }
}
