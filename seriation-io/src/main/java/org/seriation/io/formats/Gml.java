package org.seriation.io.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seriation.io.grid.Entries;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Tokens;

/** Reads a GML graph: each node's id and label, and each edge's source, target and weight or value. */
final class Gml {
    private static final List<String> KNOWN = List.of("source", "target", "id", "key", "label");

    private final Tokens tokens;
    private final Notes notes;
    private final NamedGraph graph;
    private final Map<String, String> fields = new HashMap<>();
    private final Set<String> otherNumbers = new TreeSet<>();

    private Gml(Input input) {
        notes = input.notes();
        tokens = new Tokens(input.text(), "[]", notes);
        graph = new NamedGraph("GML", notes);
    }

    static boolean starts(Start start) {
        for (int k = 0; k < start.lines().size(); k++) {
            String line = start.line(k);
            if (line.startsWith("graph")) {
                return (line.substring("graph".length()) + start.line(k + 1))
                        .strip()
                        .startsWith("[");
            }
            if (!line.startsWith("#") && !line.startsWith("creator") && !line.startsWith("version")) {
                return false;
            }
        }
        return false;
    }

    static Entries read(Input input) throws IOException {
        return new Gml(input).read();
    }

    private Entries read() throws IOException {
        while (!tokens.expect().text(0).equalsIgnoreCase("graph")) {
            value(tokens.expect());
        }
        if (!Tokens.is(tokens.expect(), '[')) {
            throw notes.error("a GML graph starts with 'graph ['");
        }
        for (Row token = tokens.expect(); !Tokens.is(token, ']'); token = tokens.expect()) {
            String key = token.text(0);
            int line = token.line();
            Row value = tokens.expect();
            if (key.equals("node") && Tokens.is(value, '[')) {
                readFields();
                graph.vertex(
                        fields.get("id"),
                        unescaped(fields.getOrDefault("label", fields.getOrDefault("name", ""))),
                        line);
            } else if (key.equals("edge") && Tokens.is(value, '[')) {
                readFields();
                graph.edge(
                        fields.get("source"),
                        fields.get("target"),
                        fields.getOrDefault("weight", fields.getOrDefault("value", "")),
                        line);
                noteOtherNumbers();
            } else {
                value(value);
            }
        }
        Row more = tokens.next();
        if (more != null) {
            notes.warn("only the first graph was read; the file goes on at " + notes.at(more.line()));
        }
        return graph.finish(otherNumbers);
    }

    private void readFields() throws IOException {
        fields.clear();
        for (Row token = tokens.expect(); !Tokens.is(token, ']'); token = tokens.expect()) {
            String key = token.text(0).toLowerCase(Locale.ROOT);
            fields.put(key, value(tokens.expect()));
        }
    }

    private void noteOtherNumbers() {
        for (Map.Entry<String, String> field : fields.entrySet()) {
            if (!field.getValue().isEmpty()
                    && Character.isDigit(field.getValue().charAt(0))
                    && !KNOWN.contains(field.getKey())) {
                otherNumbers.add(field.getKey());
            }
        }
    }

    /** Returns the value that starts with this token, or nothing for a list, which is skipped. */
    private String value(Row first) throws IOException {
        if (!Tokens.is(first, '[')) {
            return first.text(0);
        }
        for (long depth = 1; depth > 0; ) {
            Row token = tokens.expect();
            depth += Tokens.is(token, '[') ? 1 : Tokens.is(token, ']') ? -1 : 0;
        }
        return "";
    }

    /** GML spells quotation marks, and whatever is not ASCII, as HTML does. */
    private static String unescaped(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return Pattern.compile("&#(\\d{1,6});")
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))))
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
