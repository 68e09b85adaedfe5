package org.seriation.search;

import org.seriation.api.Deltas;
import org.seriation.api.Move;

/** What the generic search knows of a criterion on one input. */
public interface Landscape {
    double value(int[] order);

    /** Returns the value for planning by, which may have more rounding error. */
    default double roughValue(int[] order) {
        return value(order);
    }

    /** Returns exact deltas, which take the array over. */
    Deltas deltas(int[] order);

    /** Returns what annealing goes by: deltas that may be approximate, or those of a smoother criterion. */
    default Deltas roughDeltas(int[] order) {
        return deltas(order);
    }

    /** Returns the cost of pricing a short move. */
    double pricingCost();

    /** Returns the cost of making one. */
    default double movingCost() {
        return pricingCost();
    }

    /** Returns how many short moves one over this distance costs. By default that grows with the objects that it moves. */
    default double span(Move move, int distance) {
        return move == Move.SWAP ? 1 : 1 + distance / 2.0;
    }

    /** Returns whether the {@link Continuation} lowers this very criterion, and so leaves annealing only the details. */
    default boolean isContinued() {
        return false;
    }

    /** Returns a landscape to search in place of this one, if most moves leave this value as it is. */
    default Landscape guide() {
        return this;
    }

    /** Measures how much moves cost near an order of at least two objects. */
    default Scale scale(int[] order) {
        return Scale.sampled(roughDeltas(order.clone()), order.length);
    }
}
