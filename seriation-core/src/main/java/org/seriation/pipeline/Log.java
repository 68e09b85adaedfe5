package org.seriation.pipeline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.seriation.Progress;

/** What a solve tells its user besides the answer: progress as it goes, and warnings at the end. */
public final class Log {
    private final Clock clock;
    private final Consumer<Report> listener;
    private final List<String> warnings = new ArrayList<>();

    /** The contents of a {@code Progress}. */
    public record Report(
            Progress.Stage stage,
            Duration elapsed,
            OptionalDouble objective,
            OptionalDouble gap,
            OptionalDouble bound,
            OptionalDouble resampled,
            Supplier<Optional<int[]>> order) {}

    Log(Clock clock, Consumer<Report> listener) {
        this.clock = clock;
        this.listener = listener;
    }

    public void enter(Progress.Stage stage) {
        report(stage, OptionalDouble.empty(), OptionalDouble.empty(), Optional::empty);
    }

    public synchronized void report(
            Progress.Stage stage, OptionalDouble objective, OptionalDouble gap, Supplier<Optional<int[]>> order) {
        listener.accept(new Report(
                stage, clock.elapsed(), objective, gap, OptionalDouble.empty(), OptionalDouble.empty(), order));
    }

    /** Reports work on the bound. It counts as refinement, since it can improve the order. */
    synchronized void bound(double value, double bound) {
        listener.accept(new Report(
                Progress.Stage.REFINE,
                clock.elapsed(),
                OptionalDouble.of(value),
                OptionalDouble.empty(),
                OptionalDouble.of(bound),
                OptionalDouble.empty(),
                Optional::empty));
    }

    /** Reports what share of the replicates is done. */
    public synchronized void resampled(double share) {
        OptionalDouble none = OptionalDouble.empty();
        listener.accept(new Report(
                Progress.Stage.REFINE, clock.elapsed(), none, none, none, OptionalDouble.of(share), Optional::empty));
    }

    public synchronized void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
