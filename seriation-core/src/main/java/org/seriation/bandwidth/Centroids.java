package org.seriation.bandwidth;

import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.seriation.api.kernels.KeySorter;
import org.seriation.multilevel.Level;

/**
 * Narrows a band by moving all vertices at once: each goes the way that its longest edges pull it, and a sort makes an
 * order again. This is the node centroid method of Lim, Rodrigues and Xiao (2006), with a soft maximum in place of a
 * threshold, and with momentum. A step takes O(edges) and a sort.
 */
final class Centroids {
    private static final double MOMENTUM = 0.9;
    /** Momentum keeps the order warm, so this last share of the steps has less. */
    private static final double CLOSING = 0.1;

    private static final double CLOSING_MOMENTUM = 0.6;
    /** Each vertex is heavier by this share of the mean pull, so that one without long edges stays put. */
    private static final double INERTIA = 0.3;
    /** The exponential is tabulated this finely, until it no longer matters. */
    private static final int PER_UNIT = 64;

    private static final double[] DECAY = decay(20 * PER_UNIT);

    private final Level level;
    private final UnaryOperator<int[]> repair;
    private final BooleanSupplier stop;
    private final int[] start;
    private final int[] neighbours;
    private final double[] pull;
    private final double[] mass;

    /** Takes what turns each sorted order into an allowed one. */
    Centroids(Level level, UnaryOperator<int[]> repair, BooleanSupplier stop) {
        this.level = level;
        this.repair = repair;
        this.stop = stop;
        start = level.graph.start();
        neighbours = level.graph.neighbours();
        pull = new double[level.size()];
        mass = new double[level.size()];
    }

    static double stepWork(Level level) {
        return 25.0 * level.size() + 3.0 * (double) level.graph.work();
    }

    /**
     * Returns the narrowest order that it met or, on a coarse level, where that is only a rough guide, the last. The
     * softness of the maximum falls from one share of the width to another.
     */
    int[] run(int[] from, int steps, double firstSoftness, double lastSoftness) {
        int n = level.size();
        int[] order = from.clone();
        int[] best = from;
        KeySorter sorter = new KeySorter(n);
        double[] x = level.centres(order);
        double[] before = x.clone();
        double width = width(x);
        double least = width;
        for (int step = 0; step < steps && !stop.getAsBoolean(); step++) {
            double share = firstSoftness * StrictMath.pow(lastSoftness / firstSoftness, (double) step / steps);
            double softness = Math.max(level.length / n, share * width);
            double inertia = INERTIA * measure(x, width, softness) / n + Double.MIN_NORMAL;
            double momentum = step < (1 - CLOSING) * steps ? MOMENTUM : CLOSING_MOMENTUM;
            for (int i = 0; i < n; i++) {
                double stride = softness * pull[i] / (mass[i] + inertia) + momentum * level.way(before[i], x[i]);
                pull[i] = level.wrapped(x[i] + stride);
            }
            sorter.sort(pull, order);
            order = repair.apply(order);
            double[] spare = before;
            before = x;
            x = level.centres(order, spare);
            width = width(x);
            if (width < least) {
                least = width;
                best = order.clone();
            }
        }
        return level.isFinest() ? best : order;
    }

    private double width(double[] x) {
        double width = 0;
        for (int i = 0; i < x.length; i++) {
            for (int k = start[i]; k < start[i + 1] && neighbours[k] < i; k++) {
                double length = Math.abs(level.way(x[i], x[neighbours[k]]));
                if (length > width) {
                    width = length;
                }
            }
        }
        return width;
    }

    /** Sets each vertex's pull and the sum of its sizes, and returns the total of those. */
    private double measure(double[] x, double width, double softness) {
        double scale = PER_UNIT / softness;
        double total = 0;
        for (int i = 0; i < x.length; i++) {
            double net = 0;
            double gross = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                double way = level.way(x[i], x[neighbours[k]]);
                double force = DECAY[Math.min(DECAY.length - 1, (int) ((width - Math.abs(way)) * scale))];
                net += Math.copySign(force, way);
                gross += force;
            }
            pull[i] = net;
            mass[i] = gross;
            total += gross;
        }
        return total;
    }

    private static double[] decay(int entries) {
        double[] decay = new double[entries + 1];
        for (int k = 0; k < entries; k++) {
            decay[k] = StrictMath.exp(-(double) k / PER_UNIT);
        }
        return decay;
    }
}
