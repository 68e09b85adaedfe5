package org.seriation.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.seriation.Refinement;
import org.seriation.Rounding;
import org.seriation.Seriation;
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

    @Option(
            names = "--refine",
            paramLabel = "EFFORT",
            description =
                    "${COMPLETION-CANDIDATES}. Default: fast, but none when comparing relaxations. With none, constraints may be broken.")
    @Nullable
    Refinement refinement;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop with the best order so far, after seconds or a time such as 500ms, 5m or 2h.")
    @Nullable
    Duration timeLimit;

    Seriation apply(Seriation job) {
        job = tolerance == null ? job : job.tolerance(tolerance);
        job = projectionIterations == null ? job : job.projectionIterations(projectionIterations);
        job = rounding == null ? job : job.rounding(rounding);
        job = refinement == null ? job : job.refine(refinement);
        return timeLimit == null ? job : job.timeLimit(timeLimit);
    }
}
