package org.seriation.solver.firstorder;

import java.util.Arrays;
import org.seriation.api.Rows;

/**
 * Some rows, and the columns that they touch, numbered breadth first. Rows that share a column then lie together, and so
 * do their columns: a sweep reads memory almost in sequence, where a million rows as given would miss the cache twice
 * each. It takes O(entries) to make.
 */
final class LocalRows {
    private final Rows rows;

    /** The given number of each row and column. */
    private final int[] givenRow;

    private final int[] givenColumn;

    LocalRows(Rows given) {
        Entries entries = new Entries(given);
        Rows.Builder local = Rows.builder();
        givenRow = new int[given.count()];
        int[] queue = new int[given.columns()];
        int[] number = new int[given.columns()];
        Arrays.fill(number, -1);
        boolean[] listed = new boolean[given.count()];
        int found = 0;
        int columns = 0;
        for (int done = 0, root = 0; done < givenRow.length; done++) {
            for (; done == found; root++) {
                found = list(root, listed, found);
            }
            int row = givenRow[done];
            local.row(given.lower(row), given.upper(row));
            for (int k = entries.start[row]; k < entries.start[row + 1]; k++) {
                int column = entries.column[k];
                if (number[column] < 0) {
                    number[column] = columns;
                    queue[columns++] = column;
                    for (int e = entries.columnStart[column]; e < entries.columnStart[column + 1]; e++) {
                        found = list(entries.rowByColumn[e], listed, found);
                    }
                }
                local.term(number[column], entries.value[k]);
            }
        }
        givenColumn = Arrays.copyOf(queue, columns);
        rows = local.build(Math.max(1, columns));
    }

    private int list(int row, boolean[] listed, int found) {
        if (listed[row]) {
            return found;
        }
        listed[row] = true;
        givenRow[found] = row;
        return found + 1;
    }

    /** Returns the rows under their new numbers, with at least one column. */
    Rows rows() {
        return rows;
    }

    void gather(double[] given, double[] local) {
        for (int k = 0; k < givenColumn.length; k++) {
            local[k] = given[givenColumn[k]];
        }
    }

    void scatter(double[] local, double[] given) {
        for (int k = 0; k < givenColumn.length; k++) {
            given[givenColumn[k]] = local[k];
        }
    }

    /** As {@link #scatter}, for a value of each row. */
    void scatterRows(double[] local, double[] given) {
        for (int k = 0; k < givenRow.length; k++) {
            given[givenRow[k]] = local[k];
        }
    }

    /** The entries row by row, and the rows of each column. */
    private static final class Entries {
        final int[] start;
        final int[] column;
        final double[] value;
        final int[] columnStart;
        final int[] rowByColumn;
        private int stored;

        Entries(Rows rows) {
            start = new int[rows.count() + 1];
            column = new int[Math.toIntExact(rows.entryCount())];
            value = new double[column.length];
            columnStart = new int[rows.columns() + 1];
            rowByColumn = new int[column.length];
            rows.forEachEntry((row, j, entry) -> {
                start[row + 1]++;
                columnStart[j]++;
                column[stored] = j;
                value[stored++] = entry;
            });
            accumulate(start);
            accumulate(columnStart);
            for (int row = rows.count() - 1; row >= 0; row--) {
                for (int k = start[row]; k < start[row + 1]; k++) {
                    rowByColumn[--columnStart[column[k]]] = row;
                }
            }
        }

        private static void accumulate(int[] counts) {
            for (int k = 1; k < counts.length; k++) {
                counts[k] += counts[k - 1];
            }
        }
    }
}
