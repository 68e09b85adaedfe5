package org.seriation.io.kinds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;

/**
 * How the columns of a square line up with its rows, by their labels.
 *
 * @param columns each row's column, or null if they are to stay as they are
 * @param warning what the owner must be told if some had to be paired without a common label, or else empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Alignment(Labels labels, int @Nullable [] columns, String warning) {
    /** What the labels say about whether rows and columns are the same objects. */
    enum Labels {
        SAME,
        DIFFERENT,
        /** They are absent, or only count. */
        SILENT
    }

    /** Matches the labels if they are the same, or mostly so. */
    static Alignment of(Grid grid, double scale) {
        Axis rows = grid.rows;
        Axis columns = grid.columns;
        if (!rows.isNamed() || !columns.isNamed()) {
            return new Alignment(Labels.SILENT, null, "");
        }
        int[] match = new int[rows.size()];
        Arrays.fill(match, -1);
        boolean[] taken = new boolean[match.length];
        int matched = pair(rows, columns, false, match, taken);
        if (matched < match.length) {
            matched += pair(rows, columns, true, match, taken);
        }

        boolean numbered = rows.counts("") && isSeries(columns);
        if (2 * matched <= match.length || (matched < match.length && numbered)) {
            return new Alignment(numbered || columns.counts("") ? Labels.SILENT : Labels.DIFFERENT, null, "");
        }
        // Labels that only overlap, such as 1 to 9 and 2 to 10, are weaker evidence than symmetry.
        if (matched < match.length && new Symmetry(grid.values, scale).isEven()) {
            return new Alignment(Labels.SAME, null, "");
        }
        String warning = "";
        for (int i = 0, free = 0; i < match.length; i++) {
            while (match[i] < 0 && taken[free]) {
                free++;
            }
            if (match[i] < 0) {
                match[i] = free++;
                if (warning.isEmpty()) {
                    warning = "no column has the label of " + Notes.count(match.length - matched, "row")
                            + ", so what was left was paired in order, first " + Notes.quote(rows.label(i)) + " with "
                            + Notes.quote(columns.label(match[i]));
                }
            }
        }
        return new Alignment(rows.counts("") || columns.counts("") ? Labels.SILENT : Labels.SAME, match, warning);
    }

    /** Puts the columns in the order of the rows. */
    void apply(Grid grid, Notes notes) {
        if (columns != null) {
            grid.keepColumns(columns);
        }
        if (!warning.isEmpty()) {
            notes.warn(warning);
        }
    }

    private static int pair(Axis rows, Axis columns, boolean loosely, int[] match, boolean[] taken) {
        Map<String, Integer> free = new HashMap<>();
        for (int j = match.length - 1; j >= 0; j--) {
            if (!taken[j]) {
                free.put(loosely ? loose(columns.label(j)) : columns.label(j), j);
            }
        }
        int matched = 0;
        for (int i = 0; i < match.length; i++) {
            Integer column = match[i] < 0 ? free.remove(loosely ? loose(rows.label(i)) : rows.label(i)) : null;
            if (column != null) {
                match[i] = column;
                taken[column] = true;
                matched++;
            }
        }
        return matched;
    }

    /** Looks past case, and past R's habit of writing the column of "1 a" as "X1.a". */
    private static String loose(String label) {
        String key = LabelFinder.key(label);
        boolean prefixed = label.startsWith("X") && key.length() > 1 && Character.isDigit(key.charAt(1));
        return key.isEmpty() ? label : prefixed ? key.substring(1) : key;
    }

    private static boolean isSeries(Axis columns) {
        return columns.counts("V") || columns.counts("X") || columns.counts("") || columns.counts("Column");
    }
}
