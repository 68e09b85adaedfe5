package org.seriation.constraints;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** A few rules that no order can keep together, with the reason. */
public final class Contradiction {
    private static final int MOST_LINES = 24;
    private static final int CLOSING_LINES = 4;
    private static final int MOST_NAMES = 8;

    enum Kind {
        /** An object's window starts after the last place. */
        PAST_THE_END,
        /** The objects each come before the next, and the last before the first. */
        CYCLE,
        /** An object can be no earlier than {@code from} and no later than {@code to}, which is less. */
        NO_PLACE,
        /** More objects are confined to {@code from..to} than it has places. */
        CROWD,
        /** Groups share members in such a way that they cannot all stand together. */
        OVERLAP,
        /** Precedences leave no sequence of whole groups. */
        SPLIT,
        /** Windows or gaps leave no room for whole groups. */
        NO_ROOM
    }

    /** A rule, and the bound that it puts on the place of an object, unless that is plain from the rule itself. */
    record Step(int rule, int object, boolean upper, long place) {
        static Step plain(int rule) {
            return new Step(rule, -1, false, 0);
        }
    }

    private final Kind kind;
    private final int size;
    private final int[] objects;
    private final long from;
    private final long to;
    private final List<Step> steps;

    Contradiction(Kind kind, int size, int[] objects, long from, long to, List<Step> steps) {
        this.kind = kind;
        this.size = size;
        this.objects = objects;
        this.from = from;
        this.to = to;
        Set<Integer> seen = new HashSet<>();
        this.steps = steps.stream()
                .filter(step -> seen.add(step.rule()) || step.object() >= 0)
                .toList();
    }

    /** Returns the numbers of the rules, each once, as the explanation meets them. */
    public int[] rules() {
        return steps.stream().mapToInt(Step::rule).distinct().toArray();
    }

    /** Returns a sentence and then one rule a line, with positions counted from 1. A long list is abridged. */
    public String explain(IntFunction<String> labelOfObject, IntFunction<String> citationOfRule) {
        StringBuilder text = new StringBuilder(headline(labelOfObject)).append(':');
        // Several rules may have come from one statement.
        List<String> lines = steps.stream()
                .map(step -> line(step, labelOfObject, citationOfRule))
                .distinct()
                .toList();
        int omitted = lines.size() > MOST_LINES ? lines.size() - MOST_LINES + 1 : 0;
        int resume = lines.size() - CLOSING_LINES;
        for (int k = 0; k < lines.size(); k++) {
            if (k < resume - omitted || k >= resume) {
                text.append("\n  ").append(lines.get(k));
            } else if (k == resume - 1) {
                text.append("\n  ... ").append(omitted).append(" more ...");
            }
        }
        return text.toString();
    }

    private String headline(IntFunction<String> label) {
        String first = objects.length == 0 ? "" : label.apply(objects[0]);
        String tooFew = size == 1 ? "there is only 1 object" : "there are only " + size + " objects";
        return switch (kind) {
            case PAST_THE_END -> first + " cannot be at position " + (from + 1) + " or later, because " + tooFew;
            case CYCLE ->
                objects.length == 1
                        ? first + " cannot come before itself"
                        : "the constraints on " + names(label) + " go round in a circle, so " + first
                                + " would come before itself";
            case NO_PLACE ->
                first + " would have to be at position " + (from + 1) + " or later, but "
                        + (to == size - 1 ? tooFew : "also at position " + (to + 1) + " or earlier");
            case CROWD ->
                from == to
                        ? names(label) + " would both have to be at position " + (from + 1)
                        : objects.length + " objects (" + names(label) + ") would have to fit in the " + (to - from + 1)
                                + " positions " + (from + 1) + ".." + (to + 1);
            case OVERLAP -> "these groups share members in such a way that they cannot all stand together";
            case SPLIT -> "every order that keeps these precedences splits a group that must stand together";
            case NO_ROOM -> "these positions and gaps leave no room for a group that must stand together";
        };
    }

    private String names(IntFunction<String> label) {
        int named = objects.length > MOST_NAMES ? MOST_NAMES - 2 : objects.length - 1;
        String last = objects.length > MOST_NAMES ? (objects.length - named) + " others" : label.apply(objects[named]);
        return String.join(
                        ", ", Arrays.stream(objects, 0, named).mapToObj(label).toList()) + " and " + last;
    }

    private static String line(Step step, IntFunction<String> label, IntFunction<String> citation) {
        if (step.object() < 0) {
            return citation.apply(step.rule());
        }
        return citation.apply(step.rule()) + ", so " + label.apply(step.object()) + " is at position "
                + (step.place() + 1) + (!step.upper() ? " or later" : step.place() > 0 ? " or earlier" : "");
    }
}
