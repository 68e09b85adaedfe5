package org.seriation.io.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.Constraint;
import org.seriation.io.InputException;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;

/**
 * One line of the constraints language. The known labels settle what would be ambiguous, so that a label with spaces,
 * a plus or a keyword in it needs no quotes.
 */
final class TypedLine {
    private static final String SIGNS = "<>\u2264\u2265";
    private static final String GROUP = "group";
    private static final String TOGETHER = "together";

    private final String line;
    private final int number;
    private final Names names;
    private final Notes notes;

    /** The line with everything inside quotes blotted out, so that signs and keywords are looked for in it. */
    private final String outside;

    /** Whether no shorter reading is left to try. Only then is the nearest label worth looking for. */
    private boolean lastReading;

    /** A label with what is added to it. */
    private record Term(String label, int offset) {}

    TypedLine(String line, int number, Names names, Notes notes) {
        this.line = line.replace('\u00a0', ' ');
        this.number = number;
        this.names = names;
        this.notes = notes;
        this.outside = Quotes.blotted(this.line, SIGNS + "=");
    }

    boolean isConstraint() {
        try {
            return !constraints().isEmpty();
        } catch (InputException prose) {
            return false;
        }
    }

    /** Returns the name of the group that the line seems to define, which other lines may use wherever they stand. */
    Optional<String> declaredGroup() {
        if (isOneCell()) {
            return cell().declaredGroup();
        }
        int equals = definingSign(line.length());
        return equals < 0 ? Optional.empty() : Optional.of(Quotes.removed(text(GROUP.length(), equals)));
    }

    /** A # starts a comment unless it is part of a known label, so the longest reading that works is taken. */
    List<Constraint> constraints() throws InputException {
        int end = line.length();
        while (true) {
            int comment = outside.lastIndexOf('#', end - 1);
            lastReading = comment < 0;
            try {
                return parse(end);
            } catch (InputException failure) {
                if (comment < 0 && isOneCell()) {
                    return cell().constraints();
                } else if (comment < 0) {
                    throw failure;
                }
                end = comment;
            }
        }
    }

    /** A spreadsheet puts quotes round a line that has a comma or a quote. */
    private boolean isOneCell() {
        int end = withoutDelimiters(line.length());
        return end > 2
                && line.charAt(0) == '"'
                && outside.substring(0, end).replace("_", "").isEmpty();
    }

    private TypedLine cell() {
        return new TypedLine(Quotes.removed(line.substring(0, withoutDelimiters(line.length()))), number, names, notes);
    }

    private int withoutDelimiters(int end) {
        int kept = end;
        while (kept > 0 && ",; \t".indexOf(outside.charAt(kept - 1)) >= 0) {
            kept--;
        }
        return kept;
    }

    private List<Constraint> parse(int limit) throws InputException {
        int end = withoutDelimiters(limit);
        if (end == 0 || line.startsWith("```")) {
            return List.of();
        }
        List<Constraint> constraints = new ArrayList<>();
        for (Constraint constraint : statement(end)) {
            constraints.add(constraint.from(notes.origin(number)));
        }
        return constraints;
    }

    /** A label may start with "group" or "together", so those are keywords only in a line that has no other reading. */
    private List<Constraint> statement(int end) throws InputException {
        try {
            return nextSign(0, end) < end ? chain(end) : List.of(worded(end));
        } catch (InputException failure) {
            int equals = definingSign(end);
            if (equals > 0) {
                return List.of(Constraint.group(groupName(equals), members(equals + 1, end)));
            }
            if (hasWord(TOGETHER, 0, end)) {
                return List.of(Constraint.together(members(TOGETHER.length(), end)));
            }
            throw failure;
        }
    }

    /** Returns where the = of {@code group name = members} is, or -1. */
    private int definingSign(int end) {
        int equals = hasWord(GROUP, 0, end) ? outside.indexOf('=') : -1;
        return equals > 0 && equals < nextSign(0, end) ? equals : -1;
    }

    private String groupName(int equals) throws InputException {
        String name = Quotes.removed(text(GROUP.length(), equals));
        if (name.isEmpty() || names.labels.find(name) >= 0) {
            throw error(
                    GROUP.length(),
                    name.isEmpty()
                            ? "the group's name is missing"
                            : Notes.quote(name) + " is an object's label, so it cannot name a group");
        }
        return name;
    }

    /** Reads a list with commas or semicolons between its names, or spaces if the names have none. */
    private List<String> members(int start, int end) throws InputException {
        String marks = Quotes.blotted(line, ",;=");
        List<String> members = new ArrayList<>();
        for (int from = start, to; from <= end; from = to + 1) {
            to = next(marks, ",;", from, end);
            if (find(from, to) != null || !addWords(marks, from, to, members)) {
                members.add(label(from, to));
            }
        }
        return members;
    }

    private boolean addWords(String marks, int start, int end, List<String> members) {
        int known = members.size();
        for (int from = start, to; from < end; from = to + 1) {
            to = next(marks, " \t", from, end);
            String name = find(from, to);
            if (name != null) {
                members.add(name);
            } else if (to > from) {
                return false;
            }
        }
        return members.size() > known;
    }

    private List<Constraint> chain(int end) throws InputException {
        List<Constraint> links = new ArrayList<>();
        int sign = nextSign(0, end);
        Term left = term(0, sign);
        while (sign < end) {
            char symbol = line.charAt(sign);
            boolean orEqual = outside.startsWith("=", sign + 1);
            int start = sign + (orEqual ? 2 : 1);
            sign = nextSign(start, end);
            Term right = term(start, sign);
            if (sign < end && right.offset() != 0) {
                throw error(start, "a gap in the middle of a chain could be read two ways: give it a line of its own");
            }
            boolean strict = !orEqual && (symbol == '<' || symbol == '>');
            boolean forward = symbol == '<' || symbol == '\u2264';
            links.add(link(forward ? left : right, forward ? right : left, strict, start));
            left = right;
        }
        return links;
    }

    private Constraint link(Term earlier, Term later, boolean strict, int at) throws InputException {
        int gap = earlier.offset() - later.offset() + (strict ? 1 : 0);
        if (gap < 0) {
            throw error(at, "a constraint can keep objects apart, as in A + 5 <= B, but cannot keep them close");
        }
        // Two objects never share a position, so A <= B is A < B.
        return Constraint.gap(earlier.label(), later.label(), Math.max(1, gap));
    }

    private Term term(int start, int end) throws InputException {
        int sign = Math.max(outside.lastIndexOf('+', end - 1), outside.lastIndexOf(" - ", end - 3) + 1);
        if (sign <= start || find(start, end) != null || "+-".indexOf(line.charAt(sign)) < 0) {
            return new Term(label(start, end), 0);
        }
        int offset = Listing.wholeNumber(text(sign + 1, end));
        if (offset < 0) {
            throw find(start, sign) == null
                    ? unknown(start, end)
                    : error(sign + 1, "a gap is a whole number, not " + Notes.quote(text(sign + 1, end)));
        }
        return new Term(label(start, sign), line.charAt(sign) == '+' ? offset : -offset);
    }

    private Constraint worded(int end) throws InputException {
        int first = hasWord("first", 0, end) ? "first".length() : hasWord("last", 0, end) ? "last".length() : 0;
        int at = Math.max(lastWord("at", end), lastWord("in", end));
        if (first > 0 && (find(first, end) != null || at < 0)) {
            String label = label(first, end);
            return first == "first".length() ? Constraint.first(label) : Constraint.last(label);
        }
        int before = lastWord("before", end);
        int after = lastWord("after", end);
        if (at > Math.max(before, after) && (find(0, at) != null || Math.max(before, after) < 0)) {
            return window(label(0, at), at + 2, end);
        }
        if (before > 0) {
            return Constraint.before(label(0, before), label(before + "before".length(), end));
        }
        if (after > 0) {
            return Constraint.before(label(after + "after".length(), end), label(0, after));
        }
        throw error(
                0,
                Notes.quote(text(0, end)) + " is not a constraint: write A < B, A + 5 <= B, first A, last A, A at 3"
                        + ", A in 10..20, together A, B or group NAME = A, B; or head a table with before,after,"
                        + " with older,younger, with unit,above,below or with unit,relation,other");
    }

    private Constraint window(String label, int start, int end) throws InputException {
        String range = text(start, end)
                .replace("\u2026", "..")
                .replace("...", "..")
                .replace("\u2013", "..")
                .replace("-", "..");
        int dots = range.indexOf("..");
        int from = Listing.wholeNumber((dots < 0 ? range : range.substring(0, dots)).strip());
        int to = dots < 0 ? from : Listing.wholeNumber(range.substring(dots + 2).strip());
        int n = names.labels.size();
        if (from < 0 || to < 0) {
            throw error(
                    start,
                    "expected a position such as 3, or a window such as 10..20, not " + Notes.quote(text(start, end)));
        }
        if (from < 1 || from > n) {
            throw error(start, "position " + from + " is out of range: positions run from 1 to " + n);
        }
        if (to < from) {
            throw error(start, "the window " + from + ".." + to + " ends before it starts");
        }
        return Constraint.within(label, from, Math.min(to, n));
    }

    private int nextSign(int from, int end) {
        return next(outside, SIGNS, from, end);
    }

    private static int next(String text, String marks, int from, int end) {
        int at = from;
        while (at < end && marks.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private boolean hasWord(String word, int at, int end) {
        int after = at + word.length();
        return after < end
                && outside.regionMatches(true, at, word, 0, word.length())
                && outside.charAt(after) <= ' '
                && (at == 0 || outside.charAt(at - 1) <= ' ');
    }

    private int lastWord(String word, int end) {
        int at = end - 1;
        while (at > 0 && !hasWord(word, at, end)) {
            at--;
        }
        return at > 0 ? at : -1;
    }

    private String text(int start, int end) {
        return Row.trimmed(line.substring(start, end));
    }

    private @Nullable String find(int start, int end) {
        String typed = text(start, end);
        String name = names.find(Quotes.removed(typed));
        return name != null ? name : names.find(typed);
    }

    private String label(int start, int end) throws InputException {
        String name = find(start, end);
        if (name == null) {
            throw unknown(start, end);
        }
        return name;
    }

    private InputException unknown(int start, int end) {
        return error(start, lastReading ? names.unknown(Quotes.removed(text(start, end))) : "");
    }

    private InputException error(int start, String problem) {
        int column = start;
        while (column < line.length() && line.charAt(column) <= ' ') {
            column++;
        }
        return notes.error(number, column, problem);
    }
}
