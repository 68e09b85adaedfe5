package org.seriation.io.select;

import java.util.stream.IntStream;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Headings;
import org.seriation.io.text.Notes;

/** Finds a row or column at the edge of a table that adds up the others. One with a name of its own is kept. */
final class Totals {

    /** Fewer sums than this may come out right by chance. */
    private static final int CONVINCING = 3;

    /** Notes and other summaries may follow a total. */
    private static final int LAST_FEW = 4;

    private final Grid grid;
    private final boolean rows;
    private final Notes notes;

    private Totals(Grid grid, boolean rows, Notes notes) {
        this.grid = grid;
        this.rows = rows;
        this.notes = notes;
    }

    static void drop(Grid grid, Notes notes) {
        new Totals(grid, true, notes).drop();
        new Totals(grid, false, notes).drop();
    }

    private void drop() {
        int size = along().size();
        for (int index = size - 1; index >= 0 && size > 2; index--) {
            if ((index == 0 || index >= size - LAST_FEW) && isTotal(index)) {
                int total = index;
                keep(IntStream.range(0, size).filter(k -> k != total).toArray());
                return;
            }
        }
    }

    /** Warns if either the name or the values are those of a total, and returns whether to leave it out. */
    private boolean isTotal(int index) {
        String label = along().label(index);
        int sums = along().isNamed() ? sums(index) : -1;
        boolean total = Headings.namesTotal(label) ? sums >= 0 : label.isEmpty() && sums >= CONVINCING;
        if (Headings.namesTotal(label) || sums >= CONVINCING) {
            String line = rows ? "row" : "column";
            String subject =
                    label.isEmpty() ? "a " + line + " with no label" : "the " + line + " " + Notes.quote(label);
            String values = sums < 0 ? " " : total ? " adds up the others and " : " adds up the others but ";
            notes.warn(subject + values + (total ? "was left out" : "was read as data; --ignore can leave it out"));
        }
        return total;
    }

    /** Returns how many of its cells are the sum of two or more of the others, or -1 if any differs from their sum. */
    private int sums(int index) {
        int sums = 0;
        for (int across = 0; across < (rows ? grid.columns : grid.rows).size(); across++) {
            double sum = 0;
            int parts = 0;
            for (int k = 0; k < along().size(); k++) {
                double value = value(k, across);
                if (k != index && value != 0 && !Double.isNaN(value)) {
                    sum += value;
                    parts++;
                }
            }
            double total = value(index, across);
            if (Math.abs(total - sum) > 0.005 * Math.abs(sum) + 1e-9) {
                return -1;
            }
            sums += parts > 1 && Math.abs(total) > 1e-9 ? 1 : 0;
        }
        return sums;
    }

    private Axis along() {
        return rows ? grid.rows : grid.columns;
    }

    private double value(int index, int across) {
        return rows ? grid.values[index][across] : grid.values[across][index];
    }

    private void keep(int[] kept) {
        if (rows) {
            grid.keepRows(kept);
        } else {
            grid.keepColumns(kept);
        }
    }
}
