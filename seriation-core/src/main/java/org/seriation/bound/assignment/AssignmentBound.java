package org.seriation.bound.assignment;

import java.util.Arrays;
import org.seriation.api.kernels.KeySorter;
import org.seriation.bound.proof.AssignmentCertificate;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.Spacing;
import org.seriation.constraints.Windows;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/**
 * Bounds 2-SUM and linear arrangement, on a line or a circle, by climbing on the {@link Split} that an {@link
 * AssignmentCertificate} judges. The bound is concave in the split. Its slope at an entry is the spacing which that
 * entry is paired with, averaged over a soft assignment of objects to places. A step takes O(n^3).
 */
public final class AssignmentBound {
    /** The first step of a climb aims to gain this many times the gap. The aim falls evenly to nothing. */
    private static final double AMBITION = 2.5;
    /** The start gives up this many times the gap for room to move in. Less slows the climb, and more is not won back. */
    private static final double INFLATION = 1.3;
    /** A step replaces this much of the speed, over the root of the number of steps. */
    private static final double FORGETTING = 1.4;
    /** Each climb takes this share of the last one's step lengths and temperatures. */
    private static final double COOLING = 0.6;
    /** The assignment's first temperature, as a share of the gap for each object. It falls with the steps. */
    private static final double TEMPERATURE = 0.1;

    private static final double LAST_TEMPERATURE = 0.002;
    /** Lambda2 is zero but for rounding, so a claim this share of the gap below the hope is sure to be accepted. */
    private static final double ALLOWANCE = 1e-5;
    /** On fewer objects, waking a thread costs more than it saves. */
    private static final int LEAST_SHARED = 100;

    private final int n;
    private final double[][] similarity;
    private final Spacing spacing;
    private final Windows windows;
    private final Bracket bracket;
    private final Workers workers;
    private final Split split;
    private final SoftAssignment assignment;
    private final double[][] byRank;
    private final double[][] byKind;
    /** Each row's columns by rising W. They move little from step to step, which makes sorting quick. */
    private final int[][] ranking;

    private final double[][] costs;
    private final double[][] shares;
    private final double[][] slope;
    private final double[][] room;
    private double gap;

    /** Takes a symmetric matrix of at least three rows. */
    public AssignmentBound(double[][] similarity, Spacing spacing, Bracket bracket) {
        this.similarity = similarity;
        this.spacing = spacing;
        this.bracket = bracket;
        n = similarity.length;
        workers = n < LEAST_SHARED ? Workers.SERIAL : bracket.workers();
        windows = new Windows(bracket.rules());
        byRank = spacing.table();
        byKind = new double[spacing.kinds()][n - 1];
        Dense.transpose(byRank, byKind);
        ranking = new int[n][];
        Arrays.setAll(ranking, i -> Permutations.identity(n));
        costs = new double[n][spacing.kinds()];
        shares = new double[n][spacing.kinds()];
        slope = new double[n][n];
        room = new double[n][n];
        split = new Split(similarity, workers);
        assignment = new SoftAssignment(spacing, windows, room);
        price();
        gap = bracket.range();
        for (int cooling = 0; cooling < 3; cooling++) {
            assignment.solve(costs, TEMPERATURE * gap / n, shares);
            gap = Math.max(ALLOWANCE * bracket.range(), Math.abs(bracket.upper() - assignment.value(costs)));
        }
        split.inflate(INFLATION * gap * n / spacing.total());
    }

    /** Returns the cost of a step, in units of about a nanosecond: four products, and some passes over the entries. */
    public static double stepWork(int n) {
        return (double) n * n * (60 + 0.17 * n);
    }

    /** Returns about how many bytes it takes. */
    public static double memory(int n) {
        return 84.0 * n * n;
    }

    /** Returns how far the best order is above Gilmore and Lawler's own bound, which is where the first climb starts. */
    public double firstGap() {
        return gap;
    }

    /** Climbs for so many steps from where the last climb ended, and returns what that proves, even if stopped. */
    public double climb(int steps) {
        double momentum = Math.max(0.5, 1 - FORGETTING / Math.sqrt(steps));
        for (int step = 0; step < steps && !bracket.done(); step++) {
            double left = 1 - (double) step / steps;
            if (step == 0) {
                assignment.solve(costs, TEMPERATURE * gap / n, shares);
            }
            findSlope();
            split.climb(slope, AMBITION * gap * left, momentum, room);
            price();
            assignment.solve(costs, (TEMPERATURE * (left - 1.0 / steps) + LAST_TEMPERATURE) * gap / n, shares);
            bracket.report();
        }
        AssignmentCertificate certificate =
                new AssignmentCertificate(similarity, spacing, windows, split.rows, assignment.prices);
        double bound = certificate.prove(certificate.hope() - ALLOWANCE * gap, workers, () -> false);
        bracket.raise(bound);
        gap *= COOLING;
        return bound;
    }

    /** Works out what each object costs at each kind of place. */
    private void price() {
        int tasks = Workers.tasksFor(20L * n * n);
        workers.run(tasks, task -> {
            KeySorter sorter = new KeySorter(n);
            for (int i = task; i < n; i += tasks) {
                double[] row = split.rows[i];
                // An outlier would spoil the sorter's buckets.
                row[i] = row[i == 0 ? 1 : 0];
                sorter.sort(row, ranking[i]);
                for (int k = n - 1, rank = 0; k >= 0; k--) {
                    if (ranking[i][k] != i) {
                        room[i][rank++] = row[ranking[i][k]];
                    }
                }
            }
        });
        Dense.multiply(room, byRank, false, costs, workers);
    }

    private void findSlope() {
        Dense.multiply(shares, byKind, false, room, workers);
        for (int i = 0; i < n; i++) {
            for (int k = n - 1, rank = 0; k >= 0; k--) {
                slope[i][ranking[i][k]] = ranking[i][k] == i ? 0 : room[i][rank++];
            }
        }
    }
}
