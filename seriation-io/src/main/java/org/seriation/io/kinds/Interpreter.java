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
import org.seriation.io.grid.Selection;
import org.seriation.io.kinds.Alignment.Labels;
import org.seriation.io.text.CellOutput;
import org.seriation.io.text.Notes;

/** Takes an input's content through selection, recognition and repair to a similarity. */
public final class Interpreter {
    /** Up to this many bytes of values are copied for the reordered file; more are read again when it is written. */
    private static final double COPIED_BYTES = 8e6;

    private static final List<Kind> TABLES = List.of(Kind.ABUNDANCE, Kind.INCIDENCE, Kind.FEATURES);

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
        Kind kind = options.kind != null ? options.kind : suited(graphs.recognise());
        String measure = measure(kind);
        Original original =
                Original.sparse(entries, TABLES.contains(kind), kind == Kind.DISTANCE ? "distance" : "weight");
        if (TABLES.contains(kind)) {
            graphs.separateEnds();
            Table table = graphs.table(kind);
            return new Reading(
                    kind, measure, table.deferredSimilarity(Tables.measure(measure)), table, original, List.of());
        }
        requireSquare(kind, entries.rowLabels.size(), entries.columnLabels.size());
        if (kind == Kind.DISTANCE) {
            return interpret(classify(graphs.toGrid(), kind), original);
        }
        return new Reading(kind, measure, graphs.similarity(kind, measure), null, original, List.of());
    }

    private Reading interpret(Shaped shaped, @Nullable Original known) throws InputException {
        Grid grid = shaped.grid();
        Kind kind = shaped.kind();
        String measure = measure(kind);
        Symmetry symmetry = shaped.symmetry();
        Original original = known;
        Similarity similarity;
        Table table = null;
        if (symmetry == null || TABLES.contains(kind)) {
            Tables tables = new Tables(grid, shaped.survey(), kind, notes);
            if (options.kind == null && options.similarity == null && kind == Kind.FEATURES) {
                tables.doubtFeatures();
            }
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
        return new Reading(kind, measure, similarity, table, original, grid.rows.attributes());
    }

    private Shaped shape(Grid grid) throws InputException {
        Selection.apply(grid, options, notes);
        boolean twins = grid.rows.isNamed()
                && grid.columns.isNamed()
                && grid.rows.labels().equals(grid.columns.labels());
        grid.rows = grid.rows.distinct("row", notes);
        grid.columns = twins ? grid.columns.labelled(grid.rows.labels()) : grid.columns.distinct("column", notes);
        if (options.kind == null || !TABLES.contains(options.kind)) {
            Alignment.completeTriangle(grid);
        }
        return classify(grid, options.kind);
    }

    private Shaped classify(Grid grid, @Nullable Kind stated) throws InputException {
        Survey survey = new Survey(grid.values);
        if (!grid.isSquare()) {
            if (stated == null && options.columns == null && !options.transpose) {
                Alignment.refusePartOfMatrix(grid, notes);
            }
            Kind kind = stated != null ? stated : suited(survey.tableKind());
            requireSquare(kind, grid.rows.size(), grid.columns.size());
            return new Shaped(grid, kind, survey, null);
        }
        Labels labels = Alignment.match(grid, survey.scale(), notes);
        Symmetry symmetry = new Symmetry(grid.values, survey.scale());
        boolean bare = !grid.rows.isNamed() && !grid.columns.isNamed();
        if (stated == Kind.DISTANCE && bare && symmetry.isTriangle() && !symmetry.isHollow()) {
            Alignment.addDiagonal(grid);
            return classify(grid, stated);
        }
        Recognition recognition = new Recognition(grid, survey, symmetry, labels, notes);
        Kind kind = stated != null ? stated : recognition.recognise();
        if (stated != null) {
            recognition.doubt(stated);
        }
        if (kind == null) {
            kind = suited(survey.tableKind());
        } else if (!TABLES.contains(kind)) {
            grid.rows = grid.rows.isNamed() || bare ? grid.rows : grid.rows.labelled(grid.columns.labels());
            grid.columns = grid.columns.isNamed() ? grid.columns : grid.columns.labelled(grid.rows.labels());
        }
        return new Shaped(grid, kind, survey, symmetry);
    }

    /** Asking for a similarity that only another kind of table has is a way of stating that kind. */
    private Kind suited(Kind recognised) {
        if (options.similarity != null
                && TABLES.contains(recognised)
                && !recognised.similarities().contains(options.similarity)) {
            for (Kind kind : TABLES) {
                if (kind.similarities().contains(options.similarity)) {
                    return kind;
                }
            }
        }
        return recognised;
    }

    private String measure(Kind kind) throws InputException {
        if (options.similarity != null && !kind.similarities().contains(options.similarity)) {
            throw notes.error("the kind " + kind + " has no similarity " + Notes.quote(options.similarity) + ": choose "
                    + String.join(" or ", kind.similarities()) + ", or another --kind");
        }
        return options.similarity != null
                ? options.similarity
                : kind.similarities().get(0);
    }

    private void requireSquare(Kind kind, int rows, int columns) throws InputException {
        if (rows != columns && !TABLES.contains(kind)) {
            throw notes.error("a " + kind + " matrix must be square, but this has " + Notes.count(rows, "row") + " and "
                    + Notes.count(columns, "column") + " of numbers; is it truncated, or is it another --kind?");
        }
    }

    /** Keeps a way back to values that are about to be changed. */
    private Original preserve(Shaped shaped) {
        Grid grid = shaped.grid();
        Symmetry symmetry = shaped.symmetry();
        boolean triangle = symmetry != null
                && !TABLES.contains(shaped.kind())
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
