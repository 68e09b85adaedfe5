package org.seriation.lengths;

import java.util.Optional;
import org.seriation.api.Shape;
import org.seriation.matrix.DenseMatrix;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RowStore;

/**
 * The sums over pairs of {@code A t} and {@code A t^2} for one order, where t is the number of places between the two,
 * and each object's part in their gradients. On a circle, an object straight across is neither ahead nor behind.
 */
public final class LengthSums {
    private final int n;
    private final boolean circle;
    private final int[] place;
    private final double[] balances;
    private final double[] moments;
    private double first;
    private double second;

    private LengthSums(int[] order, Shape shape) {
        n = order.length;
        circle = shape == Shape.CIRCLE;
        place = Permutations.inverse(order);
        balances = new double[n];
        moments = new double[n];
    }

    public static LengthSums of(Matrix matrix, int[] order, Shape shape) {
        Optional<RowStore> factor = matrix.asFactor();
        if (factor.isPresent()) {
            return ofFactor(factor.get(), order, shape);
        }
        return matrix.formed() ? ofRows(matrix.toDense(), order, shape) : ofPairs(matrix, order, shape);
    }

    /** Returns about what {@link #of} costs. */
    public static double cost(Matrix matrix) {
        return (matrix.asFactor().isPresent() ? 4 : 1.5) * (double) matrix.work();
    }

    /** Takes one pass over the pairs. */
    private static LengthSums ofPairs(Matrix matrix, int[] order, Shape shape) {
        LengthSums sums = new LengthSums(order, shape);
        matrix.forEachPair(sums::addPair);
        return sums;
    }

    /** Takes one pass over a triangle, looking every length up, so that no branch depends on the order. */
    private static LengthSums ofRows(DenseMatrix matrix, int[] order, Shape shape) {
        LengthSums sums = new LengthSums(order, shape);
        int n = order.length;
        double[] lengths = new double[2 * n];
        double[] sides = new double[2 * n];
        for (int offset = 1 - n; offset < n; offset++) {
            lengths[n + offset] = shape.apart(0, offset, n);
            sides[n + offset] = sums.side(offset);
        }
        for (int i = 0; i < n; i++) {
            sums.addRow(i, matrix.row(i), lengths, sides);
        }
        return sums;
    }

    /**
     * Takes two passes over X for {@code A = XX'}, or four on a circle. There, pairs in one half are as on a line, and
     * pairs across the halves are n/2 apart less their distance when one half is laid over the other.
     */
    private static LengthSums ofFactor(RowStore factor, int[] order, Shape shape) {
        LengthSums sums = new LengthSums(order, shape);
        int n = order.length;
        int middle = sums.circle ? n - n / 2 : n;
        for (int way = -1; way <= 1; way += 2) {
            sums.passWithin(factor, order, 0, middle, way);
            sums.passWithin(factor, order, middle, n, way);
            if (sums.circle) {
                sums.passAcross(factor, order, middle, way);
            }
        }
        // Each pair was met from both of its ends.
        sums.first /= 2;
        sums.second /= 2;
        return sums;
    }

    /** Returns the sum of similarity times the first or the second power of length, each pair once. */
    public double sum(int power) {
        return power == 1 ? first : second;
    }

    /** Returns each object's similarity to those ahead of it, less that to those behind. */
    public double[] balances() {
        return balances;
    }

    /** As {@link #balances}, with each similarity times its length. */
    public double[] moments() {
        return moments;
    }

    private int side(int offset) {
        return Integer.signum(offset) * (circle ? Integer.signum(n - 2 * Math.abs(offset)) : 1);
    }

    private void addPair(int i, int j, double weight) {
        int offset = place[j] - place[i];
        double length = circle ? Math.min(Math.abs(offset), n - Math.abs(offset)) : Math.abs(offset);
        double pull = weight * side(offset);
        first += weight * length;
        second += weight * length * length;
        balances[i] += pull;
        balances[j] -= pull;
        moments[i] += pull * length;
        moments[j] -= pull * length;
    }

    private void addRow(int i, double[] row, double[] lengths, double[] sides) {
        int origin = n - place[i];
        double linear = 0;
        double square = 0;
        double balance = 0;
        double moment = 0;
        for (int j = 0; j < i; j++) {
            double length = lengths[origin + place[j]];
            double pull = row[j] * sides[origin + place[j]];
            linear += row[j] * length;
            square += row[j] * length * length;
            balance += pull;
            moment += pull * length;
            balances[j] -= pull;
            moments[j] -= pull * length;
        }
        first += linear;
        second += square;
        balances[i] += balance;
        moments[i] += moment;
    }

    private void passWithin(RowStore factor, int[] order, int from, int to, int way) {
        Passed passed = new Passed(factor);
        for (int k = 0; k < to - from; k++) {
            int i = factor.fetch(order, way > 0 ? from + k : to - 1 - k);
            double at = k - (to - from) / 2.0;
            meet(i, passed, at, 1, -way);
            passed.add(i, at);
        }
    }

    /** Passes both halves side by side. If n is odd they interleave, and otherwise pairs straight across coincide. */
    private void passAcross(RowStore factor, int[] order, int middle, int way) {
        Passed lower = new Passed(factor);
        Passed upper = new Passed(factor);
        for (int k = 0; k < middle; k++) {
            int i = order[way > 0 ? k : middle - 1 - k];
            int j = k < n - middle ? order[way > 0 ? middle + k : n - 1 - k] : -1;
            double at = k - middle / 2.0;
            meet(i, upper, at - n / 2.0, -1, way);
            if (n % 2 == 0) {
                meet(j, lower, at - n / 2.0, -1, way);
                double across = factor.dot(i, j) * middle;
                first += across;
                second += across * middle;
            }
            lower.add(i, at);
            if (n % 2 == 1 && j >= 0) {
                meet(j, lower, at + 0.5 - n / 2.0, -1, way);
            }
            if (j >= 0) {
                upper.add(j, at + n % 2 / 2.0);
            }
        }
    }

    /** Adds an object's pairs with the rows passed, each {@code sign * (origin - c)} long if it was passed at c. */
    private void meet(int i, Passed passed, double origin, int sign, int side) {
        double mass = passed.factor.dot(i, passed.mass);
        double moment = passed.factor.dot(i, passed.moment);
        double linear = sign * (origin * mass - moment);
        first += linear;
        second += origin * (origin * mass - 2 * moment) + passed.factor.dot(i, passed.inertia);
        balances[i] += side * mass;
        moments[i] += side * linear;
    }

    /** The sums of the rows that have been passed, times the powers 0 to 2 of where they were. */
    private static final class Passed {
        final RowStore factor;
        final double[] mass;
        final double[] moment;
        final double[] inertia;

        Passed(RowStore factor) {
            this.factor = factor;
            mass = new double[factor.columns()];
            moment = new double[factor.columns()];
            inertia = new double[factor.columns()];
        }

        void add(int row, double at) {
            factor.addTo(row, 1, mass);
            factor.addTo(row, at, moment);
            factor.addTo(row, at * at, inertia);
        }
    }
}
