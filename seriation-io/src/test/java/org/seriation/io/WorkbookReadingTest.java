package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookReadingTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    static {
        // POI, which writes the .xls files, would complain that it has no logger.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        General              | <c t='d'><v>2020-03-01T00:00:00</v></c>                  | 2020-03-01
        m/d                  | <c s='1'><v>43891</v></c>                                | 2020-03-01
        [$-409]d\\-mmm h:mm  | <c s='1'><v>43891.5</v></c>                              | 2020-03-01T12:00
        h:mm                 | <c s='1'><v>0.375</v></c>                                | 09:00
        0&quot; added&quot;  | <c s='1'><v>12</v></c>                                   | 12
        [Red]0.0             | <c s='1'><v>12</v></c>                                   | 12
        0000                 | <c s='1'><v>12</v></c>                                   | 0012
        General              | <c t='s'><v>0</v></c>                                    | Pit 1
        General              | <c t='str'><f>A9</f><v>a_x002D_b_x005F_x0041_</v></c>    | a-b_x0041_
        """)
    void showsALabelAsASpreadsheetDoes(String format, String cell, String label) throws IOException {
        assertThat(labels(read(READER, xlsx(format, "<row>" + cell + "<c><v>3</v></c><c><v>1</v></c></row>"))))
                .containsExactly(label, "G2");
    }

    @Test
    void takesTheSavedValuesOfSharedFormulas() throws IOException {
        Dataset finds = read(
                READER,
                xlsx(
                        "General",
                        "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2'><f t='shared' ref='B2:C2' si='0'>SUMXMY2(A1:A2,B1:B2)</f><v>3</v></c><c r='C2'><f t='shared' si='0'/><v>9</v></c></row>"));
        assertThat(cells(finds)[0]).containsExactly(3, 9);
        assertThat(finds.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <row>            | <c><f>1+1</f><v/></c>     | no saved value were read as empty, the first at row 2, column 3
        <row>            | <c><f>1+1</f><v>0</v></c> | never calculated
        <row hidden='1'> | <c><v>2</v></c>           | hidden or filtered rows were read too, the first being row 2
        """)
    void warnsOfWhatASpreadsheetWouldNotShow(String row, String cell, String warning) throws IOException {
        assertWarns(
                read(READER, xlsx("General", row + "<c t='s'><v>0</v></c><c><v>3</v></c>" + cell + "</row>")), warning);
    }

    @Test
    void readsRunsOfCellsAndRowsInOds() throws IOException {
        String three =
                "<t:table-cell o:value-type='float' o:value='3' t:number-columns-repeated='2'><x:p>3,0</x:p></t:table-cell>";
        Dataset finds = read(
                READER,
                ods(
                        "<t:table-row t:number-rows-repeated='2'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>"
                                + "<t:table-row><t:table-cell/>" + odsText("pots") + odsText("cups") + "</t:table-row>"
                                + "<t:table-row>" + odsText("<x:span>Pit</x:span><x:s/>1") + three + "</t:table-row>"
                                + "<t:table-row t:number-rows-repeated='2' t:visibility='filter'><t:table-cell o:value-type='date' o:date-value='2020-03-01'/><t:covered-table-cell/>"
                                + "<t:table-cell o:value-type='float' o:value='7'/></t:table-row><t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row>"));
        assertThat(labels(finds)).containsExactly("Pit 1", "2020-03-01", "2020-03-01 (2)");
        assertThat(cells(finds)).isDeepEqualTo(new double[][] {{3, 3}, {0, 7}, {0, 7}});
        assertWarns(finds, "hidden", "row 5");
        assertRefused(
                READER,
                ods("<t:table-row t:number-rows-repeated='1000000'>" + three.replace("'2'", "'16000'")
                        + "</t:table-row>"),
                "too large");
    }

    /** So many long labels of both widths run on over several records. */
    @ParameterizedTest
    @ValueSource(ints = {4, 600})
    void readsXls(int n) throws IOException {
        Dataset finds = read(READER, xls(n));
        for (int i = 0; i < n; i++) {
            assertThat(labels(finds).get(i)).isEqualTo(i == 0 ? "2020-03-01" : i == 1 ? "G1" : label(i));
            assertThat(cells(finds)[i]).containsExactly(i - 2.25, 2 * (i - 2.25));
        }
        assertWarns(finds, "'Finds' was read");
        assertWarns(finds, "hidden", "row 4");
    }

    @Property(seed = "1", tries = 4)
    void neverCrashesOnADamagedWorkbook(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (byte[] file : List.of(
                xls(4),
                xlsx("d", "<row><c s='1'><v>9</v></c></row>"),
                ods("<t:table-row>" + odsText("a") + "</t:table-row>"))) {
            for (int k = 0; k < 60; k++) {
                byte[] damaged =
                        random.nextInt(8) == 0 ? Arrays.copyOf(file, 1 + random.nextInt(file.length)) : file.clone();
                for (int edit = 0; edit < 6; edit++) {
                    damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                }
                RefusalTest.assertReadOrRefused(READER, damaged);
            }
        }
    }

    private static String label(int i) {
        return (i % 2 == 0 ? "grave " : "\u5893 ").repeat(1 + i % 20) + i;
    }

    private static byte[] xls(int n) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Read me");
            HSSFSheet sheet = book.createSheet("Finds");
            HSSFRow header = sheet.createRow(0);
            header.createCell(1).setCellValue("x1");
            header.createCell(2).setCellValue("x2");
            for (int i = 0; i < n; i++) {
                HSSFRow row = sheet.createRow(i + 1);
                row.createCell(0).setCellValue(label(i));
                row.createCell(1).setCellValue(i - 2.25);
                row.createCell(2).setCellFormula("2*B" + (i + 2));
                row.setZeroHeight(i == 2);
            }
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("m/d"));
            HSSFCell first = sheet.getRow(1).getCell(0);
            first.setCellValue(LocalDate.of(2020, 3, 1));
            first.setCellStyle(date);
            sheet.getRow(2).getCell(0).setCellFormula("\"G\"&1");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    /** Returns a strict workbook, with a row between a header and a last row. */
    private static byte[] xlsx(String format, String row) throws IOException {
        String link = "<Relationship Id='%s' Type='" + STRICT + "officeDocument/relationships/%s' Target='%s'/>";
        String text = "<c t='inlineStr'><is><t>%s</t></is></c>";
        return Inputs.zip(Map.of(
                "[Content_Types].xml", "<Types/>",
                "_rels/.rels",
                        "<Relationships>" + link.formatted("a", "officeDocument", "xl/book.xml") + "</Relationships>",
                "xl/_rels/book.xml.rels",
                        "<Relationships>" + link.formatted("a", "worksheet", "/xl/one.xml")
                                + link.formatted("b", "styles", "styles.xml")
                                + link.formatted("c", "sharedStrings", "../xl/strings.xml") + "</Relationships>",
                "xl/book.xml",
                        "<workbook xmlns:r='" + STRICT
                                + "officeDocument/relationships'><sheets><sheet name='One' r:id='a'/></sheets></workbook>",
                "xl/styles.xml",
                        "<styleSheet><numFmt numFmtId='164' formatCode='" + format
                                + "'/><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/strings.xml", "<sst><si><r><t>Pit</t></r><r><t> 1</t></r><rPh><t>pitto</t></rPh></si></sst>",
                "xl/one.xml",
                        "<worksheet xmlns='" + STRICT + "spreadsheetml/main'><sheetData><row>" + text.formatted("site")
                                + text.formatted("pots") + text.formatted("cups") + "</row>" + row + "<row>"
                                + text.formatted("G2")
                                + "<c><v>0</v></c><c><v>5</v></c></row></sheetData></worksheet>"));
    }

    private static byte[] ods(String rows) throws IOException {
        return Inputs.zip(Map.of(
                "content.xml",
                "<o:document-content xmlns:o='urn:o' xmlns:t='urn:t' xmlns:x='urn:x'><t:table t:name='One'>" + rows
                        + "</t:table></o:document-content>"));
    }

    private static String odsText(String text) {
        return "<t:table-cell o:value-type='string'><o:annotation><x:p>a comment</x:p></o:annotation><x:p>" + text
                + "</x:p></t:table-cell>";
    }
}
