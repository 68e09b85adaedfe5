package org.seriation.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seriation.criteria.DistanceInputs.SEARCH;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seriation.api.Shape;
import org.seriation.constraints.RandomRules;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;

class ShortestPathTest {
    private final ShortestPath path = new ShortestPath();

    @Property(tries = 40, seed = "1")
    void reachesTheOptimumAndBoundsItInEveryStorage(
            @ForAll @IntRange(min = 3, max = 11) int n,
            @ForAll Shape shape,
            @ForAll boolean signed,
            @ForAll long seed) {
        for (Input input : DistanceInputs.everyKind(Samples.table(n, 4, 0.5, signed, seed), shape)) {
            double least = bySubsets(input);
            int[] order = path.search(input, null, SEARCH);
            assertThat(Permutations.isPermutation(order)).isTrue();
            assertThat(path.score(input, order)).isCloseTo(least, within(1e-9));
            assertThat(path.bound(input)).isBetween(0.0, least + 1e-9);
        }
    }

    @Property(tries = 40, seed = "2")
    void distancesAreTheSameInEveryStorage(
            @ForAll @IntRange(min = 2, max = 60) int n, @ForAll boolean signed, @ForAll long seed) {
        double[][] table = Samples.table(n, 5, 0.7, signed, seed);
        assertThat(Samples.everyKind(table).stream()
                        .map(matrix -> Distances.belowLargest(matrix).get(0, 1) + 0.0)
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void walksAGridWithCopiesAlikeOnAnyThreads(Shape shape) {
        Input input = DistanceInputs.points(grid(20, 900), shape);
        int[] order = path.search(input, null, SEARCH);
        double least = shape == Shape.LINE ? 399 : 400;
        assertThat(path.bound(input)).isEqualTo(least);
        assertThat(path.score(input, order)).isBetween(least, 1.01 * least);
        try (Workers workers = new Workers(3)) {
            assertThat(path.search(input, null, DistanceInputs.search(workers, false)))
                    .isEqualTo(order);
        }
    }

    @Test
    void joinsFarClustersInTheirOrder() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[200][];
        Arrays.setAll(rows, i -> new double[] {1000 * (i % 10) + random.nextDouble(), random.nextDouble()});
        int[] order = Permutations.firstBeforeLast(path.search(DistanceInputs.points(rows, Shape.LINE), null, SEARCH));
        assertThat(IntStream.of(order).map(i -> i % 10).toArray()).isSorted();
    }

    @Test
    void aStoppedSearchStillGivesAnOrder() {
        for (Input input : DistanceInputs.everyKind(Samples.table(200, 12, 0.3, true, 1), Shape.LINE)) {
            assertThat(Permutations.isPermutation(
                            path.search(input, null, DistanceInputs.search(Workers.SERIAL, true))))
                    .isTrue();
        }
    }

    @Property(tries = 8, seed = "3")
    void keepsRulesAndIsNoWorseThanAStartThatDoes(
            @ForAll @IntRange(min = 9, max = 24) int n, @ForAll Shape shape, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] known = Permutations.shuffled(n, random);
        Rules rules = RandomRules.keptBy(known, 1 + random.nextInt(n), random);
        Input free = DistanceInputs.points(Samples.table(n, 3, 0.9, true, seed), shape);
        int[] order = underRules(free, rules, null);
        assertThat(rules.countBroken(Permutations.inverse(order))).isZero();
        assertThat(path.score(free, underRules(free, rules, order))).isLessThanOrEqualTo(path.score(free, order));
    }

    @Test
    void aFewRulesCostAGridNextToNothing() {
        Input free = DistanceInputs.points(grid(12, 144), Shape.LINE);
        Rules rules = Rules.builder(144)
                .window(65, 0, 0)
                .window(7, 90, 100)
                .gap(140, 3, 1)
                .gap(3, 77, 20)
                .build();
        int[] order = underRules(free, rules, null);
        assertThat(rules.countBroken(Permutations.inverse(order))).isZero();
        assertThat(path.score(free, order)).isLessThan(1.01 * 143);
    }

    @Test
    void manyRulesAreKeptStretchByStretch() {
        Input free = DistanceInputs.points(grid(21, 441), Shape.LINE);
        SplittableRandom random = new SplittableRandom(1);
        Rules.Builder builder = Rules.builder(441);
        for (int i = 0; i < 441 - 21; i++) {
            builder.gap(i, random.nextInt(21 * (i / 21 + 1), 441), 1);
        }
        Rules rules = builder.build();
        int[] order = underRules(free, rules, null);
        assertThat(rules.countBroken(Permutations.inverse(order))).isZero();
        // Going to and fro along the rows keeps every rule, in 440 steps.
        assertThat(path.score(free, order)).isLessThan(1.15 * 440);
    }

    private int[] underRules(Input free, Rules rules, int[] start) {
        return path.searchUnderRules(free.with(rules), start, null, () -> path.search(free, null, SEARCH), SEARCH);
    }

    /** Returns the points of a square grid, row by row, and over again until there are n. */
    private static double[][] grid(int side, int n) {
        double[][] rows = new double[n][];
        Arrays.setAll(rows, i -> new double[] {i % side, Math.floorDiv(i, side) % side});
        return rows;
    }

    /** Bellman's programme: the shortest path through each set of objects to each of them. */
    private static double bySubsets(Input input) {
        int n = input.size();
        boolean circle = input.shape() == Shape.CIRCLE;
        double[][] best = new double[1 << n][n];
        for (int set = 1; set < best.length; set++) {
            for (int last = 0; last < n; last++) {
                int rest = set & ~(1 << last);
                best[set][last] = rest == 0 && (!circle || last == 0) ? 0 : Double.POSITIVE_INFINITY;
                for (int i = 0; i < n && rest != set; i++) {
                    if ((rest >> i & 1) == 1) {
                        best[set][last] = Math.min(best[set][last], best[rest][i] + input.distance(i, last));
                    }
                }
            }
        }
        return IntStream.range(1, n)
                .mapToDouble(last -> best[best.length - 1][last] + (circle ? input.distance(last, 0) : 0))
                .min()
                .orElseThrow();
    }
}
