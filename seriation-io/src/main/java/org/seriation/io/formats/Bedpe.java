package org.seriation.io.formats;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.Kind;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Entries;
import org.seriation.io.grid.Options;
import org.seriation.io.parse.RowReader;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Topic;

/** Reads contacts between ranges of a genome, as {@code cooler dump --join} writes them. A bin is {@code chr1:0-100}. */
final class Bedpe {
    private static final int ENDS = 6;

    private Bedpe() {}

    static boolean starts(Start start) {
        if (isHeader(Start.words(start.line(0)))) {
            return true;
        }
        // With no header, it takes lines in which each end is a name and a rising pair of numbers.
        boolean pixels = start.lines().size() > 1;
        for (int k = 0; pixels && k < Math.min(start.lines().size() - 1, ENDS); k++) {
            List<String> words = Start.words(start.line(k));
            pixels = words.size() > ENDS && words.size() <= ENDS + 2 && isRange(words, 0) && isRange(words, 3);
        }
        return pixels;
    }

    private static boolean isHeader(List<String> words) {
        return words.size() > ENDS
                && words.get(0).contains("chr")
                && words.subList(1, 3).equals(List.of("start1", "end1"))
                && words.subList(4, 6).equals(List.of("start2", "end2"));
    }

    private static boolean isRange(List<String> words, int at) {
        return words.get(at).length() > 1
                && !Character.isDigit(words.get(at).charAt(0))
                && Start.isDigits(words.get(at + 1))
                && Start.isDigits(words.get(at + 2))
                && Double.parseDouble(words.get(at + 1)) + 99 <= Double.parseDouble(words.get(at + 2));
    }

    static Content read(Input input) throws IOException {
        Rows rows = input.rows();
        Row pair = new Row(input.notes());
        boolean header = isHeader(Start.words(input.start().line(0)));
        Rows pairs = new Rows() {
            private boolean first = header;

            @Override
            public @Nullable Row next() throws IOException {
                Row row = rows.next();
                if (row == null) {
                    return null;
                }
                if (row.size() <= ENDS) {
                    throw input.notes()
                            .error(row.line(), "the line is truncated: a contact has two ranges and a count");
                }
                pair.start(row.line());
                for (int at = 0; at < ENDS; at += 3) {
                    pair.add(
                            first
                                    ? "bin" + (1 + at / 3)
                                    : row.text(at) + ":" + row.text(at + 1) + "-" + row.text(at + 2),
                            Row.Form.TEXT);
                }
                for (int cell = ENDS; cell < row.size(); cell++) {
                    pair.add(row.text(cell), Row.Form.TEXT);
                }
                first = false;
                return pair;
            }

            @Override
            public char delimiter() {
                return rows.delimiter();
            }
        };
        Options options = input.options().clone();
        options.edgeList = true;
        options.header = header;
        Content content = RowReader.read(pairs, options, input.notes());
        ((Entries) content).implied = Topic.KIND.guess(Kind.GRAPH, "graph", "it lists contacts");
        return content;
    }
}
