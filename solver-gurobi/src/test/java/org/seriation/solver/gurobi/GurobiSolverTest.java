package org.seriation.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.Mockito.mockStatic;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;
import org.seriation.api.Iterate;
import org.seriation.api.Problem;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;
import org.seriation.api.SymmetricOperator;
import org.seriation.formulations.PermutahedronFormulation;
import org.seriation.networks.OddEvenNetwork;

class GurobiSolverTest {
    private static final int N = 5;

    /** With L = nP and mu = 0.9n the objective is |Px|^2 / 2, and a gap of 3 puts two objects 1.5 from the middle. */
    private static final double OPTIMUM = 2.25;

    private final RecordingGurobi gurobi = new RecordingGurobi();
    private final GurobiSolver solver = new GurobiSolver();
    private final QuadraticProgram program = completeGraph();

    @AfterEach
    void restoreGurobi() {
        gurobi.close();
    }

    @Test
    void buildsTheSortingNetworkProgramInBulkAndSilently() {
        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(program.objective().value(solution.point().orElseThrow()))
                .isCloseTo(OPTIMUM, withinPercentage(0.01));
        assertThat(solution.multipliers().orElseThrow()[0]).isCloseTo(-1.5, withinPercentage(0.1));
        assertThat(gurobi.calls)
                .startsWith("env.set OutputFlag", "env.start")
                .containsOnlyOnce("model.addVars", "model.addConstrs", "model.setObjective", "model.optimize")
                .endsWith("model.dispose", "env.dispose");
        assertThat(gurobi.parameters).containsEntry(GRB.IntParam.OutputFlag, 0);
    }

    @Test
    void passesOnTheOptions() {
        solver.solve(
                program,
                SolveOptions.defaults().withTolerance(0.05).withThreads(1).withTimeLimit(Duration.ofHours(1)));

        assertThat(gurobi.parameters)
                .containsEntry(GRB.IntParam.Method, 2)
                .containsEntry(GRB.IntParam.Threads, 1)
                .containsEntry(GRB.DoubleParam.BarConvTol, 0.0005);
        assertThat((double) gurobi.parameters.get(GRB.DoubleParam.TimeLimit)).isBetween(1.0, 3600.0);
    }

    @Test
    void asksForNoMoreThreadsThanProcessors() {
        int processors = Runtime.getRuntime().availableProcessors();

        solver.solve(program, SolveOptions.defaults().withThreads(processors + 1));

        assertThat(gurobi.parameters).containsEntry(GRB.IntParam.Threads, processors);
    }

    @Test
    void asksAgainWhenAnOptimalPointIsNot() {
        gurobi.roughRuns = 1;

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.iterations()).isEqualTo(2 * RecordingGurobi.ITERATIONS);
        assertThat(gurobi.calls).containsSubsequence("model.optimize", "model.reset", "model.optimize");
        assertThat((double) gurobi.parameters.get(GRB.DoubleParam.BarConvTol)).isLessThan(1e-9);
    }

    @Test
    void keepsTheFirstPointWhenTheSecondRunHasNone() {
        gurobi.roughRuns = 1;
        gurobi.statuses.addAll(List.of(GRB.Status.OPTIMAL, GRB.Status.NUMERIC));

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(solution.point()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "1, FAILED, false",
        "2, ITERATION_LIMIT, true",
        "3, INFEASIBLE, false",
        "4, UNBOUNDED, false",
        "5, UNBOUNDED, false",
        "6, FAILED, false",
        "7, ITERATION_LIMIT, true",
        "8, ITERATION_LIMIT, true",
        "9, TIME_LIMIT, true",
        "10, ITERATION_LIMIT, true",
        "11, CANCELLED, true",
        "12, FAILED, false",
        "13, ITERATION_LIMIT, true",
        "14, FAILED, false",
        "15, ITERATION_LIMIT, true",
        "16, ITERATION_LIMIT, true",
        "17, FAILED, false"
    })
    void mapsEveryStatusAtARoughPoint(int code, Status expected, boolean hasPoint) {
        gurobi.roughRuns = Integer.MAX_VALUE;
        gurobi.statuses.add(code);

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(expected);
        assertThat(solution.point().isPresent()).isEqualTo(hasPoint);
        assertThat(gurobi.calls).endsWith("model.dispose", "env.dispose");
    }

    @Test
    void stopsWithNoPointBeforeTheBarrierHasOne() {
        gurobi.statuses.add(GRB.Status.TIME_LIMIT);
        gurobi.hasBarrierIterate = false;

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(solution.point()).isEmpty();
    }

    @Test
    void keepsTheIterateAtATimeLimitOnAGurobiWithoutBarPi() {
        GRB.DoubleAttr[] ofVersion11 = Arrays.stream(GRB.DoubleAttr.values())
                .filter(attribute -> attribute != GRB.DoubleAttr.BarPi)
                .toArray(GRB.DoubleAttr[]::new);
        gurobi.roughRuns = 1;
        gurobi.statuses.add(GRB.Status.TIME_LIMIT);

        try (MockedStatic<GRB.DoubleAttr> attributes = mockStatic(GRB.DoubleAttr.class)) {
            attributes.when(GRB.DoubleAttr::values).thenReturn(ofVersion11);
            Solution solution = solve();

            assertThat(solution.status()).isEqualTo(Status.TIME_LIMIT);
            assertThat(solution.point()).isPresent();
            assertThat(solution.multipliers().orElseThrow()).containsOnly(0);
        }
    }

    @Test
    void blamesTheVersionAndNotTheNativeCodeForAMissingMember() {
        gurobi.failures.put("model.optimize", new NoSuchFieldError("Novelty"));

        assertThat(solve().message())
                .contains("lacks Novelty", "Gurobi 11 or 12")
                .doesNotContain("native");
    }

    @Test
    void reportsInNaturalUnitsAndAbortsWhenCancelled() {
        gurobi.roughRuns = 1;
        List<Iterate> reports = new ArrayList<>();

        Solution solution = solver.solve(
                program, SolveOptions.defaults().withListener(reports::add).withCancellation(() -> !reports.isEmpty()));

        assertThat(reports.get(0).iteration()).isEqualTo(RecordingGurobi.ITERATIONS);
        assertThat(reports.get(0).objective()).isCloseTo(OPTIMUM, withinPercentage(0.01));
        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void disposesAndRethrowsWhenTheListenerFails() {
        IllegalStateException failure = new IllegalStateException("listener");
        SolveOptions options = SolveOptions.defaults().withListener(iterate -> {
            throw failure;
        });

        assertThatThrownBy(() -> solver.solve(program, options)).isSameAs(failure);
        assertThat(gurobi.calls).endsWith("model.dispose", "env.dispose");
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.addVars", "model.addConstrs", "model.setObjective", "model.optimize", "model.get"})
    void disposesAfterAnError(String call) {
        gurobi.failures.put(call, new GRBException("Out of memory", GRB.Error.OUT_OF_MEMORY));

        Solution solution = solve();

        assertThat(solution.status()).isEqualTo(Status.FAILED);
        assertThat(solution.message()).contains("10001", "Out of memory");
        assertThat(gurobi.calls).endsWith("model.dispose", "env.dispose");
    }

    @Test
    void saysHowToSupplyALicence() {
        gurobi.failures.put("env.start", new GRBException("No Gurobi license found", GRB.Error.NO_LICENSE));

        assertThat(solver.whyUnavailable().orElseThrow()).contains("licence is missing", "GRB_LICENSE_FILE");
        assertThat(solve().message()).contains("licence is missing");
        assertThat(gurobi.calls).filteredOn("env.dispose"::equals).hasSize(2);
    }

    @Test
    void loadsWithoutTheJarAndSaysHowToSupplyIt() throws Exception {
        URL[] ours = {location(GurobiSolver.class), location(QpSolver.class)};
        try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(GurobiSolver.class.getName());
            Object plugin = type.getConstructor().newInstance();

            assertThat(type.getMethod("priority").invoke(plugin)).isEqualTo(60);
            Optional<?> reason = (Optional<?>) type.getMethod("whyUnavailable").invoke(plugin);
            assertThat(reason.orElseThrow().toString()).contains("jar is missing", "com.gurobi:gurobi:12.0.3");
        }
    }

    private Solution solve() {
        return solver.solve(program, SolveOptions.defaults());
    }

    private static URL location(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    private static QuadraticProgram completeGraph() {
        SymmetricOperator laplacian = new SymmetricOperator() {
            @Override
            public int size() {
                return N;
            }

            @Override
            public void multiply(double[] x, double[] product) {
                double sum = Arrays.stream(x).sum();
                Arrays.setAll(product, i -> N * x[i] - sum);
            }
        };
        Rows gap = Rows.builder().row(3, 4).term(1, 1).term(0, -1).build(N);
        return new PermutahedronFormulation()
                .relax(Problem.of(laplacian, N, N).withSideRows(gap), new OddEvenNetwork())
                .program();
    }
}
