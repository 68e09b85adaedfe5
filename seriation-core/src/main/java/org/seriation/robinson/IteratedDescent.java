package org.seriation.robinson;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Move;

/**
 * Iterated local search over insertions, as Schiavinotto and Stützle (2004) use for linear ordering. Each object in turn
 * goes to its best place until none can gain. Then a stretch is turned round or moved, and the descent from there is
 * kept unless it ends worse.
 */
final class IteratedDescent {
    /** A quick scan gives up after this many places without a better one. */
    private static final int PATIENCE = 12;

    private final Crossings crossings;
    private final int[] order;
    private final double budget;
    private final BooleanSupplier stop;

    /** The events now, less those at the start. */
    private long change;

    IteratedDescent(Crossings crossings, double budget, BooleanSupplier stop) {
        this.crossings = crossings;
        this.budget = budget;
        this.stop = stop;
        order = crossings.order;
    }

    /** Improves the order in place, until the budget is spent or this many kicks in a row have gained nothing. */
    void run(int idleKicks, SplittableRandom random) {
        for (int patience = 1; patience < order.length; patience *= PATIENCE) {
            descend(patience);
        }
        descend(order.length);
        int[] best = order.clone();
        long least = change;
        for (int idle = 0; idle < idleKicks && !spent(); idle++) {
            kick(random);
            descend(PATIENCE);
            if (change < least) {
                descend(order.length);
                idle = 0;
            }
            if (change <= least) {
                least = change;
                System.arraycopy(order, 0, best, 0, order.length);
            }
            for (int p = 0; p < order.length; p++) {
                crossings.make(Move.INSERTION, crossings.place[best[p]], p);
            }
            change = least;
        }
    }

    private boolean spent() {
        return crossings.work >= budget || stop.getAsBoolean();
    }

    private void descend(int patience) {
        int n = order.length;
        for (int a = 0, idle = 0; idle < n && crossings.work < budget; a = (a + 1) % n) {
            if (a % 16 == 0 && stop.getAsBoolean()) {
                return;
            }
            idle = relocate(a, patience) ? 0 : idle + 1;
        }
    }

    private boolean relocate(int a, int patience) {
        int from = crossings.place[a];
        int best = from;
        long least = 0;
        for (int step = -1; step <= 1; step += 2) {
            long sum = 0;
            int left = patience;
            for (int p = from + step; p >= 0 && p < order.length && left-- > 0; p += step) {
                sum += step * crossings.past(a, order[p]);
                if (sum < least) {
                    least = sum;
                    best = p;
                    left = patience;
                }
            }
        }
        crossings.make(Move.INSERTION, from, best);
        change += least;
        return least < 0;
    }

    /** Every scale of length is as likely as any other. */
    private void kick(SplittableRandom random) {
        int n = order.length;
        int length = Math.min(n, (int) (3 * StrictMath.pow(n / 3.0, random.nextDouble())));
        int from = Math.max(0, Math.min(n - length, random.nextInt(-length / 2, n - length / 2)));
        boolean reversal = random.nextBoolean();
        int cut = reversal ? 1 : random.nextInt(1, length);
        for (int t = cut; t < length; t++) {
            int to = reversal ? from : from + t - cut;
            change += (long) crossings.change(Move.INSERTION, from + t, to);
            crossings.make(Move.INSERTION, from + t, to);
        }
    }
}
