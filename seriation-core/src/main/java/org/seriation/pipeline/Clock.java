package org.seriation.pipeline;

import java.time.Duration;
import org.seriation.api.SolveOptions;

/** Says when a solve must stop: at its time limit, when it is cancelled, or when its thread is interrupted. */
public final class Clock {
    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final SolveOptions options;
    private final long allowedNanos;
    private volatile boolean interrupted;
    private volatile boolean cutShort;

    Clock(SolveOptions options) {
        this.options = options;
        Duration never = Duration.ofNanos(Long.MAX_VALUE);
        Duration limit = options.timeLimit().orElse(never);
        allowedNanos = limit.compareTo(never) < 0 ? limit.toNanos() : Long.MAX_VALUE;
    }

    /** Returns whether to stop now, and remembers that some stage was told to. */
    public boolean mustStop() {
        if (System.nanoTime() - started >= allowedNanos || cancelled()) {
            cutShort = true;
            return true;
        }
        return false;
    }

    /** Leaves the thread's interrupt set for its owner, and remembers it in case a library clears it. */
    boolean cancelled() {
        if (caller.isInterrupted()) {
            interrupted = true;
        }
        return interrupted || options.cancelled();
    }

    public void markCutShort() {
        cutShort = true;
    }

    public boolean cutShort() {
        return cutShort;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** Returns the user's options for a plugin, which may take one part in so many of the time that is left. */
    SolveOptions optionsFor(int parts) {
        SolveOptions following = options.withCancellation(this::cancelled);
        return allowedNanos == Long.MAX_VALUE
                ? following
                : following.withTimeLimit(
                        Duration.ofNanos(Math.max(0, allowedNanos - (System.nanoTime() - started)) / parts));
    }
}
