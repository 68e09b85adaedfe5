package org.seriation.io.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;

/** Tells comments, which start with # or %, from rows whose label does, such as {@code #12} or {@code % cover}. */
final class Comments {
    private final char delimiter;
    private final Numbers probe;
    private final Notes notes;
    private final boolean labelsAreMarked;
    private final @Nullable Row model;
    private final int firstLine;

    Comments(List<Row> head, char delimiter, Notes notes) {
        this.delimiter = delimiter;
        this.probe = Numbers.probe(delimiter);
        this.notes = notes;
        List<Row> plain = new ArrayList<>();
        int hugging = 0;
        for (Row row : head) {
            if (!isMarked(row)) {
                plain.add(row);
            } else if (mayBeLabel(row)
                    && row.size() == head.get(head.size() - 1).size()) {
                hugging++;
            }
        }
        labelsAreMarked = hugging > 1 && hugging > plain.size();
        model = plain.isEmpty() ? null : plain.get(plain.size() - 1);
        firstLine = plain.isEmpty() ? 0 : plain.get(0).line();
    }

    /** Says whether a row starts like a comment, or is a rule or a code fence of Markdown. */
    static boolean isMarked(Row row) {
        int first = row.byteAt(0, 0);
        if (row.isEmpty(0)) {
            return row.length(1) > 2 && row.byteAt(1, 1) == '-' && isRule(row);
        }
        boolean marked = first == '#' || first == '%' || (first == '`' && row.byteAt(0, 2) == '`');
        return marked && row.form(0) == Row.Form.BARE;
    }

    static boolean mayBeLabel(Row row) {
        int second = row.byteAt(0, 1);
        return row.size() > 1 && second != 0 && "#%`".indexOf(second) < 0 && (second != ' ' || row.byteAt(0, 0) == '%');
    }

    boolean isComment(Row row) {
        if (!isMarked(row)) {
            return false;
        }
        if (mayBeLabel(row) && labelsAreMarked) {
            return false;
        }
        if (!mayBeLabel(row) || model == null || !looksLike(row, model)) {
            if (row.line() > firstLine && isFull(row) && notes.firstTime("full comment")) {
                notes.warn(
                        notes.at(row.line())
                                + " was skipped as a comment, as any like it will be, although it has the cells of a row; if it is data, put its label in quotes");
            }
            return true;
        }
        // Between spaces, any comment of two words looks like an edge.
        boolean comment = delimiter == ' ' && probe.typeOf(model, 1) == CellType.WORD;
        if ((row.line() > firstLine || !comment) && notes.firstTime("comment")) {
            notes.warn(notes.at(row.line()) + " starts with " + Notes.quote(row.text(0)) + " and was read as "
                    + (comment
                            ? "a comment; if it is data, put the label in quotes"
                            : "data; if it is a comment, start it with '# '"));
        }
        return comment;
    }

    private boolean isFull(Row row) {
        boolean loneMark = delimiter == ' ' && row.length(0) == 1;
        if (model == null || row.size() < 2 || row.size() != model.size() + (loneMark ? 1 : 0)) {
            return false;
        }
        int numbers = 0;
        for (int cell = 1; cell < model.size(); cell++) {
            CellType type = probe.typeOf(row, cell + (loneMark ? 1 : 0));
            if (type == CellType.WORD && probe.typeOf(model, cell) != CellType.WORD) {
                return false;
            }
            numbers += type.isValue() ? 1 : 0;
        }
        return numbers > 0;
    }

    private boolean looksLike(Row row, Row data) {
        boolean alike = row.size() == data.size() && probe.typeOf(data, 0) != CellType.NUMBER;
        for (int cell = 1; alike && cell < row.size(); cell++) {
            alike = probe.typeOf(row, cell) != CellType.WORD || probe.typeOf(data, cell) != CellType.NUMBER;
        }
        return alike;
    }

    private static boolean isRule(Row row) {
        for (int cell = 0; cell < row.size(); cell++) {
            if (!row.text(cell).replace("-", "").replace(":", "").isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
