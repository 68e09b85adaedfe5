package org.seriation.formulations;

import org.seriation.api.Formulation;
import org.seriation.api.Network;
import org.seriation.api.Problem;
import org.seriation.api.Relaxation;

/** Minimum linear arrangement as a linear program over the sorting network, with a variable for each edge's length. */
public final class EdgeLengthsFormulation implements Formulation {
    @Override
    public String name() {
        return "edge-lengths";
    }

    @Override
    public String description() {
        return "a linear program for the linear criterion: n positions, and a length for each edge";
    }

    @Override
    public String criterion() {
        return "linear";
    }

    @Override
    public Relaxation relax(Problem problem, Network network) {
        return new EdgeLengths(problem, network);
    }
}
