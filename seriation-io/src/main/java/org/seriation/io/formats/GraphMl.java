package org.seriation.io.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.seriation.io.InputException;
import org.seriation.io.grid.Entries;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Xml;

/** Reads a GraphML graph: each node's id and label or name, and each edge's ends and weight or value. */
final class GraphMl {
    private final Xml xml;
    private final Notes notes;
    private final NamedGraph graph;
    private final Set<String> otherNumbers = new TreeSet<>();
    private final Map<String, Integer> labelKeys = new HashMap<>();
    private final Map<String, Integer> weightKeys = new HashMap<>();
    private String defaultWeight = "";

    private GraphMl(Input input) throws InputException {
        notes = input.notes();
        xml = new Xml(input.text(), input.recoded(), "the GraphML", notes);
        graph = new NamedGraph("GraphML", notes);
    }

    static boolean starts(Start start) {
        return start.line(0).startsWith("<") && new String(start.bytes(), ISO_8859_1).contains("<graphml");
    }

    static Entries read(Input input) throws IOException {
        return new GraphMl(input).read();
    }

    private Entries read() throws IOException {
        int depth = 0;
        int graphs = 0;
        while (xml.next()) {
            if (xml.starts("key")) {
                readKey();
            } else if (xml.starts("node")) {
                String id = xml.attribute("id");
                int line = xml.line();
                graph.vertex(id, data("node", labelKeys, ""), line);
            } else if (xml.starts("edge")) {
                String source = xml.attribute("source");
                String target = xml.attribute("target");
                int line = xml.line();
                graph.edge(source, target, data("edge", weightKeys, defaultWeight), line);
            } else if (xml.starts("hyperedge")) {
                throw notes.error(xml.line(), "it has hyperedges, which are not read");
            }
            // Reading a node stops at a graph that is nested in it, whose nodes then join the rest.
            if (xml.starts("graph") && depth++ == 0 && graphs++ > 0) {
                notes.warn("only the first graph was read; another starts on " + notes.at(xml.line()));
                break;
            }
            depth -= xml.ends("graph") ? 1 : 0;
        }
        return graph.finish(otherNumbers);
    }

    private void readKey() throws InputException {
        String id = xml.attribute("id", "");
        String name = xml.attribute("attr.name", id).toLowerCase(Locale.ROOT);
        String owner = xml.attribute("for", "all");
        int label = owner.equals("edge") ? -1 : List.of("name", "label").indexOf(name);
        int weight = owner.equals("node") ? -1 : List.of("value", "weight").indexOf(name);
        if (label >= 0 || xml.attribute("yfiles.type", "").equals("nodegraphics")) {
            labelKeys.put(id, label + 1);
        }
        if (weight >= 0) {
            weightKeys.put(id, weight);
        } else if (owner.equals("edge")
                && !List.of("string", "boolean").contains(xml.attribute("attr.type", "string"))) {
            otherNumbers.add(name);
        }
        while (xml.nextWithin("key")) {
            if (xml.starts("default") && weight >= 0) {
                defaultWeight = xml.text();
            }
        }
    }

    /** Returns the text of an element's data under the key of the highest rank. */
    private String data(String element, Map<String, Integer> ranks, String otherwise) throws InputException {
        String found = otherwise;
        int best = -1;
        while (xml.nextWithin(element) && !xml.starts("graph")) {
            int rank = xml.starts("data") ? ranks.getOrDefault(xml.attribute("key", ""), -1) : -1;
            if (rank > best) {
                best = rank;
                found = xml.text();
            }
        }
        return found;
    }
}
