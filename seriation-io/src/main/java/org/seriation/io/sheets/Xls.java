package org.seriation.io.sheets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seriation.io.InputException;
import org.seriation.io.text.Notes;

/** Reads the cells of an Excel 97 to 2003 workbook ([MS-XLS]). Formulas are not parsed, and macros are never looked at. */
final class Xls implements Book {
    private static final int FORMULA = 0x06;
    private static final int EOF = 0x0a;
    private static final int DATE_1904 = 0x22;
    private static final int FILE_PASS = 0x2f;
    private static final int COL_INFO = 0x7d;
    private static final int BOUND_SHEET = 0x85;
    private static final int MUL_RK = 0xbd;
    private static final int R_STRING = 0xd6;
    private static final int XF = 0xe0;
    private static final int SST = 0xfc;
    private static final int LABEL_SST = 0xfd;
    private static final int NUMBER = 0x203;
    private static final int LABEL = 0x204;
    private static final int BOOL_ERR = 0x205;
    private static final int STRING = 0x207;
    private static final int ROW = 0x208;
    private static final int RK = 0x27e;
    private static final int FORMAT = 0x41e;
    private static final int BOF = 0x809;
    private static final int BIFF_8 = 0x600;

    private static final Map<Integer, String> ERRORS =
            Map.of(0, "#NULL!", 7, "#DIV/0!", 15, "#VALUE!", 23, "#REF!", 29, "#NAME?", 36, "#NUM!");

    private final ByteBuffer stream;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> formats = new ArrayList<>();
    private boolean from1904;

    Xls(byte[] bytes, Notes notes) throws InputException {
        CompoundFile file = new CompoundFile(bytes);
        ByteBuffer found = file.stream("Workbook");
        if (found == null && file.stream("Book") == null) {
            throw notes.error(
                    file.stream("EncryptionInfo") != null
                            ? "the workbook has a password: save it without one"
                            : "it is an Office document but no workbook: save the table as .xlsx or CSV");
        }
        if (found == null || found.getChar(4) != BIFF_8) {
            throw notes.error("it is an .xls workbook of Excel 95 or earlier: save it as .xlsx or CSV");
        }
        stream = found;
        Map<Integer, String> codes = new HashMap<>();
        Records records = new Records(stream, 0);
        for (int type = records.next(); type != EOF; type = records.next()) {
            switch (type) {
                case FILE_PASS -> throw notes.error("the workbook has a password: save it without one");
                case DATE_1904 -> from1904 = records.nextShort() == 1;
                case FORMAT -> codes.put(records.nextShort(), records.nextText(records.nextShort()));
                case XF -> {
                    int id = records.nextInt() >>> 16;
                    formats.add(NumberFormat.of(id, codes.get(id)));
                }
                case BOUND_SHEET -> {
                    starts.add(records.nextInt());
                    boolean visible = (records.nextShort() & 3) == 0;
                    tabs.add(new Tab(records.nextText(records.nextByte()), visible));
                }
                case SST -> {
                    for (long count = records.nextLong() >>> 32; count > 0 && records.hasMore(); count--) {
                        strings.add(records.nextText(records.nextShort()));
                    }
                }
                default -> {}
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public Cursor open(int tab, SheetRow row) {
        row.countFrom1904(from1904);
        return new Cells(new Records(stream, starts.get(tab)), row);
    }

    private final class Cells implements Cursor {
        private final Records records;
        private final SheetRow row;
        private int type;
        private int depth;

        /** The row of the cell whose record has been started, or 0 before the first and -1 after the last. */
        private int line;

        Cells(Records records, SheetRow row) {
            this.records = records;
            this.row = row;
        }

        @Override
        public boolean advance() {
            if (line == 0) {
                findCell();
            }
            int current = line;
            if (current < 0) {
                return false;
            }
            row.start(current);
            for (; line == current; findCell()) {
                readCell();
            }
            if (line > 0 && line < current) {
                throw new IllegalStateException("the rows are out of order");
            }
            return true;
        }

        /** A chart in a sheet is a stream within the stream, with numbers of its own. */
        private void findCell() {
            do {
                type = records.next();
                depth += type == BOF ? 1 : type == EOF ? -1 : 0;
                switch (depth == 1 ? type : EOF) {
                    case NUMBER, RK, MUL_RK, LABEL, R_STRING, LABEL_SST, BOOL_ERR, FORMULA -> {
                        line = records.nextShort() + 1;
                        return;
                    }
                    case ROW -> {
                        int number = records.nextShort();
                        records.skip(10);
                        if ((records.nextByte() & 0x20) != 0) {
                            row.hideRow(number + 1);
                        }
                    }
                    case COL_INFO -> {
                        int range = records.nextInt();
                        records.skip(4);
                        if ((records.nextByte() & 1) != 0) {
                            row.hideColumns(range & 0xffff, range >>> 16);
                        }
                    }
                    default -> {}
                }
            } while (depth > 0);
            line = -1;
        }

        private void readCell() {
            int column = records.nextShort();
            NumberFormat format = format();
            switch (type) {
                case NUMBER -> row.number(column, Double.longBitsToDouble(records.nextLong()), format);
                case LABEL_SST -> row.text(column, strings.get(records.nextInt()));
                case LABEL, R_STRING -> row.text(column, records.nextText(records.nextShort()));
                case BOOL_ERR -> row.text(column, code(records.nextByte(), records.nextByte() != 0));
                case FORMULA -> readResult(column, records.nextLong(), format);
                default -> {
                    row.number(column, packed(records.nextInt()), format);
                    while (records.left() >= 6) {
                        NumberFormat next = format();
                        row.number(++column, packed(records.nextInt()), next);
                    }
                }
            }
        }

        /** A result that is no number has ones in its last two bytes, and its sort in the first. */
        private void readResult(int column, long result, NumberFormat format) {
            int sort = (int) result & 0xff;
            if (result >>> 48 != 0xffff) {
                row.number(column, Double.longBitsToDouble(result), format);
            } else if (sort == 0) {
                // A shared or array formula's own record may stand between.
                int next = records.next();
                if ((next == STRING ? next : records.next()) != STRING) {
                    throw new IllegalStateException("a formula's text is missing");
                }
                row.text(column, records.nextText(records.nextShort()));
            } else if (sort < 3) {
                row.text(column, code((int) (result >>> 16) & 0xff, sort == 2));
            }
            row.formula(column, true);
        }

        private NumberFormat format() {
            int style = records.nextShort();
            return style < formats.size() ? formats.get(style) : NumberFormat.GENERAL;
        }
    }

    private static String code(int value, boolean error) {
        return error ? ERRORS.getOrDefault(value, "#N/A") : value != 0 ? "TRUE" : "FALSE";
    }

    /** An RK number is 30 bits of a whole number or of a double, and may be in hundredths. */
    private static double packed(int bits) {
        double value = (bits & 2) != 0 ? bits >> 2 : Double.longBitsToDouble((long) (bits & ~3) << 32);
        return (bits & 1) != 0 ? value / 100 : value;
    }
}
