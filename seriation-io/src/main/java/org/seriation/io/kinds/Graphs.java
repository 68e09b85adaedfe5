package org.seriation.io.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.Notes;

/** Turns sparse entries into a similarity or a table that is sparse too. Only distances have to be made dense. */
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

    Kind recognise() {
        if (!entries.isSquare()) {
            return survey.tableKind();
        }
        long n = entries.rowLabels.size();
        boolean complete = entries.weighted && n > 2 && 2L * entries.size >= n * (n - 1) && !survey.isBinary();
        if (entries.valueName.startsWith("dis")) {
            notes.warn("its values are headed " + Notes.quote(entries.valueName)
                    + (complete
                            ? ", so they were read as distances; if larger means closer, pass --kind graph"
                            : ", but most pairs have none, so it was read as a graph, in which larger means closer"));
            return complete ? Kind.DISTANCE : Kind.GRAPH;
        }
        boolean doubtful = complete && n > 3 && !namesCloseness(entries.valueName) && !hasWeightedLoop();
        if (doubtful && !entries.declared && isZeroOnlyOnLoops()) {
            notes.warn("every pair has a value, and each object's own is zero, so they were read as distances;"
                    + " if larger means closer, pass --kind graph");
            return Kind.DISTANCE;
        }
        if (doubtful) {
            notes.warn(
                    "every pair has a value, and larger was taken to mean closer; for distances pass --kind distance");
        } else if (!entries.declared && n > 4 && endsAreApart()) {
            notes.warn("no label is in both columns; to order the first column's by the second's, pass --edge-list with"
                    + " --kind incidence or abundance");
        }
        return Kind.GRAPH;
    }

    private static boolean namesCloseness(String heading) {
        return heading.equals("w") || heading.startsWith("weight") || heading.startsWith("sim");
    }

    /** A melted distance matrix lists its diagonal. A few other zeros are duplicates, but many are absent edges. */
    private boolean isZeroOnlyOnLoops() {
        int loops = 0;
        for (int k = 0; k < entries.size; k++) {
            loops += entries.rows[k] == entries.columns[k] ? 1 : 0;
        }
        long n = entries.rowLabels.size();
        long pairs = (long) entries.size - loops;
        return loops == n && 2 * pairs >= n * (n - 1) && survey.least >= 0 && 10 * (survey.zeros - loops) <= pairs;
    }

    private boolean hasWeightedLoop() {
        for (int k = 0; k < entries.size; k++) {
            if (entries.rows[k] == entries.columns[k] && entries.values[k] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean endsAreApart() {
        int n = entries.rowLabels.size();
        int[] rows = used(entries.rows, n);
        return rows.length > 1 && rows.length + used(entries.columns, n).length == n;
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
        Similarity similarity = builder.build();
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
        int n = entries.rowLabels.size();
        if (!entries.declared) {
            entries.keep(used(entries.rows, n), used(entries.columns, n));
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

    /** Returns the labels that one end uses, in the order that it first does. */
    private int[] used(int[] ends, int labels) {
        boolean[] seen = new boolean[labels];
        int[] used = new int[labels];
        int count = 0;
        for (int k = 0; k < entries.size; k++) {
            if (!seen[ends[k]]) {
                seen[ends[k]] = true;
                used[count++] = ends[k];
            }
        }
        return Arrays.copyOf(used, count);
    }
}
