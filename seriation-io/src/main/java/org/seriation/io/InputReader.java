package org.seriation.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seriation.io.formats.Formats;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Options;
import org.seriation.io.kinds.Interpreter;
import org.seriation.io.kinds.Reading;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Source;

/**
 * Reads delimited text, workbooks, NumPy arrays, and the usual formats of graphs and distances, gzipped or not. The
 * format is told from the content. Whatever is not set here is recognised, and a guess is reported in {@link
 * Dataset#warnings}. Messages name each setting by its command-line flag. Immutable.
 *
 * <pre>{@code
 * Dataset finds = InputReader.defaults().kind(Kind.INCIDENCE).read(Path.of("finds.csv"));
 * }</pre>
 */
public final class InputReader {
    private final Options options;

    private InputReader(Options options) {
        this.options = options;
    }

    /** Returns a reader that recognises everything for itself. */
    public static InputReader defaults() {
        return new InputReader(new Options());
    }

    /** Says what the numbers mean ({@code --kind}). */
    public InputReader kind(Kind kind) {
        return with(next -> next.kind = kind);
    }

    /**
     * Chooses one of the kind's {@linkplain Kind#similarities similarities} ({@code --similarity}).
     *
     * @throws IllegalArgumentException if no kind has a similarity of this name
     */
    public InputReader similarity(String name) {
        StringBuilder known = new StringBuilder();
        for (Kind kind : Kind.values()) {
            if (kind.similarities().contains(name)) {
                return with(next -> next.similarity = name);
            }
            known.append("; ").append(kind).append(" takes ").append(String.join(", ", kind.similarities()));
        }
        throw new IllegalArgumentException("there is no similarity called '" + name + "'" + known);
    }

    /**
     * Keeps only some columns ({@code --columns}): names, numbers and ranges with commas between, such as {@code
     * pots,9-34}. Columns are counted from 1 as a spreadsheet shows them, labels included.
     */
    public InputReader columns(String spec) {
        return with(next -> next.columns = spec);
    }

    /** Leaves out the rows, columns and vertices with these labels ({@code --ignore}). */
    public InputReader ignore(List<String> labels) {
        return with(next -> next.ignore = List.copyOf(labels));
    }

    /**
     * Takes a column out of the data and keeps it, as typed, among the {@linkplain Dataset#attributes attributes}. It is given by its heading, number or letter. If the input is transposed, it is a row of the file.
     */
    public InputReader setAside(String column) {
        List<String> all = new ArrayList<>(options.setAside);
        all.add(column);
        return with(next -> next.setAside = all);
    }

    /**
     * Says which format a text is in ({@code --input-format}), such as {@code metis}, or {@code text} for delimited text.
     *
     * @throws IllegalArgumentException if no format has this name
     */
    public InputReader format(String name) {
        String format = name.toLowerCase(Locale.ROOT);
        if (!Formats.names().contains(format)) {
            throw new IllegalArgumentException(
                    "there is no input format called '" + name + "': choose " + String.join(", ", Formats.names()));
        }
        return with(next -> next.format = format);
    }

    /** Says which column labels the rows ({@code --label-column}), by its heading, number or letter. */
    public InputReader labelColumn(String column) {
        return with(next -> next.labelColumn = column);
    }

    /** Chooses a workbook's sheet by name, or by number from 1 ({@code --sheet}). */
    public InputReader sheet(String sheet) {
        return with(next -> next.sheet = sheet);
    }

    /** Makes the columns the objects to order ({@code --transpose}), after any rows and columns are left out. */
    public InputReader transpose(boolean transpose) {
        return with(next -> next.transpose = transpose);
    }

    /** Says whether the first row names the columns ({@code --header}, {@code --no-header}). */
    public InputReader header(boolean present) {
        return with(next -> next.header = present);
    }

    /** Says whether the first column labels the rows ({@code --labels}, {@code --no-labels}). */
    public InputReader labels(boolean present) {
        return with(next -> next.rowLabels = present);
    }

    /**
     * Says whether each row is two labels and perhaps a value ({@code --edge-list}), or a row of a table or matrix
     * ({@code --no-edge-list}).
     */
    public InputReader edgeList(boolean edgeList) {
        return with(next -> next.edgeList = edgeList);
    }

    /**
     * Sets what stands between cells ({@code --delimiter}). A space means any run of spaces and tabs.
     *
     * @throws IllegalArgumentException unless it is a comma, semicolon, tab, space, bar or colon
     */
    public InputReader delimiter(char delimiter) {
        if (",;\t |:".indexOf(delimiter) < 0) {
            throw new IllegalArgumentException(
                    "the delimiter must be a comma, semicolon, tab, space, bar or colon, not '" + delimiter + "'");
        }
        return with(next -> next.delimiter = delimiter);
    }

    /**
     * Sets the decimal mark ({@code --decimal}). The other mark may then group thousands.
     *
     * @throws IllegalArgumentException unless it is a point or a comma
     */
    public InputReader decimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark must be '.' or ',', not '" + mark + "'");
        }
        return with(next -> next.decimal = mark);
    }

    /** Sets the encoding of text that has no byte-order mark ({@code --encoding}). */
    public InputReader encoding(Charset encoding) {
        return with(next -> next.encoding = encoding);
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is missing, damaged, ambiguous or past the limits on size
     * @throws org.seriation.HeapTooSmallException if it would not fit in the heap
     */
    public Dataset read(Path file) throws IOException {
        Notes notes = new Notes(file.toString());
        try (Source source = Source.open(file, notes)) {
            return read(source, file.toString(), notes, source.length() < 0 ? null : new SameFile(file, options));
        }
    }

    /** As {@link #read(Path)}, for a stream, which is left open. Messages call it {@code name}. */
    public Dataset read(InputStream in, String name) throws IOException {
        Notes notes = new Notes(name);
        return read(new Source(in, -1, notes), name, notes, null);
    }

    /**
     * Reads a file to show how it is understood ({@code seriate inspect}), as far as it can be.
     *
     * @throws InputException if it cannot be opened
     */
    public Inspection inspect(Path file) throws IOException {
        Notes notes = new Notes(file.toString());
        try (Source source = Source.open(file, notes)) {
            return inspect(source, file.toString(), notes, source.length() < 0 ? null : new SameFile(file, options));
        }
    }

    /** As {@link #inspect(Path)}, for a stream, which is left open. */
    public Inspection inspect(InputStream in, String name) throws IOException {
        Notes notes = new Notes(name);
        return inspect(new Source(in, -1, notes), name, notes, null);
    }

    private InputReader with(Consumer<Options> change) {
        Options next = options.clone();
        change.accept(next);
        return new InputReader(next);
    }

    private Inspection inspect(Source source, String name, Notes notes, @Nullable SameFile file) throws IOException {
        try {
            Reading reading = interpret(source, notes, file);
            return new Inspection(name, notes.description(), reading, null);
        } catch (InputException refusal) {
            return new Inspection(name, notes.description(), null, refusal);
        }
    }

    private Dataset read(Source source, String name, Notes notes, @Nullable SameFile file) throws IOException {
        Reading reading = interpret(source, notes, file);
        return new Dataset(name, reading, notes.warnings(), file == null ? null : file.path());
    }

    private Reading interpret(Source source, Notes notes, @Nullable SameFile file) throws IOException {
        try {
            return new Interpreter(options, notes, file).interpret(Formats.read(source, options, notes));
        } catch (IllegalArgumentException unusable) {
            throw notes.error(String.valueOf(unusable.getMessage()));
        }
    }

    /** A file that can be read again for as long as it does not change. */
    private record SameFile(Path path, Options options, FileTime modified) implements Interpreter.Reload {
        SameFile(Path path, Options options) throws IOException {
            this(path, options, Files.getLastModifiedTime(path));
        }

        @Override
        public Content content() throws IOException {
            Notes notes = new Notes(path.toString());
            try (Source source = Source.open(path, notes)) {
                if (!Files.getLastModifiedTime(path).equals(modified)) {
                    throw notes.error("it has changed since it was read");
                }
                return Formats.read(source, options, notes);
            }
        }
    }
}
