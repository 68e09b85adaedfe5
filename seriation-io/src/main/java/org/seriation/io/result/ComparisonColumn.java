package org.seriation.io.result;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Status;
import org.seriation.compare.Metric;
import org.seriation.compare.Outcome;
import org.seriation.compare.Trial;
import org.seriation.io.text.Figures;

/**
 * A metric or a score as every form of a comparison shows it.
 *
 * @param metric null for the score by the criterion that the key names
 * @param key its name in JSON
 * @param heading its name for people
 * @param digits the significant digits that people are shown
 */
public record ComparisonColumn(@Nullable Metric metric, String key, String heading, int digits) {
    static final List<ComparisonColumn> ALL = List.of(
            new ComparisonColumn(Metric.VARIABLES, "variables", "variables", 9),
            new ComparisonColumn(Metric.CONSTRAINTS, "constraints", "constraints", 9),
            new ComparisonColumn(Metric.SECONDS, "seconds", "seconds", 3),
            new ComparisonColumn(Metric.RELAXATION_SECONDS, "relaxationSeconds", "relaxing", 3),
            new ComparisonColumn(Metric.OBJECTIVE, "objective", "objective", 5),
            new ComparisonColumn(Metric.TWO_SUM, "twoSum", "2-SUM", 5),
            new ComparisonColumn(Metric.R_SCORE, "rScore", "R-score", 4),
            new ComparisonColumn(Metric.KENDALL_TAU, "kendallTau", "tau", 3),
            new ComparisonColumn(Metric.BROKEN_CONSTRAINTS, "violatedConstraints", "broken", 3));

    private static final List<Metric> OF_RELAXATIONS =
            List.of(Metric.VARIABLES, Metric.CONSTRAINTS, Metric.RELAXATION_SECONDS, Metric.OBJECTIVE);

    /** Returns a column for each criterion that the rows are scored by. */
    public static List<ComparisonColumn> scores(List<Outcome> outcomes) {
        return outcomes.stream()
                .flatMap(row -> row.criteria().stream())
                .distinct()
                .map(criterion -> new ComparisonColumn(null, criterion, criterion, 6))
                .toList();
    }

    /**
     * Returns the columns that people are shown: those that some row has a value for. Scores by criteria come first and
     * stand in for 2-SUM, and the figures of relaxations are left out unless one was asked for.
     */
    public static List<ComparisonColumn> filledBy(List<Outcome> outcomes) {
        List<ComparisonColumn> scores = scores(outcomes);
        boolean relaxations =
                outcomes.stream().anyMatch(row -> !row.formulation().isEmpty());
        Stream<ComparisonColumn> metrics = ALL.stream()
                .filter(column -> scores.isEmpty() || column.metric != Metric.TWO_SUM)
                .filter(column -> relaxations || !OF_RELAXATIONS.contains(column.metric));
        return Stream.concat(scores.stream(), metrics)
                .filter(column ->
                        outcomes.stream().anyMatch(row -> column.exactMean(row).isPresent()))
                .toList();
    }

    /** Returns a status in words. A row without a relaxation has nothing that "optimal" could be true of. */
    public static String status(Outcome outcome, Status status) {
        return status == Status.OPTIMAL && outcome.formulation().isEmpty() ? "done" : status.toString();
    }

    OptionalDouble of(Trial trial) {
        return metric == null ? trial.score(key) : metric.of(trial);
    }

    OptionalDouble exactMean(Outcome outcome) {
        return metric == null ? outcome.meanScore(key) : outcome.mean(metric);
    }

    OptionalDouble deviation(Outcome outcome) {
        return metric == null ? outcome.scoreDeviation(key) : outcome.deviation(metric);
    }

    /** Returns the rounded mean, or a dash. */
    public String mean(Outcome outcome) {
        OptionalDouble mean = exactMean(outcome);
        return mean.isPresent() ? Figures.significant(mean.getAsDouble(), digits) : "-";
    }

    /** Returns the rounded standard deviation, or the empty string if the runs agree. */
    public String spread(Outcome outcome) {
        double deviation = deviation(outcome).orElse(0);
        return deviation > 0 ? Figures.significant(deviation, 2) : "";
    }
}
