package org.seriation.rounding;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Move;
import org.seriation.api.Objective;
import org.seriation.api.QuadraticProgram;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;

/**
 * Rounds a point of a permutahedron to a permutation, for any objective and side rows.
 *
 * <p>The candidates are those of the paper's section 4: the nearest vertex, and the nearest to noisy copies of the
 * point. Each is improved by swaps, which first lower the excess over the rows and then the objective. It is a
 * heuristic, and can miss the permutations that keep the rows. A sweep takes O(n^2) and O(n) for each swap made.
 */
public final class VectorRounder {
    /** Swaps need Q in full, which at this size is 32 MB. A longer vector gets the nearest vertex. */
    private static final int MOST_SWAPPED = 2000;

    private static final int MOST_SAMPLES = 1000;

    /** Counted in entries of Q and of the rows that are read: enough for a descent at the largest size. */
    private static final long WORK = 100_000_000;

    /** The share of a change's terms below which it may be rounding error. */
    private static final double ROUNDING = 1e-12;

    private final Objective objective;
    private final double[] values;
    private final int[] rising;
    private final RowExcess excess;
    private final BooleanSupplier stop;
    private long workLeft = WORK;

    /** Takes a program over the permutahedron of these values. */
    public VectorRounder(QuadraticProgram program, double[] values, BooleanSupplier stop) {
        this.values = values;
        this.stop = stop;
        objective = program.objective();
        rising = Permutations.sortedBy(values);
        excess = new RowExcess(
                program.sideRows(), Arrays.stream(values).map(Math::abs).max().orElse(0));
    }

    /** Returns, for each entry of the best permutation found, the index of its value. */
    public int[] round(double[] point, long seed) {
        int n = values.length;
        int[] best = nearest(point);
        if (n > MOST_SWAPPED) {
            return best;
        }
        double[][] q = denseQ();
        SplittableRandom random = new SplittableRandom(seed);
        double range = values[rising[n - 1]] - values[rising[0]];
        double[] noisy = new double[n];
        for (int sample = 0; sample <= MOST_SAMPLES && going(); sample++) {
            // The noise grows from nothing until the point hardly matters, since it may be the polytope's centre.
            double share = (double) sample / MOST_SAMPLES;
            Arrays.setAll(noisy, i -> point[i] + range * share * share * random.nextGaussian());
            int[] candidate = nearest(noisy);
            descend(candidate, q);
            best = better(vector(candidate), vector(best)) ? candidate : best;
        }
        return best;
    }

    public double[] vector(int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }

    public boolean keepsRows(double[] x) {
        return excess.moveTo(x) == 0;
    }

    private int[] nearest(double[] point) {
        int[] order = Permutations.sortedBy(point);
        int[] indices = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            indices[order[rank]] = rising[rank];
        }
        return indices;
    }

    private boolean better(double[] x, double[] than) {
        double surplus = excess.moveTo(x) - excess.moveTo(than);
        return surplus < 0 || (surplus == 0 && objective.value(x) < objective.value(than));
    }

    private void descend(int[] indices, double[][] q) {
        double[] x = vector(indices);
        double[] gradient = objective.linear();
        for (int i = 0; i < x.length; i++) {
            Vectors.add(2 * x[i], q[i], gradient);
        }
        excess.moveTo(x);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int i = 1; i < x.length && going(); i++) {
                for (int j = 0; j < i; j++) {
                    double step = x[j] - x[i];
                    if (step != 0 && improves(i, j, step, gradient, q)) {
                        Move.SWAP.apply(indices, i, j);
                        x[i] = values[indices[i]];
                        x[j] = values[indices[j]];
                        excess.make(i, j, step);
                        Vectors.add(2 * step, q[i], gradient);
                        Vectors.add(-2 * step, q[j], gradient);
                        // Vectorised, these take about a quarter of an entry's time each.
                        workLeft -= x.length / 2;
                        improved = true;
                    }
                }
            }
        }
    }

    private boolean improves(int i, int j, double step, double[] gradient, double[][] q) {
        workLeft -= 1 + excess.degree(i) + excess.degree(j);
        double surplus = excess.change(i, j, step);
        if (Math.abs(surplus) > ROUNDING * Math.abs(step)) {
            return surplus < 0;
        }
        double change = step * (gradient[i] - gradient[j] + step * (q[i][i] + q[j][j] - 2 * q[i][j]));
        return change < -ROUNDING * Math.abs(step) * (Math.abs(gradient[i]) + Math.abs(gradient[j]));
    }

    private double[][] denseQ() {
        double[][] q = new double[values.length][values.length];
        objective.quadratic().forEachLowerEntry((i, j, value) -> {
            q[i][j] = value;
            q[j][i] = value;
        });
        return q;
    }

    private boolean going() {
        return workLeft > 0 && !stop.getAsBoolean();
    }
}
