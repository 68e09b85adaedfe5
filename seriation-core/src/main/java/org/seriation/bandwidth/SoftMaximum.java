package org.seriation.bandwidth;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.matrix.SparseMatrix;
import org.seriation.search.Annealer;
import org.seriation.search.Links;

/**
 * Anneals swaps under a soft maximum of the edges' lengths, the sum of {@code exp(length / softness)}, which hardens as
 * it cools. The bandwidth itself is flat under nearly every move, and would give the search nothing to follow. No swap
 * breaks a rule. A proposal reads the edges of two vertices.
 */
final class SoftMaximum {
    /** The first softness as a share of the width. The last is one place. */
    private static final double SOFT = 0.1;
    /** The first and last temperatures, as a vertex's share of the sum. */
    private static final double HOT = 1.5;

    private static final double COLD = 0.5;
    /** Graphs differ in the softness and heat that suit them, so each run draws its own, within this factor. */
    private static final double SPREAD = 2;
    /** Swaps reach this share of the width. */
    private static final double REACH = 0.5;
    /** No edge may outgrow the width by this many softnesses. */
    private static final double HEADROOM = 6;

    private static final double FORBIDDEN = 1e30;
    /** Smaller costs count as none, which keeps slow subnormal numbers out. */
    private static final double NEGLIGIBLE = 1e-100;

    private final int[] start;
    private final int[] neighbours;
    private final Shape shape;
    private final Links links;
    private final SplittableRandom random;
    private final int n;
    private final int[] order;
    private final Widths widths;
    /** The cost of an edge, by difference of places. */
    private final double[] cost;

    private int[] best;
    private int bestWidth;

    SoftMaximum(SparseMatrix graph, Shape shape, Links links, int[] from, SplittableRandom random) {
        start = graph.start();
        neighbours = graph.neighbours();
        this.shape = shape;
        this.links = links;
        this.random = random;
        n = from.length;
        order = from.clone();
        widths = new Widths(graph, shape, order);
        cost = new double[n];
        best = from;
        bestWidth = widths.width();
    }

    static double sweepWork(SparseMatrix graph) {
        return 30.0 * graph.size() + 6.0 * (double) graph.work();
    }

    /** Returns the narrowest order that it met. It ends early at a width that no order can beat. */
    int[] anneal(int sweeps, int leastPossible, BooleanSupplier stop) {
        double vigour = StrictMath.pow(SPREAD, random.nextDouble(-1, 1));
        double soft = Math.max(1, vigour * SOFT * bestWidth);
        for (int sweep = 0;
                sweep < sweeps && Math.min(bestWidth, widths.width()) > leastPossible && !stop.getAsBoolean();
                sweep++) {
            double done = (double) sweep / sweeps;
            double sum = price(StrictMath.pow(soft, 1 - done));
            sweep(vigour * HOT * StrictMath.pow(COLD / HOT / vigour, done) * sum / n);
        }
        return widths.width() <= bestWidth ? order : best;
    }

    /** Sets the costs, and returns their sum over the edges. */
    private double price(double softness) {
        double ratio = StrictMath.exp(-1 / softness);
        double each = 1;
        double sum = 0;
        Arrays.fill(cost, FORBIDDEN);
        for (int t = (int) Math.min(Width.longest(n, shape), widths.width() + HEADROOM * softness); t > 0; t--) {
            cost[t] = each;
            cost[shape == Shape.CIRCLE ? n - t : t] = each;
            sum += widths.edgesOfLength(t) * each;
            each = each < NEGLIGIBLE ? 0 : each * ratio;
        }
        return sum;
    }

    private void sweep(double temperature) {
        long reach = (long) Math.min(n - 1, REACH * widths.width() + 2);
        for (int p = 0; p < n; p++) {
            long bits = random.nextLong();
            // Squaring 20 random bits favours short swaps.
            int distance = 1 + (int) (((bits >>> 44) * (bits >>> 44) * reach) >>> 40);
            int q = (bits & 256) == 0 ? p + distance : p - distance;
            q = shape == Shape.LINE ? q : q < 0 ? q + n : q >= n ? q - n : q;
            if (q >= 0
                    && q < n
                    && shift(p, q) + shift(q, p) < temperature * Annealer.threshold((int) bits)
                    && links.allowSwap(order[p], order[q], widths.place)) {
                swap(p, q);
            }
        }
    }

    private double shift(int from, int to) {
        int[] place = widths.place;
        double change = 0;
        for (int k = start[order[from]], end = start[order[from] + 1]; k < end; k++) {
            int at = place[neighbours[k]];
            change += at == to ? 0 : cost[Math.abs(at - to)] - cost[Math.abs(at - from)];
        }
        return change;
    }

    /** The order is copied only when a swap is about to lose a record, since records come in long runs. */
    private void swap(int p, int q) {
        int before = widths.width();
        widths.make(Move.SWAP, p, q);
        if (before < bestWidth && widths.width() > before) {
            bestWidth = before;
            best = order.clone();
            Move.SWAP.apply(best, p, q);
        }
    }
}
