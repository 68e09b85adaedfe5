package org.seriation.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.Constraint;
import org.seriation.Order;
import org.seriation.compare.Comparison;
import org.seriation.compare.Outcome;
import org.seriation.io.Dataset;
import org.seriation.io.Report;
import org.seriation.io.ResultFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Set criteria, methods, formulations and solvers side by side.",
            "Lists take commas or a repeated flag. Without criteria, methods or a circle, --refine defaults to none,"
                    + " because refinement hides the differences between relaxations. --time-limit applies to each run."
        },
        header = {
            "  seriate compare finds.csv --criterion two-sum,linear,path --method search,ca,olo",
            "  seriate compare finds.csv --constraints strata.txt --report methods.html",
            "  seriate compare finds.csv --solver fista,ojalgo --network bitonic,odd-even --time-limit 30",
            "  seriate compare finds.csv --mu 0,0.5,0.9 --truth known.txt --random-constraints 15 --runs 10"
        })
final class CompareCommand implements Action {
    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final TruthOption truth = new TruthOption();

    @Mixin
    final CompareOptions lists = new CompareOptions();

    @Mixin
    final SearchOptions search = new SearchOptions();

    @Mixin
    final FormatOption format = new FormatOption();

    @Mixin
    final Destination destination = new Destination();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a self-contained HTML page with the table, curves and pictures.")
    @Nullable
    Path report;

    @Mixin
    final PluginOptions plugins = new PluginOptions();

    @Override
    public int run(Terminal terminal, List<String> arguments) throws IOException {
        ResultFormat chosen = format.choose(destination);
        checkFiles(terminal);
        Dataset dataset;
        try (ProgressBar bar = new ProgressBar(terminal)) {
            dataset = input.read(terminal, bar);
        }
        List<Outcome> outcomes = compare(comparison(dataset), terminal);
        if (report != null) {
            Report.write(dataset, outcomes, Action.typed(arguments), report);
        }
        destination.write(terminal, chosen == ResultFormat.TABLE, out -> chosen.write(dataset, outcomes, out));
        return conclude(outcomes, dataset, terminal);
    }

    private void checkFiles(Terminal terminal) throws IOException {
        if (lists.randomConstraints > 0 && truth.file == null) {
            throw new IllegalArgumentException("--random-constraints are drawn from the true order, so give --truth");
        }
        FileCheck files = new FileCheck();
        input.declare(files);
        truth.declare(files);
        plugins.declare(files);
        destination.declare(files, terminal);
        files.writes("--report", report);
        files.check();
    }

    private Comparison comparison(Dataset dataset) throws IOException {
        List<Constraint> known = dataset.constraints();
        Optional<Order> trueOrder = truth.read(dataset);
        Comparison comparison = lists.comparisonOf(input.job(dataset).similarity())
                .plugins(plugins.load())
                .configure(job -> search.apply(job.require(known)))
                .scoreIterates(report != null);
        return trueOrder.map(comparison::truth).orElse(comparison);
    }

    private static List<Outcome> compare(Comparison comparison, Terminal terminal) {
        try (Interruption interruption = new Interruption(terminal)) {
            return (terminal.showsProgress() ? comparison.onStart(terminal::status) : comparison)
                    .cancelWhen(interruption.start())
                    .run();
        } finally {
            terminal.status("");
        }
    }

    private int conclude(List<Outcome> outcomes, Dataset dataset, Terminal terminal) {
        terminal.note(InputOptions.describe(dataset));
        terminal.warn(outcomes.stream()
                .flatMap(row -> row.warnings().stream())
                .distinct()
                .toList());
        if (outcomes.stream().allMatch(row -> row.trials().isEmpty())) {
            terminal.error("no combination gave an order");
            return ExitCode.FAILED;
        }
        if (!lists.networks.isEmpty()
                && outcomes.stream().allMatch(row -> row.network().isEmpty())) {
            terminal.note("no combination used a network: only a general solver does, on the permutahedron");
        }
        return ExitCode.OK;
    }
}
