package org.seriation.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.seriation.Similarity;
import org.seriation.Table;

/** Small inputs, and ways to read them from memory. In a text, a slash ends a line. */
final class Inputs {
    static final InputReader READER = InputReader.defaults();

    /** Four points on a line, at 0, 5, 1 and 9. */
    static final String POINTS = ",a,b,c,d/a,0,5,1,9/b,5,0,4,4/c,1,4,0,8/d,9,4,8,0/";

    static final double[][] POINTS_RANGE = {{9, 4, 8, 0}, {4, 9, 5, 5}, {8, 5, 9, 1}, {0, 5, 1, 9}};
    static final String FINDS = "site,pots,bowls,cups/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2/";
    static final double[][] FINDS_COUNTS = {{3, 0, 1}, {0, 2, 5}, {4, 4, 0}, {0, 0, 2}};

    private Inputs() {}

    static byte[] bytes(String text) {
        return text.replace('/', '\n').getBytes(UTF_8);
    }

    static Dataset read(String text) throws IOException {
        return read(READER, text);
    }

    static Dataset read(InputReader reader, String text) throws IOException {
        return read(reader, bytes(text));
    }

    static Dataset read(InputReader reader, byte[] bytes) throws IOException {
        return reader.read(new ByteArrayInputStream(bytes), "in.csv");
    }

    static void assertRefused(InputReader reader, byte[] bytes, String... mentions) {
        assertThatThrownBy(() -> read(reader, bytes))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in.csv")
                .hasMessageContainingAll(mentions);
    }

    static void assertWarns(Dataset dataset, String... mentions) {
        assertThat(dataset.warnings()).anySatisfy(warning -> assertThat(warning).contains(mentions));
    }

    static List<String> labels(Dataset dataset) {
        return dataset.similarity().labels();
    }

    static double[][] matrix(Dataset dataset) {
        Similarity similarity = dataset.similarity();
        double[][] values = new double[similarity.size()][similarity.size()];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                values[i][j] = similarity.get(i, j);
            }
        }
        return values;
    }

    static double[][] cells(Dataset dataset) {
        Table table = dataset.table().orElseThrow();
        double[][] values =
                new double[table.rowLabels().size()][table.columnLabels().size()];
        table.forEachEntry((row, column, value) -> values[row][column] = value);
        return values;
    }

    static double between(Dataset dataset, String one, String other) {
        return dataset.similarity()
                .get(labels(dataset).indexOf(one), labels(dataset).indexOf(other));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    static byte[] npy(String type, String shape, boolean fortran, byte[] data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                + shape + ", }\n";
        String start = "\u0093NUMPY\u0001\0" + (char) header.length() + "\0" + header;
        return (start + new String(data, ISO_8859_1)).getBytes(ISO_8859_1);
    }
}
