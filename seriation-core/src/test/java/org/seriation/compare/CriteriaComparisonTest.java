package org.seriation.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seriation.MarkovChain;
import org.seriation.Order;
import org.seriation.Plugins;
import org.seriation.Refinement;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Criterion;
import org.seriation.api.Instance;
import org.seriation.api.Method;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

class CriteriaComparisonTest {
    private static final Similarity SIMILARITY = MarkovChain.generate(14, 50, 3).similarity();
    private static final Plugins PLUGINS = Plugins.installed()
            .with(new AsGiven("as-given"))
            .with(new AsGiven("fussy"))
            .with(new FirstObject("first-object"));

    private final Comparison base = Comparison.of(SIMILARITY).plugins(PLUGINS).warmUp(false);
    private final Seriation job = Seriation.of(SIMILARITY).plugins(PLUGINS);

    private record AsGiven(String name) implements Method {
        @Override
        public Optional<String> declines(Instance instance) {
            return name.equals("fussy") ? Optional.of("it needs a table") : Optional.empty();
        }

        @Override
        public Ordering order(Instance instance, SolveOptions options) {
            return Ordering.of(IntStream.range(0, instance.size()).toArray());
        }
    }

    private record FirstObject(String name) implements Criterion {
        @Override
        public double value(Instance instance, int[] order) {
            return 100 - order[0];
        }
    }

    @Test
    void searchesForEachCriterionRunsEachPluginOnceAndScoresAllByAll() {
        List<String> criteria = List.of("two-sum", "path", "first-object");
        List<Outcome> rows = base.criteria(criteria.toArray(String[]::new))
                .methods("search", "fussy", "as-given")
                .run();

        assertThat(rows)
                .extracting(Outcome::name)
                .containsExactly(
                        "search for two-sum", "search for path", "search for first-object", "fussy", "as-given");
        assertThat(rows.get(3).status()).isEqualTo(Status.FAILED);
        assertThat(rows.get(3).message()).contains("it needs a table");
        assertThat(rows.get(3).meanScore("path")).isEmpty();
        assertThat(rows.get(4).criterion()).isEmpty();
        assertThat(rows.get(4).mean(Metric.VARIABLES)).isEmpty();
        for (int k : List.of(0, 1, 2, 4)) {
            Order order = result(rows.get(k)).order();
            if (k < criteria.size()) {
                assertThat(order)
                        .isEqualTo(job.criterion(criteria.get(k)).solve().order());
            }
            for (String criterion : criteria) {
                double expected =
                        job.criterion(criterion).score(order).criterion().value();
                assertThat(rows.get(k).meanScore(criterion)).hasValueCloseTo(expected, withinPercentage(1e-9));
            }
        }
        assertThat(rows.get(2).meanScore("first-object")).hasValue(87);
        assertThat(rows.get(2).trials().get(0).twoSumCurve()).hasSize(1);
    }

    @Test
    void formulationsAreCrossedWithCriteriaAndRefinementCanStillBeTurnedOff() {
        List<Outcome> rows = base.configure(shared -> shared.refine(Refinement.NONE))
                .criteria("two-sum", "linear")
                .methods("as-given")
                .formulations("spectral")
                .run();

        assertThat(rows)
                .extracting(Outcome::name)
                .containsExactly("spectral, for two-sum", "spectral, for linear", "as-given");
        assertThat(result(rows.get(0)).order())
                .isEqualTo(job.refine(Refinement.NONE).solve().order())
                .isNotEqualTo(job.solve().order());
    }

    @Test
    void aCircleIsScoredAsACircle() {
        Outcome row = base.shape(Shape.CIRCLE).runs(2).run().get(0);

        Result solved = job.shape(Shape.CIRCLE).solve();
        assertThat(row.trials().get(0).score("two-sum"))
                .hasValue(solved.criterion().value());
        assertThat(solved.criterion().value()).isNotEqualTo(solved.twoSum());
        assertThat(row.scoreDeviation("two-sum")).isPresent();
    }

    @Test
    void refusesBeforeAnyWork() {
        assertThatIllegalArgumentException().isThrownBy(base.criteria("lineal")::run);
        assertThatIllegalArgumentException().isThrownBy(base.methods("guess")::run);
        assertThatIllegalArgumentException()
                .isThrownBy(base.criteria("first-object").shape(Shape.CIRCLE)::run)
                .withMessageContaining("not defined on a circle");
    }

    private static Result result(Outcome row) {
        return row.trials().get(0).result();
    }
}
