package org.seriation;

import java.util.Locale;

/** How hard to work on the lower bound. */
public enum Bound {
    /** As much as can be had for about the work of the search again. */
    QUICK,
    /** The strongest bound that suits the input's size, in seconds or minutes. A better order that turns up is taken. */
    TIGHT,
    /** Goes on from there by branching, until the order is proved optimal or the work is stopped. */
    EXACT;

    /** Returns the name in lower case, as the command line takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
