package org.seriation.lengths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.seriation.linear.Layouts.input;
import static org.seriation.linear.Layouts.powerSum;
import static org.seriation.linear.Layouts.search;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.api.Shape;
import org.seriation.criteria.Bandwidth;
import org.seriation.criteria.Linear;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.linear.Layouts;
import org.seriation.matrix.Graphs;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Search;

class LengthsTest {
    @Property(tries = 100, seed = "1")
    void sumsAgreeWithTheDefinitionInEveryStorage(
            @ForAll @IntRange(min = 1, max = 13) int n, @ForAll Shape shape, @ForAll long seed) {
        int[] order = Permutations.shuffled(n, new SplittableRandom(seed));
        for (Matrix matrix : Samples.everyKind(Samples.table(n, 3, 0.7, true, seed))) {
            LengthSums sums = LengthSums.of(matrix, order, shape);
            assertThat(sums.sum(1)).isCloseTo(powerSum(matrix, shape, order, 1), within(1e-9));
            assertThat(sums.sum(2)).isCloseTo(powerSum(matrix, shape, order, 2), within(1e-9));
            for (int p = 0; p < n; p++) {
                double balance = 0;
                double moment = 0;
                for (int q = 0; q < n; q++) {
                    int side = shape == Shape.LINE
                            ? Integer.signum(q - p)
                            : Integer.signum(n - 2 * Math.floorMod(q - p, n));
                    balance += q == p ? 0 : side * matrix.get(order[p], order[q]);
                    moment += side * matrix.get(order[p], order[q]) * shape.apart(p, q, n);
                }
                assertThat(sums.balances()[order[p]]).isCloseTo(balance, within(1e-9));
                assertThat(sums.moments()[order[p]]).isCloseTo(moment, within(1e-9));
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void noOrderBeatsTheBounds(
            @ForAll @IntRange(min = 2, max = 6) int n, @ForAll boolean signed, @ForAll Shape shape, @ForAll long seed) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(n, 0.7, signed, seed));
        for (int power : new int[] {1, 2}) {
            double least = Layouts.least(n, order -> powerSum(graph, shape, order, power));
            assertThat(LengthBounds.of(input(graph, shape), power)).isLessThanOrEqualTo(least + 1e-9);
        }
    }

    @Property(tries = 30, seed = "3")
    void twoSumOnATinyCircleIsOptimal(
            @ForAll @IntRange(min = 4, max = 7) int n, @ForAll boolean signed, @ForAll long seed) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(n, 0.6, signed, seed));
        int[] order = CircularTwoSum.order(graph, List.of(Permutations.identity(n)), search(seed, Workers.SERIAL));
        assertThat(powerSum(graph, Shape.CIRCLE, order, 2))
                .isEqualTo(Layouts.least(n, o -> powerSum(graph, Shape.CIRCLE, o, 2)));
    }

    @Test
    void twoSumClosesARingAndProvesIt() {
        Input input = input(Layouts.shuffled(Layouts.band(200, 3, Shape.CIRCLE)), Shape.CIRCLE);
        TwoSum twoSum = new TwoSum();
        double value = twoSum.score(input, twoSum.search(input, null, search(1, Workers.SERIAL)));
        assertThat(value).isEqualTo(2 * 200 * (1 + 4 + 9));
        assertThat(twoSum.bound(input)).isCloseTo(value, withinPercentage(1e-9));
    }

    @Test
    void aLargeFactorWithFewPairsBecomesAGraph() {
        List<Matrix> kinds = Samples.everyKind(Samples.table(60, 40, 0.04, true, 1));
        for (Matrix matrix : kinds) {
            SparseMatrix graph = Graphs.within(matrix, 400).orElseThrow();
            assertThat(graph.neighbours()).isEqualTo(kinds.get(0).toGraph().neighbours());
            assertThat(graph.weights()).isEqualTo(kinds.get(0).toGraph().weights());
            assertThat(Graphs.within(matrix, 10).isPresent())
                    .isEqualTo(matrix.asGraph().isPresent());
        }
    }

    @Test
    void aSearchThatIsStoppedAtAnyPointIsNoWorseThanItsStart() {
        Matrix matrix = Layouts.shuffled(Layouts.grid(9, 7));
        int[] start = Permutations.identity(63);
        for (Optimiser criterion : List.of(new Linear(), new Bandwidth(), new TwoSum())) {
            for (Shape shape : Shape.values()) {
                for (int looks : new int[] {0, 1, 3, 10, 100}) {
                    int[] left = {looks};
                    Search search = new Search(false, 1, Workers.SERIAL, () -> left[0]-- <= 0, value -> {});
                    Input input = input(matrix, shape);
                    int[] order = criterion.search(input, start, search);
                    assertThat(order).containsExactlyInAnyOrder(start);
                    assertThat(criterion.score(input, order)).isLessThanOrEqualTo(criterion.score(input, start));
                }
            }
        }
    }
}
