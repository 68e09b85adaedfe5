package org.seriation.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Seriation;
import org.seriation.api.QuadraticProgram;
import org.seriation.io.Dataset;
import org.seriation.io.ModelFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write the quadratic program as an MPS or LP file.",
        header = {
            "  seriate export finds.csv --constraints strata.txt --output finds.mps",
            "  seriate export finds.csv --network odd-even --format lp"
        })
final class ExportCommand implements Action {
    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final MethodOptions method = new MethodOptions();

    @Mixin
    final SetupOptions setup = new SetupOptions();

    @Mixin
    final PluginOptions plugins = new PluginOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "mps or lp. Default: by the extension of --output, or else mps.")
    @Nullable
    ModelFormat format;

    @Mixin
    final Destination destination = new Destination();

    @Override
    public int run(Terminal terminal, List<String> arguments) throws IOException {
        FileCheck files = new FileCheck();
        input.declare(files);
        plugins.declare(files);
        destination.declare(files, terminal);
        files.check();
        QuadraticProgram program = build(terminal);
        ModelFormat implied = destination.extension().equals("lp") ? ModelFormat.LP : ModelFormat.MPS;
        ModelFormat chosen = format == null ? implied : format;
        destination.write(terminal, false, out -> chosen.write(program, out));
        return ExitCode.OK;
    }

    private QuadraticProgram build(Terminal terminal) throws IOException {
        try (ProgressBar bar = new ProgressBar(terminal)) {
            Dataset dataset = input.read(terminal, bar);
            terminal.note(InputOptions.describe(dataset));
            Seriation job = input.job(dataset).require(dataset.constraints()).plugins(plugins.load());
            return bar.follow(method.apply(setup.apply(job, dataset.similarity().size())))
                    .program();
        }
    }
}
