package org.seriation.io.formats;

import java.io.IOException;
import java.util.List;
import org.seriation.io.grid.Grid;
import org.seriation.io.parse.RowReader;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** Reads GenePattern's GCT 1.2 and 1.3: a table whose second line says how many rows and columns are annotations. */
final class Gct {
    private Gct() {}

    static boolean starts(Start start) {
        List<String> sizes = start.line(0).startsWith("#1.") ? Start.words(start.line(1)) : List.of();
        return (Start.startsWith(start.line(0), "#1.2") || Start.startsWith(start.line(0), "#1.3"))
                && sizes.size() > 1
                && Start.isDigits(String.join("", sizes));
    }

    static Grid read(Input input) throws IOException {
        Notes notes = input.notes();
        Rows rows = input.rows();
        rows.next();
        Row line = rows.next();
        if (line == null) {
            throw notes.error("it is truncated: it has no line of sizes");
        }
        Lines numbers = new Lines(input, "");
        int height = numbers.size(line, 0, 1, Limits.OBJECTS, "rows");
        int width = numbers.size(line, 1, 1, Limits.COLUMNS, "columns");
        int extraColumns = line.used() > 2 ? numbers.size(line, 2, 0, Limits.COLUMNS, "annotations") : 1;
        int extraRows = line.used() > 2 ? numbers.size(line, 3, 0, Limits.COLUMNS, "annotations") : 0;
        int sizesLine = line.line();
        numbers.requireBytes((double) height * width, 1);
        Grid.requireRoom(height, width, notes);
        Grid grid = RowReader.readTable(rows, 0, input.options(), notes);
        if (grid.rows.size() != height + extraRows || grid.columns.size() < width + extraColumns) {
            throw notes.error(
                    sizesLine,
                    "the GCT table is truncated or too long: it declares " + height + " rows and " + width
                            + " columns of data, and has " + (grid.rows.size() - extraRows) + " and "
                            + (grid.columns.size() - extraColumns));
        }
        grid.attributeColumns.set(1, 2 + extraColumns);
        for (int i = 0; i < extraRows; i++) {
            grid.attributeLines.set(grid.rows.place(i));
        }
        return grid;
    }
}
