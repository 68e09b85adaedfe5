package org.seriation.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.seriation.Refinement;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.api.Shape;
import org.seriation.io.Dataset;
import org.seriation.io.OrderFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Order the objects of a table, matrix or graph.",
        header = {
            "  seriate solve finds.csv",
            "  seriate solve finds.csv --constraints strata.txt --report finds.html",
            "  seriate solve survey.xlsx --sheet plots --columns 9-34 --reordered sorted.xlsx",
            "  seriate solve - --kind distance --format json < distances.txt"
        })
final class SolveCommand extends OrderCommand {
    @Option(names = "--shape", paramLabel = "SHAPE", description = "${COMPLETION-CANDIDATES}. Default: line.")
    Shape shape = Shape.LINE;

    @Option(names = "--method", paramLabel = "NAME", description = "search, ca, olo, or a plugin. Default: search.")
    @Nullable
    String methodName;

    @Option(names = "--start", paramLabel = "FILE", description = "An order to improve, one label a line.")
    @Nullable
    Path start;

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Default: the best usable one; see 'seriate plugins'.")
    @Nullable
    String solver;

    @Mixin
    final SearchOptions search = new SearchOptions();

    @Override
    void declare(FileCheck files) {
        files.reads("--start", start);
    }

    @Override
    Seriation configure(Seriation job) {
        job = (methodName == null ? job : job.method(methodName)).shape(shape);
        return search.apply(method.apply(solver == null ? job : job.solver(solver)));
    }

    @Override
    Result work(Seriation job, Dataset dataset) throws IOException {
        return (start == null
                        ? job
                        : job.startFrom(
                                OrderFile.read(start, dataset.similarity().labels())))
                .solve();
    }

    @Override
    int conclude(Result result, Terminal terminal) {
        return search.effort.refinement == Refinement.NONE ? ExitCode.OK : super.conclude(result, terminal);
    }
}
