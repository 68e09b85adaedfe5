package org.seriation.groups;

import java.util.Set;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.search.Landscape;
import org.seriation.search.Rescoring;

/**
 * A rearrangement of whole blocks, as a few reversals in turn, priced by any criterion's {@link Deltas}.
 *
 * <p>Deltas price one move at a time, so each is made to price the next, and all are undone if the whole is refused.
 * Deltas that know no reversal are led to the same order by swaps.
 */
final class BlockMove {
    /** Swapping two blocks turns the whole stretch round, and then each of its three parts back. */
    private static final int MOST_REVERSALS = 4;

    final Deltas deltas;
    final int[] order;

    private final boolean reverses;
    private final double pricingCost;
    private final double movingCost;
    private final int[] reversals = new int[2 * MOST_REVERSALS];
    private final int[] made;
    private final int[] place;
    private int planned;
    private int done;
    private double cost;

    /** Takes the order over. */
    BlockMove(Landscape landscape, int[] order) {
        this.order = order;
        Deltas own = landscape.deltas(order);
        Set<Move> moves = own.moves();
        deltas = moves.contains(Move.SWAP) || moves.contains(Move.REVERSAL)
                ? own
                : new Rescoring(landscape::value, order);
        reverses = deltas.moves().contains(Move.REVERSAL);
        pricingCost = landscape.pricingCost();
        movingCost = landscape.movingCost();
        made = new int[2 * Math.max(MOST_REVERSALS, order.length)];
        place = new int[order.length];
    }

    /** Starts a move with the reversal of the whole stretch that it changes. */
    void begin(int from, int to) {
        planned = 0;
        thenReverse(from, to);
    }

    void thenReverse(int from, int to) {
        if (from < to) {
            reversals[planned++] = from;
            reversals[planned++] = to;
        }
    }

    void applyTo(int[] copy) {
        for (int k = 0; k < planned; k += 2) {
            Move.REVERSAL.apply(copy, reversals[k], reversals[k + 1]);
        }
    }

    /**
     * Returns the change in value, and keeps the move only if that is below a limit.
     *
     * @param target the order with the move {@linkplain #applyTo applied}
     */
    double tryOut(int[] target, double limit) {
        done = 0;
        cost = 0;
        Move kind = reverses ? Move.REVERSAL : Move.SWAP;
        double change = reverses ? byReversals(limit) : bySwaps(target);
        for (int k = done - 2; k >= 0 && !(change < limit); k -= 2) {
            deltas.make(kind, made[k], made[k + 1]);
            cost += cost(kind, made[k], made[k + 1], movingCost);
        }
        return change;
    }

    /** Returns the work of the last try. */
    double cost() {
        return cost;
    }

    /** Returns the work of a move, given that of a short one. */
    static double cost(Move move, int from, int to, double unit) {
        return move == Move.SWAP ? unit : unit * (1 + Math.abs(to - from) / 2.0);
    }

    private double byReversals(double limit) {
        double change = 0;
        for (int k = 0; k < planned; k += 2) {
            change += price(Move.REVERSAL, reversals[k], reversals[k + 1]);
            if (k + 2 < planned || change < limit) {
                make(Move.REVERSAL, reversals[k], reversals[k + 1]);
            }
        }
        return change;
    }

    private double bySwaps(int[] target) {
        for (int p = reversals[0]; p <= reversals[1]; p++) {
            place[order[p]] = p;
        }
        double change = 0;
        for (int p = reversals[0]; p < reversals[1]; p++) {
            if (order[p] != target[p]) {
                int q = place[target[p]];
                place[order[p]] = q;
                change += price(Move.SWAP, p, q);
                make(Move.SWAP, p, q);
            }
        }
        return change;
    }

    private double price(Move move, int from, int to) {
        cost += cost(move, from, to, pricingCost);
        return deltas.change(move, from, to);
    }

    private void make(Move move, int from, int to) {
        cost += cost(move, from, to, movingCost);
        deltas.make(move, from, to);
        made[done++] = from;
        made[done++] = to;
    }
}
