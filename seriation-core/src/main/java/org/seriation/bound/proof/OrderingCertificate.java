package org.seriation.bound.proof;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.seriation.matrix.Workers;

/**
 * The bound that multipliers prove for the ordering relaxation, whatever they are.
 *
 * <p>Take from the cost each constraint times its multiplier, which cannot raise it for any order, and put in the pairs
 * that are known. That leaves {@code c + y'Sy} in the m variables that remain. Each is ±1, so the cost is at least c
 * plus m times the least eigenvalue of S. For the same reason, an error in an entry of S moves the cost by no more than
 * its own size.
 */
public final class OrderingCertificate {
    private final int n;
    /** Each variable is {@code sign} times the one in this row of S. */
    private final int[] row;

    private final int[] sign;
    private final double[][] matrix;
    private final RoundingError error = new RoundingError();
    private double constant;

    /**
     * Multipliers for the constraints. One of the wrong sign counts as zero.
     *
     * @param squares for each variable's square being 1
     * @param cycles for {@link Triangles#cycles}
     * @param triangles any triangle inequalities
     * @param cuts for those
     * @param spans for the spans
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Multipliers(double[] squares, double[] cycles, long[] triangles, double[] cuts, double[] spans) {}

    /** Covers the orders that keep these precedences and spans. */
    public OrderingCertificate(OrderingCost cost, Precedences known, List<Span> spans, Multipliers multipliers) {
        n = cost.size();
        row = new int[Pairs.count(n)];
        sign = new int[row.length];
        sign[Pairs.ONE] = 1;
        int rows = 1;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                boolean open = known.sign(i, j) == 0;
                row[Pairs.of(i, j)] = open ? rows++ : 0;
                sign[Pairs.of(i, j)] = open ? 1 : known.sign(i, j);
            }
        }
        matrix = Cholesky.triangle(rows);
        addBetweenness(cost);
        if (cost.hasSquares() || !spans.isEmpty()) {
            addPlaces(cost, spans, multipliers.spans());
        }
        long[] cycles = Triangles.cycles(n);
        for (int c = 0; c < cycles.length; c++) {
            subtract(cycles[c], multipliers.cycles()[c]);
        }
        for (int c = 0; c < multipliers.triangles().length; c++) {
            subtract(multipliers.triangles()[c], Math.max(0, multipliers.cuts()[c]));
        }
        for (int a = 0; a < row.length; a++) {
            add(a, a, -multipliers.squares()[a]);
            constant = error.add(constant, multipliers.squares()[a]);
        }
    }

    /** Returns a bound just below the claim, or minus infinity if the multipliers do not prove so much. */
    public double prove(double claim, Workers workers, BooleanSupplier stop) {
        int m = matrix.length;
        double[][] copy = new double[m][];
        for (int a = 0; a < m; a++) {
            copy[a] = matrix[a].clone();
        }
        double least = Cholesky.leastEigenvalue(copy, (claim - constant) / m, workers, stop);
        return error.below(constant + Math.nextDown(m * least));
    }

    /** Object k is between i and j when {@code (1 - y_ki y_kj)/2} is 1, and otherwise that is 0. */
    private void addBetweenness(OrderingCost cost) {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                constant = error.add(constant, cost.constant(i, j));
                for (int k = 0; k < n; k++) {
                    if (k != i && k != j) {
                        double half = cost.between(i, k, j) / 2;
                        constant = error.add(constant, half);
                        add(Pairs.of(k, i), Pairs.of(k, j), -half * Pairs.sign(k, i) * Pairs.sign(k, j));
                    }
                }
            }
        }
    }

    /** Gathers a form {@code x'Qx + b'x} in the centred places, and puts in {@code x_j = sum of y_ij / 2}. */
    private void addPlaces(OrderingCost cost, List<Span> spans, double[] multipliers) {
        // The middle of the line is object n, which never moves. No place is further than n/2 from it.
        double[][] q = new double[n + 1][n + 1];
        double[] b = new double[n + 1];
        double size = 0;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                size += addSquare(q, i, j, cost.squared(i, j));
            }
        }
        for (int s = 0; s < spans.size(); s++) {
            Span span = spans.get(s);
            int from = span.from() == Span.MIDDLE ? n : span.from();
            double weight = Math.max(0, multipliers[s]);
            size += addSquare(q, from, span.to(), weight);
            b[span.to()] -= weight * (span.least() + span.most());
            b[from] += weight * (span.least() + span.most());
            constant = error.add(constant, weight * span.least() * span.most());
        }
        error.allow(n + spans.size() + 4, 4 * size * n * n);
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < j; i++) {
                int pair = Pairs.of(i, j);
                add(pair, Pairs.ONE, (b[j] - b[i]) / 2);
                for (int l = 0; l <= j; l++) {
                    for (int k = 0; k < l && Pairs.of(k, l) <= pair; k++) {
                        int other = Pairs.of(k, l);
                        add(pair, other, (q[j][l] - q[j][k] - q[i][l] + q[i][k]) / (other == pair ? 4 : 2));
                    }
                }
            }
        }
    }

    private static double addSquare(double[][] q, int i, int j, double weight) {
        q[i][i] += weight;
        q[j][j] += weight;
        q[i][j] -= weight;
        q[j][i] -= weight;
        return Math.abs(weight);
    }

    private void subtract(long triangle, double multiplier) {
        constant = error.add(constant, -multiplier);
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            int signs = Triangles.sign(triangle, corner) * Triangles.sign(triangle, next);
            add(Triangles.variable(triangle, corner), Triangles.variable(triangle, next), -multiplier * signs);
        }
    }

    /** Adds a multiple of the product of two variables. Off the diagonal an entry counts twice, as does its error. */
    private void add(int a, int b, double coefficient) {
        int high = Math.max(row[a], row[b]);
        int low = Math.min(row[a], row[b]);
        double term = coefficient * sign[a] * sign[b];
        matrix[high][low] = error.add(matrix[high][low], high == low ? term : term / 2);
        error.allow(1, Math.abs(matrix[high][low]));
    }
}
