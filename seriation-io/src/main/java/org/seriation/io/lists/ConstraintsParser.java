package org.seriation.io.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.seriation.Constraint;
import org.seriation.io.InputException;
import org.seriation.io.lists.Listing.Line;
import org.seriation.io.text.Notes;

/** Reads constraints from a table if the file has a header that it knows, and otherwise from typed lines. */
public final class ConstraintsParser implements Listing.Parser<Statements> {
    private static final int SEARCHED_LINES = 30;

    private final List<Constraint> given;

    /** The file may name the groups that these constraints define. */
    public ConstraintsParser(List<Constraint> given) {
        this.given = given;
    }

    @Override
    public Statements parse(Listing listing) throws IOException {
        Names names = new Names(listing.labels, groupsOf(given));
        for (char delimiter : Listing.DELIMITERS) {
            List<Line> start = listing.start(delimiter, SEARCHED_LINES);
            for (int k = 0; k < start.size(); k++) {
                if (isHeader(start.get(k), delimiter, listing) && !isMereComment(start, k, listing)) {
                    List<Line> lines = listing.split(delimiter);
                    refuseTyped(listing, names, start.get(k).number());
                    List<Constraint> pairs = table(listing, names, lines.get(k), lines.subList(k + 1, lines.size()));
                    return noticingNone(new Statements(pairs, List.of()), listing, lines.get(k));
                }
            }
        }
        try {
            return typed(listing);
        } catch (InputException notTyped) {
            return strata(listing, names).orElseThrow(() -> notTyped);
        }
    }

    private Statements typed(Listing listing) throws IOException {
        List<Line> lines = listing.split(Listing.LINES);
        if (lines.isEmpty()) {
            throw listing.notes.error("it is empty");
        }
        List<String> groups = groupsOf(given);
        Names labels = new Names(listing.labels, List.of());
        for (Line line : lines) {
            typed(line, labels, listing).declaredGroup().ifPresent(groups::add);
        }
        Names names = new Names(listing.labels, groups);
        List<Constraint> all = new ArrayList<>(given);
        for (Line line : lines) {
            all.addAll(typed(line, names, listing).constraints());
        }
        try {
            Constraint.groups(all);
        } catch (IllegalArgumentException illDefined) {
            throw listing.notes.error(String.valueOf(illDefined.getMessage()));
        }
        return new Statements(all.subList(given.size(), all.size()), List.of());
    }

    private static TypedLine typed(Line line, Names names, Listing listing) {
        return new TypedLine(line.cell(0), line.number(), names, listing.notes);
    }

    private static List<String> groupsOf(List<Constraint> constraints) {
        return constraints.stream()
                .flatMap(constraint -> constraint.groupName().stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Optional<Statements> strata(Listing listing, Names names) throws IOException {
        for (char delimiter : Listing.DELIMITERS) {
            List<Line> start = listing.start(delimiter, SEARCHED_LINES);
            for (int k = 0; k < start.size(); k++) {
                Line header = start.get(k);
                // Split at spaces, a mistyped line such as "A above B" would pass for a header.
                // So would a row of a table that has none.
                boolean doubtful = delimiter == ' ' || header.cells().stream().anyMatch(names::has);
                boolean prose = listing.isComment(header) || (doubtful && !StrataTable.isAllHeadings(header));
                Optional<StrataTable> table = prose ? Optional.empty() : StrataTable.headedBy(header);
                if (table.isPresent()) {
                    refuseTyped(listing, names, header.number());
                    List<Line> lines = listing.split(delimiter).stream()
                            .skip(k + 1L)
                            .filter(line -> !listing.isComment(line))
                            .toList();
                    int shift = hasRowNames(lines, header.cells().size(), true, listing) ? 1 : 0;
                    return Optional.of(
                            noticingNone(table.get().read(lines, shift, names, listing.notes), listing, header));
                }
            }
        }
        return Optional.empty();
    }

    private static Statements noticingNone(Statements read, Listing listing, Line header) {
        List<String> warnings = new ArrayList<>(read.warnings());
        if (read.constraints().isEmpty()) {
            warnings.add(listing.notes.origin(header.number()) + " is a header, but no constraints come of its table");
        }
        return new Statements(read.constraints(), warnings);
    }

    private static boolean isHeader(Line line, char delimiter, Listing listing) {
        int before = line.find("before", "earlier");
        int after = line.find("after", "later");
        boolean bare = line.cells().size() == (line.find("gap") < 0 ? 2 : 3);
        boolean typed = line.cell(0).startsWith("#") || listing.labels.find(line.cell(0)) >= 0;
        return before >= 0 && after >= 0 && (bare || (delimiter != ' ' && !typed));
    }

    /** NumPy writes a header as a comment, but a comment above typed lines may use the same words. */
    private static boolean isMereComment(List<Line> start, int header, Listing listing) {
        return listing.isComment(start.get(header))
                && (header + 1 == start.size()
                        || listing.labels.find(start.get(header + 1).cell(1)) < 0);
    }

    /** What stands above a header is skipped as a title, which must not happen to a constraint. */
    private static void refuseTyped(Listing listing, Names names, int headerLine) throws IOException {
        for (Line line : listing.start(Listing.LINES, SEARCHED_LINES)) {
            if (line.number() < headerLine && typed(line, names, listing).isConstraint()) {
                throw listing.notes.error(
                        line.number(), "a file is either typed lines or a table, but this line has a table below it");
            }
        }
    }

    private static List<Constraint> table(Listing listing, Names names, Line header, List<Line> lines)
            throws InputException {
        // R leaves the column of row names out of the header.
        boolean rowNames =
                !lines.isEmpty() && hasRowNames(lines, header.cells().size(), header.find("gap") >= 0, listing);
        int shift = rowNames ? 1 : 0;
        int before = header.find("before", "earlier") + shift;
        int after = header.find("after", "later") + shift;
        int gap = header.find("gap", "gaps", "mingap", "minimumgap");
        List<Constraint> constraints = new ArrayList<>();
        for (Line line : lines) {
            if (!listing.isComment(line)) {
                String earlier = name(line, before, names, listing.notes);
                String later = name(line, after, names, listing.notes);
                int extra = header.cells().size() + shift;
                if (gap < 0 && Listing.wholeNumber(line.cell(extra)) >= 0) {
                    throw listing.notes.error(
                            line.number(), extra, "this column has no heading; if it holds gaps, head it 'gap'");
                }
                int least = gap < 0 ? 1 : gap(line, gap + shift, listing.notes);
                constraints.add(Constraint.gap(earlier, later, least).from(listing.notes.origin(line.number())));
            }
        }
        return List.copyOf(constraints);
    }

    private static String name(Line line, int column, Names names, Notes notes) throws InputException {
        String name = names.find(line.cell(column));
        if (name == null) {
            String advice = ". If it is a stratigraphic unit with no finds, head the table older,younger";
            throw notes.error(
                    line.number(),
                    column,
                    names.unknown(line.cell(column)) + (line.cell(column).isEmpty() ? "" : advice));
        }
        return name;
    }

    private static boolean hasRowNames(List<Line> lines, int headings, boolean gaps, Listing listing) {
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            if (line.cells().size() != headings + 1 || Listing.wholeNumber(line.cell(0)) != k + 1) {
                return false;
            }
        }
        // Where 1 is a label too, "1,2,3" under "before,after" may as well have a gap.
        return gaps || listing.labels.find("1") < 0;
    }

    private static int gap(Line line, int column, Notes notes) throws InputException {
        String text = line.cell(column);
        int gap = text.isEmpty() || text.equals("NA") ? 1 : Listing.wholeNumber(text);
        if (gap < 1) {
            throw notes.error(line.number(), column, "a gap is a whole number from 1 up, not " + Notes.quote(text));
        }
        return gap;
    }
}
