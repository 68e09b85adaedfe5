package org.seriation.io.parse;

import java.io.IOException;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Options;
import org.seriation.io.layout.Layout;
import org.seriation.io.layout.Lookahead;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Rows;

/** Reads the rows of a text or a sheet: detects their layout, and then parses them as it says. */
public final class RowReader {
    private RowReader() {}

    /** Reads everything. */
    public static Content read(Rows rows, Options options, Notes notes) throws IOException {
        Lookahead lookahead = new Lookahead(rows, notes);
        return read(lookahead, Layout.detect(lookahead, options, notes), options, notes);
    }

    /** Reads a table whose format says that it has a header, and which column has the labels. */
    public static Grid readTable(Rows rows, int labels, Options options, Notes notes) throws IOException {
        Lookahead lookahead = new Lookahead(rows, notes);
        return (Grid) read(lookahead, Layout.given(lookahead.head(), labels, options, notes), options, notes);
    }

    private static Content read(Lookahead lookahead, Layout layout, Options options, Notes notes) throws IOException {
        Rows rows = lookahead.after(layout.head());
        Numbers numbers = new Numbers(options.decimal, rows.delimiter(), notes);
        Content content;
        if (layout instanceof Layout.Table table) {
            content = new TableReader(table, rows, numbers, options, notes).read();
        } else if (layout instanceof Layout.Edges edges) {
            content = new EdgeReader(edges, rows, numbers, options, notes).read();
        } else {
            content = new TriangleReader((Layout.Triangle) layout, notes).read(rows, numbers);
        }
        if (rows.delimiter() != Rows.SHEET) {
            notes.adopt(numbers.decimalMark());
        }
        return content;
    }
}
