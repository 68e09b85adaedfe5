package org.seriation.robinson;

import java.util.Set;
import java.util.function.Function;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Workers;

/**
 * Prices an insertion as a series of crossings, in each of which one object a passes its neighbour b. A crossing
 * changes the middle of every triple {x, a, b} and of no other. If x is before both, the events rise by
 *
 * <pre>g(x) = sign(D_xb - D_xa) + [D_ab > D_xa] - [D_ab > D_xb]</pre>
 *
 * <p>and if it is after both they fall by as much. The sum depends on which side of b each x lies, but not on where a
 * comes from, so all the crossings of an insertion can be priced before any is made.
 */
public abstract class Crossings implements Deltas {
    /** The most objects for which a table of prices is filled at an effort of 1, in a few seconds. */
    public static final int MOST_TABLED = 1800;

    final int[] order;
    final int[] place;

    /** Counted in about nanoseconds. */
    double work;

    Crossings(int[] order) {
        this.order = order;
        place = Permutations.inverse(order);
    }

    /** Returns a maker of the quickest exact prices for these distances. Prices take their order's array over. */
    public static Function<int[], Crossings> of(Distances distances, double effort, Workers workers) {
        if (distances.size() > MOST_TABLED * Math.cbrt(effort)) {
            return order -> new DirectCrossings(distances, order);
        }
        Ranks ranks = new Ranks(distances, Permutations.identity(distances.size()), workers);
        return order -> new TabledCrossings(ranks, order, workers);
    }

    /** Returns the same for the distance that falls as a graph's weights rise. */
    public static Function<int[], Crossings> of(SparseMatrix graph) {
        return order -> new GraphCrossings(graph, order);
    }

    /** Returns the cost of pricing an insertion over a few places. */
    public abstract double pricingCost();

    /** Returns the cost of making one. */
    public double movingCost() {
        return pricingCost();
    }

    /** Returns the change in events if a, standing just before b, went to just after it. */
    abstract long past(int a, int b);

    /** Takes note that a is going from just before b to just after it. */
    void crossed(int a, int b) {}

    @Override
    public Set<Move> moves() {
        return Set.of(Move.INSERTION);
    }

    @Override
    public double change(Move move, int from, int to) {
        int step = Integer.signum(to - from);
        long sum = 0;
        for (int p = from; p != to; p += step) {
            sum += past(order[from], order[p + step]);
        }
        return (double) (step * sum);
    }

    @Override
    public void make(Move move, int from, int to) {
        int step = Integer.signum(to - from);
        int mover = order[from];
        for (int p = from; p != to; p += step) {
            int other = order[p + step];
            crossed(step > 0 ? mover : other, step > 0 ? other : mover);
            order[p] = other;
            place[other] = p;
        }
        order[to] = mover;
        place[mover] = to;
        work += Math.abs(to - from);
    }

    /** Returns 1 if x is before b, and -1 if it is after. */
    final int side(int x, int b) {
        return Integer.signum(place[b] - place[x]);
    }

    static int g(double xa, double xb, double ab) {
        return (xb > xa ? 1 : 0) - (xa > xb ? 1 : 0) + (ab > xa ? 1 : 0) - (ab > xb ? 1 : 0);
    }
}
