package org.seriation.io.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.HeapTooSmallException;
import org.seriation.io.InputException;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.ColumnChoice;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Options;
import org.seriation.io.grid.Words;
import org.seriation.io.layout.Head;
import org.seriation.io.layout.Layout;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Figures;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** Reads a table, holding nothing but its numbers, its labels and each distinct word. */
final class TableReader {
    private final Layout.Table layout;
    private final Head head;
    private final Rows rows;
    private final int width;
    private final boolean[] valueColumns;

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

    TableReader(Layout.Table layout, Rows rows, Numbers numbers, Options options, Notes notes) {
        this.layout = layout;
        this.head = layout.head();
        this.rows = rows;
        this.numbers = numbers;
        this.options = options;
        this.notes = notes;
        width = Math.max(head.width(), head.origin() + 1);
        valueColumns = head.valueColumns(width);
        ignored = new LabelFinder(options.ignore);
        int[] all = new int[width];
        int count = 0;
        for (int column = layout.first(); column < width; column++) {
            if (column != layout.labels()) {
                all[count++] = column;
            }
        }
        columns = Arrays.copyOf(all, count);
    }

    Grid read() throws IOException {

        int required = requiredCells();
        for (int column : columns) {
            head.teach(numbers, layout.header() ? 1 : 0, column);
        }
        Row header = layout.header() ? rows.next() : null;
        if (header != null) {
            requireWidth(header, required);
        }
        Axis headings = headings(header);
        for (String name : options.transpose || columns.length == 0 ? List.<String>of() : options.setAside) {
            verbatim.set(ColumnChoice.one(name, headings, notes));
        }
        double room = 0.9 * (double) Runtime.getRuntime().maxMemory();
        for (Row row = rows.next(); row != null; row = rows.next()) {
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

        while (required - 1 > Math.max(layout.labels(), head.origin()) && !valueColumns[required - 1]) {
            required--;
        }
        return required;
    }

    private void requireWidth(Row row, int required) throws InputException {
        if (row.size() < required || row.used() > width) {
            boolean cornerless = !layout.header() && values.isEmpty() && row.size() == width - 1;
            boolean spaces = head.delimiter() == ' ' && row.size() > required;
            throw notes.error(
                    row.line(),
                    Math.min(row.size(), width),
                    "the row is ragged" + (row.size() < required ? " or truncated" : "") + ": it has "
                            + Notes.count(row.size(), "cell") + " where other rows have " + width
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
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.size() >= required) {
                requireWidth(first, required);
            }
        }
        notes.warn(Notes.skipped(notes.at(first.line()), first, "a note below the table, with any lines after it"));
    }

    private void add(Row row) throws InputException {
        int index = values.size();
        notes.requireAtMost(index + 1, Limits.OBJECTS, "rows");
        String label = layout.labels() == Layout.NO_COLUMN ? Integer.toString(index + 1) : row.text(layout.labels());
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
            // In a column of text, 007 is a name.
            if (numbers.type() == CellType.NUMBER
                    && (valueColumns[column] || Figures.exact(value).equals(row.text(column)))) {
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
        long count = values.size() + 1L;
        double textEach = words.bytes() / (double) count;
        values.clear();
        labels.clear();
        while (rows.next() != null) {
            notes.requireAtMost((double) ++count, Limits.OBJECTS, "rows");
            notes.requireAtMost((double) count * columns.length, Limits.DENSE_CELLS, "cells");
        }
        HeapTooSmallException.check(
                "a table of " + count + " by " + columns.length + " numbers",
                (Grid.bytes((double) count, columns.length) + textEach * (double) count) / 0.9);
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
                layout.labels() == Layout.NO_COLUMN ? Axis.numbered(rowPlaces) : Axis.named(labels, rowPlaces),
                headings);
        values.clear();
        grid.corner = header == null || layout.labels() == Layout.NO_COLUMN ? "" : header.text(layout.labels());
        grid.labelPlace = layout.labels() + 1;
        grid.percentages = numbers.sawPercentages();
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
