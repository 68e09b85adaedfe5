package org.seriation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Something already known about the order, in terms of labels and of positions counted from 1. Immutable.
 *
 * <p>The name of a {@linkplain #group(String, Collection) group} can stand wherever a label can. A precedence, gap or
 * window then binds every member, and a position is where the members begin.
 */
public final class Constraint {
    /** Stands for position n, which is not known until the constraint meets a similarity. */
    private static final int LAST = -1;

    /** A message shows this many of a group's members. */
    private static final int MOST_CITED = 8;

    private final Form form;
    private final String name;
    private final List<String> labels;
    private final int least;
    private final int most;
    private final @Nullable String origin;

    enum Form {
        GAP,
        WINDOW,
        TOGETHER,
        GROUP
    }

    private Constraint(Form form, String name, List<String> labels, int least, int most, @Nullable String origin) {
        if (labels.isEmpty()) {
            throw new IllegalArgumentException("a group needs at least one member");
        }
        this.form = form;
        this.name = name;
        this.labels = labels;
        this.least = least;
        this.most = most;
        this.origin = origin;
    }

    /** Returns {@code earlier < later}. */
    public static Constraint before(String earlier, String later) {
        return gap(earlier, later, 1);
    }

    /** Returns {@code earlier + gap <= later}, for a gap of at least 1. */
    public static Constraint gap(String earlier, String later, int gap) {
        if (gap < 1) {
            throw new IllegalArgumentException("a gap must be at least 1, not " + gap);
        }
        return new Constraint(Form.GAP, "", List.of(earlier, later), gap, gap, null);
    }

    /** Returns {@code A < B < C} as one constraint for each neighbouring pair. */
    public static List<Constraint> chain(String... labels) {
        List<Constraint> links = new ArrayList<>();
        for (int k = 1; k < labels.length; k++) {
            links.add(before(labels[k - 1], labels[k]));
        }
        return List.copyOf(links);
    }

    /** Returns {@code first label}. */
    public static Constraint first(String label) {
        return at(label, 1);
    }

    /** Returns {@code last label}. */
    public static Constraint last(String label) {
        return new Constraint(Form.WINDOW, "", List.of(label), LAST, LAST, null);
    }

    /** Returns {@code label at position}. */
    public static Constraint at(String label, int position) {
        return within(label, position, position);
    }

    /** Returns {@code label in from..to}, with both ends included. */
    public static Constraint within(String label, int from, int to) {
        if (from < 1) {
            throw new IllegalArgumentException("positions are counted from 1, so there is no position " + from);
        }
        if (to < from) {
            throw new IllegalArgumentException("the window " + from + ".." + to + " ends before it starts");
        }
        return new Constraint(Form.WINDOW, "", List.of(label), from, to, null);
    }

    /** Returns {@code together A, B, C}: side by side, in any order. Such sets may nest or overlap. */
    public static Constraint together(Collection<String> labels) {
        return new Constraint(Form.TOGETHER, "", List.copyOf(labels), 0, 0, null);
    }

    /** As {@link #together(Collection)}. */
    public static Constraint together(String... labels) {
        return together(List.of(labels));
    }

    /**
     * Returns {@code group name = A, B, C}, which lets other constraints use the name and asks for nothing itself.
     * Members may be other groups. The name must not be an object's label.
     */
    public static Constraint group(String name, Collection<String> members) {
        return new Constraint(Form.GROUP, Objects.requireNonNull(name), List.copyOf(members), 0, 0, null);
    }

    /** As {@link #group(String, Collection)}. */
    public static Constraint group(String name, String... members) {
        return group(name, List.of(members));
    }

    /**
     * Returns the labels of the objects in each group that these constraints define, by its name.
     *
     * @throws IllegalArgumentException if a group contains itself, or is defined in two ways
     */
    public static Map<String, List<String>> groups(Collection<Constraint> constraints) {
        return new NamedGroups(constraints).all();
    }

    /**
     * Returns the paper's side information (section 5.1): {@code count} pairs drawn at random, each with the gap that it
     * has in a true order of objects with these labels.
     */
    public static List<Constraint> drawn(List<String> labels, Order truth, int count, long seed) {
        int n = truth.size();
        if (labels.size() != n || count < 0 || (count > 0 && n < 2)) {
            throw new IllegalArgumentException(
                    "cannot draw " + count + " pairs from an order of " + n + " with " + labels.size() + " labels");
        }
        // Splitting keeps the pairs unrelated to data that were generated from the same seed.
        SplittableRandom random = new SplittableRandom(seed).split();
        List<Constraint> drawn = new ArrayList<>();
        while (drawn.size() < count) {
            int from = 1 + random.nextInt(n);
            int to = 1 + random.nextInt(n);
            if (from < to) {
                drawn.add(gap(labels.get(truth.objectAt(from)), labels.get(truth.objectAt(to)), to - from));
            }
        }
        return List.copyOf(drawn);
    }

    /** Returns a copy that messages trace to this place, such as {@code strata.txt, line 3}. */
    public Constraint from(String origin) {
        return new Constraint(form, name, labels, least, most, origin);
    }

    /** Returns where the constraint was written, if that is known. */
    public Optional<String> origin() {
        return Optional.ofNullable(origin);
    }

    /** Returns the labels or group names that it is about: the earlier and the later, one alone, or the members. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the least distance that it puts between two objects; nothing unless it is a precedence or a gap. */
    public OptionalInt gap() {
        return form == Form.GAP ? OptionalInt.of(least) : OptionalInt.empty();
    }

    /** Returns the name that it defines, if it is the definition of a group. */
    public Optional<String> groupName() {
        return form == Form.GROUP ? Optional.of(name) : Optional.empty();
    }

    /** Returns the constraint as a line of a constraints file. */
    @Override
    public String toString() {
        return line(labels.size());
    }

    private String line(int mostMembers) {
        if (form == Form.TOGETHER || form == Form.GROUP) {
            List<String> shown =
                    labels.stream().limit(mostMembers).map(Constraint::typed).toList();
            return (form == Form.GROUP ? "group " + typed(name) + " = " : "together ")
                    + String.join(", ", shown)
                    + (shown.size() < labels.size() ? " and " + (labels.size() - shown.size()) + " more" : "");
        }
        String label = typed(labels.get(0));
        if (form == Form.GAP) {
            return label + (least == 1 ? " < " : " + " + least + " <= ") + typed(labels.get(1));
        }
        if (least != most) {
            return label + " in " + least + ".." + most;
        }
        return least == LAST ? "last " + label : least == 1 ? "first " + label : label + " at " + least;
    }

    /** Two constraints are equal when they ask for the same thing, wherever they were written. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraint that
                && form == that.form
                && name.equals(that.name)
                && labels.equals(that.labels)
                && least == that.least
                && most == that.most;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, labels, least, most);
    }

    /** Returns the line with its origin, for messages. */
    String cited() {
        return line(MOST_CITED) + (origin == null ? "" : " (" + origin + ")");
    }

    Form form() {
        return form;
    }

    /** Returns where the window starts, for a group of this size among n objects. */
    int firstPosition(int size, int n) {
        return least == LAST ? n - size + 1 : least;
    }

    int lastPosition(int size, int n) {
        return least == LAST ? n : least == most ? (int) Math.min(Integer.MAX_VALUE, least + size - 1L) : most;
    }

    private static String typed(String label) {
        boolean plain =
                !label.isEmpty() && !List.of("first", "last", "at", "in").contains(label);
        for (int k = 0; k < label.length(); k++) {
            plain &= Character.isLetterOrDigit(label.charAt(k)) || "_.-/".indexOf(label.charAt(k)) >= 0;
        }
        return plain ? label : '"' + label.replace("\"", "\"\"") + '"';
    }
}
