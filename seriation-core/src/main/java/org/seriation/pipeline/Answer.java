package org.seriation.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.seriation.Measure;
import org.seriation.Transform;
import org.seriation.api.Ordering;
import org.seriation.api.Shape;
import org.seriation.api.Status;

/**
 * The contents of a {@code Result}, in object numbers.
 *
 * @param criterion the score by the criterion that was asked for
 * @param twoSum the 2-SUM on a line, whatever was asked for
 * @param scores the value by each built-in criterion that was affordable
 */
@SuppressWarnings("ArrayRecordComponent")
public record Answer(
        int[] order,
        Prepared prepared,
        Shape shape,
        Scored criterion,
        Scored twoSum,
        Map<String, Double> scores,
        OptionalLong rScore,
        Origin origin,
        Run run) {
    /** Returns the same with the time and the warnings as they stand after further work. */
    public Answer asOf(Context context) {
        return new Answer(order, prepared, shape, criterion, twoSum, scores, rScore, origin, context.run());
    }

    /** What was done to the data, as in a {@link Preparation}. */
    public record Prepared(
            List<Transform> transforms, @Nullable Measure measure, int neighbours) {}

    /**
     * A value, or NaN if it is unknown, with a bound that has been checked against it, or minus infinity.
     *
     * @param mean a random order's mean value, or NaN
     * @param promising whether a tight bound is likely to be much better
     */
    public record Scored(String name, double value, double bound, double mean, boolean promising) {
        Scored(String name, double value, double bound) {
            this(name, value, bound, Double.NaN, false);
        }
    }

    /** What made the order. The method is null if it was only scored. */
    public record Origin(@Nullable String method, @Nullable Relaxed relaxation, List<Ordering.Merge> tree) {}

    public record Run(boolean cutShort, Duration elapsed, List<String> warnings) {}

    public record Relaxed(Route route, Status status, OptionalDouble mu, OptionalDouble objective, Effort effort) {}

    public record Route(
            String formulation,
            @Nullable String network,
            @Nullable String solver) {}

    public record Effort(long variables, long constraints, long iterations, Duration elapsed) {}
}
