package org.seriation.linear;

import java.util.EnumSet;
import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.lengths.LengthSums;
import org.seriation.matrix.Matrix;

/**
 * Prices and makes swaps and insertions for a linear arrangement in O(distance) lookups, however long the rows are.
 *
 * <p>It keeps what one step either way would cost each object if the others stood still. That changes only when the
 * object passes another or, on a circle, the point opposite another.
 */
public final class BalanceDeltas implements Deltas {
    private final Matrix matrix;
    private final boolean circle;
    private final int[] order;
    private final int n;
    /** The longest distance on the circle. */
    private final int half;
    /** The cost of a step down the order and up it, by object. */
    private final double[] down;

    private final double[] up;
    private final double[] scratch;

    /** Takes the order over. A circle needs four objects or more. */
    public BalanceDeltas(Matrix matrix, Shape shape, int[] order) {
        this.matrix = matrix;
        this.order = order;
        n = order.length;
        circle = shape == Shape.CIRCLE;
        half = n / 2;
        down = LengthSums.of(matrix, order, shape).balances();
        up = new double[n];
        scratch = new double[n];
        for (int p = 0; p < n; p++) {
            int i = order[p];
            up[i] = -down[i];
            if (circle) {
                // A step away from the farthest object does not lengthen their edge.
                down[i] -= weight(i, p + half);
                up[i] -= weight(i, p - half);
            }
        }
    }

    @Override
    public Set<Move> moves() {
        return EnumSet.of(Move.SWAP, Move.INSERTION);
    }

    @Override
    public double change(Move move, int from, int to) {
        int way = to > from ? 1 : -1;
        int distance = Math.abs(to - from);
        if (circle && distance > half) {
            // An insertion the other way round gives the same circle, turned by one place.
            way = -way;
            distance = n - distance - (move == Move.SWAP ? 0 : 1);
        }
        if (move == Move.SWAP) {
            return travel(from, way, distance)
                    + travel(to, -way, distance)
                    + 2 * distance * matrix.get(order[from], order[to]);
        }
        return distance == 0 ? 0 : scratch[priceInsertions(from, way, distance, Double.POSITIVE_INFINITY, scratch)];
    }

    @Override
    public void make(Move move, int from, int to) {
        slide(from, to - from);
        if (move == Move.SWAP) {
            int displaced = to + Integer.signum(from - to);
            slide(displaced, from - displaced);
        }
    }

    /** Prices insertions at distances from 1, up to a reach or until one costs over the margin. Returns how many. */
    int priceInsertions(int from, int way, int reach, double margin, double[] prices) {
        int i = order[from];
        double[] yielding = way > 0 ? down : up;
        int limit = Math.min(reach, circle ? half : way > 0 ? n - 1 - from : from);
        double slope = way > 0 ? up[i] : down[i];
        double change = 0;
        int t = 0;
        while (t < limit && change <= margin) {
            t++;
            int j = at(from + way * t);
            double twice = 2 * matrix.get(i, j);
            change += slope + twice + yielding[j];
            prices[t] = change;
            slope += twice - opposite(i, from + way * t);
        }
        return t;
    }

    /** Moves an object by a signed number of places, past each in turn. On a circle it may pass the ends. */
    void slide(int from, int distance) {
        int way = Integer.signum(distance);
        double[] ahead = way > 0 ? up : down;
        double[] behind = way > 0 ? down : up;
        int i = order[from];
        for (int p = from; p != from + distance; p += way) {
            int j = at(p + way);
            double twice = 2 * matrix.get(i, j);
            ahead[i] += twice;
            behind[i] -= twice;
            ahead[j] -= twice;
            behind[j] += twice;
            if (circle) {
                passOpposites(i, p, way, ahead, behind);
                passOpposites(j, p + way, -way, behind, ahead);
            }
            order[wrapped(p)] = j;
            order[wrapped(p + way)] = i;
        }
    }

    /** Returns the cost of taking one object along while all others stand still. */
    private double travel(int from, int way, int distance) {
        int i = order[from];
        double slope = way > 0 ? up[i] : down[i];
        double change = slope;
        for (int t = 1; t < distance; t++) {
            slope += 2 * weight(i, from + way * t) - opposite(i, from + way * t);
            change += slope;
        }
        return change;
    }

    /** Follows an object's step away from a place, for its edges to the far side of the circle. */
    private void passOpposites(int i, int p, int way, double[] ahead, double[] behind) {
        for (int side = 0; side < 2; side++) {
            int far = p + way * (side == 0 ? half : n - half);
            int left = at(far);
            int reached = at(far + way);
            double leftWeight = matrix.get(i, left);
            double reachedWeight = matrix.get(i, reached);
            behind[i] += leftWeight;
            ahead[left] += leftWeight;
            ahead[i] -= reachedWeight;
            behind[reached] -= reachedWeight;
        }
    }

    /** Returns an object's weight to the two places farthest from a place, which are one if n is even. */
    private double opposite(int i, int p) {
        return circle ? weight(i, p + half) + weight(i, p - half) : 0;
    }

    private double weight(int i, int p) {
        return matrix.get(i, at(p));
    }

    private int at(int p) {
        return order[wrapped(p)];
    }

    private int wrapped(int p) {
        int q = p < 0 ? p + n : p >= n ? p - n : p;
        return q < 0 ? q + n : q >= n ? q - n : q;
    }
}
