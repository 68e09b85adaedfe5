package org.seriation.path;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Distances;
import org.seriation.matrix.RowStore;
import org.seriation.matrix.Workers;
import org.seriation.neighbours.Duplicates;
import org.seriation.neighbours.Neighbours;

/**
 * Steps between rows, which cost their Euclidean distance or else minus their product. Since {@code -x.y = (|x - y|² -
 * |x|² - |y|²) / 2}, and every object but the two ends takes two steps, products are squared distances with a price on
 * the ends. That keeps long rows from being everybody's neighbour.
 */
record RowSteps(RowStore rows, boolean products) implements Steps {
    /** In fewer dimensions than this, no row can be near to very many. */
    private static final int FEWEST_COLUMNS_FOR_HUBS = 20;

    /** What a look at all pairs may cost, in about nanoseconds. */
    private static final double RESCAN = 1e8;

    @Override
    public int size() {
        return rows.rows();
    }

    @Override
    public double between(int i, int j) {
        return products ? rows.squaredDistance(i, j) : Math.sqrt(rows.squaredDistance(i, j));
    }

    @Override
    public double end(int i) {
        return products ? rows.dot(i, i) : 0;
    }

    @Override
    public Neighbours nearest(int k, Workers workers, BooleanSupplier stop) {
        return Neighbours.of(rows, k, workers, stop);
    }

    @Override
    public boolean worthRescanning() {
        return rows.columns() >= FEWEST_COLUMNS_FOR_HUBS
                && Distances.between(rows).lookupCost() * size() * size() <= RESCAN;
    }

    /** Squared distances break the triangle inequality, so a second visit to a point can pay. */
    @Override
    public Optional<Duplicates> duplicates() {
        return products ? Optional.empty() : Optional.of(Duplicates.of(rows));
    }

    @Override
    public Steps select(int[] members) {
        return new RowSteps(rows.select(members), products);
    }
}
