package org.seriation.io.sheets;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.seriation.io.InputException;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Xml;

/** The parts of a zipped workbook. None may inflate past a limit, whatever size the archive declares for it. */
final class Archive {
    private static final long ALWAYS_INFLATED = 32 << 20;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final long limit;
    private final Notes notes;

    Archive(byte[] bytes, Notes notes) throws IOException {
        this.notes = notes;
        limit = Math.min(Limits.WORKBOOK_BYTES, ALWAYS_INFLATED + (long) Limits.WORKBOOK_INFLATION * bytes.length);
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        double declared = 0;
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            parts.put(key(part.getName()), part);
            declared += (double) part.getSize();
        }
        requireWithinLimit(declared);
    }

    /** Refuses a workbook that comes to more bytes, or repeated cells, than one of its size can. */
    void requireWithinLimit(double size) throws InputException {
        if (size > (double) limit) {
            throw notes.error("the workbook is too large: it inflates past the limit of " + (limit >> 20)
                    + " MB for a file of its size; save the sheet as CSV");
        }
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    boolean hasAnyEndingIn(String end) {
        return parts.keySet().stream().anyMatch(name -> name.endsWith(end));
    }

    Xml open(String name) throws IOException {
        ZipArchiveEntry part = parts.get(key(name));
        if (part == null) {
            throw notes.error("the workbook is damaged: it lacks its part " + Notes.quote(name));
        }
        InputStream counted = new FilterInputStream(zip.getInputStream(part)) {
            private double inflated;

            @Override
            public int read(byte[] into, int offset, int count) throws IOException {
                int got = super.read(into, offset, count);
                inflated += got;
                requireWithinLimit(inflated);
                return got;
            }
        };
        return new Xml(counted, false, "the workbook", notes);
    }

    /** The names of parts have no case, and some writers start them with a slash or use Windows' own. */
    private static String key(String name) {
        String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return path.startsWith("/") ? path.substring(1) : path;
    }
}
