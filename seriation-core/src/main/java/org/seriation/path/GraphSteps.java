package org.seriation.path;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;
import org.seriation.neighbours.Neighbours;

/** Steps in a graph, which cost minus the weight of their edge, and nothing if there is none. */
record GraphSteps(SparseMatrix graph) implements Steps {
    @Override
    public int size() {
        return graph.size();
    }

    @Override
    public double between(int i, int j) {
        return -graph.get(i, j);
    }

    @Override
    public Neighbours nearest(int k, Workers workers, BooleanSupplier stop) {
        return Neighbours.of(graph, k);
    }

    @Override
    public Steps select(int[] members) {
        return new GraphSteps(graph.select(members));
    }
}
