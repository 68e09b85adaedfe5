package org.seriation.io.formats;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Tokeniser;

/** The lines of a format whose cells are parted by spaces, and the numbers in them, each checked as it is read. */
final class Lines {
    private static final Pattern FORTRAN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)[dD]\\d{1,2}");

    private final Rows rows;
    private final String comments;
    private final long length;
    private final Numbers numbers;
    private final Notes notes;
    private int line;

    /** Skips the lines that start with one of these marks. */
    Lines(Input input, String comments) {
        this.notes = input.notes();
        this.rows = new Tokeniser(input.text(), ' ', notes);
        this.comments = comments;
        this.length = input.text().length();
        this.numbers = new Numbers(null, ' ', notes);
    }

    @Nullable
    Row next() throws IOException {
        Row row = rows.next();
        while (row != null && comments.indexOf(row.byteAt(0, 0)) >= 0) {
            row = rows.next();
        }
        line = row == null ? line : row.line();
        return row;
    }

    /** Returns the next line of some that were declared. */
    Row expect(long done, long count, String things) throws IOException {
        Row row = next();
        if (row == null) {
            throw truncated(done, count, things);
        }
        return row;
    }

    InputException truncated(long done, long count, String things) {
        return error("the file is truncated: it ends after " + done + " of its " + count + " " + things);
    }

    InputException error(String problem) {
        return line == 0 ? notes.error(problem) : notes.error(line, problem);
    }

    /** Refuses a declared size at once if the file is too short for it. */
    void requireBytes(double entries, int bytesEach) throws InputException {
        if (length >= 0 && entries * bytesEach > (double) length) {
            throw error("the file is truncated: its " + length + " bytes cannot hold " + Figures.exact(entries)
                    + " entries");
        }
    }

    int size(Row row, int cell, int least, int limit, String things) throws InputException {
        double size = value(row, cell);
        if (size != Math.rint(size) || size < least) {
            throw notes.error(row.line(), cell, Notes.quote(row.text(cell)) + " cannot be the number of " + things);
        }
        if (size > limit) {
            throw notes.error(
                    row.line(),
                    cell,
                    "it is too large: " + row.text(cell) + " " + things + " are past the limit of " + limit);
        }
        return (int) size;
    }

    /** Returns an index that the file counts from 1, counted from 0. */
    int index(Row row, int cell, int size) throws InputException {
        double index = value(row, cell);
        if (index != (int) index || index < 1 || index > size) {
            throw notes.error(
                    row.line(),
                    cell,
                    "the index " + row.text(cell) + " is out of range: it must be a whole number from 1 to " + size);
        }
        return (int) index - 1;
    }

    boolean isNumber(Row row, int cell) {
        return numbers.typeOf(row, cell) == CellType.NUMBER;
    }

    double value(Row row, int cell) throws InputException {
        double value = numbers.read(row, cell);
        if (numbers.type() == CellType.NUMBER) {
            return value;
        }
        if (cell >= row.size()) {
            throw notes.error(row.line(), cell, "the line is truncated: a number is missing");
        }
        // Fortran writes 1.5D00, which elsewhere would be a label.
        String text = row.text(cell);
        if (FORTRAN.matcher(text).matches()) {
            return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
        }
        throw notes.error(row.line(), cell, Numbers.complaint(numbers.type(), text));
    }

    double valueOrMissing(Row row, int cell) throws InputException {
        double value = numbers.read(row, cell);
        return numbers.type() == CellType.NUMBER || numbers.type() == CellType.MISSING ? value : value(row, cell);
    }
}
