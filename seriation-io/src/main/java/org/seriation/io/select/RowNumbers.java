package org.seriation.io.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.seriation.io.InputException;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Headings;
import org.seriation.io.text.Notes;

/** Finds the columns that only number the rows. As data, they would pull the order towards the file's own. */
final class RowNumbers {
    /** Fewer rows than this may hold 1, 2 and 3 by chance, under any heading. */
    private static final int FEWEST = 4;
    /** From this many rows on, counting up in ones is suspect whatever the heading. */
    private static final int SUSPECT = 10;

    private RowNumbers() {}

    /** Sets aside those that are headed so, and warns of others. So many rows may have been left out. */
    static void setAside(Grid grid, int leftOut, Notes notes) throws InputException {
        int n = grid.rows.size();
        BitSet numbers = new BitSet();
        List<String> doubts = new ArrayList<>();
        for (int j = 0; j < grid.columns.size() && n >= FEWEST; j++) {
            if (hasEachOnce(grid, j, n + leftOut)) {
                String heading = grid.columns.label(j);
                if (heading.isEmpty() || heading.equals("#") || Headings.namesLabels(heading)) {
                    numbers.set(j);
                } else if (n >= SUSPECT && rises(grid, j)) {
                    doubts.add(heading);
                }
            }
        }
        if (numbers.cardinality() < grid.columns.size()) {
            Selection.setAside(grid, false, numbers, "that number the rows", notes);
        }
        if (!doubts.isEmpty()) {
            notes.warn("what counts up like row numbers was read as data, and --ignore can leave it out: "
                    + Notes.list(doubts));
        }
    }

    /** Says whether a column has whole numbers from 0 or 1, in any order and with no repeat. */
    private static boolean hasEachOnce(Grid grid, int column, int count) {
        BitSet seen = new BitSet();
        for (double[] row : grid.values) {
            int number = (int) row[column];
            if (number != row[column] || number < 0 || number > count || seen.get(number)) {
                return false;
            }
            seen.set(number);
        }
        return !seen.get(0) || !seen.get(count);
    }

    private static boolean rises(Grid grid, int column) {
        for (int i = 1; i < grid.values.length; i++) {
            if (grid.values[i][column] < grid.values[i - 1][column]) {
                return false;
            }
        }
        return true;
    }
}
