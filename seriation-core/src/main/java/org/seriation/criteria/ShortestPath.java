package org.seriation.criteria;

import org.seriation.api.Shape;
import org.seriation.matrix.Distances;
import org.seriation.search.Input;

/** The sum of the distances between neighbours: a Hamiltonian path or, on a circle, a travelling salesman's tour. */
public final class ShortestPath extends Optimiser {
    @Override
    public String name() {
        return "path";
    }

    @Override
    public String description() {
        return "The sum of the distances between neighbours (travelling salesman)";
    }

    @Override
    public double score(Input input, int[] order) {
        int n = order.length;
        Distances distances = input.distances();
        double length = input.shape() == Shape.CIRCLE && n > 1 ? distances.get(order[n - 1], order[0]) : 0;
        for (int p = 1; p < n; p++) {
            length += distances.get(order[p - 1], order[p]);
        }
        return length;
    }

    @Override
    public double scoringCost(Input input) {
        return input.proximity().distancesCost(input.workers()) + 20.0 * input.size();
    }

    @Override
    public boolean supports(Shape shape) {
        return true;
    }

    @Override
    public boolean ignoresDirection() {
        return true;
    }
}
