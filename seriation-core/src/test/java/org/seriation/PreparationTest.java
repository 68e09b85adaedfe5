package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.seriation.api.Shape;
import org.seriation.matrix.Components;

/** Transforms and nearest neighbours, against their definitions. */
class PreparationTest {
    private static Similarity transformed(Similarity similarity, Transform... transforms) {
        return Seriation.of(similarity).transform(transforms).similarity();
    }

    private static Similarity nearest(Similarity similarity, int k) {
        return Seriation.of(similarity).neighbours(k).similarity();
    }

    private static Similarity table(Measure measure, double[]... rows) {
        return Table.of(rows).similarity(measure);
    }

    private static double[] row(double... values) {
        return values;
    }

    private static double distance(Similarity euclidean, int i, int j) {
        return euclidean.get(i, i) - euclidean.get(i, j);
    }

    @Test
    void tablesAreTransformedInTurn() {
        Similarity counts = table(Measure.EUCLIDEAN, row(9, 0), row(0, 16));
        assertThat(distance(transformed(counts, Transform.SQRT), 0, 1)).isEqualTo(5);
        assertThat(distance(transformed(counts, Transform.SQRT, Transform.LOG), 0, 1))
                .isCloseTo(Math.hypot(Math.log(4), Math.log(5)), within(1e-12));
    }

    @Test
    void hellingerIsADistanceBetweenProportions() {
        Similarity changed =
                transformed(table(Measure.ROBINSON, row(9, 16), row(90, 160), row(1, 0)), Transform.HELLINGER);
        assertThat(distance(changed, 0, 1)).isCloseTo(0, within(1e-12));
        assertThat(distance(changed, 0, 2)).isCloseTo(Math.hypot(0.4, 0.8), within(1e-12));
    }

    @Test
    void standardisingIgnoresUnitsAndConstantColumns() {
        Similarity given = table(Measure.EUCLIDEAN, row(1, 1000, 0.1), row(2, 2000, 0.1), row(3, 3000, 0.1));
        assertThat(distance(transformed(given, Transform.STANDARDISE), 0, 1)).isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @Test
    void rankWithCorrelationIsSpearmans() {
        Similarity given = table(Measure.CORRELATION, row(1, 10, 100, 1000), row(-5, 7, 7, 8));
        assertThat(transformed(given, Transform.RANK).get(0, 1)).isCloseTo(Math.sqrt(0.9), within(1e-12));
    }

    @Test
    void balancingEvensOutTotals() {
        Similarity contacts =
                Similarity.of(Simulated.contacts(20, Shape.LINE, 1).rows());
        Similarity balanced = transformed(contacts, Transform.BALANCE);
        for (int i = 0; i < 20; i++) {
            int row = i;
            assertThat(IntStream.range(0, 20)
                            .mapToDouble(j -> balanced.get(row, j))
                            .sum())
                    .isCloseTo(1, within(1e-4));
        }
        Similarity proportional = table(Measure.SHARED, row(1, 3), row(20, 60));
        assertThat(transformed(proportional, Transform.BALANCE).get(0, 1)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void matricesAndDistancesAreTransformed() {
        Similarity gram = Similarity.of(new double[][] {{9, 3}, {3, 22}});
        assertThat(distance(transformed(gram, Transform.GRAM), 0, 1)).isEqualTo(5);
        assertThat(transformed(gram, Transform.STANDARDISE).get(0, 1)).isCloseTo(1 / Math.sqrt(22), within(1e-12));

        Similarity distances = Similarity.ofDistances(new double[][] {{0, 4, 49}, {4, 0, 9}, {49, 9, 0}});
        assertThat(distance(transformed(distances, Transform.SQRT), 1, 2)).isEqualTo(3);
        assertThat(distance(transformed(distances, Transform.RANK), 1, 2)).isEqualTo(2);
    }

    @Test
    void aTransformThatDoesNotSuitIsRefused() {
        Similarity signed = table(Measure.EUCLIDEAN, row(1, 2), row(-3, 4));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> transformed(signed, Transform.LOG))
                .withMessage("the log transform takes no negative values, but row '2' has -3.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> transformed(Similarity.of(new double[][] {{0, 3}, {3, 0}}), Transform.GRAM))
                .withMessageContaining("inner products");
    }

    @Property(tries = 30, seed = "1")
    void neighboursWeighByRankAndBridgesJoinTheRest(
            @ForAll @IntRange(min = 2, max = 90) int n, @ForAll @IntRange(min = 1, max = 70) int k, @ForAll long seed) {
        Similarity given = table(Measure.EUCLIDEAN, Simulated.walk(n, 3, seed).rows());
        int kept = Math.min(k, n);
        double[][] expected = new double[n][n];
        Components.Forest forest = new Components.Forest(n);
        for (int i = 0; i < n; i++) {
            int from = i;
            List<Integer> others = IntStream.range(0, n)
                    .filter(j -> j != from)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -given.get(from, j)))
                    .limit(kept)
                    .toList();
            for (int rank = 1; rank <= others.size(); rank++) {
                int j = others.get(rank - 1);
                expected[i][j] += Math.log((kept + 1.0) / rank);
                expected[j][i] = expected[i][j];
                forest.join(i, j);
            }
        }
        Similarity graph = nearest(given, k);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if (expected[i][j] == 0 && graph.get(i, j) > 0) {
                    assertThat(forest.root(i)).isNotEqualTo(forest.root(j));
                    forest.join(i, j);
                } else {
                    assertThat(graph.get(i, j)).isCloseTo(expected[i][j], within(1e-12));
                }
            }
        }
        assertThat(forest.trees()).isEqualTo(1);
    }

    @Test
    void clustersTooLargeForAnyListAreJoinedByTheirFacingEnds() {
        double[][] rows = new double[300][];
        Arrays.setAll(rows, i -> row(i + (i < 100 ? 0 : i < 200 ? 1000 : 3000)));
        Similarity graph = nearest(table(Measure.EUCLIDEAN, rows), 4);
        assertThat(List.of(graph.get(99, 100), graph.get(199, 200))).containsOnly(1.0);
    }

    @Test
    void tiedNeighboursShareTheirWeights() {
        Similarity star =
                Similarity.builder(4).set(0, 1, 5).set(0, 2, 5).set(0, 3, 5).build();
        Similarity graph = nearest(star, 1);
        for (int leaf = 1; leaf < 4; leaf++) {
            assertThat(graph.get(0, leaf)).isCloseTo(Math.log(2) * 4 / 3, within(1e-12));
        }
        assertThat(graph.get(1, 2)).isZero();
    }
}
