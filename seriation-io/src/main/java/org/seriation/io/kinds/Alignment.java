package org.seriation.io.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seriation.io.InputException;
import org.seriation.io.grid.Attribute;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;

/** Lines up a matrix's columns with its rows, and gives a triangle the row and column that its diagonal would fill. */
final class Alignment {
    private Alignment() {}

    /** What the labels say about whether rows and columns are the same objects. */
    enum Labels {
        SAME,
        DIFFERENT,
        /** They are absent, or only count. */
        SILENT
    }

    /** Completes a triangle that has no diagonal, where its shape or its labels show that. */
    static void completeTriangle(Grid grid) {
        int rows = grid.rows.size();
        int columns = grid.columns.size();
        if (rows == columns + 1 && isEmptyBeyond(grid, true, 0)) {
            resize(grid, 0, 0, grid.rows.labels(), grid.rows.isNamed());
        } else if (rows + 1 == columns && rows > 1 && isEmptyBeyond(grid, false, 0)) {
            resize(grid, 0, 0, grid.columns.labels(), grid.columns.isNamed());
        } else if (rows == columns && rows > 1 && grid.rows.isNamed() && grid.columns.isNamed()) {
            if (isShifted(grid.columns, grid.rows) && isEmptyBeyond(grid, true, 1)) {
                resize(grid, 1, 0, withLast(grid.columns.labels(), grid.rows.labels()), true);
            } else if (isShifted(grid.rows, grid.columns) && isEmptyBeyond(grid, false, 1)) {
                resize(grid, 0, 1, withLast(grid.rows.labels(), grid.columns.labels()), true);
            }
        }
    }

    /** Takes a bare triangle's diagonal as distances between neighbours, so that there is one more object. */
    static void addDiagonal(Grid grid) {
        boolean lower = isEmptyBeyond(grid, true, 1);
        List<String> labels = Axis.numbers(grid.rows.size() + 1);
        resize(grid, lower ? 1 : 0, lower ? 0 : 1, labels, false);
    }

    /** Puts a square's columns in the order of its rows if they carry the same labels, or mostly so. */
    static Labels match(Grid grid, double scale, Notes notes) {
        Axis rows = grid.rows;
        Axis columns = grid.columns;
        if (!rows.isNamed() || !columns.isNamed()) {
            return Labels.SILENT;
        }
        int[] match = new int[rows.size()];
        Arrays.fill(match, -1);
        boolean[] taken = new boolean[match.length];
        int matched = pair(rows, columns, false, match, taken);
        if (matched < match.length) {
            matched += pair(rows, columns, true, match, taken);
        }
        if (2 * matched <= match.length || (matched < match.length && rows.counts("") && isSeries(columns))) {
            return (rows.counts("") && isSeries(columns)) || columns.counts("") ? Labels.SILENT : Labels.DIFFERENT;
        }
        // Labels that only overlap, such as 1 to 9 and 2 to 10, are weaker evidence than symmetry.
        if (matched < match.length && isSymmetric(new Symmetry(grid.values, scale))) {
            return Labels.SAME;
        }
        for (int i = 0, free = 0; i < match.length; i++) {
            while (match[i] < 0 && taken[free]) {
                free++;
            }
            if (match[i] < 0) {
                match[i] = free++;
                if (notes.firstTime("unmatched")) {
                    notes.warn("no column has the label of " + Notes.count(match.length - matched, "row")
                            + ", so what was left was paired in order, first " + Notes.quote(rows.label(i)) + " with "
                            + Notes.quote(columns.label(match[i])));
                }
            }
        }
        grid.keepColumns(match);
        return rows.counts("") || columns.counts("") ? Labels.SILENT : Labels.SAME;
    }

    /** Refuses a table that is a symmetric matrix with too few rows, or with rows or columns to spare. */
    static void refusePartOfMatrix(Grid grid, Notes notes) throws InputException {
        int rows = grid.rows.size();
        int side = Math.min(rows, grid.columns.size());
        boolean labelled = grid.rows.isNamed() && grid.columns.isNamed() && !grid.rows.counts("");
        if (side < 2
                || (labelled
                        ? !grid.rows
                                .labels()
                                .subList(0, side)
                                .equals(grid.columns.labels().subList(0, side))
                        : rows > side)) {
            return;
        }
        boolean varied = false;
        for (int i = 0; i < side; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(grid.values[i][j] - grid.values[j][i]) > 0.01 * Math.abs(grid.values[i][j])) {
                    return;
                }
                varied |= grid.values[i][j] > 0 && grid.values[i][j] != 1;
            }
        }
        if (labelled || (varied && rows > 3 && new Survey(grid.values).zeros <= rows)) {
            throw notes.error(
                    grid.rows.place(rows - 1),
                    "it looks like a symmetric matrix, but ends with " + rows + " rows for " + grid.columns.size()
                            + " columns: if it is not truncated, pass --ignore for what is extra, or a table's --kind");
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

    private static boolean isSymmetric(Symmetry symmetry) {
        return symmetry.uneven == 0 && (symmetry.halfPairs == 0 || symmetry.isTriangle());
    }

    private static boolean isSeries(Axis columns) {
        return columns.counts("V") || columns.counts("X") || columns.counts("") || columns.counts("Column");
    }

    private static boolean isShifted(Axis early, Axis late) {
        int n = early.size();
        return early.labels().subList(1, n).equals(late.labels().subList(0, n - 1));
    }

    /** Says whether the cells of a lower or upper triangle are filled, and all from a distance off the diagonal are not. */
    private static boolean isEmptyBeyond(Grid grid, boolean lower, int distance) {
        long filled = 0;
        for (int i = 0; i < grid.rows.size(); i++) {
            for (int j = 0; j < grid.columns.size(); j++) {
                boolean empty = Double.isNaN(grid.values[i][j]);
                if (!empty && (lower ? j - i : i - j) >= distance) {
                    return false;
                }
                filled += empty ? 0 : 1;
            }
        }
        return 3 * filled > (long) grid.rows.size() * grid.columns.size();
    }

    private static List<String> withLast(List<String> labels, List<String> others) {
        List<String> all = new ArrayList<>(labels);
        all.add(others.get(others.size() - 1));
        return all;
    }

    /** Sets the values at an offset in an empty square with these labels. */
    private static void resize(Grid grid, int top, int left, List<String> labels, boolean named) {
        int n = labels.size();
        double[][] values = new double[n][];
        int[] lines = new int[n];
        for (int i = 0; i < n; i++) {
            values[i] = Grid.blankRow(n);
            int old = Math.max(0, Math.min(i - top, grid.rows.size() - 1));
            lines[i] = grid.rows.place(old);
            if (old == i - top) {
                System.arraycopy(grid.values[old], 0, values[i], left, grid.columns.size());
                grid.values[old] = values[i];
            }
        }
        int[] places = Axis.range(grid.columns.place(0) - left, n);
        grid.values = values;
        List<Attribute> attributes = new ArrayList<>();
        for (Attribute old : grid.rows.attributes()) {
            List<String> cells = new ArrayList<>(old.cells());
            cells.addAll(top > 0 ? 0 : cells.size(), Collections.nCopies(n - cells.size(), ""));
            attributes.add(new Attribute(old.heading(), old.place(), cells));
        }
        grid.rows = (named ? Axis.named(labels, lines) : Axis.numbered(lines)).describedBy(attributes);
        grid.columns = named ? Axis.named(labels, places) : Axis.numbered(places);
    }
}
