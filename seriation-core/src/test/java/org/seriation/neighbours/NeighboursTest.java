package org.seriation.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.matrix.DenseRows;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.SparseRows;
import org.seriation.matrix.Workers;

class NeighboursTest {
    @Property(tries = 150, seed = "1")
    void smallTablesAreExactWithTiesAndCopies(
            @ForAll @IntRange(min = 1, max = 90) int n,
            @ForAll @IntRange(min = 1, max = 25) int columns,
            @ForAll @IntRange(min = 1, max = 12) int k,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double filled = random.nextDouble();
        double[][] values = new double[n][columns];
        for (double[] row : values) {
            Arrays.setAll(row, c -> random.nextDouble() < filled * filled ? random.nextInt(-2, 3) : 0);
        }
        DenseRows dense = new DenseRows(values);
        for (Neighbours found : new Neighbours[] {
            Neighbours.of(dense, k, Workers.SERIAL, () -> false),
            Neighbours.of(SparseRows.of(dense), k, Workers.SERIAL, () -> false),
            Neighbours.of(n, (i, j) -> distance(values, i, j), k, Workers.SERIAL, () -> false)
        }) {
            assertThat(found.isExact()).isTrue();
            assertThat(found.count()).isEqualTo(Math.min(k, n - 1));
            assertThat(recall(found, values, 1)).isEqualTo(1);
        }
    }

    @Test
    void theScanIsExactOverSeveralBlocksFarFromTheOrigin() {
        double[][] values = walk(700, 11);
        Arrays.stream(values).forEach(row -> row[0] += 1e9);
        assertThat(recall(Neighbours.of(new DenseRows(values), 5, Workers.SERIAL, () -> false), values, 7))
                .isEqualTo(1);
    }

    @Test
    void descentFindsNearlyAllAndDoesNotDependOnThreads() {
        double[][] values = walk(Neighbours.MOST_EXACT + 1, 12);
        Neighbours serial = Neighbours.of(new DenseRows(values), 8, Workers.SERIAL, () -> false);
        assertThat(serial.isExact()).isFalse();
        assertThat(recall(serial, values, 50)).isGreaterThan(0.99);
        try (Workers workers = new Workers(3)) {
            assertThat(entries(Neighbours.of(new DenseRows(values), 8, workers, () -> false)))
                    .isEqualTo(entries(serial));
        }
    }

    @Test
    void aStoppedSearchGivesFullListsAndClaimsNothing() {
        for (double[][] values : new double[][][] {walk(50, 2), walk(50, 12), walk(Neighbours.MOST_EXACT + 1, 12)}) {
            Neighbours found = Neighbours.of(new DenseRows(values), 4, Workers.SERIAL, () -> true);
            assertThat(found.isExact()).isFalse();
            assertThat(recall(found, values, values.length / 10)).isLessThan(1);
        }
    }

    @Test
    void copiesShareTheirLinksEvenlyAndExpandSideBySide() {
        double[][] values = new double[1000][];
        Arrays.setAll(values, i -> new double[] {i % 2, 3});
        RowStore rows = new DenseRows(values);
        int[] listed = new int[values.length];
        Arrays.stream(entries(Neighbours.of(rows, 3, Workers.SERIAL, () -> false)))
                .forEach(j -> listed[j]++);
        assertThat(listed).containsOnly(3);
        Duplicates duplicates = Duplicates.of(rows);
        assertThat(duplicates.firsts()).containsExactly(0, 1);
        assertThat(duplicates.groupOf(7)).isEqualTo(1);
        assertThat(duplicates.expand(new int[] {1, 0})).startsWith(1, 3, 5).endsWith(996, 998);
    }

    @Test
    void refusesNoNeighbours() {
        assertThatThrownBy(() -> Neighbours.of(new DenseRows(walk(5, 2)), 0, Workers.SERIAL, () -> false))
                .hasMessageContaining("at least 1");
    }

    /** Checks that some lists are sorted, true and without repeats, and returns the share that belongs in them. */
    private static double recall(Neighbours found, double[][] values, int step) {
        int right = 0;
        int total = 0;
        for (int object = 0; object < values.length; object += step) {
            int i = object;
            double[] truth = IntStream.range(0, values.length)
                    .filter(j -> j != i)
                    .mapToDouble(j -> distance(values, i, j))
                    .sorted()
                    .toArray();
            int[] list = IntStream.range(0, found.count())
                    .map(r -> found.neighbour(i, r))
                    .toArray();
            assertThat(list).doesNotHaveDuplicates().doesNotContain(i);
            for (int rank = 0; rank < list.length; rank++, total++) {
                assertThat(found.distance(i, rank))
                        .isCloseTo(distance(values, i, list[rank]), within(1e-9))
                        .isGreaterThanOrEqualTo(found.distance(i, Math.max(0, rank - 1)));
                right += found.distance(i, rank) <= truth[list.length - 1] + 1e-9 ? 1 : 0;
            }
        }
        return total == 0 ? 1 : (double) right / total;
    }

    private static int[] entries(Neighbours found) {
        return IntStream.range(0, found.size() * found.count())
                .map(e -> found.neighbour(e / found.count(), e % found.count()))
                .toArray();
    }

    /** A random walk whose steps are scattered over the rows. */
    private static double[][] walk(int n, int columns) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] values = new double[n][];
        double[] at = new double[columns];
        for (int row : Permutations.shuffled(n, random)) {
            Arrays.setAll(at, c -> at[c] + random.nextGaussian());
            values[row] = at.clone();
        }
        return values;
    }

    private static double distance(double[][] values, int i, int j) {
        double sum = 0;
        for (int c = 0; c < values[i].length; c++) {
            sum += Math.pow(values[i][c] - values[j][c], 2);
        }
        return Math.sqrt(sum);
    }
}
