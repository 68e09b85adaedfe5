package org.seriation.io.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Coding;
import org.seriation.io.grid.ColumnChoice;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.grid.Words;
import org.seriation.io.text.Guess;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Leaves out what the user does not want, sets aside what is not data, gives words their values, and transposes. */
public final class Selection {
    private static final List<String> SUMMARIES = List.of("mean", "average", "median", "sd", "std", "min", "max");

    /** So many objects, spread evenly, show whether a square is symmetric. */
    private static final int SAMPLED_SIDE = 32;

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
            choose(grid, ColumnChoice.of(options.columns, grid, notes));
        } else {
            setAside(
                    grid,
                    false,
                    at(grid.attributeColumns, grid.columns),
                    "that the format keeps for descriptions",
                    notes);
        }
        setAside(grid, true, at(grid.attributeLines, grid.rows), "that the format keeps for descriptions", notes);
        if (options.columns == null
                && !Boolean.FALSE.equals(options.rowLabels)
                && grid.implied == null
                && grid.columns.isNamed()
                && !hasObjectsBothWays(grid)) {
            RowNumbers.setAside(grid, options.ignore.size(), notes);
        }
        Words undefined = grid.words.copy();
        Coding coding = grid.unsettled ? setAsideText(grid, options, notes) : null;
        if (grid.implied == null && (coding == null || coding.scheme() != Coding.Scheme.GENOTYPE)) {
            setAsideAttributes(grid, options, notes);
        }
        if (coding != null && coding.scheme() == Coding.Scheme.PERCENT_COVER) {
            new TextColumns(grid, options, notes).keepOnlyCover();
        }
        if (!undefined.all().isEmpty()) {
            // Only without its attributes does a table show whether its numbers are cover codes too.
            grid.words = undefined;
            coding = coding != null && coding.scheme() == Coding.Scheme.GENOTYPE
                    ? coding
                    : Coding.of(grid.values, undefined);
            if (coding != null) {
                Decoding.apply(grid, coding, options, notes);
            }
            MarkValues.settle(grid, notes);
        }
        if (grid.implied == null) {
            Totals.drop(grid, notes);
        }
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
        int side = Math.min(kept.length, SAMPLED_SIDE);
        double[][] sample = new double[side][side];
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < side; j++) {
                sample[i][j] = grid.values[kept[i * (kept.length / side)]][kept[j * (kept.length / side)]];
            }
        }
        return Symmetry.holds(sample, 0, side, Symmetry.LOOSELY);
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

    /** The other columns stay as attributes, unless holding them twice for a moment might fill the heap. */
    private static void choose(Grid grid, int[] chosen) {
        if (4 * Grid.bytes(grid.rows.size(), grid.columns.size())
                > (double) Runtime.getRuntime().maxMemory()) {
            grid.keepColumns(chosen);
            return;
        }
        BitSet others = new BitSet();
        others.set(0, grid.columns.size());
        for (int column : chosen) {
            others.clear(column);
        }
        grid.setAside(false, others);
    }

    private static @Nullable Coding setAsideText(Grid grid, Options options, Notes notes) throws InputException {
        TextColumns text = new TextColumns(grid, options, notes);
        text.dropBlank();
        if (grid.words.all().isEmpty()) {
            return null;
        }
        Coding coding = Coding.of(grid.values, grid.words);
        if (coding != null) {
            grid.words.define(coding.scale());
        }
        if (coding != null && coding.scheme() == Coding.Scheme.GENOTYPE) {
            text.keepOnlyCodes();
        } else {
            text.settle();
        }
        return coding;
    }

    private static void setAsideAttributes(Grid grid, Options options, Notes notes) {
        boolean counts = options.kind == Kind.ABUNDANCE || options.kind == Kind.INCIDENCE;
        if ((options.kind != null && !counts) || hasObjectsBothWays(grid)) {
            return;
        }
        for (boolean ofRows : new boolean[] {options.transpose, !options.transpose}) {
            Guess<BitSet> guess = ofRows || options.columns == null
                    ? new AttributeGuess(grid, ofRows, ofRows != options.transpose).guess(counts)
                    : null;
            if (guess != null) {
                grid.setAside(ofRows, notes.adopt(guess));
            }
        }
    }

    private static boolean hasObjectsBothWays(Grid grid) {
        return grid.isSquare()
                && (isMatrix(grid, Axis.range(0, grid.rows.size()))
                        || new HashSet<>(grid.rows.labels()).containsAll(grid.columns.labels()));
    }

    /** Sets aside some columns or rows, which a phrase such as "of text" describes, and says so. */
    static void setAside(Grid grid, boolean ofRows, BitSet lines, String which, Notes notes) throws InputException {
        if (lines.isEmpty()) {
            return;
        }
        String noun = ofRows ? "rows " : "columns ";
        if (lines.cardinality() == (ofRows ? grid.rows : grid.columns).size()) {
            throw notes.error("it has only " + noun + which);
        }
        String names = Notes.list(headings(grid, ofRows, lines));
        grid.setAside(
                ofRows,
                notes.adopt(Topic.SET_ASIDE
                        .guess(lines, noun + names, "they are " + noun + which)
                        .doubted(noun + which + " were left out: " + names)));
    }

    static List<String> headings(Grid grid, boolean ofRows, BitSet lines) {
        List<String> names = new ArrayList<>();
        for (int k = lines.nextSetBit(0); k >= 0; k = lines.nextSetBit(k + 1)) {
            names.add(grid.heading(ofRows, k));
        }
        return names;
    }

    /** Returns which rows or columns stand at these places in the file. */
    private static BitSet at(BitSet places, Axis axis) {
        BitSet lines = new BitSet();
        for (int k = 0; k < axis.size() && !places.isEmpty(); k++) {
            lines.set(k, places.get(axis.place(k)));
        }
        return lines;
    }

    /** Numbered sites or plots that are not the labels, as when they repeat, would pass for the first values. */
    private static void warnOfKeys(Grid grid, Notes notes) {
        Axis columns = grid.columns;
        List<String> keys = new ArrayList<>();
        for (int j = 0; j < Math.min(2, columns.size()); j++) {
            if (Headings.namesLabels(columns.label(j))) {
                keys.add(columns.label(j));
            }
        }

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
