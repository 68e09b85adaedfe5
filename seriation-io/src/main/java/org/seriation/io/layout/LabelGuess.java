package org.seriation.io.layout;

import java.util.List;
import org.seriation.io.InputException;
import org.seriation.io.grid.ColumnChoice;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/** Guesses which column of a table labels its rows, counted from 0. A column of numbers is judged by its pattern. */
final class LabelGuess {
    /** Among this many numbers, a few repeats do not rule out labels. */
    private static final int MANY = 20;

    /** What R and pandas call their row numbers once a file has been read and saved again. */
    private static final List<String> ROW_NUMBERS =
            List.of("", "X", "X.1", "...1", "Unnamed: 0", "Unnamed: 0.1", "index");

    private final Head head;
    private final boolean header;
    private final int top;
    private final int origin;
    private final int width;
    private final boolean[] valueColumns;
    private final Profile first;

    LabelGuess(Head head, boolean header) {
        this.head = head;
        this.header = header;
        top = header ? 1 : 0;
        origin = head.origin();
        width = Math.max(head.width(), origin + 1);
        valueColumns = head.valueColumns(width);
        first = Profile.ofColumn(head, origin, top);
    }

    Guess<Integer> guess(Options options, Notes notes) throws InputException {
        if (options.labelColumn != null) {
            int column = ColumnChoice.one(options.labelColumn, head.columns(header), notes);
            return Topic.LABELS.stated(column, name(column));
        }
        if (options.rowLabels != null) {
            return options.rowLabels
                    ? Topic.LABELS.stated(origin, name(origin))
                    : Topic.LABELS.stated(Layout.NO_COLUMN, "none");
        }
        int next = afterRowNumbers();
        return next > origin && holdsNames(next)
                ? labels(next, "it has names, after a column of row numbers")
                : byFirstColumn();
    }

    /** Returns the first column that is data, past any that only number the rows beside the labels. */
    int firstOfData(int labels) {
        if (labels <= origin || !first.isWholeNumbers() || !first.isDistinct()) {
            return origin;
        }
        Guess<Integer> otherwise = byFirstColumn();
        return Math.max(
                afterRowNumbers(),
                otherwise.value() == origin && otherwise.warning().isEmpty() ? origin + 1 : origin);
    }

    private int afterRowNumbers() {
        int column = origin;
        for (; header && column < width && ROW_NUMBERS.contains(head.text(0, column)); column++) {
            Profile cells = Profile.ofColumn(head, column, top);
            if (!cells.isWholeNumbers() || !cells.isDistinct() || !(head.row(0).isEmpty(column) || cells.isCounter())) {
                break;
            }
        }
        return column;
    }

    private boolean holdsNames(int column) {
        Profile cells = Profile.ofColumn(head, column, top);
        boolean named = Headings.namesLabels(head.text(0, column));
        return head.usedWidth(0) > column + 1
                && cells.isMostlyDistinct()
                && (cells.isWordy() || (named && cells.whole && cells.isDistinct()));
    }

    private Guess<Integer> byFirstColumn() {
        String heading = header ? head.text(0, origin) : "";
        boolean text = isText();
        int inner = text && !first.isMostlyDistinct() ? afterGroups() : Layout.NO_COLUMN;
        if (inner != Layout.NO_COLUMN) {
            return elsewhere(inner, "the first has repeats or gaps", "it holds");
        }
        if (text) {
            return labels(origin, "it holds text");
        }
        if (header && (heading.isEmpty() || (Headings.namesLabels(heading) && first.isMostlyDistinct()))) {
            return labels(origin, heading.isEmpty() ? "it has no heading" : "its heading is one for labels");
        }
        if (head.isSymmetric(top, origin, head.usedWidth(0))) {
            return none("the first column is part of a symmetric matrix");
        }
        return header && first.words > 0 && first.isMostlyDistinct()
                ? labels(origin, "it has words among distinct numbers")
                : ofNumbers();
    }

    /** Columns that group the rows, such as region or phase, may come before the one that names them. */
    private int afterGroups() {
        for (int column = origin + 1; column < width && !valueColumns[column]; column++) {
            if (Profile.ofColumn(head, column, top).texts.size() == head.size() - top) {
                return column;
            }
        }
        return Layout.NO_COLUMN;
    }

    /** The first column holds numbers, which could be labels or data. */
    private Guess<Integer> ofNumbers() {
        boolean matrix = head.size() - top > 2 && head.isSymmetric(top, origin + 1, head.usedWidth(0));
        boolean series = header && Headings.areSeries(head.text(0, origin), head.text(0, origin + 1));
        boolean distinct = (first.filled < MANY ? first.isDistinct() : first.isMostlyDistinct())
                && first.filled == first.cells
                && first.whole
                && first.marks == 0
                && first.least >= 0;
        if (distinct && (matrix || (header && first.isCounter() && first.filled > 2 && !series))) {
            return labels(origin, matrix ? "a symmetric matrix is beside it" : "it counts up in ones");
        }
        int other = otherLabels();
        if (other != Layout.NO_COLUMN) {
            return elsewhere(other, "the first holds numbers", "those are");
        }
        boolean likely = header
                ? first.filled > 1 && !series
                : (first.isShuffledCounter() && first.filled > 3) || first.standsOut(head);
        // Depths and dates need not be whole, but they come in order.
        boolean sorted =
                header && first.increasing && first.numbers == first.cells && first.numbers > 7 && width > origin + 3;
        if ((distinct || sorted) && likely && head.usedWidth(0) > origin + (header ? 1 : 2)) {
            return labels(origin, "none of its numbers is repeated")
                    .doubted("the numbers in column " + (origin + 1)
                            + " were read as labels; if they are data, pass --no-labels");
        }
        return none("the first column has numbers like the rest");
    }

    /** Marks and initials are labels when no other column has any, or when none is repeated. */
    private boolean isText() {
        if (first.isWordy() || (first.words > 0 && first.words >= first.numbers)) {
            return true;
        }
        boolean others = false;
        for (int row = top; row < head.size() && !others; row++) {
            for (int column = origin + 1; column < width; column++) {
                others |= head.type(row, column) == CellType.MARK || head.type(row, column) == CellType.LETTER;
            }
        }
        return first.numbers == 0 && first.filled == first.cells && first.isDistinct() && !others;
    }

    private int otherLabels() {
        for (int column = origin + 1; column < width; column++) {
            boolean headed = header && (head.row(0).isEmpty(column) || Headings.namesLabels(head.text(0, column)));
            if (headed || !valueColumns[column]) {
                Profile cells = Profile.ofColumn(head, column, top);
                if (cells.isMostlyDistinct() && (cells.isWordy() || (headed && cells.whole))) {
                    return column;
                }
            }
        }
        return Layout.NO_COLUMN;
    }

    private Guess<Integer> elsewhere(int column, String reason, String subject) {
        return labels(column, reason)
                .doubted("the labels were taken from column " + (column + 1) + ", since " + reason + "; if " + subject
                        + " the labels, pass --labels");
    }

    private Guess<Integer> labels(int column, String reason) {
        return Topic.LABELS.guess(column, name(column), reason);
    }

    private static Guess<Integer> none(String reason) {
        return Topic.LABELS.guess(Layout.NO_COLUMN, "none", reason);
    }

    private String name(int column) {
        return head.name(column, header);
    }
}
