package org.seriation.io.layout;

import java.util.ArrayList;
import java.util.List;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/**
 * Where an edge list keeps its two ends and its weights, counted from 0.
 *
 * @param weight the column of weights, or -1
 * @param guessed whether it could as well be a narrow table of whole numbers
 */
public record EdgeColumns(int from, int to, int weight, boolean header, boolean guessed) {
    static final int WIDEST = 20;

    /** Says whether each edge is followed by NetworkX's attributes, as in <code>{'weight': 2}</code>. */
    public boolean hasAttributes(Head head) {
        return head.row(head.size() - 1).byteAt(to + 1, 0) == '{';
    }

    /** Says whether the first row gives sizes: above weighted edges, two whole numbers can only be that. */
    public boolean hasSizes(Head head) {
        return !header
                && weight == 2
                && !hasAttributes(head)
                && !head.omitsEmptyEnds()
                && head.size() > 2
                && head.row(0).used() == 2
                && head.type(0, 0) == CellType.NUMBER
                && head.value(0, 1) >= head.size() - 1;
    }

    /** Says whether a header names the ends as things of two sorts, as grave and type do, and not as from and to do. */
    public boolean namesTwoSorts(Head head) {
        String first = head.text(0, from);
        String second = head.text(0, to);
        return header
                && !first.isEmpty()
                && !Headings.nameEnds(first, second, "")
                && !Headings.areSeries(first, second);
    }

    Guess<Boolean> header(Head head, Options options) {
        String finding = header ? head.place(0) : "none";
        return options.header != null
                ? Topic.HEADER.stated(header, finding)
                : Topic.HEADER.guess(
                        header,
                        finding,
                        header ? "it has headings that are no vertices" : "the first row looks like an edge");
    }

    /** Names the ends and the weight, with a warning if there are other columns. */
    Guess<EdgeColumns> ends(Head head, Options options) {
        String finding = head.name(from, header) + " and " + head.name(to, header)
                + (weight < 0 ? "" : ", weight " + head.name(weight, header));
        if (options.columns != null) {
            return Topic.ENDS.stated(this, finding);
        }
        List<String> others = new ArrayList<>();
        for (int column = head.origin(); column < head.usedWidth(0) && !hasAttributes(head); column++) {
            if (column != from
                    && column != to
                    && column != weight
                    && !head.row(0).isEmpty(column)) {
                others.add(name(head, column));
            }
        }
        Guess<EdgeColumns> guess = Topic.ENDS.guess(this, finding, "by their headings, or else as the first that fit");
        return others.isEmpty()
                ? guess
                : guess.doubted("the edges were read with "
                        + (weight < 0 ? "no weight" : "the weight " + Notes.quote(name(head, weight)))
                        + ", and other columns were left out: " + Notes.list(others)
                        + "; --kind graph with --columns chooses the ends and the weight");
    }

    private String name(Head head, int column) {
        return header ? head.text(0, column) : "column " + (column + 1);
    }

    /** Returns the first column of numbers from this one on, or -1. */
    static int firstNumbers(Head head, int from) {
        boolean[] valueColumns = head.valueColumns(Math.min(head.usedWidth(0), WIDEST));
        for (int column = from; column < valueColumns.length; column++) {
            for (int row = 0; row < head.size() && valueColumns[column]; row++) {
                if (head.type(row, column) == CellType.NUMBER) {
                    return column;
                }
            }
        }
        return -1;
    }
}
