package org.seriation.io.kinds;

import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Survey;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;

/** Guesses whether a table holds presences, amounts or measurements. */
final class TableGuess {
    /** So many rows or columns are added up to see whether they are shares of a whole. */
    private static final int SAMPLE = 200;

    /** What shares add up to at least once they are rounded, and once the rare kinds are left out. */
    private static final double ROUNDED = 0.98;

    private static final double COMMON = 0.75;

    private TableGuess() {}

    static Guess<Kind> of(Grid grid, Survey survey) {
        if (grid.implied != null) {
            return grid.implied;
        }
        Guess<Kind> plain = of(survey);
        if (plain.value() != Kind.FEATURES || survey.least < 0) {
            return plain;
        }
        long absences = survey.zeros + survey.missing - grid.unknowns;

        if (addUpTo(ROUNDED, grid, true) || addUpTo(ROUNDED, grid, false)) {
            return Kinds.guess(Kind.ABUNDANCE, "its values are shares that add up to a whole");
        }
        String reason = "";
        if (grid.percentages) {
            reason = "its values are percentages";
        } else if (survey.zeros == 0 && 4 * absences > survey.cells && grid.columns.size() > 2) {
            reason = "it has many blanks, no zero and no value above 100";
        } else if (2 * absences > survey.cells && !mayBeLogarithms(grid, survey)) {
            reason = "it is mostly zeros or blanks, with no value above 100";
        } else if (addUpTo(COMMON, grid, true) || addUpTo(COMMON, grid, false)) {
            reason = "its values add up to a little less than a whole";
        }
        if (survey.most <= 100 && !reason.isEmpty()) {
            return Kinds.guess(Kind.ABUNDANCE, reason)
                    .doubted(
                            reason
                                    + ", so it was read as cover or shares, in which a blank is zero; for measurements pass --kind features");
        }

        return 2 * absences > survey.cells
                ? plain.doubted(
                        "it was read as features since not every value is whole; if the values are amounts, pass --kind abundance")
                : plain;
    }

    /** Logarithms of expression are sparse too, but they are small and lack the long tail of amounts. */
    private static boolean mayBeLogarithms(Grid grid, Survey survey) {
        double sum = 0;
        for (double[] row : grid.values) {
            for (double value : row) {
                sum += value > 0 ? value : 0;
            }
        }
        double mean = sum / (double) (survey.cells - survey.zeros - survey.missing);
        return survey.most < 20 && survey.most < 8 * mean;
    }

    static Guess<Kind> of(Survey survey) {
        Kind kind = survey.tableKind();
        return Kinds.guess(
                kind,
                kind == Kind.INCIDENCE
                        ? "it is a table of 0 and 1"
                        : kind == Kind.ABUNDANCE
                                ? "it is a table of counts"
                                : "it is a table with fractions or negative values");
    }

    /** Says whether nine in ten rows or columns come to 1 or 100, or no less than a share of that. */
    private static boolean addUpTo(double share, Grid grid, boolean rows) {
        int lines = (rows ? grid.rows : grid.columns).size();
        int cells = (rows ? grid.columns : grid.rows).size();
        int tried = Math.min(lines, SAMPLE);
        int ones = 0;
        int hundreds = 0;
        int filled = 0;
        for (int k = 0; k < tried && 10 * (filled - Math.max(ones, hundreds)) <= tried; k++) {
            int line = (int) ((long) k * lines / tried);
            double sum = 0;
            double most = 0;
            for (int across = 0; across < cells; across++) {
                double value = rows ? grid.values[line][across] : grid.values[across][line];
                sum += value > 0 ? value : 0;
                most = value > most ? value : most;
            }
            // Measurements of one size may come near by chance, but among shares a few kinds dominate.
            double least = most * cells > 3 * sum ? share : ROUNDED;
            ones += sum >= least && sum <= 1.02 ? 1 : 0;
            hundreds += sum >= 100 * least && sum <= 102 ? 1 : 0;
            filled += sum > 0 ? 1 : 0;
        }
        return cells > 2 && filled > 1 && 10 * Math.max(ones, hundreds) >= 9 * filled;
    }

    /** Refuses a table that is a symmetric matrix with too few rows, or with rows or columns to spare. */
    static void refusePartOfMatrix(Grid grid, Survey survey, Notes notes) throws InputException {
        int rows = grid.rows.size();
        int side = Math.min(rows, grid.columns.size());
        boolean labelled = grid.rows.isNamed() && grid.columns.isNamed() && !grid.rows.counts("");
        boolean lined = labelled
                ? grid.rows
                        .labels()
                        .subList(0, side)
                        .equals(grid.columns.labels().subList(0, side))
                : rows <= side;
        if (side < 2 || !lined || grid.implied != null || !Symmetry.holds(grid.values, 0, side, Symmetry.LOOSELY)) {
            return;
        }
        if (labelled || (rows > 3 && survey.zeros <= rows && isVaried(grid, side))) {
            throw notes.error(
                    grid.rows.place(rows - 1),
                    "it looks like a symmetric matrix, but ends with " + rows + " rows for " + grid.columns.size()
                            + " columns: if it is not truncated, pass --ignore for what is extra, or a table's --kind");
        }
    }

    private static boolean isVaried(Grid grid, int side) {
        for (int i = 1; i < side; i++) {
            for (int j = 0; j < i; j++) {
                if (grid.values[i][j] > 0 && grid.values[i][j] != 1) {
                    return true;
                }
            }
        }
        return false;
    }
}
