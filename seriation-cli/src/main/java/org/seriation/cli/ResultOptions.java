package org.seriation.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Constraint;
import org.seriation.Recovery;
import org.seriation.Result;
import org.seriation.Score;
import org.seriation.io.Dataset;
import org.seriation.io.Report;
import org.seriation.io.ResultFormat;
import org.seriation.io.terminal.Printable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Everything that is written about one order. */
final class ResultOptions {
    @Mixin
    final FormatOption format = new FormatOption();

    @Mixin
    final Destination destination = new Destination();

    @Option(
            names = "--reordered",
            paramLabel = "FILE",
            description = "Write the input in the new order, as CSV or .xlsx.")
    @Nullable
    Path reordered;

    @Option(
            names = "--carry-columns",
            description = "In --reordered, add the columns that took no part, such as names. --keep-columns does too.")
    boolean carryColumns;

    @Mixin
    final PlotOptions plot = new PlotOptions();

    @Option(names = "--report", paramLabel = "FILE", description = "Write a self-contained HTML page.")
    @Nullable
    Path report;

    private ResultFormat chosen = ResultFormat.TABLE;

    void declare(FileCheck files, Terminal terminal) {
        chosen = format.choose(destination);
        destination.declare(files, terminal);
        files.writes("--reordered", reordered);
        plot.declare(files);
        files.writes("--report", report);
    }

    /** Writes the files that come before the result, so that if one fails there is no result to mistake for success. */
    void writeExtras(Dataset dataset, Result result, List<String> arguments) throws IOException {
        if (reordered != null) {
            (carryColumns ? dataset.withColumnsCarried() : dataset).writeReordered(result.order(), reordered);
        }
        plot.write(dataset, result);
        if (report != null) {
            Report.write(dataset, result, Action.typed(arguments), report);
        }
    }

    void write(Dataset dataset, Result result, Duration reading, Terminal terminal) throws IOException {
        destination.write(terminal, chosen == ResultFormat.TABLE, out -> chosen.write(dataset, result, reading, out));
        if (chosen == ResultFormat.CSV || destination.file() != null) {
            Score score = result.criterion();
            terminal.note(dataset.similarity().size() + " objects, kind " + dataset.kind() + ", similarity "
                    + Printable.similarity(dataset.similarityName(), result) + ", " + Printable.criterion(score.name())
                    + " "
                    + Printable.number(score.value())
                    + (score.lowerBound().isPresent()
                            ? ", lower bound "
                                    + Printable.number(score.lowerBound().getAsDouble())
                            : "")
                    + (score.loose() ? " (--bound tight would raise it)" : ""));
            result.recovery().flatMap(Recovery::certainty).ifPresent(certainty -> {
                terminal.note(certainty.verdict());
                certainty.doubts().forEach(doubt -> terminal.note("in doubt: " + Printable.text(doubt.toString())));
            });
        }
        terminal.warn(result.warnings());
        if (plot.lacksIntervals(result)) {
            terminal.warn(List.of("no intervals were found, so --plot drew the matrix"));
        }
    }

    /** Lists the broken constraints, one a line. */
    static String broken(Result result) {
        StringBuilder list = new StringBuilder("the order breaks these constraints:");
        for (Constraint constraint : result.brokenConstraints()) {
            list.append('\n').append(Printable.text(constraint.toString()));
            constraint
                    .origin()
                    .ifPresent(origin -> list.append(" (").append(origin).append(')'));
        }
        return list.toString();
    }
}
