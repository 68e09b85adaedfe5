package org.seriation.solver.firstorder;

import java.time.Duration;
import java.util.Optional;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

/**
 * Says when a run must stop short: on request, and at the time limit or, if there is none, after a number of passes
 * over the variables and rows that depends on the program's size alone.
 */
final class Budget {
    private static final long ELEMENTS = 1_000_000_000L;
    private static final long FEWEST_PASSES = 2_000;
    private static final long MOST_PASSES = 2_000_000;
    private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

    private final SolveOptions options;
    private final long start = System.nanoTime();
    private final long nanosAllowed;
    private final long passesAllowed;
    private long spent;
    private Status reason = Status.ITERATION_LIMIT;
    private boolean stopped;

    Budget(QuadraticProgram program, SolveOptions options) {
        this.options = options;
        Duration limit = options.timeLimit().orElse(FOR_EVER);
        nanosAllowed = limit.compareTo(FOR_EVER) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        long size = 1L + program.dimension() + program.sideRows().count();
        passesAllowed = options.timeLimit().isPresent()
                ? Long.MAX_VALUE
                : Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, ELEMENTS / size));
    }

    /** Records some passes. */
    void spend(int passes) {
        spent += passes;
    }

    long spent() {
        return spent;
    }

    /** Returns whether to stop. Once true it stays true. */
    boolean exhausted() {
        if (!stopped) {
            if (options.cancelled()) {
                reason = Status.CANCELLED;
            } else if (nanosLeft() <= 0) {
                reason = Status.TIME_LIMIT;
            }
            stopped = reason != Status.ITERATION_LIMIT || spent >= passesAllowed;
        }
        return stopped;
    }

    /** Returns why the budget is exhausted. */
    Status reason() {
        return reason;
    }

    /** Returns what is left of the time limit, if there is one. */
    Optional<Duration> timeLeft() {
        return options.timeLimit().map(limit -> Duration.ofNanos(Math.max(0, nanosLeft())));
    }

    private long nanosLeft() {
        return nanosAllowed - (System.nanoTime() - start);
    }
}
