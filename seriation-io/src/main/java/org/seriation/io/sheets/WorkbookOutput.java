package org.seriation.io.sheets;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.seriation.io.text.CellOutput;

/** Writes one sheet of an .xlsx workbook, row by row. Text is stored as text, so it never becomes a formula. */
public final class WorkbookOutput implements CellOutput {
    private final org.dhatim.fastexcel.Workbook book;
    private final Worksheet sheet;
    private int row;
    private int column;

    public WorkbookOutput(OutputStream out) {
        book = new org.dhatim.fastexcel.Workbook(out, "seriate", "1.0");
        sheet = book.newWorksheet("reordered");
        sheet.freezePane(1, 1);
    }

    @Override
    public WorkbookOutput text(String text) throws IOException {
        int cell = nextColumn();
        if (!text.isEmpty()) {
            sheet.value(row, cell, text);
        }
        return this;
    }

    @Override
    public WorkbookOutput number(double value) throws IOException {
        int cell = nextColumn();
        if (!Double.isNaN(value)) {
            sheet.value(row, cell, value);
        }
        return this;
    }

    @Override
    public void endRow() throws IOException {
        // Flushing frees the rows so far, and fixes the columns' widths by them.
        if (++row % 100 == 0) {
            sheet.flush();
        }
        column = 0;
    }

    /** Completes the workbook. */
    public void finish() throws IOException {
        book.finish();
    }

    private int nextColumn() throws IOException {
        if (row >= Worksheet.MAX_ROWS || column >= Worksheet.MAX_COLS) {
            throw new IOException("a sheet holds at most " + Worksheet.MAX_ROWS + " rows and " + Worksheet.MAX_COLS
                    + " columns; write CSV instead");
        }
        return column++;
    }
}
