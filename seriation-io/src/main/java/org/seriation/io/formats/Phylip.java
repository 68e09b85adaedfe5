package org.seriation.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Survey;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Tokeniser;

/**
 * Reads PHYLIP distances: the number of objects, then each one's name and its row of a square or of either triangle.
 * Rows may wrap, and names are either one word or the strict ten characters.
 */
final class Phylip {
    private static final int NAME_WIDTH = 10;
    private static final int TRIED_OBJECTS = 3;

    private final Rows lines;
    private final Numbers numbers;
    private final Notes notes;
    private final Row spill;
    private @Nullable Row pending;
    private double declared;
    private int read;

    /** One object's first line, and every word of all its lines as a number. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(
            Row start, double[] values, @Nullable InputException lastFault, int lastFaultIndex) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Named(String name, double[] values) {}

    private Phylip(Rows lines, Numbers numbers, Notes notes) throws IOException {
        this.lines = lines;
        this.numbers = numbers;
        this.notes = notes;
        this.spill = new Row(notes);
        Row first = advance();
        if (first != null && first.size() == 1 && Start.isDigits(first.text(0))) {
            declared = Double.parseDouble(first.text(0));
            advance();
        }
    }

    /** Says whether a text starts with a count, and goes on with names and distances. */
    static boolean starts(Start start) throws IOException {
        if (!Start.isDigits(start.firstLine("#"))) {
            return false;
        }
        byte[] sample = start.bytes();
        Notes unheard = new Notes("");
        Phylip trial =
                new Phylip(new Tokeniser(new ByteArrayInputStream(sample), ' ', unheard), Numbers.probe(' '), unheard);
        Row second = trial.pending;
        if (trial.declared < 1 || second == null) {
            return false;
        }
        boolean named = trial.numbers.typeOf(second, 0) != CellType.NUMBER;
        boolean distances = second.size() > 2 && trial.numbers.typeOf(second, 1) == CellType.NUMBER;
        List<Entry> entries = trial.firstEntries();
        return (named && distances)
                || ((named || entries.size() > 1) && trial.shapeOf(entries) != null && (named || trial.declared > 2));
    }

    static Grid read(Input input) throws IOException {
        Notes notes = input.notes();
        return new Phylip(
                        new Tokeniser(input.text(), ' ', notes),
                        new Numbers(input.options().decimal, ' ', notes),
                        notes)
                .read();
    }

    private Grid read() throws IOException {
        notes.requireAtMost(declared, Limits.OBJECTS, "objects");
        if (declared < 1 || pending == null) {
            throw notes.error("it does not start with the number of objects, and then a row for each");
        }
        int n = (int) declared;
        List<Entry> first = firstEntries();
        Half found = shapeOf(first);
        Half shape = found == null ? Half.SQUARE : found;
        List<double[]> values = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            Entry entry = i < first.size() ? first.get(i) : pending == null ? null : nextEntry(pending);
            if (entry == null) {
                throw notes.error(
                        places.get(i - 1), "the file is truncated: it ends after " + i + " of its " + n + " objects");
            }
            Named named = split(entry, shape.count(i, n));
            if (named == null) {
                throw fault(entry, shape.count(i, n));
            }
            Grid.requireRoom(i < first.size() ? 1 : n, n, notes);
            values.add(shape.emptyRow(i, n));
            System.arraycopy(named.values(), 0, values.get(i), shape.first(i), named.values().length);

            names.add(named.name());
            places.add(entry.start().line());
        }
        if (pending != null && isCount(pending)) {
            notes.warn("only the first matrix was read; another starts on " + notes.at(pending.line()));
        } else if (pending != null) {
            throw notes.error(pending.line(), "there are more rows than the " + n + " that the first line declares");
        }
        Axis rows =
                Axis.named(names, places.stream().mapToInt(Integer::intValue).toArray());
        Grid grid = Half.distances(values.toArray(new double[0][]), rows, "PHYLIP");
        mendNoOverlap(grid);

        return grid;
    }

    private InputException fault(Entry entry, int count) {
        return entry.lastFault() != null && entry.lastFaultIndex() > 0
                ? entry.lastFault()
                : notes.error(
                        entry.start().line(),
                        "the row is truncated or too long: "
                                + Notes.quote(entry.start().text(0)) + " has "
                                + Notes.count(entry.values().length - 1, "distance") + ", not " + count);
    }

    private List<Entry> firstEntries() throws IOException {
        List<Entry> entries = new ArrayList<>();
        while (entries.size() < Math.min(TRIED_OBJECTS, declared) && pending != null) {
            entries.add(nextEntry(pending));
        }
        return entries;
    }

    private @Nullable Half shapeOf(List<Entry> entries) {
        int n = (int) Math.min(declared, Integer.MAX_VALUE);
        for (Half shape : Half.values()) {
            boolean fits = true;
            for (int i = 0; i < entries.size() && fits; i++) {
                Named named = split(entries.get(i), shape.count(i, n));
                boolean halved = shape == Half.LOWER_WITH_DIAGONAL || shape == Half.UPPER_WITH_DIAGONAL;
                fits = named != null && (!halved || named.values()[i - shape.first(i)] == 0);
            }
            if (fits) {
                return shape;
            }
        }
        return null;
    }

    /** Parts an entry into a name and this many distances, if it can be done. */
    private @Nullable Named split(Entry entry, int count) {
        Row start = entry.start();
        double[] values = entry.values();
        int words = values.length - count;
        if (words >= 1 && words <= start.size() && entry.lastFaultIndex() < words) {
            boolean strict =
                    end(start, words - 1) <= NAME_WIDTH && (words == start.size() || start.offset(words) >= NAME_WIDTH);
            if (words == 1 || strict || entry.lastFaultIndex() == words - 1) {
                return new Named(join(start, words), Arrays.copyOfRange(values, words, values.length));
            }
        }
        // A name that fills its ten characters runs into the first distance.
        if (words < 0 || count == 0 || words >= start.size() || entry.lastFaultIndex() > words) {
            return null;
        }
        int cut = NAME_WIDTH - start.offset(words);
        String word = start.text(words);
        if (cut < 1 || cut >= word.length() || word.indexOf('.', cut) < 0) {
            return null;
        }
        spill.start(start.line());
        spill.add(word.substring(cut), Row.Form.NUMBER);
        double[] distances = Arrays.copyOfRange(values, words, values.length);
        distances[0] = numbers.read(spill, 0);
        return Double.isNaN(distances[0])
                ? null
                : new Named((join(start, words) + " " + word.substring(0, cut)).strip(), distances);
    }

    private Entry nextEntry(Row first) throws IOException {
        Row row = first;
        Row start = row.copy(0);
        double[] values = new double[0];
        int count = 0;
        InputException fault = null;
        int faultIndex = -1;
        do {
            if (count + row.size() > values.length) {
                values = Arrays.copyOf(values, 2 * count + row.size());
            }
            for (int cell = 0; cell < row.size(); cell++, count++) {
                values[count] = numbers.read(row, cell);
                CellType type = numbers.type();
                if (count > 0 && type != CellType.NUMBER && type != CellType.MISSING && type != CellType.BLANK) {
                    fault = notes.error(row.line(), cell, Numbers.complaint(type, row.text(cell)));
                    faultIndex = count;
                }
            }
            row = advance();
        } while (row != null && continues(row, start, count));
        read++;
        return new Entry(start, Arrays.copyOf(values, count), fault, faultIndex);
    }

    /**
     * A wrapped line starts with a number, which unlike a name that is a number is indented, or else has decimals and follows a row that has room for it.
     */
    private boolean continues(Row row, Row start, int words) {
        if (numbers.typeOf(row, 0) != CellType.NUMBER || (read + 1 == declared && isCount(row))) {
            return false;
        }
        boolean full = words > declared || (words == read + 1 && row.size() == words + 1);
        boolean decimals = !Start.isDigits(row.text(0));
        return row.offset(0) > start.offset(0)
                || (decimals
                        && !full
                        && (Start.isDigits(start.text(0)) || numbers.typeOf(start, 0) != CellType.NUMBER));
    }

    /** Says whether a line repeats the first, as it does where several matrices follow one another. */
    private boolean isCount(Row row) {
        return row.size() == 1 && row.text(0).equals(Figures.exact(declared));
    }

    private @Nullable Row advance() throws IOException {
        do {
            pending = lines.next();
        } while (pending != null && pending.byteAt(0, 0) == '#');
        return pending;
    }

    private static int end(Row row, int cell) {
        return row.offset(cell) + row.length(cell);
    }

    private static String join(Row row, int cells) {
        List<String> words = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            words.add(row.text(cell));
        }
        return String.join(" ", words);
    }

    /** Dnadist and protdist write -1 where two sequences have nothing in common, which is as far apart as can be. */
    private void mendNoOverlap(Grid grid) {
        Survey survey = new Survey(grid.values);
        if (survey.least != -1 || survey.most <= 0) {
            return;
        }
        double sum = 0;
        long known = 0;
        for (double[] row : grid.values) {
            for (double value : row) {
                sum += value > 0 ? value : 0;
                known += value > 0 ? 1 : 0;
            }
        }
        double far = survey.beyond(sum / (double) known);
        long count = 0;
        for (double[] row : grid.values) {
            for (int j = 0; j < row.length; j++) {
                count += row[j] == -1 ? 1 : 0;
                row[j] = row[j] == -1 ? far : row[j];
            }
        }
        notes.warn("-1 means that a distance could not be computed, so " + Notes.count(count, "cell")
                + " with it counted as far apart, at " + Figures.significant(far, 4));
    }
}
