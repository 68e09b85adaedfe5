package org.seriation.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** A quadratic program, and the way back from its points to positions. */
public interface Relaxation {
    /** Returns the program. Its side rows begin with the problem's, in the same order and units. */
    QuadraticProgram program();

    /** Returns the regularisation coefficient that the objective uses. */
    double mu();

    /** Returns the fractional position of each object, between 1 and n, at a point of the program. */
    double[] positions(double[] point);

    /** Returns the product with the doubly stochastic matrix that a point stands for, if it stands for one. */
    default Optional<UnaryOperator<double[]>> doublyStochastic(double[] point) {
        return Optional.empty();
    }

    /**
     * Returns what the {@linkplain Formulation#criterion() criterion} is at least, for every order that keeps the side
     * rows, given that the program's optimum is at least {@code objective}. The default claims nothing. It is not asked
     * for 2-SUM, which core bounds from the positions alone, nor if the polytope has no linear minimiser, without which
     * a solver's answer cannot be checked.
     */
    default OptionalDouble lowerBound(double objective) {
        return OptionalDouble.empty();
    }

    /** Returns what the user should know about this relaxation, one sentence each. */
    default List<String> warnings() {
        return List.of();
    }
}
