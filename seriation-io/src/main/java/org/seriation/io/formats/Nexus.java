package org.seriation.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.seriation.io.InputException;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;
import org.seriation.io.text.Tokens;

/** Reads the DISTANCES block of a NEXUS file (Maddison, Swofford and Maddison 1997), with the labels of its TAXA block. */
final class Nexus {
    private final Tokens tokens;
    private final Notes notes;
    private final Numbers numbers;
    private final long length;
    private final List<String> taxa = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();

    private Nexus(Input input) {
        notes = input.notes();
        tokens = new Tokens(input.text(), ";=", notes);
        numbers = new Numbers('.', ' ', notes);
        length = input.text().length();
    }

    static boolean starts(Start start) {
        return start.line(0).startsWith("#nexus");
    }

    static Grid read(Input input) throws IOException {
        return new Nexus(input).read();
    }

    private Grid read() throws IOException {
        tokens.next();
        String block = "";
        for (Row token = tokens.next(); token != null; token = tokens.next()) {
            String command = token.text(0).toLowerCase(Locale.ROOT);
            boolean wanted = block.equals("taxa") || block.equals("distances");
            if (block.equals("distances") && command.equals("matrix")) {
                return readMatrix();
            }
            List<String> words = Tokens.is(token, ';') ? List.of() : words(wanted || command.equals("begin"));
            if (command.equals("begin") && !words.isEmpty()) {
                block = words.get(0).toLowerCase(Locale.ROOT);
            } else if (wanted && command.equals("taxlabels")) {
                taxa.clear();
                taxa.addAll(words);
            } else if (wanted && (command.equals("dimensions") || command.equals("format"))) {
                set(words);
            }
        }
        throw notes.error(
                "the NEXUS file has no DISTANCES block: compute distances from its characters or trees first, as with PAUP*'s savedist or ape's dist.dna");
    }

    /** Goes to the end of a command, and returns its words if they are wanted. */
    private List<String> words(boolean wanted) throws IOException {
        List<String> words = new ArrayList<>();
        for (Row token = tokens.next(); token != null && !Tokens.is(token, ';'); token = tokens.next()) {
            if (wanted) {
                words.add(token.text(0));
            }
        }
        return words;
    }

    /** Takes words such as {@code triangle=both}, {@code diagonal}, {@code nolabels} and {@code no labels}. */
    private void set(List<String> words) {
        for (int k = 0; k < words.size(); k++) {
            String word = words.get(k).toLowerCase(Locale.ROOT);
            if (word.equals("no") && k + 1 < words.size()) {
                settings.put(words.get(++k).toLowerCase(Locale.ROOT), "no");
            } else if (k + 2 < words.size() && words.get(k + 1).equals("=")) {
                k += 2;
                settings.put(word, words.get(k).toLowerCase(Locale.ROOT));
            } else if (word.startsWith("no")) {
                settings.put(word.substring(2), "no");
            } else {
                settings.put(word, "yes");
            }
        }
    }

    private boolean has(String setting, boolean otherwise) {
        return !settings.getOrDefault(setting, otherwise ? "yes" : "no").equals("no");
    }

    private int size() throws InputException {
        String stated = settings.getOrDefault("ntax", Integer.toString(taxa.size()));
        double n = Start.isDigits(stated) ? Double.parseDouble(stated) : 0;
        if (n < 1) {
            throw notes.error("the NEXUS file does not give the number of taxa, as DIMENSIONS NTAX=4 would");
        }
        notes.requireAtMost(n * n, Limits.DENSE_CELLS, "cells");
        if (length >= 0 && n * (n - 1) > (double) length) {
            throw notes.error(
                    "the file is truncated: its " + length + " bytes cannot hold the distances of " + stated + " taxa");
        }
        Grid.requireRoom(n, n, notes);
        return (int) n;
    }

    private Half half() {
        boolean diagonal = has("diagonal", true);
        return switch (settings.getOrDefault("triangle", "lower")) {
            case "both" -> Half.SQUARE;
            case "upper" -> diagonal ? Half.UPPER_WITH_DIAGONAL : Half.UPPER;
            default -> diagonal ? Half.LOWER_WITH_DIAGONAL : Half.LOWER;
        };
    }

    private Grid readMatrix() throws IOException {
        int n = size();
        Half half = half();
        boolean labelled = has("labels", true);
        boolean interleaved = labelled && has("interleave", false);
        int skip = half == Half.SQUARE && !has("diagonal", true) ? 1 : 0;
        Map<String, Integer> rows = new HashMap<>();
        List<String> labels = new ArrayList<>();
        double[][] values = new double[n][];
        int[] filled = new int[n];
        int[] lines = new int[n];
        Row token = tokens.expect();
        while (!Tokens.is(token, ';') || (!labelled && labels.size() == n - 1 && half == Half.UPPER)) {
            String label = labelled
                    ? token.text(0)
                    : labels.size() < taxa.size() ? taxa.get(labels.size()) : Integer.toString(labels.size() + 1);
            int i = interleaved ? rows.computeIfAbsent(label, name -> labels.size()) : labels.size();
            if (i == n) {
                throw notes.error(token.line(), "there are more rows than the " + n + " taxa that NTAX declares");
            }
            int line = token.line();
            if (i == labels.size()) {
                labels.add(label);
                values[i] = half.emptyRow(i, n);
                values[i][i] = skip > 0 ? 0 : values[i][i];
                lines[i] = line;
            }
            token = labelled ? tokens.expect() : token;
            for (;
                    filled[i] < half.count(i, n) - skip
                            && !Tokens.is(token, ';')
                            && (!interleaved || token.line() == line);
                    token = tokens.expect()) {
                int j = half.first(i) + filled[i]++;
                values[i][j < i ? j : j + skip] = value(token);
            }
        }
        for (int i = 0; i < n; i++) {
            if (i == labels.size() || filled[i] < half.count(i, n) - skip) {
                throw notes.error(
                        token.line(),
                        "the matrix is truncated: it ends before the distances of taxon " + (i + 1) + " do");
            }
        }
        return Half.distances(values, Axis.named(labels, lines), "the NEXUS block");
    }

    private double value(Row token) throws InputException {
        double value = numbers.read(token, 0);
        CellType type = numbers.type();
        if (type == CellType.NUMBER || type == CellType.MISSING || type == CellType.BLANK) {
            return value;
        }
        if (token.text(0).equalsIgnoreCase(settings.get("missing"))) {
            return Double.NaN;
        }
        throw notes.error(token.line(), Numbers.complaint(type, token.text(0)));
    }
}
