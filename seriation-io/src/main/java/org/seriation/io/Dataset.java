package org.seriation.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seriation.Constraint;
import org.seriation.Order;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.grid.Attribute;
import org.seriation.io.kinds.CarriedColumns;
import org.seriation.io.kinds.Original;
import org.seriation.io.kinds.Reading;
import org.seriation.io.lists.ConstraintsParser;
import org.seriation.io.lists.GroupsParser;
import org.seriation.io.lists.Listing;
import org.seriation.io.lists.Partition;
import org.seriation.io.lists.Statements;
import org.seriation.io.sheets.WorkbookOutput;
import org.seriation.io.text.CellOutput;
import org.seriation.io.text.CsvOutput;
import org.seriation.io.text.LabelFinder;

/** An input as it was understood: its kind, the similarity between its objects, and what its owner should know. */
public final class Dataset {
    private final String name;
    private final Reading reading;
    private final List<String> warnings;
    private final @Nullable Path source;
    private final Extras extras;

    /** What is added to an input after it is read: constraints, and how its columns are to be shown. */
    private record Extras(List<Constraint> constraints, boolean columnsKept, List<Attribute> carried) {}

    Dataset(String name, Reading reading, List<String> warnings, @Nullable Path source) {
        this(name, reading, warnings, source, new Extras(List.of(), false, List.of()));
    }

    private Dataset(String name, Reading reading, List<String> warnings, @Nullable Path source, Extras extras) {
        this.name = name;
        this.reading = reading;
        this.warnings = List.copyOf(warnings);
        this.source = source;
        this.extras = extras;
    }

    /** Returns a similarity that came from no file as a dataset, so that it can be drawn or reported on. */
    public static Dataset of(String name, Similarity similarity) {
        Original original = Original.held(similarity, null, "", similarity.labels());
        return new Dataset(
                name, new Reading(Kind.SIMILARITY, "given", similarity, null, original, List.of()), List.of(), null);
    }

    /** Returns the path or name that it was read under. */
    public String name() {
        return name;
    }

    /** Returns the kind that was stated or recognised. */
    public Kind kind() {
        return reading.kind();
    }

    /** Returns which of the kind's {@linkplain Kind#similarities similarities} was used. */
    public String similarityName() {
        return reading.measure();
    }

    /** Returns the similarity between the objects, with their labels. */
    public Similarity similarity() {
        return reading.similarity();
    }

    /** Returns the table that the similarity came from, for incidence, abundance and features. */
    public Optional<Table> table() {
        return Optional.ofNullable(reading.table());
    }

    /**
     * Returns the columns that describe the objects and took no part in the similarity: each one's cells by object, under its heading. Those that were {@linkplain InputReader#setAside named} come first.
     */
    public Map<String, List<String>> attributes() {
        Map<String, List<String>> attributes = new LinkedHashMap<>();
        for (Attribute attribute : reading.attributes()) {
            String heading = attribute.heading();
            attributes.put(
                    attributes.containsKey(heading) ? heading + " (" + attribute.place() + ")" : heading,
                    List.copyOf(attribute.cells()));
        }
        return Collections.unmodifiableMap(attributes);
    }

    /** Returns the constraints that have been added, for {@code Seriation.require}. Pictures show their groups. */
    public List<Constraint> constraints() {
        return extras.constraints();
    }

    /** Returns a copy with more constraints. */
    public Dataset withConstraints(Collection<Constraint> constraints) {
        return with(new Statements(List.copyOf(constraints), List.of()));
    }

    /**
     * Returns a copy with the constraints of a {@link ConstraintsFile} ({@code --constraints}), which may name the
     * groups that were added before. How a stratigraphy was read joins the warnings.
     *
     * @throws InputException for a line that is no constraint, an unknown label or a position out of range
     */
    public Dataset withConstraints(Path file) throws IOException {
        return with(Listing.read(file, similarity().labels(), new ConstraintsParser(constraints())));
    }

    /**
     * Returns a copy with a named group, kept together, for each value in a file of label and group ({@code --groups}).
     *
     * @throws InputException for an unknown label, or one that is put in two groups
     */
    public Dataset withGroups(Path file) throws IOException {
        return with(Listing.read(file, similarity().labels(), new GroupsParser()));
    }

    /**
     * As {@link #withGroups(Path)}, for the values of an attribute, which {@link #writeReordered} then carries along.
     *
     * @throws IllegalArgumentException if none of the {@link #attributes} has this heading
     */
    public Dataset withGroupsFrom(String heading) {
        int index = List.copyOf(attributes().keySet()).indexOf(heading);
        if (index < 0) {
            throw new IllegalArgumentException(name + " has no attribute headed '" + heading + "'");
        }
        Attribute column = reading.attributes().get(index);
        String origin = name + ", column " + (heading.isEmpty() ? column.place() : heading);
        return with(Partition.of(new LabelFinder(similarity().labels()), column.cells(), heading, object -> origin))
                .carrying(List.of(column), extras.columnsKept());
    }

    /** Returns a copy whose {@link #writeReordered} carries the attributes along ({@code --carry-columns}). */
    public Dataset withColumnsCarried() {
        return carrying(reading.attributes(), extras.columnsKept());
    }

    /** Returns a copy in which a table's columns, attributes included, stay where they are ({@code --keep-columns}). */
    public Dataset withColumnsKept() {
        return carrying(reading.attributes(), true);
    }

    /** Returns whether a table's columns stay where they are. */
    public boolean columnsKept() {
        return extras.columnsKept();
    }

    /** Returns the order in which to show the columns beside these rows. A matrix's columns follow its rows. */
    public Order columnOrder(Order rows) {
        return table().map(table ->
                        columnsKept() ? Order.identity(table.columnLabels().size()) : table.columnOrder(rows))
                .orElse(rows);
    }

    /** Returns every guess and repair that was made in reading, a sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the input's own labels and values with the objects in this order, whole or not at all: as a workbook if
     * the name ends in {@code .xlsx}, and otherwise as CSV. The columns are in the {@link #columnOrder}, and edges
     * are written as an edge list. A large file may be read again for this, so it must not have changed.
     *
     * @throws IllegalArgumentException if the order is of another size, or the file is the input
     */
    public void writeReordered(Order order, Path file) throws IOException {
        if (order.size() != similarity().size()) {
            throw new IllegalArgumentException(
                    "an order of " + order.size() + " for " + similarity().size() + " objects");
        }
        if (source != null && Files.exists(source) && Files.exists(file) && Files.isSameFile(source, file)) {
            throw new IllegalArgumentException("writing " + file + " would overwrite the input");
        }
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            OutputFile.write(file, out -> {
                WorkbookOutput workbook = new WorkbookOutput(out);
                write(order, workbook);
                workbook.finish();
            });
        } else {
            OutputFile.writeText(file, out -> write(order, new CsvOutput(out)));
        }
    }

    private void write(Order order, CellOutput out) throws IOException {
        CellOutput cells = extras.carried().isEmpty()
                ? out
                : new CarriedColumns(out, similarity().labels(), extras.carried(), columnsKept());
        reading.original().write(order, columnOrder(order), cells);
    }

    private Dataset with(Statements read) {
        Extras more = new Extras(joined(constraints(), read.constraints()), columnsKept(), extras.carried());
        return new Dataset(name, reading, joined(warnings, read.warnings()), source, more);
    }

    private Dataset carrying(List<Attribute> attributes, boolean columnsKept) {
        List<Attribute> carried =
                joined(extras.carried(), attributes).stream().distinct().toList();
        return new Dataset(name, reading, warnings, source, new Extras(constraints(), columnsKept, carried));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
