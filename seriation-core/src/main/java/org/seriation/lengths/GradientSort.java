package org.seriation.lengths;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.seriation.api.Shape;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Vectors;
import org.seriation.search.Search;

/**
 * Projected gradient descent over orders: all objects move at once the way that their similarities pull them, and a sort
 * makes an order again. A step is kept only if it gains, and grows or shrinks accordingly. Each takes one {@link
 * LengthSums} and a sort, so it suits matrices that are too large to search move by move.
 */
public final class GradientSort {
    private static final double MOMENTUM = 0.8;
    private static final double GROWTH = 1.2;
    private static final double SHRINKING = 0.5;
    /** The first step moves an object about this share of the way along, and pressure is averaged as widely. */
    private static final double FIRST_STEP = 0.02;
    /** A step that moves objects less than this many places changes nothing. */
    private static final double LAST_STEP = 0.2;
    /** What the steps from the best start may cost. The fewest are taken even if they cost more. */
    private static final double WORK = 5e8;

    private static final double FEWEST_STEPS = 24;
    private static final double MOST_STEPS = 400;
    /** The share of the steps that each start gets to show its worth, and the most that it needs. */
    private static final double TRIAL = 0.25;

    private static final double MOST_TRIAL_STEPS = 40;

    private final Matrix matrix;
    private final Shape shape;
    private final int power;
    private final Search search;
    private final int n;
    /** How readily each object yields to a pull. */
    private final double[] mobility;

    @SuppressWarnings("ArrayRecordComponent") // These are never compared as values.
    private record Reached(int[] order, double sum) {}

    /** Lowers the sum of similarity times the first or the second power of length. */
    public GradientSort(Matrix matrix, Shape shape, int power, Search search) {
        this.matrix = matrix;
        this.shape = shape;
        this.power = power;
        this.search = search;
        n = matrix.size();
        mobility = new double[n];
        double mean = Vectors.sum(matrix.degrees()) / n;
        for (int i = 0; i < n; i++) {
            mobility[i] = matrix.nonNegative() && mean > 0 ? mean / (matrix.degrees()[i] + mean / 10) : 1;
        }
    }

    /** Returns an order no worse than any of the starts. */
    public int[] bestOf(List<int[]> starts, double effort) {
        double affordable = search.share() * WORK / (LengthSums.cost(matrix) + 100.0 * n);
        double steps = effort * search.preset().effort() * Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, affordable));
        Reached[] trials = new Reached[starts.size()];
        double trial = trials.length == 1 ? 0 : Math.min(MOST_TRIAL_STEPS, TRIAL * steps);
        search.workers().run(trials.length, k -> trials[k] = descend(starts.get(k), trial));
        Arrays.sort(trials, Comparator.comparingDouble(Reached::sum));
        return descend(trials[0].order(), steps).order();
    }

    private Reached descend(int[] start, double steps) {
        int[] order = start.clone();
        LengthSums sums = LengthSums.of(matrix, order, shape);
        KeySorter sorter = new KeySorter(n);
        double[] velocity = new double[n];
        double[] keys = new double[n];
        double[] direction = direction(order, sums);
        double length = FIRST_STEP * n;
        double momentum = 0;
        for (int step = 0; step < steps && length > LAST_STEP && !search.stopped(); step++) {
            for (int p = 0; p < n; p++) {
                int i = order[p];
                velocity[i] = momentum * velocity[i] + length * direction[i];
                keys[i] = p + velocity[i];
                keys[i] -= shape == Shape.CIRCLE ? n * Math.floor(keys[i] / n) : 0;
            }
            int[] next = order.clone();
            sorter.sort(keys, next);
            LengthSums nextSums = LengthSums.of(matrix, next, shape);
            if (nextSums.sum(power) < sums.sum(power)) {
                order = next;
                sums = nextSums;
                direction = direction(order, sums);
                length *= GROWTH;
                momentum = MOMENTUM;
            } else {
                length *= SHRINKING;
                momentum = 0;
            }
        }
        return new Reached(order, sums.sum(power));
    }

    /**
     * Returns each object's way down, scaled to a root mean square of 1. What all the objects near a place feel alike is
     * pressure, which the sort would only undo, so it is taken away.
     */
    private double[] direction(int[] order, LengthSums sums) {
        double[] pulls = power == 1 ? sums.balances() : sums.moments();
        double[] pullBefore = new double[n + 1];
        double[] mobilityBefore = new double[n + 1];
        for (int p = 0; p < n; p++) {
            pullBefore[p + 1] = pullBefore[p] + mobility[order[p]] * pulls[order[p]];
            mobilityBefore[p + 1] = mobilityBefore[p] + mobility[order[p]];
        }
        double[] direction = new double[n];
        int width = (int) (FIRST_STEP * n) + 2;
        for (int p = 0; p < n; p++) {
            // A lopsided window would mistake a trend for a pull.
            int side = Math.min(width, Math.min(p, n - 1 - p) + 1);
            int from = Math.max(0, p - side);
            int to = Math.min(n, p + side + 1);
            double pressure = (pullBefore[to] - pullBefore[from]) / (mobilityBefore[to] - mobilityBefore[from]);
            direction[order[p]] = mobility[order[p]] * (pulls[order[p]] - pressure);
        }
        double norm = Vectors.norm(direction);
        Vectors.scale(norm > Double.MIN_NORMAL ? Math.sqrt(n) / norm : 0, direction);
        return direction;
    }
}
