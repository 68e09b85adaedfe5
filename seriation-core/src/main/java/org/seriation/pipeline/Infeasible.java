package org.seriation.pipeline;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.seriation.constraints.Contradiction;

/** No order keeps all the rules. The facade says why in the user's own words. */
public final class Infeasible extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A short proof, if there is one. */
    public final transient @Nullable Contradiction proof;

    /** Failing that, the rules that were shown not to fit together. */
    public final transient IntPredicate involved;

    Infeasible(Contradiction proof) {
        this.proof = proof;
        involved = rule -> false;
    }

    Infeasible(IntPredicate involved) {
        proof = null;
        this.involved = involved;
    }
}
