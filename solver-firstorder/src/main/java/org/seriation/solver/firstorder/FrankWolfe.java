package org.seriation.solver.firstorder;

import java.util.Optional;
import org.seriation.api.Polytope.Projector;
import org.seriation.api.QuadraticProgram;
import org.seriation.api.Rows;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
import org.seriation.api.Status;

/**
 * One run of Frank and Wolfe's method with step {@code 2 / (k + 2)}. The error falls as 1/k.
 *
 * <p>Where linear steps are dear, a vertex met before serves whenever it shows half the narrowest gap so far (Braun,
 * Pokutta and Zink's lazy rule). Only a fresh linear step can end the run, so the gap is that of the final point.
 */
final class FrankWolfe {
    private final QuadraticProgram program;
    private final SolveOptions options;
    private final Budget budget;
    private final SideRows sideRows;
    private final LinearStep step;
    private final Gap gap;
    private final double[] x;
    private final double[] product;
    private final double[] gradient;
    private final double[] vertex;
    private double narrowest = Double.POSITIVE_INFINITY;

    FrankWolfe(QuadraticProgram program, SolveOptions options, Budget budget, SideRows sideRows, LinearStep step) {
        this.program = program;
        this.options = options;
        this.budget = budget;
        this.sideRows = sideRows;
        this.step = step;
        gap = new Gap(program.objective(), options.tolerance());
        x = new double[program.dimension()];
        product = new double[x.length];
        gradient = new double[x.length];
        vertex = new double[x.length];
    }

    Solution run() {
        Optional<Solution> ending = start();
        for (long k = 0; ending.isEmpty(); k++) {
            program.objective().quadratic().multiply(x, product);
            gap.moveTo(x, product, gradient);
            ending = gap.broken() ? Optional.of(at(Status.FAILED, k)) : chooseVertex(k);
            Vectors.towards(x, 2.0 / (k + 2), vertex, x);
            budget.spend(1);
        }
        return ending.get();
    }

    /** Starts nearest the origin if that keeps the rows, since no run of vertices would reach an optimum there. */
    private Optional<Solution> start() {
        Optional<Projector> projector = program.polytope().projector(Rows.none(x.length), 1);
        if (projector.isPresent()) {
            projector.get().project(vertex, x);
            gap.centreAt(x);
            if (program.sideRows().violation(x) == 0) {
                return Optional.empty();
            }
        }
        return step.minimise(gap.linear(), x);
    }

    /** Overwrites {@code vertex}, or returns the answer if the run is over. */
    private Optional<Solution> chooseVertex(long k) {
        if (budget.exhausted()) {
            return Optional.of(at(budget.reason(), k));
        }
        double wanted = Math.max(narrowest / 2, gap.allowed());
        if (step.recall(gradient, Vectors.dot(gradient, x) - wanted, vertex)) {
            return Optional.empty();
        }
        Optional<Solution> trouble = step.minimise(gradient, vertex);
        if (trouble.isPresent()) {
            // There is a feasible point by now, whatever the backend says.
            Status status = trouble.get().status();
            return Optional.of(at(status == Status.INFEASIBLE ? Status.FAILED : status, k)
                    .withMessage(trouble.get().message()));
        }
        gap.bound(step.least(), x, vertex);
        narrowest = Math.min(narrowest, gap.width());
        options.report(gap.iterate(k, x).withPasses(budget.spent()));
        return gap.closed(sideRows, x, step.multipliers()) ? Optional.of(at(Status.OPTIMAL, k)) : Optional.empty();
    }

    private Solution at(Status status, long k) {
        return gap.solution(status, x, step.multipliers(), k);
    }
}
