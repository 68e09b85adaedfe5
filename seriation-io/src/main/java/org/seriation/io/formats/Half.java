package org.seriation.io.formats;

import org.seriation.io.Kind;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.Topic;

/** The part of a symmetric square that a format lists, row by row. */
enum Half {
    SQUARE,
    LOWER_WITH_DIAGONAL,
    UPPER_WITH_DIAGONAL,
    LOWER,
    UPPER;

    /** Returns the column of a row's first value. */
    int first(int row) {
        return this == UPPER ? row + 1 : this == UPPER_WITH_DIAGONAL ? row : 0;
    }

    /** Returns how many values a row has. */
    int count(int row, int n) {
        return (this == LOWER ? row : this == LOWER_WITH_DIAGONAL ? row + 1 : n) - first(row);
    }

    /** Returns a row of distances that has no value yet, but for a zero on a diagonal that is not listed. */
    double[] emptyRow(int row, int n) {
        double[] values = Grid.blankRow(n);
        values[row] = this == LOWER || this == UPPER ? 0 : Double.NaN;
        return values;
    }

    /** Returns a square whose format says that it holds distances. */
    static Grid distances(double[][] values, Axis rows, String format) {
        Grid grid = new Grid(values, rows, Axis.numbered(Axis.range(rows.isNamed() ? 2 : 1, values.length)));
        grid.implied = Topic.KIND.guess(Kind.DISTANCE, "distance", format + " gives distances");
        return grid;
    }
}
