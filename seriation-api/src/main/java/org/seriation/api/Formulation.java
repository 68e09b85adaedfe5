package org.seriation.api;

/** A way to relax a criterion to a convex quadratic program. */
public interface Formulation extends Plugin {
    /**
     * Builds the relaxation. This should be cheap: ask the network for comparators only when a solver asks for the
     * sparse view. A formulation may ignore the network.
     *
     * @throws IllegalArgumentException if the problem is too large or its settings do not suit, saying why
     */
    Relaxation relax(Problem problem, Network network);

    /** Returns the name of the {@link Criterion} that it relaxes, by which its answer is refined and scored. */
    default String criterion() {
        return "two-sum";
    }
}
