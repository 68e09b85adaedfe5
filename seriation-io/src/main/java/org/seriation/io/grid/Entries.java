package org.seriation.io.grid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.HeapTooSmallException;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Sparse entries in the file's order: edges, triplets or a Matrix Market file's coordinates. */
public final class Entries implements Content {
    /** What an entry costs here and in the sparse matrix that is built from it. A label costs twice that. */
    private static final int BYTES_EACH = 80;

    public int[] rows = new int[16];
    public int[] columns = new int[16];
    public double[] values = new double[16];
    public int size;
    public List<String> rowLabels = List.of();
    public List<String> columnLabels = List.of();

    /** The file gave the shape, so that what is left out is zero and entries for one cell add up. */
    public boolean declared;

    /** An entry's mirror image is this multiple of it, or 0 if the file does not say. */
    public int mirror;

    public boolean weighted;

    /** The kind that the format shows, if any. */
    public @Nullable Guess<Kind> implied;

    /** Whether a header names the two columns as things of different sorts, such as grave and type. */
    public boolean twoSorts;

    /** How many pairs were listed with no value. */
    public int unknown;

    /** What a header calls the values. */
    public String valueName = "";

    /** The first line that has a negative value, and the first that has one off the diagonal; 0 if there is none. */
    public int firstNegative;

    public int firstNegativeEdge;

    /** Returns a graph of this many numbered vertices, with no edge yet, whose format says that it is one. */
    public static Entries graph(int vertices, String format) {
        Entries entries = new Entries();
        entries.rowLabels = Axis.numbers(vertices);
        entries.columnLabels = entries.rowLabels;
        entries.declared = true;
        entries.implied = Topic.KIND.guess(Kind.GRAPH, "graph", format + " is a format for graphs");
        return entries;
    }

    /** Gives the vertices labels, and keeps any repeats apart. */
    public void label(List<String> labels, Notes notes) {
        rowLabels = Axis.named(labels, Axis.range(1, labels.size()))
                .distinct("vertex", notes)
                .labels();
        columnLabels = rowLabels;
    }

    /** Refuses a list that has grown past the limits or the heap, where no size was declared. It is cheap to call. */
    public void checkGrowth(int labels, Notes notes) throws InputException {
        if (((size + labels) & 0xffff) == 0) {
            notes.requireAtMost(size, Limits.SPARSE_ENTRIES, "edges");
            notes.requireAtMost(labels, Limits.OBJECTS, "vertices");
            requireRoom(size, labels);
        }
    }

    /** Refuses entries and labels that the heap cannot hold. */
    public static void requireRoom(double entries, double labels) {
        HeapTooSmallException.check("a list of " + Notes.count((long) entries, "pair"), bytes(entries, labels));
    }

    /** Estimates the heap that entries and their labels take. */
    public static double bytes(double entries, double labels) {
        return BYTES_EACH * (entries + 2 * labels);
    }

    /** Adds an entry from a line of the file. */
    public void add(int row, int column, double value, int line) {
        if (value < 0 && firstNegativeEdge == 0) {
            firstNegative = firstNegative == 0 ? line : firstNegative;
            firstNegativeEdge = row == column ? 0 : line;
        }
        add(row, column, value);
    }

    public void add(int row, int column, double value) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size + size / 2);
            columns = Arrays.copyOf(columns, rows.length);
            values = Arrays.copyOf(values, rows.length);
        }
        rows[size] = row;
        columns[size] = column;
        values[size++] = value;
    }

    public boolean isSquare() {
        return rowLabels.size() == columnLabels.size();
    }

    /** Returns the vertices that one end uses, in the order that it first does. */
    public int[] used(int[] ends) {
        boolean[] seen = new boolean[rowLabels.size()];
        int[] used = new int[seen.length];
        int count = 0;
        for (int k = 0; k < size; k++) {
            if (!seen[ends[k]]) {
                seen[ends[k]] = true;
                used[count++] = ends[k];
            }
        }
        return Arrays.copyOf(used, count);
    }

    public void transpose() {
        int[] oldRows = rows;
        rows = columns;
        columns = oldRows;
        List<String> oldLabels = rowLabels;
        rowLabels = columnLabels;
        columnLabels = oldLabels;
    }

    /** Keeps these rows and columns, in this order, and the entries that lie in them. */
    public void keep(int[] keptRows, int[] keptColumns) {
        int[] rowNumbers = renumbering(keptRows, rowLabels.size());
        int[] columnNumbers = renumbering(keptColumns, columnLabels.size());
        int count = size;
        size = 0;
        for (int k = 0; k < count; k++) {
            if (rowNumbers[rows[k]] >= 0 && columnNumbers[columns[k]] >= 0) {
                add(rowNumbers[rows[k]], columnNumbers[columns[k]], values[k]);
            }
        }
        rowLabels = Axis.pick(rowLabels, keptRows);
        columnLabels = Axis.pick(columnLabels, keptColumns);
    }

    /** Returns the entries' numbers sorted by a key below {@code keys}, keeping a given order among equals. */
    public static int[] sortedBy(int[] key, int keys, int[] entries) {
        int[] next = new int[keys + 1];
        for (int entry : entries) {
            next[key[entry] + 1]++;
        }
        for (int k = 0; k < keys; k++) {
            next[k + 1] += next[k];
        }
        int[] sorted = new int[entries.length];
        for (int entry : entries) {
            sorted[next[key[entry]]++] = entry;
        }
        return sorted;
    }

    private static int[] renumbering(int[] kept, int count) {
        int[] numbers = new int[count];
        Arrays.fill(numbers, -1);
        for (int k = 0; k < kept.length; k++) {
            numbers[kept[k]] = k;
        }
        return numbers;
    }
}
