package org.seriation.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.seriation.Certainty;
import org.seriation.Order;
import org.seriation.Result;
import org.seriation.io.picture.Battleship;
import org.seriation.io.picture.BeforeAndAfter;
import org.seriation.io.picture.Chart;
import org.seriation.io.picture.IntervalChart;
import org.seriation.io.picture.Marks;
import org.seriation.io.picture.Ring;
import org.seriation.io.picture.Sheet;
import org.seriation.io.result.CertaintyOutput;

/**
 * Pictures of an ordered input. Large inputs are binned, so a picture's size is bounded. It needs no display and no
 * fonts. A picture of a recovered result states the verdict, and marks segments and misfits.
 *
 * <p>Each method creates or replaces a {@code .png} or {@code .svg} file. It throws {@link IllegalArgumentException} if
 * the file has another extension, or the order is of other objects.
 */
public final class Plot {
    private Plot() {}

    /** Draws the input before and after it is ordered: a table as it is, and anything else as its similarity. */
    public static void write(Dataset dataset, Order order, Path file) throws IOException {
        save(
                dataset,
                "before and after ordering",
                () -> new Sheet(dataset, new BeforeAndAfter(dataset, order, Marks.NONE), List.of()),
                file);
    }

    /** Draws the same for a result. */
    public static void matrix(Dataset dataset, Result result, Path file) throws IOException {
        draw(
                dataset,
                result,
                "before and after ordering",
                () -> new BeforeAndAfter(dataset, result.order(), Marks.of(result)),
                file);
    }

    /**
     * Draws Ford's battleship diagram: each column's share of each row, as a centred bar.
     *
     * @throws IllegalArgumentException if the input is not a table of incidence or abundance
     */
    public static void battleship(Dataset dataset, Result result, Path file) throws IOException {
        if (!Battleship.suits(dataset)) {
            throw new IllegalArgumentException("a battleship diagram needs a table of abundance or incidence, and "
                    + dataset.name() + " was read as " + dataset.kind());
        }
        draw(dataset, result, "battleship diagram", () -> new Battleship(dataset, result), file);
    }

    /**
     * Draws the interval for each object's position.
     *
     * @throws IllegalArgumentException if the result has no {@link Certainty}
     */
    public static void intervals(Dataset dataset, Result result, Path file) throws IOException {
        if (CertaintyOutput.of(result).isEmpty()) {
            throw new IllegalArgumentException(
                    "there are no intervals to draw: only recover finds them, by resampling");
        }
        draw(dataset, result, "intervals of the positions", () -> new IntervalChart(dataset, result), file);
    }

    /** Draws the ordered input bent into a ring. If the result is a line, its two ends are marked. */
    public static void circle(Dataset dataset, Result result, Path file) throws IOException {
        draw(dataset, result, "as a circle", () -> new Ring(dataset, result), file);
    }

    private static void draw(Dataset dataset, Result result, String what, Supplier<Chart> chart, Path file)
            throws IOException {
        int n = dataset.similarity().size();
        if (result.order().size() != n) {
            throw new IllegalArgumentException("an order of " + result.order().size() + " for " + n + " objects");
        }
        List<String> verdict =
                CertaintyOutput.of(result).map(Certainty::verdict).stream().toList();
        save(dataset, what, () -> new Sheet(dataset, chart.get(), verdict), file);
    }

    private static void save(Dataset dataset, String what, Supplier<Sheet> sheet, Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".png")) {
            OutputFile.write(file, out -> out.write(sheet.get().toPng()));
        } else if (name.endsWith(".svg")) {
            OutputFile.writeText(file, out -> out.write(sheet.get().toSvg(dataset.name() + ", " + what)));
        } else {
            throw new IllegalArgumentException("cannot plot to " + file + ": its name must end in .png or .svg");
        }
    }
}
