package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Shape;

class RecoverTest {
    private static double tau(Result result) {
        return result.kendallTau().orElseThrow();
    }

    @Test
    void aCleanSpiralIsAPathThatTwoSumFolds() {
        Seriation job = Simulated.spiral(200, 0.05, 1).by(Measure.EUCLIDEAN);
        Result result = job.resamples(0).recover();
        assertThat(tau(result)).isEqualTo(1);
        assertThat(result.recovery().orElseThrow().solveFlags())
                .containsExactly("--criterion", "path", "--shape", "line");
        assertThat(tau(job.solve())).isLessThan(0.5);
    }

    @Test
    void aNoisySpiralGetsAScaleBelowTheGapBetweenItsArms() {
        Result result =
                Simulated.spiral(240, 0.7, 2).by(Measure.EUCLIDEAN).resamples(0).recover();
        assertThat(result.neighbours().orElseThrow()).isLessThan(15);
        assertThat(tau(result)).isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void circlesAreToldFromArcs(double noise) {
        Result circle = Simulated.waves(80, 12, 1, noise, 3)
                .by(Measure.EUCLIDEAN)
                .resamples(0)
                .recover();
        Result arc = Simulated.waves(80, 12, 0.7, noise, 3)
                .by(Measure.EUCLIDEAN)
                .resamples(0)
                .recover();
        assertThat(List.of(circle.shape(), arc.shape())).containsExactly(Shape.CIRCLE, Shape.LINE);
        assertThat(List.of(tau(circle), tau(arc))).allMatch(tau -> tau > 0.85);
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "linear"})
    void anArcSolvedAsACircleIsOpenedBetweenItsEnds(String criterion) {
        Simulated arc = Simulated.waves(80, 12, 0.9, 0.1, 3);
        Result result = arc.by(Measure.EUCLIDEAN)
                .shape(Shape.CIRCLE)
                .criterion(criterion)
                .resamples(0)
                .recover();
        assertThat(Math.abs(result.order().kendallTau(arc.truth()))).isGreaterThan(0.95);
    }

    @Test
    void noisyCountsGetHellingerAndAWideScaleAndTheSameSolveRepeatsIt() {
        Seriation job = Simulated.finds(60, 20, 4).by(Measure.ROBINSON);
        Result result = job.threads(3).resamples(0).recover();
        assertThat(result.transforms()).containsExactly(Transform.HELLINGER);
        assertThat(result.neighbours().orElseThrow()).isGreaterThanOrEqualTo(15);
        assertThat(tau(result)).isGreaterThan(0.9);

        Seriation same = job.transform(Transform.HELLINGER)
                .neighbours(result.neighbours().orElseThrow())
                .criterion("linear");
        assertThat(same.threads(1).solve().order()).isEqualTo(result.order());
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void contactsAreBalanced(Shape shape) {
        Result result = Simulated.contacts(70, shape, 5).asMatrix().resamples(0).recover();
        assertThat(result.transforms()).containsExactly(Transform.BALANCE);
        assertThat(result.shape()).isEqualTo(shape);
        assertThat(tau(result)).isGreaterThan(0.97);
    }

    @Test
    void aCovarianceIsReadAsItsDistancesAndTrueGapsAreKept() {
        Simulated walk = Simulated.walk(120, 40, 6);
        Similarity covariance = Table.of(walk.rows()).similarity(Measure.COVARIANCE);
        double[][] values = new double[120][120];
        for (int i = 0; i < 120; i++) {
            int row = i;
            Arrays.setAll(values[i], j -> covariance.get(row, j));
        }
        Result result = new Simulated(values, walk.place())
                .asMatrix()
                .require(Constraint.drawn(covariance.labels(), walk.truth(), 120, 1))
                .resamples(0)
                .recover();
        assertThat(result.transforms()).containsExactly(Transform.GRAM);
        assertThat(result.order()).isEqualTo(walk.truth());
    }

    @Test
    void aColumnInOtherUnitsDoesNotDecide() {
        Simulated arc = Simulated.waves(60, 12, 0.6, 0.1, 7);
        Random random = new Random(7);
        Arrays.stream(arc.rows()).forEach(row -> row[0] = 1000 * random.nextGaussian());
        Result result = arc.by(Measure.EUCLIDEAN).resamples(0).recover();
        assertThat(result.transforms()).containsExactly(Transform.STANDARDISE);
        assertThat(tau(result)).isGreaterThan(0.85);
    }

    @Test
    void measurementsFarFromZeroAreNotTakenForShares() {
        Simulated arc = Simulated.waves(40, 12, 0.6, 0.1, 7);
        Arrays.stream(arc.rows()).forEach(row -> Arrays.setAll(row, j -> 290 + row[j]));
        assertThat(arc.by(Measure.EUCLIDEAN).resamples(0).recover().transforms())
                .isEmpty();
        Arrays.stream(arc.rows()).forEach(row -> Arrays.setAll(row, j -> row[j] * 100 / (12 * 290)));
        assertThat(arc.by(Measure.EUCLIDEAN).resamples(0).recover().transforms())
                .containsExactly(Transform.HELLINGER);
    }

    @Test
    void copiesStandTogetherAndTakeUpNoRanks() {
        Simulated arc = Simulated.waves(40, 12, 0.7, 0.3, 8);
        double[][] inOrder = Arrays.stream(arc.truth().toArray())
                .mapToObj(i -> arc.rows()[i])
                .toArray(double[][]::new);
        Simulated copied = Simulated.of(160, p -> inOrder[p / 4]);
        Result result = copied.by(Measure.EUCLIDEAN).resamples(0).recover();
        assertThat(tau(result)).isGreaterThan(0.88);
        int[] order = result.order().toArray();
        for (int p = 0; p < order.length; p++) {
            assertThat(copied.rows()[order[p]]).isSameAs(copied.rows()[order[p - p % 4]]);
        }
    }

    @Test
    void missingCellsAreLeftOutOfDistances() {
        Simulated walk = Simulated.walk(150, 30, 9);
        Random random = new Random(9);
        boolean[][] missing = new boolean[150][30];
        for (int i = 0; i < 150; i++) {
            for (int j = 0; j < 30; j++) {
                missing[i][j] = random.nextDouble() < 0.2;
                walk.rows()[i][j] = missing[i][j] ? 50 : walk.rows()[i][j];
            }
        }
        Similarity similarity = Table.of(walk.rows()).similarity(Measure.EUCLIDEAN);
        Result result = Seriation.of(similarity.withMissing(missing))
                .truth(walk.truth())
                .resamples(0)
                .recover();
        assertThat(tau(result)).isGreaterThan(0.98);
    }

    @Test
    void emptyRowsAndRowsLikeNoOtherComeLast() {
        double[][] rows = Arrays.stream(Simulated.finds(30, 12, 10).rows())
                .map(row -> Arrays.copyOf(row, 13))
                .toArray(double[][]::new);
        rows[3] = new double[13];
        rows[7] = new double[13];
        rows[7][12] = 5;
        Result result = Seriation.of(Table.of(rows).similarity(Measure.ROBINSON))
                .resamples(0)
                .recover();
        assertThat(result.order().toArray()).endsWith(7, 3);
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void repeatsDoNotFoldAGenome(Shape shape) {
        int n = 400;
        Simulated reads = Simulated.of(n, p -> new double[0]);
        int[] at = reads.truth().toArray();
        Random random = new Random(11);
        Similarity.Builder overlaps = Similarity.builder(n);
        for (int p = 0; p < n; p++) {
            for (int step = 1; step <= 6 && (shape == Shape.CIRCLE || p + step < n); step++) {
                overlaps.set(at[p], at[(p + step) % n], 7 - step + 3 * random.nextDouble());
            }
        }
        for (int link = 0; link < 12; link++) {
            overlaps.set(at[random.nextInt(n / 3)], at[n - 1 - random.nextInt(n / 3)], 10);
        }
        Result result =
                Seriation.of(overlaps.build()).truth(reads.truth()).resamples(0).recover();
        assertThat(result.shape()).isEqualTo(shape);
        assertThat(tau(result)).isGreaterThan(0.98);
    }

    @Test
    void everyChoiceCanBeOverridden() {
        Seriation job = Simulated.finds(30, 12, 12).by(Measure.ROBINSON);
        Result result = job.transform(Transform.SQRT)
                .neighbours(7)
                .criterion("two-sum")
                .shape(Shape.CIRCLE)
                .resamples(0)
                .recover();
        assertThat(String.join(" ", result.recovery().orElseThrow().solveFlags()))
                .isEqualTo("--transform sqrt --neighbours 7 --criterion two-sum --shape circle");
        assertThat(job.transform().resamples(0).recover().measure()).contains(Measure.ROBINSON);
        assertThat(job.criterion("path").resamples(0).recover().criterion().name())
                .isEqualTo("path");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 9})
    void tinyFlatAndEmptyInputsGetAnOrder(int n) {
        double[][] flat = new double[n][n];
        Arrays.stream(flat).forEach(row -> Arrays.fill(row, 1));
        for (double[][] values : List.of(flat, new double[n][n])) {
            Table table = Table.of(values);
            for (Similarity similarity : List.of(
                    Similarity.of(values), table.similarity(Measure.EUCLIDEAN), table.similarity(Measure.ROBINSON))) {
                assertThat(Seriation.of(similarity)
                                .resamples(0)
                                .recover()
                                .order()
                                .size())
                        .isEqualTo(n);
            }
        }
        assertThat(Simulated.walk(n, 30, 1)
                        .by(Measure.EUCLIDEAN)
                        .resamples(0)
                        .recover()
                        .order()
                        .size())
                .isEqualTo(n);
    }

    @Test
    void aCancelledRunStillKeepsPrecedences() {
        Result result = Simulated.finds(50, 12, 13)
                .by(Measure.ROBINSON)
                .require(Constraint.before("9", "2"), Constraint.before("2", "30"))
                .cancelWhen(() -> true)
                .resamples(0)
                .recover();
        assertThat(result.cutShort()).isTrue();
        assertThat(result.brokenConstraints()).isEmpty();
    }

    @Test
    void contradictionsAreReported() {
        Seriation job = Simulated.walk(10, 3, 1)
                .by(Measure.EUCLIDEAN)
                .require(Constraint.before("1", "2"), Constraint.before("2", "1"));
        assertThatThrownBy(job::recover).isInstanceOf(ContradictionException.class);
    }

    @Test
    void solveNoticesAFoldedCircleButNotNoise() {
        assertThat(Simulated.waves(120, 12, 1, 0.05, 14)
                        .by(Measure.EUCLIDEAN)
                        .solve()
                        .warnings())
                .singleElement()
                .asString()
                .contains("seriate recover");
        assertThat(Simulated.waves(120, 12, 0.4, 0.5, 14)
                        .by(Measure.EUCLIDEAN)
                        .solve()
                        .warnings())
                .isEmpty();
    }
}
