package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.FINDS;
import static org.seriation.io.Inputs.FINDS_COUNTS;
import static org.seriation.io.Inputs.POINTS_RANGE;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.gzip;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.matrix;
import static org.seriation.io.Inputs.npy;
import static org.seriation.io.Inputs.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryReadingTest {
    @ParameterizedTest
    @CsvSource({
        "<f8, 000000000000f03f 0000000000000040 00000000000008c0, -3",
        ">f4, 3f800000 40000000 c0400000, -3",
        "<f2, 003c 0040 00c2, -3",
        "<f16, 0000000000000080ff3f112233445566 00000000000000800040000000000000 00000000000000c000c0ffffffffffff, -3",
        "<f16, 0000000000000000000000000000ff3f 00000000000000000000000000000040 000000000000000000000000008000c0, -3",
        ">i2, 0001 0002 fffd, -3",
        "<u4, 01000000 02000000 fdffffff, 4294967293",
        "|u1, 01 02 fd, 253"
    })
    void readsEachTypeOfArray(String type, String hex, double last) throws IOException {
        byte[] array = npy(type, "(1, 3)", false, HexFormat.of().parseHex(hex.replace(" ", "")));
        assertThat(cells(read(READER, array))[0]).containsExactly(1, 2, last);
    }

    @Test
    void readsEachLayoutOfArray() throws IOException {
        byte[] byColumn = npy("|i1", "(4, 3)", true, new byte[] {3, 0, 4, 0, 0, 2, 4, 0, 1, 5, 0, 2});
        assertThat(cells(read(READER, gzip(byColumn)))).isDeepEqualTo(FINDS_COUNTS);
        byte[] condensed = npy("|i1", "(6,)", false, new byte[] {5, 1, 9, 4, 4, 8});
        assertThat(matrix(read(READER.kind(Kind.DISTANCE), condensed))).isDeepEqualTo(POINTS_RANGE);
        assertWarns(read(READER, condensed), "--kind distance");
        byte[] edges = npy("|i1", "(3, 2)", false, new byte[] {7, 8, 8, 9, 9, 0});
        assertThat(labels(read(READER.kind(Kind.GRAPH), edges))).containsExactly("7", "8", "9", "0");
    }

    @Test
    void refusesArraysThatCannotBeUsed() {
        assertRefused(READER, npy("|O", "(2, 2)", false, new byte[9]), "not real numbers");
        assertRefused(READER, npy("|i1", "(2, 2, 2)", false, new byte[8]), "3 dimensions");
        assertRefused(READER, npy("|i1", "(2, 2)", false, new byte[3]), "truncated");
        assertRefused(READER, npy("<f8", "(4000000000, 4000000000)", false, new byte[8]), "limit");
        assertRefused(READER, npy("<f2", "(1, 2)", false, new byte[] {0, 0, 0, 0x7c}), "row 1, column 2", "infinite");
    }

    @Test
    void findsTheSheetThatHasATable() throws IOException {
        Dataset finds = read(READER, workbook());
        assertThat(labels(finds)).containsExactly("007", "2024-03-01", "=G3");
        assertThat(cells(finds)).isDeepEqualTo(new double[][] {{1.234, 0}, {0.5, 2}, {4, 0}});
        assertWarns(finds, "'Finds' was read");
    }

    @Test
    void choosesASheetByNameOrNumber() throws IOException {
        assertThat(labels(read(READER.sheet("finds"), workbook()))).hasSize(3);
        assertRefused(READER.sheet("3"), workbook(), "sheet 'Faulty', row 3, column 2", "'four'");
        assertRefused(READER.sheet("Fnds"), workbook(), "'Notes', 'Finds', 'Faulty'");
        assertRefused(READER.sheet("1"), bytes(FINDS), "--sheet");
    }

    @Test
    void refusesAWorkbookThatInflatesWithoutEnd() throws IOException {
        assertRefused(READER, zip("[Content_Types].xml", 60), "inflates");
        assertRefused(READER, zip("finds.csv", 1), "not an .xlsx workbook");
        assertRefused(READER, Arrays.copyOf(workbook(), 900), "truncated");
    }

    private static byte[] zip(String name, int megabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            for (int k = 0; k < megabytes; k++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            fill(book.newWorksheet("Notes"), new Object[][] {{"Read me"}});
            Worksheet finds = book.newWorksheet("Finds");
            fill(finds, new Object[][] {
                {"Finds by grave"}, {}, {"grave", "pots", "cups"}, {7, 1.234, 0}, {45352, "0,5", 2}, {"=G3", 4, 0}
            });
            finds.style(3, 0).format("000").set();
            finds.style(4, 0).format("yyyy-mm-dd").set();
            fill(book.newWorksheet("Faulty"), new Object[][] {{"", "p", "q"}, {"a", 1, 2}, {"b", "four", 2}, {"c", 3, 2}
            });
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Object[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                if (rows[i][j] instanceof Number number) {
                    sheet.value(i, j, number);
                } else {
                    sheet.value(i, j, (String) rows[i][j]);
                }
            }
        }
    }
}
