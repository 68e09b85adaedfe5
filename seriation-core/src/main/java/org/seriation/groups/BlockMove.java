package org.seriation.groups;

import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.search.Landscape;

/**
 * A rearrangement of whole blocks, as a few reversals in turn, priced for any criterion in the cheapest way that it has.
 *
 * <p>{@link Deltas} price one move at a time, so each is made to price the next, and all are undone if the whole is
 * refused. Deltas that know no reversal are led to the same order by swaps. Where that would cost more than a score, or
 * they know neither, the new order is scored afresh.
 */
final class BlockMove {
    /** Swapping two blocks turns the whole stretch round, and then each of its three parts back. */
    private static final int MOST_REVERSALS = 4;

    private final Landscape landscape;
    private final double scoringCost;
    private final double pricingCost;
    private final double movingCost;
    private final int[] order;
    private final int[] reversals = new int[2 * MOST_REVERSALS];
    private final int[] made;
    private final int[] place;
    private final Move step;
    private Deltas deltas;
    private int planned;
    private int done;
    private double cost;

    /** Takes the order over. */
    BlockMove(Landscape landscape, double scoringCost, int[] order) {
        this.landscape = landscape;
        this.scoringCost = scoringCost;
        this.order = order;
        deltas = landscape.deltas(order);
        step = deltas.moves().contains(Move.REVERSAL) ? Move.REVERSAL : Move.SWAP;
        pricingCost = landscape.pricingCost();
        movingCost = landscape.movingCost();
        made = new int[2 * Math.max(MOST_REVERSALS, order.length)];
        place = new int[order.length];
    }

    /** Returns the deltas that follow the order. They may be others after a move. */
    Deltas deltas() {
        return deltas;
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
     * @param value that of the order without it
     */
    double tryOut(int[] target, double value, double limit) {
        int length = reversals[1] - reversals[0];
        double steps = step == Move.SWAP ? length * landscape.span(step, length / 2) : landscape.span(step, 2 * length);
        if (!deltas.moves().contains(step) || steps * (pricingCost + 2 * movingCost) > scoringCost) {
            return afresh(target, value, limit);
        }
        done = 0;
        cost = 0;
        double change = step == Move.SWAP ? bySwaps(target) : byReversals(limit);
        for (int k = done - 2; k >= 0 && !(change < limit); k -= 2) {
            deltas.make(step, made[k], made[k + 1]);
            cost += movingCost * landscape.span(step, made[k + 1] - made[k]);
        }
        return change;
    }

    /** Returns the work of the last try. */
    double cost() {
        return cost;
    }

    private double afresh(int[] target, double value, double limit) {
        double change = landscape.value(target) - value;
        cost = scoringCost;
        if (change < limit) {
            System.arraycopy(target, 0, order, 0, order.length);
            deltas = landscape.deltas(order);
            cost += scoringCost + order.length * movingCost / 2;
        }
        return change;
    }

    private double byReversals(double limit) {
        double change = 0;
        for (int k = 0; k < planned; k += 2) {
            change += price(reversals[k], reversals[k + 1]);
            if (k + 2 < planned || change < limit) {
                make(reversals[k], reversals[k + 1]);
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
                change += price(p, q);
                make(p, q);
            }
        }
        return change;
    }

    private double price(int from, int to) {
        cost += pricingCost * landscape.span(step, to - from);
        return deltas.change(step, from, to);
    }

    private void make(int from, int to) {
        cost += movingCost * landscape.span(step, to - from);
        deltas.make(step, from, to);
        made[done++] = from;
        made[done++] = to;
    }
}
