package org.seriation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Shape;
import org.seriation.matrix.Samples;

class CertaintyTest {
    private static final int N = 40;
    private static final int RESAMPLES = 19;

    @ParameterizedTest
    @ValueSource(strings = {"finds", "columns", "residuals", "contacts", "objects"})
    void intervalsHoldTheTruthAboutNineTimesInTen(String resampled) {
        int held = 0;
        int width = 0;
        int tables = 4;
        for (int seed = 0; seed < tables; seed++) {
            Simulated data = switch (resampled) {
                case "finds" -> Simulated.finds(N, 14, seed);
                case "contacts" -> Simulated.contacts(N, Shape.LINE, seed);
                case "residuals" -> Simulated.waves(N, 5, 0.5, 0.12, seed);
                default -> Simulated.waves(N, 20, 0.5, 0.3, seed);
            };
            Seriation seriation = switch (resampled) {
                case "finds" -> data.by(Measure.ROBINSON);
                case "contacts" -> data.asMatrix();
                case "objects" -> Seriation.of(Similarity.of(closenessOf(data)));
                default -> data.by(Measure.EUCLIDEAN);
            };
            Result result = seriation.shape(Shape.LINE).resamples(RESAMPLES).recover();
            Certainty certainty = of(result);
            assertThat(certainty.resampled()).isEqualTo(resampled);
            assertThat(certainty.evidence()).isEqualTo(Evidence.ORDERED);
            Positions truth = (result.order().kendallTau(data.truth()) > 0
                            ? data.truth()
                            : data.truth().reversed())
                    .positions();
            for (int object = 0; object < N; object++) {
                Certainty.Interval interval = certainty.interval(object);
                assertThat(interval.contains(result.order().positions().of(object)))
                        .isTrue();
                held += interval.contains(truth.of(object)) ? 1 : 0;
                width += interval.to() - interval.from() + 1;
            }
        }
        assertThat((double) held / tables / N).isGreaterThan(0.85);
        assertThat((double) width / tables / N).isLessThan(N / (resampled.equals("objects") ? 2.0 : 4));
    }

    @Test
    void intervalsAreWiderWhereFindsAreFewAndTheSameOnAnyNumberOfThreads() {
        Simulated data = Simulated.finds(N, 14, 1);
        Seriation seriation = data.by(Measure.ROBINSON).resamples(RESAMPLES);
        Certainty certainty = of(seriation.threads(3).recover());
        Map<Boolean, Double> width = IntStream.range(0, N)
                .boxed()
                .collect(Collectors.partitioningBy(
                        object -> Arrays.stream(data.rows()[object]).sum() < 100,
                        Collectors.averagingInt(
                                object -> certainty.interval(object).to()
                                        - certainty.interval(object).from())));
        assertThat(width.get(true)).isGreaterThan(1.2 * width.get(false));
        assertThat(intervals(of(seriation.threads(1).recover()))).isEqualTo(intervals(certainty));
    }

    @Test
    void anIntervalOnACircleMayPassTheCut() {
        Certainty certainty = of(Simulated.waves(N, 12, 1, 0.8, 1)
                .by(Measure.EUCLIDEAN)
                .shape(Shape.CIRCLE)
                .neighbours(12)
                .resamples(RESAMPLES)
                .recover());
        assertThat(certainty.verdict()).contains("circle");
        assertThat(intervals(certainty)).anyMatch(interval -> interval.from() > interval.to());
        assertThat(intervals(certainty).stream()
                        .mapToInt(interval -> Math.floorMod(interval.to() - interval.from(), N))
                        .average()
                        .orElseThrow())
                .isLessThan(N / 3.0);
    }

    @Test
    void perfectDataAreOrderedWithNoMisfits() {
        Similarity.Builder ring = Similarity.builder(20);
        double[][] band = new double[70][17];
        for (int i = 0; i < 70; i++) {
            ring.set(i % 20, (i + 1) % 20, 1);
            Arrays.fill(band[i], i % 14, i % 14 + 4, 1);
        }
        for (Similarity perfect : List.of(ring.build(), Table.of(band).similarity(Measure.SHARED))) {
            Certainty certainty = of(Seriation.of(perfect).recover());
            assertThat(certainty.evidence()).isEqualTo(Evidence.ORDERED);
            assertThat(certainty.misfits()).isEmpty();
        }
    }

    @Test
    void noiseHasNoOrder() {
        Random random = new Random(1);
        double[][] measured = Simulated.of(N, p -> random.doubles(10).toArray()).rows();
        double[][] counted = Simulated.of(
                        N,
                        p -> IntStream.range(1, 12)
                                .mapToDouble(type -> (double) random.doubles(20 + 8L * p)
                                        .filter(u -> u < 0.3 / type)
                                        .count())
                                .toArray())
                .rows();
        for (Similarity noise : List.of(
                Table.of(measured).similarity(Measure.EUCLIDEAN),
                Table.of(counted).similarity(Measure.ROBINSON),
                Similarity.of(Samples.symmetric(N, 0.5, false, 1)))) {
            assertThat(of(Seriation.of(noise).resamples(40).recover()).evidence())
                    .isEqualTo(Evidence.NONE);
        }
    }

    @Test
    void clustersAreGroupsUnlessTheyLieAlongALine() {
        for (boolean inLine : new boolean[] {false, true}) {
            Random random = new Random(1);
            Simulated data = Simulated.of(
                    60,
                    p -> IntStream.range(0, 8)
                            .mapToDouble(c -> random.nextGaussian() + (inLine ? 6 * (p / 15) : c == p / 15 ? 12 : 0))
                            .toArray());
            Certainty certainty = of(data.by(Measure.EUCLIDEAN).resamples(10).recover());
            assertThat(certainty.evidence()).isEqualTo(inLine ? Evidence.ORDERED : Evidence.GROUPS);
            assertThat(certainty.segments())
                    .hasSize(4)
                    .allSatisfy(segment -> assertThat(segment.stream()
                                    .map(object -> data.place()[object] / 15)
                                    .distinct())
                            .hasSize(1));
        }
    }

    @Test
    void aMixtureAndAnEmptyRowAreMisfitsAndCopiesShareAnInterval() {
        Simulated data = Simulated.finds(N, 14, 2);
        double[][] rows = Arrays.copyOf(data.rows(), N + 3);
        rows[N] = new double[] {30, 25, 15, 5, 0, 0, 0, 0, 0, 0, 5, 15, 25, 30};
        rows[N + 1] = new double[14];
        rows[N + 2] = rows[0];
        Certainty certainty = of(Seriation.of(Table.of(rows).similarity(Measure.ROBINSON))
                .resamples(10)
                .recover());
        assertThat(certainty.misfits()).containsOnlyKeys(N, N + 1).containsEntry(N + 1, "has no data");
        assertThat(certainty.interval(N + 1)).isEqualTo(new Certainty.Interval(1, N + 3));
        assertThat(certainty.interval(N + 2)).isEqualTo(certainty.interval(0));
        assertThat(certainty.segments()).hasSize(2);
    }

    @Test
    void aMistypedConstraintStandsOutAndEveryIntervalKeepsTheWindows() {
        Simulated data = Simulated.finds(N, 14, 3);
        IntFunction<String> at = position -> "" + (data.truth().objectAt(position) + 1);
        Constraint mistyped = Constraint.before(at.apply(30), at.apply(12));
        Certainty certainty = of(data.by(Measure.ROBINSON)
                .require(Constraint.chain(at.apply(2), at.apply(15), at.apply(25), at.apply(39)))
                .require(mistyped, Constraint.within(at.apply(20), 19, 21))
                .resamples(RESAMPLES)
                .recover());
        assertThat(certainty.doubts().get(0).constraint()).isEqualTo(mistyped);
        assertThat(certainty.doubts().stream().skip(1))
                .allMatch(doubt -> doubt.cost() < certainty.doubts().get(0).cost() / 3);
        Certainty.Interval confined = certainty.interval(data.truth().objectAt(20));
        assertThat(List.of(confined.from(), confined.to())).allMatch(position -> 19 <= position && position <= 21);
    }

    @Test
    void aStopKeepsTheReplicatesThatWereDone() {
        AtomicBoolean half = new AtomicBoolean();
        Seriation seriation = Simulated.finds(N, 14, 1).by(Measure.ROBINSON).threads(1);
        Result result = seriation
                .resamples(20)
                .onProgress(progress ->
                        half.compareAndSet(false, progress.resampled().orElse(0) > 0.5))
                .cancelWhen(half::get)
                .recover();
        assertThat(of(result).resamples()).isBetween(4, 19);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("of 20 resamples"));
        assertThat(seriation.resamples(0).recover().recovery().orElseThrow().certainty())
                .isEmpty();
    }

    @Property(seed = "1", tries = 40)
    void anyInputGetsIntervalsThatHoldItsOwnPositions(
            @ForAll @IntRange(min = 1, max = 14) int n, @ForAll boolean circle, @ForAll long seed) {
        Drawn drawn = new Drawn(n, seed);
        Similarity similarity = seed % 2 == 0
                ? Similarity.of(drawn.values)
                : Table.of(Samples.table(n, 1 + n % 10, 0.5, false, seed))
                        .similarity(List.of(Measure.values()).get(Math.floorMod(seed, 7)));
        Result result = Seriation.of(similarity)
                .require(drawn.constraints)
                .shape(circle ? Shape.CIRCLE : Shape.LINE)
                .resamples(4)
                .recover();
        for (int object = 0; object < n; object++) {
            Certainty.Interval interval = of(result).interval(object);
            assertThat(interval.contains(result.order().positions().of(object))).isTrue();
            assertThat(List.of(interval.from(), interval.to())).allMatch(position -> 1 <= position && position <= n);
        }
        assertThat(of(result).strength()).isBetween(0.0, 1.0);
    }

    private static double[][] closenessOf(Simulated data) {
        return Table.of(data.rows()).similarity(Measure.EUCLIDEAN).binned(Order.identity(N), N);
    }

    private static List<Certainty.Interval> intervals(Certainty certainty) {
        return IntStream.range(0, N).mapToObj(certainty::interval).toList();
    }

    private static Certainty of(Result result) {
        return result.recovery().flatMap(Recovery::certainty).orElseThrow();
    }
}
