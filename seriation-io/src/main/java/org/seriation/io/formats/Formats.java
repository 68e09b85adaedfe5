package org.seriation.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.seriation.io.grid.Content;
import org.seriation.io.grid.Options;
import org.seriation.io.parse.RowReader;
import org.seriation.io.sheets.Workbook;
import org.seriation.io.text.Encodings;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Source;
import org.seriation.io.text.Topic;

/** Tells an input's format from its first bytes, never from its name, and reads it. */
public final class Formats {
    private Formats() {}

    /** Returns the names by which a format of text can be stated. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (TextFormat format : TextFormat.values()) {
            names.add(format.id);
        }
        return names;
    }

    /** Reads everything. */
    public static Content read(Source packed, Options options, Notes notes) throws IOException {
        Source source = packed.unzipped();
        if (isWorkbook(source)) {
            return RowReader.read(Workbook.open(source, options.sheet, notes), options, notes);
        }
        if (options.sheet != null) {
            throw notes.error("--sheet is for workbooks, and this is not one");
        }
        if (source.startsWith(Npy.MAGIC)) {
            notes.adopt(Topic.FORMAT.guess("npy", "NumPy array", "it starts as one"));
            return Npy.read(source, options, notes);
        }
        OtherFormats.refuseBinary(source, notes);
        Source text = Encodings.toUtf8(source, options.encoding, notes);
        Input input = new Input(text, new Start(text), !text.equals(source), options, notes);
        return notes.adopt(format(input)).read(input);
    }

    /** Says whether the input is a zip archive or a compound file, as every workbook is. */
    public static boolean isWorkbook(Source source) throws IOException {
        return source.startsWith("PK\u0003\u0004") || source.startsWith("\u00d0\u00cf\u0011\u00e0");
    }

    private static Guess<TextFormat> format(Input input) throws IOException {
        String stated = input.options().format;
        TextFormat format = TextFormat.DELIMITED;
        for (TextFormat candidate : TextFormat.values()) {
            if (stated != null ? candidate.id.equals(stated) : candidate.starts(input)) {
                format = candidate;
                break;
            }
        }
        if (stated != null) {
            return Topic.FORMAT.stated(format, format.title);
        }
        if (format == TextFormat.DELIMITED) {
            OtherFormats.refuseText(input.start(), input.notes());
        }
        return Topic.FORMAT.guess(format, format.title, format.evidence);
    }
}
