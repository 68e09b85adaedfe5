package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.FINDS;
import static org.seriation.io.Inputs.FINDS_COUNTS;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttributeReadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        site,Year,pots,bowls,cups/G1,1998,3,0,1/G2,2004,0,2,5/G3,2001,4,4,0/G4,1987,0,0,2              | Year
        site,pots,bowls,cups,pit_depth/G1,3,0,1,2/G2,0,2,5,1/G3,4,4,0,/G4,0,0,2,3                      | pit_depth
        site,pots,Altitude (m),bowls,cups/G1,3,900,0,1/G2,0,1400,2,5/G3,4,1350,4,0/G4,0,300,0,2        | Altitude (m)
        site,Z,pots,bowls,cups/G1,1998,3,0,1/G2,2004,0,2,5/G3,2001,4,4,0/G4,1987,0,0,2                 | Z
        site,Q,pots,bowls,cups/G1,-3.5,3,0,1/G2,2.25,0,2,5/G3,1.5,4,4,0/G4,0.5,0,0,2                   | Q
        """)
    void setsAsideAColumnThatDiffersFromTheCounts(String text, String heading) throws IOException {
        Dataset finds = read(text);
        assertThat(finds.kind()).isEqualTo(Kind.ABUNDANCE);
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
        assertThat(finds.attributes()).containsOnlyKeys(heading);
        assertWarns(finds, "set aside", "'" + heading + "'");
        assertThat(cells(read(READER.columns("2-"), text))).hasDimensions(4, 4);
        assertThat(cells(read(READER.kind(Kind.FEATURES), text))).hasDimensions(4, 4);
    }

    @Test
    void setsAsideTheHeadOfARelevesTable() throws IOException {
        String text =
                "Releve,G1,G2,G3,G4/Locality,Fen,Moor,Dale,Fen/Altitude,900,1400,1350,300/pots,3,0,4,0/bowls,0,2,4,0/cups,1,5,0,2";
        Dataset plots = read(READER.transpose(true), text);
        assertThat(cells(plots)).isDeepEqualTo(FINDS_COUNTS);
        assertThat(plots.attributes()).containsEntry("Altitude", List.of("900", "1400", "1350", "300"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        site,Poa,pots,bowls,cups/G1,25,3,0,1/G2,40,0,2,5/G3,12,4,4,0/G4,31,0,0,2 | Poa
        site,pots,bowls,cups,date/G1,3,0,1,0/G2,0,2,5,1/G3,4,4,0,0/G4,0,0,2,0    | date
        """)
    void keepsAColumnInDoubtAndWarns(String text, String heading) throws IOException {
        assertThat(cells(read(text))).hasDimensions(4, 4);
        assertWarns(read(text), "may not be counts", "'" + heading + "'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,length,width,depth,mass/a,1.5,2,0.3,7/b,2.5,1,0.2,9/c,3.5,4,0.1,8",
                "name,age,height,smoker,kids/a,34,1.65,0,2/b,51,1.82,1,0/c,28,1.77,0,1",
                "kind,Plot A,Plot B,Plot C,day1/a,1,0,2,3/b,4,2,6,0/c,0,0,9,1",
                "site,p,q,r,s/Long,3,0,1,2/Short,0,2,5,0/Big,4000,4000,3000,2000"
            })
    void leavesOtherTablesWhole(String text) throws IOException {
        assertThat(cells(read(text))).hasDimensions(3, 4);
        assertThat(read(text).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",site,pots,bowls,cups/0,G1,3,0,1/1,G2,0,2,5/2,G3,4,4,0/3,G4,0,0,2",
                "'site' 'pots' 'bowls' 'cups'/'1' 'G1' 3 0 1/'2' 'G2' 0 2 5/'5' 'G3' 4 4 0/'7' 'G4' 0 0 2",
                ",X,Ort,pots,bowls,cups/1,1,G1,3,0,1/2,2,G2,0,2,5/3,3,G3,4,4,0/4,4,G4,0,0,2",
                ",count,count,count/type,pots,bowls,cups/Ort,,,/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2",
                ",n,n,n/kind,7,2,3/Ort,,,/G1,3,0,1/G2,0,2,5/G3,4,4,0/G4,0,0,2",
                "n,site,type/3,G1,p/2,G2,q/1,G1,r/5,G2,r/4,G3,p/4,G3,q/2,G4,r",
                "site,type,n/G1,p,3/G1,s,NA/G2,q,2/G1,r,1/G2,r,5/G3,p,4/G3,q,4/G4,r,2"
            })
    void findsTheLabelsInWhatRAndPandasWrite(String text) throws IOException {
        Dataset finds = read(text.replace('\'', '"'));
        assertThat(labels(finds)).containsExactly("G1", "G2", "G3", "G4");
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"code", "5", "E"})
    void takesTheLabelsFromAStatedColumn(String column) throws IOException {
        Dataset finds =
                read(READER.labelColumn(column), "id,pots,bowls,cups,code/1,3,0,1,70/2,0,2,5,70a/3,4,4,0,9/4,0,0,2,08");
        assertThat(labels(finds)).containsExactly("70", "70a", "9", "08");
        assertThat(cells(finds)).isDeepEqualTo(FINDS_COUNTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"site,bowls,cups", "site,3-4"})
    void letsTheLabelsBeNamedAmongTheColumns(String spec) throws IOException {
        assertThat(cells(read(READER.columns(spec), FINDS))).hasDimensions(4, 2);
    }

    @Test
    void refusesToGoOnWithLittleOfAFile() throws IOException {
        String text = "grave,pot,metal,pose,n/a,urn,tin,flat,1/b,cup,tin,flat,2/c,urn,iron,bent,1/d,cup,iron,bent,2";
        assertRefused(READER, bytes(text), "most of its columns are text", "--columns", "--kind incidence");
        assertThat(cells(read(READER.columns("n"), text))).hasDimensions(4, 1);
        assertThat(cells(read(READER.kind(Kind.INCIDENCE), text))).hasDimensions(4, 8);
        assertThat(cells(read("otu,p,q,phylum,order,family/a,1,2,Fi,La,St/b,0,3,Fi,Cl,Ru/c,5,0,Pr,En,En")))
                .hasDimensions(3, 2);
    }

    @Test
    void keepsTheSpellingOfANumberAmongText() throws IOException {
        assertThat(read("site,box,p,q/a,007,1,2/b,top,0,3/c,low,5,0/d,mid,1,1").attributes())
                .containsEntry("box", List.of("007", "top", "low", "mid"));
    }

    @Test
    void warnsOfAFullRowThatIsSkippedAsAComment() throws IOException {
        Dataset finds = read(FINDS.replace("G2", "# 2"));
        assertThat(labels(finds)).containsExactly("G1", "G3", "G4");
        assertWarns(finds, "line 3", "comment");
    }
}
