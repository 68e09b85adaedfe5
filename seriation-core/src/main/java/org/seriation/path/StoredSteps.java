package org.seriation.path;

import java.util.function.BooleanSupplier;
import org.seriation.matrix.Workers;
import org.seriation.neighbours.Neighbours;
import org.seriation.neighbours.PairDistance;

/** Steps whose costs are read from a dense matrix. */
record StoredSteps(int size, PairDistance distance) implements Steps {
    @Override
    public double between(int i, int j) {
        return distance.between(i, j);
    }

    @Override
    public Neighbours nearest(int k, Workers workers, BooleanSupplier stop) {
        return Neighbours.exact(size, distance, k, workers, stop);
    }

    @Override
    public boolean worthRescanning() {
        return true;
    }

    @Override
    public Steps select(int[] members) {
        return new StoredSteps(members.length, (i, j) -> distance.between(members[i], members[j]));
    }
}
