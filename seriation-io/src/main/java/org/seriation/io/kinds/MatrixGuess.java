package org.seriation.io.kinds;

import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Headings;
import org.seriation.io.grid.Survey;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.kinds.Alignment.Labels;
import org.seriation.io.kinds.Direction.Verdict;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;

/** Guesses the kind of a square grid from its symmetry, its diagonal and its labels, and doubts a stated kind. */
final class MatrixGuess {
    /** A smaller square with many zeros could be anything. */
    private static final int FEWEST_CONTACTS = 8;

    private final Grid grid;
    private final Survey survey;
    private final Symmetry symmetry;
    private final Labels labels;
    private final Notes notes;
    private final int n;

    MatrixGuess(Grid grid, Survey survey, Symmetry symmetry, Labels labels, Notes notes) {
        this.grid = grid;
        this.survey = survey;
        this.symmetry = symmetry;
        this.labels = labels;
        this.notes = notes;
        this.n = grid.rows.size();
    }

    /** Returns the kind of a matrix, or of a table that only happens to be square. */
    Guess<Kind> guess() throws InputException {
        if (grid.implied != null) {
            return grid.implied.value() == Kind.DISTANCE ? doubt(grid.implied) : grid.implied;
        }
        if (grid.hint == Grid.Hint.MATRIX_MARKET) {
            return looksLikeDistances()
                    ? Kinds.guess(Kind.DISTANCE, "the array is full, symmetric and zero on its diagonal")
                            .doubted(
                                    "the array is full, symmetric and zero on its diagonal, so it was read as distances;"
                                            + " if it is a graph, pass --kind graph")
                    : Kinds.guess(Kind.GRAPH, "it is a square Matrix Market array");
        }
        if (n == 1) {
            return labels == Labels.DIFFERENT
                    ? table()
                    : Kinds.guess(symmetry.isHollow() ? Kind.DISTANCE : Kind.SIMILARITY, "it is a single cell");
        }
        return survey.isBinary() ? ofBinary() : isMirrored() ? ofSymmetric() : ofAsymmetric();
    }

    private Guess<Kind> table() {
        return TableGuess.of(grid, survey);
    }

    private Guess<Kind> ofBinary() throws InputException {
        boolean symmetric = symmetry.isExactWithZeros();
        boolean triangle = symmetry.isTriangle() || symmetry.isZeroTriangle();
        if (labels == Labels.DIFFERENT && !(symmetric && symmetry.isHollow() && n > 3)) {
            return table();
        }
        Guess<Kind> graph = Kinds.guess(Kind.GRAPH, "it is a square of 0 and 1 among the same objects");
        if (symmetry.isHollow() && (symmetric || triangle || labels == Labels.SAME)) {
            return graph;
        }
        if (symmetric || (triangle && labels == Labels.SAME)) {
            boolean full = symmetry.zeroDiagonals + symmetry.emptyDiagonals == 0;
            return full && grid.mark == null && symmetry.emptyPairs == 0
                    ? Kinds.guess(Kind.SIMILARITY, "it is symmetric, with ones on its diagonal")
                    : graph;
        }
        return ofAsymmetric();
    }

    private boolean isMirrored() {
        if (symmetry.isTriangle() || (symmetry.isZeroTriangle() && (n > 2 || symmetry.isHollow()))) {
            boolean counts = survey.tableKind() == Kind.ABUNDANCE;
            return symmetry.isHollow()
                    || labels == Labels.SAME
                    || !counts
                    || (labels == Labels.SILENT && symmetry.isTriangle());
        }
        if (labels == Labels.SAME) {
            return symmetry.correlates(0.5);
        }
        long compared = symmetry.pairs - symmetry.emptyPairs - symmetry.halfPairs - symmetry.zeroPairs;
        boolean evidence = symmetry.halfPairs == 0 || compared >= 2 * symmetry.halfPairs;
        return evidence
                && symmetry.correlates(symmetry.isHollow() ? 0.8 : 0.95)
                && (labels == Labels.SILENT || symmetry.uneven == 0 || n > 7 || symmetry.isHollow());
    }

    private Guess<Kind> ofAsymmetric() throws InputException {
        if (labels == Labels.SAME && grid.markAmongNumbers != null) {
            throw Tables.notANumber(grid.markAmongNumbers, notes);
        }
        if (labels == Labels.SAME) {
            throw ambiguous("its rows and columns have the same labels, but it is far from symmetric");
        }
        if (symmetry.isHollow() && n > 3 && survey.zeros + survey.missing < survey.cells / 2 && !survey.isBinary()) {
            throw ambiguous("it is square and zero on its diagonal, but far from symmetric");
        }

        Guess<Kind> table = table();
        return labels == Labels.SILENT
                ? table.doubted("it is square but not symmetric, so it was read as a table of " + table.value()
                        + "; if it is a matrix, pass --kind")
                : table;
    }

    private Guess<Kind> ofSymmetric() throws InputException {
        if (symmetry.isHollow()) {
            return ofHollow();
        }
        if (symmetry.isTriangle()
                && !grid.rows.isNamed()
                && !grid.columns.isNamed()
                && symmetry.rowsLedByDiagonal(1) < n) {
            throw ambiguous("this triangle could be similarities with their diagonal, or distances without");
        }
        Guess<Kind> guess = Kinds.guess(Kind.SIMILARITY, "it is symmetric, and its diagonal is not zero");
        return doubt(
                labels != Labels.DIFFERENT
                        ? guess
                        : guess.doubted(
                                "it is symmetric, so it was read as a matrix although its rows and columns have different labels;"
                                        + " if it is a table, pass --kind"));
    }

    /** Distances have a zero diagonal, but so have similarities whose diagonal was cleared. */
    private Guess<Kind> ofHollow() throws InputException {
        Direction direction = direction();
        String lead = "its diagonal is zero or empty, as for distances, but ";
        // A single letter in the corner says nothing.
        String corner = grid.corner.length() > 1 ? grid.corner : "";
        if (Headings.namesCloseness(corner) && direction.verdict() != Verdict.DISTANCES) {
            return similarities(lead + "it is headed " + Notes.quote(corner));
        }
        boolean headed = Headings.namesDistances(corner);
        boolean graphLike = symmetry.zerosMeanNoEdge();
        if (direction.verdict() == Verdict.SIMILARITIES && !headed && (!graphLike || n >= FEWEST_CONTACTS)) {
            return similarities(lead + direction.reason());
        }
        if (survey.hasNegatives()) {
            throw ambiguous(lead + "it has negative values");
        }
        if (graphLike) {
            throw ambiguous(lead + "so are many other cells, as in a graph");
        }
        if (direction.verdict() == Verdict.OPEN && !headed) {
            throw ambiguous(lead + "that does not settle it: " + direction.reason());
        }
        Guess<Kind> guess =
                Kinds.guess(Kind.DISTANCE, "it is symmetric with a zero or empty diagonal, and " + direction.reason());
        String cure = "; if larger means more alike, pass --kind similarity";
        if (Headings.namesCloseness(corner)) {
            return guess.doubted("it was read as distances although it is headed " + Notes.quote(corner) + ", since "
                    + direction.reason() + cure);
        }
        if (direction.verdict() != Verdict.DISTANCES) {
            return guess.doubted("it was read as distances, on thin evidence: " + direction.reason() + cure);
        }
        return symmetry.zeroDiagonals == 0 && !headed
                ? guess.doubted("it has no diagonal, and was read as distances" + cure)
                : guess;
    }

    private static Guess<Kind> similarities(String reason) {
        return Kinds.guess(Kind.SIMILARITY, reason)
                .doubted(reason
                        + ", so it was read as similarities; if larger means further apart, pass --kind distance");
    }

    private Direction direction() {
        return Direction.of(grid.values, symmetry.isZeroTriangle());
    }

    /** Returns the guess, with a warning if the grid does not look like its kind. */
    Guess<Kind> doubt(Guess<Kind> guess) {
        String doubt = switch (guess.value()) {
            case SIMILARITY, GRAPH -> doubtCloseness();
            case DISTANCE -> doubtDistances();
            case INCIDENCE, ABUNDANCE, FEATURES -> doubtTable();
        };
        return doubt == null
                ? guess
                : guess.doubted((guess.warning().isEmpty() ? "" : guess.warning() + "; ") + "it was read as "
                        + guess.value() + ", but " + doubt);
    }

    private @Nullable String doubtCloseness() {
        boolean zero = symmetry.zeroDiagonals > 0 && looksLikeDistances();
        return zero || isLeastOnDiagonal()
                ? "each row is " + (zero ? "zero" : "least")
                        + " on the diagonal, so it looks like distances (--kind distance)"
                : null;
    }

    private @Nullable String doubtDistances() {
        if (!symmetry.isHollow()) {
            boolean similar = symmetry.rowsLedByDiagonal(1) > n / 2;
            return "its diagonal is not zero" + (similar ? ", so it looks like similarities (--kind similarity)" : "");
        }
        if (survey.hasNegatives()) {
            return "it has negative values";
        }
        if (symmetry.zerosMeanNoEdge()) {
            return "so many cells are zero or empty that it looks like a graph (--kind graph)";
        }
        Direction direction = direction();
        return direction.verdict() == Verdict.SIMILARITIES
                ? direction.reason() + ", so it looks like similarities (--kind similarity)"
                : null;
    }

    private @Nullable String doubtTable() {
        boolean symmetric = symmetry.uneven == 0 && (symmetry.halfPairs == 0 || labels == Labels.SAME);
        return symmetric && labels != Labels.DIFFERENT && n > 2
                ? "it is symmetric, so it looks like a matrix (--kind "
                        + (looksLikeDistances() ? "distance)" : "similarity)")
                : null;
    }

    private boolean isLeastOnDiagonal() {
        return n > 2
                && !symmetry.isHollow()
                && survey.least < survey.most
                && survey.least >= 0
                && symmetry.rowsLedByDiagonal(-1) == n;
    }

    private boolean looksLikeDistances() {
        return n > 1
                && symmetry.isHollow()
                && !survey.isBinary()
                && !survey.hasNegatives()
                && isMirrored()
                && !symmetry.zerosMeanNoEdge()
                && direction().verdict().compareTo(Verdict.OPEN) < 0;
    }

    private InputException ambiguous(String reason) {
        return notes.error(
                reason + "; say what it is with --kind similarity, distance, graph, incidence, abundance or features");
    }
}
