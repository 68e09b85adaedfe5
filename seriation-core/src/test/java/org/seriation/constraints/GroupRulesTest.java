package org.seriation.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.matrix.Permutations;

class GroupRulesTest {
    @Property(seed = "1", tries = 3000)
    void decidesAndRepairsGroupsPrecedencesAndWindowsExactly(
            @ForAll @IntRange(min = 1, max = 6) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RandomRules.withGroups(RandomRules.any(n, 1, random), 1, random);
        List<int[]> solutions = RandomRules.solutions(rules);
        assertThat(Feasibility.check(rules).isPresent()).isEqualTo(solutions.isEmpty());
        if (!solutions.isEmpty()) {
            int[] repaired = Repair.nearest(rules, Permutations.shuffled(n, random));
            assertThat(solutions).contains(Permutations.inverse(repaired));
            assertThat(Repair.nearest(rules, repaired)).isEqualTo(repaired);
        }
    }

    @Property(seed = "1", tries = 1500)
    void citesRulesThatCannotHoldEvenAlone(@ForAll @IntRange(min = 2, max = 6) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RandomRules.withGroups(RandomRules.any(n, 3, random), 3, random);
        Optional<Contradiction> found = Feasibility.check(rules);
        if (found.isPresent()) {
            List<Integer> cited = Arrays.stream(found.get().rules()).boxed().toList();
            assertThat(RandomRules.solutions(rules.select(cited::contains).build()))
                    .isEmpty();
        }
    }

    @Property(seed = "1", tries = 600)
    void linesUpOverlappingGroupsIfAnyOrderDoes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules.Builder builder = Rules.builder(6);
        for (int count = 2 + random.nextInt(3); count > 0; count--) {
            builder.together(builder.group(Arrays.copyOf(Permutations.shuffled(6, random), 2 + random.nextInt(3))));
        }
        Rules rules = builder.build();
        assertThat(GroupTree.of(rules).map(GroupRulesTest::countOrders).orElse(0))
                .isEqualTo(RandomRules.solutions(rules).size());
    }

    @Property(seed = "1", tries = 40)
    void packsManyGroupsAroundFixedPlaces(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 2000;
        int[] hidden = Permutations.shuffled(n, random);
        Rules.Builder builder = Rules.builder(n);
        for (int from = 0, to; from < n; from = to) {
            to = Math.min(n, from + 1 + random.nextInt(40));
            builder.together(builder.group(Arrays.copyOfRange(hidden, from, to)));
        }
        for (int count = 0; count < 10; count++) {
            int p = random.nextInt(n - 1);
            builder.window(hidden[p], p, p).gap(hidden[random.nextInt(p + 1)], hidden[random.nextInt(p + 1, n)], 1);
        }
        Rules rules = builder.build();
        assertThat(Feasibility.check(rules)).isEmpty();
        int[] repaired = Repair.nearest(rules, Permutations.shuffled(n, random));
        assertThat(rules.broken(Permutations.inverse(repaired))).isEmpty();
    }

    @Test
    void citesOnlyWhatSplitsTheGroup() {
        Rules.Builder rules =
                Rules.builder(9).gap(5, 6, 1).gap(0, 2, 1).gap(7, 8, 1).gap(2, 1, 1);
        rules.together(rules.group(3, 4)).together(rules.group(0, 1));
        assertThat(Feasibility.check(rules.build()).orElseThrow().rules()).containsExactly(1, 3, 5);
    }

    private static int countOrders(GroupTree tree) {
        int orders = 1;
        for (int block = tree.root(); block < tree.nodes(); block++) {
            for (int k = tree.isRigid(block) ? 2 : tree.children(block).length; k > 1; k--) {
                orders *= k;
            }
        }
        return orders;
    }
}
