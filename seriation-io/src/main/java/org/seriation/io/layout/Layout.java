package org.seriation.io.layout;

import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.grid.Options;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Topic;

/** How rows of cells hold their data. Columns count from 0. Immutable. */
public sealed interface Layout {
    int NO_COLUMN = -1;

    /** Returns the first rows, starting at the header if there is one, and otherwise at the data. */
    Head head();

    /**
     * A row for each object.
     *
     * @param first the first column that may be data, after any that are empty or only number the rows
     */
    record Table(Head head, boolean header, int labels, int first) implements Layout {}

    /**
     * Half of a square, in rows that are not padded to one length. Its header is no part of the head.
     *
     * @param step how many cells each row has more than the last: 1 or -1
     */
    record Triangle(Head head, int step, @Nullable Row header, boolean labelled) implements Layout {}

    /** A row for each pair. */
    record Edges(Head head, EdgeColumns columns) implements Layout {}

    /** Returns a table with a header, whose labels are where its format says unless the user says otherwise. */
    static Table given(Head head, int labels, Options options, Notes notes) throws InputException {
        notes.adopt(Topic.HEADER.guess(true, head.place(0), "the format has one"));
        Guess<Integer> column = options.labelColumn != null
                ? new LabelGuess(head, true).guess(options, notes)
                : Topic.LABELS.guess(labels, head.name(labels, true), "the format has them there");
        return new Table(head, true, notes.adopt(column), head.origin());
    }

    /** Applies every rule to the first rows, and adopts what they guess. */
    static Layout detect(Lookahead rows, Options options, Notes notes) throws InputException {
        Guess<Triangle> triangle =
                Boolean.TRUE.equals(options.edgeList) ? null : TriangleGuess.of(rows.head(), options);
        if (triangle != null) {
            return notes.adopt(triangle);
        }
        Preamble preamble = Preamble.of(CodedHead.of(rows.head(), options), rows.lastComment(), options);
        for (Guess<?> guess : preamble.guesses()) {
            notes.adopt(guess);
        }
        Guess<Edges> edges = EdgeGuess.of(preamble.head(), options, notes);
        if (edges != null) {
            notes.adopt(edges.value().columns().header(edges.value().head(), options));
            notes.adopt(edges.value().columns().ends(edges.value().head(), options));
            return notes.adopt(edges);
        }
        Head head = preamble.head();
        notes.adopt(
                options.edgeList != null
                        ? Topic.SHAPE.stated(head, "table")
                        : Topic.SHAPE.guess(head, "table", "no two columns look like the ends of edges"));
        boolean header = notes.adopt(HeaderGuess.of(head, options));
        LabelGuess labels = new LabelGuess(head, header);
        int column = notes.adopt(labels.guess(options, notes));
        return new Table(head, header, column, labels.firstOfData(column));
    }
}
