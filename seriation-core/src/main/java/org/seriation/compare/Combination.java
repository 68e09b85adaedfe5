package org.seriation.compare;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.seriation.Seriation;
import org.seriation.plugins.Kind;

/** One choice from each list. Null stands for a default, or for a setting that is ignored. */
record Combination(
        Goal goal,
        @Nullable String formulation,
        @Nullable String network,
        @Nullable String solver,
        @Nullable Double muLevel,
        @Nullable Integer columnsOfY,
        @Nullable Integer projectionCap) {

    /** A method, and the criterion that it is run under. Only the search minimises it; a plugin is never told of it. */
    record Goal(String method, @Nullable String criterion) {
        boolean searches() {
            return method.equals(Kind.SEARCH);
        }
    }

    /** Returns a combination that has no solver's settings. */
    static Combination of(Goal goal, @Nullable String formulation) {
        return new Combination(goal, formulation, null, null, null, null, null);
    }

    Combination using(@Nullable String otherNetwork, @Nullable String otherSolver) {
        return new Combination(goal, formulation, otherNetwork, otherSolver, muLevel, columnsOfY, projectionCap);
    }

    Seriation applyTo(Seriation shared) {
        Seriation job = shared.method(goal.method());
        job = goal.criterion() == null ? job : job.criterion(goal.criterion());
        job = formulation == null ? job : job.formulation(formulation);
        job = network == null ? job : job.network(network);
        job = solver == null ? job : job.solver(solver);
        job = muLevel == null ? job : job.muLevel(muLevel);
        job = columnsOfY == null ? job : job.columnsOfY(columnsOfY);
        return projectionCap == null ? job : job.projectionIterations(projectionCap);
    }

    String name() {
        if (formulation == null) {
            return goal.method() + (goal.searches() ? " for " + goal.criterion() : "");
        }
        return formulation
                + (network == null ? "" : " on " + network)
                + (solver == null ? "" : " by " + solver)
                + (muLevel == null
                        ? ""
                        : ", mu "
                                + BigDecimal.valueOf(muLevel)
                                        .stripTrailingZeros()
                                        .toPlainString())
                + (columnsOfY == null ? "" : ", p " + columnsOfY)
                + (projectionCap == null ? "" : ", cap " + projectionCap)
                + (goal.criterion() == null ? "" : ", for " + goal.criterion());
    }
}
