package org.seriation.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seriation.io.Inputs.FINDS_COUNTS;
import static org.seriation.io.Inputs.POINTS_RANGE;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.between;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.gzip;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.matrix;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.io.formats.Formats;

class FormatReadingTest {
    private static final double[][] PATH = {{0, 5, 0, 0}, {5, 0, 2, 0}, {0, 2, 0, 0}, {0, 0, 0, 0}};
    private static final String TSP = "NAME : t/TYPE: TSP/DIMENSION: 4/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: ";
    private static final String TAXA =
            "#NEXUS/[a [nested] note]/begin taxa; dimensions ntax=4; taxlabels a 'b' c d; end;/BEGIN DISTANCES;/";
    private static final String GRAPHML = """
        <?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="node" attr.name="label"/><key id="d1" for="edge" attr.name="weight"><default>2</default></key>
        <graph><node id="n0"><data key="d0">a &amp; b</data></node><node id="n1"/>
        <node id="n2"><graph><node id="n3"/></graph></node>
        <edge source="n0" target="n1"><data key="d1">5.0</data></edge><edge source="n1" target="n2"/></graph></graphml>
        """;

    private static final List<String> SAMPLES = List.of(
            "4 2 1/2 5/1 5 3 2/2 2//",
            "p edge 4 2/e 1 2 5/e 2 3 2",
            "*Vertices 4/1 \"a\"/*Edges/1 2 5/*Matrix/0 0 0 0/0 0 2 0/0 0 0 0/0 0 0 0",
            "graph [ node [ id 1 label \"a\" ] node [ id 2 ] edge [ source 1 target 2 value 5 ] ]",
            TSP + "UPPER_ROW/EDGE_WEIGHT_SECTION/5 1 9/4 4 8/EOF",
            "NAME: t/DIMENSION: 3/EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 1 2/2 3 4/3 5 1/EOF",
            TAXA + "format nodiagonal nolabels triangle=upper; matrix 5 1 9 4 4 8; end;",
            "#1.3/2 2 1 1/id n p q/dose na 1 2/a x 1 2/b y 3 4",
            "label Group numOtus p q/1 a 2 0 3/1 b 2 4 1",
            "chrom1 start1 end1 chrom2 start2 end2 count/c 0 100 c 100 200 5");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        % METIS/4 2 1/2 5/1 5 3 2/% between/2 2//                                       | 1,2,3,4
        c DIMACS/p edge 4 2/e 1 2 5/e 3 2 2                                             | 1,2,3,4
        p edge 4 4/e 1 2 5/e 2 1 5/e 2 3 2/e 3 2 2                                      | 1,2,3,4
        *Network n/*Vertices 4/1 "a b" 0.1 0.2/3 c/*Arcs/1 2 5 c Blue/*Edges/3 2 2      | a b,2,c,4
        *vertices 4/*matrix/0 5 0 0/5 0 2 0/0 2 0 0/0 0 0 0                             | 1,2,3,4
        """)
    void readsWeightedGraphsWithAnIsolatedVertex(String text, String names) throws IOException {
        Dataset path = read(text);
        assertThat(path.kind()).isEqualTo(Kind.GRAPH);
        assertThat(labels(path)).containsExactly(names.split(",", -1));
        assertThat(matrix(path)).isDeepEqualTo(PATH);
        assertThat(path.warnings()).isEmpty();
    }

    @Test
    void readsGml() throws IOException {
        Dataset path = read(
                "Creator \"me\"/graph/[/# note/node [ id 7 label \"Gr&#228;b [1]\" graphics [ x 1 ] ]/node[id 8]/node [ id 9 ] node [ id 3 ]/"
                        + "edge [ source 7 target 8 value 5 ]/edge [ source 9 target 8 weight 2.0 ]/]");
        assertThat(labels(path)).containsExactly("Gr\u00e4b [1]", "8", "9", "3");
        assertThat(matrix(path)).isDeepEqualTo(PATH);
        assertWarns(read("graph [ node [ id 1 ] edge [ source 1 target 2 km 4 ] ]"), "no weight", "'km'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void readsGraphMl(String encoding) throws IOException {
        Dataset path = read(
                READER,
                GRAPHML.replace("?>", " encoding=\"" + encoding + "\"?>").getBytes(Charset.forName(encoding)));
        assertThat(labels(path)).containsExactly("a & b", "n1", "n2", "n3");
        assertThat(matrix(path)).isDeepEqualTo(PATH);
    }

    @Test
    void resolvesNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String declared = GRAPHML.replace("?>", "?><!DOCTYPE graphml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>");
        assertThatThrownBy(() -> read(READER, declared.replace("&amp;", "&e;").getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("private");
        Path broken = Files.writeString(folder.resolve("broken.dtd"), "<!no DTD");
        assertThat(labels(read(
                        READER,
                        GRAPHML.replace("?>", "?><!DOCTYPE graphml SYSTEM \"" + broken.toUri() + "\">")
                                .getBytes(UTF_8))))
                .hasSize(4);
    }

    @Test
    void tellsARingOfNeighboursFromEdges() throws IOException {
        String ring = "6 6/3 6/4 5/1 5/2 6/2 3/1 4";
        assertThat(matrix(read(ring))[0]).containsExactly(0, 0, 1, 0, 0, 1);
        assertThat(between(read(READER.format("text").kind(Kind.GRAPH), ring), "3", "6"))
                .isEqualTo(1);
        assertThat(between(read("4 4/1 2/2 3/3 4/4 1"), "4", "1")).isEqualTo(1);
        assertWarns(read("3 2 10/7 2/8 1 3/9 2"), "weights", "left out");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> READER.format("csv"))
                .withMessageContaining("text");
    }

    @Property(seed = "1", tries = 3)
    void knowsALongMetisFileFromItsStart(@ForAll long seed) throws IOException {
        int n = 6000;
        List<Integer> ring = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
        Collections.shuffle(ring, new Random(seed));
        String[] lists = new String[n];
        String[] edges = new String[n];
        for (int k = 0; k < n; k++) {
            lists[ring.get(k) - 1] = ring.get((k + 1) % n) + " " + ring.get((k + n - 1) % n);
            edges[k] = ring.get(k) + " " + ring.get((k + 1) % n);
        }
        for (String[] lines : List.of(lists, edges)) {
            assertThat(between(
                            read(n + " " + n + "/" + String.join("/", lines)),
                            ring.get(0).toString(),
                            ring.get(1).toString()))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TSP + "FULL_MATRIX/EDGE_WEIGHT_SECTION/999 5 1 9 5 999/4 4 1 4 999 8 9 4 8 999/EOF",
                TSP + "UPPER_ROW/EDGE_WEIGHT_SECTION/5 1 9/4 4 8/DISPLAY_DATA_SECTION/1 0 0",
                TSP + "UPPER_COL/EDGE_WEIGHT_SECTION/5 1 4 9 4 8",
                TSP + "LOWER_DIAG_ROW /EDGE_WEIGHT_SECTION/0 5 0 1 4 0 9 4 8 0",
                "NAME: t/DIMENSION: 4/EDGE_WEIGHT_TYPE: MAX_2D/NODE_COORD_SECTION/1 0 0/2 5 1/3 1 0/4 9 2",
                TAXA + "matrix/a 0/b 5 0/c 1 4 0/d 9 4 8 0/;/end;",
                TAXA + "format labels=no diagonal triangle=both; matrix 0 5 1 9 5 0 4 4 1 4 0 8 9 4 8 0; end;",
                TAXA + "format no diagonal triangle=upper; matrix a 5 1 9 b 4 4 c 8 d; end;",
                TAXA + "format nodiagonal nolabels triangle=upper; matrix 5 1 9 4 4 8; end;",
                TAXA + "format nodiagonal nolabels; matrix 5 1 4 9 4 8; end;",
                TAXA + "format interleave; matrix/a 0/b 5 0/c 1 4/d 9 4//c 0/d 8 0/; end;",
                "4/ref 0.0 5.0 1.0 9.0/562.12 5.0 0.0 4.0 4.0/562.7 1.0 4.0 0.0 8.0/573.1 9.0 4.0 8.0 0.0",
                "4/ref/562.12 5.0/562.7 1.0 4.0/573.1 9.0 4.0 8.0"
            })
    void readsDistances(String text) throws IOException {
        Dataset points = read(text);
        assertThat(points.kind()).isEqualTo(Kind.DISTANCE);
        assertThat(matrix(points)).isDeepEqualTo(POINTS_RANGE);
        assertThat(points.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4/a 0 5 1 -1/b 5 0 4 5/c 1 4 0 5/d -1 5 5 0               | far apart, at 9
        4/a 0 5 1 9/b 5 0 4 4/c 1 4 0 9/d 9 4 9 0/  4/a 0 1 1 1   | only the first matrix
        """)
    void readsPhylipAsItsProgramsMeanIt(String text, String warning) throws IOException {
        assertThat(matrix(read(text))[0]).containsExactly(9, 4, 8, 0);
        assertWarns(read(text), warning);
    }

    @Test
    void keepsEuclideanCoordinatesUnlessDistancesAreAskedFor() throws IOException {
        String text = "NAME: t/DIMENSION: 3/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 1 1/3 3 4/EOF";
        assertThat(read(text).kind()).isEqualTo(Kind.FEATURES);
        assertThat(cells(read(text))[2]).containsExactly(3, 4);
        assertThat(matrix(read(READER.kind(Kind.DISTANCE), text))[1]).containsExactly(4, 5, 1);
        // On the equator a degree is 111.3 km, and TSPLIB adds one and drops the fraction.
        Dataset globe = read("NAME: t/DIMENSION: 2/EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 0 0/2 0 1.30");
        assertThat(matrix(globe)[0]).containsExactly(167, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '#1.2/4 3/Name Description p q r/G1 na 3 0 1/G2 na 0 2 5/G3 na 4 4 0/G4 na 0 0 2'                | Description
        '#1.3/4 3 1 1/id n p q r/dose na 9 8 7/G1 5 3 0 1/G2 6 0 2 5/G3 7 4 4 0/G4 8 0 0 2'              | dose
        label Group numOtus p q r/1 G1 3 3 0 1/1 G2 3 0 2 5/1 G3 3 4 4 0/1 G4 3 0 0 2/2 G1 1 4           | numOtus
        """)
    void setsAsideWhatAFormatSaysIsNoData(String text, String name) throws IOException {
        Dataset table = read(text.replace(' ', '\t'));
        assertThat(labels(table)).containsExactly("G1", "G2", "G3", "G4");
        assertThat(cells(table)).isDeepEqualTo(FINDS_COUNTS);
        assertWarns(table, "'" + name + "'");
    }

    @Test
    void readsFeatureCounts() throws IOException {
        Dataset genes = read(
                "# Program:featureCounts/Geneid Chr Start End Strand Length p q/a 1;1 5;90 60;99 +;+ 66 7 1/b 2 1 9 - 9 3 4"
                        .replace(' ', '\t'));
        assertThat(cells(genes)).isDeepEqualTo(new double[][] {{7, 1}, {3, 4}});
        assertThat(genes.attributes()).containsEntry("Length", List.of("66", "9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "chrom1 start1 end1 chrom2 start2 end2 count/"})
    void joinsEachEndOfAContactIntoABin(String header) throws IOException {
        Dataset bins = read((header + "c1 0 100 c1 100 200 5/c1 100 200 c2 0 100 2").replace(' ', '\t'));
        assertThat(labels(bins)).containsExactly("c1:0-100", "c1:100-200", "c2:0-100");
        assertThat(matrix(bins)[1]).containsExactly(5, 0, 2);
    }

    @Test
    void readsMatrixMarketNumbersAsSciPyDoes() throws IOException {
        InputReader signed = READER.kind(Kind.SIMILARITY);
        assertThat(matrix(read(signed, "%%MatrixMarket matrix coordinate complex hermitian/3 3 2/2 1 3 4/3 2 -2 0"))[1])
                .containsExactly(5, 0, -2);
        assertThat(matrix(read("%%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 1.5D00/3 2 2.0d1"))[1])
                .containsExactly(1.5, 0, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Plots/(I3,3(I3,F4.0))/3/  1  2  3./  0              | Cornell        | read.cep
        title key/5 1 1 3/RUA 3 3 4 0/(16I5) (16I5)/1 2 3   | Harwell-Boeing | Matrix Market
        {"format": "Biological Observation Matrix 1.0.0"}   | BIOM           | biom convert
        DL n=2/format = fullmatrix/data:/0 1/1 0            | UCINET         | Pajek
        2 12/alpha ACGTACGTACGT/beta ACGTACGTACGA           | alignment      | dnadist
        >a/ACGTACGTACGT                                     | FASTA          | distances
        digraph G {/a -> b/}                                | Graphviz       | gv2gml
        `#NEXUS/begin data; matrix a ACGT; end;`            | no DISTANCES   | dist.dna
        p edge 3 3/e 1 2                                    | line 2         | truncated
        p edge 3 1/e 1 4                                    | line 2         | out of range
        p edge 3000000000 1/e 1 2                           | line 1         | limit
        *Vertices 3000000000                                | line 1         | limit
        6 6/2 3/1 3/1 2 4/3 5                               | METIS          | truncated
        graph [ node [ id 1 ]                               | line 1         | truncated
        NAME: t/DIMENSION: 3000000000                       | line 2         | limit
        `#NEXUS/begin distances; dimensions ntax=900000; matrix` | in.csv    | limit
        `#1.2/3 1/Name Description p/a x 1`                 | GCT            | truncated
        """)
    void namesWhatItCannotRead(String text, String name, String cure) {
        assertRefused(READER, bytes(text), name, cure);
    }

    @Test
    void namesBinaryFormats() throws IOException {
        assertRefused(READER, "\u0089HDF\r\n".getBytes(ISO_8859_1), "HDF5", "cooler dump");
        assertRefused(READER, gzip("X\n\0\0\0\3".getBytes(ISO_8859_1)), ".rds", "write.csv");
        assertRefused(READER, Inputs.zip(Map.of("data.npy", "")), ".npz", "mmwrite");
    }

    @Test
    void takesALabelInBracesForNoJson() throws IOException {
        assertThat(labels(read("{1B-2F},1,2,0/{2B-2F},0,3,4"))).containsExactly("{1B-2F}", "{2B-2F}");
    }

    @Property(seed = "1", tries = 1500)
    void neverCrashesOnADamagedFile(@ForAll long seed, @ForAll Kind kind) throws IOException {
        Random random = new Random(seed);
        int pick = random.nextInt(SAMPLES.size() + 1);
        byte[] file = pick < SAMPLES.size() ? bytes(SAMPLES.get(pick)) : GRAPHML.getBytes(UTF_8);
        InputReader reader = random.nextInt(4) > 0
                ? READER
                : READER.format(
                        Formats.names().get(random.nextInt(Formats.names().size())));
        RefusalTest.assertReadOrRefused(
                random.nextInt(4) > 0 ? reader : reader.kind(kind), RefusalTest.damage(file, random));
    }
}
