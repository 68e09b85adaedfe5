package org.seriation.search;

/** A way to move all objects at once, so that an order can bend or fold to meet a rule as it never would move by move. */
public interface Continuation {
    /** Returns the level at which an order is about to come loose, from 0 for a smooth one to 1 for a scrambled one. */
    double level(int[] order);

    /** Returns the cost of a step, without the rules. */
    double stepCost();

    /**
     * Follows a point from a level up to 1, and returns the order that it has become.
     *
     * @param origin positions from 1 to n, not always whole
     * @param care how much the data count against the penalty
     */
    int[] run(double[] origin, double level, int steps, double care, AugmentedLagrangian penalty);

    /** Returns a way to spread values among similar objects. */
    Variation.Diffusion diffusion();
}
