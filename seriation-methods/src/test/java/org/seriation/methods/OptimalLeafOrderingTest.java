package org.seriation.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.Ordering.Merge;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;
import org.seriation.testkit.MethodContract;

class OptimalLeafOrderingTest extends MethodContract {
    @Override
    protected Method method() {
        return new OptimalLeafOrdering();
    }

    @Test
    void noTurningOfBranchesIsShorter() {
        for (int seed = 0; seed < 120; seed++) {
            Rows rows = points(2 + seed % 9, seed % 4 == 0, seed % 3 == 0 ? Shape.CIRCLE : Shape.LINE, seed);
            Ordering found = method().order(rows, SolveOptions.defaults());
            double least = IntStream.range(0, 1 << found.tree().size())
                    .mapToDouble(turns -> length(rows, leaves(found.tree(), 2 * rows.size() - 2, turns)))
                    .min()
                    .orElseThrow();
            assertThat(found.keepsClustersWhole()).isTrue();
            assertThat(length(rows, found.order())).isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void boundsLoseNothingOnTreesOfSeveralBatches() {
        for (int seed = 0; seed < 4; seed++) {
            Rows rows = points(330, seed == 0, Shape.LINE, seed);
            Ordering found = method().order(rows, SolveOptions.defaults());
            assertThat(length(rows, found.order())).isCloseTo(plainProgramme(rows, found.tree()), within(1e-7));
        }
    }

    @Test
    void eachMergeJoinsTheClustersThatAreNearestOnAverage() {
        Rows rows = points(40, false, Shape.LINE, 1);
        List<Merge> tree = method().order(rows, SolveOptions.defaults()).tree();
        List<Integer> alive = new ArrayList<>(IntStream.range(0, 40).boxed().toList());
        for (Merge merge : tree) {
            assertThat(merge.height()).isCloseTo(average(rows, tree, merge.one(), merge.other()), within(1e-9));
            for (int one : alive) {
                for (int other : alive.subList(0, alive.indexOf(one))) {
                    assertThat(average(rows, tree, one, other)).isGreaterThan(merge.height() - 1e-9);
                }
            }
            alive.removeAll(List.of(merge.one(), merge.other()));
            alive.add(40 + tree.indexOf(merge));
        }
    }

    @Test
    void declinesWhatTheHeapCannotHold() {
        Instance huge = mock(Instance.class);
        when(huge.size()).thenReturn(5_000_000);
        assertThat(method().declines(huge).orElseThrow()).contains("5000000 objects", "path");
    }

    private static Rows points(int n, boolean tied, Shape shape, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] values = new double[n][3];
        for (double[] row : values) {
            Arrays.setAll(row, c -> tied ? random.nextInt(4) : random.nextDouble());
        }
        return new Rows(values, shape);
    }

    private static int[] leaves(List<Merge> tree, int cluster, int turns) {
        int step = cluster - tree.size() - 1;
        if (step < 0) {
            return new int[] {cluster};
        }
        IntStream one = IntStream.of(leaves(tree, tree.get(step).one(), turns));
        IntStream other = IntStream.of(leaves(tree, tree.get(step).other(), turns));
        return ((turns >> step & 1) == 0 ? IntStream.concat(one, other) : IntStream.concat(other, one)).toArray();
    }

    private static double average(Rows rows, List<Merge> tree, int one, int other) {
        return IntStream.of(leaves(tree, one, 0))
                .boxed()
                .flatMapToDouble(i -> IntStream.of(leaves(tree, other, 0)).mapToDouble(j -> rows.distance(i, j)))
                .average()
                .orElseThrow();
    }

    private static double length(Rows rows, int[] order) {
        return IntStream.range(rows.shape() == Shape.CIRCLE ? 0 : 1, order.length)
                .mapToDouble(p -> rows.distance(order[p], order[Math.floorMod(p - 1, order.length)]))
                .sum();
    }

    /** The recurrence as written, where a path through a cluster is infinite unless its ends are in different parts. */
    private static double plainProgramme(Rows rows, List<Merge> tree) {
        int n = rows.size();
        double[][] best = new double[n][n];
        for (Merge merge : tree) {
            int[] left = leaves(tree, merge.one(), 0);
            int[] right = leaves(tree, merge.other(), 0);
            for (int u : left) {
                double[] reach = new double[n];
                for (int k : right) {
                    reach[k] = IntStream.of(left)
                            .mapToDouble(m -> best[u][m] + rows.distance(m, k))
                            .min()
                            .orElseThrow();
                }
                for (int w : right) {
                    best[u][w] = IntStream.of(right)
                            .mapToDouble(k -> reach[k] + best[k][w])
                            .min()
                            .orElseThrow();
                    best[w][u] = best[u][w];
                }
            }
            for (int[] part : List.of(left, right)) {
                IntStream.of(part).forEach(i -> IntStream.of(part).forEach(j -> best[i][j] = Double.POSITIVE_INFINITY));
            }
        }
        return Arrays.stream(best).flatMapToDouble(Arrays::stream).min().orElseThrow();
    }
}
