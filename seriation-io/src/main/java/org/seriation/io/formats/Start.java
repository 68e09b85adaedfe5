package org.seriation.io.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.seriation.io.text.Delimiters;
import org.seriation.io.text.Source;

/** The first bytes and lines of a text, from which its format is told. */
final class Start {
    private static final int LINES = 200;
    private static final int LINE_LENGTH = 120;

    private final byte[] bytes;
    private final boolean complete;
    private final List<String> lines = new ArrayList<>();

    Start(Source text) throws IOException {
        bytes = Delimiters.sample(text);
        complete = text.peek(bytes.length + 1).length == bytes.length;
        for (int from = 0, at = 0; at <= bytes.length && lines.size() < LINES; at++) {
            if (at == bytes.length || bytes[at] == '\n' || bytes[at] == '\r') {
                String line = new String(bytes, from, Math.min(at - from, LINE_LENGTH), ISO_8859_1).strip();
                if (!line.isEmpty()) {
                    lines.add(line.toLowerCase(Locale.ROOT));
                }
                from = at + 1;
            }
        }
    }

    byte[] bytes() {
        return bytes;
    }

    /** Says whether the bytes are the whole text. */
    boolean isComplete() {
        return complete;
    }

    /** Returns the starts of the first lines that are not blank, in lower case. */
    List<String> lines() {
        return lines;
    }

    /** Returns one of those, or nothing past the end. */
    String line(int index) {
        return index < lines.size() ? lines.get(index) : "";
    }

    /** Returns the first of those that does not start with one of these marks of a comment. */
    String firstLine(String marks) {
        for (String line : lines) {
            if (marks.indexOf(line.charAt(0)) < 0) {
                return line;
            }
        }
        return "";
    }

    /** Returns the words of a line, between spaces, tabs, commas and semicolons, without quotes. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int from = 0, at = 0; at <= line.length(); at++) {
            if (at == line.length() || " \t,;\"".indexOf(line.charAt(at)) >= 0) {
                if (at > from) {
                    words.add(line.substring(from, at));
                }
                from = at + 1;
            }
        }
        return words;
    }

    /** Says whether a line has these words first. */
    static boolean startsWith(String line, String... first) {
        List<String> words = line.contains(first[0]) ? words(line) : List.of();
        return words.size() >= first.length && words.subList(0, first.length).equals(List.of(first));
    }

    static boolean isDigits(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < '0' || text.charAt(k) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
