package org.seriation.io.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;
import org.seriation.io.grid.Axis;
import org.seriation.io.text.Guess;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Row;
import org.seriation.io.text.Rows;
import org.seriation.io.text.Source;
import org.seriation.io.text.Topic;

/** The rows of one sheet of an .xlsx, .xls or .ods workbook. A formula gives the value that was saved with it. */
public final class Workbook implements Rows {
    private static final int ROWS_TO_FIND_A_TABLE = 50;

    private final Book.Cursor cursor;
    private final SheetRow row;
    private final Notes notes;
    private boolean ended;

    private Workbook(Book book, int tab, Notes notes) throws IOException {
        this.notes = notes;
        this.row = new SheetRow(notes);
        this.cursor = book.open(tab, row);
    }

    /** Opens the sheet of this name or number, or else the first that shows a table. */
    public static Workbook open(Source source, @Nullable String sheet, Notes notes) throws IOException {
        byte[] bytes = source.readNBytes(Limits.LIST_BYTES + 1);
        notes.requireAtMost(bytes.length, Limits.LIST_BYTES, "bytes");
        try {
            Book book = book(bytes, notes);
            if (book.tabs().isEmpty()) {
                throw notes.error("the workbook is empty");
            }
            int tab = notes.adopt(sheet == null ? firstTable(book) : named(book, sheet, notes));
            notes.countRows(", sheet " + Notes.quote(book.tabs().get(tab).name()));
            return new Workbook(book, tab, notes);
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure, notes);
        }
    }

    private static Book book(byte[] bytes, Notes notes) throws IOException {
        if (bytes[0] != 'P') {
            return notes.adopt(format(new Xls(bytes, notes), ".xls", "it is a compound file"));
        }
        Archive archive = new Archive(bytes, notes);
        if (archive.has("[Content_Types].xml")) {
            return notes.adopt(format(new Xlsx(archive, notes), ".xlsx", "it is a zip archive of that format's parts"));
        }
        if (archive.has("content.xml")) {
            return notes.adopt(format(new Ods(archive), ".ods", "it is a zip archive with a content.xml"));
        }
        throw notes.error(
                archive.hasAnyEndingIn(".npy")
                        ? "it is a NumPy .npz archive: save one array with numpy.save, or a sparse matrix with scipy.io.mmwrite"
                        : archive.hasAnyEndingIn(".iwa")
                                ? "it is a Numbers document: export it as .xlsx or CSV"
                                : archive.hasAnyEndingIn(".biom")
                                        ? "it is a QIIME 2 artifact: run qiime tools export, and then biom convert --to-tsv"
                                        : "it is a zip archive but not an .xlsx workbook or an .ods one: unpack it, or save it as one of those or CSV");
    }

    private static Guess<Book> format(Book book, String name, String reason) {
        return Topic.FORMAT.guess(book, name + " workbook", reason);
    }

    private static Guess<Integer> named(Book book, String wanted, Notes notes) throws InputException {
        List<String> names = names(book);
        int tab = Axis.numbers(names.size()).indexOf(wanted);
        for (int k = names.size() - 1; k >= 0; k--) {
            tab = names.get(k).strip().equalsIgnoreCase(wanted.strip()) ? k : tab;
        }
        if (tab < 0) {
            throw notes.error("it has no sheet " + Notes.quote(wanted) + ", only " + Notes.list(names));
        }
        return Topic.SHEET.stated(tab, Notes.quote(names.get(tab)));
    }

    private static Guess<Integer> firstTable(Book book) throws IOException {
        List<String> others = names(book);
        List<Integer> tables = new ArrayList<>();
        for (int tab = 0; tab < others.size() && tables.size() < 2 && others.size() > 1; tab++) {
            if (book.tabs().get(tab).visible() && hasTable(book, tab)) {
                tables.add(tab);
            }
        }
        int chosen = tables.isEmpty() ? 0 : tables.get(0);
        String name = Notes.quote(others.remove(chosen));
        Guess<Integer> guess = Topic.SHEET.guess(
                chosen, name, others.isEmpty() ? "it is the only one" : "it is the first that shows a table");
        return tables.size() > 1 || chosen > 0
                ? guess.doubted("the sheet " + name + " was read; --sheet can choose " + Notes.list(others))
                : guess;
    }

    private static boolean hasTable(Book book, int tab) throws IOException {
        SheetRow row = new SheetRow(new Notes(""));
        Book.Cursor cursor = book.open(tab, row);
        int wide = 0;
        for (int k = 0; k < ROWS_TO_FIND_A_TABLE && wide < 2 && cursor.advance(); k++) {
            wide += row.finish().filled() > 1 ? 1 : 0;
        }
        return wide > 1;
    }

    private static List<String> names(Book book) {
        List<String> names = new ArrayList<>();
        for (Book.Tab tab : book.tabs()) {
            names.add(tab.name());
        }
        return names;
    }

    private static InputException damaged(Exception failure, Notes notes) {
        if (failure instanceof InputException explained) {
            return explained;
        }
        InputException damaged = notes.error("the workbook is truncated or damaged");
        damaged.initCause(failure);
        return damaged;
    }

    @Override
    public char delimiter() {
        return SHEET;
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            while (!ended && cursor.advance()) {
                if (!row.isEmpty()) {
                    return row.finish();
                }
            }
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure, notes);
        }
        ended = true;
        row.endSheet();
        return null;
    }
}
