package org.seriation.search;

import java.util.EnumSet;
import java.util.function.BooleanSupplier;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.matrix.Permutations;

/**
 * Local search at exact prices: each place in turn gets its best move within reach, until none helps. A move that mends
 * a gap is always made. It needs an order that keeps every precedence and window; no move breaks one, or adds to the
 * number of broken gaps. A pass prices n times reach moves of each kind.
 */
public final class Descent {
    /** Outweighs any number of gaps. */
    private static final long FORBIDDEN = 1L << 32;

    /** The number of places handled between looks at the stop signal. */
    private static final int BATCH = 64;

    private final Landscape costs;
    private final Deltas deltas;
    private final Move[] moves;
    private final Links links;

    /** The objects by place, and their places, under the numbers that they have in the links. */
    private final int[] order;

    private final int[] place;
    private int broken;
    private double spent;

    /** Takes the order that the deltas follow, without rules. */
    public Descent(Landscape costs, Deltas deltas, int[] order) {
        this(costs, deltas, order, Links.none(order.length));
    }

    Descent(Landscape costs, Deltas deltas, int[] order, Links links) {
        this.costs = costs;
        this.deltas = deltas;
        this.links = links.arrangedAs(order);
        this.order = Permutations.identity(order.length);
        moves = EnumSet.copyOf(deltas.moves()).toArray(new Move[0]);
        place = this.order.clone();
        broken = links.rules.countBroken(Permutations.inverse(order));
    }

    /** Makes moves that gain more than the noise, until the work is spent. */
    public void run(int reach, double noise, double work, BooleanSupplier stop) {
        int n = order.length;
        for (int p = 0, quiet = 0;
                quiet < n && spent < work && (p % BATCH != 0 || !stop.getAsBoolean());
                p = (p + 1) % n) {
            quiet++;
            for (Move move : moves) {
                // Only an insertion backwards differs from every move forwards.
                int first = move == Move.INSERTION ? Math.max(0, p - reach) : p + 1;
                int last = (int) Math.min(n - 1, (long) p + reach);
                int q = bestPartner(move, p, first, last, -noise);
                spent += costs.pricingCost() * (last + 1 - first);
                if (q != p) {
                    make(move, p, q);
                    quiet = 0;
                }
            }
        }
    }

    private int bestPartner(Move move, int p, int first, int last, double least) {
        int best = p;
        double limit = least;
        for (int q = first; q <= last; q++) {
            if (q != p && broken > 0 && addedFaults(move, p, q) < 0) {
                return q;
            }
            if (q != p && deltas.changesByLess(move, p, q, limit) && addedFaults(move, p, q) == 0) {
                limit = deltas.change(move, p, q);
                best = q;
            }
        }
        return best;
    }

    private void make(Move move, int p, int q) {
        broken += (int) addedFaults(move, p, q);
        deltas.make(move, p, q);
        move.apply(order, p, q);
        locate(move, p, q);
        spent += costs.movingCost();
    }

    private long addedFaults(Move move, int p, int q) {
        if (links.gap.length == 0) {
            return 0;
        }
        long before = faults(move, p, q);
        move.apply(order, p, q);
        locate(move, p, q);
        long after = faults(move, p, q);
        move.apply(order, q, p);
        locate(move, p, q);
        return after - before;
    }

    private void locate(Move move, int p, int q) {
        for (int r = Math.min(p, q); r <= Math.max(p, q); r += Links.stride(move, p, q)) {
            place[order[r]] = r;
        }
    }

    /** Counts the broken links of the objects that a move concerns, each link once. */
    private long faults(Move move, int p, int q) {
        int low = Math.min(p, q);
        int high = Math.max(p, q);
        int stride = Links.stride(move, p, q);
        long faults = 0;
        for (int r = low; r <= high; r += stride) {
            for (int k = links.start[order[r]]; k < links.start[order[r] + 1]; k++) {
                boolean window = links.other[k] == links.objects;
                int far = window ? 0 : place[links.other[k]];
                double lead = links.sign[k] * (r - far);
                if (links.gap[k] + lead > 0 && (window || far < low || far > r || (far - low) % stride != 0)) {
                    faults += window || lead > 0 ? FORBIDDEN : 1;
                }
            }
        }
        return faults;
    }
}
