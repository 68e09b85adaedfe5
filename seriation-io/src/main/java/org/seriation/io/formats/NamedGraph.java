package org.seriation.io.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.grid.Entries;
import org.seriation.io.text.CellType;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Numbers;
import org.seriation.io.text.Row;

/** Gathers a graph whose vertices are known by ids, and may be declared before or after the edges that use them. */
final class NamedGraph {
    private final Entries entries;
    private final Notes notes;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final BitSet declared = new BitSet();
    private final Numbers reader;
    private final Row cell;

    NamedGraph(String format, Notes notes) {
        this.entries = Entries.graph(0, format);
        this.notes = notes;
        this.reader = new Numbers('.', ' ', notes);
        this.cell = new Row(notes);
    }

    /** Adds a vertex, which goes by its id if its label is empty. */
    void vertex(@Nullable String id, String label, int line) throws InputException {
        if (id == null) {
            throw notes.error(line, "the node has no id");
        }
        int vertex = number(id);
        if (declared.get(vertex)) {
            throw notes.error(line, "two nodes have the id " + Notes.quote(id));
        }
        declared.set(vertex);
        labels.set(vertex, label.isBlank() ? id : label.strip());
    }

    /** Adds an edge, whose weight is 1 if it is empty. */
    void edge(@Nullable String source, @Nullable String target, String weight, int line) throws InputException {
        if (source == null || target == null) {
            throw notes.error(line, "the edge lacks an end");
        }
        double value = 1;
        if (!weight.isBlank()) {
            cell.start(line);
            cell.add(weight.strip(), Row.Form.NUMBER);
            value = reader.read(cell, 0);
            if (reader.type() != CellType.NUMBER) {
                throw notes.error(line, "the weight " + Numbers.complaint(reader.type(), weight));
            }
            entries.weighted = true;
        }
        entries.add(number(source), number(target), value, line);
        entries.checkGrowth(labels.size(), notes);
    }

    /** Returns the graph, and warns if the edges had numbers under other names, and no weights. */
    Entries finish(Collection<String> otherNumbers) throws InputException {
        if (labels.isEmpty()) {
            throw notes.error("the graph is empty: it has no node");
        }
        if (declared.cardinality() < labels.size()) {
            notes.warn("edges use " + Notes.count(labels.size() - declared.cardinality(), "node")
                    + " that the file does not declare, first " + Notes.quote(labels.get(declared.nextClearBit(0))));
        }
        if (!entries.weighted && !otherNumbers.isEmpty()) {
            notes.warn("the edges were read with no weight, since none of their numbers is called weight or value: "
                    + Notes.list(List.copyOf(otherNumbers)));
        }
        entries.label(labels, notes);
        return entries;
    }

    private int number(String id) throws InputException {
        Integer known = numbers.putIfAbsent(id, labels.size());
        if (known != null) {
            return known;
        }
        labels.add(id);
        entries.checkGrowth(labels.size(), notes);
        return labels.size() - 1;
    }
}
