package org.seriation.solver.firstorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Iterate;
import org.seriation.api.Objective;
import org.seriation.api.Problem;
import org.seriation.api.QpSolver;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

class FistaTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    private final Random random = new Random(1);

    @Property(seed = "1", tries = 150)
    void certifiesAnyMixOfRows(@ForAll @IntRange(min = 2, max = 80) int n, @ForAll Random draws) {
        Instance instance = new Instance(n, draws.nextInt(1, n), draws).trueGaps(draws.nextInt(1, 3 * n), draws);
        for (int windows = draws.nextInt(4); windows > 0; windows--) {
            int object = draws.nextInt(n);
            instance.window(object, object + 1, Math.min(n, object + 1 + draws.nextInt(3)));
        }
        QuadraticProgram program = instance.permutahedron();

        Instance.assertCertified(program, solve(program), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"permutahedron", "birkhoff-vector", "birkhoff-matrix"})
    void agreesWithOjAlgoOnTheSparseView(String formulation) {
        Instance instance = new Instance(6, 2, random).trueGaps(3, random).window(1, 1, 2);
        Problem problem = Problem.of(instance, -0.5, instance.problem().lambdaMax())
                .withSideRows(instance.problem().sideRows())
                .withColumnsOfY(2);
        QuadraticProgram program = Instance.program(formulation, problem);
        Solution theirs = Instance.plugin(QpSolver.class, "ojalgo").solve(program, DEFAULTS);

        assertThat(program.objective().value(solve(program).point().orElseThrow()))
                .isCloseTo(program.objective().value(theirs.point().orElseThrow()), withinPercentage(0.05));
    }

    @Test
    void takesFewProductsOnDenseDataWithManyRows() {
        Instance instance = new Instance(1000, 300, random).trueGaps(1000, random);
        QuadraticProgram program = instance.permutahedron();
        Solution solution = solve(program);

        assertThat(instance.products()).isEqualTo(solution.iterations() + 1).isLessThan(60);
        Instance.assertCertified(program, solution, 1e-4);
    }

    @Test
    void boundsALargeProgramSparinglyAndStillReachesItsOptimum() {
        Instance instance = new Instance(320, 100, random).trueGaps(320, random);
        QuadraticProgram birkhoff = Instance.program("birkhoff-vector", instance.problem());
        List<Boolean> bounded = new ArrayList<>();

        Solution solution = Instance.plugin(QpSolver.class, "fista")
                .solve(
                        birkhoff,
                        DEFAULTS.withTolerance(0.01)
                                .withListener(it -> bounded.add(it.bound().isPresent())));

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(bounded).startsWith(false, false).endsWith(true);
        QuadraticProgram small = instance.permutahedron();
        assertThat(birkhoff.objective().value(solution.point().orElseThrow()))
                .isCloseTo(Instance.assertCertified(small, solve(small), 1e-4), withinPercentage(1.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 300})
    void convergesOnAPath(int rows) {
        QuadraticProgram program =
                new Instance(300, 1, random).trueGaps(rows, random).permutahedron();

        Instance.assertCertified(program, solve(program), 1e-4);
    }

    @Test
    void findsTheOnlyPointOfAChain() {
        Instance instance = new Instance(100, 5, random);
        for (int i = 1; i < 100; i++) {
            instance.gap(i - 1, i, 1);
        }
        QuadraticProgram program = instance.permutahedron();

        Instance.assertCertified(program, solve(program), 1e-4);
    }

    @Test
    void projectsOnALongChainInAboutOnePass() {
        Instance instance = new Instance(600, 3, random);
        for (int i = 2; i < 600; i += 2) {
            instance.gap(i - 2, i, 1);
        }
        QuadraticProgram program = instance.permutahedron();
        long[] passes = {0};
        Solution solution = new FistaSolver().solve(program, DEFAULTS.withListener(it -> passes[0] = it.passes()));
        Instance.assertCertified(program, solution, 1e-4);
        assertThat(passes[0]).isBetween(solution.iterations(), 2 * solution.iterations());
    }

    @Property(seed = "1", tries = 30)
    void certifiesCrossingChainsHoweverTheirRowsAreWritten(@ForAll Random draws) {
        int n = 70;
        Rows.Builder rows = Rows.builder();
        for (int chain = 0; chain < 3; chain++) {
            for (int i = draws.nextInt(5), j = i + 1; j < n; i = j, j += draws.nextInt(1, 4)) {
                double scale = draws.nextInt(1, 4);
                double gap = scale * draws.nextInt(1, j - i + 1);
                if (draws.nextBoolean()) {
                    rows.row(Double.NEGATIVE_INFINITY, -gap).term(j, -scale).term(i, scale);
                } else {
                    rows.row(gap, Double.POSITIVE_INFINITY).term(i, -scale).term(j, scale);
                }
            }
        }
        QuadraticProgram program = Instance.program(
                "permutahedron", new Instance(n, 4, draws).problem().withSideRows(rows.build(n)));
        Instance.assertCertified(program, solve(program), 1e-4);
    }

    @Test
    void certifiesAnOptimumOfZero() {
        List<Instance> instances = List.of(
                new Instance(1, 0, random),
                new Instance(30, 3, random),
                new Instance(30, 0, random).trueGaps(20, random),
                new Instance(60, 3, random).cutAt(25).gap(0, 59, 1),
                new Instance(60, 1, random).cutAt(25).gap(0, 59, 30));
        for (Instance instance : instances) {
            QuadraticProgram program = instance.permutahedron();
            // An estimate of lambda2 that errs on the convex side leaves an optimum just above zero.
            Problem estimated =
                    Problem.of(instance, -1e-13, instance.problem().lambdaMax()).withSideRows(program.sideRows());
            assertNegligible(program);
            assertNegligible(Instance.program("permutahedron", estimated));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"permutahedron", "birkhoff-vector", "birkhoff-matrix"})
    void solvesTwoObjectsAtFullRegularisation(String formulation) {
        Instance instance = new Instance(2, 1, random).gap(0, 1, 1);
        double[] product = new double[2];
        instance.multiply(new double[] {1, -1}, product);
        Problem problem = Problem.of(instance, product[0], product[0])
                .withSideRows(instance.problem().sideRows())
                .withMuLevel(1);
        QuadraticProgram program = Instance.program(formulation, problem);
        Solution solution = solve(program);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(program.sideRows().violation(solution.point().orElseThrow())).isLessThan(1e-4);
    }

    @Property(seed = "1", tries = 25)
    void birkhoffWithOneColumnHasThePermutahedronsOptimum(
            @ForAll @IntRange(min = 2, max = 14) int n, @ForAll Random draws) {
        Instance instance = new Instance(n, 3, draws).trueGaps(draws.nextInt(1, n), draws);
        QuadraticProgram small = instance.permutahedron();
        QuadraticProgram large = Instance.program("birkhoff-vector", instance.problem());
        Solution solution = solve(large);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(large.objective().value(solution.point().orElseThrow()))
                .isCloseTo(Instance.assertCertified(small, solve(small), 1e-4), withinPercentage(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"permutahedron", "birkhoff-vector"})
    void provesContradictions(String formulation) {
        List<Instance> instances = List.of(
                banded().gap(0, 1, 1).gap(1, 2, 1).gap(2, 0, 1),
                banded().gap(3, 4, 20),
                banded().window(3, 1, 1).window(7, 1, 1),
                banded().window(3, 1, 5).window(3, 6, 9),
                banded().gap(0, 1, 19).gap(2, 3, 18),
                banded().trueGaps(20, random).gap(2, 12, 10).gap(12, 2, -9));
        for (Instance instance : instances) {
            assertThat(solve(Instance.program(formulation, instance.problem())).status())
                    .isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void takesLongRowsAndALinearTerm() {
        Rows.Builder rows = Rows.builder().row(30, 30);
        for (int i = 0; i < 5; i++) {
            rows.term(i, 1);
        }
        double[] cost = {1, 1, 1, 1, 2, 0, 0, 0, 0, 0};
        QuadraticProgram program = QuadraticProgram.of(
                Objective.ofLinear(cost),
                new Instance(10, 1, random).permutahedron().polytope(),
                rows.row(-1, 1).build(10));

        assertThat(program.objective().value(solve(program).point().orElseThrow()))
                .isCloseTo(31, withinPercentage(0.02));
    }

    @Test
    void honoursTheCapOnProjectionIterations() {
        QuadraticProgram program = Instance.program(
                "birkhoff-vector", banded().trueGaps(20, random).problem());
        AtomicInteger polls = new AtomicInteger();
        SolveOptions options = DEFAULTS.withCancellation(() -> polls.incrementAndGet() > 300);
        long free = new FistaSolver().solve(program, options).iterations();
        polls.set(0);
        long capped = new FistaSolver()
                .solve(program, options.withProjectionIterations(2))
                .iterations();

        assertThat(capped).isGreaterThanOrEqualTo(100).isGreaterThan(free);
    }

    @Test
    void everyReportedBoundHolds() {
        QuadraticProgram program = banded().trueGaps(10, random).permutahedron();
        List<Iterate> reports = new ArrayList<>();
        Solution solution = new FistaSolver().solve(program, DEFAULTS.withListener(reports::add));
        double optimum = Instance.assertCertified(program, solution, 1e-4);

        assertThat(reports)
                .hasSize((int) solution.iterations() + 1)
                .allMatch(report -> report.bound().orElseThrow() <= 1.0002 * optimum);
    }

    @Test
    void allocatesNoVectorsInTheLoop() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[61];
        SolveOptions options = DEFAULTS.withListener(
                        report -> allocated[(int) report.iteration()] = threads.getCurrentThreadAllocatedBytes())
                .withCancellation(() -> allocated[60] > 0);
        new FistaSolver()
                .solve(new Instance(2000, 1, random).trueGaps(500, random).permutahedron(), options);

        assertThat((allocated[60] - allocated[20]) / 40).isBetween(0L, 400L);
    }

    private static void assertNegligible(QuadraticProgram program) {
        Solution solution = solve(program);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        double[] point = solution.point().orElseThrow();
        assertThat(program.objective().value(point)).isLessThan(1e-5);
        assertThat(program.sideRows().violation(point)).isLessThan(2e-3);
    }

    private Instance banded() {
        return new Instance(20, 4, random);
    }

    private static Solution solve(QuadraticProgram program) {
        return new FistaSolver().solve(program, DEFAULTS);
    }
}
