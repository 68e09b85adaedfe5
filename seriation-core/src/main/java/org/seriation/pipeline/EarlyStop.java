package org.seriation.pipeline;

import org.seriation.api.Iterate;
import org.seriation.api.SolveOptions;

/**
 * Ends a relaxation once it no longer pays, unless the user asked for the relaxation itself.
 *
 * <p>With few constraints the optimum lies next to the centre of the polytope (section 5.4), where it hardly guides
 * refinement or raises the bound. Closing a relative gap on so small an objective can still take thousands of
 * iterations on a large graph. Any other relaxation may do about as much work as a quick search, and more while it
 * stands to raise the bound.
 */
final class EarlyStop {
    /** The share of the known bound below which an objective is negligible. */
    private static final double SHARE = 0.005;

    private static final int LEAST_OBJECTS = 1000;

    /** The first iterates are near the centre whatever the constraints, since they do not yet keep them. */
    private static final int LEAST_ITERATIONS = 20;

    /** Objects and constraints, times passes over them. A solve that takes less is cheap enough to finish. */
    private static final long LEAST_WORK = 3_000_000;

    /** On a large input the quickest search under constraints costs about this many passes. */
    private static final int FEWEST_PASSES = 400;

    /** Once the bound is settled, this many leave the point near enough to the constraints for a search to go on. */
    private static final int SETTLED_PASSES = 120;

    /** On a small input the search is longer than that, and takes about as long as this much work. */
    private static final long ALLOWED_WORK = 8_000_000;

    /** Constraints that raise the bound also make the search longer, by this factor or more. */
    private static final int EXTENSION = 3;

    /** Closing a relative gap that is smaller than this does not show in the bound. */
    private static final double SETTLED = 1e-3;

    private final long firstIteration;
    private final long lastPass;
    private final long lastSettledPass;
    private final double negligible;
    private final double raisesBound;
    private double bound = Double.NEGATIVE_INFINITY;
    private volatile boolean due;

    /** Takes a lower bound on 2-SUM that is known without the relaxation. */
    EarlyStop(Context context, double knownBound) {
        int n = context.input().size();
        long size = (long) n + context.rules().count();
        Settings settings = context.settings();
        boolean askedFor = !settings.refines()
                || settings.formulation != null
                || settings.solver != null
                || settings.options.tolerance() < SolveOptions.defaults().tolerance();
        firstIteration = askedFor || n < LEAST_OBJECTS ? Long.MAX_VALUE : Math.max(LEAST_ITERATIONS, LEAST_WORK / size);
        lastPass = askedFor ? Long.MAX_VALUE : Math.max(FEWEST_PASSES, ALLOWED_WORK / size);
        lastSettledPass = askedFor ? Long.MAX_VALUE : Math.max(SETTLED_PASSES, ALLOWED_WORK / size);
        negligible = SHARE * Math.abs(knownBound) / 2;
        // The regularisation gives up this much of the spectral bound, which the optimum must first make good.
        raisesBound = (1 - settings.muLevel) * Math.abs(knownBound) / 2;
    }

    void see(Iterate iterate) {
        double size = Math.abs(iterate.objective());
        // A large program has a bound only now and then.
        bound = iterate.bound().orElse(bound);
        double gap = Math.abs(iterate.objective() - bound);
        boolean settled = gap <= SETTLED * size;
        boolean pays = size > raisesBound && !settled;
        if (iterate.passes() / (pays ? EXTENSION : 1) >= (settled ? lastSettledPass : lastPass)
                || (iterate.iteration() >= firstIteration && size < negligible)) {
            due = true;
        }
    }

    boolean due() {
        return due;
    }
}
