package org.seriation.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.api.Shape;
import org.seriation.io.Dataset;
import org.seriation.io.terminal.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Find the true order, choosing how from the data.",
            "It chooses the distance, the neighbours, the criterion and the shape, unless a flag does."
        },
        header = {
            "  seriate recover finds.csv",
            "  seriate recover finds.csv --constraints strata.txt --report finds.html",
            "  seriate recover contacts.csv --kind similarity --shape circle"
        })
final class RecoverCommand extends OrderCommand {
    /** The flags that the equivalent solve leaves out: those that it is given anew, and those about output. */
    private static final Set<String> DROPPED = Set.of(
            "--transform",
            "--neighbours",
            "--criterion",
            "--method",
            "--shape",
            "--resamples",
            "--format",
            "--output",
            "-o",
            "--reordered",
            "--plot",
            "--plot-type",
            "--report");

    /** A shape, or none. */
    enum ShapeChoice {
        AUTO,
        LINE,
        CIRCLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(names = "--method", paramLabel = "NAME", description = "search, ca, olo, or a plugin. Default: chosen.")
    @Nullable
    String method;

    @Option(names = "--shape", paramLabel = "SHAPE", description = "${COMPLETION-CANDIDATES}. Default: auto.")
    ShapeChoice shape = ShapeChoice.AUTO;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            description = "0 skips intervals, evidence and misfits. Default: 100, or fewer on large inputs.")
    @Nullable
    Integer resamples;

    @Mixin
    final EffortOptions effort = new EffortOptions();

    @Override
    Seriation configure(Seriation job) {
        // Naming a similarity settles the distance.
        job = input.similarity != null && input.transforms == null ? job.transform() : job;
        job = method == null ? job : job.method(method);
        job = resamples == null ? job : job.resamples(resamples);
        job = shape == ShapeChoice.AUTO ? job : job.shape(Shape.valueOf(shape.name()));
        return effort.apply(job);
    }

    @Override
    boolean resamples() {
        return resamples == null || resamples != 0;
    }

    @Override
    Result work(Seriation job, Dataset dataset) {
        return job.recover();
    }

    @Override
    void explain(Result result, List<String> arguments, Terminal terminal) {
        List<String> solve = new ArrayList<>(List.of("solve"));
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        for (int a = 1; a < end; a++) {
            String flag =
                    arguments.get(a).startsWith("-o") ? "-o" : arguments.get(a).split("=", 2)[0];
            if (!DROPPED.contains(flag)) {
                solve.add(arguments.get(a));
            } else if (flag.equals(arguments.get(a))) {
                a++;
            }
        }
        solve.addAll(result.recovery().orElseThrow().solveFlags());
        solve.addAll(arguments.subList(end, arguments.size()));
        terminal.note("chose " + describe(result) + ": " + Printable.text(Action.typed(solve)));
    }

    private static String describe(Result result) {
        String method = result.method().orElseThrow();
        String how = method.equals("search")
                ? "the " + result.criterion().name() + " criterion"
                : method.equals("ca") ? "correspondence analysis" : "the method " + method;
        return how
                + (result.neighbours().isPresent()
                        ? " among " + result.neighbours().getAsInt() + " neighbours"
                        : "")
                + ", on a " + result.shape();
    }
}
