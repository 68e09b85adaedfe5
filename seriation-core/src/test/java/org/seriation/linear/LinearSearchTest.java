package org.seriation.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seriation.linear.Layouts.powerSum;
import static org.seriation.linear.Layouts.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Linear;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.FactoredMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.multilevel.Level;
import org.seriation.search.Input;
import org.seriation.search.Search;

class LinearSearchTest {
    @Property(tries = 60, seed = "1")
    void findsTheOptimumOfTinyGraphs(
            @ForAll @IntRange(min = 1, max = 7) int n, @ForAll boolean signed, @ForAll Shape shape, @ForAll long seed) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(n, 0.5, signed, seed));
        int[] order = LinearSearch.order(graph, shape, null, 1, search(seed, Workers.SERIAL));
        assertThat(order).containsExactlyInAnyOrder(Permutations.identity(n));
        assertThat(powerSum(graph, shape, order, 1)).isEqualTo(Layouts.least(n, o -> powerSum(graph, shape, o, 1)));
    }

    @Property(tries = 30, seed = "3")
    void cyclesMatchTheExactSearch(
            @ForAll @IntRange(min = 9, max = 14) int n, @ForAll boolean signed, @ForAll long seed) {
        Level level = Level.finest(Samples.graph(Samples.symmetric(n, 0.4, signed, seed)), false);
        assertThat(level.cost(LinearSearch.order(level, 1, search(seed, Workers.SERIAL))))
                .isEqualTo(level.cost(SubsetSearch.order(level.graph)));
    }

    @Property(tries = 40, seed = "4")
    void balancesPriceEveryMoveExactly(
            @ForAll @IntRange(min = 4, max = 11) int n, @ForAll Shape shape, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (Matrix matrix : Samples.everyKind(Samples.table(n, 3, 0.7, true, seed))) {
            int[] order = Permutations.shuffled(n, random);
            BalanceDeltas deltas = new BalanceDeltas(matrix, shape, order);
            for (int step = 0; step < 30; step++) {
                Move move = random.nextBoolean() ? Move.SWAP : Move.INSERTION;
                int from = random.nextInt(n);
                int to = (from + 1 + random.nextInt(n - 1)) % n;
                double expected = powerSum(matrix, shape, order, 1) + deltas.change(move, from, to);
                deltas.make(move, from, to);
                assertThat(powerSum(matrix, shape, order, 1)).isEqualTo(expected);
                // A slide round the ends of the circle must keep the prices right too.
                deltas.slide(from, shape == Shape.CIRCLE ? random.nextInt(-n / 2, n / 2 + 1) : 0);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void ordersALargeMatrixThroughAStandIn(Shape shape) {
        int n = 1200;
        double[][] table = new double[n][];
        double arc = shape == Shape.CIRCLE ? 2 * Math.PI : 2;
        Arrays.setAll(table, i -> new double[] {1, Math.cos(arc * i / n), Math.sin(arc * i / n)});
        Matrix factored = new FactoredMatrix(new DenseRows(table));
        double best = powerSum(factored, shape, Permutations.identity(n), 1);
        for (Matrix matrix :
                List.of(Layouts.shuffled(factored), Layouts.shuffled(factored).toDense())) {
            int[] order = LinearSearch.order(matrix, shape, null, 0.3, search(1, Workers.SERIAL));
            assertThat(powerSum(matrix, shape, order, 1)).isCloseTo(best, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource
    void recoversALongBandOnLittleEffort(Shape shape) {
        SparseMatrix band = Layouts.band(3000, 4, shape);
        SparseMatrix graph = (SparseMatrix) Layouts.shuffled(band);
        int[] order = LinearSearch.order(graph, shape, null, 0.05, search(1, Workers.SERIAL));
        assertThat(powerSum(graph, shape, order, 1)).isEqualTo(powerSum(band, shape, Permutations.identity(3000), 1));
    }

    @Property(tries = 10, seed = "5")
    void findsTheOptimumUnderRules(@ForAll boolean signed, @ForAll Shape shape, @ForAll long seed) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(7, 0.6, signed, seed));
        Rules rules = Rules.builder(7).gap(0, 1, 1).gap(1, 2, 3).window(3, 2, 4).build();
        Input free = Layouts.input(graph, shape);
        Search search = search(seed, Workers.SERIAL);
        Linear linear = new Linear();
        int[] order =
                linear.searchUnderRules(free.with(rules), null, null, () -> linear.search(free, null, search), search);
        ToDoubleFunction<int[]> value = o -> rules.countBroken(Permutations.inverse(o)) > 0
                ? Double.POSITIVE_INFINITY
                : powerSum(graph, shape, o, 1);
        assertThat(value.applyAsDouble(order)).isEqualTo(Layouts.least(7, value));
    }

    @Test
    void reachesChungsOptimumOfABinaryTree() {
        SparseMatrix tree = (SparseMatrix) Layouts.shuffled(Layouts.binaryTree(7));
        int[] order = LinearSearch.order(tree, Shape.LINE, null, 1, search(1, Workers.SERIAL));
        // 2^k (k/3 + 5/18) + (-1)^k 2/9 - 2, for k = 7.
        assertThat(powerSum(tree, Shape.LINE, order, 1)).isEqualTo(332);
    }

    @ParameterizedTest
    @EnumSource
    void neverLosesWhatTheStartHad(Shape shape) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(120, 0.05, true, 3));
        int[] good = LinearSearch.order(graph, shape, null, 0.2, search(1, Workers.SERIAL));
        int[] again = LinearSearch.order(graph, shape, good, 1e-6, search(2, Workers.SERIAL));
        assertThat(powerSum(graph, shape, again, 1)).isLessThanOrEqualTo(powerSum(graph, shape, good, 1));
    }

    @ParameterizedTest
    @EnumSource
    void givesOneAnswerOnAnyNumberOfThreads(Shape shape) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(150, 0.04, false, 5));
        try (Workers workers = new Workers(3)) {
            assertThat(LinearSearch.order(graph, shape, null, 0.2, search(9, workers)))
                    .isEqualTo(LinearSearch.order(graph, shape, null, 0.2, search(9, Workers.SERIAL)));
        }
    }

    @Property(tries = 200, seed = "2")
    void aSpliceIsNoWorseThanEitherParent(@ForAll @IntRange(min = 2, max = 7) int n, @ForAll long seed) {
        Level level = Level.finest(Samples.graph(Samples.symmetric(n, 0.6, true, seed)), false);
        SplittableRandom random = new SplittableRandom(seed);
        int[] one = Permutations.shuffled(n, random);
        int[] other = Permutations.shuffled(n, random);
        int[] splice = Splice.of(level, one, other);
        assertThat(splice).containsExactlyInAnyOrder(one);
        assertThat(level.cost(splice)).isLessThanOrEqualTo(Math.min(level.cost(one), level.cost(other)));
    }
}
