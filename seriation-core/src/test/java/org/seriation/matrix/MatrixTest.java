package org.seriation.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MatrixTest {
    @Property(seed = "1", tries = 60)
    void everyKindOfStorageFollowsTheDefinitions(
            @ForAll @IntRange(min = 1, max = 40) int n, @ForAll boolean signed, @ForAll long seed) {
        double[][] table = Samples.table(n, 5, 0.3, signed, seed);
        double[][] values = Samples.product(table);
        int[] order = Permutations.shuffled(n, new SplittableRandom(seed));
        double[] x = Permutations.positions(order);
        double[] expected = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                expected[i] += values[i][j] * (x[i] - x[j]);
            }
        }
        for (Matrix matrix : Samples.everyKind(table)) {
            double[] product = new double[n];
            matrix.laplacian(Workers.SERIAL).multiply(x, product);
            assertThat(product).containsExactly(expected, within(1e-9));
            double[] listed = new double[n];
            matrix.laplacian(Workers.SERIAL).forEachLowerEntry((i, j, value) -> {
                listed[i] += value * x[j];
                listed[j] += i == j ? 0 : value * x[i];
            });
            assertThat(listed).containsExactly(expected, within(1e-9));
            assertThat(matrix.twoSum(order, Workers.SERIAL)).isEqualTo(Samples.twoSum(values, order));
            assertThat(matrix.select(order).twoSum(Permutations.identity(n), Workers.SERIAL))
                    .isEqualTo(Samples.twoSum(values, order));
            double[][] picture = Binning.means(matrix, order, n);
            assertThat(picture[0][n - 1]).isEqualTo(values[order[0]][order[n - 1]]);
            assertThat(Binning.means(matrix, order, 1)[0][0] * n * n)
                    .isCloseTo(
                            IntStream.range(0, n)
                                    .mapToDouble(i -> Vectors.sum(values[i]))
                                    .sum(),
                            within(1e-9));
        }
    }

    @Property(seed = "2", tries = 100)
    void robinsonScoreCountsTheBrokenInequalities(@ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed) {
        double[][] a = Samples.symmetric(n, 0.5, true, seed);
        a[0][0] = 2;
        int[] o = Permutations.shuffled(n, new SplittableRandom(seed));
        long expected = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                expected += (a[o[i]][o[j]] > a[o[i - 1]][o[j]] ? 1 : 0) + (a[o[i]][o[j]] > a[o[i]][o[j + 1]] ? 1 : 0);
            }
        }
        for (Matrix matrix : List.of(new DenseMatrix(a), Samples.graph(a))) {
            assertThat(RobinsonScore.of(matrix, o, Workers.SERIAL)).hasValue(expected);
        }
    }

    @Test
    void aPathInOrderBreaksNoInequality() {
        double[][] path = {{0, 1, 0}, {1, 0, 1}, {0, 1, 0}};
        for (Matrix matrix : List.of(new DenseMatrix(path), Samples.graph(path))) {
            assertThat(RobinsonScore.of(matrix, new int[] {0, 1, 2}, Workers.SERIAL))
                    .hasValue(0);
            assertThat(RobinsonScore.of(matrix, new int[] {0, 2, 1}, Workers.SERIAL))
                    .hasValue(1);
        }
    }

    @Test
    void largeProductsAgreeAndDoNotDependOnTheThreads() {
        int n = 1003;
        double[] x = new SplittableRandom(3).doubles(n).toArray();
        List<Matrix> kinds = Samples.everyKind(Samples.table(n, 250, 0.9, true, 3));
        double[] reference = new double[n];
        kinds.get(1).laplacian(Workers.SERIAL).multiply(x, reference);
        try (Workers workers = new Workers(3)) {
            for (Matrix matrix : kinds) {
                double[] serial = new double[n];
                double[] parallel = new double[n];
                matrix.laplacian(Workers.SERIAL).multiply(x, serial);
                matrix.laplacian(workers).multiply(x, parallel);
                assertThat(parallel).isEqualTo(serial).containsExactly(reference, within(1e-6));
                assertThat(matrix.twoSum(Permutations.identity(n), workers))
                        .isEqualTo(kinds.get(1).twoSum(Permutations.identity(n), Workers.SERIAL));
            }
        }
    }

    @Test
    void componentsAreTheSameInEveryStorage() {
        double[][] table = {{1, 0, 0}, {0, 0, 2}, {0, 0, 0}, {1, 3, 0}, {0, 0, 1}, {0, 1, 0}};
        for (Matrix matrix : Samples.everyKind(table)) {
            Components components = new Components(matrix);
            assertThat(IntStream.range(0, components.count()).mapToObj(components::members))
                    .containsExactly(new int[] {0, 3, 5}, new int[] {1, 4}, new int[] {2});
            assertThat(components.matrix(matrix, 0).get(1, 2)).isEqualTo(3);
        }
    }

    @Property(seed = "4", tries = 50)
    void sortingIsStable(@ForAll @IntRange(max = 400) int n, @ForAll long seed) {
        double[] keys =
                new SplittableRandom(seed).ints(n, 0, 40).asDoubleStream().toArray();
        int[] expected = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(i -> i)
                .toArray();
        assertThat(Permutations.sortedBy(keys)).isEqualTo(expected);
    }

    @Test
    void workersRunEachTaskOnceAndPassOnFailures() {
        AtomicIntegerArray runs = new AtomicIntegerArray(7);
        try (Workers workers = new Workers(4)) {
            assertThatThrownBy(() -> workers.run(7, task -> Integer.parseInt(task == 2 ? "two" : "1")))
                    .isInstanceOf(NumberFormatException.class);
            for (int round = 0; round < 500; round++) {
                workers.run(7, task -> workers.run(2, nested -> runs.incrementAndGet(task)));
            }
        }
        assertThat(IntStream.range(0, 7).map(runs::get)).containsOnly(1000);
    }
}
