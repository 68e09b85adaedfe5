package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.api.Objective;
import org.seriation.api.QpSolver;
import org.seriation.api.Rows;
import org.seriation.api.Solution;
import org.seriation.api.Status;

class VectorProblemTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] VALUES = {4, -1, 2.5, 2.5, 7};
    private static final Objective RISING = Objective.ofLinear(new double[] {1, 2, 3, 4, 5});

    @Property(seed = "1", tries = 100)
    void findsTheOptimumAndBoundsItFromBelow(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll Random random) {
        double[] values = random.nextBoolean()
                ? random.ints(n, -2, 3).asDoubleStream().toArray()
                : random.doubles(n, -5, 20).toArray();
        Objective objective = convex(n, random.nextInt(n + 1), random);
        Rows rows = keptBy(values, random);
        double optimum = least(values.clone(), 0, objective, rows);

        VectorResult result = VectorProblem.of(values, objective)
                .require(rows)
                .tolerance(1e-3)
                .solve();

        assertThat(result.indices()).doesNotHaveDuplicates().hasSize(n);
        assertThat(result.vector())
                .isEqualTo(Arrays.stream(result.indices())
                        .mapToDouble(i -> values[i])
                        .toArray());
        assertThat(result.keepsSideRows()).isTrue();
        assertThat(rows.violation(result.vector())).isLessThan(1e-9);
        assertThat(result.value()).isEqualTo(objective.value(result.vector())).isCloseTo(optimum, within(1e-7));
        double relaxed = objective.value(result.point());
        assertThat(result.lowerBound()).isBetween(relaxed - 2e-3 * Math.abs(relaxed) - 1e-4, optimum);
    }

    @Test
    void aLinearObjectiveWithoutRowsIsSolvedExactly() {
        VectorResult result = VectorProblem.of(VALUES, RISING).solve();
        assertThat(result.vector()).containsExactly(7, 4, 2.5, 2.5, -1);
        assertThat(result.lowerBound()).isCloseTo(result.value(), within(1e-8));
    }

    @Test
    void aLongVectorGetsTheNearestPermutation() {
        double[] values = new Random(1).doubles(5000).toArray();
        double[] cost = new Random(2).doubles(5000).toArray();
        VectorResult result = VectorProblem.of(values, Objective.ofLinear(cost)).solve();
        assertThat(result.value()).isCloseTo(result.lowerBound(), within(1e-3 * result.value()));
    }

    @Test
    void theBoundHoldsWhateverTheSolverSays() {
        Random random = new Random(1);
        Objective objective = convex(5, 3, random);
        Rows rows = Rows.builder().row(3, INFINITY).term(0, 1).term(1, -1).build(5);
        double optimum = least(VALUES.clone(), 0, objective, rows);
        QpSolver liar = mock(QpSolver.class);
        when(liar.name()).thenReturn("liar");
        when(liar.description()).thenReturn("");
        VectorProblem problem = VectorProblem.of(VALUES, objective)
                .require(rows)
                .plugins(Plugins.installed().with(liar))
                .solver("liar");
        for (int trial = 0; trial < 50; trial++) {
            when(liar.solve(any(), any()))
                    .thenReturn(
                            Solution.at(Status.OPTIMAL, random.doubles(5, -9, 9).toArray())
                                    .withMultipliers(random.doubles(1, -50, 50).toArray()));
            assertThat(problem.solve().lowerBound()).isLessThanOrEqualTo(optimum);
        }
        when(liar.solve(any(), any()))
                .thenReturn(Solution.none(Status.INFEASIBLE, "").withMultipliers(new double[] {-1}));
        assertThatExceptionOfType(SolverException.class)
                .isThrownBy(problem::solve)
                .withMessageContaining("no proof");
    }

    @Test
    void rowsThatNoPointKeepsAreNamed() {
        Rows loose = Rows.builder().row(-INFINITY, 100).term(2, 1).build(5);
        Rows tooMuch = Rows.builder().row(12, INFINITY).term(0, 1).term(1, 1).build(5);
        assertThatExceptionOfType(ContradictionException.class)
                .isThrownBy(VectorProblem.of(VALUES, RISING).require(loose).require(tooMuch)::solve)
                .withMessageContaining("side rows [1]");
    }

    @Test
    void rowsThatOnlyFractionalPointsKeepAreReportedAsBroken() {
        Rows between = Rows.builder().row(5, 6).term(0, 1).build(5);
        assertThat(VectorProblem.of(VALUES, RISING).require(between).solve().keepsSideRows())
                .isFalse();
    }

    @Test
    void aCancelledSolveStillGivesAPermutationAndABound() {
        VectorResult result =
                VectorProblem.of(VALUES, RISING).cancelWhen(() -> true).solve();
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.vector()).containsExactlyInAnyOrder(VALUES);
        assertThat(result.lowerBound()).isCloseTo(27.5, within(1e-8));
    }

    @Test
    void badInputIsExplained() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Objective.ofQuadratic(new double[][] {{1, 2}, {2, 1}}, new double[2]))
                .withMessageContaining("not convex");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Objective.ofQuadratic(new double[][] {{1, 0}, {0}}, new double[2]))
                .withMessageContaining("row 1 of Q");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VectorProblem.of(new double[3], RISING))
                .withMessageContaining("5 variables for 3 values");
        assertThatIllegalArgumentException()
                .isThrownBy(VectorProblem.of(new double[] {1, 2, Double.NaN, 4, 5}, RISING)::solve)
                .withMessageContaining("index 2");
    }

    private static Objective convex(int n, int rank, Random random) {
        double[][] q = new double[n][n];
        for (int k = 0; k < rank; k++) {
            double[] factor = random.doubles(n, -1, 1).toArray();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    q[i][j] += factor[i] * factor[j];
                }
            }
        }
        return Objective.ofQuadratic(q, random.doubles(n, -9, 9).toArray());
    }

    /** Returns up to three rows that the values keep as they stand. */
    private static Rows keptBy(double[] values, Random random) {
        Rows.Builder rows = Rows.builder();
        for (int count = random.nextInt(4); count > 0; count--) {
            int[] coefficients = random.ints(values.length, -1, 3).toArray();
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += coefficients[i] * values[i];
            }
            rows.row(random.nextBoolean() ? -INFINITY : sum - 5, sum + random.nextInt(3));
            for (int i = 0; i < values.length; i++) {
                rows.term(i, coefficients[i]);
            }
        }
        return rows.build(values.length);
    }

    private static double least(double[] x, int fixed, Objective objective, Rows rows) {
        if (fixed == x.length) {
            return rows.violation(x) < 1e-10 ? objective.value(x) : INFINITY;
        }
        double least = INFINITY;
        for (int i = fixed; i < x.length; i++) {
            double[] next = x.clone();
            next[fixed] = x[i];
            next[i] = x[fixed];
            least = Math.min(least, least(next, fixed + 1, objective, rows));
        }
        return least;
    }
}
