package org.seriation.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.Seriation;
import org.seriation.Transform;
import org.seriation.io.Dataset;
import org.seriation.io.InputReader;
import org.seriation.io.Inspection;
import org.seriation.io.Kind;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input, how to read it, and the constraints on its objects. */
final class InputOptions {
    private static final Path STANDARD_INPUT = Path.of("-");

    @Parameters(paramLabel = "INPUT", description = "A table, matrix or graph; - for standard input.")
    Path input = STANDARD_INPUT;

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            description =
                    "What is known: lines such as A < B, A + 5 <= B, first A, A in 10..20, together A, B; a table headed before,after[,gap]; or a stratigraphy.")
    @Nullable
    Path constraints;

    @Option(
            names = "--groups",
            paramLabel = "COLUMN|FILE",
            description = "Keep each group together: a column of the input, or a file of label and group.")
    @Nullable
    String groups;

    @Option(
            names = "--keep-columns",
            description = "Leave a table's columns where they are in what is written and drawn, as for a time course.")
    boolean keepColumns;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "What the numbers mean: ${COMPLETION-CANDIDATES}. Default: recognised.")
    @Nullable
    Kind kind;

    @Option(
            names = "--similarity",
            paramLabel = "NAME",
            description = {
                "By kind, the default first:",
                "similarity: given, absolute",
                "distance: range, inverse",
                "incidence: shared, jaccard, cosine",
                "abundance: robinson, shared, cosine",
                "features: euclidean, correlation, covariance, cosine"
            })
    @Nullable
    String similarity;

    @Option(
            names = "--transform",
            paramLabel = "NAME",
            split = ",",
            description = "Change the numbers first, by each in turn: ${COMPLETION-CANDIDATES}.")
    @Nullable
    List<Transform> transforms;

    @Option(names = "--neighbours", paramLabel = "K", description = "Keep each object's K nearest, weighted by rank.")
    @Nullable
    Integer neighbours;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "Keep these columns: names, or ranges counted from 1 as in a spreadsheet, such as 9-34.")
    @Nullable
    String columns;

    @Option(names = "--ignore", paramLabel = "LABEL", split = ",", description = "Leave out these rows and columns.")
    List<String> ignore = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "SHEET", description = "A workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    @Option(names = "--transpose", description = "Order the columns instead of the rows.")
    boolean transpose;

    @Option(names = "--header", negatable = true, description = "Whether the first row names the columns.")
    @Nullable
    Boolean header;

    @Option(names = "--labels", negatable = true, description = "Whether the first column labels the rows.")
    @Nullable
    Boolean labels;

    @Option(
            names = "--label-column",
            paramLabel = "COLUMN",
            description = "The column of labels, by heading, number or letter.")
    @Nullable
    String labelColumn;

    @Option(
            names = "--edge-list",
            negatable = true,
            description = "Whether each row is two labels and perhaps a value.")
    @Nullable
    Boolean edgeList;

    @Option(names = "--delimiter", paramLabel = "MARK", description = "comma, semicolon, tab, space, bar or colon.")
    @Nullable
    Character delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    @Nullable
    Character decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250, if it is not recognised.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--input-format",
            paramLabel = "NAME",
            description = "Such as text, metis or phylip, if it is not recognised.")
    @Nullable
    String format;

    void declare(FileCheck files) {
        // Standard input may be redirected from the very file that an output names.
        Path file = input.equals(STANDARD_INPUT) ? Path.of("/dev/stdin") : input;
        files.reads("the input", file.equals(input) || Files.exists(file) ? file : null);
        files.reads("--constraints", constraints);
        files.reads("--groups", groupsFile());
    }

    /** Reads the input and shows its warnings. It starts the bar, but not while someone may be typing the input. */
    Dataset read(Terminal terminal, ProgressBar bar) throws IOException {
        Dataset dataset;
        if (input.equals(STANDARD_INPUT)) {
            dataset = reader().read(terminal.input(), "standard input");
            bar.start();
        } else {
            bar.start();
            dataset = reader().read(input);
        }
        terminal.warn(dataset.warnings());
        Dataset constrained = constrained(keepColumns ? dataset.withColumnsKept() : dataset);
        terminal.warn(
                constrained.warnings().stream().skip(dataset.warnings().size()).toList());
        return constrained;
    }

    /** Starts the work on an input, with its transforms and neighbours. */
    Seriation job(Dataset dataset) {
        Seriation job = Seriation.of(dataset.similarity());
        job = transforms == null ? job : job.transform(transforms.toArray(Transform[]::new));
        return neighbours == null ? job : job.neighbours(neighbours);
    }

    private Dataset constrained(Dataset dataset) throws IOException {
        Path file = groupsFile();
        if (file != null) {
            dataset = dataset.withGroups(file);
        } else if (groups != null) {
            // The column that was set aside by name comes first.
            dataset = dataset.withGroupsFrom(
                    dataset.attributes().keySet().iterator().next());
        }
        return constraints == null ? dataset : dataset.withConstraints(constraints);
    }

    /** Returns the file that {@code --groups} names, unless it names a column. */
    private @Nullable Path groupsFile() {
        try {
            Path file = groups == null ? null : Path.of(groups);
            boolean named = file != null && List.of("csv", "tsv", "txt", "xlsx").contains(Values.extension(file));
            return named || (file != null && Files.exists(file) && !Files.isDirectory(file)) ? file : null;
        } catch (InvalidPathException onlyAHeading) {
            return null;
        }
    }

    Inspection inspect(Terminal terminal) throws IOException {
        return input.equals(STANDARD_INPUT)
                ? reader().inspect(terminal.input(), "standard input")
                : reader().inspect(input);
    }

    /** Says how the input was understood, for when the output does not. */
    static String describe(Dataset dataset) {
        return dataset.similarity().size() + " objects, kind " + dataset.kind() + ", similarity "
                + dataset.similarityName();
    }

    /** Picocli does not split at a comma inside double quotes, but it leaves the quotes on. */
    private List<String> ignored() {
        List<String> ignored = new ArrayList<>();
        for (String label : ignore) {
            boolean quoted = label.length() > 1 && label.startsWith("\"") && label.endsWith("\"");
            ignored.add(quoted ? label.substring(1, label.length() - 1) : label);
        }
        return ignored;
    }

    private InputReader reader() {
        InputReader reader = InputReader.defaults().ignore(ignored()).transpose(transpose);
        reader = groups == null || groupsFile() != null ? reader : reader.setAside(groups);
        reader = kind == null ? reader : reader.kind(kind);
        reader = similarity == null ? reader : reader.similarity(similarity);
        reader = columns == null ? reader : reader.columns(columns);
        reader = sheet == null ? reader : reader.sheet(sheet);
        reader = header == null ? reader : reader.header(header);
        reader = labels == null ? reader : reader.labels(labels);
        reader = labelColumn == null ? reader : reader.labelColumn(labelColumn);
        reader = format == null ? reader : reader.format(format);
        reader = edgeList == null ? reader : reader.edgeList(edgeList);
        reader = delimiter == null ? reader : reader.delimiter(delimiter);
        reader = decimal == null ? reader : reader.decimal(decimal);
        return encoding == null ? reader : reader.encoding(encoding);
    }
}
