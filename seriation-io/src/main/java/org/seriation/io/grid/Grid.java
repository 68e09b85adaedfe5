package org.seriation.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seriation.HeapTooSmallException;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;

/** Dense rows of numbers, with NaN where a cell has none. It is changed in place, since it may fill the heap. */
public final class Grid implements Content {
    /** A tile and its mirror image fit in the first-level cache. */
    public static final int TILE = 32;

    /** Where the cells came from, if not from rows and columns of text. */
    public enum Hint {
        NONE,
        MATRIX_MARKET,
        /** The cells came from a list, so they have no row and column in the file. */
        ENTRIES
    }

    public double[][] values;
    public Axis rows;
    public Axis columns;
    public String corner = "";
    public Hint hint = Hint.NONE;

    /** The kind that the format or the codes show, if any. */
    public @Nullable Guess<Kind> implied;

    /** The file's column that holds the labels, counted from 1, or 0. */
    public int labelPlace;

    /** The file's columns and lines, counted from 1, that its format says are not data. */
    public final BitSet attributeColumns = new BitSet();

    public final BitSet attributeLines = new BitSet();

    /** Whether any number had a per cent sign. */
    public boolean percentages;

    /** How the file spells each value that came from a code. */
    public Map<Double, String> spellings = Map.of();

    /** What stands behind the cells that are not numbers, until they are settled. */
    public Words words = new Words();

    /** Whether any cell of a text or a sheet was other than a number. */
    public boolean unsettled;

    /** The first mark such as x, and the first in a column that also has numbers, among the columns in use. */
    public @Nullable Cell mark;

    public @Nullable Cell markAmongNumbers;

    /** The first cell that says NA or the like, and how many do. */
    public @Nullable Cell unknown;

    public long unknowns;

    private boolean transposed;

    /** A cell that a message may need to point at. The column counts from 0. */
    public record Cell(int line, int column, String text) {
        /** Returns the cell's text and place. */
        public String describe(Notes notes) {
            return Notes.quote(text) + " at " + notes.at(line, column);
        }
    }

    public Grid(double[][] values, Axis rows, Axis columns) {
        this.values = values;
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns numbers that have no labels. */
    public static Grid unlabelled(double[][] values) {
        return new Grid(
                values, Axis.numbered(Axis.range(1, values.length)), Axis.numbered(Axis.range(1, values[0].length)));
    }

    /** Refuses a size that is past the limits or the heap. */
    public static void requireRoom(double rows, double columns, Notes notes) throws InputException {
        notes.requireAtMost(rows, Limits.OBJECTS, "rows");
        notes.requireAtMost(columns, Limits.COLUMNS, "columns");
        notes.requireAtMost(rows * columns, Limits.DENSE_CELLS, "cells");
        HeapTooSmallException.check(
                "a table of " + (long) rows + " by " + (long) columns + " numbers", bytes(rows, columns));
    }

    /** Estimates the heap that a grid takes, labels included. */
    public static double bytes(double rows, double columns) {
        return rows * (Double.BYTES * columns + 100);
    }

    /** Returns a row of cells that have no value. */
    public static double[] blankRow(int length) {
        double[] row = new double[length];
        Arrays.fill(row, Double.NaN);
        return row;
    }

    public boolean isSquare() {
        return rows.size() == columns.size();
    }

    /** Says where a cell is in the file. */
    public String place(int row, int column, Notes notes) {
        if (hint == Hint.ENTRIES) {
            return "the pair " + Notes.quote(rows.label(row)) + " and " + Notes.quote(columns.label(column));
        }
        return transposed
                ? notes.at(columns.place(column), rows.place(row) - 1)
                : notes.at(rows.place(row), columns.place(column) - 1);
    }

    public double[][] copyOfValues() {
        double[][] copied = new double[values.length][];
        for (int i = 0; i < copied.length; i++) {
            copied[i] = values[i].clone();
        }
        return copied;
    }

    /** Takes some rows or columns out of the data, and keeps them as attributes of the other axis. */
    public void setAside(boolean ofRows, BitSet lines) {
        if (lines.isEmpty()) {
            return;
        }
        Axis along = ofRows ? rows : columns;
        List<Attribute> attributes = new ArrayList<>();
        for (int k = lines.nextSetBit(0); k >= 0; k = lines.nextSetBit(k + 1)) {
            double[] cells = new double[(ofRows ? columns : rows).size()];
            for (int across = 0; across < cells.length; across++) {
                cells[across] = ofRows ? values[k][across] : values[across][k];
            }
            attributes.add(new Attribute(heading(ofRows, k), along.place(k), words.texts(cells)));
        }
        int[] kept = new int[along.size() - attributes.size()];
        for (int k = 0; k < kept.length; k++) {
            kept[k] = lines.nextClearBit(k == 0 ? 0 : kept[k - 1] + 1);
        }
        if (ofRows) {
            columns = columns.describedBy(attributes);
            keepRows(kept);
            rows = rows.renumbered();
        } else {
            rows = rows.describedBy(attributes);
            keepColumns(kept);
        }
    }

    /** Returns what to call a row or a column: its label, or else its place in the file. */
    public String heading(boolean ofRow, int index) {
        Axis along = ofRow ? rows : columns;
        boolean named = along.isNamed() && !along.label(index).isEmpty();
        return named ? along.label(index) : (ofRow ? "row " : "column ") + along.place(index);
    }

    /** Keeps these rows, in this order. */
    public void keepRows(int[] kept) {
        double[][] chosen = new double[kept.length][];
        for (int i = 0; i < kept.length; i++) {
            chosen[i] = values[kept[i]];
        }
        values = chosen;
        rows = rows.keep(kept);
    }

    /** Keeps these columns, in this order. */
    public void keepColumns(int[] kept) {
        if (Arrays.equals(kept, Axis.range(0, columns.size()))) {
            return;
        }
        double[] spare = new double[0];
        for (int i = 0; i < values.length; i++) {
            double[] row = spare.length == kept.length ? spare : new double[kept.length];
            for (int j = 0; j < kept.length; j++) {
                row[j] = values[i][kept[j]];
            }
            spare = values[i];
            values[i] = row;
        }
        columns = columns.keep(kept);
    }

    public void transpose() {
        values = transposed(values);
        Axis oldRows = rows;
        rows = columns;
        columns = oldRows;
        corner = "";
        transposed = !transposed;
    }

    /** Returns the transpose, which for a square is the same arrays. */
    public static double[][] transposed(double[][] values) {
        int height = values.length;
        int width = values[0].length;
        boolean square = height == width;
        if (!square) {
            HeapTooSmallException.check("transposing the table", bytes(height, width) + bytes(width, height));
        }
        double[][] turned = square ? values : new double[width][height];
        for (int top = 0; top < height; top += TILE) {
            for (int j = 0; j < (square ? Math.min(width, top + TILE) : width); j++) {
                for (int i = square ? Math.max(top, j) : top; i < Math.min(height, top + TILE); i++) {
                    double value = values[i][j];
                    values[i][j] = square ? turned[j][i] : value;
                    turned[j][i] = value;
                }
            }
        }
        return turned;
    }
}
