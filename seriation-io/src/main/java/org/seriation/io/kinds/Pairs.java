package org.seriation.io.kinds;

import org.seriation.io.grid.Axis;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Notes;

/** Gives each pair of objects one value, however often and whichever way round its entries name it. */
final class Pairs {
    /** What a pair's several entries come to. */
    enum Rule {
        LAST,
        MEAN,
        /** Entries for one cell add up, and a cell and its mirror image are averaged if neither is zero. */
        CELLS
    }

    private final Entries entries;
    private final Rule rule;
    private final boolean absolute;
    private final Entries merged = new Entries();
    private int uneven;
    private int repeated;
    private String example = "";

    private Pairs(Entries entries, Rule rule, boolean absolute) {
        this.entries = entries;
        this.rule = rule;
        this.absolute = absolute;
    }

    /** Returns entries in which no pair comes twice, and warns if any had values that disagree. Linear time. */
    static Entries merge(Entries entries, Rule rule, boolean absolute, Notes notes) {
        Pairs pairs = new Pairs(entries, rule, absolute);
        pairs.merge();
        if (pairs.repeated > 0) {
            notes.warn("repeated entries were added up for " + Notes.count(pairs.repeated, "pair"));
        }
        if (pairs.uneven > 0) {
            notes.warn("the weights are not symmetric, or an edge is repeated: for " + Notes.count(pairs.uneven, "pair")
                    + (rule == Rule.LAST
                            ? " the last weight counts (--kind similarity averages)"
                            : " they were averaged")
                    + "; " + pairs.example);
        }
        return pairs.merged;
    }

    private void merge() {
        int[] low = new int[entries.size];
        int[] high = new int[entries.size];
        for (int k = 0; k < entries.size; k++) {
            low[k] = Math.min(entries.rows[k], entries.columns[k]);
            high[k] = Math.max(entries.rows[k], entries.columns[k]);
        }
        int n = entries.rowLabels.size();
        int[] sorted = Entries.sortedBy(low, n, Entries.sortedBy(high, n, Axis.range(0, entries.size)));
        for (int start = 0, end = 0; start < sorted.length; start = end) {
            int first = sorted[start];
            while (end < sorted.length && low[sorted[end]] == low[first] && high[sorted[end]] == high[first]) {
                end++;
            }
            merged.add(
                    low[first], high[first], rule == Rule.CELLS ? ofCells(sorted, start, end) : of(sorted, start, end));
        }
    }

    private double of(int[] sorted, int start, int end) {
        double last = signed(entries.values[sorted[end - 1]]);
        double excess = 0;
        boolean agree = true;
        for (int k = start; k < end - 1; k++) {
            double value = signed(entries.values[sorted[k]]);
            agree = agree && compare(sorted[k], value, last);
            excess += value - last;
        }
        return rule == Rule.LAST ? last : last + excess / (end - start);
    }

    private double ofCells(int[] sorted, int start, int end) {
        double here = 0;
        double mirrored = 0;
        int mirrors = 0;
        for (int k = start; k < end; k++) {
            double value = entries.values[sorted[k]];
            if (entries.rows[sorted[k]] == entries.rows[sorted[start]]) {
                here += value;
            } else if (entries.mirror != 0) {
                here += entries.mirror * value;
            } else {
                mirrored += value;
                mirrors++;
            }
        }
        repeated += mirrors > 1 || end - start - mirrors > 1 ? 1 : 0;
        if (here == 0 || mirrored == 0) {
            return signed(here + mirrored);
        }
        compare(sorted[start], signed(here), signed(mirrored));
        return (signed(here) + signed(mirrored)) / 2;
    }

    /** Says whether two values of an entry's pair agree, and counts the pair if not. */
    private boolean compare(int entry, double one, double other) {
        boolean agree = entries.rows[entry] == entries.columns[entry] || Symmetry.agree(one, other);
        if (!agree && uneven++ == 0) {
            example = Notes.quote(entries.rowLabels.get(entries.rows[entry])) + " and "
                    + Notes.quote(entries.rowLabels.get(entries.columns[entry])) + " have " + Figures.exact(one)
                    + " and " + Figures.exact(other);
        }
        return agree;
    }

    private double signed(double value) {
        return absolute ? Math.abs(value) : value;
    }
}
