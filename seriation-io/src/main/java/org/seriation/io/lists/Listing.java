package org.seriation.io.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.formats.Formats;
import org.seriation.io.sheets.Workbook;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Encodings;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Source;
import org.seriation.io.text.Tokeniser;

/** A text or a sheet that names objects, which can be gone through as lines or as a table. */
public final class Listing {
    /** Splitting at a line feed leaves each line whole. */
    static final char LINES = '\n';

    static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');

    private static final List<String> CODE_PAGES = List.of(
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "ISO-8859-2",
            "x-MacRoman",
            "IBM850",
            "GBK",
            "windows-31j",
            "x-windows-949",
            "Big5");

    final Notes notes;
    final LabelFinder labels;
    private final byte[] text;
    private final @Nullable List<Line> sheet;

    /** A line that is not blank, in cells. */
    record Line(int number, List<String> cells) {
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** Returns where a heading is, whatever its case and spacing, or -1. */
        int find(String... headings) {
            for (int column = 0; column < cells.size(); column++) {
                if (cell(column).length() < 20
                        && List.of(headings).contains(LabelFinder.key(cell(column)))
                        && !cell(column).contains("<")) {
                    return column;
                }
            }
            return -1;
        }
    }

    /** Makes something of a listing. */
    public interface Parser<T> {
        T parse(Listing listing) throws IOException;
    }

    private Listing(byte[] text, @Nullable List<Line> sheet, LabelFinder labels, Notes notes) {
        this.text = text;
        this.sheet = sheet;
        this.labels = labels;
        this.notes = notes;
    }

    /** Parses a file. If it is not UTF-8, its code page is the one in which every label is known. */
    public static <T> T read(Path file, List<String> known, Parser<T> parser) throws IOException {
        Notes notes = new Notes(file.toString());
        LabelFinder labels = new LabelFinder(known);
        byte[] text;
        try (Source packed = Source.open(file, notes)) {
            Source source = packed.unzipped();
            if (Formats.isWorkbook(source)) {
                Workbook workbook = Workbook.open(source, null, notes);
                return parser.parse(new Listing(new byte[0], cells(workbook, Integer.MAX_VALUE), labels, notes));
            }
            text = Encodings.toUtf8(source, null, notes).readNBytes(Limits.LIST_BYTES + 1);
            notes.requireAtMost(text.length, Limits.LIST_BYTES, "bytes");
        }
        try {
            return parser.parse(new Listing(text, null, labels, notes));
        } catch (InputException failure) {
            for (String page : notes.guessedEncoding() ? CODE_PAGES : List.<String>of()) {
                if (Charset.isSupported(page)) {
                    byte[] recoded = new String(text, Charset.forName(page)).getBytes(UTF_8);
                    try {
                        return parser.parse(new Listing(recoded, null, labels, notes));
                    } catch (InputException wrongPage) {
                        failure.addSuppressed(wrongPage);
                    }
                }
            }
            throw failure;
        }
    }

    /** Returns the first lines split at a delimiter, or nothing if they cannot be. */
    List<Line> start(char delimiter, int count) throws IOException {
        try {
            return split(delimiter, count);
        } catch (InputException notATable) {
            return List.of();
        }
    }

    List<Line> split(char delimiter) throws IOException {
        return split(delimiter, Integer.MAX_VALUE);
    }

    private List<Line> split(char delimiter, int count) throws IOException {
        if (sheet == null) {
            return cells(new Tokeniser(new ByteArrayInputStream(text), delimiter, notes), count);
        }
        List<Line> lines = new ArrayList<>();
        for (Line line : sheet.subList(0, Math.min(count, sheet.size()))) {
            lines.add(
                    delimiter == LINES
                            ? new Line(
                                    line.number(),
                                    List.of(String.join(" ", line.cells()).strip()))
                            : line);
        }
        return lines;
    }

    /** Returns the object that a cell names. */
    int object(Line line, int column) throws InputException {
        int object = labels.find(line.cell(column));
        if (object < 0) {
            throw notes.error(
                    line.number(),
                    column,
                    line.cell(column).isEmpty() ? "a label is missing" : labels.unknown("object", line.cell(column)));
        }
        return object;
    }

    /** Says whether a line is a comment, which one that starts with a known label is not. */
    boolean isComment(Line line) {
        return (line.cell(0).startsWith("#") || line.cell(0).startsWith("```")) && labels.find(line.cell(0)) < 0;
    }

    /** Says whether a cell is empty, or has what R and pandas write for that. */
    static boolean isBlank(String cell) {
        return List.of("", "NA", "N/A", "#N/A", "NaN", "nan", "NULL").contains(cell);
    }

    /** Returns a whole number such as 12 or 12.0, or -1 for anything else, and for 1.000, which could be two. */
    static int wholeNumber(String text) {
        Row cell = new Row(new Notes(""));
        cell.add(text, Row.Form.TEXT);
        Notes doubts = new Notes("");
        Numbers numbers = new Numbers(null, '\t', doubts);
        double value = numbers.read(cell, 0);
        boolean sure = numbers.type() == CellType.NUMBER && doubts.warnings().isEmpty();
        return sure && value >= 0 && value == Math.rint(value) ? (int) Math.min(value, Limits.OBJECTS) : -1;
    }

    private static List<Line> cells(Rows rows, int count) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (Row row = rows.next(); row != null && lines.size() < count; row = rows.next()) {
            List<String> cells = new ArrayList<>();
            for (int cell = 0; cell < row.used(); cell++) {
                cells.add(row.text(cell));
            }
            lines.add(new Line(row.line(), cells));
        }
        return lines;
    }
}
