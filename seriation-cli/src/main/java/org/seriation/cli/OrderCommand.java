package org.seriation.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.seriation.Order;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.io.Dataset;
import picocli.CommandLine.Mixin;

/** The steps that {@code solve}, {@code recover} and {@code score} share: check the files, read, work, write. */
abstract class OrderCommand implements Action {
    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final CriterionOptions criterion = new CriterionOptions();

    @Mixin
    final TruthOption truth = new TruthOption();

    @Mixin
    final ResultOptions output = new ResultOptions();

    @Mixin
    final SetupOptions setup = new SetupOptions();

    @Mixin
    final PluginOptions plugins = new PluginOptions();

    /** Adds the command's own files. */
    void declare(FileCheck files) {}

    /** Applies the command's own flags. */
    Seriation configure(Seriation job) {
        return job;
    }

    /** Returns whether the result is to have intervals. */
    boolean resamples() {
        return false;
    }

    abstract Result work(Seriation job, Dataset dataset) throws IOException;

    /** Says how the result came about, where the flags do not. */
    void explain(Result result, List<String> arguments, Terminal terminal) {}

    /** Has the last word, and returns the exit code. */
    int conclude(Result result, Terminal terminal) {
        if (result.brokenConstraints().isEmpty()) {
            return ExitCode.OK;
        }
        terminal.error(ResultOptions.broken(result));
        return ExitCode.BROKEN_CONSTRAINTS;
    }

    @Override
    public final int run(Terminal terminal, List<String> arguments) throws IOException {
        checkFiles(terminal);
        try (ProgressBar bar = new ProgressBar(terminal);
                Interruption interruption = new Interruption(terminal)) {
            long start = System.nanoTime();
            Dataset dataset = input.read(terminal, bar);
            output.plot.check(dataset, resamples());
            Seriation job = input.job(dataset).require(dataset.constraints());
            Optional<Order> trueOrder = truth.read(dataset);
            Duration reading = Duration.ofNanos(System.nanoTime() - start);

            job = trueOrder.isEmpty() ? job : job.truth(trueOrder.get());
            job = configure(setup.apply(
                    criterion.apply(job).plugins(plugins.load()),
                    dataset.similarity().size()));
            Result result = work(bar.follow(job).cancelWhen(interruption.start()), dataset);

            bar.writing();
            output.writeExtras(dataset, result, arguments);
            bar.close();
            output.write(dataset, result, reading, terminal);
            explain(result, arguments, terminal);
            return conclude(result, terminal);
        }
    }

    private void checkFiles(Terminal terminal) throws IOException {
        FileCheck files = new FileCheck();
        input.declare(files);
        truth.declare(files);
        plugins.declare(files);
        output.declare(files, terminal);
        declare(files);
        files.check();
    }
}
