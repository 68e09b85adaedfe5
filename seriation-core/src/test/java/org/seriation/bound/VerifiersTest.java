package org.seriation.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.seriation.api.Shape;
import org.seriation.bound.Puzzle.Kind;
import org.seriation.bound.proof.AssignmentCertificate;
import org.seriation.bound.proof.Laplacians;
import org.seriation.bound.proof.OneTree;
import org.seriation.bound.proof.OrderingCertificate;
import org.seriation.bound.proof.OrderingCertificate.Multipliers;
import org.seriation.bound.proof.Pairs;
import org.seriation.bound.proof.Precedences;
import org.seriation.bound.proof.Spacing;
import org.seriation.bound.proof.Span;
import org.seriation.bound.proof.Symmetry;
import org.seriation.bound.proof.TourEdges;
import org.seriation.bound.proof.Triangles;
import org.seriation.constraints.Windows;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/** The checks must give a true bound from multipliers that are mere noise. */
class VerifiersTest {
    @Property(tries = 200, seed = "1")
    void anyMultipliersOfTheOrderingRelaxationGiveABound(@ForAll long seed) {
        Puzzle puzzle = Puzzle.quadratic(seed);
        List<Span> spans = Span.of(puzzle.rules);
        OrderingCertificate certificate = new OrderingCertificate(
                puzzle.cost(), Precedences.of(puzzle.rules), spans, multipliers(puzzle, spans.size(), 2));

        assertThat(most(claim -> certificate.prove(claim, Workers.SERIAL, () -> false)))
                .isFinite()
                .isLessThanOrEqualTo(puzzle.optimum());
    }

    @Property(tries = 60, seed = "2")
    void withEveryPairKnownTheCertificateIsTheOrdersValue(@ForAll long seed) {
        Puzzle puzzle = Puzzle.quadratic(seed);
        int[] order = Permutations.shuffled(puzzle.n, puzzle.random);
        Precedences known = Precedences.of(puzzle.rules.select(rule -> false).build());
        for (int p = 1; p < puzzle.n; p++) {
            known = known.with(order[p - 1], order[p]);
        }
        OrderingCertificate certificate =
                new OrderingCertificate(puzzle.cost(), known, List.of(), multipliers(puzzle, 0, 0));

        assertThat(most(claim -> certificate.prove(claim, Workers.SERIAL, () -> false)))
                .isLessThanOrEqualTo(puzzle.value(order))
                .isCloseTo(puzzle.value(order), within(1e-6));
    }

    @Property(tries = 200, seed = "3")
    void anySplitAndPricesGiveABound(@ForAll long seed, @ForAll boolean squared, @ForAll Shape shape) {
        Puzzle puzzle = new Puzzle(seed, squared ? Kind.TWO_SUM : Kind.LINEAR, shape);
        double share = puzzle.random.nextInt(3) / 2.0;
        double[][] split = new double[puzzle.n][];
        for (int i = 0; i < puzzle.n; i++) {
            split[i] = puzzle.noise(puzzle.n, 0.3);
            for (int j = 0; j < puzzle.n; j++) {
                split[i][j] += share * puzzle.data[i][j];
            }
        }
        AssignmentCertificate certificate = new AssignmentCertificate(
                puzzle.data,
                new Spacing(puzzle.n, shape, squared),
                new Windows(puzzle.rules),
                split,
                puzzle.noise(puzzle.n, 3));

        assertThat(most(claim -> certificate.prove(claim, Workers.SERIAL, () -> false)))
                .isFinite()
                .isLessThanOrEqualTo(puzzle.optimum());
    }

    @Property(tries = 300, seed = "4")
    void anyPenaltiesGiveABound(@ForAll long seed, @ForAll Shape shape) {
        Puzzle puzzle = new Puzzle(seed, Kind.PATH, shape);
        TourEdges edges = TourEdges.of((i, j) -> puzzle.data[i][j], shape, puzzle.rules);

        assertThat(new OneTree(edges, puzzle.noise(edges.nodes(), 1), () -> false).bound())
                .isFinite()
                .isLessThanOrEqualTo(puzzle.optimum());
    }

    @Property(tries = 200, seed = "5")
    void someBestOrderKeepsThePrecedencesThatBreakSymmetry(@ForAll long seed) {
        Puzzle puzzle = Puzzle.quadratic(seed);
        Precedences known =
                Symmetry.broken(puzzle.cost(), puzzle.rules, puzzle.bracket().order());

        double least = puzzle.least(order -> {
            boolean kept = puzzle.rules.countBroken(Permutations.inverse(order)) == 0;
            for (int q = 0; q < order.length; q++) {
                for (int p = 0; p < q; p++) {
                    kept &= known.sign(order[p], order[q]) >= 0;
                }
            }
            return kept ? puzzle.value(order) : Double.MAX_VALUE;
        });

        assertThat(least).isCloseTo(puzzle.optimum(), within(1e-9));
    }

    @Test
    void theFactorisationTellsAnEigenvalueFromOneJustAboveIt() {
        int n = 150;
        double[][] chain = new double[n][n];
        for (int i = 1; i < n; i++) {
            chain[i][i - 1] = 1;
            chain[i - 1][i] = 1;
        }
        double lambda2 = 2 - 2 * Math.cos(Math.PI / n);

        try (Workers workers = new Workers(2)) {
            assertThat(Laplacians.confirm(new DenseMatrix(chain), lambda2, workers))
                    .isTrue();
            assertThat(Laplacians.confirm(new DenseMatrix(chain), lambda2 * (1 + 1e-6), workers))
                    .isFalse();
        }
    }

    @Test
    void multipliersThatAreNotNumbersProveNothing() {
        Puzzle puzzle = new Puzzle(1, Kind.LINEAR, Shape.LINE);
        Multipliers multipliers = multipliers(puzzle, 0, 1);
        multipliers.cycles()[0] = Double.NaN;
        OrderingCertificate certificate =
                new OrderingCertificate(puzzle.cost(), Precedences.of(puzzle.rules), List.of(), multipliers);

        assertThat(certificate.prove(-1e6, Workers.SERIAL, () -> false)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    private static Multipliers multipliers(Puzzle puzzle, int spans, int cuts) {
        int m = Pairs.count(puzzle.n);
        long[] triangles = new long[cuts];
        for (int t = 0; t < cuts; t++) {
            int[] corners = Permutations.shuffled(m, puzzle.random);
            triangles[t] = Triangles.of(
                    corners[0], corners[1], corners[2], puzzle.random.nextInt(-1, 1), puzzle.random.nextInt(-1, 1));
        }
        return new Multipliers(
                puzzle.noise(m, 1),
                puzzle.noise(Triangles.cycles(puzzle.n).length, 1),
                triangles,
                puzzle.noise(cuts, 5),
                puzzle.noise(spans, 5));
    }

    /** Returns the most that a certificate can be brought to accept. */
    private static double most(DoubleUnaryOperator prove) {
        double best = Double.NEGATIVE_INFINITY;
        for (double low = -1e6, high = 1e6; high - low > 1e-8; ) {
            double claim = (low + high) / 2;
            double bound = prove.applyAsDouble(claim);
            best = Math.max(best, bound);
            low = Double.isFinite(bound) ? claim : low;
            high = Double.isFinite(bound) ? high : claim;
        }
        return best;
    }
}
