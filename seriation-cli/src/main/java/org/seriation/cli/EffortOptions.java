package org.seriation.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.seriation.Refinement;
import org.seriation.Seriation;
import picocli.CommandLine.Option;

/** How hard and how long to search. */
final class EffortOptions {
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
        job = refinement == null ? job : job.refine(refinement);
        return timeLimit == null ? job : job.timeLimit(timeLimit);
    }
}
