package org.seriation.io.sheets;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.BitSet;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;

/** Makes a row out of a sheet's cells as a spreadsheet shows them, and warns of what it would not show. */
final class SheetRow {
    /** The last column that any spreadsheet has. */
    static final int COLUMNS = 16_384;

    /** Day 2,958,466 is in the year 10000. */
    private static final double LAST_DAY = 2_958_466;

    private static final double SECONDS_A_DAY = 86_400;

    private final Notes notes;
    private final Row row;
    private String[] texts = new String[16];
    private boolean[] numeric = new boolean[16];
    private int used;
    private int line;
    private boolean from1904;
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet hiddenRows = new BitSet();
    private int formulas;
    private int emptyFormulas;
    private String firstFormula = "";

    SheetRow(Notes notes) {
        this.notes = notes;
        this.row = new Row(notes);
    }

    /** Counts days from 1904, as old workbooks from a Macintosh do. */
    void countFrom1904(boolean from1904) {
        this.from1904 = from1904;
    }

    /** Starts a row, counted from 1. */
    void start(int line) {
        Arrays.fill(texts, 0, used, null);
        used = 0;
        this.line = line;
    }

    /** Gives the same cells to another row. */
    void repeat(int line) {
        this.line = line;
    }

    boolean isEmpty() {
        return used == 0;
    }

    int width() {
        return used;
    }

    void hideRow(int line) {
        hiddenRows.set(line);
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(Math.min(first, COLUMNS), Math.min(last, COLUMNS) + 1);
    }

    void text(int column, String text) {
        set(column, text, false);
    }

    /** A date or a padded number may be a label. A time is one only at the start of a row, and elsewhere a duration. */
    void number(int column, double value, NumberFormat format) {
        String digits = Figures.exact(value);
        boolean moment = format.date() || (format.time() && used == 0);
        if (moment && value >= 0 && value < LAST_DAY && (value >= 1 || used == 0)) {
            // Excel takes 1900 for a leap year.
            LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
            LocalDateTime time = epoch.atStartOfDay().plusSeconds(Math.round(value * SECONDS_A_DAY));
            text(column, value < 1 ? time.toLocalTime().toString() : shown(time));
        } else {
            boolean padded = value >= 0 && value == Math.rint(value) && format.digits() > digits.length();
            set(column, padded ? "0".repeat(format.digits() - digits.length()) + digits : digits, true);
        }
    }

    /** Takes a date as ISO 8601 writes it. */
    void date(int column, String iso) {
        String shown = iso.endsWith("Z") ? iso.substring(0, iso.length() - 1) : iso;
        try {
            text(column, shown(LocalDateTime.parse(shown)));
        } catch (DateTimeException dateOrTimeAlone) {
            text(column, shown);
        }
    }

    private static String shown(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** Notes that a cell, whose value has been given if it has one, is a formula. */
    void formula(int column, boolean saved) {
        if (!saved && notes.firstTime("formula")) {
            notes.warn("formulas with no saved value were read as empty, the first at " + notes.at(line, column)
                    + "; if they should have one, open the workbook in a spreadsheet and save it");
        }
        firstFormula = formulas++ == 0 ? notes.at(line, column) : firstFormula;
        emptyFormulas += column >= used || texts[column] == null || texts[column].equals("0") ? 1 : 0;
    }

    private void set(int column, String text, boolean number) {
        if (column < 0 || column >= COLUMNS) {
            throw new IllegalArgumentException("a cell is past the last column");
        }
        if (column >= texts.length) {
            texts = Arrays.copyOf(texts, 2 * column);
            numeric = Arrays.copyOf(numeric, texts.length);
        }
        if (!text.isBlank()) {
            texts[column] = text;
            numeric[column] = number;
            used = Math.max(used, column + 1);
        }
    }

    /** Returns the row, which the next call overwrites. */
    Row finish() {
        row.start(line);
        for (int column = 0; column < used; column++) {
            row.add(
                    texts[column] == null ? "" : texts[column],
                    texts[column] != null && numeric[column] ? Row.Form.NUMBER : Row.Form.TEXT);
        }
        if (hiddenRows.get(line) && notes.firstTime("hidden row")) {
            notes.warn("hidden or filtered rows were read too, the first being " + notes.at(line)
                    + "; --ignore can leave them out");
        }
        for (int column = hiddenColumns.nextSetBit(0);
                column >= 0 && column < used;
                column = hiddenColumns.nextSetBit(column + 1)) {
            if (texts[column] != null && notes.firstTime("hidden column")) {
                notes.warn("hidden columns were read too, the first being column " + (column + 1)
                        + "; --columns can leave them out");
            }
        }
        return row;
    }

    /** Scripts that write formulas cannot calculate them, and save a zero or an empty text for each. */
    void endSheet() {
        if (formulas > 0 && emptyFormulas == formulas && notes.firstTime("formula")) {
            notes.warn("every formula has zero or nothing as its saved value, the first at " + firstFormula
                    + "; if they were never calculated, open the workbook in a spreadsheet and save it");
        }
    }
}
