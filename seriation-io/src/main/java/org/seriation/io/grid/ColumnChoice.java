package org.seriation.io.grid;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.seriation.io.InputException;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;

/** Reads {@code --columns}: names, numbers, a spreadsheet's letters, and ranges of any of them. */
public final class ColumnChoice {
    private static final int NONE = -1;

    private final Axis columns;
    private final LabelFinder names;
    private final Notes notes;
    private final String corner;
    private final int labelPlace;
    private final int last;
    private final Set<Integer> chosen = new LinkedHashSet<>();

    private ColumnChoice(Axis columns, String corner, int labelPlace, Notes notes) {
        this.corner = corner;
        this.labelPlace = labelPlace;
        this.columns = columns;
        this.names = new LabelFinder(columns.labels());
        this.notes = notes;
        this.last = Math.max(labelPlace, columns.place(columns.size() - 1));
    }

    /** Returns the indices of the chosen columns, in the file's order. */
    public static int[] of(String spec, Axis columns, Notes notes) throws InputException {
        int[] chosen = inGivenOrder(spec, columns, notes);
        Arrays.sort(chosen);
        return chosen;
    }

    /** As {@link #of(String, Axis, Notes)}, where the column of labels may be named too, and adds nothing. */
    public static int[] of(String spec, Grid grid, Notes notes) throws InputException {
        int[] chosen = new ColumnChoice(grid.columns, grid.corner, grid.labelPlace, notes).choose(spec);
        Arrays.sort(chosen);
        return chosen;
    }

    /** Returns the index of the one column that a name, a number or a letter stands for. */
    public static int one(String name, Axis columns, Notes notes) throws InputException {
        ColumnChoice choice = new ColumnChoice(columns, "", 0, notes);
        int named = columns.isNamed() ? choice.names.find(name) : NONE;
        int place = named != NONE ? columns.place(named) : choice.place(name);
        choice.add(place, place);
        if (choice.chosen.isEmpty()) {
            throw notes.error(
                    place == NONE ? choice.names.unknown("column", name) : "column " + name + " holds the labels");
        }
        return choice.chosen.iterator().next();
    }

    public static int[] inGivenOrder(String spec, Axis columns, Notes notes) throws InputException {
        return new ColumnChoice(columns, "", 0, notes).choose(spec);
    }

    private int[] choose(String spec) throws InputException {
        for (String item : names.find(spec) >= 0 ? new String[] {spec} : spec.split(",", -1)) {
            if (!item.isBlank()) {
                add(item.strip());
            }
        }
        if (chosen.isEmpty()) {
            throw notes.error("--columns " + Notes.quote(spec) + " chooses no column of data");
        }
        return chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    private void add(String item) throws InputException {
        int single = place(item);
        if (single != NONE) {
            add(single, single);
            return;
        }
        for (int at = 1; at < item.length(); at++) {
            int length = item.startsWith("..", at) ? 2 : "-:".indexOf(item.charAt(at)) >= 0 ? 1 : 0;
            if (length > 0) {
                String end = item.substring(at + length).strip();
                int from = place(item.substring(0, at).strip());
                int to = end.isEmpty() ? last : place(end);
                if (from != NONE && to >= from) {
                    add(from, to);
                    return;
                }
            }
        }
        boolean numeric = item.chars().allMatch(c -> Character.isDigit(c) || "-:. ".indexOf(c) >= 0);
        throw notes.error("--columns: "
                + (numeric
                        ? Notes.quote(item) + " is out of range: the columns run from 1 to " + last
                        : names.unknown("column", item)));
    }

    private void add(int from, int to) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.place(index) >= from && columns.place(index) <= to) {
                chosen.add(index);
            }
        }
    }

    /** A number counts columns if it can, and is otherwise a name such as a year. */
    private int place(String item) {
        int named = columns.isNamed() ? names.find(item) : NONE;
        long number = 0;
        long letters = 0;
        for (int k = 0; k < item.length(); k++) {
            char c = item.charAt(k);
            number = number >= 0 && k < 9 && c >= '0' && c <= '9' ? 10 * number + c - '0' : NONE;
            letters = letters >= 0 && k < 3 && c >= 'A' && c <= 'Z' ? 26 * letters + c - 'A' + 1 : NONE;
        }
        if (number >= 1 && number <= last) {
            if (named != NONE && columns.place(named) != number && notes.firstTime("column number")) {
                notes.warn("--columns counts as a spreadsheet does, so " + item + " is not the column headed "
                        + Notes.quote(item));
            }
            return (int) number;
        }
        if (named == NONE && !corner.isEmpty() && LabelFinder.fold(item).equals(LabelFinder.fold(corner))) {
            return labelPlace;
        }
        return named != NONE ? columns.place(named) : letters >= 1 && letters <= last ? (int) letters : NONE;
    }
}
