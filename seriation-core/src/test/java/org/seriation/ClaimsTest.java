package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Shape;
import org.seriation.exact.BranchAndBound;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.FactoredMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseRows;

/** Nothing that a result states is false, whatever the signs, components, storage, constraints and size. */
class ClaimsTest {
    @Property(seed = "1", tries = 120)
    void tinyInputsAreSolvedAndBoundedExactlyInEveryStorage(
            @ForAll @IntRange(min = 1, max = 7) int n, @ForAll long seed) {
        Drawn drawn = new Drawn(n, seed);
        double optimum = drawn.optimum();
        for (Seriation seriation : drawn.inEveryStorage()) {
            Result result = seriation.solve();
            assertThat(result.twoSum()).isEqualTo(optimum);
            assertThat(result.optimal()).isTrue();
            assertThat(seriation.refine(Refinement.NONE).solve().lowerBound()).isLessThanOrEqualTo(optimum);
            assertThat(seriation.score(Order.of(drawn.hidden)).lowerBound()).isEqualTo(optimum);
        }
    }

    /** Each pair of sizes lies about a switch: exact search, coarsening, full decomposition, storage, lagging deltas. */
    @ParameterizedTest
    @ValueSource(ints = {11, 12, 80, 81, 128, 129, 200, 201, 250, 251})
    void everyBoundIsBelowEveryOrderFoundInAnyStorage(int n) {
        for (int draw = 0; draw < (n < 20 ? 12 : 1); draw++) {
            claimsHold(new Drawn(n, 100L * n + draw), n < 20 ? 4 : 2, n + draw);
        }
    }

    /** These lie about the switches to forming a factor, to resequencing blocks, and to clustering. */
    @ParameterizedTest
    @ValueSource(ints = {600, 601, 1000, 1001, 1500, 1501})
    void andOnLargeInputs(int n) {
        claimsHold(new Drawn(n, n), 1, n);
    }

    private static void claimsHold(Drawn drawn, int refinedStorages, int first) {
        List<Seriation> storages = drawn.inEveryStorage();
        List<Result> results = new ArrayList<>();
        for (int k = 0; k < storages.size(); k++) {
            Seriation seriation = storages.get((first + k) % storages.size());
            if (k < 2 * refinedStorages) {
                results.add(seriation
                        .refine(drawn.n < 20 ? Refinement.FAST : Refinement.NONE)
                        .score(Order.of(drawn.hidden)));
            }
            if (k < refinedStorages) {
                results.add(seriation.tolerance(0.01).refine(Refinement.NONE).solve());
                Result refined = seriation
                        .refine(drawn.n < 20 && k == 0 ? Refinement.THOROUGH : Refinement.FAST)
                        .solve();
                assertThat(refined.brokenConstraints()).isEmpty();
                assertThat(refined.optimal() || drawn.n > BranchAndBound.LIMIT).isTrue();
                results.add(refined);
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (Result result : results) {
            assertThat(result.twoSum())
                    .isEqualTo(Samples.twoSum(drawn.values, result.order().toArray()));
            least = result.brokenConstraints().isEmpty() ? Math.min(least, result.twoSum()) : least;
        }
        for (Result result : results) {
            assertThat(result.lowerBound()).isFinite().isLessThanOrEqualTo(least);
        }
    }

    @Property(seed = "1", tries = 30)
    void everyScoreIsTheSameInEveryStorage(
            @ForAll @IntRange(min = 9, max = 40) int n, @ForAll boolean circle, @ForAll long seed) {
        Drawn drawn = new Drawn(n, seed);
        assertThat(drawn.inEveryStorage().stream()
                        .map(each ->
                                each.shape(circle ? Shape.CIRCLE : Shape.LINE).score(Order.of(drawn.hidden)))
                        .map(result -> List.of(result.scores(), result.rScore(), result.twoSum()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aNegativePairHasOtherObjectsPutBetweenAndTheWarningSaysSo() {
        Similarity.Builder graph =
                Similarity.builder(30).set(0, 1, -1).set(2, 3, 5).set(3, 4, 5);
        Result result = Seriation.of(graph.build()).solve();
        assertThat(result.twoSum()).isEqualTo(2 * (10 - 29 * 29));
        assertThat(result.warnings()).singleElement().asString().contains("mixes the groups");
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 40})
    void aRowWithNoDataComesLastEvenWhereThatCosts(int n) {
        double[][] rows = Samples.table(n, 5, 1, true, 1);
        rows[2] = new double[5];
        Seriation seriation = Seriation.of(Table.of(rows).similarity(Measure.CORRELATION));
        for (Seriation each :
                List.of(seriation, seriation.require(Constraint.before("2", "1")), seriation.criterion("path"))) {
            assertThat(each.solve().order().objectAt(n)).isEqualTo(2);
        }
        assertThat(seriation.solve().optimal()).isFalse();
    }

    @Property(seed = "1", tries = 12)
    void oneHugeCellSpoilsNeitherScoreNorBound(@ForAll boolean shared, @ForAll boolean sparse, @ForAll long seed) {
        int n = 150;
        double[][] table = Samples.table(n, 8, 0.5, false, seed);
        for (double[] row : table) {
            row[0] = shared ? row[0] / 1e9 : 0;
        }
        table[3][0] = 1e10;
        DenseRows rows = new DenseRows(table);
        Matrix factored = new FactoredMatrix(sparse ? SparseRows.of(rows) : rows);
        Result result = Seriation.of(new Similarity(Proximity.of(factored), new Labels(n)))
                .refine(Refinement.NONE)
                .solve();
        Result formed = Seriation.of(Similarity.of(Samples.product(table)))
                .refine(Refinement.NONE)
                .score(result.order());
        assertThat(result.twoSum()).isCloseTo(formed.twoSum(), withinPercentage(1e-7));
        assertThat(result.lowerBound()).isCloseTo(formed.lowerBound(), withinPercentage(0.01));
    }

    @Test
    void aSearchThatIsStoppedIsNoWorseThanTheSpectralOrderRepaired() {
        int width = 12;
        int n = 100 * width;
        int[] name = Permutations.shuffled(n, new SplittableRandom(1));
        Similarity.Builder grid = Similarity.builder(n);
        for (int i = 0; i + width < n; i++) {
            grid.set(name[i], name[i + width], 1).set(name[i], name[i + 1], (i + 1) % width == 0 ? 0 : 1);
        }
        Seriation seriation =
                Seriation.of(grid.build()).require(Constraint.before("" + (name[5] + 1), "" + (name[n - 50] + 1)));
        double spectral = seriation
                .formulation("spectral")
                .refine(Refinement.NONE)
                .solve()
                .twoSum();
        for (Progress.Stage stage : List.of(Progress.Stage.RELAX, Progress.Stage.ROUND, Progress.Stage.REFINE)) {
            AtomicBoolean reached = new AtomicBoolean();
            Result result = seriation
                    .onProgress(progress -> reached.compareAndSet(false, progress.stage() == stage))
                    .cancelWhen(reached::get)
                    .solve();
            assertThat(result.cutShort()).isTrue();
            assertThat(result.twoSum()).isLessThanOrEqualTo(spectral);
        }
    }

    @Test
    void aFewHugeDistancesDoNotMakeAPoorPathOptimal() {
        double[][] distances = new double[10][10];
        for (int i = 0; i < 10; i++) {
            for (int j = 0; j < 10; j++) {
                distances[i][j] = Math.abs(i - j) > 3 ? 999_999_999 : Math.abs(i - j) / 64.0;
            }
        }
        Seriation seriation = Seriation.of(Similarity.ofDistances(distances)).criterion("path");
        Score poor = seriation.score(Order.of(0, 1, 2, 4, 3, 5, 6, 7, 8, 9)).criterion();
        assertThat(poor.optimal()).isFalse();
        assertThat(poor.lowerBound().orElseThrow()).isLessThanOrEqualTo(9 / 64.0);
    }

    @Test
    void anInterruptEndsTheSolveAndStaysSet() {
        Seriation seriation =
                Seriation.of(MarkovChain.generate(300, 20, 1).similarity()).require(Constraint.chain("x3", "x2", "x1"));
        Thread.currentThread().interrupt();
        Result result = seriation.solve();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cut short by an interruption"));
        assertThat(result.brokenConstraints()).isEmpty();
    }

    @Test
    void aSimilarityIsFormedOnTheThreadsThatTheSolveMayUse() {
        AtomicInteger formed = new AtomicInteger();
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Proximity proximity = Proximity.deferred(20, 1, workers -> {
            formed.incrementAndGet();
            workers.run(100_000, task -> used.add(Thread.currentThread()));
            return new DenseMatrix(Samples.symmetric(20, 1, false, 1));
        });
        Seriation.of(new Similarity(proximity, new Labels(20))).threads(1).solve();
        assertThat(formed).hasValue(1);
        assertThat(used).containsExactly(Thread.currentThread());
    }
}
