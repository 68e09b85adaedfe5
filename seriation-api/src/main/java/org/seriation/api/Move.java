package org.seriation.api;

/** A change to an order, between two different places that are counted from 0 and may come in either sequence. */
public enum Move {
    /** The objects at the two places change places. */
    SWAP,
    /** The object at one place goes to the other, and those in between close up. */
    INSERTION,
    /** The stretch from one place to the other, with both ends, is turned round. */
    REVERSAL;

    /** Makes the move, in place. The same move with the places exchanged undoes it. */
    public void apply(int[] order, int from, int to) {
        int object = order[from];
        if (this == SWAP) {
            order[from] = order[to];
            order[to] = object;
        } else if (this == INSERTION) {
            int low = Math.min(from, to);
            System.arraycopy(order, from < to ? low + 1 : low, order, from < to ? low : low + 1, Math.abs(to - from));
            order[to] = object;
        } else {
            for (int p = Math.min(from, to), q = Math.max(from, to); p < q; p++, q--) {
                SWAP.apply(order, p, q);
            }
        }
    }
}
