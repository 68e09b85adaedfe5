package org.seriation.bandwidth;

import java.util.EnumSet;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.lengths.LengthDeltas;
import org.seriation.lengths.LengthLandscape;
import org.seriation.matrix.SparseMatrix;
import org.seriation.search.Landscape;

/** Bandwidth for the generic search. Nearly every move leaves it as it is, so annealing goes by a power of the lengths. */
public final class WidthLandscape implements Landscape {
    private static final double POWER = 2;

    private final SparseMatrix graph;
    private final Shape shape;

    public WidthLandscape(SparseMatrix graph, Shape shape) {
        this.graph = graph.unweighted();
        this.shape = shape;
    }

    @Override
    public double value(int[] order) {
        return Width.of(graph, order, shape);
    }

    @Override
    public Deltas deltas(int[] order) {
        return new Widths(graph, shape, order);
    }

    @Override
    public Deltas roughDeltas(int[] order) {
        return new LengthDeltas(graph, shape, length -> StrictMath.pow(length, POWER), EnumSet.of(Move.SWAP), order);
    }

    @Override
    public double pricingCost() {
        return 10 + 3.0 * (double) graph.work() / graph.size();
    }

    @Override
    public Landscape guide() {
        return new LengthLandscape(graph, shape, 2);
    }
}
