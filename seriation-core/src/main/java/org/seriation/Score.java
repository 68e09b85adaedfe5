package org.seriation;

import java.util.OptionalDouble;
import org.seriation.pipeline.Answer;

/** An order's value by one criterion, and how far from the best it can be. Immutable. */
public final class Score {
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

    /** Returns whether the order keeps every constraint and is proved to have the least value of those that do. */
    public boolean optimal() {
        return feasible && value() == scored.bound();
    }

    @Override
    public String toString() {
        return name() + " " + value();
    }
}
