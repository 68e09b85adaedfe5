package org.seriation.bound.proof;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.seriation.api.kernels.KeySorter;
import org.seriation.constraints.Windows;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

/**
 * The bound that a split {@code A = (A - W) + W} and a price for each place prove, whatever they are. O(n^3).
 *
 * <p>The first part costs at least lambda2 of its symmetrised Laplacian, times the total of the {@link Spacing} over n.
 * In the second, as Gilmore and Lawler have it, an object at some place costs at least its row of W, sorted down, times
 * the spacings from that place, sorted up. Every place is taken once, so each object may choose its own cheapest place
 * once the prices are taken off.
 */
public final class AssignmentCertificate {
    private final double[][] similarity;
    private final double[][] split;
    private final int n;
    private final double perEigenvalue;
    private final RoundingError error = new RoundingError();
    /** The greatest sum of the sizes of the entries of A and W that go into one row of the Laplacian. */
    private double norm;

    private double assigned;

    /** Takes A and W, whose diagonals do not count, and reads them again in {@link #prove}. */
    public AssignmentCertificate(
            double[][] similarity, Spacing spacing, Windows windows, double[][] split, double[] prices) {
        this.similarity = similarity;
        this.split = split;
        n = similarity.length;
        perEigenvalue = spacing.total() / n;
        double[][] table = spacing.table();
        double longest = spacing.squared() ? (double) n * n : n;
        for (int i = 0; i < n; i++) {
            double[] costs = new double[spacing.kinds()];
            Vectors.addRows(table, 0, n - 1, costs.length, descending(split[i], i), costs);
            double least = Double.POSITIVE_INFINITY;
            for (int place = windows.earliest(i); place <= windows.latest(i); place++) {
                least = Math.min(least, costs[spacing.kind(place)] - prices[place]);
            }
            assigned = error.add(error.add(assigned, least), prices[i]);
            assigned = error.add(assigned, rest(spacing, i));
            double size = 0;
            for (int j = 0; j < n; j++) {
                size += j == i ? 0 : Math.abs(similarity[i][j]) + Math.abs(split[i][j]) + Math.abs(split[j][i]);
            }
            error.allow(n + 16, size * longest);
            norm = Math.max(norm, size);
        }
    }

    /** Returns what would be proved if lambda2 were zero. It is no bound. */
    public double hope() {
        return assigned;
    }

    /** Returns a bound just below the claim, or minus infinity if the split does not prove so much. */
    public double prove(double claim, Workers workers, BooleanSupplier stop) {
        double guess = (claim - assigned) / perEigenvalue;
        double lambda2 = Laplacians.lambda2(
                n, (i, j) -> similarity[i][j] - (split[i][j] + split[j][i]) / 2, norm, guess, workers, stop);
        return error.below(assigned + lambda2 * perEigenvalue);
    }

    private double rest(Spacing spacing, int i) {
        double sum = 0;
        if (spacing.rest(n / 2) != 0) {
            double[] row = descending(similarity[i], i);
            for (int rank = 0; rank < n - 1; rank++) {
                sum += row[rank] * spacing.rest(spacing.steps(0, rank));
            }
        }
        return sum;
    }

    /** Returns a row from its largest entry down, without the diagonal. */
    private double[] descending(double[] row, int diagonal) {
        double[] keys = Arrays.copyOf(row, n - 1);
        if (diagonal < n - 1) {
            keys[diagonal] = row[n - 1];
        }
        int[] rising = Permutations.identity(n - 1);
        new KeySorter(n).sort(keys, rising);
        double[] sorted = new double[n - 1];
        for (int rank = 0; rank < n - 1; rank++) {
            sorted[rank] = keys[rising[n - 2 - rank]];
        }
        return sorted;
    }
}
