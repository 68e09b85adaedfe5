package org.seriation.io.select;

import java.util.Arrays;
import java.util.BitSet;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Options;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;

/** Sets aside the columns and rows of a grid that hold no values, unless they are what the table is made of. */
final class TextColumns {
    private final Grid grid;
    private final Options options;
    private final Notes notes;

    TextColumns(Grid grid, Options options, Notes notes) {
        this.grid = grid;
        this.options = options;
        this.notes = notes;
    }

    /** Drops columns that have neither a heading nor a cell, but not the empty last column of a bare triangle. */
    void dropBlank() throws InputException {
        if (grid.columns.isNamed() && !grid.columns.labels().contains("")) {
            return;
        }
        Census census = new Census(grid, false);
        int rows = grid.rows.size();
        int[] kept = new int[grid.columns.size()];
        int count = 0;
        for (int j = 0; j < kept.length; j++) {
            boolean needed =
                    grid.columns.isNamed() ? !grid.columns.label(j).isEmpty() : j < Math.min(rows, kept.length - 1);
            if (needed || census.count(CellType.BLANK, j) < rows) {
                kept[count++] = j;
            }
        }
        if (count == 0) {
            throw notes.error("it has no column of numbers");
        }
        grid.keepColumns(Arrays.copyOf(kept, count));
    }

    /** Sets aside what R/qtl puts beside genotypes: phenotypes, chromosomes and positions, as rows or as columns. */
    void keepOnlyCodes() throws InputException {
        // Whichever is mostly numbers goes first, so that an individual with no genotypes is not lost for its
        // phenotype.
        for (boolean any : new boolean[] {false, true}) {
            for (boolean ofRows : new boolean[] {true, false}) {
                Census census = new Census(grid, ofRows);
                int cells = (ofRows ? grid.columns : grid.rows).size();
                BitSet lines = new BitSet();
                for (int k = 0; k < (ofRows ? grid.rows : grid.columns).size(); k++) {
                    int codes = census.count(CellType.CODE, k);
                    int others = cells - codes - census.count(CellType.BLANK, k) - census.count(CellType.MISSING, k);
                    lines.set(k, any ? others > codes : 2 * others > cells && codes == 0);
                }
                Selection.setAside(grid, ofRows, lines, "that hold no genotypes", notes);
            }
        }
    }

    /** Sets aside the first rows or columns if they have every number that is no cover code, and little else. */
    void keepOnlyCover() throws InputException {
        for (boolean ofRows : new boolean[] {true, false}) {
            int[] others = new int[(ofRows ? grid.rows : grid.columns).size()];
            for (int i = 0; i < grid.values.length; i++) {
                for (int j = 0; j < grid.values[i].length; j++) {
                    others[ofRows ? i : j] += grid.values[i][j] > 5 ? 1 : 0;
                }
            }
            int head = 0;
            while (head < others.length && 2 * others[head] > (ofRows ? grid.columns : grid.rows).size()) {
                head++;
            }
            if (2 * head < others.length && Arrays.stream(others).skip(head).allMatch(count -> count == 0)) {
                BitSet lines = new BitSet();
                lines.set(0, head);
                Selection.setAside(grid, ofRows, lines, "that hold no cover codes", notes);
            }
        }
    }

    /** Sets aside text, or reads it as categories, or refuses to go on with a small part of the file. */
    void settle() throws InputException {
        Census census = new Census(grid, false);
        BitSet text = new BitSet();
        BitSet categories = new BitSet();
        int unfamiliar = 0;
        for (int j = 0; j < grid.columns.size(); j++) {
            text.set(j, census.isText(j));
            unfamiliar += text.get(j) && !AttributeNames.namesText(grid.columns.label(j)) ? 1 : 0;
        }
        int numeric = 0;
        int others = 0;
        for (int j = text.nextClearBit(0); j < grid.columns.size(); j = text.nextClearBit(j + 1)) {
            // Among columns of words, one of initials or of yes and no is one more of categories.
            numeric += census.count(CellType.NUMBER, j) + census.count(CellType.CODE, j) > 0 ? 1 : 0;
            others += census.count(CellType.BLANK, j) < grid.rows.size() ? 1 : 0;
        }
        boolean most = (others == 0 && !text.isEmpty()) || (unfamiliar > others && unfamiliar > 2);
        for (int j = 0; j < grid.columns.size() && most; j++) {
            categories.set(j, Categories.fits(grid, j));
        }
        boolean wanted = options.kind == Kind.INCIDENCE || (options.kind == null && numeric == 0);
        if (wanted
                && 2 * categories.cardinality() > grid.columns.size()
                && (categories.cardinality() > 1 || options.kind != null)) {
            categories.flip(0, grid.columns.size());
            Selection.setAside(grid, false, categories, "with no repeats", notes);
            Categories.spread(grid, notes);
        } else if (most && others == 0) {
            throw notes.error(
                    "it has no column of numbers, only text in " + Notes.list(Selection.headings(grid, false, text)));
        } else if (most && options.columns == null) {
            throw notes.error("most of its columns are text, and only " + others + " of " + grid.columns.size()
                    + " would be left: choose those with --columns, or pass --kind incidence to read the text as categories. The text is in "
                    + Notes.list(Selection.headings(grid, false, text)));
        } else {
            Selection.setAside(grid, false, text, "of text", notes);
            setAsideRows();
        }
    }

    /** A row of words is a fault among objects, but describes the columns where those are the objects. */
    private void setAsideRows() throws InputException {
        Census census = new Census(grid, true);
        BitSet text = new BitSet();
        for (int i = 0; i < grid.rows.size(); i++) {
            text.set(
                    i,
                    census.count(CellType.WORD, i) > 1
                            && census.isText(i)
                            && (options.transpose || AttributeNames.namesText(grid.rows.label(i))));
        }
        if (2 * text.cardinality() < grid.rows.size()) {
            Selection.setAside(grid, true, text, "of text", notes);
        }
    }
}
