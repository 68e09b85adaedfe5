package org.seriation.io.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** The first rows of a table, with the type and value of each cell, from which its layout is detected. Immutable. */
public final class Head {
    private final List<Line> lines;
    private final char delimiter;
    private final boolean complete;
    private final boolean omitsEmptyEnds;
    private final int width;
    private final int origin;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Line(Row row, CellType[] types, double[] values) {
        static Line of(Row row, Numbers probe) {
            CellType[] types = new CellType[row.size()];
            double[] values = new double[row.size()];
            for (int cell = 0; cell < types.length; cell++) {
                values[cell] = probe.read(row, cell);
                // Like a mark, <5 may be a value or a heading.
                types[cell] = probe.type() == CellType.TRACE ? CellType.MARK : probe.type();
            }
            return new Line(row, types, values);
        }
    }

    private Head(List<Line> lines, char delimiter, boolean complete, boolean omitsEmptyEnds) {
        this.lines = lines;
        this.delimiter = delimiter;
        this.complete = complete;
        this.omitsEmptyEnds = omitsEmptyEnds;
        width = usualWidth(lines, omitsEmptyEnds);
        origin = firstFilled(lines);
    }

    static Head of(List<Row> rows, char delimiter, boolean complete, boolean omitsEmptyEnds) {
        Numbers probe = Numbers.probe(delimiter);
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.add(Line.of(row, probe));
        }
        return new Head(lines, delimiter, complete, omitsEmptyEnds);
    }

    /** Returns the rows from one on. */
    Head from(int row) {
        return new Head(lines.subList(row, size()), delimiter, complete, omitsEmptyEnds);
    }

    Head without(int row) {
        List<Line> fewer = new ArrayList<>(lines);
        fewer.remove(row);
        return new Head(fewer, delimiter, complete, omitsEmptyEnds);
    }

    Head under(Row first) {
        List<Line> more = new ArrayList<>(lines);
        more.add(0, Line.of(first, Numbers.probe(delimiter)));
        return new Head(more, delimiter, complete, omitsEmptyEnds);
    }

    /** Returns the same rows with the codes of a scale taken as numbers, from a column on. */
    Head decoded(Map<String, Double> scale, int fromColumn) {
        List<Line> decoded = new ArrayList<>();
        for (Line line : lines) {
            Line copy = new Line(line.row(), line.types().clone(), line.values().clone());
            for (int cell = fromColumn; cell < line.types().length; cell++) {
                Double value = scale.get(line.row().text(cell).toLowerCase(Locale.ROOT));
                if (value != null) {
                    copy.types()[cell] = value.isNaN() ? CellType.MISSING : CellType.NUMBER;
                    copy.values()[cell] = value;
                }
            }
            decoded.add(copy);
        }
        return new Head(decoded, delimiter, complete, omitsEmptyEnds);
    }

    public char delimiter() {
        return delimiter;
    }

    /** Says whether rows stop at their last filled cell, so that a short one is not ragged. */
    public boolean omitsEmptyEnds() {
        return omitsEmptyEnds;
    }

    /** Says whether these are all the rows that there are. */
    boolean isComplete() {
        return complete;
    }

    public int size() {
        return lines.size();
    }

    public Row row(int row) {
        return lines.get(row).row();
    }

    CellType type(int row, int column) {
        CellType[] types = lines.get(row).types();
        return column < types.length ? types[column] : CellType.BLANK;
    }

    public double value(int row, int column) {
        double[] values = lines.get(row).values();
        return column < values.length ? values[column] : Double.NaN;
    }

    /** Returns every column, with its heading if the first row is a header. */
    Axis columns(boolean header) {
        List<String> names = new ArrayList<>();
        int width = width();
        for (int column = 0; column < width; column++) {
            names.add(text(0, column));
        }
        return header ? Axis.named(names, Axis.range(1, width)) : Axis.numbered(Axis.range(1, width));
    }

    /** Says where a column is in the file, and how it is headed. */
    String name(int column, boolean header) {
        return "column " + (column + 1) + (header && !row(0).isEmpty(column) ? " " + Notes.quote(text(0, column)) : "");
    }

    /** Says where a row is in the file. */
    String place(int row) {
        return (delimiter == Rows.SHEET ? "row " : "line ") + row(row).line();
    }

    public String text(int row, int column) {
        return row(row).text(column);
    }

    /** Shows a column's numbers to their reader, to settle the decimal mark before a doubtful one is met. */
    public void teach(Numbers numbers, int fromRow, int column) {
        for (int row = fromRow; row < size(); row++) {
            if (type(row, column) == CellType.NUMBER && row(row).length(column) > 1) {
                numbers.learn(row(row), column);
            }
        }
    }

    /** Returns the usual number of cells in a row. */
    public int width() {
        return width;
    }

    private static int usualWidth(List<Line> lines, boolean omitsEmptyEnds) {
        Map<Integer, Integer> counts = new HashMap<>();
        int width = 0;
        int most = 0;
        for (Line line : lines) {
            int size = line.row().size();
            int count = omitsEmptyEnds ? 1 : counts.getOrDefault(size, 0) + 1;
            counts.put(size, count);
            if (count > most || (count == most && size > width)) {
                most = count;
                width = size;
            }
        }
        return width;
    }

    /** Returns the usual width, less the columns at the end that are empty from a row on. */
    public int usedWidth(int fromRow) {
        int used = 0;
        for (int row = fromRow; row < size(); row++) {
            used = Math.max(used, row(row).used());
        }
        return Math.min(used, width());
    }

    /** Returns the first column that is not empty. */
    public int origin() {
        return origin;
    }

    private static int firstFilled(List<Line> lines) {
        int origin = Integer.MAX_VALUE;
        for (Line line : lines) {
            int column = 0;
            while (column < origin && column < line.row().size() && line.row().isEmpty(column)) {
                column++;
            }
            origin = column;
        }
        return origin;
    }

    /** Says for each column whether the later rows, which titles and headers cannot be among, have no text in it. */
    public boolean[] valueColumns(int width) {
        boolean[] holdsValues = new boolean[width];
        for (int column = 0; column < width; column++) {
            int words = 0;
            int values = 0;
            for (int row = size() - Math.max(1, size() / 2); row < size(); row++) {
                CellType type = type(row, column);
                words += type == CellType.WORD ? 1 : 0;
                values += type == CellType.NUMBER || type == CellType.MARK ? 1 : 0;
            }
            holdsValues[column] = words == 0 || words < values || (words == values && column > 0);
        }
        return holdsValues;
    }

    /** Says whether the top left of the block that starts at a cell is symmetric, and large enough to tell. */
    boolean isSymmetric(int top, int left, int width) {
        int side = Math.min(size() - top, width - left);
        if (side < 2 || (complete ? size() - top != width - left : side < size() - top)) {
            return false;
        }
        double[][] rows = new double[side][];
        for (int i = 0; i < side; i++) {
            rows[i] = lines.get(top + i).values();
        }
        boolean symmetric = Symmetry.holds(rows, left, side, Symmetry.ROUNDING);
        for (int i = 0; i < side && symmetric; i++) {
            for (int j = 0; j < side; j++) {
                symmetric &= i == j || type(top + i, left + j) != CellType.WORD;
            }
        }
        return symmetric;
    }
}
