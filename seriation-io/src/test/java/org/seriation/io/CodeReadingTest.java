package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.between;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.Order;

class CodeReadingTest {
    private static final String COVER = "species,A,B,C/Poa,r,+,1/Carex,2m,2a,2b/Juncus,3,4,5/Typha,.,2,/";

    @Test
    void readsCoverCodesOnAnOrdinalScale() throws IOException {
        Dataset plants = read(COVER);
        assertThat(plants.kind()).isEqualTo(Kind.ABUNDANCE);
        assertThat(cells(plants)).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {0, 5.5, 0}});
        assertWarns(plants, "van der Maarel", "r = 1, + = 2, 1 = 3, 2m = 4");
        assertThat(cells(read(COVER.replace("C/", "C/Gaps,80,95,60/")))).isDeepEqualTo(cells(plants));
        assertRefused(READER, bytes(COVER.replace("3,4", "3,7")), "line 4, column 3", "7 is not a cover code");
    }

    @Test
    void readsTheLeastCodesBesidePercentages() throws IOException {
        assertThat(cells(read("species,A,B/Poa,r,40/Carex,12.5,+/Typha,.,3")))
                .isDeepEqualTo(new double[][] {{0.1, 40}, {12.5, 0.5}, {0, 3}});
    }

    @Test
    void writesCodesBackAsCodes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("out.csv");
        Dataset plants = read(COVER);
        plants.writeReordered(Order.of(3, 2, 1, 0), file);
        assertThat(Files.readString(file)).contains("2m", "2a", "+");
        assertThat(between(READER.read(file), "Poa", "Typha")).isCloseTo(between(plants, "Poa", "Typha"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/2a/2b/2b", "r/l/r/l", "+/-/+/-"})
    void takesNoColumnOfPhasesSidesOrStrandsForCover(String words) throws IOException {
        Object[] cells = words.split("/", -1);
        Dataset finds = read("site,z,p,q/a,%s,3,0/b,%s,0,2/c,%s,4,4/d,%s,0,1".formatted(cells));
        assertThat(finds.warnings()).noneMatch(warning -> warning.contains("cover"));
        assertThat(cells(finds)[2]).endsWith(4, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"A;H;B", "a;h;b", "B;H;D", "AA;AB;BB", "CC;CT;TT", "0|0;1|0;1|1"})
    void readsGenotypesAsDoses(String none, String one, String two) throws IOException {
        String text = "marker,i1,i2,i3,i4/m1,<,<,=,>/m2,<,=,>,>/m3,>,-,>,<";
        Dataset markers = read(text.replace("<", none).replace("=", one).replace(">", two));
        assertThat(markers.kind()).isEqualTo(Kind.FEATURES);
        assertThat(cells(markers)).isDeepEqualTo(new double[][] {{0, 0, 1, 2}, {0, 1, 2, 2}, {2, 0.5, 2, 0}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mass,sex,m1,m2,m3,m4/,,1,1,2,X/,,0,10.5,0,0/1.5,f,A,H,H,B/2.5,m,H,H,B,C/3.1,f,B,D,A,A/0.2,m,A,A,A,H | true
        mass,,,1.5,2.5,3.1,0.2/m1,1,0,A,H,B,A/m2,1,10.5,H,H,D,A/m3,2,0,H,B,A,A/m4,X,0,B,C,A,H               | false
        id,,,1,2,3,4/m1,1,0,A,H,B,A/m2,1,10.5,H,H,D,A/m3,2,0,H,B,A,A/m4,X,0,B,C,A,H                         | false
        """)
    void readsTheLayoutsOfRqtl(String text, boolean transpose) throws IOException {
        Dataset markers = read(READER.transpose(transpose), text);
        assertThat(labels(markers)).containsExactly("m1", "m2", "m3", "m4");
        assertThat(cells(markers))
                .isDeepEqualTo(new double[][] {{0, 1, 2, 0}, {1, 1, 0.5, 0}, {1, 2, 0, 0}, {2, 1.5, 0, 1}});
    }

    @Test
    void givesEachCategoryAColumn() throws IOException {
        Dataset graves = read("Fund,Topf,Lage,/a,urn,flat,/b,cup,none,/c,Urn,bent,/d,cup,bent.,");
        assertThat(graves.kind()).isEqualTo(Kind.INCIDENCE);
        assertThat(graves.table().orElseThrow().columnLabels())
                .containsExactly("Topf=urn", "Topf=cup", "Lage=flat", "Lage=bent");
        assertThat(cells(graves))
                .isDeepEqualTo(new double[][] {{1, 0, 1, 0}, {0, 1, 0, 0}, {1, 0, 0, 1}, {0, 1, 0, 1}});
    }

    @ParameterizedTest
    @CsvSource({
        "WAHR,FALSCH",
        "VRAI,FAUX",
        "VERDADERO,FALSO",
        "SAND,FALSK",
        "ja,nein",
        "oui,non",
        "s\u00ed,no",
        "\u0418\u0421\u0422\u0418\u041d\u0410,\u041b\u041e\u0416\u042c"
    })
    void readsTruthInOtherLanguages(String yes, String no) throws IOException {
        Dataset graves =
                read("Grab;p;q/g1;@;@/g2;_;@/g3;_;_/g4;@;_".replace("@", yes).replace("_", no));
        assertThat(cells(graves)).isDeepEqualTo(new double[][] {{1, 1}, {0, 1}, {0, 0}, {1, 0}});
    }

    @Test
    void countsATraceAsHalfItsLimit() throws IOException {
        Dataset rocks = read("sample;Cu;<2/a;< 0,1;<4/b;0,4;bdl/c;1,2;3,5");
        assertThat(cells(rocks)).isDeepEqualTo(new double[][] {{0.05, 2}, {0.4, 0}, {1.2, 3.5}});
        assertWarns(rocks, "half", "line 2, column 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,p,q,r/a,62.5,37.5,/b,10,20.5,69.5/c,1,1,98/d,33.3,33.3,33.3",
                "site,p,q,r/a,0.625,0.375,/b,0.1,0.2,0.7/c,0.5,0.25,0.25/d,0.33,0.33,0.33",
                "site,p,q,r/a,2.5,15,/b,,62.5,/c,37.5,,2.5/d,,87.5,15",
                "site,p,q,r/a,2.5%,15%,/b,1%,62.5%,3%/c,37.5%,4%,2.5%/d,8%,8.5%,15%"
            })
    void readsSharesAndCoverAsAbundances(String text) throws IOException {
        assertThat(read(text).kind()).isEqualTo(Kind.ABUNDANCE);
        assertThat(cells(read(text))[0][2]).isZero();
    }

    @Test
    void leavesSparseLogarithmsAsFeatures() throws IOException {
        assertThat(read("cell,p,q,r/a,0,2.5,7.1/b,1.2,0,0/c,5.5,0,0/d,0,3.3,0").kind())
                .isEqualTo(Kind.FEATURES);
    }
}
