package org.seriation.path;

import java.util.Arrays;

/**
 * The costs of a closed tour's edges, as the search sees them. A line is closed by one more object, the depot, whose
 * edges cost what the ends do. Each edge also pays a potential at both ends, which adds the same to every tour.
 */
final class Costs {
    /** Recent costs are kept, since a step between long rows is dear and a search asks for the same few. */
    private static final int SLOTS = 16;

    final Steps steps;
    final double[] potential;
    private final int depot;
    private final int[] partner;
    private final double[] kept;

    /** There is a depot if there is one more potential than there are objects. */
    Costs(Steps steps, double[] potential) {
        this.steps = steps;
        this.potential = potential;
        depot = steps.size();
        partner = new int[SLOTS * potential.length];
        kept = new double[partner.length];
        Arrays.fill(partner, -1);
    }

    int size() {
        return potential.length;
    }

    /** Returns an edge's cost with its potentials, and keeps it under i. */
    double of(int i, int j) {
        int slot = SLOTS * i + (j & (SLOTS - 1));
        if (partner[slot] != j) {
            partner[slot] = j;
            kept[slot] = plain(i, j) + (potential[i] + potential[j]);
        }
        return kept[slot];
    }

    /** Returns an edge's cost without potentials. */
    double plain(int i, int j) {
        return i == depot ? steps.end(j) : j == depot ? steps.end(i) : steps.between(i, j);
    }
}
