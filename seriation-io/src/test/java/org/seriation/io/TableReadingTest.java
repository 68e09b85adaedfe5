package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.FINDS;
import static org.seriation.io.Inputs.FINDS_COUNTS;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.gzip;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.matrix;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                FINDS,
                "\ufeffsite;pots;bowls;cups\r/G1;3;;1\r/G2;;2;5\r/;;;\r/G3;4;4;\r/G4;-;.;2\r/",
                "site\tpots\tbowls\tcups\t\rG1\t3\t0\t1\t\rG2\t0\t2\t5\t\rG3\t4\t4\t0\t\rG4\t0\t0\t2\t\r",
                "Finds, by grave//# from the 1968 report/\"site\", \"pots\", \"bowls\", \"cups\"/\"G1\", 3, 0, 1/G2,0,2,5//G3,4,4,0/G4,0,0,2",
                "sep=;/Grave,,;Vessels;;/site;pots;bowls;cups/G1;3,0;0;1/G2;0;2;5/G3;4;4;0/G4;0;0;2e0",
                ",,,,/,site,pots,bowls,cups/,G1,3,0,1/,G2,0,2,5/,G3,4,4,0/,G4,0,0,2",
                "pots bowls cups/G1  3 0 1/G2  0 2 5/G3  4 4 0/G4  0 0 2",
                "# from a BIOM file/#OTU ID\tpots\tbowls\tcups/G1\t3\t0\t1/G2\t0\t2\t5/G3\t4\t4\t0/G4\t0\t0\t2"
            })
    void readsCountsWithoutDoubt(String text) throws IOException {
        Dataset finds = read(text);
        assertThat(finds.kind()).isEqualTo(Kind.ABUNDANCE);
        assertThat(finds.similarityName()).isEqualTo("robinson");
        assertThat(labels(finds)).containsExactly("G1", "G2", "G3", "G4");
        assertThat(finds.table().orElseThrow().columnLabels()).containsExactly("pots", "bowls", "cups");
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertThat(finds.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        site,pots,age,bowls,cups/G1,3,old,0,1/G2,0,,2,5/G3,4,new,4,0/G4,0,old,0,2 | text were left out: 'age'
        site,row,pots,bowls,cups/G1,1,3,0,1/G2,2,0,2,5/G3,3,4,4,0/G4,4,0,0,2      | number the rows
        site,pots,index,bowls,cups/G1,3,2,0,1/G2,0,0,2,5/G3,4,3,4,0/G4,0,1,0,2    | number the rows
        site,pots,bowls,cups,/G1,3,0,1,1/G2,0,2,5,2/G3,4,4,0,3/G4,0,0,2,4         | number the rows
        site,pots,bowls,cups/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2/Total,7,6,8      | adds up the others
        site,Total,pots,bowls,cups/G1,4,3,0,1/G2,7,0,2,5/G3,8,4,4,0/G4,2,0,0,2    | 'Total' adds up the others
        Ort,7,3,12,Gesamtergebnis/G1,3,0,1,4/G2,0,2,5,7/G3,4,4,0,8/G4,0,0,2,2     | 'Gesamtergebnis' adds up
        site,pots,bowls,cups/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2/,7,6,8           | with no label adds up
        site,pots,bowls,cups/,n1,kg,g/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2         | part of the header
        site,pots,bowls,cups/G1,3,NA,1/G2,0,2,5/G3,4,4,0/G4,0,0,2                 | 1 missing cell
        site,pots,bowls,cups/G1,3,0,x/G2,0,2,5/G3,4,4,0/G4,0,0,2                  | marks of presence
        site,pots,bowls,cups/G1,3,0,1/G1,0,2,5/G3,4,4,0/G1,0,0,2                  | 'G1 (2)', 'G1 (3)'
        site,pots,bowls,cups/G1,3,0,1/#2,0,2,5/G3,4,4,0/G4,0,0,2                  | read as data
        pots,bowls,cups,site/3,0,1,G1/0,2,5,G2/4,4,0,G3/0,0,2,G4                  | taken from column 4
        site,pots,bowls,cups/G1,3,,1/G2,,2,5/G3,4,4/G4,,,2                        | end in empty cells
        1990,1995,2000/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2                        | no corner
        17,3,0,1/12,0,2,5/40,4,4,0/8,0,0,2                                        | --no-labels
        Ort,1990,1995,2000/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2                    | --no-header
        Fund,pots,bowls,cups/17,3,0,1/12,0,2,5/40,4,4,0/8,0,0,2                   | --no-labels
        """)
    void readsCountsWithAWarning(String text, String warning) throws IOException {
        Dataset finds = read(text);
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertWarns(finds, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        site,pots,bowls,cups,N/G1,3,0,1,4/G2,0,2,5,7/G3,4,4,0,8                 | 'N' adds up the others but was read
        site,pots,cups,Total,kinds/G1,3,1,4,2/G2,0,5,5,1/G3,4,4,8,2             | 'Total' was read as data
        year,plot,oak,elm/2001,1,0,2/2001,2,1,1/2002,1,3,0/2002,2,1,0/2003,1,0,1 | set aside: 'year', 'plot'
        site,species,count/1,1,3/1,2,1/2,2,4/2,3,1/3,3,2                        | long form
        Typ,3,7,2,9/A,10,0,33,2/B,0,20,1,1/C,5,2,0,0/D,0,0,1,7                  | if they are the header, pass --header
        """)
    void warnsOfNumbersThatMayNotBeData(String text, String warning) throws IOException {
        assertWarns(read(text), warning);
    }

    @Test
    void keepsTheColumnsThatTookNoPart() throws IOException {
        String text = "site,age,pots,bowls,batch,cups/G1,old,3,0,01,1/G2,,0,2,1.10,5/G3,new,4,4,01,0/G4,old,0,0,,2";
        Dataset finds = read(READER.setAside("batch"), text);
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertThat(finds.attributes())
                .containsExactly(
                        Map.entry("batch", List.of("01", "1.10", "01", "")),
                        Map.entry("age", List.of("old", "", "new", "old")));
        assertThat(read(READER.setAside("age").transpose(true), FINDS + "age,old,new,old")
                        .attributes())
                .containsExactly(Map.entry("age", List.of("old", "new", "old")));
        assertRefused(READER.setAside("bach"), bytes(text), "nearest is 'batch'");
    }

    @Test
    void leavesOutATotalThatHasANoteBelowIt() throws IOException {
        Dataset finds = read(FINDS + "Total:,7,6,8/From the report,,,");
        assertThat(labels(finds)).containsExactly("G1", "G2", "G3", "G4", "From the report");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pot,cup,axe,pin/TRUE,TRUE,FALSE,FALSE/TRUE,FALSE,TRUE,FALSE/FALSE,TRUE,TRUE,TRUE",
                "pot,cup,axe,pin/Y,Y,N,N/Y,N,Y,N/N,Y,Y,Y",
                "pot,cup,axe,pin/x,X,,/x,,x,/,x,+,x"
            })
    void readsMarksThatHaveNoLabelsAsATable(String text) throws IOException {
        assertThat(cells(read(text))).isDeepEqualTo(new double[][] {{1, 1, 0, 0}, {1, 0, 1, 0}, {0, 1, 1, 1}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "phase,site,pots,bowls,cups/early,G1,3,0,1/early,G2,0,2,5/late,G3,4,4,0/late,G4,0,0,2",
                "phase,site,pots,bowls,cups/early,G1,3,0,1/,G2,0,2,5/late,G3,4,4,0/,G4,0,0,2",
                ":,,,-,-,-/,,,pots,bowls,cups/Red,Dot,G1,3,0,1/Red,Dot,G2,0,2,5/Red,Dot,G3,4,4,0/Red,Dot,G4,0,0,2"
            })
    void takesTheLabelsFromAfterColumnsOfGroups(String text) throws IOException {
        Dataset finds = read(text);
        assertThat(labels(finds)).containsExactly("G1", "G2", "G3", "G4");
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertWarns(finds, "--labels");
        assertThat(labels(read(READER.labels(true), text))).doesNotContain("G1");
    }

    @Test
    void takesWhatRQuotesAsTheHeader() throws IOException {
        assertThat(cells(read("'1','4','2','3'/3,0,1,1/0,2,5,7".replace('\'', '"'))))
                .isDeepEqualTo(new double[][] {{3, 0, 1, 1}, {0, 2, 5, 7}});
        String text = "'pots' 'cups' 'age'/'G1' 3 1 'old'/'G2' 0 5 'new'/'G3' 4 0 'old'".replace('\'', '"');
        assertThat(read(text).table().orElseThrow().columnLabels()).containsExactly("pots", "cups");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pots,bowls,cups/3,0,1/0,2,5/4,4,0/0,0,2",
                "grave_nr,pots,bowls,cups/1,3,0,1/2,0,2,5/3,4,4,0/4,0,0,2",
                ",1,2,3/1,3,0,1/2,0,2,5/3,4,4,0/4,0,0,2"
            })
    void tellsNumberedLabelsFromData(String text) throws IOException {
        Dataset finds = read(text);
        assertThat(labels(finds)).containsExactly("1", "2", "3", "4");
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertThat(finds.warnings()).isEmpty();
    }

    @Test
    void takesYearsAboveABareTableAsItsHeader() throws IOException {
        Dataset counts = read("1990,1995,2000,2010/3,0,1,1/0,2,5,0/4,4,0,2");
        assertThat(cells(counts)).hasDimensions(3, 4);
        assertWarns(counts, "--no-header");
    }

    @Test
    void obeysTheSwitches() throws IOException {
        InputReader table = READER.edgeList(false);
        String text = "1,2,3/7,8,9/4,5,7/9,9,9";
        assertThat(cells(read(table.header(false).labels(false), text))).hasDimensions(4, 3);
        assertThat(labels(read(table.header(true).labels(true), text))).containsExactly("7", "4", "9");
        assertThat(cells(read(READER.delimiter(':'), FINDS.replace(',', ':')))).isDeepEqualTo(FINDS_COUNTS);
    }

    @Test
    void keepsLabelsAsTyped() throws IOException {
        Dataset odd = read(",p,q,r/NA,1,0,0/007,1,1,0/1e3,0,1,0/7,0,1,1/\"a \"\"b\"\", c\",0,0,1/-,1,0,1/true,1,1,1");
        assertThat(labels(odd)).containsExactly("NA", "007", "1e3", "7", "a \"b\", c", "-", "true");
        assertThat(labels(read(FINDS.replace("G", "#")))).containsExactly("#1", "#2", "#3", "#4");
        assertThat(labels(read("       A  B/Pit 1  1  0/Well   0  3/Pit 2  4  1")))
                .containsExactly("Pit 1", "Well", "Pit 2");
        assertThat(labels(read(FINDS.replace("G", "k;p;c;")))).startsWith("k;p;c;1");
    }

    @ParameterizedTest
    @CsvSource({"1,0", "x,''", "+,-", "TRUE,FALSE", "yes,no", "Y,N", "\u2713,''"})
    void readsPresenceMarks(String yes, String no) throws IOException {
        Dataset graves =
                read("grave,A,B,C/g1,@,@,_/g2,_,@,@/g3,_,_,@".replace("@", yes).replace("_", no));
        assertThat(graves.kind()).isEqualTo(Kind.INCIDENCE);
        assertThat(matrix(graves)).isDeepEqualTo(new double[][] {{2, 1, 0}, {1, 2, 1}, {0, 1, 1}});
        assertThat(graves.warnings()).isEmpty();
    }

    @Test
    void takesCountsAsPresencesWhenToldTo() throws IOException {
        Dataset finds = read(READER.kind(Kind.INCIDENCE), FINDS);
        assertThat(cells(finds)[1]).containsExactly(0, 1, 1);
        assertWarns(finds, "counts as present");
    }

    @Test
    void letsASimilarityChooseAmongTables() throws IOException {
        assertThat(read(READER.similarity("covariance"), FINDS).kind()).isEqualTo(Kind.FEATURES);
    }

    @Test
    void fillsFeaturesWithMeansAndSetsEmptyRowsApart() throws IOException {
        Dataset plants = read("name,height,width/p,1.5,2/q,2.5,/r,9.5,6/s,,");
        assertThat(plants.kind()).isEqualTo(Kind.FEATURES);
        assertThat(cells(plants)[1]).containsExactly(2.5, 4);
        assertThat(matrix(plants)[3]).containsOnly(0);
        assertWarns(plants, "3 missing cells", "line 3, column 3");
        assertWarns(plants, "no data", "'s'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3-4", "3-", "bowls,cups", "cups,3", "bowls-cups", "C:D", "1,3,4"})
    void choosesColumns(String spec) throws IOException {
        assertThat(read(READER.columns(spec), FINDS).table().orElseThrow().columnLabels())
                .containsExactly("bowls", "cups");
    }

    @Test
    void overlooksFaultsInWhatIsLeftOut() throws IOException {
        String faulty = FINDS.replace("G2,0", "G2,few");
        assertThat(cells(read(READER.columns("3-4"), faulty))).hasDimensions(4, 2);
        assertThat(labels(read(READER.ignore(List.of("G2")), faulty))).containsExactly("G1", "G3", "G4");
    }

    @Test
    void transposesAfterSelecting() throws IOException {
        Dataset types = read(READER.transpose(true).ignore(List.of("G4", "bowls")), FINDS);
        assertThat(labels(types)).containsExactly("pots", "cups");
        assertThat(cells(types)).isDeepEqualTo(new double[][] {{3, 0, 4}, {1, 5, 0}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        1.234,5 | 2.500   | 2500   | true
        0,5     | 1,234   | 1.234  | false
        0.5     | 1.234   | 1.234  | false
        0.5     | 1,234   | 1234   | true
        7       | 1.234   | 1.234  | true
        7       | 1,234   | 1.234  | true
        0.5     | 2,5     | 2.5    | true
        7       | 1 234,5 | 1234.5 | false
        7       | 1'234.5 | 1234.5 | false
        7       | \u22122,5 | -2.5 | false
        7       | 12.5%   | 12.5   | false
        7       | 1.5D+02 | 150    | false
        """)
    void readsDecimalMarks(String elsewhere, String cell, double value, boolean warned) throws IOException {
        Dataset table = read(READER.kind(Kind.FEATURES), ";p;q/a;" + elsewhere + ";" + cell + "/b;1;2/c;3;4");
        assertThat(cells(table)[0][1]).isEqualTo(value);
        assertThat(table.warnings()).hasSize(warned ? 1 : 0);
    }

    @Test
    void trustsAStatedDecimalMark() throws IOException {
        Dataset table = read(READER.decimal(','), ";p;q/a;1.234;1/b;1;2/c;3;4");
        assertThat(cells(table)[0][0]).isEqualTo(1234);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void decodesText(String encoding) throws IOException {
        byte[] text = FINDS.replace("G1", "Gr\u00e4b").replace("/", "\r\n").getBytes(Charset.forName(encoding));
        Dataset finds = read(READER, gzip(text));
        assertThat(labels(finds)).startsWith("Gr\u00e4b");
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertThat(finds.warnings()).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void decodesAStatedCodePage() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] text =
                FINDS.replace("G1", "\u042f\u043c\u0430").replace('/', '\n').getBytes(cyrillic);
        assertThat(labels(read(READER.encoding(cyrillic), text))).startsWith("\u042f\u043c\u0430");
    }

    @Test
    void aCounterUnderAnotherHeadingStaysAndIsWarnedOf() throws IOException {
        StringBuilder text = new StringBuilder("site,a,seq,b");
        for (int i = 1; i <= 10; i++) {
            text.append("/G" + i + "," + i % 3 + "," + i + "," + i % 4);
        }
        Dataset finds = read(text.toString());
        assertThat(finds.table().orElseThrow().columnLabels()).containsExactly("a", "seq", "b");
        assertThat(finds.warnings()).anyMatch(warning -> warning.contains("like row numbers"));
    }
}
