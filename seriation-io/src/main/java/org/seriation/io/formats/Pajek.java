package org.seriation.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seriation.io.InputException;
import org.seriation.io.grid.Entries;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;

/** Reads a Pajek network: its vertices, and its edges or arcs as pairs, as lists or as a matrix. */
final class Pajek {
    private final Lines lines;
    private final Notes notes;
    private final Map<Integer, String> names = new HashMap<>();
    private Entries entries = new Entries();
    private int n;

    /** In a two-mode network, how many vertices the first mode has. */
    private int firstMode;

    private long matrixCells;

    private Pajek(Input input) {
        lines = new Lines(input, "%#");
        notes = input.notes();
    }

    static boolean starts(Start start) {
        String first = start.firstLine("%#");
        return Start.startsWith(first, "*vertices") || Start.startsWith(first, "*network");
    }

    static Entries read(Input input) throws IOException {
        return new Pajek(input).read();
    }

    private Entries read() throws IOException {
        String section = "";
        for (Row row = lines.next(); row != null; row = lines.next()) {
            if (row.byteAt(0, 0) != '*') {
                add(section, row);
                continue;
            }
            requireWholeMatrix(section);
            section = row.text(0).toLowerCase(Locale.ROOT);
            if (n > 0
                    && !List.of("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
                            .contains(section)) {
                notes.warn("only the first network was read, up to " + Notes.quote(row.text(0)) + " on "
                        + notes.at(row.line()));
                break;
            }
            if (section.equals("*vertices")) {
                n = lines.size(row, 1, 1, Limits.OBJECTS, "vertices");
                firstMode = row.size() > 2 ? lines.size(row, 2, 0, n - 1, "vertices of the first mode") : 0;
                Entries.requireRoom(0, n);
                entries = Entries.graph(n, "Pajek");
            }
        }
        requireWholeMatrix(section);
        if (n == 0) {
            throw notes.error("the Pajek file has no *Vertices");
        }
        if (!names.isEmpty()) {
            List<String> labels = new ArrayList<>(entries.rowLabels);
            names.forEach(labels::set);
            entries.label(labels, notes);
        }
        return entries;
    }

    private void add(String section, Row row) throws InputException {
        if (n == 0) {
            throw lines.error("a Pajek network starts with *Vertices");
        }
        switch (section) {
            case "*vertices" -> {
                int vertex = lines.index(row, 0, n);
                if (!row.isEmpty(1)) {
                    names.put(vertex, row.text(1));
                }
            }
            case "*edges", "*arcs" ->
                add(
                        lines.index(row, 0, n),
                        lines.index(row, 1, n),
                        lines.isNumber(row, 2) ? lines.value(row, 2) : 1,
                        row);
            case "*matrix" -> {
                for (int cell = 0; cell < row.size(); cell++, matrixCells++) {
                    if (matrixCells == matrixSize()) {
                        throw lines.error("the matrix has more cells than its vertices call for");
                    }
                    double weight = lines.value(row, cell);
                    if (weight != 0) {
                        add(
                                (int) (matrixCells / (n - firstMode)),
                                firstMode + (int) (matrixCells % (n - firstMode)),
                                weight,
                                row);
                    }
                }
            }
            default -> {
                for (int cell = 1; cell < row.size(); cell++) {
                    add(lines.index(row, 0, n), lines.index(row, cell, n), 1, row);
                }
            }
        }
    }

    private void add(int from, int to, double weight, Row row) throws InputException {
        entries.add(from, to, weight, row.line());
        entries.weighted |= weight != 1;
        entries.checkGrowth(n, notes);
    }

    private long matrixSize() {
        return (long) (firstMode > 0 ? firstMode : n) * (n - firstMode);
    }

    private void requireWholeMatrix(String section) throws InputException {
        if (section.equals("*matrix") && matrixCells < matrixSize()) {
            throw lines.truncated(matrixCells, matrixSize(), "cells");
        }
        matrixCells = 0;
    }
}
