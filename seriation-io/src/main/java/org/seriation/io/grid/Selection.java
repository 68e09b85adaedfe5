package org.seriation.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.seriation.io.InputException;
import org.seriation.io.text.CellType;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;

/** Leaves out what the user does not want and what is not data, then transposes if asked. */
public final class Selection {
    private static final List<String> SUMMARIES = List.of("mean", "average", "median", "sd", "std", "min", "max");

    private Selection() {}

    /** Selects from a grid, and refuses any cell left that is not a value. */
    public static void apply(Grid grid, Options options, Notes notes) throws InputException {
        if (!options.ignore.isEmpty()) {
            ignore(grid, options.ignore, notes);
        }
        for (String name : options.setAside) {
            setAside(grid, name, options.transpose, notes);
        }
        if (options.columns != null) {
            grid.keepColumns(ColumnChoice.of(options.columns, grid.columns, notes));
        }
        if (grid.unsettled) {
            dropTextColumns(grid, notes);
        }
        Totals.drop(grid, notes);
        warnOfSummaries(grid.rows, notes);
        if (options.columns == null && options.rowLabels == null) {
            warnOfKeys(grid, notes);
        }
        if (options.transpose) {
            grid.transpose();
        }
    }

    /** Selects from sparse entries. */
    public static void apply(Entries entries, Options options, Notes notes) throws InputException {
        if (!options.setAside.isEmpty()) {
            throw notes.error("it lists pairs, so it has no column " + Notes.quote(options.setAside.get(0))
                    + " that describes its objects");
        }
        if (!options.ignore.isEmpty()) {
            requireKnown(options.ignore, entries.rowLabels, List.of(), notes);
            int[] rows = others(entries.rowLabels, options.ignore, notes);
            entries.keep(rows, entries.isSquare() ? rows : Axis.range(0, entries.columnLabels.size()));
        }
        if (options.columns != null && entries.declared) {
            Axis columns = Axis.numbered(Axis.range(1, entries.columnLabels.size()));
            entries.keep(Axis.range(0, entries.rowLabels.size()), ColumnChoice.of(options.columns, columns, notes));
        }
        if (options.transpose) {
            entries.transpose();
        }
    }

    private static void ignore(Grid grid, List<String> ignored, Notes notes) throws InputException {
        requireKnown(ignored, grid.rows.labels(), grid.columns.isNamed() ? grid.columns.labels() : List.of(), notes);
        int[] rows = others(grid.rows.labels(), ignored, notes);
        int[] columns = grid.columns.isNamed()
                ? others(grid.columns.labels(), ignored, notes)
                : Axis.range(0, grid.columns.size());
        boolean fromRows = rows.length < grid.rows.size();
        boolean fromColumns = columns.length < grid.columns.size();
        // In a matrix an object is a row and a column, even where only one of them carries its label.
        if (fromRows != fromColumns && isMatrix(grid, fromRows ? rows : columns)) {
            rows = fromRows ? rows : columns;
            columns = rows;
        } else if (fromRows && fromColumns && rows.length != columns.length) {
            notes.warn("--ignore left out " + Notes.count(grid.rows.size() - rows.length, "row") + " and "
                    + Notes.count(grid.columns.size() - columns.length, "column"));
        }
        grid.keepRows(rows);
        grid.keepColumns(columns);
    }

    private static boolean isMatrix(Grid grid, int[] kept) {
        if (!grid.isSquare() || kept.length < 2) {
            return false;
        }
        for (int i : kept) {
            for (int k = 0; k < Math.min(kept.length, Grid.TILE); k++) {
                double value = grid.values[i][kept[k]];
                if (Math.abs(value - grid.values[kept[k]][i]) > 0.01 * Math.abs(value)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void requireKnown(List<String> ignored, List<String> rows, List<String> columns, Notes notes)
            throws InputException {
        Set<String> all = new LinkedHashSet<>(rows);
        all.addAll(columns);
        LabelFinder known = new LabelFinder(List.copyOf(all));
        for (String label : ignored) {
            if (known.find(label) < 0) {
                throw notes.error("--ignore: " + known.unknown("row or column", label));
            }
        }
    }

    private static int[] others(List<String> labels, List<String> ignored, Notes notes) throws InputException {
        LabelFinder finder = new LabelFinder(ignored);
        int[] kept = new int[labels.size()];
        int count = 0;
        for (int k = 0; k < kept.length; k++) {
            if (finder.find(labels.get(k)) < 0) {
                kept[count++] = k;
            }
        }
        if (count == 0) {
            throw notes.error("--ignore leaves nothing to order");
        }
        return Arrays.copyOf(kept, count);
    }

    private static void setAside(Grid grid, String name, boolean row, Notes notes) throws InputException {
        BitSet line = new BitSet();
        line.set(ColumnChoice.one(name, row ? grid.rows : grid.columns, notes));
        if ((row ? grid.rows : grid.columns).size() == 1) {
            throw notes.error("it has no data beside " + Notes.quote(name));
        }
        grid.setAside(row, line);
    }

    private static void dropTextColumns(Grid grid, Notes notes) throws InputException {
        int rows = grid.rows.size();
        Census census = new Census(grid);
        int[] kept = new int[grid.columns.size()];
        int count = 0;
        BitSet text = new BitSet();
        List<String> names = new ArrayList<>();
        for (int j = 0; j < kept.length; j++) {
            boolean unnamed = !grid.columns.isNamed() || grid.columns.label(j).isEmpty();
            if (census.isText(j)) {
                text.set(count);
                names.add(grid.heading(false, j));
            }
            if (!unnamed
                    || census.count(CellType.BLANK, j) < rows
                    || (!grid.columns.isNamed() && j < Math.min(rows, kept.length - 1))) {
                kept[count++] = j;
            }
        }
        if (count == names.size()) {
            throw notes.error(
                    "it has no column of numbers" + (names.isEmpty() ? "" : ", only text in " + Notes.list(names)));
        }
        if (!names.isEmpty()) {
            notes.warn("columns of text were left out: " + Notes.list(names));
        }
        grid.keepColumns(Arrays.copyOf(kept, count));
        grid.setAside(false, text);
        Marks.settle(grid, notes);
    }

    /** Numbered sites or plots that are not the labels, as when they repeat, would pass for the first values. */
    private static void warnOfKeys(Grid grid, Notes notes) {
        Axis columns = grid.columns;
        int first = Math.min(2, columns.size());
        List<String> keys = columns.labels().subList(0, first).stream()
                .filter(Headings::namesLabels)
                .toList();
        if (!keys.isEmpty() && !grid.isSquare()) {
            notes.warn("what is headed like labels was read as data, and --ignore can leave it out: " + Notes.list(keys)
                    + (columns.size() <= 3 ? "; for a table in long form, pass --edge-list --kind abundance" : ""));
        }
    }

    private static void warnOfSummaries(Axis rows, Notes notes) {
        int first = rows.size();
        while (first > 0 && SUMMARIES.contains(rows.label(first - 1).toLowerCase(Locale.ROOT))) {
            first--;
        }
        if (first > 1 && first < rows.size()) {
            notes.warn("what looks like a summary was read as data, and --ignore can leave it out: "
                    + Notes.list(rows.labels().subList(first, rows.size())));
        }
    }
}
