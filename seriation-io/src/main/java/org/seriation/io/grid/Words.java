package org.seriation.io.grid;

import java.util.ArrayList;
import java.util.List;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;

/**
 * The cells of a grid that are neither numbers nor empty. Only the whole table shows whether such a word is a fault, a
 * note or a code, so until then it waits in the grid as a NaN whose spare bits number it, and takes no further room.
 */
public final class Words {
    private static final long NAN = Double.doubleToRawLongBits(Double.NaN);

    /** What a word costs in the heap, beside its letters. */
    private static final int BYTES_EACH = 160;

    private final Names names = new Names();
    private final List<Word> words = new ArrayList<>();
    private double bytes;

    /** A distinct word, with the value that it has as a mark, or NaN. */
    public record Word(String text, CellType type, double value) {}

    /** Returns what stands in a grid for a cell that is not empty. */
    public double hold(Row row, int cell, Numbers numbers) {
        int number = names.number(row, cell);
        if (number == words.size()) {
            double value = numbers.read(row, cell);
            words.add(new Word(names.names().get(number), numbers.type(), value));
            bytes += BYTES_EACH + row.length(cell);
        }
        return Double.longBitsToDouble(NAN + 1 + number);
    }

    /** Returns the number of the word that a grid's cell holds, or -1 for a number or an empty cell. */
    public int number(double cell) {
        return Double.isNaN(cell) && !words.isEmpty() ? (int) Double.doubleToRawLongBits(cell) - 1 : -1;
    }

    /** Returns every word, by its number. */
    public List<Word> all() {
        return words;
    }

    public CellType type(double cell) {
        int number = number(cell);
        return number >= 0 ? words.get(number).type() : Double.isNaN(cell) ? CellType.BLANK : CellType.NUMBER;
    }

    public String text(double cell) {
        int number = number(cell);
        return number >= 0 ? words.get(number).text() : Double.isNaN(cell) ? "" : Figures.exact(cell);
    }

    /** Estimates the heap that the words take. */
    public double bytes() {
        return bytes;
    }
}
