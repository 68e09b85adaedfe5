package org.seriation.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seriation.Order;
import org.seriation.Similarity;
import org.seriation.Table;
import org.seriation.io.grid.Attribute;
import org.seriation.io.kinds.Original;
import org.seriation.io.kinds.Reading;
import org.seriation.io.sheets.WorkbookOutput;
import org.seriation.io.text.CsvOutput;

/** An input as it was understood: its kind, the similarity between its objects, and what its owner should know. */
public final class Dataset {
    private final String name;
    private final Reading reading;
    private final List<String> warnings;
    private final @Nullable Path source;

    Dataset(String name, Reading reading, List<String> warnings, @Nullable Path source) {
        this.name = name;
        this.reading = reading;
        this.warnings = List.copyOf(warnings);
        this.source = source;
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

    /** Returns every guess and repair that was made in reading, a sentence each. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the input's own labels and values with the objects in this order, whole or not at all: as a workbook if
     * the name ends in {@code .xlsx}, and otherwise as CSV. A table's columns are ordered to show its band, and edges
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
        Table table = reading.table();
        Order columns = table == null ? order : table.columnOrder(order);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            OutputFile.write(file, out -> {
                WorkbookOutput workbook = new WorkbookOutput(out);
                reading.original().write(order, columns, workbook);
                workbook.finish();
            });
        } else {
            OutputFile.writeText(file, out -> reading.original().write(order, columns, new CsvOutput(out)));
        }
    }
}
