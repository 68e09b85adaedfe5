package org.seriation.pipeline;

import java.util.Optional;
import org.seriation.api.Shape;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.search.Input;

/** Finds the lower bounds of a result. Each holds for every order that keeps the rules. */
final class BoundStage {
    /** Up to this many multiply-adds a product, the spectrum is worth finding just for the bound on 2-SUM. */
    private static final long AFFORDABLE = 100_000;

    private final Context context;
    private final Input input;
    private final Start start;

    BoundStage(Context context, Start start) {
        this.context = context;
        this.start = start;
        input = context.input();
    }

    double ofCriterion(ComponentStage parts) {
        double bound = bound(input, context.criterion(), parts);
        if (!parts.converged() && !context.clock().cutShort()) {
            context.log().warn("The eigenvalue iteration did not converge, so the lower bound is looser than usual.");
        }
        return bound;
    }

    /** Returns the bound on 2-SUM on a line when something else was minimised, if it is cheap. */
    double ofTwoSum() {
        if (!input.matrixIsCheap()
                || (input.matrix().work() > AFFORDABLE && input.knownSpectrum().isEmpty())) {
            return Double.NEGATIVE_INFINITY;
        }
        Input line = input.on(Shape.LINE);
        TwoSum twoSum = new TwoSum();
        return bound(line, twoSum, new ComponentStage(line, twoSum));
    }

    private double bound(Input problem, Optimiser criterion, ComponentStage parts) {
        // Without refinement the bound is the relaxation's own, as in the paper.
        if (criterion.isTiny(problem) && (context.settings().refines() || start.relaxation() == null)) {
            Optional<int[]> best = criterion.optimum(problem);
            if (best.isPresent()) {
                return criterion.score(problem, best.get());
            }
        }
        boolean relaxed = problem.shape() == Shape.LINE
                && context.choice().relaxedCriterion().equals(criterion.name());
        return Math.max(parts.bound(), relaxed ? start.bound() : Double.NEGATIVE_INFINITY);
    }
}
