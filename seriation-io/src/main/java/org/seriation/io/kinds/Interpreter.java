package org.seriation.io.kinds;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.HeapTooSmallException;
import org.seriation.Order;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.InputException;
import org.seriation.io.Kind;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Grid;
import org.seriation.io.grid.Options;
import org.seriation.io.grid.Survey;
import org.seriation.io.grid.Symmetry;
import org.seriation.io.select.Selection;
import org.seriation.io.text.CellOutput;
import org.seriation.io.text.Notes;

/** Takes an input's content through selection, a guess at its kind, and repair to a similarity. */
public final class Interpreter {
    /** Up to this many bytes of values are copied for the reordered file; more are read again when it is written. */
    private static final double COPIED_BYTES = 8e6;

    private final Options options;
    private final Notes notes;
    private final @Nullable Reload reload;

    /** Reads the same input again. */
    public interface Reload {
        Content content() throws IOException;
    }

    /** A grid in its final shape, with what is known of it. Only a square has a symmetry. */
    private record Shaped(
            Grid grid, Kind kind, Survey survey, @Nullable Symmetry symmetry) {}

    public Interpreter(Options options, Notes notes, @Nullable Reload reload) {
        this.options = options;
        this.notes = notes;
        this.reload = reload;
    }

    /** Interprets the content, which it takes over. */
    public Reading interpret(Content content) throws InputException {
        if (content instanceof Entries entries) {
            return interpret(entries);
        }
        return interpret(shape((Grid) content), null);
    }

    private Reading interpret(Entries entries) throws InputException {
        Selection.apply(entries, options, notes);
        Graphs graphs = new Graphs(entries, notes);
        Kind kind = notes.adopt(
                options.kind != null
                        ? Kinds.stated(options.kind)
                        : Kinds.suited(new ListGuess(entries).guess(), options.similarity));
        String measure = notes.adopt(Kinds.measure(kind, options.similarity, notes));
        Original original =
                Original.sparse(entries, Kinds.TABLES.contains(kind), kind == Kind.DISTANCE ? "distance" : "weight");
        if (Kinds.TABLES.contains(kind)) {
            graphs.separateEnds();
            Table table = graphs.table(kind);
            return new Reading(
                    kind, measure, table.deferredSimilarity(Tables.measure(measure)), table, original, List.of());
        }
        requireSquare(kind, entries.rowLabels.size(), entries.columnLabels.size());
        if (kind == Kind.DISTANCE && graphs.isPartial()) {
            return new Reading(kind, measure, graphs.ofPartialDistances(measure), null, original, List.of());
        }
        if (kind == Kind.DISTANCE) {
            Grid grid = graphs.toGrid();
            Survey survey = new Survey(grid.values);
            return interpret(new Shaped(grid, kind, survey, new Symmetry(grid.values, survey.scale())), original);
        }
        return new Reading(kind, measure, graphs.similarity(kind, measure), null, original, List.of());
    }

    private Reading interpret(Shaped shaped, @Nullable Original known) throws InputException {
        Grid grid = shaped.grid();
        Kind kind = shaped.kind();
        String measure = notes.revise(Kinds.measure(kind, options.similarity, notes));
        Symmetry symmetry = shaped.symmetry();
        Original original = known;
        Similarity similarity;
        Table table = null;
        if (symmetry == null || Kinds.TABLES.contains(kind)) {
            Tables tables = new Tables(grid, shaped.survey(), kind, notes);

            original = tables.keepsValues() ? null : preserve(shaped);
            table = tables.table(measure);
            similarity = tables.similarity(table, measure);
        } else {
            Matrices matrices = new Matrices(grid, shaped.survey(), symmetry, kind, notes);
            original = original != null || matrices.keepsValues(measure) ? original : preserve(shaped);
            similarity = matrices.similarity(measure);
        }
        if (original == null) {
            original = Original.held(similarity, table, grid.corner, grid.columns.labels());
        }
        return new Reading(
                kind, measure, similarity, table, Spelled.of(original, grid.spellings), grid.rows.attributes());
    }

    private Shaped shape(Grid grid) throws InputException {
        Selection.apply(grid, options, notes);
        boolean twins = grid.rows.isNamed()
                && grid.columns.isNamed()
                && grid.rows.labels().equals(grid.columns.labels());
        grid.rows = grid.rows.distinct("row", notes);
        grid.columns = twins ? grid.columns.labelled(grid.rows.labels()) : grid.columns.distinct("column", notes);
        if (options.kind == null || !Kinds.TABLES.contains(options.kind)) {
            Triangles.complete(grid);
        }
        return classify(grid, options.kind);
    }

    private Shaped classify(Grid grid, @Nullable Kind stated) throws InputException {
        Survey survey = new Survey(grid.values);
        if (!grid.isSquare()
                || (grid.implied != null && Kinds.TABLES.contains(stated != null ? stated : grid.implied.value()))) {
            if (stated == null && options.columns == null && !options.transpose) {
                TableGuess.refusePartOfMatrix(grid, survey, notes);
            }
            Kind kind = notes.adopt(
                    stated != null
                            ? Kinds.stated(stated)
                            : Kinds.suited(TableGuess.of(grid, survey), options.similarity));
            requireSquare(kind, grid.rows.size(), grid.columns.size());
            return new Shaped(grid, kind, survey, null);
        }
        Alignment alignment = Alignment.of(grid, survey.scale());
        alignment.apply(grid, notes);
        Symmetry symmetry = new Symmetry(grid.values, survey.scale());
        boolean bare = !grid.rows.isNamed() && !grid.columns.isNamed();
        if (stated == Kind.DISTANCE && bare && symmetry.isTriangle() && !symmetry.isHollow()) {
            Triangles.addDiagonal(grid);
            return classify(grid, stated);
        }
        MatrixGuess matrix = new MatrixGuess(grid, survey, symmetry, alignment.labels(), notes);
        Kind kind = notes.adopt(
                stated != null ? matrix.doubt(Kinds.stated(stated)) : Kinds.suited(matrix.guess(), options.similarity));
        if (!Kinds.TABLES.contains(kind)) {
            grid.rows = grid.rows.isNamed() || bare ? grid.rows : grid.rows.labelled(grid.columns.labels());
            grid.columns = grid.columns.isNamed() ? grid.columns : grid.columns.labelled(grid.rows.labels());
        }
        return new Shaped(grid, kind, survey, symmetry);
    }

    private void requireSquare(Kind kind, int rows, int columns) throws InputException {
        if (rows != columns && !Kinds.TABLES.contains(kind)) {
            throw notes.error("a " + kind + " matrix must be square, but this has " + Notes.count(rows, "row") + " and "
                    + Notes.count(columns, "column") + " of numbers; is it truncated, or is it another --kind?");
        }
    }

    /** Keeps a way back to values that are about to be changed. */
    private Original preserve(Shaped shaped) {
        Grid grid = shaped.grid();
        Symmetry symmetry = shaped.symmetry();
        boolean triangle = symmetry != null
                && !Kinds.TABLES.contains(shaped.kind())
                && (symmetry.isTriangle() || symmetry.isZeroTriangle());
        double bytes = Grid.bytes(grid.rows.size(), grid.columns.size());
        if (bytes <= COPIED_BYTES
                || (reload == null && 4 * bytes < (double) Runtime.getRuntime().maxMemory())) {
            return Original.copied(
                    grid.copyOfValues(), triangle, grid.corner, grid.rows.labels(), grid.columns.labels());
        }
        return new Original() {
            @Override
            public void write(Order rows, Order columns, CellOutput out) throws IOException {
                HeapTooSmallException.check("writing the reordered input", (reload == null ? 4 : 2.1) * bytes);
                if (reload == null) {
                    throw notes.error("it cannot be read a second time");
                }
                Grid again = new Interpreter(options, new Notes(""), null)
                        .shape((Grid) reload.content())
                        .grid();
                Original.copied(again.values, triangle, again.corner, again.rows.labels(), again.columns.labels())
                        .write(rows, columns, out);
            }
        };
    }
}
