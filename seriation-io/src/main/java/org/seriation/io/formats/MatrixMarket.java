package org.seriation.io.formats;

import java.io.IOException;
import org.seriation.io.InputException;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;

/** Reads Matrix Market coordinates and arrays. What a short banner leaves out is told from the lines below it. */
final class MatrixMarket {
    private final Lines lines;
    private final Notes notes;
    private final String banner;
    private final boolean complex;

    private MatrixMarket(Input input) {
        lines = new Lines(input, "%#");
        notes = input.notes();
        banner = input.start().line(0);
        complex = banner.contains("complex");
    }

    static boolean starts(Start start) {
        return start.line(0).startsWith("%")
                && start.line(0).replace("%", "").strip().startsWith("matrixmarket");
    }

    static Content read(Input input) throws IOException {
        return new MatrixMarket(input).read();
    }

    private Content read() throws IOException {
        Row sizes = lines.next();
        if (sizes == null) {
            throw notes.error("it is empty or truncated: it has no line of sizes");
        }
        boolean array = banner.contains("array") || (!banner.contains("coordinate") && sizes.size() == 2);
        if (sizes.size() != (array ? 2 : 3)) {
            throw lines.error("expected the numbers of rows" + (array ? " and columns" : ", columns and entries"));
        }
        int rows = lines.size(sizes, 0, 1, Limits.OBJECTS, "rows");
        int columns = lines.size(sizes, 1, 1, Limits.OBJECTS, "columns");
        int mirror =
                banner.contains("skew") ? -1 : banner.contains("symmetric") || banner.contains("hermitian") ? 1 : 0;
        if (mirror != 0 && rows != columns) {
            throw lines.error("a symmetric matrix must be square");
        }
        Content content = array
                ? readArray(rows, columns, mirror)
                : readCoordinates(rows, columns, lines.size(sizes, 2, 0, Limits.SPARSE_ENTRIES, "entries"), mirror);
        if (lines.next() != null) {
            throw lines.error("there are more entries than the line of sizes declares");
        }
        return content;
    }

    private Entries readCoordinates(int rows, int columns, int count, int mirror) throws IOException {
        lines.requireBytes(count, 4);
        Entries.requireRoom(count, Math.max(rows, columns));
        Entries entries = new Entries();
        int width = complex ? 4 : banner.contains("real") || banner.contains("integer") ? 3 : 0;
        for (int k = 0; k < count; k++) {
            Row row = lines.expect(k, count, "entries");
            width = width > 0 ? width : Math.max(2, Math.min(3, row.size()));
            if (row.size() != width) {
                throw lines.error("the entry is truncated or too long: it has " + Notes.count(row.size(), "number")
                        + ", not " + width);
            }
            int i = lines.index(row, 0, rows);
            int j = lines.index(row, 1, columns);
            entries.add(i, j, width == 2 ? 1 : complex ? real(row, 2) : lines.value(row, 2), row.line());
        }
        entries.rowLabels = Axis.numbers(rows);
        entries.columnLabels = Axis.numbers(columns);
        entries.declared = true;
        entries.mirror = mirror;
        entries.weighted = width > 2;
        return entries;
    }

    /** The values run down each column in turn, from the diagonal if the matrix is symmetric. */
    private Grid readArray(int rows, int columns, int mirror) throws IOException {
        long count = mirror == 0 ? (long) rows * columns : (long) rows * (rows + mirror) / 2;
        notes.requireAtMost((double) count, Limits.DENSE_CELLS, "cells");
        lines.requireBytes((double) count, 2);
        Grid.requireRoom(rows, columns, notes);
        double[][] values = new double[rows][columns];
        long done = 0;
        Row row = null;
        int cell = 0;
        for (int j = 0; j < columns; j++) {
            for (int i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1; i < rows; i++, done++) {
                if (row == null || cell == row.size()) {
                    row = lines.expect(done, count, "entries");
                    cell = 0;
                }
                values[i][j] = complex ? real(row, cell) : lines.valueOrMissing(row, cell);
                cell += complex ? 2 : 1;
                if (mirror != 0) {
                    values[j][i] = mirror * values[i][j];
                }
            }
        }
        if (row != null && cell < row.size()) {
            throw notes.error(row.line(), cell, "there are more entries than the line of sizes declares");
        }
        notes.countRows("");
        Grid grid = Grid.unlabelled(values);
        grid.hint = Grid.Hint.MATRIX_MARKET;
        return grid;
    }

    /** A complex number that is real keeps its sign, and any other counts by its modulus. */
    private double real(Row row, int cell) throws InputException {
        double real = lines.value(row, cell);
        double imaginary = lines.value(row, cell + 1);
        if (imaginary != 0 && notes.firstTime("complex")) {
            notes.warn("numbers with an imaginary part count by their modulus, the first at " + notes.at(row.line()));
        }
        return imaginary == 0 ? real : Math.hypot(real, imaginary);
    }
}
