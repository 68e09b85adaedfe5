package org.seriation;

import org.jspecify.annotations.Nullable;

/** A plugin failed, cannot run on this machine, or cannot take the program. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a message that names the plugin. */
    public SolverException(String message) {
        this(message, null);
    }

    /** Takes a message that names the plugin, and what the plugin threw. */
    public SolverException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
