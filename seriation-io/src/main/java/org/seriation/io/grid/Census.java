package org.seriation.io.grid;

import org.seriation.io.text.CellType;

/** How many cells of each type the columns of a grid hold. */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal keep the count of a cell cheap.
final class Census {
    private final int[][] counts = new int[CellType.values().length][];

    Census(Grid grid) {
        for (int type = 0; type < counts.length; type++) {
            counts[type] = new int[grid.columns.size()];
        }
        for (double[] row : grid.values) {
            for (int j = 0; j < row.length; j++) {
                counts[grid.words.type(row[j]).ordinal()][j]++;
            }
        }
    }

    int count(CellType type, int column) {
        return counts[type.ordinal()][column];
    }

    boolean isText(int column) {
        int words = count(CellType.WORD, column);
        int values = count(CellType.NUMBER, column) + count(CellType.MARK, column) + count(CellType.INFINITY, column);
        return words > 0 && words + count(CellType.LETTER, column) > values;
    }
}
