package org.seriation.io.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.seriation.io.grid.Attribute;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;

/** Gives a triangle that has no diagonal the row and column that its diagonal would fill. */
final class Triangles {
    private Triangles() {}

    /** Completes a triangle that has no diagonal, where its shape or its labels show that. */
    static void complete(Grid grid) {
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
