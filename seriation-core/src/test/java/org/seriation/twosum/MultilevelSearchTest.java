package org.seriation.twosum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.seriation.api.Move;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.FactoredMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;
import org.seriation.search.Search;
import org.seriation.search.WorkBudget;
import org.seriation.spectral.Spectrum;

class MultilevelSearchTest {
    private static final Search PLAIN = new Search(false, 1, Workers.SERIAL, () -> false, twoSum -> {});

    @Property(seed = "1", tries = 30)
    void findsTheOptimumOfSmallProblems(
            @ForAll @IntRange(min = 2, max = 7) int n, @ForAll boolean signed, @ForAll long seed) {
        double[][] table = Samples.table(n, 4, 0.7, signed, seed);
        double[][] values = Samples.product(table);
        double optimum = bruteForce(values, Permutations.identity(n), 0);
        for (Matrix matrix : Samples.everyKind(table)) {
            assertThat(Samples.twoSum(values, refine(matrix, PLAIN))).isEqualTo(optimum);
        }
    }

    @Property(seed = "1", tries = 6)
    void leavesNoSwapThatImprovesWeaklyOrderedData(@ForAll boolean signed, @ForAll long seed) {
        Matrix matrix = new DenseMatrix(Samples.symmetric(40, 0.8, signed, seed));
        SwapDeltas field = new SwapDeltas(matrix, refine(matrix, PLAIN));
        for (int i = 0; i < 40; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(field.change(Move.SWAP, i, j)).isGreaterThan(-0.5);
            }
        }
    }

    /** Its least eigenvalue is repeated, and the best order interleaves the two halves. */
    @Example
    void foldsACycle() {
        int n = 400;
        Triplets edges = path(n);
        edges.set(n - 1, 0, 1);
        Matrix cycle = edges.toGraph(new double[n]);
        double optimum = 2 * (4 * (n - 2) + 2);
        assertThat(twoSum(cycle, refine(cycle, PLAIN))).isBetween(optimum, 1.01 * optimum);
    }

    @Property(seed = "1", tries = 12)
    void ordersBridgedCliquesAsWellAsAThoroughSearch(@ForAll long seed) {
        Matrix cliques = bridgedCliques(40, new SplittableRandom(seed));
        Search thorough = new Search(true, 2, Workers.SERIAL, () -> false, twoSum -> {});
        assertThat(twoSum(cliques, refine(cliques, PLAIN)))
                .isLessThan(1.001 * twoSum(cliques, refine(cliques, thorough)));
    }

    @Example
    void keepsAChainOfStarsInLine() {
        int leaves = 100;
        int n = 100 * (leaves + 1);
        Triplets edges = new Triplets();
        for (int i = 0; i < n; i++) {
            int hub = i - i % (leaves + 1) + leaves / 2;
            int other = i == hub ? hub - leaves - 1 : hub;
            if (other >= 0) {
                edges.set(Math.max(i, other), Math.min(i, other), 1);
            }
        }
        Matrix stars = edges.toGraph(new double[n]);
        Spectrum spectrum = Spectrum.of(stars, Workers.SERIAL, () -> false);
        int[] order =
                MultilevelSearch.refine(stars, Permutations.sortedBy(spectrum.fiedler()), spectrum.lambda2(), PLAIN);
        assertThat(twoSum(stars, order)).isLessThan(1.01 * twoSum(stars, Permutations.identity(n)));
    }

    @Example
    void straightensAShuffledPath() {
        int n = 2000;
        Matrix path = path(n).toGraph(new double[n]);
        assertThat(twoSum(path, refine(path, PLAIN))).isEqualTo(2.0 * (n - 1));
    }

    @Example
    void beatsTheSweepOfAGrid() {
        Matrix grid = grid(60, 25);
        assertThat(twoSum(grid, refine(grid, PLAIN))).isLessThan(0.98 * twoSum(grid, Permutations.identity(1500)));
    }

    @Example
    void ordersALongTableWithDuplicateRows() {
        int n = 3000;
        Triplets entries = new Triplets();
        for (int row = 0; row < n; row++) {
            entries.set(row, row / 10, 1);
            entries.set(row, row / 10 + 1, 1);
        }
        Matrix table = new FactoredMatrix(entries.toRows(n, n / 10 + 1));
        assertThat(twoSum(table, refine(table, PLAIN))).isLessThan(1.001 * twoSum(table, Permutations.identity(n)));
    }

    @Example
    void ordersALargeDenseMatrixThroughItsClusters() {
        int n = 1600;
        double[][] values = new double[n][n];
        for (int i = 0; i < n; i++) {
            int row = i;
            Arrays.setAll(values[i], j -> Math.max(0, 200 - Math.abs(row - j)));
        }
        Matrix band = new DenseMatrix(values);
        assertThat(twoSum(band, refine(band, PLAIN))).isLessThan(1.0001 * twoSum(band, Permutations.identity(n)));
    }

    @Example
    void keepsTheStartWhenAllOrdersTie() {
        double[][] equal = new double[30][30];
        for (double[] row : equal) {
            Arrays.fill(row, 2);
        }
        assertThat(refine(new DenseMatrix(equal), PLAIN)).isEqualTo(start(30));
    }

    @Example
    void workersDoNotChangeTheAnswer() {
        List<Matrix> matrices = List.of(grid(20, 20), new DenseMatrix(Samples.symmetric(90, 0.5, true, 1)));
        try (Workers three = new Workers(3)) {
            for (Matrix matrix : matrices) {
                assertThat(refine(matrix, new Search(false, 1, three, () -> false, twoSum -> {})))
                        .isEqualTo(refine(matrix, PLAIN));
            }
        }
    }

    @Example
    void reportsProgressDownToTheAnswer() {
        Matrix matrix = new DenseMatrix(Samples.symmetric(50, 0.5, false, 2));
        List<Double> seen = new ArrayList<>();
        int[] order = refine(matrix, new Search(false, 1, Workers.SERIAL, () -> false, seen::add));
        assertThat(seen).hasSizeGreaterThan(2).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(seen).last().isEqualTo(twoSum(matrix, order));
    }

    @Property(seed = "1", tries = 12)
    void stopsPromptlyAndIsNeverWorseThanTheStart(@ForAll @IntRange(max = 3000) int polls) {
        Matrix grid = grid(30, 20);
        int[] sweep = Permutations.identity(600);
        AtomicInteger asked = new AtomicInteger();
        Search hurried = new Search(true, 1, Workers.SERIAL, () -> asked.incrementAndGet() > polls, twoSum -> {});
        int[] order = MultilevelSearch.refine(grid, sweep, 0, hurried);
        assertThat(order).containsExactlyInAnyOrder(sweep);
        assertThat(twoSum(grid, order)).isLessThanOrEqualTo(twoSum(grid, sweep));
        assertThat(asked.get()).isLessThan(polls + 40);
    }

    @Example
    void aSmallComponentOfALargeProblemGetsLessEffort() {
        Matrix grid = grid(20, 20);
        assertThat(WorkBudget.forRuns(400, Flow.stepCost(grid), PLAIN.forPart(0.001)))
                .isLessThan(WorkBudget.forRuns(400, Flow.stepCost(grid), PLAIN) / 20);
    }

    private static int[] refine(Matrix matrix, Search search) {
        Spectrum spectrum = Spectrum.of(matrix, Workers.SERIAL, () -> false);
        int[] start = start(matrix.size());
        int[] order = MultilevelSearch.refine(matrix, start, spectrum.lambda2(), search);
        assertThat(start).isEqualTo(start(matrix.size()));
        assertThat(Arrays.stream(order).sorted().toArray()).isEqualTo(Permutations.identity(matrix.size()));
        return order;
    }

    private static int[] start(int n) {
        return Permutations.shuffled(n, new SplittableRandom(7));
    }

    private static double twoSum(Matrix matrix, int[] order) {
        return matrix.twoSum(order, Workers.SERIAL);
    }

    private static Triplets path(int n) {
        Triplets edges = new Triplets();
        for (int i = 1; i < n; i++) {
            edges.set(i, i - 1, 1);
        }
        return edges;
    }

    /** Returns small cliques, each joined by one edge to some earlier object. */
    private static Matrix bridgedCliques(int n, SplittableRandom random) {
        Triplets edges = new Triplets();
        for (int i = 1, first = 0; i < n; i++) {
            if (i - first > random.nextInt(1, 7)) {
                first = i;
                edges.set(i, random.nextInt(i), 1);
            }
            for (int j = first; j < i; j++) {
                edges.set(i, j, 1);
            }
        }
        return edges.toGraph(new double[n]);
    }

    private static Matrix grid(int length, int width) {
        Triplets edges = new Triplets();
        for (int i = 1; i < length * width; i++) {
            edges.set(i, i - 1, i % width == 0 ? 0 : 1);
            if (i >= width) {
                edges.set(i, i - width, 1);
            }
        }
        return edges.toGraph(new double[length * width]);
    }

    private static double bruteForce(double[][] values, int[] order, int fixed) {
        double best = Samples.twoSum(values, order);
        for (int p = fixed; p < order.length; p++) {
            int[] next = order.clone();
            next[fixed] = order[p];
            next[p] = order[fixed];
            best = Math.min(best, bruteForce(values, next, fixed + 1));
        }
        return best;
    }
}
