package org.seriation.criteria;

import org.seriation.matrix.Distances;
import org.seriation.search.Input;

/** The anti-Robinson events: how often an object is further from one between it and a third than from the third. */
public final class Robinson extends Optimiser {
    @Override
    public String name() {
        return "robinson";
    }

    @Override
    public String description() {
        return "How often distance falls on the way out from an object (anti-Robinson events)";
    }

    @Override
    public double score(Input input, int[] order) {
        Distances distances = input.distances();
        long events = 0;
        for (int p = 0; p < order.length; p++) {
            for (int q = p + 2; q < order.length; q++) {
                double outer = distances.get(order[p], order[q]);
                for (int r = p + 1; r < q; r++) {
                    events += distances.get(order[p], order[r]) > outer ? 1 : 0;
                    events += distances.get(order[r], order[q]) > outer ? 1 : 0;
                }
            }
        }
        return (double) events;
    }

    @Override
    public double scoringCost(Input input) {
        return (double) input.size() * input.size() * input.size();
    }

    @Override
    public boolean ignoresDirection() {
        return true;
    }
}
