package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.seriation.Constraint.at;
import static org.seriation.Constraint.before;
import static org.seriation.Constraint.first;
import static org.seriation.Constraint.group;
import static org.seriation.Constraint.last;
import static org.seriation.Constraint.together;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.api.Rows;
import org.seriation.api.Shape;
import org.seriation.bound.SideRows;
import org.seriation.constraints.RandomRules;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.exact.GroupBranching;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;
import org.seriation.search.Input;
import org.seriation.search.Search;

class GroupsTest {
    @Property(seed = "1", tries = 80)
    void branchingFindsWhatBruteForceDoesAndTheRowsCutOffNoOrder(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RandomRules.withGroups(RandomRules.any(7, 2, random), 2, random);
        Similarity similarity = random(7, random);
        Search search = new Search(false, 1, Workers.SERIAL, () -> false, value -> {});
        Input input = new Input(similarity.proximity(), rules, Shape.LINE, search);
        TwoSum twoSum = new TwoSum();
        List<int[]> orders =
                RandomRules.solutions(rules).stream().map(Permutations::inverse).toList();
        double best = orders.stream()
                .mapToDouble(order -> twoSum.score(input, order))
                .min()
                .orElse(-1);
        assertThat(GroupBranching.solve(
                                rules, plain -> twoSum.exact(input.with(plain)), order -> twoSum.score(input, order))
                        .map(order -> twoSum.score(input, order))
                        .orElse(-1.0))
                .isCloseTo(best, within(1e-9));
        if (!orders.isEmpty()) {
            Rows rows = SideRows.withoutTieBreak(rules);
            assertThat(orders).allMatch(order -> rows.violation(Permutations.positions(order)) < 1e-9);
        }
    }

    /** Four groups of three can stand in only 4! times 6^4 ways, but twelve objects are past the exact search. */
    @ParameterizedTest
    @CsvSource({"two-sum, LINE", "linear, LINE", "path, LINE", "robinson, LINE", "path, CIRCLE"})
    void theSearchFindsWhatBruteForceDoes(String criterion, Shape shape) {
        Similarity similarity = random(12, new SplittableRandom(criterion.hashCode()));
        List<Constraint> constraints = new ArrayList<>(List.of(before("g2", "g0")));
        constraints.addAll(partition(12, 4));
        Result result = Seriation.of(similarity)
                .criterion(criterion)
                .shape(shape)
                .formulation("spectral")
                .require(constraints)
                .solve();
        Rules rules = new Rulebook(constraints, similarity.labels()).rules();
        Input input = new Input(
                similarity.proximity(), rules, shape, new Search(false, 1, Workers.SERIAL, () -> false, value -> {}));
        Optimiser scorer = Optimiser.builtIn().stream()
                .filter(known -> known.name().equals(criterion))
                .findFirst()
                .orElseThrow();
        List<int[]> threes = RandomRules.solutions(Rules.builder(3).build());
        double best = Double.POSITIVE_INFINITY;
        for (int[] sequence :
                RandomRules.solutions(Rules.builder(4).gap(2, 0, 1).build())) {
            for (int choice = 0; choice < 6 * 6 * 6 * 6; choice++) {
                int[] order = new int[12];
                for (int group = 0, rest = choice; group < 4; group++, rest /= 6) {
                    for (int k = 0; k < 3; k++) {
                        order[3 * sequence[group] + k] = group + 4 * threes.get(rest % 6)[k];
                    }
                }
                best = Math.min(best, scorer.score(input, order));
            }
        }
        assertThat(result.brokenConstraints()).isEmpty();
        assertThat(scorer.score(input, result.order().toArray())).isCloseTo(best, within(1e-9));
    }

    @Test
    void aMixtureHoldsAndDoesNotDependOnThreads() {
        Seriation job = Seriation.of(chain(60))
                .formulation("spectral")
                .require(partition(50, 5))
                .require(together("g0", "g3"), together("2", "7"), together("7", "12"), before("g4", "g3"))
                .require(first("8"), at("55", 21), Constraint.gap("g2", "60", 15));
        Result result = job.threads(1).solve();
        assertThat(result.brokenConstraints()).isEmpty();
        assertThat(job.threads(3).solve().order()).isEqualTo(result.order());
    }

    @Test
    void phasesCostTheirMembersAndNotTheirPairs() {
        List<Constraint> phases = new ArrayList<>();
        for (int phase = 0; phase < 10; phase++) {
            phases.add(group("p" + phase, labels(IntStream.range(200 * phase, 200 * phase + 200))));
            phases.addAll(phase == 0 ? List.of() : List.of(before("p" + phase, "p" + (phase - 1))));
        }
        Similarity chain = chain(2000);
        assertThat(SideRows.of(new Rulebook(phases, chain.labels()).rules()).count())
                .isEqualTo(9);
        Result result =
                Seriation.of(chain).formulation("spectral").require(phases).solve();
        assertThat(result.labels()).isSortedAccordingTo(Comparator.comparingInt(label -> -Integer.parseInt(label)));
    }

    @Test
    void aPositionIsWhereAGroupBegins() {
        Seriation job = Seriation.of(chain(7))
                .formulation("spectral")
                .require(group("a", "1", "2"), group("b", "3", "4"), group("c", "a", "7"));
        List<String> labels = job.require(at("b", 2), last("c")).solve().labels();
        assertThat(labels.subList(1, 3)).containsExactlyInAnyOrder("3", "4");
        assertThat(labels.subList(4, 7)).containsExactlyInAnyOrder("1", "2", "7");
        assertThat(job.require(last("c"), together("b"), together("c"))
                        .score(Order.identity(7))
                        .brokenConstraints())
                .containsExactly(last("c"), together("c"));
    }

    @Test
    void aContradictionIsToldInTheUsersNames() {
        Seriation job = Seriation.of(chain(30)).require(group("old", "1", "2").from("line 1"), before("8", "9"));
        assertThatThrownBy(job.require(together("old").from("line 2"), before("1", "5"), before("5", "2"))::solve)
                .isInstanceOf(ContradictionException.class)
                .hasMessage("""
                        every order that keeps these precedences splits a group that must stand together:
                          1 < 5
                          5 < 2
                          together old (line 2)
                          group old = 1, 2 (line 1)""");
        assertThatThrownBy(job.require(before("old", "5"), before("5", "2"))::solve)
                .hasMessageContainingAll("go round in a circle", "old < 5", "group old = 1, 2");
        assertThatThrownBy(job.require(group("3", "4"))::solve).hasMessageContaining("cannot name a group");
    }

    /** Deals the first objects into groups in turn. */
    private static List<Constraint> partition(int objects, int groups) {
        List<Constraint> constraints = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            constraints.add(group("g" + group, labels(IntStream.iterate(group, k -> k < objects, k -> k + groups))));
            constraints.add(together("g" + group));
        }
        return constraints;
    }

    private static List<String> labels(IntStream objects) {
        return objects.mapToObj(object -> Integer.toString(object + 1)).toList();
    }

    private static Similarity chain(int n) {
        Similarity.Builder chain = Similarity.builder(n);
        IntStream.range(1, n).forEach(k -> chain.set(k - 1, k, 1));
        return chain.build();
    }

    private static Similarity random(int n, SplittableRandom random) {
        Similarity.Builder similarity = Similarity.builder(n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                similarity.set(i, j, random.nextDouble());
            }
        }
        return similarity.build();
    }
}
