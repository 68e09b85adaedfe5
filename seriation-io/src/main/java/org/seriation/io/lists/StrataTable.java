package org.seriation.io.lists;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seriation.io.InputException;
import org.seriation.io.lists.Listing.Line;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;

/**
 * Reads a {@link Stratigraphy} from a table in any of three layouts: pairs headed {@code older,younger}; a unit with
 * lists headed {@code above}, {@code cuts} and the like; or {@code unit,relation,other}. In each, a row relates the
 * units of one column to those of some others.
 */
final class StrataTable {
    private static final String[] UNIT = {
        "unit",
        "context",
        "su",
        "us",
        "locus",
        "layer",
        "stratum",
        "contextno",
        "contextnumber",
        "contextid",
        "unitid",
        "source",
        "from"
    };
    private static final String[] OTHER = {
        "other", "otherunit", "othercontext", "related", "relatedcontext", "target", "to"
    };
    private static final String[] RELATION = {"relation", "relationship", "relationtype", "relationshiptype"};
    private static final Pattern MARKS = Pattern.compile("[,;|\n]");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Excavators bracket the numbers of cuts and fills, and pandas gives a column with gaps a decimal point. */
    private static final Pattern ORNAMENT = Pattern.compile("^[\\[(]+|[\\])]+$|(?<=^\\d{1,9})\\.0$");

    private final Line header;
    private final int unit;
    private final List<Column> columns;

    /** The column that names each row's relation, or -1 if the headings do. */
    private final int relation;

    /** A column of other units, and how the row's unit relates to them unless the row says. */
    private record Column(int index, Relation relation) {}

    private StrataTable(Line header, int unit, List<Column> columns, int relation) {
        this.header = header;
        this.unit = unit;
        this.columns = columns;
        this.relation = relation;
    }

    /** Returns the table that a line is the header of, if it is one. */
    static Optional<StrataTable> headedBy(Line header) {
        int[] named = IntStream.range(0, header.cells().size())
                .filter(column -> !header.cell(column).isEmpty())
                .toArray();
        int unit = header.find(UNIT);
        int relation = header.find(RELATION);
        if (relation >= 0 && named.length >= 3) {
            boolean between = relation > named[0] && relation < named[named.length - 1];
            int[] rest = IntStream.of(named).filter(k -> k != relation).toArray();
            int subject = unit >= 0 ? unit : between ? relation - 1 : rest[0];
            int other = header.find(OTHER) >= 0 ? header.find(OTHER) : between ? relation + 1 : rest[1];
            return Optional.of(new StrataTable(header, subject, List.of(new Column(other, Relation.EQUAL)), relation));
        }
        int older = header.find("older", "lower", "below");
        int younger = header.find("younger", "upper", "above");
        if (older >= 0 && younger >= 0 && unit < 0) {
            if (header.find("above") < 0 || Math.min(older, younger) == named[0]) {
                return Optional.of(new StrataTable(header, older, List.of(new Column(younger, Relation.OLDER)), -1));
            }
        }
        List<Column> lists = new ArrayList<>();
        for (int column : named) {
            Relation.heading(header.cell(column)).ifPresent(found -> lists.add(new Column(column, found)));
        }
        return lists.isEmpty() || (unit < 0 && lists.get(0).index() == 0)
                ? Optional.empty()
                : Optional.of(new StrataTable(
                        header, unit >= 0 ? unit : lists.get(0).index() == named[0] ? 0 : named[0], lists, -1));
    }

    /** Says whether every cell of a line is a heading that means something here. */
    static boolean isAllHeadings(Line line) {
        return line.cells().stream().allMatch(cell -> {
            Line alone = new Line(line.number(), List.of(cell));
            return Relation.named(cell).isPresent()
                    || Math.max(alone.find(UNIT), alone.find(OTHER)) >= 0
                    || Math.max(alone.find(RELATION), alone.find("lower", "upper")) >= 0;
        });
    }

    /** Reads the lines below the header, whose cells stand {@code shift} columns to the right of their headings. */
    Statements read(List<Line> lines, int shift, Names names, Notes notes) throws InputException {
        if (header.find("gap") >= 0) {
            throw notes.error(header.number(), "a stratigraphy has no gaps: head the table before,after,gap");
        }
        Set<String> declared = new HashSet<>();
        lines.forEach(line -> declared.add(line.cell(unit + shift)));
        Cells cells = new Cells(names, declared);
        Stratigraphy strata = new Stratigraphy(names, notes);
        String example = "";
        for (Line line : lines) {
            if (line.cells().size() > header.cells().size() + shift) {
                throw notes.error(
                        line.number(),
                        header.cells().size() + shift,
                        "this column has no heading; a list of units needs quotes round it");
            }
            List<String> subjects = cells.units(line.cell(unit + shift));
            for (Column column : columns) {
                for (String other : cells.units(line.cell(column.index() + shift))) {
                    if (subjects.isEmpty()) {
                        throw notes.error(line.number(), unit + shift, "a unit is missing");
                    }
                    if (Relation.named(other).isPresent() && !names.has(other)) {
                        throw notes.error(
                                line.number(),
                                column.index() + shift,
                                Notes.quote(other) + " is no unit: head a table of relations unit,relation,other");
                    }
                    Relation how = relation < 0 ? column.relation() : stated(line, relation + shift, notes);
                    subjects.forEach(subject -> strata.add(subject, how, other, line.number()));
                    if (example.isEmpty() && how != Relation.EQUAL) {
                        String said = relation < 0
                                ? "has " + Notes.quote(other) + " in the column "
                                        + Notes.quote(header.cell(column.index()))
                                : "says "
                                        + Notes.quote(
                                                subjects.get(0) + " " + line.cell(relation + shift) + " " + other);
                        example = notes.origin(line.number()) + " " + said + ", so " + Notes.quote(other) + " comes "
                                + (how == Relation.OLDER ? "after " : "before ") + Notes.quote(subjects.get(0));
                    }
                }
            }
        }
        return new Statements(strata.constraints(), warnings(example, strata.absent()));
    }

    private static Relation stated(Line line, int column, Notes notes) throws InputException {
        return Relation.named(line.cell(column))
                .orElseThrow(() -> notes.error(
                        line.number(),
                        column,
                        Notes.quote(line.cell(column)) + " is not a known relation. These are: " + Relation.known()));
    }

    private static List<String> warnings(String example, List<String> absent) {
        List<String> warnings = new ArrayList<>();
        if (!example.isEmpty()) {
            warnings.add("the stratigraphy was read with older (lower) units first: " + example);
        }
        if (!absent.isEmpty()) {
            warnings.add("the data have no row for " + Notes.count(absent.size(), "stratigraphic unit")
                    + ", whose relations were passed on: " + Notes.list(absent));
        }
        return warnings;
    }

    /** Splits cells into units. The labels, and the units that have a row, settle whether a mark is part of a name. */
    private record Cells(Names names, Set<String> declared) {
        List<String> units(String cell) {
            List<String> units = new ArrayList<>();
            for (String piece : names.has(cell) ? new String[] {cell} : MARKS.split(cell, -1)) {
                String whole = plain(Row.trimmed(piece));
                List<String> words =
                        SPACES.splitAsStream(whole).map(this::plain).toList();
                if (!isKnown(whole)
                        && words.stream().allMatch(word -> isKnown(word) || Listing.wholeNumber(word) >= 0)) {
                    units.addAll(words);
                } else if (names.has(whole) || !(Listing.isBlank(whole) || whole.equals("-"))) {
                    units.add(whole);
                }
            }
            units.remove("");
            return units;
        }

        private boolean isKnown(String unit) {
            return names.has(unit) || declared.contains(unit);
        }

        private String plain(String unit) {
            return names.has(unit) ? unit : ORNAMENT.matcher(unit).replaceAll("");
        }
    }
}
