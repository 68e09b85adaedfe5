package org.seriation.compare;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.seriation.RelaxationSummary;

/** A number that can be read off a run. */
public enum Metric {
    /** The variables that the solver saw. */
    VARIABLES,
    /** The rows that the solver saw. */
    CONSTRAINTS,
    /** {@link Trial#elapsed()}, in seconds. */
    SECONDS,
    /** {@link Trial#relaxing()}, in seconds. */
    RELAXATION_SECONDS,
    /** The relaxation's objective. */
    OBJECTIVE,
    /** The order's 2-SUM on a line. */
    TWO_SUM,
    /** The order's R-score. */
    R_SCORE,
    /** Kendall's tau against the true order. */
    KENDALL_TAU,
    /** How many constraints the order breaks. */
    BROKEN_CONSTRAINTS;

    /** Returns its value in a run, or nothing if it does not apply. */
    public OptionalDouble of(Trial trial) {
        return switch (this) {
            case VARIABLES -> ofRelaxation(trial, relaxed -> OptionalDouble.of((double) relaxed.variables()));
            case CONSTRAINTS -> ofRelaxation(trial, relaxed -> OptionalDouble.of((double) relaxed.constraints()));
            case SECONDS -> OptionalDouble.of(trial.elapsed().toNanos() / 1e9);
            case RELAXATION_SECONDS ->
                ofRelaxation(
                        trial, relaxed -> OptionalDouble.of(trial.relaxing().toNanos() / 1e9));
            case OBJECTIVE -> ofRelaxation(trial, RelaxationSummary::objective);
            case TWO_SUM ->
                DoubleStream.of(trial.result().twoSum())
                        .filter(value -> !Double.isNaN(value))
                        .findAny();
            case R_SCORE -> widened(trial.result().rScore());
            case KENDALL_TAU -> trial.result().kendallTau();
            case BROKEN_CONSTRAINTS ->
                OptionalDouble.of(trial.result().brokenConstraints().size());
        };
    }

    private static OptionalDouble ofRelaxation(Trial trial, Function<RelaxationSummary, OptionalDouble> figure) {
        return trial.result().relaxation().map(figure).orElse(OptionalDouble.empty());
    }

    private static OptionalDouble widened(OptionalLong count) {
        return count.isPresent() ? OptionalDouble.of((double) count.getAsLong()) : OptionalDouble.empty();
    }
}
