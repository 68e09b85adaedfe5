package org.seriation.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.RandomRules;
import org.seriation.constraints.Rules;
import org.seriation.exact.BranchAndBound;
import org.seriation.exact.BranchAndBoundTest;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.FactoredMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;
import org.seriation.spectral.Spectrum;
import org.seriation.twosum.GraduatedNonConvexity;
import org.seriation.twosum.TwoSumLandscape;

class GenericSearchTest {
    private static final Search PLAIN = search(Workers.SERIAL, () -> false);

    @Property(seed = "1", tries = 150)
    void keepsEveryRuleThatAHiddenOrderKeeps(@ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RandomRules.keptBy(Permutations.shuffled(n, random), random.nextInt(3 * n), random);
        int[] start = Permutations.shuffled(n, random);
        int[] order = refine(BranchAndBoundTest.signed(n, random), rules, start, PLAIN);
        assertThat(order).containsExactlyInAnyOrder(start);
        assertThat(broken(rules, order)).isZero();
    }

    @Property(seed = "1", tries = 100)
    void neverWorsensAnOptimum(@ForAll @IntRange(min = 2, max = 9) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Matrix matrix = BranchAndBoundTest.signed(n, random);
        Rules rules = RandomRules.keptBy(Permutations.shuffled(n, random), random.nextInt(n), random);
        int[] best = BranchAndBound.solve(matrix, rules).orElseThrow();
        int[] order = refine(matrix, rules, best, PLAIN);
        assertThat(broken(rules, order)).isZero();
        assertThat(twoSum(matrix, order)).isLessThanOrEqualTo(twoSum(matrix, best) + 1e-9);
    }

    @Property(seed = "1", tries = 100)
    void keepsPrecedencesAndWindowsWheneverItIsStopped(@ForAll @IntRange(max = 11) int power, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Rules rules = RandomRules.keptBy(Permutations.shuffled(25, random), random.nextInt(50), random);
        AtomicInteger polls = new AtomicInteger(random.nextInt(1 << power));
        Search search = search(Workers.SERIAL, () -> polls.getAndDecrement() <= 0);
        int[] start = Permutations.shuffled(25, random);
        int[] order = refine(BranchAndBoundTest.signed(25, random), rules, start, search);
        assertThat(order).containsExactlyInAnyOrder(start);
        assertThat(RandomRules.hardFaults(rules, order)).isZero();
    }

    @Test
    void meetsTightGapsOnAMarkovChainAsWellAsTheTruthDoes() {
        int n = 400;
        SplittableRandom random = new SplittableRandom(1);
        Matrix matrix = chain(n, random);
        for (int count : new int[] {n / 2, n, 3 * n}) {
            Rules rules = tightGaps(n, count, random);
            int[] order = refine(matrix, rules, Permutations.shuffled(n, random), PLAIN);
            assertThat(broken(rules, order)).isZero();
            assertThat(twoSum(matrix, order)).isLessThan(1.002 * twoSum(matrix, Permutations.identity(n)));
        }
    }

    @Test
    void schedulesALargeChainAlikeOnAnyNumberOfThreads() {
        int n = 20_000;
        SplittableRandom random = new SplittableRandom(6);
        Matrix matrix = chain(n, random);
        Rules rules = tightGaps(n, n, random);
        int[] truth = Permutations.identity(n);
        int[] order = refine(matrix, rules, truth, PLAIN);
        assertThat(broken(rules, order)).isZero();
        assertThat(matrix.twoSum(order, Workers.SERIAL)).isLessThan(matrix.twoSum(truth, Workers.SERIAL));
        try (Workers three = new Workers(3)) {
            assertThat(refine(matrix, rules, truth, search(three, () -> false))).isEqualTo(order);
        }
    }

    @Test
    void givesOneAnswerForAnyNumberOfThreads() {
        SplittableRandom random = new SplittableRandom(2);
        Matrix matrix = chain(260, random);
        Rules rules = RandomRules.keptBy(Permutations.shuffled(260, random), 10, random);
        int[] start = Permutations.shuffled(260, random);
        try (Workers three = new Workers(3)) {
            assertThat(refine(matrix, rules, start, search(three, () -> false)))
                    .isEqualTo(refine(matrix, rules, start, PLAIN));
        }
    }

    @Test
    void foldsAPathWhoseMiddleMustComeFirst() {
        int n = 301;
        Matrix matrix = path(n);
        Rules rules = Rules.builder(n).window(n / 2, 0, 0).build();
        int[] order = refine(matrix, rules, Permutations.identity(n), PLAIN);
        assertThat(order[0]).isEqualTo(n / 2);
        // Folded in two, every edge but one spans two places.
        assertThat(twoSum(matrix, order)).isLessThanOrEqualTo(1.05 * 2 * 4 * (n - 1));
    }

    @Property(seed = "1", tries = 8)
    void foldsAPathAroundRulesThatFightItAsWellAsAThoroughSearch(@ForAll long seed) {
        int n = 24;
        SplittableRandom random = new SplittableRandom(seed);
        Matrix matrix = path(n);
        Rules rules = RandomRules.keptBy(Permutations.shuffled(n, random), n / 2, random);
        int[] order = refine(matrix, rules, Permutations.identity(n), PLAIN);
        int[] better = refine(matrix, rules, order, new Search(true, 2, Workers.SERIAL, () -> false, twoSum -> {}));
        assertThat(broken(rules, order)).isZero();
        assertThat(twoSum(matrix, order)).isLessThan(1.001 * twoSum(matrix, better));
    }

    @Test
    void breaksOnlyOneGapWhenOneMustGo() {
        // Object 1 can be no earlier than place 4 and object 2 no later than place 6, yet they must be 3 apart.
        Rules rules = Rules.builder(12)
                .gap(0, 1, 2)
                .gap(3, 1, 2)
                .gap(4, 1, 2)
                .gap(1, 2, 3)
                .gap(2, 5, 3)
                .gap(2, 6, 3)
                .gap(2, 7, 3)
                .build();
        assertThat(Feasibility.check(rules)).isEmpty();
        int[] order = refine(chain(12, new SplittableRandom(3)), rules, Permutations.identity(12), PLAIN);
        assertThat(RandomRules.hardFaults(rules, order)).isZero();
        assertThat(broken(rules, order)).isOne();
    }

    @Test
    void takesTheUnconstrainedOrderInTheDirectionThatKeepsTheRules() {
        int n = 100;
        Rules rules = Rules.builder(n).gap(70, 20, 5).build();
        int[] order = refine(path(n), rules, Permutations.shuffled(n, new SplittableRandom(5)), PLAIN);
        assertThat(order).isEqualTo(Permutations.reversed(Permutations.identity(n)));
    }

    @Test
    void keepsGapsWhenAllOrdersTie() {
        SplittableRandom random = new SplittableRandom(4);
        Rules rules = tightGaps(40, 60, random);
        int[] order = refine(new DenseMatrix(new double[40][40]), rules, Permutations.shuffled(40, random), PLAIN);
        assertThat(broken(rules, order)).isZero();
    }

    private static int[] refine(Matrix matrix, Rules rules, int[] start, Search search) {
        Spectrum spectrum = Spectrum.of(matrix, Workers.SERIAL, () -> false);
        if (start.length < 2) {
            return start;
        }
        Continuation continuation =
                new GraduatedNonConvexity(matrix, spectrum.lambda2(), spectrum.lambdaMax(), start, search);
        return new GenericSearch(new TwoSumLandscape(matrix, search.workers()), continuation, rules, start, search)
                .run(Permutations.positions(start), () -> Permutations.sortedBy(spectrum.fiedler()));
    }

    /** Returns the covariance, up to scale, of a random walk whose true order is that of the rows. */
    private static Matrix chain(int n, SplittableRandom random) {
        double[][] samples = new double[n][20];
        for (int i = 0; i < n; i++) {
            for (int s = 0; s < samples[i].length; s++) {
                samples[i][s] = (i == 0 ? 0 : samples[i - 1][s]) + random.nextGaussian();
            }
            Vectors.centre(samples[i]);
        }
        return new FactoredMatrix(new DenseRows(samples));
    }

    private static Matrix path(int n) {
        Triplets edges = new Triplets();
        for (int i = 1; i < n; i++) {
            edges.set(i, i - 1, 1);
        }
        return edges.toGraph(new double[n]);
    }

    static Rules tightGaps(int n, int count, SplittableRandom random) {
        Rules.Builder rules = Rules.builder(n);
        for (int rule = 0; rule < count; rule++) {
            int[] pair = random.ints(0, n).distinct().limit(2).sorted().toArray();
            rules.gap(pair[0], pair[1], pair[1] - pair[0]);
        }
        return rules.build();
    }

    private static Search search(Workers workers, BooleanSupplier stop) {
        return new Search(false, 1, workers, stop, twoSum -> {});
    }

    private static int broken(Rules rules, int[] order) {
        return rules.countBroken(Permutations.inverse(order));
    }

    private static double twoSum(Matrix matrix, int[] order) {
        return BranchAndBoundTest.twoSum(matrix, Permutations.inverse(order));
    }
}
