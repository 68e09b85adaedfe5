package org.seriation.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits a free format such as NEXUS or GML into words, quoted texts and signs, wherever its lines break. */
public final class Tokens {
    private final InputStream in;
    private final String signs;
    private final boolean bracketsComment;
    private final Notes notes;
    private final Row token;
    private final byte[] buffer = new byte[1 << 15];
    private byte[] text = new byte[64];
    private int length;
    private int position;
    private int limit;
    private int line = 1;
    private int next = ' ';

    /**
     * Each of the signs is a token by itself. If they do not include square brackets, those hold comments, as in NEXUS; otherwise a comment runs from # to the end of its line.
     */
    public Tokens(InputStream in, String signs, Notes notes) {
        this.in = in;
        this.signs = signs;
        this.bracketsComment = signs.indexOf('[') < 0;
        this.notes = notes;
        this.token = new Row(notes);
    }

    /** Returns the next token as a row of one cell, which the following call overwrites, or null at the end. */
    public @Nullable Row next() throws IOException {
        skipSpace();
        if (next < 0) {
            return null;
        }
        int start = line;
        length = 0;
        boolean quoted = next == '"' || (next == '\'' && bracketsComment);
        if (quoted) {
            readQuoted();
        } else if (signs.indexOf(next) >= 0) {
            take();
        } else {
            while (next > ' ' && next != '[' && signs.indexOf(next) < 0) {
                take();
            }
        }
        token.reset(start, text, 0);
        token.add(0, length, quoted ? Row.Form.TEXT : Row.Form.BARE);
        return token;
    }

    /** As {@link #next}, where the format may not end. */
    public Row expect() throws IOException {
        Row row = next();
        if (row == null) {
            throw notes.error(line, "the file is truncated");
        }
        return row;
    }

    /** Says whether a token is this sign, and not a text that holds it. */
    public static boolean is(Row token, char sign) {
        return token.length(0) == 1 && token.byteAt(0, 0) == sign && token.form(0) == Row.Form.BARE;
    }

    private void skipSpace() throws IOException {
        int depth = 0;
        boolean remark = false;
        while (next >= 0) {
            remark = !bracketsComment && (next == '#' || (remark && next != '\n' && next != '\r'));
            depth += bracketsComment && next == '[' ? 1 : 0;
            if (next > ' ' && depth == 0 && !remark) {
                return;
            }
            depth -= depth > 0 && next == ']' ? 1 : 0;
            advance();
        }
    }

    /** A quotation mark is doubled to stand for itself. */
    private void readQuoted() throws IOException {
        int quote = next;
        int start = line;
        advance();
        while (true) {
            if (next < 0) {
                throw notes.error(start, "a quotation mark is never closed; is the file truncated?");
            }
            if (next == quote) {
                advance();
                if (next != quote) {
                    return;
                }
            }
            take();
        }
    }

    private void take() throws IOException {
        if (length == text.length) {
            notes.requireAtMost(2.0 * length, Limits.LINE_BYTES, "bytes in one word");
            text = Arrays.copyOf(text, 2 * length);
        }
        text[length++] = (byte) next;
        advance();
    }

    private void advance() throws IOException {
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
        }
        int last = next;
        next = limit == 0 ? -1 : buffer[position++] & 0xff;
        line += last == '\n' || (last == '\r' && next != '\n') ? 1 : 0;
    }
}
