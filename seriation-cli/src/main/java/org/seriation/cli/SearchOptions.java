package org.seriation.cli;

import org.jspecify.annotations.Nullable;
import org.seriation.Rounding;
import org.seriation.Seriation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How hard to solve, round and refine. */
final class SearchOptions {
    @Option(
            names = "--tolerance",
            paramLabel = "GAP",
            description = "The relative gap at which the solver stops. Default: 1e-4.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--projection-iterations",
            paramLabel = "N",
            description = "A cap on the iterations of each of fista's projections.")
    @Nullable
    Integer projectionIterations;

    @Option(names = "--rounding", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}. Default: gaussian.")
    @Nullable
    Rounding rounding;

    @Mixin
    final EffortOptions effort = new EffortOptions();

    Seriation apply(Seriation job) {
        job = tolerance == null ? job : job.tolerance(tolerance);
        job = projectionIterations == null ? job : job.projectionIterations(projectionIterations);
        job = rounding == null ? job : job.rounding(rounding);
        return effort.apply(job);
    }
}
