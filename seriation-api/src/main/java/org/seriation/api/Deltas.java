package org.seriation.api;

import java.util.Set;

/** Follows one order through a search, and says what moves would do to its value. One thread uses it. */
public interface Deltas {
    /** Returns the moves that it can price, at least one. It is asked about no other. */
    Set<Move> moves();

    /** Returns the value after a move less the value before, and leaves the order as it is. */
    double change(Move move, int from, int to);

    /** Returns whether the change is below a limit. Override it if most moves can be refused more cheaply. */
    default boolean changesByLess(Move move, int from, int to, double limit) {
        return change(move, from, to) < limit;
    }

    /** {@linkplain Move#apply Applies} a move to the order, and updates whatever is kept about it. */
    void make(Move move, int from, int to);
}
