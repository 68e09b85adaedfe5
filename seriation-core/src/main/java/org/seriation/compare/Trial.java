package org.seriation.compare;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.seriation.RelaxationSummary;
import org.seriation.Result;
import org.seriation.api.Status;

/** One run of one combination. Its times leave out what was spent on recording its curves. Immutable. */
public final class Trial {
    private final Result result;
    private final Status status;
    private final Duration elapsed;
    private final Duration relaxing;
    private final Curves curves;
    private final Map<String, Double> scores;

    record Curves(List<Point> objective, List<Point> twoSum, List<Point> criterion) {
        Curves {
            objective = List.copyOf(objective);
            twoSum = List.copyOf(twoSum);
            criterion = List.copyOf(criterion);
        }
    }

    Trial(
            Result result,
            Status status,
            Duration elapsed,
            Duration relaxing,
            Curves curves,
            Map<String, Double> scores) {
        this.result = result;
        this.status = status;
        this.elapsed = elapsed;
        this.relaxing = relaxing;
        this.curves = curves;
        this.scores = Map.copyOf(scores);
    }

    /** Returns the order and its scores. */
    public Result result() {
        return result;
    }

    /**
     * Returns the relaxation that led to the order.
     *
     * @throws java.util.NoSuchElementException if none did, which can be so only where {@link Outcome#formulation()}
     *     is empty
     */
    public RelaxationSummary relaxation() {
        return result.relaxation().orElseThrow();
    }

    /** Returns why the work was cut short, if it was, and otherwise as {@link Outcome#status()}. */
    public Status status() {
        return status;
    }

    /** Returns the time of the whole solve, from the eigenvalues to the scores. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Returns the time spent building and solving the relaxation. */
    public Duration relaxing() {
        return relaxing;
    }

    /**
     * Returns the relaxation's objective against time, as in the paper's Figure 6: a few hundred of the solver's
     * reports at most, then its final point. It is empty for the spectral formulation.
     */
    public List<Point> objectiveCurve() {
        return curves.objective();
    }

    /**
     * Returns 2-SUM against time, as in the paper's Figure 5: of the solver's points, sorted, if {@link
     * Comparison#scoreIterates} asked for them; then of refinement's progress, if it minimises 2-SUM on a line; and last
     * of the result.
     */
    public List<Point> twoSumCurve() {
        return curves.twoSum();
    }

    /** Returns the value of the {@linkplain Result#criterion() run's criterion} against time, ending with the result's. */
    public List<Point> criterionCurve() {
        return curves.criterion();
    }

    /** Returns the order's value by a criterion, if it is among {@link Outcome#criteria()}. */
    public OptionalDouble score(String criterion) {
        Double value = scores.get(criterion);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * A point on a curve.
     *
     * @param seconds the time since the solve began
     * @param value the objective or score at that time
     */
    public record Point(double seconds, double value) {}
}
