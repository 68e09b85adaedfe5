package org.seriation.cli;

import org.jspecify.annotations.Nullable;
import org.seriation.Seriation;
import org.seriation.api.Shape;
import picocli.CommandLine.Option;

/** What an order is judged by. */
final class CriterionOptions {
    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            description = "two-sum, linear, path, bandwidth, robinson, or a plugin. Default: two-sum.")
    @Nullable
    String criterion;

    @Option(names = "--shape", paramLabel = "SHAPE", description = "${COMPLETION-CANDIDATES}. Default: line.")
    @Nullable
    Shape shape;

    Seriation apply(Seriation job) {
        job = criterion == null ? job : job.criterion(criterion);
        return shape == null ? job : job.shape(shape);
    }
}
