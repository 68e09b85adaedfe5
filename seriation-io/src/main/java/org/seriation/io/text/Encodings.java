package org.seriation.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Brings text to UTF-8. A legacy code page that nobody named is left as it is, for {@link Row} to decode. */
public final class Encodings {
    private Encodings() {}

    /** Returns the text with no byte-order mark. A mark overrules the stated encoding. */
    public static Source toUtf8(Source source, @Nullable Charset stated, Notes notes) throws IOException {
        Charset marked = marked(source);
        Charset charset = marked != null ? marked : stated != null ? stated : unmarked(source.peek(256));
        String reason = marked != null
                ? "it has a byte-order mark"
                : charset.equals(UTF_8) ? "no byte says otherwise" : "every other byte is zero";
        notes.adopt(
                marked == null && stated != null
                        ? Topic.ENCODING.stated(charset, charset.name())
                        : Topic.ENCODING.guess(charset, charset.name(), reason));
        Source text = charset.equals(UTF_8) ? source : new Source(new Recoder(source, charset, notes), -1, notes);
        while (text.startsWith("\u00ef\u00bb\u00bf")) {
            text.skipNBytes(3);
        }
        requireText(text.peek(4096), notes);
        return text;
    }

    private static @Nullable Charset marked(Source source) throws IOException {
        if (source.startsWith("\u00ff\u00fe")) {
            return source.startsWith("\u00ff\u00fe\0\0") ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (source.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32BE");
        }
        return source.startsWith("\u00fe\u00ff") ? UTF_16BE : source.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
    }

    /** Digits and delimiters give UTF-16 away: every other byte is zero. */
    private static Charset unmarked(byte[] start) {
        int[] zeros = new int[2];
        for (int k = 0; k < start.length; k++) {
            zeros[k % 2] += start[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 5 <= start.length) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static void requireText(byte[] start, Notes notes) throws IOException {
        int controls = 0;
        for (byte next : start) {
            controls += next >= 0 && next < ' ' && (next < '\t' || next > '\r') ? 1 : 0;
        }
        if (controls > 3 + start.length / 20) {
            throw notes.error("it is not text, a workbook or a .npy array");
        }
    }

    private static final class Recoder extends InputStream {
        private final Reader reader;
        private final Charset charset;
        private final Notes notes;
        private final char[] chars = new char[1 << 13];
        private byte[] bytes = new byte[0];
        private int taken;

        Recoder(InputStream in, Charset charset, Notes notes) {
            this.reader = new InputStreamReader(in, charset.newDecoder());
            this.charset = charset;
            this.notes = notes;
        }

        @Override
        public int read() throws IOException {
            return refill() ? bytes[taken++] & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int count) throws IOException {
            if (!refill()) {
                return -1;
            }
            int given = Math.min(count, bytes.length - taken);
            System.arraycopy(bytes, taken, into, offset, given);
            taken += given;
            return given;
        }

        private boolean refill() throws IOException {
            try {
                if (taken == bytes.length) {
                    int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
                    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                        chars[count++] = (char) reader.read();
                    }
                    bytes = new String(chars, 0, count).getBytes(UTF_8);
                    taken = 0;
                }
                return taken < bytes.length;
            } catch (CharacterCodingException malformed) {
                throw notes.error("it is truncated, or is not " + charset + " text");
            }
        }
    }
}
