package org.seriation.io.sheets;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seriation.io.InputException;
import org.seriation.io.text.Notes;
import org.seriation.io.text.Xml;

/** Streams the sheets of an Office Open XML workbook (ECMA-376), transitional or strict. Formulas are not parsed. */
final class Xlsx implements Book {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Archive archive;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> formats = new ArrayList<>();
    private boolean from1904;

    /** A link from one part to another. Its type is the last word of a URI, which strict workbooks spell otherwise. */
    private record Link(String id, String type, String target) {}

    Xlsx(Archive archive, Notes notes) throws IOException {
        this.archive = archive;
        String book = "xl/workbook.xml";
        for (Link link : links("")) {
            book = link.type().equals("officeDocument") ? link.target() : book;
        }
        if (book.endsWith(".bin")) {
            throw notes.error("it is a binary .xlsb workbook: save it as .xlsx or CSV");
        }
        if (book.startsWith("word/") || book.startsWith("ppt/")) {
            throw notes.error("it is a Word or PowerPoint document: save the table as .xlsx or CSV");
        }
        Map<String, String> sheets = new HashMap<>();
        for (Link link : links(book)) {
            if (link.type().equals("worksheet")) {
                sheets.put(link.id(), link.target());
            } else if (link.type().equals("sharedStrings") && archive.has(link.target())) {
                readStrings(archive.open(link.target()));
            } else if (link.type().equals("styles") && archive.has(link.target())) {
                readStyles(archive.open(link.target()));
            }
        }
        for (Xml xml = archive.open(book); xml.next(); ) {
            from1904 |= xml.starts("workbookPr") && xml.flag("date1904");
            if (xml.starts("sheet")) {
                // A sheet that is only a chart has no part here.
                parts.add(sheets.getOrDefault(xml.attribute("id", ""), ""));
                tabs.add(new Tab(
                        unescaped(xml.attribute("name", "")),
                        xml.attribute("state", "visible").equals("visible")));
            }
        }
    }

    private List<Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (!archive.has(name)) {
            return links;
        }
        for (Xml xml = archive.open(name); xml.next(); ) {
            if (xml.starts("Relationship")) {
                String type = xml.attribute("Type", "");
                String target = xml.attribute("Target", "");
                String path = (target.startsWith("/") ? target.substring(1) : folder + target)
                        .replaceAll("[^/]+/\\.\\./|\\./", "");
                links.add(new Link(xml.attribute("Id", ""), type.substring(type.lastIndexOf('/') + 1), path));
            }
        }
        return links;
    }

    private void readStrings(Xml xml) throws InputException {
        while (xml.next()) {
            if (xml.starts("si")) {
                strings.add(richText(xml, "si"));
            }
        }
    }

    private void readStyles(Xml xml) throws InputException {
        Map<String, String> codes = new HashMap<>();
        Map<String, NumberFormat> known = new HashMap<>();
        while (xml.nextWithin("cellXfs")) {
            if (xml.starts("numFmt")) {
                codes.put(xml.attribute("numFmtId", ""), xml.attribute("formatCode", ""));
            } else if (xml.starts("cellXfs")) {
                formats.clear();
            } else if (xml.starts("xf")) {
                formats.add(known.computeIfAbsent(
                        xml.attribute("numFmtId", "0"), id -> NumberFormat.of(Integer.parseInt(id), codes.get(id))));
            }
        }
    }

    /** Joins the runs of a text, without the guides to pronunciation that Japanese workbooks add. */
    private static String richText(Xml xml, String element) throws InputException {
        StringBuilder text = new StringBuilder();
        while (xml.nextWithin(element)) {
            if (xml.starts("rPh")) {
                xml.text();
            } else if (xml.starts("t")) {
                text.append(xml.text());
            }
        }
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public Cursor open(int tab, SheetRow row) throws IOException {
        row.countFrom1904(from1904);
        return parts.get(tab).isEmpty() ? () -> false : new Cells(archive.open(parts.get(tab)), row);
    }

    private final class Cells implements Cursor {
        private final Xml xml;
        private final SheetRow row;
        private int line;

        Cells(Xml xml, SheetRow row) {
            this.xml = xml;
            this.row = row;
        }

        @Override
        public boolean advance() throws InputException {
            while (xml.nextWithin("sheetData")) {
                if (xml.starts("col") && xml.flag("hidden")) {
                    row.hideColumns(
                            Integer.parseInt(xml.attribute("min", "1")) - 1,
                            Integer.parseInt(xml.attribute("max", "1")) - 1);
                } else if (xml.starts("row")) {
                    readRow();
                    return true;
                }
            }
            return false;
        }

        /** A row or a cell that does not say where it is follows the last. */
        private void readRow() throws InputException {
            String number = xml.attribute("r");
            line = number == null ? line + 1 : Integer.parseInt(number);
            row.start(line);
            if (xml.flag("hidden")) {
                row.hideRow(line);
            }
            for (int column = -1; xml.nextWithin("row"); ) {
                if (xml.starts("c")) {
                    String place = xml.attribute("r");
                    column = place == null ? column + 1 : column(place);
                    readCell(column);
                }
            }
        }

        private static int column(String place) {
            int column = 0;
            for (int k = 0; k < Math.min(place.length(), 4) && place.charAt(k) >= 'A'; k++) {
                column = 26 * column + (place.charAt(k) & 0x1f);
            }
            return column - 1;
        }

        private void readCell(int column) throws InputException {
            String type = xml.attribute("t", "n");
            int style = Integer.parseInt(xml.attribute("s", "0"));
            String value = "";
            boolean formula = false;
            while (xml.nextWithin("c")) {
                formula |= xml.starts("f");
                if (xml.starts("v")) {
                    value = xml.text();
                } else if (xml.starts("is")) {
                    row.text(column, richText(xml, "is"));
                }
            }
            if (!value.isBlank()) {
                switch (type) {
                    case "n" ->
                        row.number(
                                column,
                                JavaDoubleParser.parseDouble(value),
                                style < formats.size() ? formats.get(style) : NumberFormat.GENERAL);
                    case "s" -> row.text(column, strings.get(Integer.parseInt(value.strip())));
                    case "b" -> row.text(column, value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
                    case "d" -> row.date(column, value);
                    default -> row.text(column, unescaped(value));
                }
            }
            if (formula) {
                row.formula(column, !value.isBlank() || type.equals("str"));
            }
        }
    }
}
