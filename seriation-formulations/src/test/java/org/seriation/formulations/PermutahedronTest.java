package org.seriation.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.seriation.api.Network;
import org.seriation.api.Permutahedron;
import org.seriation.api.Polytope.LinearMinimiser;
import org.seriation.api.Polytope.Projector;
import org.seriation.api.Problem;
import org.seriation.api.Relaxation;
import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;

class PermutahedronTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Network BITONIC = Samples.network("bitonic");

    /** Theorem 2.3 against Lemma C.1. */
    @Property(seed = "1", tries = 150)
    void describesExactlyThePointsThatAreMajorised(
            @ForAll @IntRange(min = 2, max = 7) int n, @ForAll boolean bitonic, @ForAll Random random) {
        double[] v = random.doubles(n, -10, 10).sorted().toArray();
        double[] point = Samples.mixture(Samples.permutations(v), random);
        double mean = Arrays.stream(v).average().orElseThrow();
        double stretch = random.nextDouble(0.5, 2);
        double shift = random.nextInt(8) == 0 ? 0.01 : 0;
        Arrays.setAll(point, i -> mean + shift + stretch * (point[i] - mean));
        SparseProgram.Builder program = SparseProgram.builder();
        Permutahedron.of(v, bitonic ? BITONIC : Samples.network("odd-even")).describe(program);

        boolean majorised = majorised(point, v);
        assertThat(feasible(program.build(), point)).isEqualTo(majorised);
        Statistics.collect(majorised);
        Statistics.coverage(cases -> {
            cases.check(true).percentage(share -> share > 20);
            cases.check(false).percentage(share -> share > 20);
        });
    }

    @Property(seed = "1", tries = 100)
    void projectsToAPointThatNoVertexImproves(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll Random random) {
        double[] v = Arrays.stream(Samples.costs(n, random)).sorted().toArray();
        Projector projector =
                Permutahedron.of(v, BITONIC).projector(Rows.none(n), 1).orElseThrow();
        for (int call = 0; call < 3; call++) {
            double[] point = Samples.costs(n, random);
            double[] nearest = new double[n];
            projector.project(point, nearest);
            double[] gradient = nearest.clone();
            Vectors.add(gradient, -1, point);

            assertThat(majorised(nearest, v)).isTrue();
            assertThat(Vectors.dot(gradient, 0, nearest))
                    .isCloseTo(Samples.least(gradient, Samples.permutations(v)), within(1e-9));
        }
    }

    @Property(seed = "1", tries = 300)
    void theTieBreakStepMatchesBruteForce(@ForAll @IntRange(min = 2, max = 6) int n, @ForAll Random random) {
        int before = random.nextInt(n);
        int after = (before + random.nextInt(1, n)) % n;
        double scale = random.nextBoolean() ? 1 : -2;
        Rows.Builder row = scale > 0
                ? Rows.builder().row(-INFINITY, -scale)
                : Rows.builder().row(-scale, INFINITY);
        Rows cut = row.term(before, scale).term(after, -scale).build(n);
        List<double[]> all = Samples.permutations(Vectors.positions(n));
        List<double[]> kept = all.stream().filter(x -> x[before] < x[after]).toList();
        double[] cost = Samples.costs(n, random);
        LinearMinimiser minimiser = ofPositions(n).linearMinimiser(cut).orElseThrow();
        double[] vertex = new double[n];
        double[] multiplier = new double[1];
        minimiser.minimise(cost, vertex);
        minimiser.cutMultipliers(multiplier);

        double least = Samples.least(cost, kept);
        assertThat(kept).anyMatch(x -> Arrays.equals(x, vertex));
        assertThat(Vectors.dot(cost, 0, vertex)).isCloseTo(least, within(1e-9));
        cut.addTransposed(1, multiplier, cost);
        assertThat(Samples.least(cost, all) + multiplier[0] * scale).isCloseTo(least, within(1e-9));
    }

    @Test
    void offersNoLinearStepForOtherCuts() {
        for (double[] limits : new double[][] {{-INFINITY, -2}, {-INFINITY, 1}, {-1, INFINITY}, {-3, -1}}) {
            Rows cut = Rows.builder()
                    .row(limits[0], limits[1])
                    .term(0, 1)
                    .term(3, -1)
                    .build(4);
            assertThat(ofPositions(4).linearMinimiser(cut)).isEmpty();
        }
        Rows tieBreak = Rows.builder().row(-INFINITY, -1).term(0, 1).term(2, -1).build(3);
        assertThat(Permutahedron.of(new double[] {1, 2, 4}, BITONIC).linearMinimiser(tieBreak))
                .isEmpty();
    }

    @Test
    void asksForTheNetworkOnceAndOnlyForTheSparseView() {
        Network network = mock(Network.class, delegatesTo(BITONIC));
        Permutahedron polytope = Permutahedron.of(Vectors.positions(8), network);
        polytope.projector(Rows.none(8), 1).orElseThrow().project(new double[8], new double[8]);
        polytope.linearMinimiser(Rows.none(8)).orElseThrow().minimise(new double[8], new double[8]);
        verifyNoInteractions(network);

        assertThat(polytope.describedSize().variables())
                .isEqualTo(2L * BITONIC.comparators(8).size());
        polytope.describe(SparseProgram.builder());
        verify(network).comparators(8);
    }

    @Property(seed = "1", tries = 30)
    void theObjectiveIsEquationTen(@ForAll @IntRange(min = 2, max = 9) int n, @ForAll Random random) {
        Problem problem = Samples.problem(n, -1, random);
        Relaxation relaxation = new PermutahedronFormulation().relax(problem, BITONIC);
        double[] x = random.doubles(n, 1, n).toArray();
        double[] product = new double[n];
        double[] centred = new double[n];
        problem.laplacian().multiply(x, product);
        Vectors.centre(x, centred);

        assertThat(relaxation.mu()).isCloseTo(problem.lambda2() - 0.1 * Math.abs(problem.lambda2()), within(1e-12));
        assertThat(relaxation.program().objective().value(x))
                .isCloseTo(
                        Vectors.dot(x, 0, product) - relaxation.mu() * Vectors.dot(centred, 0, centred), within(1e-9));
    }

    private static Permutahedron ofPositions(int n) {
        return Permutahedron.of(Vectors.positions(n), BITONIC);
    }

    private static boolean majorised(double[] point, double[] increasing) {
        double[] sorted = Arrays.stream(point).sorted().toArray();
        double excess = 0;
        for (int k = sorted.length - 1; k >= 0; k--) {
            excess += sorted[k] - increasing[k];
            if (excess > 1e-9) {
                return false;
            }
        }
        return excess > -1e-9;
    }

    /** Asks ojAlgo whether the rows alone, without the variables' limits, allow these inputs. */
    private static boolean feasible(SparseProgram program, double[] inputs) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int k = 0; k < program.variables(); k++) {
            model.addVariable().lower(-1000).upper(1000);
        }
        Rows rows = program.rows();
        Expression[] expressions = new Expression[rows.count()];
        // The least slack that lets every row hold is better posed than a bare question of feasibility.
        int slack = program.variables();
        model.addVariable().lower(0).weight(1);
        for (int row = 0; row < rows.count(); row++) {
            expressions[row] = model.addExpression().lower(rows.lower(row));
            if (rows.upper(row) < INFINITY) {
                expressions[row].upper(rows.upper(row));
            }
        }
        rows.forEachEntry((row, column, value) -> expressions[row].set(column, value));
        for (int k = 0; k < inputs.length; k++) {
            model.addExpression().lower(inputs[k]).set(k, 1).set(slack, 1);
            model.addExpression().upper(inputs[k]).set(k, 1).set(slack, -1);
        }
        return model.minimise().doubleValue(slack) < 1e-7;
    }
}
