package org.seriation.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A measure of an order, to be minimised. The value is enough: core can search for any criterion, under any
 * constraints. Everything else is optional, and each default assumes nothing.
 *
 * <p>{@code order[p]} is the object at place p, both counted from 0.
 */
public interface Criterion extends Plugin {
    /** Returns the value of an order, which must be left as it is. Lower is better. */
    double value(Instance instance, int[] order);

    /** Returns a quicker way to price moves than two values each. It takes the array over, and makes its moves there. */
    default Optional<Deltas> deltas(Instance instance, int[] order) {
        return Optional.empty();
    }

    /** Returns a number that no order which keeps the constraints can beat, if one is cheap to find. */
    default OptionalDouble lowerBound(Instance instance) {
        return OptionalDouble.empty();
    }

    /** Returns whether it is defined on a shape. On a circle, every rotation of an order must have the same value. */
    default boolean supports(Shape shape) {
        return shape == Shape.LINE;
    }

    /** Returns whether every order has the same value as its mirror image. */
    default boolean ignoresDirection() {
        return false;
    }

    /**
     * Returns whether groups with no similarity to one another can be ordered apart, each as an instance of its own,
     * and laid end to end in any sequence, with no loss.
     */
    default boolean separates(Instance instance) {
        return false;
    }
}
