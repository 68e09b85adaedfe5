package org.seriation.io.select;

import org.seriation.io.grid.Grid;
import org.seriation.io.text.CellType;

/** How many cells of each type the rows, or the columns, of a grid hold. */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal keep the count of a cell cheap.
final class Census {
    private final int[][] counts;

    Census(Grid grid, boolean ofRows) {
        counts = new int[CellType.values().length][(ofRows ? grid.rows : grid.columns).size()];
        for (int i = 0; i < grid.values.length; i++) {
            double[] row = grid.values[i];
            for (int j = 0; j < row.length; j++) {
                counts[grid.words.type(row[j]).ordinal()][ofRows ? i : j]++;
            }
        }
    }

    int count(CellType type, int line) {
        return counts[type.ordinal()][line];
    }

    /** Initials side with words, and so do classes such as {@code <5} where there is no plain number. */
    boolean isText(int line) {
        int words = count(CellType.WORD, line);
        int numbers = count(CellType.NUMBER, line);
        int traces = count(CellType.TRACE, line);
        int values = numbers + count(CellType.MARK, line) + count(CellType.CODE, line) + count(CellType.INFINITY, line);
        return words > 0 && words + count(CellType.LETTER, line) + (numbers > 0 ? -traces : traces) > values;
    }
}
