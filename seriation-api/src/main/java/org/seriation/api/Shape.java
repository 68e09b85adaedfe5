package org.seriation.api;

import java.util.Locale;

/** What the objects are laid along. */
public enum Shape {
    /** A line, with two ends. */
    LINE,
    /** A circle, on which the last place is next to the first. */
    CIRCLE;

    /** Returns the number of steps between two of n places: on a circle, the shorter way round. */
    public int apart(int place, int other, int n) {
        int steps = Math.abs(place - other);
        return this == LINE ? steps : Math.min(steps, n - steps);
    }

    /** Returns the name in lower case, as the command line takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
