package org.seriation;

import java.util.Locale;

/** Whether the data have an order at all. */
public enum Evidence {
    /** They run along a line or a circle. */
    ORDERED,
    /** They fall into segments whose sequence they do not fix. */
    GROUPS,
    /** They line up no better than the same data with their structure shuffled out. */
    NONE;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
