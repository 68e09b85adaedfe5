package org.seriation.io.kinds;

import java.util.ArrayList;
import java.util.List;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Survey;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Notes;

/** Turns sparse entries into a similarity or a table that is sparse too. Only a full list of distances is made dense. */
final class Graphs {
    private final Entries entries;
    private final Survey survey;
    private final Notes notes;

    Graphs(Entries entries, Notes notes) {
        this.entries = entries;
        this.survey = new Survey(entries.values, entries.size);
        this.notes = notes;
    }

    static void warnOfNegatives(String place, Notes notes) {
        notes.warn("negative edge weights, the first at " + place
                + ", count by their absolute values; --kind similarity would keep their signs");
    }

    /** A graph takes absolute values and no loops. A declared matrix adds up repeats; a list's graph keeps the last. */
    Similarity similarity(Kind kind, String measure) {
        boolean graph = kind == Kind.GRAPH;
        boolean absolute = measure.equals("absolute");
        if (graph && entries.firstNegativeEdge > 0 && survey.least < 0) {
            warnOfNegatives(notes.at(entries.firstNegativeEdge), notes);
        }
        Pairs.Rule rule = entries.declared ? Pairs.Rule.CELLS : graph ? Pairs.Rule.LAST : Pairs.Rule.MEAN;
        boolean uniform = !entries.declared && survey.least == survey.most;
        Entries pairs = uniform ? entries : Pairs.merge(entries, rule, absolute, notes);
        Similarity.Builder builder = Similarity.builder(entries.rowLabels.size());
        for (int k = 0; k < pairs.size; k++) {
            if (!graph || pairs.rows[k] != pairs.columns[k]) {
                builder.set(pairs.rows[k], pairs.columns[k], absolute ? Math.abs(pairs.values[k]) : pairs.values[k]);
            }
        }
        return labelled(builder.build());
    }

    /** Says whether a list of distances leaves pairs out. Where the shape is declared, a few of those are zeros. */
    boolean isPartial() {
        long n = entries.rowLabels.size();
        long pairs = n * (n - 1) / 2;
        long listed = (long) entries.size + entries.unknown;
        if (listed >= pairs) {
            Entries distinct = Pairs.merge(entries, Pairs.Rule.LAST, false, new Notes(""));
            listed = entries.unknown;
            for (int k = 0; k < distinct.size; k++) {
                listed += distinct.rows[k] == distinct.columns[k] ? 0 : 1;
            }
        }
        return entries.size > 0 && (entries.declared ? 2 * listed < pairs : listed < pairs);
    }

    /** Pairs that are left out are further apart than any that is listed, and so have no weight. */
    Similarity ofPartialDistances(String measure) throws InputException {
        if (survey.least < 0) {
            throw notes.error(
                    entries.firstNegative, "a distance cannot be negative; for signed values pass --kind similarity");
        }
        Entries pairs = Pairs.merge(entries, Pairs.Rule.MEAN, false, notes);
        double sum = 0;
        int count = 0;
        for (int k = 0; k < pairs.size; k++) {
            sum += pairs.values[k];
            count += pairs.rows[k] == pairs.columns[k] ? 0 : 1;
        }
        double far = survey.beyond(sum / Math.max(1, count));
        boolean inverse = measure.equals("inverse");
        notes.warn("only " + Notes.count(count, "pair") + (count == 1 ? " has" : " have")
                + " a distance, and the others were taken to be far apart"
                + (inverse ? "" : ", at " + Figures.significant(far, 4)));
        Similarity.Builder builder = Similarity.builder(entries.rowLabels.size());
        for (int k = 0; k < pairs.size; k++) {
            if (pairs.rows[k] != pairs.columns[k]) {
                builder.set(
                        pairs.rows[k], pairs.columns[k], inverse ? 1 / (1 + pairs.values[k]) : far - pairs.values[k]);
            }
        }
        return labelled(builder.build());
    }

    private Similarity labelled(Similarity similarity) {
        return Axis.areNumbers(entries.rowLabels) ? similarity : similarity.labelled(entries.rowLabels);
    }

    /** Pairs that an edge list leaves out are missing; in a Matrix Market file they are zero. */
    Grid toGrid() throws InputException {
        int n = entries.rowLabels.size();
        Grid.requireRoom(n, n, notes);
        double[][] values = new double[n][];
        for (int i = 0; i < n; i++) {
            values[i] = entries.declared ? new double[n] : Grid.blankRow(n);
            values[i][i] = 0;
        }
        for (int k = 0; k < entries.size; k++) {
            int i = entries.rows[k];
            int j = entries.columns[k];
            if (entries.mirror != 0 || Double.isNaN(values[j][i])) {
                values[j][i] = entries.values[k];
            }
            values[i][j] = entries.values[k];
        }
        Axis axis = Axis.named(entries.rowLabels, Axis.range(1, n));
        Grid grid = new Grid(values, axis, axis);
        grid.hint = Grid.Hint.ENTRIES;
        return grid;
    }

    /** Makes the first ends the rows and the second ends the columns. */
    void separateEnds() {
        if (!entries.declared) {
            entries.keep(entries.used(entries.rows), entries.used(entries.columns));
        }
        int count = entries.mirror == 0 ? 0 : entries.size;
        for (int k = 0; k < count; k++) {
            if (entries.rows[k] != entries.columns[k]) {
                entries.add(entries.columns[k], entries.rows[k], entries.mirror * entries.values[k]);
            }
        }
    }

    /** Returns the table, in which entries for one cell add up. */
    Table table(Kind kind) throws InputException {
        boolean presences = kind == Kind.INCIDENCE;
        if (entries.rowLabels.isEmpty()) {
            throw notes.error("no entry has a value");
        }
        if (kind == Kind.ABUNDANCE && survey.least < 0) {
            throw Tables.negativeCount(notes.at(entries.firstNegative), survey.least, notes);
        }
        int rows = entries.rowLabels.size();
        int columns = entries.columnLabels.size();
        int[] byColumn = Entries.sortedBy(entries.columns, columns, Axis.range(0, entries.size));
        int[] sorted = Entries.sortedBy(entries.rows, rows, byColumn);
        Table.Builder table = Table.builder(rows, columns);
        boolean[] filled = new boolean[rows];
        double sum = 0;
        for (int k = 0; k < sorted.length; k++) {
            int i = entries.rows[sorted[k]];
            int j = entries.columns[sorted[k]];
            boolean repeat = k > 0 && entries.rows[sorted[k - 1]] == i && entries.columns[sorted[k - 1]] == j;
            sum = (repeat ? sum : 0) + entries.values[sorted[k]];
            table.set(i, j, presences ? sum > 0 ? 1 : 0 : sum);
            filled[i] |= sum != 0;
            if (repeat && entries.weighted && notes.firstTime("repeat")) {
                notes.warn("values given for the same cell were added up, first for "
                        + Notes.quote(entries.rowLabels.get(i)) + " and " + Notes.quote(entries.columnLabels.get(j)));
            }
        }
        if (presences) {
            Tables.warnOfPresences(survey, notes);
        }
        List<String> empty = new ArrayList<>();
        for (int i = 0; i < rows && kind != Kind.FEATURES; i++) {
            if (!filled[i]) {
                empty.add(entries.rowLabels.get(i));
            }
        }
        Tables.warnOfEmptyRows(empty, notes);
        return table.build().labelled(entries.rowLabels, entries.columnLabels);
    }
}
