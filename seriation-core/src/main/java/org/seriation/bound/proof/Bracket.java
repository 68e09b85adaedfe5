package org.seriation.bound.proof;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Workers;

/** Where the optimum lies: between a proven bound and the best order so far. Each method narrows it in turn. */
public final class Bracket {
    /** Values that differ by less than this share of their size differ by rounding error alone. */
    private static final double TIE = 1e-9;

    private final Goal goal;
    private final Workers workers;
    private final BooleanSupplier stop;
    private final Consumer<Bracket> progress;
    private int[] order;
    private double upper;
    private double lower = Double.NEGATIVE_INFINITY;
    private boolean feasible;

    /**
     * What is minimised.
     *
     * @param value scores an order
     * @param rules which orders count
     * @param grain a whole number that divides every order's value, or 0 if none is known
     * @param mean about the value of a random order, which only sets step lengths
     */
    public record Goal(ToDoubleFunction<int[]> value, Rules rules, double grain, double mean) {}

    /** Starts from an order, which may break rules. Any thread may ask {@code stop}. */
    public Bracket(Goal goal, int[] order, Workers workers, BooleanSupplier stop, Consumer<Bracket> progress) {
        this.goal = goal;
        this.order = order;
        this.workers = workers;
        this.stop = stop;
        this.progress = progress;
        upper = value(order);
        feasible = keepsRules(order);
    }

    public Rules rules() {
        return goal.rules();
    }

    public Workers workers() {
        return workers;
    }

    public int[] order() {
        return order;
    }

    /** Returns whether the best order keeps every rule. If not, its value says little about the optimum. */
    public boolean feasible() {
        return feasible;
    }

    public double upper() {
        return upper;
    }

    public double lower() {
        return lower;
    }

    /** Returns a positive scale for the criterion that a constant added to every value leaves alone. */
    public double range() {
        double range = Math.max(Math.abs(goal.mean() - upper), lower > -Double.MAX_VALUE ? (upper - lower) / 10 : 0);
        return range > 0 ? range : 1;
    }

    /** Returns the value above which a bound shows that no order is better than the best so far. */
    public double cutoff() {
        if (!feasible) {
            return Double.POSITIVE_INFINITY;
        }
        return goal.grain() > 0 ? upper - goal.grain() : Math.nextDown(upper - TIE * Math.abs(upper));
    }

    public boolean closed() {
        return lower > cutoff();
    }

    /** Returns whether there is nothing left to prove, or no time to. */
    public boolean done() {
        return closed() || stop.getAsBoolean();
    }

    /** Takes a proven bound, which is rounded up to a value that an order could have. */
    public void raise(double bound) {
        double grain = goal.grain();
        double rounded = grain > 0 ? grain * Math.ceil(bound / grain) + 0.0 : bound;
        if (rounded > lower) {
            lower = rounded > cutoff() ? Math.max(rounded, upper) : rounded;
        }
        report();
    }

    /** Shows that work goes on. */
    public void report() {
        progress.accept(this);
    }

    /** Takes an order if it keeps the rules and is the best so far. */
    public void offer(int[] candidate) {
        if (!closed() && keepsRules(candidate)) {
            double value = value(candidate);
            if (!feasible || value < upper) {
                order = candidate.clone();
                upper = value;
                feasible = true;
            }
        }
    }

    private double value(int[] candidate) {
        double value = goal.value().applyAsDouble(candidate);
        return goal.grain() > 0 ? Math.rint(value) : value;
    }

    private boolean keepsRules(int[] candidate) {
        return goal.rules().countBroken(Permutations.inverse(candidate)) == 0;
    }
}
