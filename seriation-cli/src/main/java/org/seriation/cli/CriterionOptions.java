package org.seriation.cli;

import org.jspecify.annotations.Nullable;
import org.seriation.Bound;
import org.seriation.Seriation;
import picocli.CommandLine.Option;

/** What an order is judged by, and against. */
final class CriterionOptions {
    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            description = "two-sum, linear, path, bandwidth, robinson, or a plugin. Default: two-sum; recover chooses.")
    @Nullable
    String criterion;

    @Option(
            names = "--bound",
            paramLabel = "EFFORT",
            description =
                    "${COMPLETION-CANDIDATES}. Default: quick. With exact, work goes on until optimality is proved.")
    @Nullable
    Bound bound;

    Seriation apply(Seriation job) {
        job = bound == null ? job : job.bound(bound);
        return criterion == null ? job : job.criterion(criterion);
    }
}
