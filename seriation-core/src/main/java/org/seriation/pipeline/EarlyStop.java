package org.seriation.pipeline;

import org.seriation.api.Iterate;
import org.seriation.api.SolveOptions;

/**
 * Ends a long relaxation that has nothing to tell, unless the user asked for the relaxation itself.
 *
 * <p>With few constraints the optimum lies next to the centre of the polytope (section 5.4), where it hardly guides
 * refinement or raises the bound. Closing a relative gap on so small an objective can still take thousands of
 * iterations on a large graph.
 */
final class EarlyStop {
    /** The share of the known bound below which an objective is negligible. */
    private static final double SHARE = 0.005;

    private static final int LEAST_OBJECTS = 1000;
    /** The first iterates are near the centre whatever the constraints, since they do not yet keep them. */
    private static final int LEAST_ITERATIONS = 20;
    /** Objects times iterations. A solve that takes less is cheap enough to finish. */
    private static final long LEAST_WORK = 3_000_000;

    private final long firstIteration;
    private final double negligible;
    private volatile boolean due;

    /** Takes a lower bound on 2-SUM that is known without the relaxation. */
    EarlyStop(Context context, double knownBound) {
        int n = context.input().size();
        Settings settings = context.settings();
        boolean askedFor = !settings.refines()
                || settings.formulation != null
                || settings.solver != null
                || settings.options.tolerance() < SolveOptions.defaults().tolerance();
        firstIteration = askedFor || n < LEAST_OBJECTS ? Long.MAX_VALUE : Math.max(LEAST_ITERATIONS, LEAST_WORK / n);
        negligible = SHARE * Math.abs(knownBound) / 2;
    }

    void see(Iterate iterate) {
        if (iterate.iteration() >= firstIteration && Math.abs(iterate.objective()) < negligible) {
            due = true;
        }
    }

    boolean due() {
        return due;
    }
}
