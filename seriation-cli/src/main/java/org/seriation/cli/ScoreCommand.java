package org.seriation.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.api.Shape;
import org.seriation.io.Dataset;
import org.seriation.io.OrderFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Score an order that you already have.",
        header = {
            "  seriate score finds.csv --order published.txt",
            "  seriate score finds.csv --order mine.txt --truth published.txt --constraints strata.txt"
        })
final class ScoreCommand extends OrderCommand {
    @Option(names = "--order", paramLabel = "FILE", required = true, description = "The order, one label a line.")
    @SuppressWarnings("NullAway.Init") // Picocli sets a required flag.
    Path order;

    @Option(names = "--shape", paramLabel = "SHAPE", description = "${COMPLETION-CANDIDATES}. Default: line.")
    Shape shape = Shape.LINE;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop with the best bound so far, after seconds or a time such as 500ms, 5m or 2h.")
    @Nullable
    Duration timeLimit;

    @Override
    Seriation configure(Seriation job) {
        return (timeLimit == null ? job : job.timeLimit(timeLimit)).shape(shape);
    }

    @Override
    void declare(FileCheck files) {
        files.reads("--order", order);
    }

    @Override
    Result work(Seriation job, Dataset dataset) throws IOException {
        return job.score(OrderFile.read(order, dataset.similarity().labels()));
    }

    @Override
    int conclude(Result result, Terminal terminal) {
        if (!result.brokenConstraints().isEmpty()) {
            terminal.note(ResultOptions.broken(result));
        }
        return ExitCode.OK;
    }
}
