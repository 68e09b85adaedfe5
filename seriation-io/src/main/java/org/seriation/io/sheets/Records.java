package org.seriation.io.sheets;

import java.nio.ByteBuffer;

/** Goes through the records of a BIFF8 stream ([MS-XLS] 2.1.4), whose texts may run on into CONTINUE records. */
final class Records {
    private static final int CONTINUE = 0x3c;

    private final ByteBuffer stream;
    private int at;
    private int end;

    Records(ByteBuffer stream, int start) {
        this.stream = stream;
        this.end = start;
    }

    /** Moves to the next record, and returns its type. */
    int next() {
        int type = stream.getChar(end);
        at = end + 4;
        end = at + stream.getChar(end + 2);
        return type;
    }

    /** Returns how many bytes of the record are left. */
    int left() {
        return end - at;
    }

    /** Says whether a text may follow, in this record or one that continues it. */
    boolean hasMore() {
        return at < end || stream.getChar(end) == CONTINUE;
    }

    int nextByte() {
        while (at == end) {
            if (next() != CONTINUE) {
                throw new IllegalStateException("a record is cut short");
            }
        }
        return stream.get(at++) & 0xff;
    }

    int nextShort() {
        return nextByte() | nextByte() << 8;
    }

    int nextInt() {
        return nextShort() | nextShort() << 16;
    }

    long nextLong() {
        return (nextInt() & 0xffffffffL) | (long) nextInt() << 32;
    }

    void skip(long count) {
        for (long k = 0; k < count; k++) {
            nextByte();
        }
    }

    /** Reads a text of so many letters. Each piece of it says anew whether its letters take one byte or two. */
    String nextText(int length) {
        if (length == 0 && at == end) {
            return "";
        }
        int flags = nextByte();
        long extra = (flags & 8) == 0 ? 0 : 4L * nextShort();
        extra += (flags & 4) == 0 ? 0 : nextInt();
        char[] letters = new char[length];
        for (int k = 0; k < length; k++) {
            flags = at == end ? nextByte() : flags;
            letters[k] = (char) ((flags & 1) == 0 ? nextByte() : nextShort());
        }
        skip(extra);
        return new String(letters);
    }
}
