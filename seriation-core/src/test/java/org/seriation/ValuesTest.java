package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seriation.matrix.FactoredMatrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Vectors;

class ValuesTest {
    @Property(seed = "1", tries = 50)
    void kendallsTauCountsPairs(@ForAll @IntRange(min = 2, max = 40) int n, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Order one = Order.of(Permutations.shuffled(n, random));
        Order other = Order.of(Permutations.shuffled(n, random));
        Positions a = one.positions();
        Positions b = other.positions();
        double agreement = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                agreement += Integer.signum((a.of(i) - a.of(j)) * (b.of(i) - b.of(j)));
            }
        }
        assertThat(one.kendallTau(other)).isCloseTo(2 * agreement / n / (n - 1), within(1e-12));
    }

    @Test
    void orderAndPositionsAreInverses() {
        Order order = Order.of(2, 0, 1);
        assertThat(order.positions().toArray()).containsExactly(2, 3, 1);
        assertThat(order.positions().order()).isEqualTo(order);
        assertThatIllegalArgumentException().isThrownBy(() -> Order.of(0, 0, 1));
    }

    @ParameterizedTest
    @EnumSource(names = "EUCLIDEAN", mode = EnumSource.Mode.EXCLUDE)
    void measuresFollowTheirDefinitionsInEveryStorage(Measure measure) {
        for (double[][] rows : List.of(
                Samples.table(20, 6, 0.6, false, 1),
                Samples.table(700, 6, 0.9, false, 2),
                Samples.table(700, 40, 0.15, false, 3),
                Samples.table(700, 900, 0.004, false, 4))) {
            Similarity similarity = Table.of(rows).similarity(measure);
            for (int i = 0; i < rows.length; i += 7) {
                for (int j = 0; j < rows.length; j += 3) {
                    assertThat(similarity.get(i, j)).isCloseTo(defined(measure, rows[i], rows[j]), within(1e-12));
                }
            }
        }
    }

    @Test
    void euclideanSimilarityIsTheRangeLessTheDistance() {
        Similarity similarity =
                Table.of(new double[][] {{0, 0}, {3, 4}, {6, 8}}).similarity(Measure.EUCLIDEAN);
        assertThat(List.of(similarity.get(0, 0), similarity.get(0, 1), similarity.get(0, 2)))
                .containsExactly(10.0, 5.0, 0.0);
    }

    @Test
    void distancesAreTurnedRoundWithoutTouchingTheCallersArray() {
        double[][] distances = {{0, 1, 4}, {1, 0, 3}, {4, 3, 0}};
        Similarity similarity = Similarity.ofDistances(distances);
        assertThat(similarity.twoSum(Order.of(1, 0, 2))).isEqualTo(2 * (3 + 0 + 1 * 4));
        assertThat(distances[0]).containsExactly(0, 1, 4);
    }

    @Test
    void storageSuitsTheData() {
        assertThat(MarkovChain.generate(2000, 50, 1).similarity().proximity().matrix())
                .isInstanceOf(FactoredMatrix.class);
        assertThat(Similarity.of(Samples.symmetric(300, 0.02, false, 1))
                        .proximity()
                        .matrix())
                .isInstanceOf(SparseMatrix.class);
    }

    @Test
    void columnsFollowTheBandOfTheRows() {
        Table table = Table.of(new double[][] {{0, 0, 1, 1}, {0, 1, 0, 0}, {0, 1, 0, 1}});
        assertThat(table.columnOrder(Order.of(0, 2, 1))).isEqualTo(Order.of(2, 3, 1, 0));
    }

    @Test
    void theLastValueOfAPairCounts() {
        Similarity graph = Similarity.builder(3)
                .set(0, 1, 5)
                .set(1, 0, 2)
                .set(2, 1, 7)
                .set(1, 2, 0)
                .build();
        assertThat(List.of(graph.get(0, 1), graph.get(1, 0), graph.get(1, 2))).containsExactly(2.0, 2.0, 0.0);
    }

    @Test
    void badMatricesAreRefusedWithThePlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Similarity.of(new double[][] {{1, 2}, {3, 1}}))
                .withMessageContainingAll("not symmetric", "[1][0]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Similarity.of(new double[][] {{1, 2}, {2, Double.NaN}}))
                .withMessageContaining("[1][1] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Similarity.of(new double[2][2]).labelled(List.of("a", "a")))
                .withMessageContaining("'a' is used twice");
    }

    @Test
    void constraintsPrintAsTheyAreTyped() {
        assertThat(List.of(
                        Constraint.before("A", "B 2"),
                        Constraint.gap("A", "at", 5),
                        Constraint.first("A"),
                        Constraint.last("A"),
                        Constraint.at("A", 3),
                        Constraint.within("A", 10, 20)))
                .map(Constraint::toString)
                .containsExactly("A < \"B 2\"", "A + 5 <= \"at\"", "first A", "last A", "A at 3", "A in 10..20");
    }

    private static double defined(Measure measure, double[] a, double[] b) {
        return switch (measure) {
            case SHARED -> Vectors.dot(a, b);
            case COSINE -> ratio(Vectors.dot(a, b), Vectors.norm(a) * Vectors.norm(b));
            case COVARIANCE -> Vectors.dot(centred(a), centred(b)) / (a.length - 1);
            case CORRELATION -> defined(Measure.COSINE, centred(a), centred(b));
            case JACCARD ->
                ratio(
                        IntStream.range(0, a.length)
                                .mapToDouble(k -> Math.signum(a[k] * b[k]))
                                .sum(),
                        IntStream.range(0, a.length)
                                .mapToDouble(k -> Math.signum(a[k] + b[k]))
                                .sum());
            case ROBINSON -> {
                double totalA = Vectors.sum(a);
                double totalB = Vectors.sum(b);
                yield IntStream.range(0, a.length)
                        .mapToDouble(k -> Math.min(ratio(a[k], totalA), ratio(b[k], totalB)))
                        .sum();
            }
            case EUCLIDEAN -> throw new AssertionError("it depends on every row");
        };
    }

    private static double ratio(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }

    private static double[] centred(double[] row) {
        double mean = Vectors.sum(row) / row.length;
        return Arrays.stream(row).map(value -> value - mean).toArray();
    }
}
