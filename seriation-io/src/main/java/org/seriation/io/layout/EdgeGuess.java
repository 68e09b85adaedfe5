package org.seriation.io.layout;

import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.ColumnChoice;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Guesses whether each row is a pair: by what the user says, then by the headings, then by {@link EdgeLikeness}. */
final class EdgeGuess {
    private static final int SEARCHED_ROWS = 5;
    private static final String FINDING = "list of pairs";

    private EdgeGuess() {}

    /** Returns null if the rows are a table. */
    static @Nullable Guess<Layout.Edges> of(Head head, Options options, Notes notes) throws InputException {
        boolean stated = Boolean.TRUE.equals(options.edgeList);
        if (!stated && (options.edgeList != null || options.kind == Kind.FEATURES || options.labelColumn != null)) {
            return null;
        }
        if (options.columns != null && (stated || options.kind == Kind.GRAPH)) {
            return Topic.SHAPE.stated(chosen(head, options, options.columns, notes), FINDING);
        }
        Layout.Edges named = Boolean.FALSE.equals(options.header) ? null : named(head, stated);
        if (named != null) {
            return Topic.SHAPE.guess(
                    options.columns == null ? named : chosen(named.head(), options, options.columns, notes),
                    FINDING,
                    "two headings name the ends");
        }
        boolean cornerless = head.row(0).isEmpty(head.origin());
        // Pandas leaves both ends of a stacked matrix without a heading.
        boolean rowNames = cornerless && !(head.row(0).isEmpty(head.origin() + 1) && head.usedWidth(0) == 3);
        int from = head.origin() + (rowNames ? 1 : 0);
        if (head.usedWidth(0) - from < 2) {
            if (stated) {
                throw notes.error(head.row(0).line(), "an edge list needs at least two columns");
            }
            return null;
        }
        int weight = EdgeColumns.firstNumbers(head, from + 2);
        boolean header =
                options.header != null ? options.header : cornerless || hasHeader(head, from, from + 1, weight);
        EdgeColumns columns = new EdgeColumns(from, from + 1, weight, header, false);

        if (stated) {
            return Topic.SHAPE.stated(new Layout.Edges(head, columns), FINDING);
        }
        EdgeColumns likely = new EdgeLikeness(head, columns, options, notes).ifLikely();
        if (likely != null && hasWeightFirst(head, likely)) {
            likely = new EdgeColumns(from + 1, from + 2, from, header, false);
        }
        return likely == null
                ? null
                : Topic.SHAPE.guess(
                        new Layout.Edges(head, likely),
                        FINDING,
                        "the first two columns hold names, or whole numbers that recur");
    }

    private static boolean hasWeightFirst(Head head, EdgeColumns columns) {
        int from = columns.from();
        if (!columns.header()
                || columns.weight() >= 0
                || head.usedWidth(0) != from + 3
                || Headings.namesLabels(head.text(0, from))) {
            return false;
        }
        Profile first = Profile.ofColumn(head, from, 1);
        return first.numbers == first.filled
                && Profile.ofColumn(head, from + 1, 1).numbers == 0
                && Profile.ofColumn(head, from + 2, 1).words > 0;
    }

    private static Layout.Edges chosen(Head head, Options options, String spec, Notes notes) throws InputException {
        int[] chosen = ColumnChoice.inGivenOrder(spec, head.columns(true), notes);
        if (chosen.length < 2 || chosen.length > 3) {
            throw notes.error("for an edge list, --columns takes the two ends and perhaps the weight");
        }
        int weight = chosen.length > 2 ? chosen[2] : -1;
        boolean byName = head.type(0, chosen[0]) == CellType.WORD && spec.startsWith(head.text(0, chosen[0]));
        boolean header = options.header != null
                ? options.header
                : byName || namesEnds(head, 0, chosen[0], chosen[1]) || hasHeader(head, chosen[0], chosen[1], weight);
        return new Layout.Edges(head, new EdgeColumns(chosen[0], chosen[1], weight, header, false));
    }

    /** Looks for headings such as source and target side by side, and drops whatever is above them. */
    private static Layout.@Nullable Edges named(Head head, boolean stated) {
        int width = head.usedWidth(0);
        for (int row = 0; row < Math.min(head.size(), SEARCHED_ROWS) && width <= EdgeColumns.WIDEST; row++) {
            for (int left = 0; left + 1 < width; left++) {
                boolean forward = namesEnds(head, row, left, left + 1);
                if ((forward || namesEnds(head, row, left + 1, left)) && (stated || holdsEnds(head, row, left))) {
                    Head edges = head.from(row);
                    return new Layout.Edges(
                            edges,
                            new EdgeColumns(
                                    forward ? left : left + 1,
                                    forward ? left + 1 : left,
                                    namedWeight(edges, left),
                                    true,
                                    false));
                }
            }
        }
        return null;
    }

    private static boolean namesEnds(Head head, int row, int from, int to) {
        return head.type(row, from) == CellType.WORD
                && Headings.nameEnds(head.text(row, from), head.text(row, to), head.text(row, to + 1));
    }

    /** The letters i and j may instead be vertices or a matrix's labels, and a labelled table may have from and to. */
    private static boolean holdsEnds(Head head, int row, int left) {
        Profile first = Profile.ofColumn(head, left, row + 1);
        Profile second = Profile.ofColumn(head, left + 1, row + 1);
        boolean initials = head.row(row).length(left) == 1;
        boolean vertices =
                recurs(head.text(row, left), first, second) || recurs(head.text(row, left + 1), first, second);
        boolean labelled = left > head.origin()
                && !first.isWordy()
                && Profile.ofColumn(head, head.origin(), row + 1).isWordy();
        return first.whole
                && second.whole
                && !labelled
                && !(initials && (row > 0 || head.usedWidth(0) > 4 || vertices));
    }

    private static int namedWeight(Head head, int left) {
        for (String name : Headings.WEIGHTS) {
            for (int column = 0; column < head.row(0).size(); column++) {
                if (LabelFinder.key(head.text(0, column)).equals(name)) {
                    return column;
                }
            }
        }
        int column = EdgeColumns.firstNumbers(head, left + 2);
        return column >= 0 && Headings.namesLabels(head.text(0, column)) ? -1 : column;
    }

    private static boolean hasHeader(Head head, int from, int to, int weight) {
        if (head.type(0, from) == CellType.NUMBER || head.type(0, to) == CellType.NUMBER) {
            return false;
        }
        if (head.size() == 1) {
            return weight < 0 && head.row(0).used() > 2;
        }
        Profile first = Profile.ofColumn(head, from, 1);
        Profile second = Profile.ofColumn(head, to, 1);
        if (recurs(head.text(0, from), first, second) || recurs(head.text(0, to), first, second)) {
            return false;
        }
        CellType above = weight < 0 ? CellType.BLANK : head.type(0, weight);
        return first.numbers + second.numbers == first.filled + second.filled
                || (above != CellType.NUMBER && above != CellType.BLANK && above != CellType.MISSING)
                || Headings.namesLabels(head.text(0, from))
                || (!first.isDistinct() && !second.isDistinct() && Collections.disjoint(first.texts, second.texts));
    }

    private static boolean recurs(String name, Profile first, Profile second) {
        return first.texts.contains(name) || second.texts.contains(name);
    }
}
