package org.seriation.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.seriation.Recovery;
import org.seriation.Result;
import org.seriation.io.Dataset;
import org.seriation.io.Kind;
import org.seriation.io.Plot;
import picocli.CommandLine.Option;

/** Which picture is drawn, and where. */
final class PlotOptions {
    enum Type {
        MATRIX,
        BATTLESHIP,
        INTERVALS,
        CIRCLE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw a picture, as .png or .svg.")
    @Nullable
    Path file;

    @Option(
            names = "--plot-type",
            paramLabel = "TYPE",
            description = "matrix (before and after), battleship, circle, or under recover intervals. Default: matrix.")
    @Nullable
    Type type;

    void declare(FileCheck files) {
        if (type != null && file == null) {
            throw new IllegalArgumentException("--plot-type needs --plot, to name the file");
        }
        files.writes("--plot", file, "png", "svg");
    }

    /** Refuses a picture that cannot be drawn, before any time goes on the order. */
    void check(Dataset dataset, boolean resamples) {
        if (type == Type.BATTLESHIP && dataset.kind() != Kind.ABUNDANCE && dataset.kind() != Kind.INCIDENCE) {
            throw new IllegalArgumentException("--plot-type battleship needs a table of counts or presences, and "
                    + dataset.name() + " was read as " + dataset.kind() + "; if it is one, pass --kind abundance");
        }
        if (type == Type.INTERVALS && !resamples) {
            throw new IllegalArgumentException("--plot-type intervals needs recover, with --resamples above 0");
        }
    }

    void write(Dataset dataset, Result result) throws IOException {
        if (file == null) {
            return;
        }
        switch (type == null || lacksIntervals(result) ? Type.MATRIX : type) {
            case MATRIX -> Plot.matrix(dataset, result, file);
            case BATTLESHIP -> Plot.battleship(dataset, result, file);
            case INTERVALS -> Plot.intervals(dataset, result, file);
            case CIRCLE -> Plot.circle(dataset, result, file);
        }
    }

    /** Returns whether intervals were asked for in vain, as when time ran out. That must not lose the order. */
    boolean lacksIntervals(Result result) {
        return type == Type.INTERVALS
                && result.recovery().flatMap(Recovery::certainty).isEmpty();
    }
}
