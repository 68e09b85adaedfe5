package org.seriation.io.sheets;

import java.io.IOException;
import java.util.List;

/** A workbook in one of its formats. Where one is damaged, any method may throw an unchecked exception instead. */
interface Book {
    /** A sheet as the workbook lists it. */
    record Tab(String name, boolean visible) {}

    /** Goes through the rows of one sheet. */
    interface Cursor {
        /** Gives the next row's cells to the builder that it was opened with, and returns false if there is none. */
        boolean advance() throws IOException;
    }

    List<Tab> tabs();

    Cursor open(int tab, SheetRow row) throws IOException;
}
