package org.seriation.bound.assignment;

import java.util.Arrays;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * The matrix {@code W = A + F'F + N}, with F's rows centred and N skew-symmetric. The Laplacian of {@code A - W} is then
 * F'F, so its lambda2 is never negative, and no eigenvalue is needed while W is improved. F and N climb with momentum,
 * each object's column of F scaled by its own recent slopes, in the manner of Adam (Kingma and Ba, 2015).
 */
final class Split {
    /** The share of a step's gain that is sought from N. Its slope is the noisier. */
    private static final double SKEW_SHARE = 0.6;
    /** The sizes of slopes are averaged over about this many steps. */
    private static final int REMEMBERED = 10;

    /** W, whose diagonal means nothing. */
    final double[][] rows;

    private final int n;
    private final double[][] similarity;
    private final double[][] factor;
    private final double[][] factorSpeed;
    /** N's strict lower triangle. */
    private final double[][] skew;

    private final double[][] skewSpeed;
    private final double[] columnSquares;
    private final Workers workers;
    private double skewSquare;
    private int taken;

    /** Starts at {@code W = A}. */
    Split(double[][] similarity, Workers workers) {
        this.similarity = similarity;
        this.workers = workers;
        n = similarity.length;
        rows = new double[n][];
        factor = new double[n][n];
        factorSpeed = new double[n][n];
        skew = new double[n][];
        skewSpeed = new double[n][];
        columnSquares = new double[n];
        for (int i = 0; i < n; i++) {
            rows[i] = similarity[i].clone();
            skew[i] = new double[i];
            skewSpeed[i] = new double[i];
        }
    }

    /** Moves to where every eigenvalue of F'F is this, since at zero F has no slope. That lowers all of W alike. */
    void inflate(double eigenvalue) {
        for (int i = 0; i < n; i++) {
            factor[i][i] = Math.sqrt(eigenvalue);
            Vectors.centre(factor[i]);
            for (int j = 0; j < n; j++) {
                rows[i][j] -= eigenvalue / n;
            }
        }
    }

    /**
     * Takes a step that would gain about so much if the slope held. Overwrites both matrices.
     *
     * @param slope the derivative by each entry of W, with a zero diagonal
     */
    void climb(double[][] slope, double gain, double momentum, double[][] room) {
        double weight = 1.0 / Math.min(++taken, REMEMBERED);
        skewSquare += weight * (symmetrise(slope, momentum) - skewSquare);
        Dense.multiply(factor, slope, false, room, workers);
        Vectors.scale(1 - weight, columnSquares);
        for (int k = 0; k < n; k++) {
            double[] row = room[k];
            Vectors.centre(row);
            for (int i = 0; i < n; i++) {
                columnSquares[i] += weight * row[i] * row[i];
            }
            Vectors.scale(momentum, factorSpeed[k]);
            Vectors.add(1 - momentum, row, factorSpeed[k]);
        }
        double[] lengths = new double[n];
        Arrays.setAll(lengths, i -> Math.sqrt(columnSquares[i]));
        double total = Vectors.sum(lengths);
        Arrays.setAll(lengths, i -> lengths[i] > 0 ? gain / total / lengths[i] : 0);
        for (int k = 0; k < n; k++) {
            double[] row = factor[k];
            double[] speed = factorSpeed[k];
            for (int i = 0; i < n; i++) {
                row[i] += lengths[i] * speed[i];
            }
            Vectors.centre(row);
            // Spacings differ by about 1 or more, so a slope that is flatter than this is no reason for a long step.
            Vectors.add(SKEW_SHARE * gain / Math.max(n, skewSquare), skewSpeed[k], skew[k]);
        }
        compose(room);
    }

    /** Adds the slope's transpose to it, gives their difference to N's speed, and returns that one's squared size. */
    private double symmetrise(double[][] slope, double momentum) {
        double square = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double odd = slope[i][j] - slope[j][i];
                slope[i][j] += slope[j][i];
                slope[j][i] = slope[i][j];
                skewSpeed[i][j] = momentum * skewSpeed[i][j] + (1 - momentum) * odd;
                square += odd * odd;
            }
        }
        return square;
    }

    private void compose(double[][] room) {
        Dense.transpose(factor, room);
        Dense.multiply(room, factor, true, rows, workers);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double even = similarity[i][j] + rows[i][j];
                rows[i][j] = even + skew[i][j];
                rows[j][i] = even - skew[i][j];
            }
        }
    }
}
