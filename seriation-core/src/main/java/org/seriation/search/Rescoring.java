package org.seriation.search;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.seriation.api.Deltas;
import org.seriation.api.Move;

/** The deltas of a criterion that gives only values: each move is made, scored and undone. */
public final class Rescoring implements Deltas {
    private final ToDoubleFunction<int[]> criterion;
    private final int[] order;
    private double value;

    public Rescoring(ToDoubleFunction<int[]> criterion, int[] order) {
        this.criterion = criterion;
        this.order = order;
        value = criterion.applyAsDouble(order);
    }

    @Override
    public Set<Move> moves() {
        return EnumSet.allOf(Move.class);
    }

    @Override
    public double change(Move move, int from, int to) {
        move.apply(order, from, to);
        double after = criterion.applyAsDouble(order);
        move.apply(order, to, from);
        return after - value;
    }

    @Override
    public void make(Move move, int from, int to) {
        move.apply(order, from, to);
        value = criterion.applyAsDouble(order);
    }
}
