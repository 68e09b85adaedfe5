package org.seriation.io.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** Holds back the first rows of a table for its layout to be detected, and then gives all of them but the comments. */
public final class Lookahead {
    private static final int MOST_ROWS = 300;
    private static final int FEWEST_ROWS = 12;
    private static final int MOST_CELLS = 50_000;
    private static final int MOST_COMMENTS = 1000;

    private final Rows rest;
    private final Comments comments;
    private final Head head;
    private @Nullable Row lastComment;

    public Lookahead(Rows rows, Notes notes) throws IOException {
        rest = rows;
        List<Row> held = new ArrayList<>();
        boolean complete = hold(held);
        comments = new Comments(held, rows.delimiter(), notes);
        List<Row> kept = new ArrayList<>();
        for (Row row : held) {
            if (!comments.isComment(row)) {
                kept.add(row);
            } else if (kept.isEmpty()) {
                lastComment = row;
            }
        }
        if (kept.isEmpty()) {
            throw notes.error("it is empty");
        }
        boolean trimmed = rows.delimiter() != Rows.SHEET && areTrimmed(kept);
        if (trimmed) {
            notes.warn("some rows are short, and were taken to end in empty cells");
        }
        head = Head.of(kept, rows.delimiter(), complete, trimmed || rows.delimiter() == Rows.SHEET);
    }

    public Head head() {
        return head;
    }

    /** Returns the last comment above the first row, where some programs put the header. */
    @Nullable
    Row lastComment() {
        return lastComment;
    }

    /** Returns what a layout has left of the first rows, and then the rest. */
    public Rows after(Head start) {
        return new Rows() {
            private int replayed;

            @Override
            public @Nullable Row next() throws IOException {
                if (replayed < start.size()) {
                    return start.row(replayed++);
                }
                Row row = start.isComplete() ? null : rest.next();
                while (row != null && comments.isComment(row)) {
                    row = rest.next();
                }
                return row;
            }

            @Override
            public char delimiter() {
                return rest.delimiter();
            }
        };
    }

    /** Returns whether the input ended. */
    private boolean hold(List<Row> held) throws IOException {
        int rows = 0;
        long cells = 0;
        while (rows < MOST_ROWS && (rows < FEWEST_ROWS || cells < MOST_CELLS)) {
            Row row = rest.next();
            if (row == null) {
                return true;
            }
            boolean counted = !Comments.isMarked(row) || (Comments.mayBeLabel(row) && held.size() >= MOST_COMMENTS);
            rows += counted ? 1 : 0;
            cells += row.size();
            if (counted || held.size() < MOST_COMMENTS) {
                held.add(row.copy(0));
            }
        }
        return false;
    }

    /** A table that uses empty cells, but never at the end of a row, has had those left out. */
    private static boolean areTrimmed(List<Row> rows) {
        int widest = 0;
        int gappy = 0;
        int shortRows = 0;
        for (int row = 0; row < rows.size(); row++) {
            Row cells = rows.get(row);
            if (cells.used() < cells.size() || (gappy > 0 && cells.size() > widest)) {
                return false;
            }
            shortRows += cells.size() < widest && row < rows.size() - 1 ? 1 : 0;
            gappy += cells.filled() < cells.size() && !cells.isEmpty(0) && widest > 0 ? 1 : 0;
            widest = Math.max(widest, cells.size());
        }
        return gappy > 1 && shortRows > 0;
    }
}
