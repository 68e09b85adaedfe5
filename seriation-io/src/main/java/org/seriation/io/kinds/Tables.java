package org.seriation.io.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.seriation.Measure;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Grid.Cell;
import org.seriation.io.grid.Survey;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;

/** Turns a grid into a table of presences, counts or features, in place. */
final class Tables {
    private final Grid grid;
    private final Survey survey;
    private final Kind kind;
    private final Notes notes;
    private final List<Integer> emptyRows = new ArrayList<>();
    private boolean @Nullable [][] missing;

    Tables(Grid grid, Survey survey, Kind kind, Notes notes) {
        this.grid = grid;
        this.survey = survey;
        this.kind = kind;
        this.notes = notes;
    }

    /** Says whether the table will hold the grid's own numbers. */
    boolean keepsValues() {
        return survey.missing == 0 && (kind != Kind.INCIDENCE || survey.isBinary());
    }

    Table table(String measure) throws InputException {
        if (kind == Kind.FEATURES && grid.markAmongNumbers != null) {
            throw notANumber(grid.markAmongNumbers, notes);
        }
        if (survey.missing == survey.cells) {
            throw notes.error("every cell is empty");
        }
        if (kind == Kind.ABUNDANCE && survey.least < 0) {
            throw negativeCount(firstBelow(0), survey.least, notes);
        }
        if (grid.mark != null && !survey.isBinary()) {
            notes.warn("marks of presence and absence count as 1 and 0, the first being " + grid.mark.describe(notes));
        }
        if (grid.columns.size() == 1 && grid.rows.size() > 1) {
            notes.warn("it has only one column of numbers; if it should have more, pass --delimiter");
        }
        findEmptyRows();
        if (kind == Kind.FEATURES) {
            fillWithMeans(measure);
        } else {
            fillWithZeros();
        }
        return Table.wrap(grid.values).labelled(grid.rows.labels(), grid.columns.labels());
    }

    Similarity similarity(Table table, String measure) {
        Similarity similarity = table.deferredSimilarity(measure(measure));
        similarity = missing == null ? similarity : similarity.withMissing(missing);
        return emptyRows.isEmpty()
                ? similarity
                : similarity.withoutData(emptyRows.stream().mapToInt(row -> row).toArray());
    }

    static Measure measure(String name) {
        return Measure.valueOf(name.toUpperCase(Locale.ROOT));
    }

    static InputException notANumber(Cell cell, Notes notes) {
        return notes.error(cell.line(), cell.column(), Numbers.complaint(CellType.MARK, cell.text()));
    }

    static InputException negativeCount(String place, double least, Notes notes) {
        return notes.error(
                place,
                "an abundance cannot be negative, and the least here is " + Figures.exact(least)
                        + "; for measurements pass --kind features");
    }

    static void warnOfEmptyRows(List<String> labels, Notes notes) {
        if (!labels.isEmpty()) {
            notes.warn(Notes.count(labels.size(), "row") + " with no data, kept and put last: " + Notes.list(labels));
        }
    }

    static void warnOfPresences(Survey survey, Notes notes) {
        if (!survey.isBinary()) {
            notes.warn("it was read as incidence, but it is not all 0 and 1, so every "
                    + (survey.least < 0 ? "negative value counts as absent and every " : "")
                    + "positive value counts as present; --kind " + survey.tableKind() + " would use the values");
        }
    }

    private void findEmptyRows() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < grid.values.length; i++) {
            double[] row = grid.values[i];
            int j = 0;
            while (j < row.length && (kind == Kind.FEATURES ? Double.isNaN(row[j]) : !(row[j] > 0))) {
                j++;
            }
            if (j == row.length) {
                emptyRows.add(i);
                names.add(grid.rows.label(i));
            }
        }
        warnOfEmptyRows(names, notes);
    }

    private void fillWithZeros() {
        if (grid.unknown != null) {
            notes.warn(Notes.count(grid.unknowns, "missing cell") + ", the first " + grid.unknown.describe(notes)
                    + ": each counts as zero");
        }
        if (kind == Kind.INCIDENCE) {
            warnOfPresences(survey, notes);
        }
        for (int i = 0; i < grid.values.length && !keepsValues(); i++) {
            double[] row = grid.values[i];
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j] > 0 ? kind == Kind.INCIDENCE ? 1 : row[j] : 0;
            }
        }
    }

    private void fillWithMeans(String measure) {
        if (survey.missing == 0) {
            return;
        }
        notes.warn(Notes.count(survey.missing, "missing cell") + ", the first at " + firstBelow(Double.NaN)
                + ": each took its column's mean");
        missing = new boolean[grid.values.length][grid.columns.size()];
        for (int i = 0; i < missing.length; i++) {
            for (int j = 0; j < missing[i].length; j++) {
                missing[i][j] = Double.isNaN(grid.values[i][j]);
            }
        }
        double[] sums = new double[grid.columns.size()];
        int[] counts = new int[sums.length];
        for (double[] row : grid.values) {
            for (int j = 0; j < row.length; j++) {
                sums[j] += Double.isNaN(row[j]) ? 0 : row[j];
                counts[j] += Double.isNaN(row[j]) ? 0 : 1;
            }
        }
        for (double[] row : grid.values) {
            for (int j = 0; j < row.length; j++) {
                row[j] = Double.isNaN(row[j]) ? sums[j] / Math.max(1, counts[j]) : row[j];
            }
        }
        for (int row : measure.equals("euclidean") ? List.<Integer>of() : emptyRows) {
            Arrays.fill(grid.values[row], 0);
        }
    }

    /** Returns the place of the first cell below a bound, or of the first missing one if the bound is NaN. */
    private String firstBelow(double bound) {
        for (int i = 0; i < grid.values.length; i++) {
            for (int j = 0; j < grid.values[i].length; j++) {
                if (Double.isNaN(bound) ? Double.isNaN(grid.values[i][j]) : grid.values[i][j] < bound) {
                    return grid.place(i, j, notes);
                }
            }
        }
        throw new IllegalStateException("no such cell");
    }
}
