package org.seriation.bound;

import java.util.Arrays;
import org.seriation.api.Problem;
import org.seriation.api.Rows;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;

/** What a point and multipliers prove, whichever solver they came from and however wrong it was. */
public final class Certificates {
    private Certificates() {}

    /** Returns the bound on 2-SUM that follows from {@code x'Lx >= lambda2 |Px|^2}. */
    public static double spectralBound(double lambda2, int n) {
        return 2 * lambda2 * Permutations.spread(n);
    }

    /**
     * Returns a bound on the 2-SUM of every order that keeps the side rows, for one product and two sorts.
     *
     * <p>For {@code mu <= lambda2}, {@code Q = L - mu P} is convex and lies above its tangent at the point. Adding
     * {@code y'(Ax - b)}, which is never positive for such an order, leaves a linear function that a sort minimises.
     */
    public static double dualBound(Problem problem, double[] positions, double[] multipliers) {
        int n = positions.length;
        double[] x = positions.clone();
        Vectors.centre(x);
        double[] image = new double[n];
        problem.laplacian().multiply(x, image);
        double[] pull = new double[n];
        double offset = lagrangian(problem.sideRows(), multipliers, pull);
        double best = Double.NEGATIVE_INFINITY;
        for (double mu : new double[] {problem.mu(problem.lambda2()), problem.lambda2()}) {
            double[] slope = pull.clone();
            Vectors.add(2, image, slope);
            Vectors.add(-2 * mu, x, slope);
            double value = Vectors.dot(x, image) - mu * Vectors.dot(x, x);
            double bound = sumFromBelow(leastOverOrders(slope), offset, -value, mu * Permutations.spread(n));
            best = bound > best ? bound : best;
        }
        return 2 * best;
    }

    /** Returns whether these multipliers combine the rows into one that no order keeps. */
    public static boolean provesInfeasible(Rows rows, double[] multipliers) {
        double[] pull = new double[rows.columns()];
        double offset = lagrangian(rows, multipliers, pull);
        return sumFromBelow(leastOverOrders(pull), offset) > 0;
    }

    /** Returns by how many positions a point breaks the side rows or, on average over a prefix, Lemma C.1. */
    public static double violation(Rows rows, double[] positions) {
        double[] sorted = positions.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        double worst = rows.violation(positions);
        double low = 0;
        double high = 0;
        for (int k = 1; k <= n; k++) {
            low += k - sorted[k - 1];
            high += sorted[n - k] - (n + 1 - k);
            worst = Math.max(worst, Math.max(low, high) / k);
        }
        return worst;
    }

    /** Writes {@code A'y}, and returns {@code y'(Ax - b)} at the centre. */
    private static double lagrangian(Rows rows, double[] multipliers, double[] pull) {
        double support = LagrangianBound.price(rows, multipliers, pull);
        return Vectors.sum(pull) * (pull.length + 1) / 2 - support;
    }

    /** Returns the least product of {@code slope}, which it sorts, with an order's centred positions. */
    private static double leastOverOrders(double[] slope) {
        Arrays.sort(slope);
        double sum = 0;
        for (int k = 0; k < slope.length; k++) {
            sum += slope[k] * ((slope.length - 1) / 2.0 - k);
        }
        return sum;
    }

    private static double sumFromBelow(double... terms) {
        double sum = 0;
        for (double term : terms) {
            sum += term - LagrangianBound.ROUNDING * Math.abs(term);
        }
        return sum;
    }
}
