package org.seriation.io.sheets;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes streams out of a compound file ([MS-CFB]), the small file system that holds an .xls workbook. */
final class CompoundFile {
    private static final int HEADER_SECTORS = 109;
    private static final int ENTRY_BYTES = 128;
    private static final int MINI_SECTOR = 64;

    private final ByteBuffer file;
    private final int sector;
    private final ByteBuffer links;
    private final ByteBuffer directory;

    /** Throws an unchecked exception if the file is damaged. Nothing that it declares makes it take more than its size. */
    CompoundFile(byte[] bytes) {
        sector = bytes[30] == 12 ? 4096 : 512;
        // Some writers leave the last sector short.
        file = little(bytes.length % sector == 0 ? bytes : Arrays.copyOf(bytes, bytes.length + sector));
        int count = Objects.checkIndex(file.getInt(44), file.capacity() / sector);
        links = little(new byte[count * sector]);
        for (int k = 0, at = 76, left = HEADER_SECTORS; k < count; k++, at += 4, left--) {
            if (left == 0) {
                at = offset(file.getInt(k == HEADER_SECTORS ? 68 : at));
                left = sector / 4 - 1;
            }
            links.put(k * sector, file, offset(file.getInt(at)), sector);
        }
        directory = chain(file.getInt(48));
    }

    /** Returns the first stream of this name, or null. */
    @Nullable
    ByteBuffer stream(String name) {
        for (int at = 0; at + ENTRY_BYTES <= directory.limit(); at += ENTRY_BYTES) {
            byte[] letters = new byte[Math.max(0, Math.min(64, directory.getShort(at + 64)) - 2)];
            directory.get(at, letters);
            if (directory.get(at + 66) == 2 && new String(letters, UTF_16LE).equalsIgnoreCase(name)) {
                int first = directory.getInt(at + 116);
                int size = directory.getInt(at + 120);
                // A small stream lies in small sectors, inside the stream of the root.
                ByteBuffer stream = size >= file.getInt(56)
                        ? chain(first)
                        : chain(chain(directory.getInt(116)), 0, MINI_SECTOR, chain(file.getInt(60)), first);
                return stream.limit(size);
            }
        }
        return null;
    }

    private int offset(int number) {
        return Math.multiplyExact(number + 1, sector);
    }

    private ByteBuffer chain(int first) {
        return chain(file, sector, sector, links, first);
    }

    private static ByteBuffer chain(ByteBuffer store, int start, int size, ByteBuffer links, int first) {
        int count = 0;
        for (int number = first; number >= 0; number = links.getInt(Math.multiplyExact(4, number))) {
            // A chain that is longer than the file runs in a circle.
            Objects.checkIndex(count++, store.capacity() / size);
        }
        ByteBuffer joined = little(new byte[count * size]);
        for (int k = 0, number = first; k < count; k++, number = links.getInt(4 * number)) {
            joined.put(k * size, store, start + Math.multiplyExact(number, size), size);
        }
        return joined;
    }

    private static ByteBuffer little(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
