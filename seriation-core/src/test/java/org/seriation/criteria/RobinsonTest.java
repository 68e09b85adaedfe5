package org.seriation.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.criteria.DistanceInputs.SEARCH;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.constraints.RandomRules;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;
import org.seriation.robinson.Crossings;
import org.seriation.search.Input;

class RobinsonTest {
    private final Robinson robinson = new Robinson();

    @Property(tries = 20, seed = "1")
    void countsAndPricesAsTheDefinitionDoes(
            @ForAll @IntRange(min = 2, max = 70) int n, @ForAll boolean signed, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (Input input : DistanceInputs.everyKind(Samples.table(n, 6, 0.3, signed, seed), Shape.LINE)) {
            int[] order = Permutations.shuffled(n, random);
            assertThat(robinson.score(input, order)).isEqualTo(byTriples(input, order));
            assertPrices(input, order, robinson.deltas(input, order).orElseThrow(), random);
            // With no effort to spend on a table, prices come straight from the distances.
            assertPrices(
                    input,
                    order,
                    Crossings.of(input.distances(), 0, Workers.SERIAL).apply(order),
                    random);
        }
    }

    @Property(tries = 15, seed = "2")
    void reachesTheOptimumInEveryStorage(
            @ForAll @IntRange(min = 3, max = 7) int n, @ForAll boolean signed, @ForAll long seed) {
        for (Input input : DistanceInputs.everyKind(Samples.table(n, 4, 0.5, signed, seed), Shape.LINE)) {
            double least = RandomRules.solutions(input.rules()).stream()
                    .mapToDouble(order -> byTriples(input, order))
                    .min()
                    .orElseThrow();
            assertThat(robinson.score(input, robinson.search(input, null, SEARCH)))
                    .isEqualTo(least);
        }
    }

    @Test
    void fitsPointsOnALineToASampleWithoutAnEvent() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[Crossings.MOST_TABLED + 1][];
        Arrays.setAll(rows, i -> new double[] {random.nextDouble()});
        Input input = DistanceInputs.points(rows, Shape.LINE);
        assertThat(robinson.score(input, robinson.search(input, null, SEARCH))).isZero();
        assertThat(Permutations.isPermutation(
                        robinson.search(input, null, DistanceInputs.search(Workers.SERIAL, true))))
                .isTrue();
    }

    @Test
    void unscramblesAWeightedBand() {
        int[] truth = Permutations.shuffled(450, new SplittableRandom(1));
        Triplets band = new Triplets();
        for (int p = 0; p < truth.length; p++) {
            for (int q = Math.max(0, p - 3); q < p; q++) {
                band.set(Math.max(truth[p], truth[q]), Math.min(truth[p], truth[q]), 4 - p + q);
            }
        }
        Input input = DistanceInputs.of(band.toGraph(new double[truth.length]), Shape.LINE);
        assertThat(robinson.score(input, robinson.search(input, null, SEARCH))).isZero();
    }

    @Test
    void givesOneAnswerOnAnyThreadsAndKeepsRules() {
        Input free = DistanceInputs.points(Samples.table(40, 8, 0.9, true, 1), Shape.LINE);
        int[] order = robinson.search(free, null, SEARCH);
        try (Workers workers = new Workers(3)) {
            assertThat(robinson.search(free, null, DistanceInputs.search(workers, false)))
                    .isEqualTo(order);
        }
        int[] moved = order.clone();
        Move.INSERTION.apply(moved, 20, 0);
        Rules rules = Rules.builder(40)
                .window(moved[0], 0, 0)
                .gap(moved[3], moved[30], 5)
                .build();
        int[] kept = robinson.searchUnderRules(free.with(rules), null, null, () -> order, SEARCH);
        assertThat(rules.countBroken(Permutations.inverse(kept))).isZero();
        assertThat(robinson.score(free, kept)).isLessThan(robinson.score(free, moved));
    }

    private void assertPrices(Input input, int[] order, Deltas deltas, SplittableRandom random) {
        for (int move = 0; move < 5; move++) {
            int from = random.nextInt(order.length);
            int to = (from + random.nextInt(1, order.length)) % order.length;
            double expected = robinson.score(input, order) + deltas.change(Move.INSERTION, from, to);
            deltas.make(Move.INSERTION, from, to);
            assertThat(robinson.score(input, order)).isEqualTo(expected);
        }
    }

    private static double byTriples(Input input, int[] order) {
        int events = 0;
        for (int i = 0; i < order.length; i++) {
            for (int j = i + 2; j < order.length; j++) {
                for (int k = i + 1; k < j; k++) {
                    double outer = input.distance(order[i], order[j]);
                    events += input.distance(order[i], order[k]) > outer ? 1 : 0;
                    events += input.distance(order[k], order[j]) > outer ? 1 : 0;
                }
            }
        }
        return events;
    }
}
