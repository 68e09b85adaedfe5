package org.seriation.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.seriation.RelaxationSummary;
import org.seriation.api.Shape;
import org.seriation.api.Status;

/** One row of a comparison: a combination of settings, and how its runs went. Immutable. */
public final class Outcome {
    private final Combination asked;
    private final Plan plan;
    private final List<Trial> trials;
    private final @Nullable String failure;

    Outcome(Combination asked, Plan plan) {
        this(asked, plan, List.of(), null);
    }

    private Outcome(Combination asked, Plan plan, List<Trial> trials, @Nullable String failure) {
        this.asked = asked;
        this.plan = plan;
        this.trials = List.copyOf(trials);
        this.failure = failure;
    }

    /** Returns the settings in words, such as {@code permutahedron on bitonic by ojalgo, mu 0.9}. */
    public String name() {
        return used().name();
    }

    /** Returns the method's name: {@code search}, or a plugin's. */
    public String method() {
        return asked.goal().method();
    }

    /** Returns the criterion that the search was told to minimise, if it was told one. */
    public Optional<String> criterion() {
        return Optional.ofNullable(asked.goal().searches() ? asked.goal().criterion() : null);
    }

    /** Returns the criteria that every row is scored by: those listed, or else 2-SUM if there are methods or a circle. */
    public List<String> criteria() {
        return plan.scored();
    }

    /** Returns what the objects were laid along. */
    public Shape shape() {
        return plan.shape;
    }

    /** Returns the formulation's name; the empty string for a method plugin, or a search that chose its own start. */
    public String formulation() {
        return Objects.requireNonNullElse(asked.formulation(), "");
    }

    /** Returns the network's name, unless the combination ignores it. */
    public Optional<String> network() {
        return Optional.ofNullable(used().network());
    }

    /** Returns the name of the solver that was used, or else of the one that was asked for. */
    public Optional<String> solver() {
        return Optional.ofNullable(used().solver());
    }

    /** Returns the level of regularisation; the spectral formulation has none. */
    public OptionalDouble muLevel() {
        Double level = asked.muLevel();
        return level == null ? OptionalDouble.empty() : OptionalDouble.of(level);
    }

    /** Returns the number of columns of Y, if one was listed and the formulation may use it. */
    public OptionalInt columnsOfY() {
        return optional(asked.columnsOfY());
    }

    /** Returns the cap on a projection's iterations, if one was listed and there is a solver. */
    public OptionalInt projectionIterations() {
        return optional(asked.projectionCap());
    }

    /** Returns the runs that gave an order, from the first. A failure ends a combination's runs. */
    public List<Trial> trials() {
        return trials;
    }

    /**
     * Returns {@link Status#FAILED} if a run gave no order, {@link Status#CANCELLED} if one was never made, and
     * otherwise the first status of a run that is not {@link Status#OPTIMAL}, if there is one. In a row without a
     * formulation, {@code OPTIMAL} means only that every run came to its end.
     */
    public Status status() {
        if (failed() || trials.size() < plan.runs) {
            return failed() ? Status.FAILED : Status.CANCELLED;
        }
        return trials.stream()
                .map(Trial::status)
                .filter(status -> status != Status.OPTIMAL)
                .findFirst()
                .orElse(Status.OPTIMAL);
    }

    /** Returns what went wrong, or the empty string if the status is {@link Status#OPTIMAL}. */
    public String message() {
        if (failure != null) {
            return trials.isEmpty() ? failure : "in run " + (trials.size() + 1) + ", " + failure;
        }
        Status status = status();
        if (status == Status.OPTIMAL) {
            return "";
        }
        if (trials.size() < plan.runs) {
            return "cancelled after " + trials.size() + " of " + plan.runs + " runs";
        }
        long count = trials.stream().filter(trial -> trial.status() == status).count();
        String what = status == Status.TIME_LIMIT
                ? "ran out of time"
                : status == Status.CANCELLED ? "was cancelled" : "stopped short of the tolerance";
        return what + (plan.runs > 1 ? " in " + count + " of " + plan.runs + " runs" : "")
                + "; its best order so far is scored";
    }

    /** Returns its runs' warnings, once each, but for those that the status and the metrics already give. */
    public List<String> warnings() {
        return trials.stream()
                .flatMap(trial -> trial.result().warnings().stream())
                .filter(warning -> !warning.startsWith("The order breaks") && !warning.startsWith("The work was cut"))
                .distinct()
                .toList();
    }

    /** Returns a metric's mean over the runs to which it applies, if there are any. */
    public OptionalDouble mean(Metric metric) {
        return Arrays.stream(values(metric::of)).average();
    }

    /** Returns a metric's sample standard deviation, if it applies to two runs or more. */
    public OptionalDouble deviation(Metric metric) {
        return deviationOf(values(metric::of));
    }

    /** Returns the mean value by one of the {@link #criteria()}, if any run gave an order. */
    public OptionalDouble meanScore(String criterion) {
        return Arrays.stream(values(trial -> trial.score(criterion))).average();
    }

    /** Returns that value's sample standard deviation, if there are two runs or more. */
    public OptionalDouble scoreDeviation(String criterion) {
        return deviationOf(values(trial -> trial.score(criterion)));
    }

    private static OptionalDouble deviationOf(double[] values) {
        if (values.length < 2) {
            return OptionalDouble.empty();
        }
        // Measuring from the first value makes the deviation of equal values exactly zero.
        double[] shifted = Arrays.stream(values).map(value -> value - values[0]).toArray();
        double mean = Arrays.stream(shifted).sum() / values.length;
        double squares = Arrays.stream(shifted)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return OptionalDouble.of(Math.sqrt(squares / (values.length - 1)));
    }

    @Override
    public String toString() {
        return "Outcome[" + name() + ": " + status() + "]";
    }

    Combination asked() {
        return asked;
    }

    boolean failed() {
        return failure != null;
    }

    Outcome plus(Trial trial) {
        List<Trial> more = new ArrayList<>(trials);
        more.add(trial);
        return new Outcome(asked, plan, more, null);
    }

    Outcome plusFailure(String message) {
        return new Outcome(asked, plan, trials, message);
    }

    private Combination used() {
        if (trials.isEmpty() || asked.formulation() == null) {
            return asked;
        }
        RelaxationSummary first = trials.get(0).relaxation();
        return asked.using(first.network().orElse(null), first.solver().orElse(null));
    }

    private double[] values(Function<Trial, OptionalDouble> figure) {
        return trials.stream()
                .flatMapToDouble(trial -> figure.apply(trial).stream())
                .toArray();
    }

    private static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
