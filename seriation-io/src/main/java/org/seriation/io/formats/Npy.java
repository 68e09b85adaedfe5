package org.seriation.io.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Options;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Source;

/** Reads a NumPy array of any real type, in either byte order and either layout. It never unpickles. */
final class Npy {
    static final String MAGIC = "\u0093NUMPY";

    private static final List<String> TYPES =
            List.of("f16", "f12", "f8", "f4", "f2", "i8", "i4", "i2", "i1", "u8", "u4", "u2", "u1", "b1");
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int BLOCK = 1 << 16;

    private final Source source;
    private final Notes notes;
    private final String header;
    private final char sort;
    private final int width;
    private final byte[] bytes = new byte[BLOCK];
    private final ByteBuffer block = ByteBuffer.wrap(bytes);

    private Npy(Source source, Notes notes) throws IOException {
        this.source = source;
        this.notes = notes;
        int version = fill(8).get(6);
        block.order(ByteOrder.LITTLE_ENDIAN);
        int length = version == 1 ? fill(2).getChar(0) : fill(4).getInt(0);
        if (length < 0 || length > LONGEST_HEADER) {
            throw notes.error("the .npy header is damaged");
        }
        fill(length);
        header = new String(bytes, 0, length, ISO_8859_1).replace(" ", "").replace('"', '\'');
        String type = field("'descr':", ',').replace("'", "");
        if (type.length() < 3 || !TYPES.contains(type.substring(1))) {
            throw notes.error(
                    "the array's type is " + Notes.quote(type) + ", not real numbers: save it with astype(float)");
        }
        block.order(type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        sort = type.charAt(1);
        width = Integer.parseInt(type.substring(2));
    }

    static Content read(Source source, Options options, Notes notes) throws IOException {
        Npy array = new Npy(source, notes);
        notes.countRows("");
        double[] shape = array.shape();
        if (shape.length == 1 && (options.kind == Kind.DISTANCE || options.kind == Kind.SIMILARITY)) {
            return array.readCondensed(shape[0]);
        }
        if (shape.length == 1 && options.kind == null) {
            notes.warn("the array has one dimension; if it is a condensed matrix from pdist, pass --kind distance");
        }
        double[][] values = array.readRows(shape[0], shape.length == 1 ? 1 : shape[1]);
        boolean edges = options.edgeList != null
                ? options.edgeList
                : options.kind == Kind.GRAPH && values.length != values[0].length;
        return edges ? array.toEdges(values) : Grid.unlabelled(values);
    }

    private double[] shape() throws InputException {
        List<String> sides =
                new ArrayList<>(List.of(field("'shape':(", ')').replace("L", "").split(",", -1)));
        sides.remove("");
        if (sides.isEmpty() || sides.size() > 2) {
            throw notes.error("the array has " + sides.size() + " dimensions, but a matrix or table has 2");
        }
        double[] shape = new double[sides.size()];
        for (int k = 0; k < shape.length; k++) {
            try {
                shape[k] = (double) Long.parseLong(sides.get(k));
            } catch (NumberFormatException damaged) {
                throw notes.error("the .npy header is damaged: its shape has " + Notes.quote(sides.get(k)));
            }
            if (shape[k] < 1) {
                throw notes.error("the array is empty");
            }
        }
        return shape;
    }

    private double[][] readRows(double rows, double columns) throws IOException {
        notes.requireAtMost(rows, Limits.OBJECTS, "rows");
        requireBytes(rows * columns);
        Grid.requireRoom(rows, columns, notes);
        boolean byColumn = header.contains("'fortran_order':True");
        double[][] values = new double[(int) (byColumn ? columns : rows)][];
        for (int i = 0; i < values.length; i++) {
            values[i] = new double[(int) (byColumn ? rows : columns)];
            int infinite = readInto(values[i], 0);
            if (infinite >= 0) {
                throw notes.error(1 + (byColumn ? infinite : i), byColumn ? i : infinite, "the value is infinite");
            }
        }
        requireEnd();
        return byColumn ? Grid.transposed(values) : values;
    }

    /** SciPy's pdist lists the upper triangle row by row. */
    private Grid readCondensed(double count) throws IOException {
        double n = Math.rint((1 + Math.sqrt(1 + 8 * count)) / 2);
        if (n * (n - 1) / 2 != count) {
            throw notes.error("the array has one dimension, and its length is not that of a condensed distance matrix");
        }
        requireBytes(count);
        Grid.requireRoom(n, n, notes);
        double[][] values = new double[(int) n][];
        for (int i = 0; i < values.length; i++) {
            values[i] = Grid.blankRow(values.length);
            int infinite = readInto(values[i], i + 1);
            if (infinite >= 0) {
                throw notes.error(i + 1, infinite, "the value is infinite");
            }
        }
        requireEnd();
        return Grid.unlabelled(values);
    }

    private Entries toEdges(double[][] values) throws InputException {
        if (values[0].length < 2 || values[0].length > 3) {
            throw notes.error(
                    "a graph is a square array, or an edge list of 2 or 3 columns, but this has " + values[0].length);
        }
        Entries entries = new Entries();
        Map<String, Integer> vertices = new LinkedHashMap<>();
        int[] ends = new int[2];
        for (double[] edge : values) {
            for (int k = 0; k < edge.length; k++) {
                if (k < 2 ? edge[k] != Math.rint(edge[k]) : Double.isNaN(edge[k])) {
                    throw notes.error(
                            entries.size + 1, k, edge[k] + (k < 2 ? " cannot number a vertex" : " is no weight"));
                }
                if (k < 2) {
                    ends[k] = vertices.computeIfAbsent(Figures.exact(edge[k]), name -> vertices.size());
                }
            }
            entries.add(ends[0], ends[1], edge.length > 2 ? edge[2] : 1, entries.size + 1);
        }
        entries.rowLabels = List.copyOf(vertices.keySet());
        entries.columnLabels = entries.rowLabels;
        entries.weighted = values[0].length > 2;
        return entries;
    }

    /** Fills a row from a column on, and returns the first column that is infinite, or -1. */
    private int readInto(double[] row, int from) throws IOException {
        for (int start = from; start < row.length; start += BLOCK / width) {
            int count = Math.min(row.length - start, BLOCK / width);
            fill(count * width);
            if (width > Double.BYTES) {
                LongDoubles.read(block, width, row, start, count);
            } else if (sort == 'f' && width == Double.BYTES) {
                block.asDoubleBuffer().get(row, start, count);
            } else {
                for (int k = 0; k < count; k++) {
                    row[start + k] = sort == 'f' ? real(k * width) : whole(k * width);
                }
            }
        }
        for (int j = from; j < row.length; j++) {
            if (Math.abs(row[j]) == Double.POSITIVE_INFINITY) {
                return j;
            }
        }
        return -1;
    }

    private double real(int at) {
        if (width == Float.BYTES) {
            return block.getFloat(at);
        }
        int half = block.getShort(at);
        int exponent = half >> 10 & 0x1f;
        int fraction = half & 0x3ff;
        double size = exponent == 0x1f
                ? fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN
                : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
        return half < 0 ? -size : size;
    }

    private double whole(int at) {
        long value = switch (width) {
            case 1 -> block.get(at);
            case 2 -> block.getShort(at);
            case 4 -> block.getInt(at);
            default -> block.getLong(at);
        };
        return sort == 'u' && value < 0 ? (double) value + Math.scalb(1.0, Byte.SIZE * width) : (double) value;
    }

    private void requireBytes(double cells) throws InputException {
        notes.requireAtMost(cells, Limits.DENSE_CELLS, "cells");
        if (source.length() >= 0 && cells * width > (double) source.length()) {
            throw notes.error("the file is truncated: its " + source.length() + " bytes cannot hold " + (long) cells
                    + " numbers");
        }
    }

    /** Reading to the end also makes gzip check its sum. */
    private void requireEnd() throws IOException {
        if (source.read() >= 0) {
            notes.warn("the file goes on after its first array, and the rest was not read");
        }
    }

    private ByteBuffer fill(int count) throws IOException {
        if (source.readNBytes(bytes, 0, count) < count) {
            throw notes.error("the file is truncated: it ends before the array does");
        }
        return block;
    }

    private String field(String start, char end) throws InputException {
        int from = header.indexOf(start) + start.length();
        int to = header.replace('}', ',').indexOf(end, from);
        if (from < start.length() || to < 0) {
            throw notes.error("the .npy header is damaged");
        }
        return header.substring(from, to);
    }
}
