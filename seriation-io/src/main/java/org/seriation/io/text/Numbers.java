package org.seriation.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import org.jspecify.annotations.Nullable;
import org.seriation.io.text.Row.Form;

/**
 * Reads the values in one file's cells, correctly rounded. The first number that shows the decimal mark beyond doubt
 * settles it, and any reading that had to be guessed is warned of.
 */
public final class Numbers {
    /** Whole numbers of this many digits, and the powers of ten that divide them, are exact as doubles. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final char UNSETTLED = 0xffff;

    private final char delimiter;
    private final boolean stated;
    private final Notes notes;
    private char decimal;
    private CellType type = CellType.BLANK;
    private boolean percentages;

    public Numbers(@Nullable Character decimal, char delimiter, Notes notes) {
        this.delimiter = delimiter;
        this.stated = decimal != null;
        this.notes = notes;
        this.decimal = decimal == null ? UNSETTLED : decimal;
    }

    /** Returns a reader for trying cells out, which warns nobody. */
    public static Numbers probe(char delimiter) {
        return new Numbers(null, delimiter, new Notes(""));
    }

    /** Returns the type of the cell that was last read. */
    public CellType type() {
        return type;
    }

    /** Says whether any number has had a per cent sign. */
    public boolean sawPercentages() {
        return percentages;
    }

    /** Returns the decimal mark that the numbers so far have shown. */
    public Guess<Character> decimalMark() {
        String name = decimal == UNSETTLED ? "none" : decimal == '.' ? "point" : "comma";
        return stated
                ? Topic.DECIMAL.stated(decimal, name)
                : Topic.DECIMAL.guess(
                        decimal, name, decimal == UNSETTLED ? "no number has one" : "the first numbers have it");
    }

    /** Reads a cell and returns its type. */
    public CellType typeOf(Row row, int cell) {
        read(row, cell);
        return type;
    }

    /** Lets a cell that lies ahead settle the decimal mark. */
    public void learn(Row row, int cell) {
        boolean marked = false;
        for (int k = 0; decimal == UNSETTLED && k < row.length(cell); k++) {
            marked |= row.byteAt(cell, k) == '.' || row.byteAt(cell, k) == ',';
        }
        Numeral numeral = marked && row.form(cell) != Form.NUMBER ? Numeral.of(row.text(cell)) : null;
        if (numeral != null && numeral.doubtfulMark() == 0 && !Double.isNaN(numeral.value(numeral.impliedMark()))) {
            decimal = numeral.impliedMark();
        }
    }

    /** Returns a cell's number, 1 or 0 for a mark of presence or absence, half the limit for a trace, and otherwise NaN. */
    public double read(Row row, int cell) {
        if (row.isEmpty(cell)) {
            type = CellType.BLANK;
            return Double.NaN;
        }
        type = CellType.NUMBER;
        double value = plain(row.bytes, row.starts[cell], row.ends[cell]);
        return Double.isFinite(value) ? value : unusual(row, cell);
    }

    private double plain(byte[] bytes, int start, int end) {
        int first = bytes[start] == '-' ? start + 1 : start;
        long digits = 0;
        int point = -1;
        for (int at = first; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (bytes[at] == decimal && point < 0 && at > first) {
                point = at;
                if (end - first > EXACT_DIGITS) {
                    return lengthy(bytes, start, end, point);
                }
            } else {
                return point >= 0 && (bytes[at] | 0x20) == 'e' ? lengthy(bytes, start, end, point) : Double.NaN;
            }
        }
        if (end == first || end - first > EXACT_DIGITS) {
            return Double.NaN;
        }
        double size = point < 0 ? (double) digits : (double) digits / POWERS[end - point - 1];
        return first > start ? -size : size;
    }

    private double lengthy(byte[] bytes, int start, int end, int point) {
        // The parser would take Java's suffixes, as in 1.5f.
        if (bytes[end - 1] > '9') {
            return Double.NaN;
        }
        bytes[point] = '.';
        try {
            return JavaDoubleParser.parseDouble(bytes, start, end - start);
        } catch (NumberFormatException notPlain) {
            return Double.NaN;
        } finally {
            bytes[point] = (byte) decimal;
        }
    }

    private double unusual(Row row, int cell) {
        String text = Row.trimmed(row.text(cell));
        boolean trace = text.startsWith("<");
        Numeral numeral = Numeral.of(trace ? text.substring(1).strip() : text);
        if (numeral == null) {
            return word(text);
        }
        double value = row.form(cell) == Form.NUMBER ? numeral.value('.') : interpret(numeral, row, cell);
        if (Double.isFinite(value)) {
            percentages |= text.endsWith("%");
            type = trace ? CellType.TRACE : CellType.NUMBER;
            return trace ? value / 2 : value;
        }
        type = Double.isNaN(value) ? CellType.WORD : CellType.INFINITY;
        return Double.NaN;
    }

    private double interpret(Numeral numeral, Row row, int cell) {
        char mark = numeral.impliedMark();
        if (stated || mark == 0) {
            return numeral.value(decimal);
        }
        if (numeral.doubtfulMark() != 0) {
            boolean guessed = decimal == UNSETTLED;
            if (guessed) {
                decimal = mark == ',' && (delimiter == ';' || delimiter == ' ') ? ',' : '.';
            }
            boolean usual = decimal == mark && (!guessed || (mark == '.' && (delimiter == ',' || delimiter == ' ')));
            return usual ? numeral.value(decimal) : warned(numeral.value(decimal), row, cell, "could mean two things");
        }
        double value = numeral.value(mark);
        if (decimal == UNSETTLED && !Double.isNaN(value)) {
            decimal = mark;
        }
        return decimal == mark || Double.isNaN(value)
                ? value
                : warned(value, row, cell, "has another decimal mark than earlier numbers");
    }

    private double warned(double value, Row row, int cell, String doubt) {
        if (notes.firstTime(doubt)) {
            notes.warn(Notes.quote(row.text(cell)) + " at " + notes.at(row.line(), cell) + " " + doubt
                    + ", and was read as " + Figures.exact(value) + "; --decimal states the decimal mark");
        }
        return value;
    }

    private double word(String text) {
        Vocabulary.Meaning meaning = Vocabulary.of(text);
        type = meaning.type();
        return meaning.value();
    }

    /** Says why a cell of this type and text is no value. */
    public static String complaint(CellType type, String text) {
        return Notes.quote(text) + (type == CellType.INFINITY ? " is infinite" : " is not a number");
    }
}
