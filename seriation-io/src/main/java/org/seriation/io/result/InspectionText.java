package org.seriation.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.HeapTooSmallException;
import org.seriation.Order;
import org.seriation.Table;
import org.seriation.io.InputException;
import org.seriation.io.kinds.Original;
import org.seriation.io.kinds.Reading;
import org.seriation.io.terminal.Printable;
import org.seriation.io.terminal.TextTable;
import org.seriation.io.text.CellOutput;
import org.seriation.io.text.Description;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;

/** Lays out what was detected about an input, and the top left of its data. */
public final class InspectionText {
    private static final int ROWS = 6;
    private static final int COLUMNS = 7;
    private static final int WIDEST_CELL = 16;
    private static final int WIDEST_FINDING = 44;

    private InspectionText() {}

    /** Writes what there is: an input that was refused has no reading. */
    public static void write(String name, Description description, @Nullable Reading reading, Writer out)
            throws IOException {
        TextTable guesses = new TextTable();
        guesses.add("", "found", "override with", "because");
        for (Guess<?> guess : description.guesses()) {
            guesses.add(
                    guess.topic().title(),
                    cut(guess.finding(), WIDEST_FINDING),
                    guess.topic().flag(),
                    guess.reason());
        }
        out.write(Printable.text(name) + (reading == null ? "" : ": " + size(reading)) + "\n\n");
        guesses.write(out);
        if (reading != null) {
            out.write("\n");
            corner(reading).write(out);
        }
        out.write(description.warnings().isEmpty() ? "" : "\n");
        for (String warning : description.warnings()) {
            out.write("warning: " + Printable.text(warning) + "\n");
        }
    }

    private static String size(Reading reading) {
        Table table = reading.table();
        return Notes.count(reading.similarity().size(), "object")
                + (table == null
                        ? ""
                        : " by " + Notes.count(table.columnLabels().size(), "column")) + ", kind " + reading.kind();
    }

    /** A table is shown with its codes and gaps as they count, and anything else with the values that it came with. */
    private static TextTable corner(Reading reading) throws IOException {
        Table table = reading.table();
        Order rows = Order.identity(reading.similarity().size());
        Corner corner = new Corner();
        try {
            if (table == null) {
                reading.original().write(rows, rows, corner);
            } else {
                Original.held(reading.similarity(), table, "", table.columnLabels())
                        .write(rows, Order.identity(table.columnLabels().size()), corner);
            }
        } catch (Corner.Full more) {
            corner.table.add("...");
        } catch (InputException | HeapTooSmallException gone) {
            corner.table.add("(too large to hold a second time)");
        }
        return corner.table;
    }

    private static String cut(String text, int widest) {
        return text.length() > widest ? text.substring(0, widest - 3) + "..." : text;
    }

    /** Takes the first cells of the first rows, and then stops the writer. */
    private static final class Corner implements CellOutput {
        final TextTable table = new TextTable();
        private final List<String> cells = new ArrayList<>();
        private int rows;

        private static final class Full extends IOException {
            private static final long serialVersionUID = 1;
        }

        @Override
        public Corner text(String text) throws Full {
            if (rows > ROWS) {
                throw new Full();
            }
            if (cells.size() <= COLUMNS + 1) {
                cells.add(cells.size() > COLUMNS ? "..." : cut(text, WIDEST_CELL));
            }
            return this;
        }

        @Override
        public Corner number(double value) throws Full {
            return text(Double.isNaN(value) || cells.size() > COLUMNS ? "" : Printable.number(value));
        }

        @Override
        public void endRow() {
            table.add(cells.toArray(new String[0]));
            cells.clear();
            rows++;
        }
    }
}
