package org.seriation.io.formats;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.grid.Grid;
import org.seriation.io.parse.RowReader;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;

/** Reads mothur's shared file: for each sample a cutoff, its name, the number of OTUs, and then their counts. */
final class Mothur {
    private Mothur() {}

    static boolean starts(Start start) {
        List<String> words = Start.startsWith(start.line(0), "label", "group") ? Start.words(start.line(0)) : List.of();
        return words.size() > 2 && words.get(2).startsWith("num");
    }

    static Grid read(Input input) throws IOException {
        Rows rows = input.rows();
        Notes notes = input.notes();
        // Each cutoff has other OTUs, so only the first makes a table.
        Rows firstCutoff = new Rows() {
            private int count;
            private String cutoff = "";

            @Override
            public @Nullable Row next() throws IOException {
                Row row = rows.next();
                if (row != null && ++count == 2) {
                    cutoff = row.text(0);
                }
                if (row != null && count > 2 && !row.text(0).equals(cutoff)) {
                    notes.warn("only the samples with the label " + Notes.quote(cutoff) + " were read; others start on "
                            + notes.at(row.line()));
                    return null;
                }
                return row;
            }

            @Override
            public char delimiter() {
                return rows.delimiter();
            }
        };
        Grid grid = RowReader.readTable(firstCutoff, 1, input.options(), notes);
        grid.attributeColumns.set(1, 4);
        return grid;
    }
}
