package org.seriation.io.select;

import org.seriation.io.InputException;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Words;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;

/** Puts a value, or a plain NaN, in the place of each word that is left among a grid's data. */
final class MarkValues {
    private MarkValues() {}

    /** Refuses a word that has no value, and tells the grid of its marks and unknown cells. */
    static void settle(Grid grid, Notes notes) throws InputException {
        Census census = new Census(grid, false);
        for (int i = 0; i < grid.values.length; i++) {
            double[] row = grid.values[i];
            for (int j = 0; j < row.length; j++) {
                int number = grid.words.number(row[j]);
                if (number >= 0) {
                    Words.Word word = grid.words.all().get(number);
                    note(
                            grid,
                            word,
                            grid.rows.place(i),
                            grid.columns.place(j) - 1,
                            census.count(CellType.NUMBER, j) > 0,
                            notes);
                    row[j] = word.value();
                }
            }
        }
    }

    private static void note(Grid grid, Words.Word word, int line, int column, boolean amongNumbers, Notes notes)
            throws InputException {
        CellType type = word.type();
        if (type == CellType.WORD || type == CellType.INFINITY || (type == CellType.LETTER && amongNumbers)) {
            throw notes.error(line, column, Numbers.complaint(type, word.text()));
        }
        if (type == CellType.TRACE && notes.firstTime("trace")) {
            notes.warn("amounts below a limit count as half of it, or as zero if it is not given; the first is "
                    + new Grid.Cell(line, column, word.text()).describe(notes));
        }
        if (type == CellType.MISSING && grid.unknowns++ == 0) {
            grid.unknown = new Grid.Cell(line, column, word.text());
        }
        if ((type == CellType.MARK || type == CellType.LETTER) && grid.mark == null) {
            grid.mark = new Grid.Cell(line, column, word.text());
        }
        if (type == CellType.MARK && amongNumbers && grid.markAmongNumbers == null) {
            grid.markAmongNumbers = new Grid.Cell(line, column, word.text());
        }
    }
}
