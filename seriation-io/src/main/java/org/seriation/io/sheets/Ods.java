package org.seriation.io.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.seriation.io.InputException;
import org.seriation.io.text.Limits;
import org.seriation.io.text.Xml;

/** Streams the tables of an OpenDocument spreadsheet, in which a run of equal rows or cells is written once. */
final class Ods implements Book {
    private static final String CONTENT = "content.xml";

    private final Archive archive;
    private final List<Tab> tabs = new ArrayList<>();

    Ods(Archive archive) throws IOException {
        this.archive = archive;
        Set<String> hidden = new HashSet<>();
        String style = "";
        for (Xml xml = archive.open(CONTENT); xml.next(); ) {
            if (xml.starts("style")) {
                style = xml.attribute("name", "");
            } else if (xml.starts("table-properties")
                    && xml.attribute("display", "").equals("false")) {
                hidden.add(style);
            } else if (xml.starts("table")) {
                tabs.add(new Tab(xml.attribute("name", ""), !hidden.contains(xml.attribute("style-name", ""))));
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public Cursor open(int tab, SheetRow row) throws IOException {
        Xml xml = archive.open(CONTENT);
        for (int passed = 0; passed <= tab && xml.next(); ) {
            passed += xml.starts("table") ? 1 : 0;
        }
        return new Cells(xml, row);
    }

    private final class Cells implements Cursor {
        private final Xml xml;
        private final SheetRow row;
        private int line;
        private int columns;
        private int repeats;
        private boolean hidden;
        private double cells;

        Cells(Xml xml, SheetRow row) {
            this.xml = xml;
            this.row = row;
        }

        @Override
        public boolean advance() throws InputException {
            if (repeats == 0 && !readRow()) {
                return false;
            }
            repeats--;
            row.repeat(++line);
            if (hidden) {
                row.hideRow(line);
            }
            return true;
        }

        /** Reads the next row that has a cell, and returns false at the end of the table. */
        private boolean readRow() throws InputException {
            while (xml.nextWithin("table")) {
                if (xml.starts("table-column")) {
                    int first = columns;
                    columns = Math.min(SheetRow.COLUMNS, columns + count("number-columns-repeated"));
                    if (isHidden()) {
                        row.hideColumns(first, columns - 1);
                    }
                } else if (xml.starts("table-row")) {
                    int count = count("number-rows-repeated");
                    hidden = isHidden();
                    row.start(line + 1);
                    for (int column = 0; xml.nextWithin("table-row"); ) {
                        if (xml.starts("table-cell") || xml.starts("covered-table-cell")) {
                            column = readCells(column);
                        }
                    }
                    cells += (double) count * row.width();
                    archive.requireWithinLimit(cells);
                    if (!row.isEmpty()) {
                        repeats = count;
                        return true;
                    }
                    line = Math.addExact(line, count);
                }
            }
            return false;
        }

        /** Reads a run of equal cells, and returns the column after it. */
        private int readCells(int first) throws InputException {
            int end = Math.min(SheetRow.COLUMNS + 1, first + count("number-columns-repeated"));
            String type = xml.attribute("value-type", "");
            String value = xml.attribute(
                    type.equals("date") ? "date-value" : type.equals("boolean") ? "boolean-value" : "value", "");
            boolean formula = xml.attribute("formula") != null;
            String shown = text();
            for (int column = first; column < end && !(value + shown).isEmpty(); column++) {
                if (value.isEmpty() || type.equals("string")) {
                    row.text(column, shown);
                } else if (type.equals("date")) {
                    row.date(column, value);
                } else if (type.equals("boolean")) {
                    row.text(column, value.toUpperCase(Locale.ROOT));
                } else {
                    boolean padded = shown.startsWith("0") && shown.chars().allMatch(Character::isDigit);
                    row.number(
                            column,
                            Double.parseDouble(value),
                            new NumberFormat(false, false, padded ? shown.length() : 0));
                }
            }
            if (formula) {
                row.formula(first, !type.isEmpty() || !shown.isEmpty());
            }
            return end;
        }

        /** Returns a cell's paragraphs, without the comments and drawings that are anchored in it. */
        private String text() throws InputException {
            StringBuilder text = new StringBuilder();
            for (int depth = 0; depth >= 0 && xml.next(depth > 0 ? text : null); ) {
                if (!xml.isStart()) {
                    depth--;
                } else if (depth == 0 && !xml.starts("p")) {
                    xml.text();
                } else {
                    text.append(
                            xml.starts("s")
                                    ? " ".repeat(Math.min(count("c"), Byte.MAX_VALUE))
                                    : xml.starts("tab")
                                            ? "\t"
                                            : xml.starts("line-break") || (depth == 0 && text.length() > 0)
                                                    ? "\n"
                                                    : "");
                    depth++;
                }
            }
            return text.toString();
        }

        private int count(String attribute) {
            return Math.max(1, Math.min(Limits.OBJECTS, Integer.parseInt(xml.attribute(attribute, "1"))));
        }

        private boolean isHidden() {
            return !xml.attribute("visibility", "visible").equals("visible");
        }
    }
}
