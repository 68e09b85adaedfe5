package org.seriation.io.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.HeapTooSmallException;
import org.seriation.io.InputException;
import org.seriation.io.text.CellType;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** Reads rows of cells as a table, a triangle or an edge list, holding nothing but the numbers and the labels. */
public final class TableReader {
    private final Head head;
    private final Layout layout;
    private final Numbers numbers;
    private final Notes notes;
    private final LabelFinder ignored;
    private final int[] columns;
    private final Words words = new Words();
    private final Options options;
    private final BitSet verbatim = new BitSet();
    private final List<double[]> values = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private int[] lines = new int[16];
    private boolean unsettled;
    private int marks;
    private int diagonalMarks;

    private TableReader(Head head, Options options, Notes notes) {
        this.head = head;
        this.notes = notes;
        layout = new Layout(head, options, notes);
        numbers = new Numbers(options.decimal, head.delimiter(), notes);
        ignored = new LabelFinder(options.ignore);
        this.options = options;
        int[] all = new int[layout.width];
        int count = 0;
        for (int column = layout.origin; column < layout.width; column++) {

            if (column != layout.labelColumn) {
                all[count++] = column;
            }
        }
        columns = Arrays.copyOf(all, count);
    }

    /** Reads everything. */
    public static Content read(Rows rows, Options options, Notes notes) throws IOException {
        Head head = new Head(rows, notes);
        if (head.size() == 0) {
            throw notes.error("it is empty");
        }
        Staircase staircase = Boolean.TRUE.equals(options.edgeList) ? null : Staircase.find(head, options, notes);
        if (staircase != null) {
            return staircase.read();
        }
        Preamble.trim(head, options, notes);
        EdgeColumns edges = EdgeColumns.find(head, options, notes);
        return edges != null
                ? new EdgeReader(head, edges, options, notes).read()
                : new TableReader(head, options, notes).read();
    }

    private Grid read() throws IOException {
        int required = requiredCells();
        for (int column : columns) {
            head.teach(numbers, layout.header ? 1 : 0, column);
        }
        Row header = layout.header ? head.next() : null;
        if (header != null) {
            requireWidth(header, required);
        }
        Axis headings = headings(header);
        for (String name : options.transpose || columns.length == 0 ? List.<String>of() : options.setAside) {
            verbatim.set(ColumnChoice.one(name, headings, notes));
        }
        double room = 0.9 * (double) Runtime.getRuntime().maxMemory();
        for (Row row = head.next(); row != null; row = head.next()) {
            if (row.size() < required && isFootnote(row)) {
                skipFootnotes(row.copy(0), required);
            } else if (Grid.bytes(values.size(), columns.length) + words.bytes() > room) {
                refuseSize();
            } else {
                requireWidth(row, required);
                add(row);
            }
        }
        return finish(header, headings);
    }

    /** A row may stop short only of notes, and of columns that have neither a heading nor a value. */
    private int requiredCells() {
        int required = head.omitsEmptyEnds() ? 0 : head.usedWidth(0);
        boolean[] valueColumns = head.valueColumns(required);
        while (required - 1 > Math.max(layout.labelColumn, layout.origin) && !valueColumns[required - 1]) {
            required--;
        }
        return required;
    }

    private void requireWidth(Row row, int required) throws InputException {
        if (row.size() < required || row.used() > layout.width) {
            boolean cornerless = !layout.header && values.isEmpty() && row.size() == layout.width - 1;
            boolean spaces = head.delimiter() == ' ' && row.size() > required;
            throw notes.error(
                    row.line(),
                    Math.min(row.size(), layout.width),
                    "the row is ragged" + (row.size() < required ? " or truncated" : "") + ": it has "
                            + Notes.count(row.size(), "cell") + " where other rows have " + layout.width
                            + (spaces ? "; a label that has a space needs quotes" : "")
                            + (cornerless ? "; if it is a header with no corner, pass --header" : ""));
        }
    }

    /** A sentence under the table, as opposed to a label that was cut off from its numbers. */
    private boolean isFootnote(Row row) {
        boolean prose = row.wholeLine().indexOf(' ') > 0 && (row.size() == 1 || head.delimiter() == ' ');
        Numbers probe = Numbers.probe(' ');
        for (int cell = 0; prose && cell < Math.min(row.size(), 2); cell++) {
            prose = probe.typeOf(row, cell) == CellType.WORD;
        }
        return prose
                && !values.isEmpty()
                && (row.line() > lines[values.size() - 1] + 1 || row.wholeLine().indexOf(':') > 0);
    }

    private void skipFootnotes(Row first, int required) throws IOException {
        for (Row row = head.next(); row != null; row = head.next()) {
            if (row.size() >= required) {
                requireWidth(first, required);
            }
        }
        Preamble.skipped(first, "a note below the table, with any lines after it", notes);
    }

    private void add(Row row) throws InputException {
        int index = values.size();
        notes.requireAtMost(index + 1, Limits.OBJECTS, "rows");
        String label =
                layout.labelColumn == Layout.NO_LABELS ? Integer.toString(index + 1) : row.text(layout.labelColumn);
        boolean skipped = ignored.size() > 0 && ignored.find(label) >= 0;
        double[] cells = new double[columns.length];
        for (int j = 0; j < cells.length && !skipped; j++) {
            cells[j] = cell(row, j);
            if (Double.isNaN(cells[j])) {
                unsettled = true;
                boolean mark = words.type(cells[j]) == CellType.MARK;
                marks += mark && marks < Integer.MAX_VALUE ? 1 : 0;
                diagonalMarks += mark && j == index ? 1 : 0;
            }
        }

        lines = index < lines.length ? lines : Arrays.copyOf(lines, 2 * index);
        lines[index] = row.line();
        labels.add(label);
        values.add(cells);
    }

    private double cell(Row row, int index) {
        int column = columns[index];
        // No number starts with a letter, and a word that has been met before needs no second look.
        if (row.byteAt(column, 0) < 'A' && !verbatim.get(index)) {
            double value = numbers.read(row, column);
            if (numbers.type() == CellType.NUMBER) {
                return value;
            }
        }
        return row.isEmpty(column) ? Double.NaN : words.hold(row, column, numbers);
    }

    private Axis headings(@Nullable Row header) {
        int[] places = new int[columns.length];
        List<String> names = new ArrayList<>();
        for (int column : columns) {
            places[names.size()] = column + 1;
            names.add(header == null ? "" : header.text(column));
        }
        return header == null ? Axis.numbered(places) : Axis.named(names, places);
    }

    /** Counts the rest of the rows, so as to say how much heap they need. */
    private void refuseSize() throws IOException {
        long rows = values.size() + 1L;
        double textEach = words.bytes() / (double) rows;
        values.clear();
        labels.clear();
        while (head.next() != null) {
            notes.requireAtMost((double) ++rows, Limits.OBJECTS, "rows");
            notes.requireAtMost((double) rows * columns.length, Limits.DENSE_CELLS, "cells");
        }
        HeapTooSmallException.check(
                "a table of " + rows + " by " + columns.length + " numbers",
                (Grid.bytes((double) rows, columns.length) + textEach * (double) rows) / 0.9);
    }

    private Grid finish(@Nullable Row header, Axis headings) throws InputException {
        if (values.isEmpty()) {
            throw notes.error("it has a header but is empty below it");
        }
        if (columns.length == 0) {
            throw notes.error("it has labels but no numbers; if something else separates its cells, pass --delimiter");
        }
        int[] rowPlaces = Arrays.copyOf(lines, values.size());
        Grid grid = new Grid(
                values.toArray(new double[0][]),
                layout.labelColumn == Layout.NO_LABELS ? Axis.numbered(rowPlaces) : Axis.named(labels, rowPlaces),
                headings);
        values.clear();
        grid.corner = header == null || layout.labelColumn == Layout.NO_LABELS ? "" : header.text(layout.labelColumn);
        grid.words = words;
        grid.unsettled = unsettled;
        // People cross out a matrix's diagonal.
        if (marks == diagonalMarks && marks == grid.rows.size() && marks > 1 && hasNumbersAtTheEnds(grid.values)) {
            for (int i = 0; i < marks; i++) {
                grid.values[i][i] = Double.NaN;
            }
        }
        return grid;
    }

    private static boolean hasNumbersAtTheEnds(double[][] values) {
        boolean found = false;
        for (double[] row : values) {
            found |= !Double.isNaN(row[0]) || !Double.isNaN(row[values.length - 1]);
        }
        return found;
    }
}
