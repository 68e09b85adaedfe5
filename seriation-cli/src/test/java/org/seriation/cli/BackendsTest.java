package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.Constraint;
import org.seriation.Refinement;
import org.seriation.Result;
import org.seriation.Rounding;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.VectorProblem;
import org.seriation.VectorResult;
import org.seriation.api.Move;
import org.seriation.api.Objective;
import org.seriation.api.Rows;
import org.seriation.io.ModelFormat;

/** Programs other than 2-SUM's, on the bundled backends, against brute force. */
class BackendsTest {
    private static final int N = 7;

    /** The worked example of docs/vector-problems.md. */
    @ParameterizedTest
    @CsvSource({"fista, odd-even", "ojalgo, odd-even", "ojalgo, bitonic", "ortools, bitonic", "ortools, aks"})
    void stowsTheHold(String solver, String network) {
        double[] tonnes = {1.5, 2, 2, 3.5, 4, 6, 9};
        double[] arm = {-3, -2, -1, 0, 1, 2, 3};
        double[] handling = {9, 7, 6, 4, 3, 2, 1};
        double[][] q = new double[N][N];
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < N; j++) {
                q[i][j] = arm[i] * arm[j];
            }
        }
        Objective cost = Objective.ofQuadratic(q, handling);
        Rows floor = Rows.builder().row(0, 10).term(3, 1).term(4, 1).build(N);
        List<Double> allowed = new ArrayList<>();
        permute(IntStream.range(0, N).toArray(), 0, order -> {
            double[] x = IntStream.of(order).mapToDouble(i -> tonnes[i]).toArray();
            if (x[3] + x[4] <= 10) {
                allowed.add(cost.value(x));
            }
        });
        double optimum = allowed.stream().min(Double::compare).orElseThrow();

        VectorProblem problem = VectorProblem.of(tonnes, cost).require(floor);
        VectorResult result = problem.solver(solver).network(network).solve();

        assertThat(result.solver()).isEqualTo(solver);
        assertThat(result.keepsSideRows()).isTrue();
        assertThat(result.value()).isEqualTo(optimum);
        assertThat(result.lowerBound())
                .isLessThanOrEqualTo(optimum)
                .isCloseTo(cost.value(problem.solve().point()), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ojalgo", "ortools"})
    void edgeLengthsBoundsAndMinimisesLinearArrangement(String solver) {
        Random random = new Random(1);
        for (int trial = 0; trial < 8; trial++) {
            double[][] weights = weights(N, trial % 2 == 0 ? 0 : -3, random);
            int gap = 1 + trial % 6;
            double[] optimum = {Double.POSITIVE_INFINITY};
            permute(IntStream.range(0, N).toArray(), 0, place -> {
                if (place[0] + gap <= place[1]) {
                    optimum[0] = Math.min(optimum[0], linear(weights, place));
                }
            });
            Seriation job = Seriation.of(Similarity.of(weights))
                    .require(Constraint.gap("1", "2", gap))
                    .formulation("edge-lengths")
                    .solver(solver);

            Result relaxed = job.refine(Refinement.NONE).solve();
            Result refined = job.solve();

            assertThat(relaxed.criterion().lowerBound().orElseThrow()).isLessThanOrEqualTo(optimum[0]);
            assertThat(refined.criterion().name()).isEqualTo("linear");
            assertThat(refined.criterion().value()).isCloseTo(optimum[0], within(1e-9));
            assertThat(refined.criterion().optimal()).isTrue();
        }
    }

    @Test
    void edgeLengthsProvesWhatAGapCosts() {
        Similarity.Builder ring = Similarity.builder(30);
        for (int i = 0; i < 30; i++) {
            ring.set(i, (i + 1) % 30, 1);
        }
        // Both ways round the ring span the gap.
        Result result = Seriation.of(ring.build())
                .require(Constraint.gap("1", "16", 29))
                .formulation("edge-lengths")
                .solve();
        assertThat(result.criterion().value()).isEqualTo(58);
        assertThat(result.criterion().lowerBound().orElseThrow()).isCloseTo(58, within(1e-4));
    }

    @Test
    void candidatesAreRoundedByTheCriterionThatIsRelaxed() {
        Random random = new Random(1);
        int differing = 0;
        for (int trial = 0; trial < 5; trial++) {
            Seriation job = Seriation.of(Similarity.of(weights(12, 0, random)))
                    .formulation("edge-lengths")
                    .rounding(Rounding.GAUSSIAN)
                    .refine(Refinement.NONE);
            double byLinear = job.solve().criterion().value();
            double byTwoSum =
                    job.criterion("two-sum").solve().scores().get("linear").orElseThrow();
            assertThat(byLinear).isLessThanOrEqualTo(byTwoSum);
            differing += byLinear < byTwoSum ? 1 : 0;
        }
        assertThat(differing).isPositive();
    }

    @Test
    void edgeLengthsIsExportedAsALinearProgram() throws IOException {
        StringWriter model = new StringWriter();
        Similarity path = Similarity.builder(3).set(0, 1, 5).set(1, 2, 7).build();
        ModelFormat.LP.write(Seriation.of(path).formulation("edge-lengths").program(), model);
        assertThat(model.toString())
                .containsPattern("5(\\.0)? x4")
                .containsPattern("7(\\.0)? x5")
                .doesNotContain("[");
    }

    private static double[][] weights(int n, int least, Random random) {
        double[][] weights = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                weights[i][j] = j == i - 1 ? 1 : random.nextBoolean() ? random.nextInt(least, 10) : 0;
                weights[j][i] = weights[i][j];
            }
        }
        return weights;
    }

    private static double linear(double[][] weights, int[] place) {
        double sum = 0;
        for (int i = 0; i < place.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += weights[i][j] * Math.abs(place[i] - place[j]);
            }
        }
        return sum;
    }

    private static void permute(int[] order, int fixed, Consumer<int[]> visit) {
        if (fixed == order.length) {
            visit.accept(order);
        }
        for (int i = fixed; i < order.length; i++) {
            Move.SWAP.apply(order, fixed, i);
            permute(order, fixed + 1, visit);
            Move.SWAP.apply(order, fixed, i);
        }
    }
}
