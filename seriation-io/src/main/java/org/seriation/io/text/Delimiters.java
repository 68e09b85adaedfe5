package org.seriation.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.text.Row.Form;

/** Finds a text's delimiter by trying each on its first lines: the right one leaves numbers, and none run together. */
public final class Delimiters {
    private static final String VISIBLE = "\t;,|";
    private static final int ROWS = 24;
    private static final int CELLS = 24;

    private Delimiters() {}

    /** Returns the start of a text, long enough to hold some whole lines that are not comments. */
    public static byte[] sample(Source text) throws IOException {
        for (int size = 1 << 15; ; size *= 4) {
            byte[] sample = text.peek(size);
            if (sample.length < size || size >= 1 << 23) {
                return sample;
            }
            int lines = 0;
            int end = 0;
            for (int at = 0; at < size; at++) {
                if (sample[at] == '\n' || sample[at] == '\r') {
                    lines += at > end && sample[end] != '#' && sample[end] != '%' ? 1 : 0;
                    end = at + 1;
                }
            }
            if (lines >= 6) {
                return Arrays.copyOf(sample, end);
            }
        }
    }

    /** Returns the delimiter of a {@link #sample}: a space if it is white space, or if there is one column. */
    public static Guess<Character> of(byte[] sample, @Nullable Character stated) throws IOException {
        if (stated != null) {
            return Topic.DELIMITER.stated(stated, name(stated));
        }
        String text = new String(sample, ISO_8859_1);
        if (text.regionMatches(true, 0, "sep=", 0, 4) && text.length() > 4 && VISIBLE.indexOf(text.charAt(4)) >= 0) {
            return Topic.DELIMITER.guess(text.charAt(4), name(text.charAt(4)), "the first line names it");
        }
        Trial best = null;
        for (int k = 0; k < VISIBLE.length(); k++) {
            char delimiter = VISIBLE.charAt(k);
            if (text.indexOf(delimiter) >= 0) {
                Trial trial = new Trial(sample, delimiter);
                // Bars also stand inside cells, as in the genotype 0|1, but then not in the header.
                boolean inCells =
                        delimiter == '|' && best != null && best.splitRows == best.rows && trial.splitRows < trial.rows;
                best = trial.splitsEnough() && !inCells && (best == null || trial.score() > best.score())
                        ? trial
                        : best;
            }
        }
        char delimiter = best == null || (best.isDoubtful() && new Trial(sample, ' ').score() > best.score())
                ? ' '
                : best.delimiter;
        return Topic.DELIMITER.guess(
                delimiter, name(delimiter), best == null ? "no other splits the lines" : "it leaves the most numbers");
    }

    private static String name(char delimiter) {
        return List.of("tab", "semicolon", "comma", "bar", "colon", "space").get((VISIBLE + ": ").indexOf(delimiter));
    }

    private static final class Trial {
        private final char delimiter;
        private final Numbers probe;
        private int rows;
        private int splitRows;
        private int values;
        private int clumps;

        Trial(byte[] sample, char delimiter) throws IOException {
            this.delimiter = delimiter;
            this.probe = Numbers.probe(delimiter);
            Rows lines = new Tokeniser(new ByteArrayInputStream(sample), delimiter, new Notes(""));
            try {
                for (Row row = lines.next(); row != null && rows < ROWS; row = lines.next()) {
                    count(row);
                }
            } catch (InputException cutInsideQuotes) {
                // Whatever came before it is the evidence, and a real fault is met again in reading.
                splitRows += rows == 0 ? 1 : 0;
            }
        }

        private void count(Row row) {
            boolean marked = row.byteAt(0, 0) == '#' || row.byteAt(0, 0) == '%';
            if (marked && (row.size() == 1 || row.length(0) == 1 || row.byteAt(0, 1) == ' ')) {
                return;
            }
            rows++;
            splitRows += row.size() > 1 ? 1 : 0;
            for (int cell = 0; cell < Math.min(row.size(), CELLS); cell++) {
                CellType type = probe.typeOf(row, cell);
                values += type == CellType.NUMBER || type == CellType.MARK ? 1 : 0;
                clumps += type == CellType.WORD && row.form(cell) == Form.BARE && isClump(row, cell) ? 1 : 0;
            }
        }

        /** Says whether a cell looks like several cells of another delimiter. */
        private static boolean isClump(Row row, int cell) {
            for (int k = 1; k < row.length(cell); k++) {
                int next = row.byteAt(cell, k);
                boolean betweenDigits = isDigit(row.byteAt(cell, k - 1))
                        && (isDigit(row.byteAt(cell, k + 1)) || row.byteAt(cell, k + 1) == '-');
                if (next == '\t' || next == ';' || ((next == ',' || next == ' ') && betweenDigits)) {
                    return true;
                }
            }
            return false;
        }

        private static boolean isDigit(int next) {
            return next >= '0' && next <= '9';
        }

        boolean splitsEnough() {
            return splitRows > 0 && 3 * splitRows >= rows;
        }

        boolean isDoubtful() {
            return 3 * clumps >= rows || 2 * splitRows <= rows;
        }

        int score() {
            return values - clumps - (rows - splitRows);
        }
    }
}
