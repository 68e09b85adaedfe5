package org.seriation;

import java.util.OptionalDouble;
import org.seriation.pipeline.Answer;

/** An order's value by one criterion, and how far from the best it can be. Immutable. */
public final class Score {
    /** A gap above this says little about an order from a good search. */
    private static final double WIDE = 0.05;

    private final Answer.Scored scored;
    private final boolean feasible;

    Score(Answer.Scored scored, boolean feasible) {
        this.scored = scored;
        this.feasible = feasible;
    }

    /** Returns the criterion's name. */
    public String name() {
        return scored.name();
    }

    /** Returns the order's value. Lower is better. */
    public double value() {
        return scored.value();
    }

    /** Returns a number that no order which keeps every constraint can beat, if one is known. */
    public OptionalDouble lowerBound() {
        return Double.isFinite(scored.bound()) ? OptionalDouble.of(scored.bound()) : OptionalDouble.empty();
    }

    /**
     * Returns how far the value is above the bound, as a share of the larger of their sizes. It is zero if the order
     * breaks constraints and so comes in below the bound.
     */
    public OptionalDouble gap() {
        if (lowerBound().isEmpty()) {
            return OptionalDouble.empty();
        }
        double excess = value() - scored.bound();
        return OptionalDouble.of(excess <= 0 ? 0 : excess / Math.max(Math.abs(value()), Math.abs(scored.bound())));
    }

    /**
     * Returns how much of the way from a random order's mean value down to the bound this order has come: 1 if it is
     * optimal, and 0 if it is no better than chance. Unlike the gap, it stays the same when a constant is added to every
     * order's value. There is none without a bound below that mean, or if the order comes in below the bound.
     */
    public OptionalDouble attained() {
        if (optimal()) {
            return OptionalDouble.of(1);
        }
        double way = scored.mean() - scored.bound();
        return Double.isFinite(way) && way > 0 && value() >= scored.bound()
                ? OptionalDouble.of((scored.mean() - value()) / way)
                : OptionalDouble.empty();
    }

    /** Returns whether the gap is wide or unknown, and {@link Bound#TIGHT} is likely to narrow it. */
    public boolean loose() {
        return scored.promising() && gap().orElse(1) > WIDE;
    }

    /** Returns whether the order keeps every constraint and is proved to have the least value of those that do. */
    public boolean optimal() {
        return feasible && value() == scored.bound();
    }

    @Override
    public String toString() {
        return name() + " " + value();
    }
}
