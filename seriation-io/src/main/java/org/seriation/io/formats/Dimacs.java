package org.seriation.io.formats;

import java.io.IOException;
import java.util.List;
import org.seriation.io.grid.Entries;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;

/** Reads a DIMACS graph: a problem line such as {@code p edge 5 4}, then lines {@code e 1 2} or {@code a 1 2 7}. */
final class Dimacs {
    private static final List<String> PROBLEMS =
            List.of("edge", "edges", "col", "clq", "sp", "max", "min", "asn", "mat", "tw", "td", "ds", "cep", "cnf");

    private Dimacs() {}

    static boolean starts(Start start) {
        for (String line : start.lines()) {
            if (!line.equals("c") && !line.startsWith("c ") && !line.startsWith("c\t") && !line.startsWith("c-")) {
                List<String> words = Start.words(line);
                return line.indexOf(',') < 0
                        && words.size() == 4
                        && words.get(0).equals("p")
                        && PROBLEMS.contains(words.get(1))
                        && Start.isDigits(words.get(2) + words.get(3));
            }
        }
        return false;
    }

    static Entries read(Input input) throws IOException {
        Lines lines = new Lines(input, "c%#");
        Row problem = lines.next();
        if (problem == null || !problem.text(0).equals("p")) {
            throw lines.error("expected a problem line such as 'p edge 5 4'");
        }
        String sort = problem.text(1);
        if (sort.equals("cnf")) {
            throw lines.error("it is a DIMACS formula, not a graph");
        }
        int n = lines.size(problem, 2, 1, Limits.OBJECTS, "vertices");
        int declared = lines.size(problem, 3, 0, Limits.SPARSE_ENTRIES, "edges");
        // Some files count each edge both ways, and list it once.
        lines.requireBytes(declared / 2.0, 4);
        Entries.requireRoom(declared, n);
        Entries entries = Entries.graph(n, "DIMACS");
        for (Row row = lines.next(); row != null; row = lines.next()) {
            // The files of the PACE challenges leave out the letter.
            int from = lines.isNumber(row, 0) ? 0 : 1;
            if (from == 0 || (row.length(0) == 1 && (row.byteAt(0, 0) == 'e' || row.byteAt(0, 0) == 'a'))) {
                entries.weighted |= row.size() > from + 2;
                double weight = row.size() > from + 2 ? lines.value(row, row.size() - 1) : 1;
                entries.add(lines.index(row, from, n), lines.index(row, from + 1, n), weight, row.line());
                entries.checkGrowth(n, input.notes());
            } else if (row.length(0) > 1 || "nvdx".indexOf(row.byteAt(0, 0)) < 0) {
                throw lines.error(Notes.quote(row.text(0)) + " starts no line of a DIMACS graph");
            }
        }
        if (entries.size < declared && 2L * entries.size != declared) {
            throw lines.truncated(entries.size, declared, "edges");
        }
        if (sort.equals("sp") && input.options().kind == null) {
            input.notes()
                    .warn(
                            "the arcs have lengths, and larger was taken to mean closer; to draw short ones closest, pass --kind distance");
        }
        return entries;
    }
}
