package org.seriation.io.grid;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.seriation.io.text.Notes;

/** The rows or the columns of a grid: their labels, where each stands in the file, and what describes them. Immutable. */
public final class Axis {
    private final List<String> labels;
    private final boolean named;
    private final int[] places;

    private final List<Attribute> attributes;

    private Axis(List<String> labels, boolean named, int[] places, List<Attribute> attributes) {
        this.labels = labels;
        this.named = named;
        this.places = places;
        this.attributes = attributes;
    }

    /** Takes labels from the file, with the line or column of each, counted from 1. */
    public static Axis named(List<String> labels, int[] places) {
        return new Axis(labels, true, places, List.of());
    }

    /** Calls the rows or columns at these places 1 to n. */
    public static Axis numbered(int[] places) {
        return new Axis(numbers(places.length), false, places, List.of());
    }

    /** Returns the labels 1 to n, which take no room. */
    public static List<String> numbers(int n) {
        return new Numbering(n);
    }

    /** Says whether some labels came from {@link #numbers}, and so need not be stored. */
    public static boolean areNumbers(List<String> labels) {
        return labels instanceof Numbering;
    }

    /** Returns {@code count} whole numbers in a row. */
    public static int[] range(int first, int count) {
        int[] range = new int[count];
        for (int k = 0; k < count; k++) {
            range[k] = first + k;
        }
        return range;
    }

    public int size() {
        return places.length;
    }

    public List<String> labels() {
        return labels;
    }

    public String label(int index) {
        return labels.get(index);
    }

    /** Says whether the file gave the labels. */
    public boolean isNamed() {
        return named;
    }

    /** Says whether the labels only count, from 0 or 1, after a prefix that may be empty. */
    public boolean counts(String prefix) {
        int first = labels.get(0).equals(prefix + 0) ? 0 : 1;
        for (int k = 0; k < labels.size(); k++) {
            if (!labels.get(k).equals(prefix + (first + k))) {
                return false;
            }
        }
        return true;
    }

    public int place(int index) {
        return places[index];
    }

    public Axis labelled(List<String> newLabels) {
        return new Axis(newLabels, true, places, attributes);
    }

    /** Returns what was set aside as describing these rows or columns. */
    public List<Attribute> attributes() {
        return attributes;
    }

    public Axis describedBy(List<Attribute> more) {
        List<Attribute> all = new ArrayList<>(attributes);
        all.addAll(more);
        return new Axis(labels, named, places, List.copyOf(all));
    }

    public Axis keep(int[] kept) {
        int[] keptPlaces = new int[kept.length];
        for (int k = 0; k < kept.length; k++) {
            keptPlaces[k] = places[kept[k]];
        }
        List<Attribute> keptAttributes = new ArrayList<>();
        for (Attribute attribute : attributes) {
            keptAttributes.add(attribute.keep(kept));
        }
        return new Axis(pick(labels, kept), named, keptPlaces, keptAttributes);
    }

    /** Closes the gaps among rows or columns that have only numbers for labels. */
    Axis renumbered() {
        return named ? this : new Axis(numbers(size()), false, places, attributes);
    }

    static List<String> pick(List<String> texts, int[] kept) {
        String[] chosen = new String[kept.length];
        for (int k = 0; k < kept.length; k++) {
            chosen[k] = texts.get(kept[k]);
        }
        return Arrays.asList(chosen);
    }

    /** Names what has no label by its number, and numbers the repeats of a label, as in {@code A (2)}. */
    public Axis distinct(String noun, Notes notes) {
        Set<String> taken = named ? new HashSet<>(labels) : Set.of();
        if (!named || (taken.size() == size() && !taken.contains(""))) {
            return this;
        }
        Map<String, Integer> seen = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        List<String> repeats = new ArrayList<>();
        List<String> blanks = new ArrayList<>();
        for (String label : labels) {
            String name = label;
            if (label.isEmpty() || seen.putIfAbsent(label, 1) != null) {
                String stem = label.isEmpty() ? noun + " " + (distinct.size() + 1) : label;
                int count = seen.getOrDefault(label, 1);
                name = stem;
                while (!taken.add(name)) {
                    name = stem + " (" + ++count + ")";
                }
                seen.replace(label, count);
                (label.isEmpty() ? blanks : repeats).add(name);
            }
            distinct.add(name);
        }
        if (!repeats.isEmpty()) {
            notes.warn("repeated " + noun + " labels are kept apart as " + Notes.list(repeats));
        }
        if (!blanks.isEmpty()) {
            notes.warn("the label is empty for " + Notes.count(blanks.size(), noun) + ", now called "
                    + Notes.list(blanks));
        }
        return labelled(distinct);
    }

    private static final class Numbering extends AbstractList<String> {
        private final int n;

        Numbering(int n) {
            this.n = n;
        }

        @Override
        public String get(int index) {
            return Integer.toString(Objects.checkIndex(index, n) + 1);
        }

        @Override
        public int size() {
            return n;
        }
    }
}
