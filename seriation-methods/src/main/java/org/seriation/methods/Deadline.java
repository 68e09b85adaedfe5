package org.seriation.methods;

import java.time.Duration;
import org.seriation.api.SolveOptions;

/** Tells a method when to give up: at its time limit, counted from here, or when it is cancelled. */
final class Deadline {
    private final SolveOptions options;
    private final long start = System.nanoTime();

    Deadline(SolveOptions options) {
        this.options = options;
    }

    boolean passed() {
        return options.cancelled()
                || options.timeLimit()
                        .filter(limit -> limit.compareTo(Duration.ofNanos(System.nanoTime() - start)) <= 0)
                        .isPresent();
    }
}
