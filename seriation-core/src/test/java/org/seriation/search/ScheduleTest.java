package org.seriation.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.RandomRules;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

class ScheduleTest {
    @Property(seed = "1", tries = 500)
    void returnsOnlyOrdersThatKeepEveryRule(@ForAll @IntRange(min = 2, max = 12) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RandomRules.any(n, 4, random);
        int[] start = Permutations.shuffled(n, random);
        if (Feasibility.check(rules).isEmpty()) {
            near(start, rules).ifPresent(order -> {
                assertThat(order).containsExactlyInAnyOrder(start);
                assertThat(rules.countBroken(Permutations.inverse(order))).isZero();
            });
        }
    }

    @Property(seed = "1", tries = 100)
    void leavesAnOrderThatKeepsThemAlone(@ForAll @IntRange(min = 2, max = 60) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = Permutations.shuffled(n, random);
        assertThat(near(order, RandomRules.keptBy(order, 2 * n, random)).orElseThrow())
                .isEqualTo(order);
    }

    @Property(seed = "1", tries = 10)
    void mendsTightGapsWithoutMovingObjectsFar(@ForAll long seed) {
        int n = 5000;
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = GenericSearchTest.tightGaps(n, n, random);
        int[] start = blurred(n, random);
        assertThat(rules.countBroken(Permutations.inverse(start))).isGreaterThan(n / 4);
        int[] place = Permutations.inverse(near(start, rules).orElseThrow());
        assertThat(rules.countBroken(place)).isZero();
        double moved = 0;
        for (int p = 0; p < n; p++) {
            moved += Math.abs(place[start[p]] - p);
        }
        assertThat(moved / n).isLessThan(15);
    }

    @Property(seed = "1", tries = 10)
    void mendsGapsAmongNarrowWindows(@ForAll long seed) {
        int n = 5000;
        SplittableRandom random = new SplittableRandom(seed);
        Rules.Builder all = GenericSearchTest.tightGaps(n, n, random).select(rule -> true);
        random.ints(n / 15, 0, n).forEach(i -> all.window(i, Math.max(0, i - 20), i + 20));
        Rules rules = all.build();
        int[] order = near(blurred(n, random), rules).orElseThrow();
        assertThat(rules.countBroken(Permutations.inverse(order))).isZero();
    }

    @Property(seed = "1", tries = 100)
    void mirroredLinksLeaveTheSameRoomTheOtherWay(@ForAll @IntRange(min = 2, max = 20) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = Permutations.shuffled(n, random);
        Links links = new Links(RandomRules.keptBy(order, n, random));
        int[] place = Permutations.inverse(order);
        int[] backwards = Permutations.inverse(Permutations.reversed(order));
        for (int i = 0; i < n; i++) {
            assertThat(links.mirrored().room(i, 1, backwards)).isEqualTo(links.room(i, -1, place));
            assertThat(links.mirrored().room(i, -1, backwards)).isEqualTo(links.room(i, 1, place));
        }
    }

    @Test
    void hurriesAnObjectToItsWindowAndItsPredecessorWithIt() {
        Rules rules =
                Rules.builder(8).gap(6, 7, 2).window(7, 0, 2).window(0, 5, 7).build();
        int[] order = near(Permutations.identity(8), rules).orElseThrow();
        assertThat(order).startsWith(6, 1, 7);
        assertThat(Permutations.inverse(order)[0]).isGreaterThanOrEqualTo(5);
    }

    @Test
    void givesUpWhenNoOrderKeepsThem() {
        Rules rules = Rules.builder(4).gap(0, 1, 3).gap(2, 3, 3).build();
        assertThat(near(Permutations.identity(4), rules)).isEmpty();
    }

    private static int[] blurred(int n, SplittableRandom random) {
        double[] keys = new double[n];
        for (int i = 0; i < n; i++) {
            keys[i] = i + 3 * random.nextGaussian();
        }
        return Permutations.sortedBy(keys);
    }

    private static Optional<int[]> near(int[] order, Rules rules) {
        return Schedule.near(order, new Links(rules), () -> false);
    }
}
