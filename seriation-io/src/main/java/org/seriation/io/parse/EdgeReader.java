package org.seriation.io.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.seriation.io.InputException;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.NameIndex;
import org.seriation.io.grid.Options;
import org.seriation.io.layout.EdgeColumns;
import org.seriation.io.layout.Head;
import org.seriation.io.layout.Layout;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Topic;

/** Reads an edge list or triplets. Vertices keep their names, numbered or not, in the order that they appear. */
final class EdgeReader {
    private static final int MANY_VERTICES = 1000;
    private static final String SIZES = "the numbers of vertices and edges";

    private final Head head;
    private final Rows rows;
    private final EdgeColumns columns;
    private final Options options;
    private final Notes notes;
    private final Numbers numbers;
    private final NameIndex vertices = new NameIndex();
    private final Entries entries = new Entries();
    private final int width;
    private final int required;

    private final boolean attributes;

    private String firstWeightless = "";

    EdgeReader(Layout.Edges layout, Rows rows, Numbers numbers, Options options, Notes notes) {
        this.head = layout.head();
        this.columns = layout.columns();
        this.rows = rows;
        this.numbers = numbers;
        this.options = options;
        this.notes = notes;

        attributes = columns.hasAttributes(head);
        width = attributes ? Integer.MAX_VALUE : head.width();
        int weight = attributes || head.omitsEmptyEnds() ? 0 : columns.weight();
        required = 1 + Math.max(weight, Math.max(columns.from(), columns.to()));
    }

    Entries read() throws IOException {
        entries.weighted = attributes || columns.weight() >= 0;
        if (columns.weight() >= 0) {
            head.teach(numbers, columns.header() ? 1 : 0, columns.weight());
            entries.valueName = columns.header() ? head.text(0, columns.weight()) : "";
        }
        entries.twoSorts = columns.namesTwoSorts(head);
        Row first = head.row(0);
        boolean sizes = columns.hasSizes(head);
        if (columns.header() || sizes) {
            rows.next();
        }
        double heap = (double) Runtime.getRuntime().maxMemory();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (Entries.bytes(entries.size, vertices.names().size()) > heap) {
                refuseSize();
            }
            add(row);
        }
        if (vertices.names().isEmpty()) {
            throw notes.error("it has a header but is empty below it");
        }
        entries.rowLabels = vertices.names();
        entries.columnLabels = vertices.names();
        if (sizes) {
            notes.adopt(sizes(first));
        } else if (!columns.header() && options.header == null) {
            doubtFirstLine(first);
        }
        warnOfDoubts();
        return entries;
    }

    private Guess<Integer> sizes(Row first) {
        String place = notes.at(first.line());
        return Topic.SKIPPED
                .guess(first.line(), place, "it gives " + SIZES)
                .doubted(Notes.skipped(place, first, SIZES));
    }

    private void add(Row row) throws InputException {
        if (row.size() < required || (row.size() > width && row.used() > width)) {
            throw notes.error(
                    row.line(),
                    Math.min(row.size(), width),
                    "the row is ragged or truncated: it has " + Notes.count(row.size(), "cell")
                            + " where other edges have " + head.width());
        }
        if (row.isEmpty(columns.from()) || row.isEmpty(columns.to())) {
            throw notes.error(
                    row.line(), row.isEmpty(columns.from()) ? columns.from() : columns.to(), "the edge lacks an end");
        }
        int from = vertices.number(row, columns.from());
        int to = vertices.number(row, columns.to());
        double weight = attributes ? attribute(row) : columns.weight() < 0 ? 1 : weight(row, columns.weight());
        if (!Double.isNaN(weight)) {
            entries.add(from, to, weight, row.line());
        } else if (entries.unknown++ == 0) {
            firstWeightless = notes.at(row.line(), columns.weight());
        }
    }

    private double weight(Row row, int cell) throws InputException {
        double weight = numbers.read(row, cell);
        CellType type = numbers.type();
        if (type != CellType.NUMBER && type != CellType.BLANK && type != CellType.MISSING) {
            throw notes.error(row.line(), cell, Numbers.complaint(type, row.text(cell)));
        }
        return weight;
    }

    private double attribute(Row row) throws InputException {
        String line = row.wholeLine();
        int start = line.indexOf("'weight':");
        if (start < 0) {
            return 1;
        }
        start += "'weight':".length();
        int end = start;
        while (end < line.length() && ",}".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        Row value = new Row(notes);
        value.start(row.line());
        // NumPy 2 prints its numbers as np.float64(2.0).
        String text = line.substring(start, end).strip();
        boolean wrapped = text.startsWith("np.") && text.endsWith(")");
        value.add(wrapped ? text.substring(text.indexOf('(') + 1, text.length() - 1) : text, Row.Form.NUMBER);
        double weight = numbers.read(value, 0);
        if (numbers.type() != CellType.NUMBER) {
            throw notes.error(row.line(), "the weight " + Numbers.complaint(numbers.type(), value.text(0)));
        }
        return weight;
    }

    /** Counts the rest of the edges, so as to say how much heap they need if new vertices come as often as so far. */
    private void refuseSize() throws IOException {
        double count = entries.size;
        while (rows.next() != null) {
            notes.requireAtMost(++count, Limits.SPARSE_ENTRIES, "edges");
        }
        Entries.requireRoom(count, vertices.names().size() * Math.max(1, count / Math.max(1, entries.size)));
    }

    /** A first edge that touches no other may be a header, and one that counts the rest may give sizes. */
    private void doubtFirstLine(Row first) {
        if (entries.size < 3 || entries.columns[0] > 1) {
            return;
        }
        boolean[] recurs = new boolean[entries.columns[0] + 1];
        int unused = recurs.length;
        for (int k = 2; k < 2 * entries.size && unused > 0; k++) {
            int end = (k % 2 == 0 ? entries.rows : entries.columns)[k / 2];
            if (end < recurs.length && !recurs[end]) {
                recurs[end] = true;
                unused--;
            }
        }
        double declared = head.value(0, columns.from());
        boolean counts =
                declared == vertices.names().size() - unused && head.value(0, first.used() - 1) == entries.size - 1;
        // The last edge of a path numbered from 0 has the same two numbers as its sizes would.
        if (counts && unused > 0 && declared != entries.size) {
            int[] used = IntStream.range(0, vertices.names().size())
                    .filter(vertex -> vertex >= recurs.length || recurs[vertex])
                    .toArray();
            entries.keep(used, used);
            notes.adopt(sizes(first));
        } else if (counts || (unused == recurs.length && Double.isNaN(declared))) {
            notes.warn(notes.at(first.line()) + " was read as an edge between "
                    + Notes.quote(first.text(columns.from())) + " and " + Notes.quote(first.text(columns.to()))
                    + "; if it is a header or gives sizes, pass --header");
        }
    }

    private void warnOfDoubts() {
        if (entries.unknown > 0) {
            notes.warn("the weight is missing for " + Notes.count(entries.unknown, "edge")
                    + ", left out; the first is at " + firstWeightless);
        }
        long largest = 0;
        List<String> others = new ArrayList<>();
        for (String name : entries.rowLabels) {
            long number = plainNumber(name);
            largest = Math.max(largest, number);
            if (number < 0) {
                others.add(name);
            }
        }
        int n = entries.rowLabels.size();
        if (columns.guessed() && (largest > n + n / 4 || !others.isEmpty() || looksLikeCounts(n))) {
            notes.warn("it was read as an edge list; if it is a table, pass its --kind, and if not, --kind graph");
        }
        if (!others.isEmpty() && others.size() * 10 < n) {
            notes.warn("the vertices are numbered, except for " + Notes.list(others));
        } else if (!others.isEmpty()) {
            warnOfTwins();
        }
    }

    /** Graphs are seldom tiny or in pieces, seldom list edges of no weight, and have loops everywhere or nowhere. */
    private boolean looksLikeCounts(int n) {
        int loops = 0;
        boolean zeros = false;
        for (int k = 0; k < entries.size; k++) {
            loops += entries.rows[k] == entries.columns[k] ? 1 : 0;
            zeros |= entries.values[k] == 0;
        }
        return entries.size < Math.max(4, n - 1) || (n < MANY_VERTICES && (zeros || (loops > 0 && loops < n)));
    }

    /** Names that differ only in case, punctuation or a final .0 are likely to be slips. */
    private void warnOfTwins() {
        Map<String, String> seen = new HashMap<>();
        for (String name : entries.rowLabels) {
            String twin = seen.put(plainName(name), name);
            if (twin != null) {
                notes.warn(Notes.quote(twin) + " and " + Notes.quote(name) + " were read as different vertices");
                return;
            }
        }
    }

    /** Keeps what parts two digits, so that 1.11 is not 11.1, and signs, which name strands and charges. */
    private static String plainName(String name) {
        String text = LabelFinder.fold(name).toLowerCase(Locale.ROOT);
        int end = text.length() - (text.endsWith(".0") ? 2 : 0);
        StringBuilder plain = new StringBuilder(end);
        for (int k = 0; k < end; k++) {
            boolean inNumber = k > 0
                    && k + 1 < end
                    && Character.isDigit(text.charAt(k - 1))
                    && Character.isDigit(text.charAt(k + 1));
            if (inNumber || " .,;:_".indexOf(text.charAt(k)) < 0) {
                plain.append(text.charAt(k));
            }
        }
        return plain.length() == 0 ? text : plain.toString();
    }

    /** Returns the value of a name that is only digits, or -1. */
    private static long plainNumber(String name) {
        long number = name.length() < 18 ? 0 : -1;
        for (int k = 0; k < name.length() && number >= 0; k++) {
            int digit = name.charAt(k) - '0';
            number = digit >= 0 && digit <= 9 ? 10 * number + digit : -1;
        }
        return number;
    }
}
