package org.seriation.api;

import java.util.Optional;

/** A way to order an instance. Core checks the answer, repairs it where it breaks a constraint, and scores it. */
public interface Method extends Plugin {
    /** Returns what this method lacks for an instance, or nothing if it can order it. This must be quick. */
    Optional<String> declines(Instance instance);

    /**
     * Orders an instance. Once the options' time has run out or they are cancelled, it returns some order at once.
     *
     * @throws IllegalArgumentException if this method {@linkplain #declines declines} it
     */
    Ordering order(Instance instance, SolveOptions options);
}
