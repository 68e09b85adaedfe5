package org.seriation.search;

import org.seriation.api.Deltas;

/** What the generic search knows of a criterion on one input. */
public interface Landscape {
    double value(int[] order);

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

    /** Measures how much moves cost near an order of at least two objects. */
    default Scale scale(int[] order) {
        return Scale.sampled(roughDeltas(order.clone()), order.length);
    }
}
