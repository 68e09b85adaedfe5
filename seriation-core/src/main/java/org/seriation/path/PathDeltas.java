package org.seriation.path;

import java.util.EnumSet;
import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.matrix.Distances;

/** Prices any move on a path or tour from the two to four steps that it replaces. */
public final class PathDeltas implements Deltas {
    private static final int NONE = -1;

    private final Distances distances;
    private final boolean circle;
    private final int[] order;

    public PathDeltas(Distances distances, Shape shape, int[] order) {
        this.distances = distances;
        this.order = order;
        circle = shape == Shape.CIRCLE;
    }

    @Override
    public Set<Move> moves() {
        return EnumSet.allOf(Move.class);
    }

    @Override
    public double change(Move move, int from, int to) {
        int step = Integer.signum(to - from);
        boolean whole = circle && Math.abs(to - from) == order.length - 1;
        int a = order[from];
        int b = order[to];
        int beforeA = whole ? NONE : at(from - step);
        int afterB = whole ? NONE : at(to + step);
        if (move == Move.REVERSAL || from + step == to) {
            return exchanged(beforeA, a, b) + exchanged(afterB, b, a);
        }
        int afterA = order[from + step];
        if (move == Move.SWAP) {
            return exchanged(beforeA, a, b)
                    + exchanged(afterA, a, b)
                    + exchanged(order[to - step], b, a)
                    + exchanged(afterB, b, a);
        }
        return whole ? 0 : exchanged(beforeA, a, afterA) + exchanged(a, afterA, b) + exchanged(afterB, b, a);
    }

    @Override
    public void make(Move move, int from, int to) {
        move.apply(order, from, to);
    }

    /** Returns the change when an object, if there is one, has one neighbour replaced by another. */
    private double exchanged(int object, int lost, int won) {
        return object == NONE ? 0 : distances.get(object, won) - distances.get(object, lost);
    }

    private int at(int place) {
        if (place >= 0 && place < order.length) {
            return order[place];
        }
        return circle ? order[Math.floorMod(place, order.length)] : NONE;
    }
}
