package org.seriation.io.layout;

import org.jspecify.annotations.Nullable;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Row;
import org.seriation.io.text.Topic;

/** Guesses whether rows are a triangle, from their growing or shrinking by one cell each. */
final class TriangleGuess {
    private TriangleGuess() {}

    /** Returns null if they are not. */
    static @Nullable Guess<Layout.Triangle> of(Head head, Options options) {
        int last = head.size() - 1;
        if (last < 2 || head.omitsEmptyEnds()) {
            return null;
        }
        int step = head.row(last).size() - head.row(last - 1).size();
        int start = last;
        while (start > 0 && head.row(start).size() - head.row(start - 1).size() == step) {
            start--;
        }
        while (start < last && (isHeading(head, start) || (step > 0 && isTitle(head, start)))) {
            start++;
        }
        int narrowest = head.row(step > 0 ? start : last).used();
        int steps = last - start;
        boolean tapers = narrowest <= 2 || (step < 0 && (!head.isComplete() || steps > 2));
        if (Math.abs(step) != 1 || !tapers || steps < (step > 0 && start > 0 ? 1 : 2)) {
            return null;
        }
        // A ragged file may taper by chance, so only a header may have numbers above the triangle.
        for (int row = 0; row < start - 1; row++) {
            if (isData(head, row)) {
                return null;
            }
        }

        Head rows = head.from(start);
        Row header = start > 0 && isHeader(head.row(start - 1), rows, options) ? head.row(start - 1) : null;
        boolean labelled = isLabelled(rows, step, header, options);
        Guess<Layout.Triangle> guess = Topic.SHAPE.guess(
                new Layout.Triangle(rows, step, header, labelled),
                (step > 0 ? "lower" : "upper") + " triangle, " + (header == null ? "no header, " : "header, ")
                        + (labelled ? "labels" : "no labels"),
                "each row has one cell " + (step > 0 ? "more" : "fewer") + " than the last");
        return start > 0 && header == null ? guess.doubted(Preamble.warning(head, start - 1, "a title")) : guess;
    }

    private static boolean isData(Head head, int row) {
        int used = head.row(row).used();
        boolean data = used > 2;
        for (int cell = 1; data && cell < used; cell++) {
            data = head.type(row, cell) != CellType.WORD;
        }
        return data;
    }

    private static boolean isHeading(Head head, int row) {
        return head.row(row).isEmpty(0)
                || (head.type(row, 1) == CellType.WORD
                        && head.type(row, head.row(row).used() - 1) != CellType.NUMBER);
    }

    /** A lone word above rows that all end in the same value, the diagonal, is not the first label. */
    private static boolean isTitle(Head head, int start) {
        boolean title = head.row(start).used() == 1 && head.type(start, 0) == CellType.WORD && head.size() - start > 2;
        for (int row = start + 1; title && row < head.size(); row++) {
            title = head.value(row, row - start) == head.value(start + 1, 1);
        }
        return title;
    }

    private static boolean isHeader(Row above, Head rows, Options options) {
        boolean named = above.isEmpty(0);
        for (int cell = 0; cell < Math.min(above.size(), 3); cell++) {
            named |=
                    above.text(cell).equals(rows.text(0, 0)) || above.text(cell).equals(rows.text(1, 0));
        }
        boolean bare = rows.type(1, 0) == CellType.NUMBER && above.used() > 2 && rows.delimiter() != ' ';
        return options.header != null ? options.header : named || bare;
    }

    private static boolean isLabelled(Head head, int step, @Nullable Row header, Options options) {
        if (options.rowLabels != null) {
            return options.rowLabels;
        }
        Profile first = Profile.ofColumn(head, 0, 0);
        boolean cornered = header != null && (header.isEmpty(0) || Headings.namesLabels(header.text(0)));
        return first.words + first.letters > first.numbers
                || cornered
                || (step > 0 ? head.row(0).used() == 2 : first.isCounter());
    }
}
