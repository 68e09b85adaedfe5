package org.seriation.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.seriation.Constraint;
import org.seriation.io.lists.ConstraintsParser;
import org.seriation.io.lists.Listing;
import org.seriation.io.text.CsvOutput;

/**
 * Constraints as a file: a table headed {@code before,after[,gap]}, a stratigraphy, or lines as people type them.
 *
 * <pre>
 * A &lt; B &lt; C     # a comment
 * A + 5 &lt;= B
 * first A
 * last "Grave 12"
 * A at 3
 * A in 10..20
 * group early = A, B, C
 * together early, D
 * </pre>
 */
public final class ConstraintsFile {
    private ConstraintsFile() {}

    /**
     * Reads constraints on the objects with these labels. Each has its file and line as its {@linkplain
     * Constraint#origin origin}. Whether they contradict each other is found out in solving.
     * {@link Dataset#withConstraints(Path)} also says which way round a stratigraphy was read.
     *
     * @throws InputException for a line that is no constraint, an unknown label or a position out of range
     */
    public static List<Constraint> read(Path file, List<String> labels) throws IOException {
        return Listing.read(file, labels, new ConstraintsParser(List.of())).constraints();
    }

    /** Writes a table if every constraint is between two objects, and otherwise typed lines. The writer is left open. */
    public static void write(List<Constraint> constraints, Writer out) throws IOException {
        if (constraints.stream().allMatch(constraint -> constraint.gap().isPresent())) {
            CsvOutput csv = new CsvOutput(out);
            csv.row("before", "after", "gap");
            for (Constraint constraint : constraints) {
                csv.text(constraint.labels().get(0)).text(constraint.labels().get(1));
                csv.number(constraint.gap().orElseThrow()).endRow();
            }
            return;
        }
        for (Constraint constraint : constraints) {
            out.write(constraint + "\n");
        }
    }
}
