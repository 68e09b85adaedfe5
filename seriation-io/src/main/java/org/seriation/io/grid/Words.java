package org.seriation.io.grid;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    private final NameIndex names = new NameIndex();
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

    /** Returns a cell's number, or what its word counts as, or NaN. */
    public double value(double cell) {
        int number = number(cell);
        return number >= 0 ? words.get(number).value() : cell;
    }

    /** Gives the words of a scale their values on it, or makes them missing where it has NaN. */
    public void define(Map<String, Double> scale) {
        for (int number = 0; number < words.size(); number++) {
            String text = words.get(number).text();
            Double value = scale.get(text.toLowerCase(Locale.ROOT));
            if (value != null) {
                words.set(number, new Word(text, value.isNaN() ? CellType.MISSING : CellType.CODE, value));
            }
        }
    }

    public String text(double cell) {
        int number = number(cell);
        return number >= 0 ? words.get(number).text() : Double.isNaN(cell) ? "" : Figures.exact(cell);
    }

    /** Returns some cells as text, which is made only when it is asked for. */
    List<String> texts(double[] cells) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return text(cells[index]);
            }

            @Override
            public int size() {
                return cells.length;
            }
        };
    }

    /** Returns words with the same numbers, whose meanings can be changed apart. */
    public Words copy() {
        Words copy = new Words();
        copy.words.addAll(words);
        return copy;
    }

    /** Estimates the heap that the words take. */
    public double bytes() {
        return bytes;
    }
}
