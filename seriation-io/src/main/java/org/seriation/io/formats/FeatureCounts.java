package org.seriation.io.formats;

import java.io.IOException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Grid;
import org.seriation.io.parse.RowReader;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Tokeniser;
import org.seriation.io.text.Topic;

/** Reads Subread's featureCounts: for each gene its name, five columns that locate it, and then its counts. */
final class FeatureCounts {
    private FeatureCounts() {}

    static boolean starts(Start start) {
        return Start.startsWith(start.firstLine("#"), "geneid", "chr", "start", "end", "strand", "length");
    }

    static Grid read(Input input) throws IOException {
        // The lists of exons have semicolons enough to mislead a guess at the delimiter.
        boolean tabs = input.options().delimiter == null
                && input.start().firstLine("#").contains("\t");
        Rows rows = tabs ? new Tokeniser(input.text(), '\t', input.notes()) : input.rows();
        Grid grid = RowReader.readTable(rows, 0, input.options(), input.notes());
        grid.attributeColumns.set(1, 7);
        grid.implied = Topic.KIND.guess(Kind.ABUNDANCE, "abundance", "featureCounts gives counts");
        return grid;
    }
}
