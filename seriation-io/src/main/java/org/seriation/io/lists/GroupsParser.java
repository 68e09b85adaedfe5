package org.seriation.io.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.seriation.io.InputException;
import org.seriation.io.lists.Listing.Line;
import org.seriation.io.text.Notes;

/** Reads a table of label and group, with or without a header, as a {@link Partition}. */
public final class GroupsParser implements Listing.Parser<Statements> {
    private static final int SEARCHED_LINES = 30;

    @Override
    public Statements parse(Listing listing) throws IOException {
        char delimiter = delimiter(listing);
        List<Line> lines = listing.split(delimiter).stream()
                .filter(line -> !listing.isComment(line))
                .toList();
        if (lines.isEmpty()) {
            throw listing.notes.error("it is empty");
        }
        Line top = lines.get(0);
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
        int label = labelColumn(listing, lines, width);
        // R leaves the column of row names out of the header.
        int shift = width - top.cells().size();
        boolean headed = listing.labels.find(top.cell(label)) < 0;
        int named = headed ? top.find("group", "groups", "cluster", "class", "phase") : -1;
        if (width < 2 || (named < 0 && width > label + 2)) {
            throw listing.notes.error(
                    top.number(), "a file of groups has a column of labels, and one other or one headed 'group'");
        }
        int group = named >= 0 ? named + shift : label + 1 < width ? label + 1 : label - 1;
        String heading = headed ? top.cell(group - shift) : "";
        return partition(listing, lines.subList(headed ? 1 : 0, lines.size()), label, group, heading);
    }

    private static Statements partition(Listing listing, List<Line> lines, int label, int group, String heading)
            throws InputException {
        List<String> values = new ArrayList<>(Collections.nCopies(listing.labels.size(), ""));
        int[] lineOf = new int[values.size()];
        for (Line line : lines) {
            int object = listing.object(line, label);
            if (lineOf[object] > 0 && !values.get(object).equals(line.cell(group))) {
                throw listing.notes.error(
                        line.number(),
                        Notes.quote(line.cell(label)) + " is already in the group " + Notes.quote(values.get(object))
                                + ", on " + listing.notes.at(lineOf[object]));
            }
            values.set(object, line.cell(group));
            lineOf[object] = line.number();
        }
        return Partition.of(listing.labels, values, heading, object -> listing.notes.origin(lineOf[object]));
    }

    /** Takes the first delimiter that splits off a known label, and otherwise the first that splits anything. */
    private static char delimiter(Listing listing) throws IOException {
        char fallback = Listing.LINES;
        for (char delimiter : Listing.DELIMITERS) {
            for (Line line : listing.start(delimiter, SEARCHED_LINES)) {
                if (line.cells().size() > 1 && !listing.isComment(line)) {
                    if (line.cells().stream().anyMatch(cell -> listing.labels.find(cell) >= 0)) {
                        return delimiter;
                    }
                    fallback = fallback == Listing.LINES ? delimiter : fallback;
                }
            }
        }
        return fallback;
    }

    /** Returns the first of the columns that name the most different objects. */
    private static int labelColumn(Listing listing, List<Line> lines, int width) {
        int best = 0;
        long most = 0;
        for (int column = 0; column < width; column++) {
            int at = column;
            long known = lines.stream()
                    .mapToInt(line -> listing.labels.find(line.cell(at)))
                    .filter(object -> object >= 0)
                    .distinct()
                    .count();
            best = known > most ? column : best;
            most = Math.max(most, known);
        }
        return best;
    }
}
