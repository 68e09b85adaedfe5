package org.seriation.io.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.io.InputException;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.layout.Head;
import org.seriation.io.layout.Layout;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** Reads a triangle whose rows are not padded to one length, with or without its diagonal, as half of a square. */
final class TriangleReader {
    private final Layout.Triangle layout;
    private final Head head;
    private final int step;
    private final Notes notes;
    private final List<double[]> rows = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private int[] lines = new int[16];

    TriangleReader(Layout.Triangle layout, Notes notes) {
        this.layout = layout;
        this.head = layout.head();
        this.step = layout.step();
        this.notes = notes;
    }

    Grid read(Rows cells, Numbers numbers) throws IOException {
        int offset = layout.labelled() ? 1 : 0;
        for (int column = offset; column < head.size() + offset; column++) {
            head.teach(numbers, 0, column);
        }

        int length = head.row(0).used() - offset;
        for (Row row = cells.next(); row != null; row = cells.next()) {
            if (length < 0 || row.size() < length + offset || row.used() > length + offset) {
                throw notes.error(
                        row.line(),
                        Math.min(row.size(), Math.max(0, length) + offset),
                        "the triangle is ragged or truncated: this row has " + Notes.count(row.used() - offset, "value")
                                + ", not " + Math.max(0, length));
            }
            Grid.requireRoom(Math.max(length, rows.size()), Math.max(length, rows.size()), notes);
            add(row, offset, length, numbers);
            length += step;
        }
        if (step < 0 && length > 0) {
            throw notes.error(lines[rows.size() - 1], "the triangle is truncated after this row");
        }
        return square(offset);
    }

    private void add(Row row, int offset, int length, Numbers numbers) throws InputException {
        double[] values = new double[length];
        for (int j = 0; j < length; j++) {
            values[j] = numbers.read(row, offset + j);
            CellType type = numbers.type();
            if (type == CellType.MARK && j == (step > 0 ? length - 1 : 0)) {
                values[j] = Double.NaN;
            } else if (type != CellType.NUMBER && type != CellType.BLANK && type != CellType.MISSING) {
                throw notes.error(row.line(), offset + j, Numbers.complaint(type, row.text(offset + j)));
            }
        }
        lines = rows.size() < lines.length ? lines : Arrays.copyOf(lines, 2 * rows.size());
        lines[rows.size()] = row.line();
        labels.add(row.text(0));
        rows.add(values);
    }

    private Grid square(int offset) throws InputException {
        int n = rows.size();
        double[][] values = rows.toArray(new double[0][]);
        rows.clear();
        for (int i = 0; i < n; i++) {
            double[] row = Grid.blankRow(n);
            System.arraycopy(values[i], 0, row, step > 0 ? 0 : n - values[i].length, values[i].length);
            values[i] = row;
        }
        Row header = layout.header();
        int[] rowPlaces = Arrays.copyOf(lines, n);
        Axis columns = Axis.numbered(Axis.range(offset + 1, n));
        return new Grid(
                values,
                offset > 0 ? Axis.named(labels, rowPlaces) : Axis.numbered(rowPlaces),
                header == null
                        ? columns
                        : columns.labelled(names(header, n, offset > 0 && Double.isNaN(values[n - 1][n - 1]))));
    }

    /** The header may lack its corner and, with no diagonal, the column that would be empty. */
    private List<String> names(Row header, int n, boolean hollow) throws InputException {
        List<String> names = new ArrayList<>();
        for (int cell = 0; cell < header.used(); cell++) {
            names.add(header.text(cell));
        }
        if (names.size() > n || names.get(0).isEmpty() || (hollow && !labels.contains(names.get(0)))) {
            names.remove(0);
        }
        if (hollow && names.size() == n - 1) {
            names.add(step > 0 ? n - 1 : 0, labels.get(step > 0 ? n - 1 : 0));
        }
        if (names.size() != n) {
            throw notes.error(
                    header.line(),
                    "the header names " + Notes.count(names.size(), "column") + " but the triangle has "
                            + Notes.count(n, "row") + "; is the file truncated?");
        }
        return names;
    }
}
