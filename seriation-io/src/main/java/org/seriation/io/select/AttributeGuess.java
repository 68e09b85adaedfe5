package org.seriation.io.select;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Headings;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Topic;

/**
 * Guesses which columns, or rows, stand beside a table of counts or cover and are not part of it. They are those that
 * are named like a measure, or are on quite another scale, and come before or after the counts; in the middle, both.
 */
final class AttributeGuess {
    /** Counts have at least this share of zeros and blanks, which measurements seldom do. */
    private static final double ABSENCES = 0.1;

    /** A column whose least value is this many times the largest count is plainly no count. */
    private static final double APART = 10;

    /** Attributes at one end may have this many other columns among them. */
    private static final int GAP = 2;

    /** So many columns of whole numbers are taken for counts even if they have no zeros. */
    private static final int MANY = 8;

    /** Among more columns than this, such as words, one is bound to have a measure's name. */
    private static final int VOCABULARY = 100;

    private final Grid grid;
    private final boolean ofRows;
    private final boolean areObjects;
    private final int size;
    private final int cells;
    private final Line[] lines;

    /** The values of one column or row. */
    private static final class Line {
        boolean named;
        int absent;
        boolean whole = true;
        double least = Double.POSITIVE_INFINITY;
        double most;

        void add(double value) {
            if (value == 0 || Double.isNaN(value)) {
                absent++;
            } else {
                whole &= value == Math.rint(value);
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
    }

    /** The lines that must be counts if any are: those that have an absence, and no name of a measure. */
    private record Body(int lines, long absent, double most, boolean whole, boolean signed) {}

    /** An object is not to be lost for its size or its name alone, so along the objects it takes both. */
    AttributeGuess(Grid grid, boolean ofRows, boolean areObjects) {
        this.grid = grid;
        this.ofRows = ofRows;
        this.areObjects = areObjects;
        size = (ofRows ? grid.rows : grid.columns).size();
        cells = (ofRows ? grid.columns : grid.rows).size();
        lines = new Line[size];
    }

    /** Returns the lines to set aside, with a warning that names them and any that are in doubt; or null for none. */
    @Nullable
    Guess<BitSet> guess(boolean statedCounts) {
        Axis axis = ofRows ? grid.rows : grid.columns;
        if (size < 3 || cells < 2 || !axis.isNamed() || !isWorthMeasuring(axis)) {
            return null;
        }
        measure(axis);
        Body body = body();
        BitSet plain = new BitSet();
        for (int k = 0; k < size; k++) {
            // Something that is counted may be called a date or a block too, but then it is small and often absent.
            boolean larger = lines[k].most > body.most();
            boolean named = lines[k].named && (larger || (!areObjects && 2 * lines[k].absent < cells));
            plain.set(k, named || (!areObjects && isApart(lines[k], body)));
        }
        BitSet aside = atTheEnds(plain);
        for (int k = plain.nextSetBit(0); k >= 0; k = plain.nextSetBit(k + 1)) {
            if (lines[k].named && isApart(lines[k], body)) {
                aside.set(k);
            }
        }
        int rest = size - aside.cardinality();
        boolean counts =
                body.lines() > 1 && (double) body.absent() >= ABSENCES * rest * cells && 2 * body.lines() >= rest;
        boolean placed = false;
        for (int k = aside.nextSetBit(0); k >= 0; k = aside.nextSetBit(k + 1)) {
            placed |= AttributeNames.namesPlaceOrYear(axis.label(k));
        }
        // A few counts beside as many measurements are features too.
        boolean outnumber = rest > Math.max(1, placed ? aside.cardinality() / 2 : aside.cardinality());
        if (body.signed() || !outnumber || !(counts || statedCounts || areDenseCounts(aside, placed))) {
            aside.clear();
            return areObjects || !isWhole() ? null : describe(aside, doubts(aside, body, false));
        }
        return describe(aside, areObjects ? List.of() : doubts(aside, body, counts));
    }

    private boolean isWhole() {
        boolean whole = true;
        for (Line line : lines) {
            whole &= line.whole && line.least > 0;
        }
        return whole;
    }

    /** Spares most tables a pass over their cells: those with no telling name, and an absence in each outer line. */
    private boolean isWorthMeasuring(Axis axis) {
        for (int k = 0; k < size; k++) {
            String label = size < VOCABULARY * VOCABULARY || Math.min(k, size - k) < VOCABULARY ? axis.label(k) : "";
            if (!label.isEmpty()
                    && label.charAt(0) >= 'A'
                    && !AttributeNames.measure(label).isEmpty()) {
                return true;
            }
        }
        for (int k = 0; k < Math.min(size, GAP + 1) && !areObjects; k++) {
            if (isFull(k) || isFull(size - 1 - k)) {
                return true;
            }
        }
        return false;
    }

    private boolean isFull(int line) {
        for (int across = 0; across < cells; across++) {
            if (!(Math.abs(value(line, across)) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void measure(Axis axis) {
        for (int k = 0; k < size; k++) {
            lines[k] = new Line();
            lines[k].named = !AttributeNames.measure(axis.label(k)).isEmpty() && !isInSeries(axis, k);
        }
        for (int i = 0; i < grid.values.length; i++) {
            double[] row = grid.values[i];
            for (int j = 0; j < row.length; j++) {
                lines[ofRows ? i : j].add(grid.words.value(row[j]));
            }
        }
    }

    /** Plot C is no measure if it follows Plot B. */
    private boolean isInSeries(Axis axis, int k) {
        List<String> parts = Headings.parts(axis.label(k));
        int alike = 0;
        for (int other = Math.max(0, k - GAP); other <= Math.min(size - 1, k + GAP); other++) {
            String label = axis.label(other);
            alike += AttributeNames.measure(label).isEmpty()
                            && Headings.parts(label).contains(parts.get(0))
                    ? 1
                    : 0;
        }
        return alike > 0 && parts.size() > 1 && parts.get(0).equals(AttributeNames.measure(axis.label(k)));
    }

    private Body body() {
        int count = 0;
        long absent = 0;
        double most = 0;
        int fractional = 0;
        boolean signed = false;
        for (Line line : lines) {
            if (!line.named && line.absent > 0) {
                count++;
                absent += line.absent;
                most = Math.max(most, line.most);
                fractional += line.whole ? 0 : 1;
                signed |= line.least < 0;
            }
        }
        return new Body(count, absent, most, fractional == 0, signed);
    }

    private boolean isApart(Line line, Body body) {
        boolean full = line.named ? 2 * line.absent < cells : line.absent == 0 && cells > 2;
        // Measurements with a few zeros among them must not lose the columns that have none.
        boolean sparse = line.named || (body.lines() > 2 && 5 * body.absent() >= (long) body.lines() * cells);
        return full
                && sparse
                && (line.least < 0
                        || (body.whole() && !line.whole && body.most() > 1)
                        || line.least > (line.named ? 1 : APART) * body.most());
    }

    private BitSet atTheEnds(BitSet plain) {
        BitSet ends = new BitSet();
        for (int k = 0, last = -1; k < size && k - last <= GAP + 1 && (plain.get(k) || lines[k].absent == 0); k++) {
            last = plain.get(k) ? k : last;
            ends.set(k, plain.get(k));
        }
        for (int k = size - 1, last = size;
                k >= 0 && last - k <= GAP + 1 && (plain.get(k) || lines[k].absent == 0);
                k--) {
            last = plain.get(k) ? k : last;
            ends.set(k, plain.get(k));
        }
        return ends;
    }

    /** Counts with few zeros are told from measurements by being whole, and many unless there is more to go by. */
    private boolean areDenseCounts(BitSet aside, boolean placed) {
        for (int k = aside.nextClearBit(0); k < size; k = aside.nextClearBit(k + 1)) {
            if (!lines[k].whole || lines[k].least < 0) {
                return false;
            }
        }
        return size - aside.cardinality() >= Math.max(placed || isWhole() ? 3 : MANY, 2 * aside.cardinality());
    }

    /** A first or last line that is kept is in doubt if it has no absence and is above, or unlike, all the counts. */
    private List<String> doubts(BitSet aside, Body body, boolean sparse) {
        List<String> doubts = new ArrayList<>();
        int first = aside.nextClearBit(0);
        int last = aside.previousClearBit(size - 1);
        for (int k = first; k <= last; k++) {
            Line line = lines[k];
            boolean end = k == first || k == last || (k > 0 && aside.get(k - 1)) || aside.get(k + 1);
            boolean unlike = line.absent == 0
                    && cells > 2
                    && (line.least > body.most()
                            || (body.most() == 1 && line.most > 1)
                            || (body.whole() && !line.whole));
            if (!aside.get(k)
                    && ((sparse && ((end && unlike) || isApart(line, body))) || (line.named && size < VOCABULARY))) {
                doubts.add(grid.heading(ofRows, k));
            }
        }
        return doubts;
    }

    private @Nullable Guess<BitSet> describe(BitSet aside, List<String> doubts) {
        String noun = ofRows ? "rows" : "columns";
        List<String> names = Selection.headings(grid, ofRows, aside);
        List<String> warnings = new ArrayList<>();
        if (!names.isEmpty()) {
            warnings.add(noun + " that differ from the counts by name or scale were set aside: " + Notes.list(names)
                    + "; " + (ofRows ? "--kind features" : "--columns") + " can keep them");
        }
        if (!doubts.isEmpty()) {
            warnings.add(noun + " that may not be counts were read as data, and --ignore can leave them out: "
                    + Notes.list(doubts));
        }
        return warnings.isEmpty()
                ? null
                : Topic.SET_ASIDE
                        .guess(
                                aside,
                                names.isEmpty() ? "nothing" : noun + " " + Notes.list(names),
                                names.isEmpty()
                                        ? "no " + noun + " plainly differ"
                                        : "they differ from the counts by name or scale")
                        .doubted(String.join("; ", warnings));
    }

    private double value(int line, int across) {
        return ofRows ? grid.values[line][across] : grid.values[across][line];
    }
}
