package org.seriation.twosum;

import java.util.Arrays;
import org.seriation.api.SymmetricOperator;
import org.seriation.matrix.Matrix;
import org.seriation.search.Search;

/**
 * Lets objects slide along the line as the particles of an incompressible fluid, pulled by their similarities.
 *
 * <p>Each step is one of Nesterov's on {@code x'Lx}, after which a pressure, linear within each of a few cells, pushes
 * the objects until positions agree with ranks on average near every cell boundary. With one or two cells this is much
 * like the spectral problem (6), and with a cell for every few objects it is the 2-SUM itself, so adding cells as the
 * fluid settles is a continuation from the easy problem to the real one. Ranks are read from a histogram, so a step
 * costs one product and O(n), with no sort.
 */
final class Flow {
    private static final double MOMENTUM = 0.9;
    private static final double CLOSING_MOMENTUM = 0.5;
    private static final int CLOSING_STEPS = 6;
    /** The share of each correction that the pressure remembers. Much more makes it ring. */
    private static final double GAIN = 0.05;

    private static final double STIFFENING = 2;
    private static final int STEPS_PER_STAGE = 4;
    /** The histogram covers this many line lengths, because objects overshoot while the cells are few. */
    private static final double SPAN = 1.25;

    private final Level level;
    private final Search search;
    private final SymmetricOperator laplacian;
    private final double[] position;
    private final double[] ahead;
    /** Each object's bin of the histogram, and later in the step its cell. */
    private final int[] slot;
    /** The gradient, and later in the step how far along its slot each object lies. */
    private final double[] scratch;

    private final double[] mobility;
    private final double[] push;
    private final double[] histogram;
    private int cells = 1;
    private double[] pressure = new double[3];
    private double[] correction = new double[3];
    private double[] yielding = new double[3];

    /** Starts at rest from these positions, and takes the array over. */
    Flow(Level level, double[] start, Search search) {
        this.level = level;
        this.search = search;
        laplacian = level.matrix.laplacian(search.workers());
        int n = level.size();
        position = start;
        ahead = start.clone();
        slot = new int[n];
        scratch = new double[n];
        push = new double[n];
        histogram = new double[n + 2];
        mobility = new double[n];
        for (int i = 0; i < n; i++) {
            mobility[i] = 1 / level.masses[i];
        }
    }

    static double stepCost(Matrix matrix) {
        return 200 + 14.0 * matrix.size() + matrix.productCost();
    }

    /** Runs while the cells grow from one number to another, and returns the positions reached. */
    double[] settle(double firstCells, double lastCells, int steps) {
        double growth = lastCells / firstCells;
        for (int step = 0; step < steps && !search.stopped(); step++) {
            if (step % STEPS_PER_STAGE == 0) {
                double done = Math.min(1, (double) step / Math.max(1, steps - CLOSING_STEPS));
                divide((int) (firstCells * StrictMath.pow(growth, done)));
            }
            laplacian.multiply(ahead, scratch);
            descend();
            accumulate();
            measure();
            solve();
            advance(step < steps - CLOSING_STEPS ? MOMENTUM : CLOSING_MOMENTUM);
        }
        return position;
    }

    /** Carries the pressure over to a new number of cells. */
    private void divide(int count) {
        if (count == cells) {
            return;
        }
        double[] resampled = new double[count + 2];
        for (int knot = 0; knot <= count; knot++) {
            double at = (double) knot * cells / count;
            int cell = (int) at;
            resampled[knot] = pressure[cell] + (at - cell) * (pressure[cell + 1] - pressure[cell]);
        }
        cells = count;
        pressure = resampled;
        correction = new double[count + 2];
        yielding = new double[count + 2];
    }

    /** Takes the gradient step, and counts the volume that lands in each bin. */
    private void descend() {
        double[] volumes = level.volumes;
        double shift = level.shift;
        int bins = ahead.length;
        double scale = bins / (SPAN * level.length);
        double middle = bins / 2.0;
        double last = bins - 1e-6;
        Arrays.fill(histogram, 0);
        for (int i = 0; i < ahead.length; i++) {
            double x = ahead[i] - mobility[i] * (scratch[i] - volumes[i] * (shift * ahead[i] + push[i]));
            double at = x * scale + middle;
            if (!(at >= 0 && at < last)) {
                at = at > 0 ? last : 0;
            }
            ahead[i] = x;
            int bin = (int) at;
            slot[i] = bin;
            scratch[i] = at - bin;
            histogram[bin + 1] += volumes[i];
        }
    }

    private void accumulate() {
        double sum = 0;
        for (int bin = 0; bin < histogram.length; bin++) {
            sum += histogram[bin];
            histogram[bin] = sum;
        }
    }

    /** Sums, at each cell boundary, how far objects are from their ranks and how readily they yield to pressure. */
    private void measure() {
        double[] volumes = level.volumes;
        double scale = cells / level.length;
        double half = level.length / 2;
        Arrays.fill(correction, 0);
        Arrays.fill(yielding, 0);
        for (int i = 0; i < ahead.length; i++) {
            int bin = slot[i];
            double rank = histogram[bin] + scratch[i] * (histogram[bin + 1] - histogram[bin]);
            double at = rank * scale;
            int cell = (int) at;
            double right = at - cell;
            double error = volumes[i] * (rank - half - ahead[i]);
            double give = volumes[i] * volumes[i] * mobility[i];
            slot[i] = cell;
            scratch[i] = right;
            correction[cell] += error - right * error;
            correction[cell + 1] += right * error;
            yielding[cell] += give - right * give;
            yielding[cell + 1] += right * give;
        }
    }

    private void solve() {
        for (int knot = 0; knot <= cells; knot++) {
            correction[knot] = yielding[knot] > 0 ? correction[knot] / yielding[knot] : 0;
            pressure[knot] += GAIN * correction[knot];
        }
    }

    /** Applies the correction and the momentum. A steep pressure is a stiff spring, so it adds to the mass. */
    private void advance(double momentum) {
        double[] volumes = level.volumes;
        double[] masses = level.masses;
        double stiffening = STIFFENING * cells / level.length;
        for (int i = 0; i < ahead.length; i++) {
            int cell = slot[i];
            double right = scratch[i];
            double extra = correction[cell] + right * (correction[cell + 1] - correction[cell]);
            double x = ahead[i] + mobility[i] * volumes[i] * extra;
            double rise = pressure[cell + 1] - pressure[cell];
            push[i] = pressure[cell] + right * rise;
            mobility[i] = 1 / (masses[i] + stiffening * volumes[i] * Math.abs(rise));
            ahead[i] = x + momentum * (x - position[i]);
            position[i] = x;
        }
    }
}
