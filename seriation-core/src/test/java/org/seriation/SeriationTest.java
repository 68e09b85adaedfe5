package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.seriation.Constraint.before;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.Progress.Stage;
import org.seriation.api.Status;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;

class SeriationTest {
    @Property(seed = "1", tries = 250)
    void agreesWithBruteForce(
            @ForAll @IntRange(min = 1, max = 7) int n,
            @ForAll @IntRange(max = 4) int constraints,
            @ForAll boolean signed,
            @ForAll boolean sparse,
            @ForAll long seed) {
        double[][] values = Samples.symmetric(n, sparse ? 0.3 : 1, signed, seed);
        Seriation seriation = Seriation.of(Similarity.of(values));
        List<int[]> asked = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(seed);
        for (int k = 0; k < constraints; k++) {
            int[] rule = {random.nextInt(n), random.nextInt(-1, n), random.nextInt(1, 4), random.nextInt(3)};
            asked.add(rule);
            seriation = seriation.require(
                    rule[1] < 0
                            ? Constraint.within("" + (rule[0] + 1), rule[2], rule[2] + rule[3])
                            : Constraint.gap("" + (rule[0] + 1), "" + (rule[1] + 1), rule[2]));
        }
        double optimum = optimum(values, asked, Permutations.identity(n), 0);
        if (optimum == Double.POSITIVE_INFINITY) {
            assertThatExceptionOfType(ContradictionException.class).isThrownBy(seriation::solve);
            return;
        }
        Result result = seriation.solve();
        assertThat(keeps(asked, result.order().toArray())).isTrue();
        assertThat(result.twoSum())
                .isEqualTo(Samples.twoSum(values, result.order().toArray()));
        assertThat(result.lowerBound()).isEqualTo(optimum);
        assertThat(result.twoSum()).isEqualTo(optimum);
        assertThat(result.optimal()).isTrue();
        for (String formulation : List.of("spectral", "permutahedron")) {
            Result rounded =
                    seriation.formulation(formulation).refine(Refinement.NONE).solve();
            assertThat(rounded.lowerBound()).isLessThanOrEqualTo(optimum);
        }
    }

    @Test
    void recoversAMarkovChainAndKeepsItsConstraints() {
        MarkovChain chain = MarkovChain.generate(300, 50, 1);
        Seriation seriation = constrained(chain);
        Result rounded = seriation.refine(Refinement.NONE).solve();
        Result refined = seriation.solve();
        double truth = seriation.score(chain.truth()).twoSum();

        assertThat(rounded.relaxation().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
        assertThat(rounded.relaxation().orElseThrow().network()).isEmpty();
        assertThat(rounded.brokenConstraints()).isNotEmpty();
        assertThat(refined.brokenConstraints()).isEmpty();
        assertThat(refined.kendallTau().orElseThrow()).isGreaterThan(0.9);
        assertThat(refined.twoSum()).isBetween(refined.lowerBound(), 1.005 * truth);
        assertThat(refined.lowerBound())
                .isGreaterThan(seriation.score(chain.truth()).lowerBound());
    }

    @Test
    void oneSeedGivesOneAnswerOnAnyNumberOfThreads() {
        MarkovChain chain = MarkovChain.generate(500, 50, 2);
        for (Seriation seriation : List.of(Seriation.of(chain.similarity()), constrained(chain))) {
            assertThat(seriation.threads(3).solve().order())
                    .isEqualTo(seriation.threads(1).solve().order());
        }
    }

    @Test
    void aTimeLimitOrACancellationStillGivesAnOrderThatKeepsPrecedences() {
        MarkovChain chain = MarkovChain.generate(200, 50, 3);
        Seriation seriation = Seriation.of(chain.similarity())
                .require(Constraint.chain("x9", "x8", "x7", "x6"))
                .require(Constraint.at("x1", 100));
        double finished = seriation.solve().twoSum();
        for (Seriation hurried : List.of(seriation.timeLimit(Duration.ZERO), seriation.cancelWhen(() -> true))) {
            Result result = hurried.solve();
            assertThat(result.cutShort()).isTrue();
            assertThat(result.warnings()).anyMatch(warning -> warning.contains("cut short"));
            assertThat(result.brokenConstraints()).isEmpty();
            assertThat(result.lowerBound()).isLessThan(finished);
        }
    }

    @Test
    void aThoroughSearchIsNeverBehindAFastOne() {
        Seriation free = Seriation.of(Similarity.of(Samples.symmetric(70, 0.08, false, 1)));
        for (Seriation seriation : List.of(free, free.require(Constraint.chain("9", "8", "7")))) {
            assertThat(seriation.refine(Refinement.THOROUGH).solve().twoSum())
                    .isLessThanOrEqualTo(seriation.solve().twoSum());
        }
    }

    @Test
    void gapsThatCannotFitTogetherAreNamedByTheSolversCertificate() {
        List<Constraint> crowded =
                List.of(Constraint.gap("1", "2", 28), Constraint.gap("3", "4", 28), Constraint.gap("5", "6", 27));
        Seriation seriation = Seriation.of(Similarity.of(Samples.symmetric(30, 0.5, false, 1)))
                .require(before("7", "8"))
                .require(crowded);
        assertThatExceptionOfType(ContradictionException.class)
                .isThrownBy(seriation::solve)
                .satisfies(thrown -> assertThat(thrown.constraints()).isEqualTo(crowded));
    }

    @Test
    void stagesAreReportedInOrder() {
        List<Stage> stages = new ArrayList<>();
        constrained(MarkovChain.generate(40, 50, 4))
                .onProgress(progress -> stages.add(progress.stage()))
                .solve();
        assertThat(stages).isSorted().containsOnly(Stage.values());
    }

    @Test
    void componentsStayWholeWithEmptyRowsLast() {
        Result result = Seriation.of(threePathsAndAnEmptyRow()).solve();
        assertThat(groups(result)).isEqualTo("abc-");
        assertThat(result.twoSum()).isEqualTo(3 * 2 * 19);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("do not determine the order"));
    }

    @Test
    void constraintsMoveWholeComponentsWhereTheyCan() {
        Seriation seriation = Seriation.of(threePathsAndAnEmptyRow());
        assertThat(groups(seriation
                        .require(before("c3", "a5"), before("a9", "a2"))
                        .solve()))
                .isEqualTo("cab-");
        Result pinned = seriation.require(Constraint.first("b19")).solve();
        assertThat(groups(pinned)).isEqualTo("bac-");
        assertThat(pinned.twoSum()).isEqualTo(3 * 2 * 19);
        assertThat(seriation.require(Constraint.chain("a1", "b1", "a2")).solve().brokenConstraints())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -2})
    void equalSimilaritiesMakeEveryOrderOptimal(double value) {
        for (int n : new int[] {2, 30, 250}) {
            double[][] values = new double[n][n];
            for (double[] row : values) {
                Arrays.fill(row, value);
            }
            Seriation seriation = Seriation.of(Similarity.of(values));
            assertThat(seriation.solve().optimal()).isTrue();
            assertThat(seriation.require(before("2", "1")).solve().optimal()).isTrue();
        }
    }

    @Test
    void withoutADirectionTheFirstObjectComesBeforeTheLastAndTauTakesTheBetterWay() {
        MarkovChain chain = MarkovChain.generate(41, 50, 5);
        Seriation seriation = Seriation.of(chain.similarity());
        for (Seriation each : List.of(seriation, seriation.require(Constraint.within("x7", 2, 40)))) {
            Result result = each.truth(chain.truth()).solve();
            assertThat(result.order().positions().of(0))
                    .isLessThan(result.order().positions().of(40));
            assertThat(each.truth(chain.truth().reversed()).solve().kendallTau().orElseThrow())
                    .isCloseTo(result.kendallTau().orElseThrow(), within(1e-12));
        }
    }

    @Test
    void mistakesAreNamed() {
        Seriation seriation = Seriation.of(threePathsAndAnEmptyRow());
        assertThatIllegalArgumentException()
                .isThrownBy(seriation.require(before("a1", "zeta").from("strata.txt, line 4"))::solve)
                .withMessageContainingAll("zeta", "strata.txt, line 4");
        assertThatIllegalArgumentException()
                .isThrownBy(seriation.solver("fist")::solve)
                .withMessageContaining("fista");
        assertThatExceptionOfType(ContradictionException.class)
                .isThrownBy(seriation.require(before("c1", "c2")).require(Constraint.chain("a1", "b1", "a1"))::solve)
                .satisfies(thrown -> assertThat(thrown.constraints())
                        .containsExactlyInAnyOrder(before("a1", "b1"), before("b1", "a1")));
    }

    private static Seriation constrained(MarkovChain chain) {
        Similarity similarity = chain.similarity();
        return Seriation.of(similarity)
                .truth(chain.truth())
                .require(Constraint.drawn(similarity.labels(), chain.truth(), similarity.size(), 1));
    }

    private static Similarity threePathsAndAnEmptyRow() {
        Similarity.Builder builder = Similarity.builder(61);
        List<String> labels = new ArrayList<>(List.of("-"));
        for (int i = 0; i < 60; i++) {
            labels.add("abc".charAt(i % 3) + "" + i / 3);
            if (i >= 3) {
                builder.set(i + 1, i - 2, 1);
            }
        }
        return builder.build().labelled(labels);
    }

    /** Returns the initial of each run of labels that share one. */
    private static String groups(Result result) {
        return String.join("", result.labels()).replaceAll("\\d", "").replaceAll("(.)\\1+", "$1");
    }

    private static boolean keeps(List<int[]> rules, int[] order) {
        double[] at = Permutations.positions(order);
        return rules.stream()
                .allMatch(rule -> rule[1] < 0
                        ? rule[2] <= at[rule[0]] && at[rule[0]] <= rule[2] + rule[3]
                        : at[rule[0]] + rule[2] <= at[rule[1]]);
    }

    private static double optimum(double[][] values, List<int[]> rules, int[] order, int settled) {
        if (settled == order.length) {
            return keeps(rules, order) ? Samples.twoSum(values, order) : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int k = settled; k < order.length; k++) {
            int[] next = order.clone();
            next[settled] = order[k];
            next[k] = order[settled];
            best = Math.min(best, optimum(values, rules, next, settled + 1));
        }
        return best;
    }
}
