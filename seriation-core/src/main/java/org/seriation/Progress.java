package org.seriation;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.seriation.pipeline.Log;

/** How far a solve has come. */
public final class Progress {
    private final Log.Report report;

    Progress(Log.Report report) {
        this.report = report;
    }

    /** Returns what is being done. */
    public Stage stage() {
        return report.stage();
    }

    /** Returns the time since the solve began. */
    public Duration elapsed() {
        return report.elapsed();
    }

    /** Returns the relaxation's objective while relaxing, and the criterion's best value so far while refining. */
    public OptionalDouble objective() {
        return report.objective();
    }

    /** Returns the solver's own relative gap, while relaxing. */
    public OptionalDouble gap() {
        return report.gap();
    }

    /** Returns the bound so far, while a {@linkplain Bound#TIGHT tight} or exact one is sought after the search. */
    public OptionalDouble lowerBound() {
        return report.bound();
    }

    /** Returns the share of the replicates that are done, while {@link Seriation#recover} resamples. */
    public OptionalDouble resampled() {
        return report.resampled();
    }

    /** Sorts the solver's current point into an order, if the solver shows it. Ask before the listener returns. */
    public Optional<Order> order() {
        return report.order().get().map(Order::new);
    }

    /** The steps of a solve, in the order in which they run. */
    public enum Stage {
        /** Finding lambda2 and the Fiedler vector. */
        SPECTRUM,
        /** Solving the quadratic program. */
        RELAX,
        /** Turning its point into an order. */
        ROUND,
        /** Improving the order, and then its lower bound. */
        REFINE;

        /** Returns the name in lower case. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
