package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Criterion;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;

/** Strangers' criteria and methods, starts, and circles. */
class SeamTest {
    private static final int N = 30;
    private static final Similarity NOISE = Similarity.of(Samples.symmetric(N, 0.5, false, 1));

    /** Has nothing to do with the similarity, and is least for the objects in falling order. */
    private static class Falling implements Criterion {
        @Override
        public String name() {
            return "falling";
        }

        @Override
        public double value(Instance instance, int[] order) {
            double sum = 0;
            for (int p = 0; p < order.length; p++) {
                sum += Math.abs(order.length - 1 - p - order[p]);
            }
            return sum;
        }
    }

    @Test
    void aCriterionThatGivesOnlyAValueIsMinimised() {
        Result result = under(new Falling()).solve();
        assertThat(result.order()).isEqualTo(Order.identity(N).reversed());
        assertThat(result.criterion().lowerBound()).isEmpty();
        assertThat(result.twoSum()).isEqualTo(NOISE.twoSum(result.order()));
    }

    @Test
    void andUnderConstraints() {
        Result result = under(new Falling())
                .require(Constraint.gap("10", "12", 2), Constraint.at("29", 1))
                .solve();
        assertThat(result.brokenConstraints()).isEmpty();
        assertThat(result.criterion().value()).isEqualTo(4 + 2);
    }

    @Test
    void aBoundThatTheOrderDisprovesIsWithdrawn() {
        Result result = under(new Falling() {
                    @Override
                    public OptionalDouble lowerBound(Instance instance) {
                        return OptionalDouble.of(1);
                    }
                })
                .solve();
        assertThat(result.criterion().lowerBound()).isEmpty();
        assertThat(result.criterion().gap()).isEmpty();
        assertThat(result.criterion().optimal()).isFalse();
        assertThat(result.warnings()).singleElement().asString().contains("falling", "no bound is given");
    }

    @Test
    void aCriterionThatFailsIsNamed() {
        Seriation broken = under(new Falling() {
            @Override
            public double value(Instance instance, int[] order) {
                return order[N];
            }
        });
        assertThatExceptionOfType(SolverException.class)
                .isThrownBy(broken::solve)
                .withMessageContaining("falling failed");
        assertThatIllegalArgumentException()
                .isThrownBy(broken.shape(Shape.CIRCLE)::solve)
                .withMessageContaining("not defined on a circle");
    }

    @Test
    void aMethodsOrderIsRepairedAndRescoredButNotRefined() {
        Seriation seriation = by(Ordering.of(Permutations.identity(N)), Optional.empty());
        assertThat(seriation.solve().order()).isEqualTo(Order.identity(N));
        Result result = seriation.require(Constraint.at("3", 10)).solve();
        assertThat(result.method()).contains("listed");
        assertThat(result.order().objectAt(10)).isEqualTo(2);
        assertThat(result.twoSum()).isEqualTo(NOISE.twoSum(result.order()));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("moved to keep them"));
    }

    @Test
    void anObjectWithNoDataComesLastUnderAMethodToo() {
        Result result = Seriation.of(NOISE.withoutData(4))
                .method("listed")
                .plugins(listing(Ordering.of(Permutations.identity(N)), Optional.empty()))
                .solve();
        assertThat(result.order().objectAt(N)).isEqualTo(4);
    }

    @Test
    void aMethodsRefusalAndItsFaultsAreReported() {
        Ordering fine = Ordering.of(Permutations.identity(N));
        assertThatIllegalArgumentException()
                .isThrownBy(by(fine, Optional.of("no table"))::solve)
                .withMessageContainingAll("listed", "no table");
        for (Ordering wrong : List.of(
                Ordering.of(new int[N]),
                Ordering.of(new int[1]),
                fine.withTree(List.of(new Ordering.Merge(0, 5, 1))))) {
            assertThatExceptionOfType(SolverException.class)
                    .isThrownBy(by(wrong, Optional.empty())::solve)
                    .withMessageContaining("listed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-sum", "linear", "path", "bandwidth", "robinson"})
    void theAnswerIsNoWorseThanTheStartEvenWithNoTime(String criterion) {
        Seriation free = Seriation.of(NOISE).criterion(criterion);
        for (Seriation seriation : List.of(free, free.require(Constraint.chain("9", "8", "7")))) {
            Result first = seriation.solve();
            Seriation again = seriation.seed(2).startFrom(first.order());
            assertThat(again.solve().criterion().value())
                    .isLessThanOrEqualTo(first.criterion().value());
            assertThat(again.timeLimit(Duration.ZERO).solve().criterion().value())
                    .isLessThanOrEqualTo(first.criterion().value());
            assertThat(again.refine(Refinement.NONE).solve().order()).isEqualTo(first.order());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-sum", "linear", "path", "bandwidth"})
    void aRingIsFoundAndCutWhereTheConstraintsSay(String criterion) {
        int[] truth = Permutations.shuffled(N, new SplittableRandom(1));
        Similarity.Builder ring = Similarity.builder(N);
        for (int p = 0; p < N; p++) {
            ring.set(truth[p], truth[(p + 1) % N], 1);
        }
        Seriation seriation = Seriation.of(ring.build())
                .criterion(criterion)
                .shape(Shape.CIRCLE)
                .truth(Order.of(truth));
        Result free = seriation.solve();
        assertThat(free.kendallTau().orElseThrow()).isCloseTo(1, within(1e-12));
        assertThat(free.order().objectAt(1)).isZero();
        assertThat(free.order().objectAt(2)).isLessThan(free.order().objectAt(N));
        Result cut = seriation
                .require(
                        Constraint.at("" + (truth[7] + 1), 8),
                        Constraint.before("" + (truth[8] + 1), "" + (truth[9] + 1)))
                .solve();
        assertThat(cut.order()).isEqualTo(Order.of(truth));
    }

    private static Seriation under(Criterion criterion) {
        return Seriation.of(NOISE).plugins(Plugins.installed().with(criterion)).criterion(criterion.name());
    }

    private static Seriation by(Ordering answer, Optional<String> refusal) {
        return Seriation.of(NOISE).plugins(listing(answer, refusal)).method("listed");
    }

    private static Plugins listing(Ordering answer, Optional<String> refusal) {
        Method method = mock(Method.class);
        when(method.name()).thenReturn("listed");
        when(method.declines(any())).thenReturn(refusal);
        when(method.order(any(), any())).thenReturn(answer);
        return Plugins.installed().with(method);
    }
}
