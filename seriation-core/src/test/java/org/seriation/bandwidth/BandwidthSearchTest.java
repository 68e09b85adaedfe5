package org.seriation.bandwidth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.linear.Layouts.input;
import static org.seriation.linear.Layouts.search;
import static org.seriation.linear.Layouts.width;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Bandwidth;
import org.seriation.linear.Layouts;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Search;

class BandwidthSearchTest {
    private static final Search SEARCH = search(1, Workers.SERIAL);

    @Property(tries = 200, seed = "1")
    void measuresEveryKindOfStorage(
            @ForAll @IntRange(min = 1, max = 16) int n,
            @ForAll boolean signed,
            @ForAll Shape shape,
            @ForAll long seed) {
        int[] order = Permutations.shuffled(n, new SplittableRandom(seed));
        for (Matrix matrix : Samples.everyKind(Samples.table(n, 4, 0.25, signed, seed))) {
            assertThat(Width.of(matrix, order, shape)).isEqualTo(width(matrix, shape, order));
        }
    }

    @Property(tries = 60, seed = "2")
    void theOptimumOfTinyGraphsIsReachedAndBounded(
            @ForAll @IntRange(min = 3, max = 7) int n, @ForAll Shape shape, @ForAll long seed) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(n, 0.45, true, seed));
        double least = Layouts.least(n, order -> width(graph, shape, order));
        assertThat(width(graph, shape, BandwidthSearch.order(graph, shape, null, 0, SEARCH)))
                .isEqualTo((int) least);
        assertThat(DensityBound.of(graph, shape)).isLessThanOrEqualTo((int) least);
    }

    @ParameterizedTest
    @EnumSource
    void recoversALongBandAndProvesIt(Shape shape) {
        Input input = input(Layouts.shuffled(Layouts.band(1500, 5, shape)), shape);
        Bandwidth bandwidth = new Bandwidth();
        assertThat(bandwidth.score(input, bandwidth.search(input, null, SEARCH)))
                .isEqualTo(5);
        assertThat(bandwidth.bound(input)).isEqualTo(5);
    }

    @Test
    void reachesTheOptimumOfABinaryTree() {
        SparseMatrix tree = (SparseMatrix) Layouts.shuffled(Layouts.binaryTree(7));
        // Smithline's (2^h - 1)/h, rounded up, for height 6. Breadth first gives 32.
        assertThat(width(tree, Shape.LINE, BandwidthSearch.order(tree, Shape.LINE, null, 11, SEARCH)))
                .isEqualTo(11);
    }

    @Test
    void narrowsUnderRulesAndKeepsThem() {
        SparseMatrix grid = Layouts.grid(12, 5);
        Rules rules = Rules.builder(60)
                .gap(2, 57, 50)
                .gap(31, 30, 1)
                .window(22, 20, 24)
                .build();
        int[] start = Permutations.identity(60);
        Move.SWAP.apply(start, 30, 31);
        Move.SWAP.apply(start, 5, 50);
        int[] order = BandwidthSearch.improve(grid, Shape.LINE, rules, start, 5, SEARCH);
        assertThat(rules.countBroken(Permutations.inverse(order))).isZero();
        assertThat(width(grid, Shape.LINE, order)).isEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource
    void givesOneAnswerOnAnyNumberOfThreads(Shape shape) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(60, 0.06, false, 5));
        try (Workers workers = new Workers(3)) {
            assertThat(BandwidthSearch.order(graph, shape, null, 0, search(1, workers)))
                    .isEqualTo(BandwidthSearch.order(graph, shape, null, 0, SEARCH));
        }
    }
}
