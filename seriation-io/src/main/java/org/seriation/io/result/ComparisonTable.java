package org.seriation.io.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.seriation.compare.Outcome;
import org.seriation.io.terminal.Printable;
import org.seriation.io.terminal.TextTable;

/** A comparison for people to read: a line for each combination, then why any did not end well. */
public final class ComparisonTable {
    private ComparisonTable() {}

    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        List<ComparisonColumn> columns = ComparisonColumn.filledBy(outcomes);
        TextTable table = new TextTable();
        List<String> headings = new ArrayList<>(List.of("method", "status"));
        columns.forEach(column -> headings.add(column.heading()));
        table.add(headings.toArray(String[]::new));
        for (Outcome outcome : outcomes) {
            List<String> cells =
                    new ArrayList<>(List.of(outcome.name(), ComparisonColumn.status(outcome, outcome.status())));
            for (ComparisonColumn column : columns) {
                String spread = column.spread(outcome);
                cells.add(column.mean(outcome) + (spread.isEmpty() ? "" : " (" + spread + ")"));
            }
            table.add(cells.toArray(String[]::new));
        }
        table.write(out);
        notes(outcomes, out);
    }

    /** Returns the most runs that any combination finished. */
    public static int runs(List<Outcome> outcomes) {
        return outcomes.stream().mapToInt(row -> row.trials().size()).max().orElse(0);
    }

    private static void notes(List<Outcome> outcomes, Writer out) throws IOException {
        StringBuilder notes = new StringBuilder();
        if (runs(outcomes) > 1) {
            notes.append("Means of " + runs(outcomes) + " runs, with the standard deviation where they differ.\n");
        }
        for (Outcome outcome : outcomes) {
            if (!outcome.message().isEmpty()) {
                notes.append(
                        Printable.text(outcome.name() + ": " + outcome.message().replace('\n', ' ')) + "\n");
            }
        }
        out.write(notes.isEmpty() ? "" : "\n" + notes);
    }
}
