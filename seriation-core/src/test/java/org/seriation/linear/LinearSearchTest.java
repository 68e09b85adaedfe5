package org.seriation.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.linear.Layouts.powerSum;
import static org.seriation.linear.Layouts.search;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;

class LinearSearchTest {
    @Property(tries = 60, seed = "1")
    void findsTheOptimumOfTinyGraphsOnALine(
            @ForAll @IntRange(min = 1, max = 7) int n, @ForAll boolean signed, @ForAll long seed) {
        Shape shape = Shape.LINE;
        SparseMatrix graph = Samples.graph(Samples.symmetric(n, 0.5, signed, seed));
        int[] order = LinearSearch.order(graph, shape, null, 1, search(seed, Workers.SERIAL));
        assertThat(order).containsExactlyInAnyOrder(Permutations.identity(n));
        assertThat(powerSum(graph, shape, order, 1)).isEqualTo(Layouts.least(n, o -> powerSum(graph, shape, o, 1)));
    }

    @ParameterizedTest
    @EnumSource
    void recoversALongBandOnLittleEffort(Shape shape) {
        SparseMatrix band = Layouts.band(3000, 4, shape);
        SparseMatrix graph = (SparseMatrix) Layouts.shuffled(band);
        int[] order = LinearSearch.order(graph, shape, null, 0.05, search(1, Workers.SERIAL));
        assertThat(powerSum(graph, shape, order, 1)).isEqualTo(powerSum(band, shape, Permutations.identity(3000), 1));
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
