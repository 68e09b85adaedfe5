package org.seriation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.seriation.api.Comparators;
import org.seriation.api.Criterion;
import org.seriation.api.Formulation;
import org.seriation.api.Network;
import org.seriation.api.Objective;
import org.seriation.api.Problem;
import org.seriation.api.ProgramSize;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Relaxation;
import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;

/**
 * What every {@link Formulation} must do. No solver or network need be installed.
 *
 * <p>A problem that the formulation refuses with an {@link IllegalArgumentException} is reported as skipped; one that
 * refuses every problem fails.
 */
@ResourceLock(Resources.SYSTEM_OUT)
public abstract class FormulationContract {
    private static final double SLACK = 1e-6;
    private static final int VERTICES = 6;
    private static final int STEPS = 20;
    private static final String TWO_SUM = "two-sum";
    private static final Network EVERY_PAIR = new Stub(FormulationContract::everyPair);

    /** For subclasses. */
    protected FormulationContract() {}

    /** Returns the formulation to test. */
    protected abstract Formulation formulation();

    /**
     * Returns the criterion that the formulation {@linkplain Formulation#criterion() names}. Override this unless that
     * is 2-SUM.
     */
    protected Criterion criterion() {
        return fail(
                "override criterion() to return the criterion '" + formulation().criterion() + "'");
    }

    /** The name and description are fit to list. */
    @Test
    public void introducesItself() {
        PluginChecks.introducesItself(formulation());
        assertNotEquals("spectral", formulation().name(), "this name is reserved");
    }

    /** At least one problem is taken, and without asking for comparators, which only the sparse view needs. */
    @Test
    public void relaxesSomeProblemCheaply() {
        Formulation formulation = PluginChecks.available(formulation());
        Network untouchable = new Stub(wires -> fail("relax() must leave the network to the sparse view"));
        List<String> refusals = new ArrayList<>();
        for (Named<Problem> problem : Problems.all()) {
            try {
                formulation.relax(problem.getPayload(), untouchable);
            } catch (IllegalArgumentException refusal) {
                refusals.add(refusal.getMessage());
            }
        }
        assertTrue(refusals.size() < Problems.all().size(), "every problem is refused: " + refusals);
    }

    /** Q is positive semidefinite in both views, and the curvature bounds it along the polytope. */
    @TestFactory
    public Stream<DynamicTest> isConvex() {
        return onEachProblem((problem, relaxation) -> {
            QuadraticProgram program = relaxation.program();
            Objective objective = program.objective();
            SparseProgram sparse = program.toSparse();
            assertConvex(Dense.ofLowerEntries(program.dimension(), objective.quadratic()::forEachLowerEntry), "Q");
            assertConvex(Dense.ofLowerEntries(sparse.variables(), sparse::forEachQuadraticEntry), "the sparse Q");
            List<double[]> points = points(program);
            for (double[] point : points) {
                double[] step = Dense.minus(point, points.get(0));
                double bend = Dense.dot(step, Dense.times(objective.quadratic(), step));
                assertTrue(bend <= objective.curvature() * Dense.dot(step, step) + SLACK, "curvature() is too low");
            }
        });
    }

    /** The operator, its entries and the sparse view are one function, and the view is as large as announced. */
    @TestFactory
    public Stream<DynamicTest> viewsAgree() {
        return onEachProblem((problem, relaxation) -> {
            QuadraticProgram program = relaxation.program();
            Objective objective = program.objective();
            Dense listed = Dense.ofLowerEntries(program.dimension(), objective.quadratic()::forEachLowerEntry);
            double[] any = new Random(1).doubles(program.dimension()).toArray();
            assertArrayEquals(
                    Dense.times(listed, any),
                    Dense.times(objective.quadratic(), any),
                    SLACK,
                    "Q's entries and product");
            SparseProgram sparse = program.toSparse();
            for (double[] vertex : vertices(sparse, program.dimension())) {
                double value = objective.value(Arrays.copyOf(vertex, program.dimension()));
                assertEquals(value, sparse.value(vertex), SLACK * (1 + Math.abs(value)), "the sparse objective");
            }
            assertSize(program.sparseSize(), sparse);
        });
    }

    /** The oracles that are offered work on the same set as the sparse view describes. */
    @TestFactory
    public Stream<DynamicTest> oraclesAgreeWithTheSparseView() {
        return onEachProblem((problem, relaxation) -> new OracleChecks(
                        relaxation.program().polytope(), relaxation.program().sideRows())
                .check());
    }

    /** Positions lie from 1 to n, and the side rows begin with the problem's on them, in the same order and units. */
    @TestFactory
    public Stream<DynamicTest> pointsStandForPositions() {
        return onEachProblem((problem, relaxation) -> {
            int size = problem.size();
            for (double[] point : points(relaxation.program())) {
                double[] positions = relaxation.positions(point);
                assertEquals(size, positions.length, "the number of positions");
                assertTrue(
                        Arrays.stream(positions).allMatch(x -> x >= 1 - SLACK && x <= size + SLACK),
                        "positions lie from 1 to n: " + Arrays.toString(positions));
                double[] expected = margins(problem.sideRows(), positions);
                double[] actual = margins(relaxation.program().sideRows(), point);
                assertArrayEquals(
                        expected,
                        Arrays.copyOf(actual, Math.min(actual.length, expected.length)),
                        SLACK,
                        "the side rows' distances from their limits");
                relaxation.doublyStochastic(point).ifPresent(matrix -> {
                    double[] identity =
                            IntStream.rangeClosed(1, size).asDoubleStream().toArray();
                    assertArrayEquals(positions, matrix.apply(identity), SLACK, "the matrix times 1 to n");
                });
            }
        });
    }

    /** Every order is a point of the program; with one column of Y, its objective is 2-SUM up to scale and shift. */
    @TestFactory
    public Stream<DynamicTest> relaxesTwoSum() {
        if (!TWO_SUM.equals(formulation().criterion())) {
            return Stream.empty();
        }
        return onEachProblem((problem, relaxation) -> {
            List<double[]> orders = Problems.permutations(problem.size());
            double[] values =
                    orders.stream().mapToDouble(x -> valueAt(problem, x)).toArray();
            double[] twoSums = orders.stream()
                    .mapToDouble(x -> Dense.dot(x, Dense.times(problem.laplacian(), x)))
                    .toArray();
            if (problem.columnsOfY() == 1 && problem.size() > 2) {
                assertArrayEquals(unitRange(twoSums), unitRange(values), SLACK, "the objective over all orders");
            }
        });
    }

    /** For another criterion, every order is a point of the program, and no bound that it gives is above the order's value. */
    @TestFactory
    public Stream<DynamicTest> boundsItsCriterion() {
        if (TWO_SUM.equals(formulation().criterion())) {
            return Stream.empty();
        }
        Criterion criterion = criterion();
        assertEquals(formulation().criterion(), criterion.name(), "the name of the criterion that is relaxed");
        return onEachProblem((problem, relaxation) -> {
            boolean bounded = false;
            for (double[] positions : Problems.permutations(problem.size())) {
                Problem pinned = Problems.pinned(problem, positions);
                Relaxation alone = relax(pinned);
                OptionalDouble bound = alone.lowerBound(least(alone.program(), pointAt(alone, positions)));
                int[] order = new int[positions.length];
                IntStream.range(0, order.length).forEach(object -> order[(int) positions[object] - 1] = object);
                double value = criterion.value(Instances.of(problem), order);
                assertTrue(
                        bound.orElse(value) <= value + SLACK * (1 + Math.abs(value)),
                        () -> "the bound is " + bound.getAsDouble() + ", but the order " + Arrays.toString(order)
                                + " has the value " + value);
                bounded |= bound.isPresent();
            }
            assumeTrue(bounded, "the relaxation gives no lower bound");
        });
    }

    /** The same problem and seed give the same program. */
    @TestFactory
    public Stream<DynamicTest> isTheSameOnEveryCall() {
        return onEachProblem((problem, relaxation) -> {
            QuadraticProgram program = relaxation.program();
            double[] any = new Random(1).doubles(program.dimension()).toArray();
            assertEquals(
                    program.objective().value(any),
                    relax(problem).program().objective().value(any));
        });
    }

    private Stream<DynamicTest> onEachProblem(BiConsumer<Problem, Relaxation> check) {
        return DynamicTest.stream(Problems.all().stream(), problem -> check.accept(problem, relax(problem)));
    }

    private Relaxation relax(Problem problem) {
        Formulation formulation = PluginChecks.available(formulation());
        try {
            return PluginChecks.silently(() -> formulation.relax(problem, EVERY_PAIR));
        } catch (IllegalArgumentException refusal) {
            return abort("refused: " + refusal.getMessage());
        }
    }

    private double valueAt(Problem problem, double[] positions) {
        Relaxation pinned = relax(Problems.pinned(problem, positions));
        return pinned.program().objective().value(pointAt(pinned, positions));
    }

    private static double[] pointAt(Relaxation pinned, double[] positions) {
        QuadraticProgram program = pinned.program();
        double[] vertex = Tableau.minimise(program.toSparse(), new double[0])
                .orElseGet(() -> fail("no point has the positions " + Arrays.toString(positions)));
        double[] point = Arrays.copyOf(vertex, program.dimension());
        assertArrayEquals(positions, pinned.positions(point), SLACK, "positions that the side rows fix");
        return point;
    }

    /** Bounds the optimum from below by Frank and Wolfe's steps from a point, exactly if the objective is linear. */
    private static double least(QuadraticProgram program, double[] point) {
        Objective objective = program.objective();
        double[] linear = objective.linear();
        double least = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < STEPS && objective.value(point) > least + SLACK; step++) {
            double[] slope = Dense.times(objective.quadratic(), point);
            Arrays.setAll(slope, j -> 2 * slope[j] + linear[j]);
            double[] back = Dense.minus(
                    point, Tableau.minimise(program.toSparse(), slope).orElseThrow());
            least = Math.max(least, objective.value(point) - Dense.dot(slope, back));
            double share = 2.0 / (step + 2);
            Arrays.setAll(point, j -> point[j] - share * back[j]);
        }
        return least;
    }

    private static List<double[]> points(QuadraticProgram program) {
        return vertices(program.toSparse(), program.dimension()).stream()
                .map(vertex -> Arrays.copyOf(vertex, program.dimension()))
                .toList();
    }

    private static List<double[]> vertices(SparseProgram program, int dimension) {
        Random random = new Random(1);
        return Stream.generate(() -> random.doubles(dimension, -1, 1).toArray())
                .limit(VERTICES)
                .map(cost -> Tableau.minimise(program, cost).orElseGet(() -> fail("the sparse view has no point")))
                .toList();
    }

    private static double[] margins(Rows rows, double[] x) {
        double[] values = new double[rows.count()];
        rows.multiply(x, values);
        double[] margins = new double[2 * values.length];
        for (int row = 0; row < values.length; row++) {
            margins[2 * row] = values[row] - rows.lower(row);
            margins[2 * row + 1] = rows.upper(row) - values[row];
        }
        return margins;
    }

    private static double[] unitRange(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        double most = Arrays.stream(values).max().orElseThrow();
        return Arrays.stream(values).map(x -> (x - least) / (most - least)).toArray();
    }

    private static void assertConvex(Dense matrix, String name) {
        double[] spectrum = matrix.eigenvalues();
        assertTrue(
                spectrum[0] >= -1e-9 * (1 + Dense.largest(spectrum)),
                name + " is not convex: it has the eigenvalue " + spectrum[0]);
    }

    private static void assertSize(ProgramSize announced, SparseProgram built) {
        long[] quadraticEntries = {0};
        built.forEachQuadraticEntry((i, j, value) -> quadraticEntries[0]++);
        assertEquals(built.variables(), announced.variables(), "the announced number of variables");
        assertEquals(built.rows().count(), announced.rows(), "the announced number of rows");
        assertTrue(built.rows().entryCount() <= announced.rowEntries(), "the rows have more entries than announced");
        assertTrue(quadraticEntries[0] <= announced.quadraticEntries(), "Q has more entries than announced");
    }

    /** A selection sort, after one comparator that faces the other way, as some of the bitonic network do. */
    private static Comparators everyPair(int wires) {
        Comparators.Builder network = Comparators.builder(wires);
        if (wires > 1) {
            network.add(1, 0);
        }
        for (int high = wires - 1; high > 0; high--) {
            for (int low = 0; low < high; low++) {
                network.add(low, high);
            }
        }
        return network.build();
    }

    private record Stub(IntFunction<Comparators> family) implements Network {
        @Override
        public String name() {
            return "contract";
        }

        @Override
        public boolean provenToSort() {
            return true;
        }

        @Override
        public Comparators comparators(int wires) {
            return family.apply(wires);
        }
    }
}
