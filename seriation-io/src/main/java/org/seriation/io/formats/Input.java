package org.seriation.io.formats;

import java.io.IOException;
import org.seriation.io.grid.Options;
import org.seriation.io.text.AlignedRows;
import org.seriation.io.text.Delimiters;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Source;
import org.seriation.io.text.Tokeniser;

/**
 * A text that is about to be read in some format.
 *
 * @param recoded whether it has been brought to UTF-8, whatever it may itself declare
 */
record Input(Source text, Start start, boolean recoded, Options options, Notes notes) {
    /** Splits the text at the delimiter that was stated or is guessed. */
    Rows rows() throws IOException {
        char delimiter = notes.adopt(Delimiters.of(start.bytes(), options.delimiter));
        Rows rows = new Tokeniser(text, delimiter, notes);
        return delimiter == ' ' ? new AlignedRows(rows) : rows;
    }

    /** Says whether the user has left room for a format that has only a count to be known by. */
    boolean mayBeCounted() {
        boolean spaced = options.delimiter == null || options.delimiter == ' ' || options.delimiter == '\t';
        return spaced && options.header == null && options.edgeList == null;
    }
}
