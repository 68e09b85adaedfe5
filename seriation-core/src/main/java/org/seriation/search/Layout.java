package org.seriation.search;

/** Positions about zero for some objects, with their value. Nobody writes to the array. */
public final class Layout {
    private final double[] positions;
    private final double cost;

    public Layout(double[] positions, double cost) {
        this.positions = positions;
        this.cost = cost;
    }

    public double[] positions() {
        return positions;
    }

    public double cost() {
        return cost;
    }
}
