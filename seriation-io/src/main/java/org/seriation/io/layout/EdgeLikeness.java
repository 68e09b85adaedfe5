package org.seriation.io.layout;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;

/** Tells an edge list from a narrow table by its cells, when neither the user nor a header says which it is. */
final class EdgeLikeness {
    private final Head head;
    private final EdgeColumns columns;
    private final Options options;
    private final Notes notes;
    private final int top;
    private final int rows;
    private final int width;
    private final Profile first;
    private final Profile second;

    EdgeLikeness(Head head, EdgeColumns columns, Options options, Notes notes) {
        this.head = head;
        this.columns = columns;
        this.options = options;
        this.notes = notes;
        top = columns.header() ? 1 : 0;
        rows = head.size() - top;
        width = head.usedWidth(0) - columns.from();
        first = Profile.ofColumn(head, columns.from(), top);
        second = Profile.ofColumn(head, columns.to(), top);
    }

    /** Returns the columns if they hold edges, or null. */
    @Nullable
    EdgeColumns ifLikely() throws InputException {
        if (second.filled == 0 || isSmallMatrix()) {
            return null;
        }
        boolean graph = options.kind == Kind.GRAPH;
        boolean rowNames = columns.from() > head.origin();
        if (!graph && (sharesTwoStates(columns.from()) || sharesTwoStates(columns.to()))) {
            return null;
        }
        if (secondHoldsNames()) {
            boolean sameNames = !Collections.disjoint(first.texts, second.texts);
            // Labels and then a column of text, such as a phase, make a table.
            boolean labelled = !sameNames && first.isDistinct() && (rowNames || (columns.header() && width > 2));
            // Several columns of words are categories, unless the first two share their names.
            labelled |= !sameNames && first.isDistinct() && width > 2 && columns.weight() < 0 && rows > 3;
            return graph || (isNarrow() && !labelled) || (sameNames && !first.isDistinct()) ? columns : null;
        }
        if (rowNames) {
            return null;
        }
        boolean square = head.isComplete() ? rows == width || rows == width - 1 : width > 4;
        if (!isNumbering(first) || !isNumbering(second) || (square && width > 3 && !columns.hasAttributes(head))) {
            return graph && width <= 3 && !square ? columns : null;
        }
        return graph ? columns : isNarrow() ? ifNumbersAreVertices() : null;
    }

    /** Says whether a column and the next hold marks of presence, or only the same two words, such as oui and non. */
    private boolean sharesTwoStates(int column) {
        Profile left = Profile.ofColumn(head, column, 1);
        Profile right = Profile.ofColumn(head, column + 1, 1);
        Set<String> states = new HashSet<>(left.texts);
        states.addAll(right.texts);
        boolean marks =
                left.marks > 0 && right.marks > 0 && left.words + left.letters + right.words + right.letters == 0;
        boolean pair = left.numbers == 0 && states.size() <= 2 && !Collections.disjoint(left.texts, right.texts);
        return left.cells > 2 && (marks || pair);
    }

    private boolean isSmallMatrix() {
        int left = columns.from();
        if (Profile.ofRow(head, 0, left, head.valueColumns(left + width)).isCounter()
                && width > 2
                && head.isSymmetric(1, left, left + width)) {
            return true;
        }
        double corner = head.value(top, left);
        return first.numbers + second.numbers == first.filled + second.filled
                && head.isSymmetric(top, left, left + width)
                && (corner == head.value(top + 1, left + 1) || !(corner < head.value(top, left + 1)) || width > 2);
    }

    /** There is room for a weight and a note, and no more. */
    private boolean isNarrow() {
        boolean oneWeight = columns.weight() < 0 || EdgeColumns.firstNumbers(head, columns.weight() + 1) < 0;
        return (width <= 4 && oneWeight) || columns.hasAttributes(head);
    }

    private static boolean isNumbering(Profile column) {
        return column.whole && column.least >= 0 && column.numbers > column.words + column.letters + column.marks;
    }

    /** It is mostly words, or it repeats a name from the first column. */
    private boolean secondHoldsNames() {
        if (second.words > 0 && second.words + second.letters + second.marks >= second.numbers) {
            return true;
        }
        for (int row = top; row < head.size() && first.words > 0; row++) {
            CellType type = head.type(row, columns.to());
            if ((type == CellType.WORD || type == CellType.LETTER)
                    && first.texts.contains(head.text(row, columns.to()))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable EdgeColumns ifNumbersAreVertices() throws InputException {
        Set<String> pairs = new HashSet<>();
        boolean loops = false;
        boolean zeros = false;
        for (int row = top; row < head.size(); row++) {
            loops |= head.value(row, columns.from()) == head.value(row, columns.to());
            zeros |= columns.weight() >= 0 && head.value(row, columns.weight()) == 0;
            pairs.add(head.text(row, columns.from()) + " " + head.text(row, columns.to()));
        }
        boolean repeats = 4 * pairs.size() < 3 * rows;
        if (options.kind == Kind.INCIDENCE || options.kind == Kind.ABUNDANCE) {
            if (!repeats && !first.isDistinct() && rows > 6) {
                notes.warn("it was read as a table; if each row gives a row's number and a column's, pass --edge-list");
            }
            return null;
        }
        if (options.kind != null) {
            return columns.weight() >= 0 && rows != width ? columns : null;
        }
        boolean binary = Math.max(first.most, second.most) <= 1 && rows > 1;
        if (binary
                || (columns.header() && (first.isDistinct() || repeats || loops || zeros))
                || options.rowLabels != null) {
            return null;
        }
        if (repeats || columns.header() || (loops && zeros)) {
            throw notes.error(
                    "it could be an edge list or a table of whole numbers: pass --kind graph, or a table's --kind");
        }
        return new EdgeColumns(columns.from(), columns.to(), columns.weight(), false, true);
    }
}
