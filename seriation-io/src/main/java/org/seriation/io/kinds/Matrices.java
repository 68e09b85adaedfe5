package org.seriation.io.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seriation.Similarity;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Survey;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.text.Figures;
import org.seriation.io.text.Notes;

/** Turns a square grid into a similarity in place: mirrors it, fills its gaps, evens it out and transforms it. */
final class Matrices {
    /** A number this many times another leaves it fewer than nine digits in their difference. */
    private static final double SWAMPING = 1e7;

    private final Grid grid;
    private final double[][] values;
    private final Survey survey;
    private final Symmetry symmetry;
    private final Kind kind;
    private final Notes notes;
    private final int n;

    Matrices(Grid grid, Survey survey, Symmetry symmetry, Kind kind, Notes notes) {
        this.grid = grid;
        this.values = grid.values;
        this.survey = survey;
        this.symmetry = symmetry;
        this.kind = kind;
        this.notes = notes;
        this.n = values.length;
    }

    /** Says whether the similarity will hold the grid's own numbers. */
    boolean keepsValues(String measure) {
        return measure.equals("given") && symmetry.exact && survey.missing == 0;
    }

    Similarity similarity(String measure) throws InputException {
        if (kind != Kind.GRAPH && grid.mark != null) {
            throw Tables.notANumber(grid.mark, notes);
        }
        if (survey.missing == survey.cells && n > 1) {
            throw notes.error("every cell is empty");
        }
        List<Integer> empty = survey.missing > 0 && kind != Kind.GRAPH ? rowsWithNoData() : List.of();
        if (kind == Kind.GRAPH && survey.least < 0) {
            warnOfNegatives();
        }
        if (!symmetry.exact || survey.missing > 0) {
            mend();
        }
        double largest = transform(measure);
        List<String> names = new ArrayList<>();
        for (int i : empty) {
            Arrays.fill(values[i], 0);
            for (double[] row : values) {
                row[i] = 0;
            }
            names.add(grid.rows.label(i));
        }
        Tables.warnOfEmptyRows(names, notes);
        Similarity similarity = Similarity.wrap(values).labelled(grid.rows.labels());
        if (!empty.isEmpty()) {
            similarity =
                    similarity.withoutData(empty.stream().mapToInt(row -> row).toArray());
        }
        // An object with no data is as far from the rest as any is.
        return kind != Kind.DISTANCE
                ? similarity
                : similarity.withDistances(
                        measure.equals("range")
                                ? value -> largest - value
                                : value -> value == 0 ? largest : 1 / value - 1);
    }

    private List<Integer> rowsWithNoData() {
        List<Integer> empty = new ArrayList<>();
        for (int i = 0; i < n && n > 1; i++) {
            int j = 0;
            while (j < n && (j == i || (Double.isNaN(values[i][j]) && Double.isNaN(values[j][i])))) {
                j++;
            }
            if (j == n) {
                empty.add(i);
            }
        }
        return empty;
    }

    private void warnOfNegatives() {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (i != j && values[i][j] < 0) {
                    Graphs.warnOfNegatives(grid.place(i, j, notes), notes);
                    return;
                }
            }
        }
    }

    private void mend() {
        boolean zeroTriangle = symmetry.isZeroTriangle();
        // In a graph a zero, like an empty cell, only says that the edge was not given this way round.
        boolean zeroIsAbsent = zeroTriangle || kind == Kind.GRAPH;
        warnOfRepairs(zeroTriangle);
        double sum = 0;
        for (int top = 0; top < n; top += Grid.TILE) {
            for (int left = 0; left <= top; left += Grid.TILE) {
                sum += mirrorTile(top, left, zeroIsAbsent);
            }
        }
        long known = symmetry.pairs - symmetry.emptyPairs;
        double mean = kind == Kind.GRAPH || known == 0 ? 0 : sum / (double) known;
        double diagonal = kind == Kind.SIMILARITY && survey.missing < survey.cells ? survey.most : 0;
        for (int i = 0; i < n && survey.missing > 0; i++) {
            for (int j = 0; j < n; j++) {
                values[i][j] = Double.isNaN(values[i][j]) ? i == j ? diagonal : mean : values[i][j];
            }
        }
    }

    /** Returns the sum of the tile's pairs that have a value. */
    private double mirrorTile(int top, int left, boolean zeroIsAbsent) {
        double sum = 0;
        for (int i = top; i < Math.min(n, top + Grid.TILE); i++) {
            for (int j = left; j < Math.min(i, left + Grid.TILE); j++) {
                double below = kind == Kind.GRAPH ? Math.abs(values[i][j]) : values[i][j];
                double above = kind == Kind.GRAPH ? Math.abs(values[j][i]) : values[j][i];
                double value;
                if (Double.isNaN(below) || (zeroIsAbsent && below == 0 && !Double.isNaN(above))) {
                    value = above;
                } else {
                    value = Double.isNaN(above) || (zeroIsAbsent && above == 0) ? below : (below + above) / 2;
                }
                values[i][j] = value;
                values[j][i] = value;
                sum += Double.isNaN(value) ? 0 : value;
            }
        }
        return sum;
    }

    private void warnOfRepairs(boolean zeroTriangle) {
        if (zeroTriangle) {
            notes.warn("one half of the matrix is all zeros, so the other half was mirrored");
        } else if (symmetry.uneven > 0) {
            int i = symmetry.worstRow;
            int j = symmetry.worstColumn;
            notes.warn("the matrix is not symmetric, so each pair was averaged"
                    + (kind == Kind.GRAPH ? ", and an edge given one way was kept" : "") + ": asymmetry affects "
                    + Notes.count(symmetry.uneven, "pair") + ", most of all " + Figures.exact(values[i][j]) + " at "
                    + grid.place(i, j, notes) + " against " + Figures.exact(values[j][i]));
        }
        boolean triangle = symmetry.isTriangle();
        if (kind == Kind.GRAPH && symmetry.uneven == 0 && !triangle && !zeroTriangle && symmetry.oneWay() > 0) {
            notes.warn("the matrix is not symmetric, so an edge given one way was kept for both: asymmetry affects "
                    + Notes.count(symmetry.oneWay(), "pair"));
        }
        long missing = triangle ? symmetry.emptyPairs : symmetry.halfPairs + 2 * symmetry.emptyPairs;
        if (missing > 0 && kind != Kind.GRAPH) {
            String cure = symmetry.emptyPairs == 0
                    ? "its mirror's value"
                    : missing == 2 * symmetry.emptyPairs || triangle
                            ? "the mean"
                            : "its mirror's value, or else the mean";
            notes.warn(Notes.count(missing, "missing cell") + ", the first at " + firstMissing(triangle)
                    + ": each took " + cure);
        } else if (grid.unknown != null && kind == Kind.GRAPH && !triangle) {
            notes.warn(Notes.count(grid.unknowns, "missing cell") + ", the first " + grid.unknown.describe(notes)
                    + ": each took its mirror's value, or else zero");
        }
    }

    private String firstMissing(boolean triangle) {
        boolean lower = triangle && symmetry.isLower();
        for (int i = 0; i < n; i++) {
            for (int j = triangle && !lower ? i : 0; j < (lower ? i : n); j++) {
                if (i != j && Double.isNaN(values[i][j])) {
                    String pair = Notes.quote(grid.rows.label(i)) + " and " + Notes.quote(grid.rows.label(j));
                    return grid.place(i, j, notes) + (grid.hint == Grid.Hint.ENTRIES ? "" : " (" + pair + ")");
                }
            }
        }
        throw new IllegalStateException("no cell is missing");
    }

    /** Returns the median distance to a nearest neighbour, among the first rows. */
    private double usualStep() {
        double[] nearest = new double[Math.min(n, 31)];
        for (int i = 0; i < nearest.length; i++) {
            nearest[i] = Double.POSITIVE_INFINITY;
            for (double distance : values[i]) {
                nearest[i] = distance > 0 && distance < nearest[i] ? distance : nearest[i];
            }
        }
        Arrays.sort(nearest);
        return nearest[nearest.length / 2];
    }

    /** Returns the largest value that there was. */
    private double transform(String measure) throws InputException {
        if (measure.equals("inverse") && survey.least <= -1) {
            throw notes.error(
                    "the inverse similarity needs distances above -1, but one is " + Figures.exact(survey.least));
        }
        boolean mended = !symmetry.exact || survey.missing > 0;
        double largest = measure.equals("range") && mended ? new Survey(values).most : survey.most;
        if (measure.equals("range") && largest > SWAMPING * usualStep()) {
            notes.warn("The largest distance, " + Figures.exact(largest)
                    + ", is so far above the small ones that they lose"
                    + " digits when they are taken from it. Scores and bounds are of the rounded distances. If it stands"
                    + " for a missing value, leave its cells empty.");
        }
        for (int i = 0; i < n && !measure.equals("given"); i++) {
            transform(values[i], measure, largest);
            values[i][i] = kind == Kind.GRAPH ? 0 : values[i][i];
        }
        return largest;
    }

    private static void transform(double[] row, String measure, double largest) {
        boolean range = measure.equals("range");
        boolean inverse = measure.equals("inverse");
        for (int j = 0; j < row.length; j++) {
            row[j] = range ? largest - row[j] : inverse ? 1 / (1 + row[j]) : Math.abs(row[j]);
        }
    }
}
