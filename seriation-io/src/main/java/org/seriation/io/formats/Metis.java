package org.seriation.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Options;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Source;

/**
 * Reads a METIS or Chaco graph: a line of sizes, then a line for each vertex that lists its neighbours. An empty line is a vertex that has none. Nothing marks the format, so it is known by its lists, which must agree with each other.
 */
final class Metis {
    private final Lines lines;
    private int n;
    private int edges;

    /** How many numbers describe a vertex before its neighbours, and how many each neighbour takes. */
    private int skipped;

    private int stride;

    /** The line above the first vertex's, moved down by every comment since. */
    private int base;

    private Metis(Lines lines) {
        this.lines = lines;
    }

    static boolean starts(Start start) throws IOException {
        List<String> sizes = Start.words(start.firstLine("%"));
        if (sizes.size() < 2 || sizes.size() > 4 || !Start.isDigits(String.join("", sizes))) {
            return false;
        }
        Notes unheard = new Notes("");
        Source sample = new Source(new ByteArrayInputStream(start.bytes()), -1, unheard);
        try {
            return new Metis(new Lines(new Input(sample, start, false, new Options(), unheard), ""))
                    .agrees(start.isComplete());
        } catch (InputException other) {
            return false;
        }
    }

    static Entries read(Input input) throws IOException {
        return new Metis(new Lines(input, "")).read(input.notes());
    }

    /** Says whether the lists name each other, and either are ragged or have just the declared size. */
    private boolean agrees(boolean complete) throws IOException {
        readSizes();
        Set<Long> awaited = new HashSet<>();
        long listed = 0;
        int confirmed = 0;
        int last = -1;
        int width = -1;
        boolean ragged = false;
        for (Row row = next(); row != null; row = next()) {
            last = vertex(row);
            ragged |= width >= 0 && row.size() != width;
            width = row.size();
            for (int cell = skipped; cell < row.size(); cell += stride, listed++) {
                int other = lines.index(row, cell, n);
                if (other == last || (other < last && !awaited.remove((long) last * n + other))) {
                    return false;
                }
                confirmed += other < last ? 1 : 0;
                if (other > last) {
                    awaited.add((long) other * n + last);
                }
            }
        }
        for (long pair : awaited) {
            if (pair / n < last) {
                return false;
            }
        }
        if (complete && listed == 2L * edges && awaited.isEmpty()) {
            return edges > 0;
        }
        // In a large graph that has been shuffled, the first lists need not name each other at all.
        return complete
                ? ragged && confirmed > 2
                : confirmed > 0 || ragged || (width > 3 && (long) (width - skipped) * n == 2L * edges * stride);
    }

    private Entries read(Notes notes) throws IOException {
        readSizes();
        lines.requireBytes(edges, 4);
        Entries.requireRoom(2.0 * edges, n);
        Entries entries = Entries.graph(n, "METIS");
        entries.weighted = stride > 1;
        for (Row row = next(); row != null; row = next()) {
            int vertex = vertex(row);
            for (int cell = skipped; cell < row.size(); cell += stride) {
                entries.add(vertex, lines.index(row, cell, n), stride > 1 ? lines.value(row, cell + 1) : 1, row.line());
            }
            if (entries.size > 2L * edges) {
                throw lines.error("there are more edges than the " + edges + " that the METIS line of sizes declares");
            }
        }
        if (entries.size < 2L * edges) {
            throw lines.truncated(entries.size / 2, edges, "METIS edges");
        }
        if (skipped > 0) {
            notes.warn("the weights and sizes of the vertices were left out");
        }
        return entries;
    }

    /** The third number's digits say whether there are sizes and weights of vertices, and weights of edges. */
    private void readSizes() throws IOException {
        Row sizes = next();
        if (sizes == null) {
            throw lines.error("it is empty");
        }
        base = sizes.line();
        n = lines.size(sizes, 0, 1, Limits.OBJECTS, "vertices");
        edges = lines.size(sizes, 1, 0, Limits.SPARSE_ENTRIES / 2, "edges");
        int format = sizes.size() > 2 ? lines.size(sizes, 2, 0, Limits.COLUMNS, "the format") : 0;
        if (format > 111 || format % 10 > 1 || format / 10 % 10 > 1) {
            throw lines.error("the METIS format is up to three digits, each 0 or 1");
        }
        int weights = sizes.size() > 3 ? lines.size(sizes, 3, 0, Limits.COLUMNS, "weights") : 1;
        skipped = format / 100 + format / 10 % 10 * Math.max(1, weights);
        stride = 1 + format % 10;
    }

    private int vertex(Row row) throws InputException {
        int vertex = row.line() - base - 1;
        if (vertex >= n) {
            throw lines.error("there are more lines than the " + n + " vertices that METIS declares");
        }
        if (row.size() < skipped || (row.size() - skipped) % stride != 0) {
            throw lines.error("the METIS line is truncated: a weight is missing");
        }
        return vertex;
    }

    private @Nullable Row next() throws IOException {
        Row row = lines.next();
        for (; row != null && row.byteAt(0, 0) == '%'; row = lines.next()) {
            base++;
        }
        return row;
    }
}
