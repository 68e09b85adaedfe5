package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.Constraint;
import org.seriation.Order;
import org.seriation.Similarity;

class GroupsAndStrataTest {
    private static final List<String> LABELS = List.of("A", "B", "C", "7", "x, y", "together A", "group 1");
    private static final Dataset DATA =
            Dataset.of("data", Similarity.builder(LABELS.size()).build().labelled(LABELS));
    private static final String COURSE = "gene,day0,note,day1,set/g1,1,=a,9,2/g2,8,b,2,5/g3,4,c,5,2";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        together A, B,"x, y" # note             | [together A, B, "x, y"]
        together A B  C                         | [together A, B, C]
        old < C/group old = A; B/last old       | [old < C, group old = A, B, last old]
        group "a b"=A,B/group all = a b, 7      | [group "a b" = A, B, group all = "a b", 7]
        "group g = A, B"/"together g, C"        | [group g = A, B, together g, C]
        together A <= group 1/together A at 2   | ["together A" < "group 1", "together A" at 2]
        older,younger/A,B/B,C                   | [A < B, B < C]
        id;Younger;Older/1;A;B                  | [B < A]
        older younger/A cut/cut pit/pit B       | [A < B]
        context,above,below/A,,"B,C"/B,A,7.0    | [B < A, C < A, 7 < B]
        "","su","below"/1,A,B [7]/2,B,NA        | [B < A, 7 < A]
        unit,cuts,filled by/cut,A,B             | [A < B]
        unit,above,equal/A,B,C/C,,A             | [together A, C, A < B, C < B]
        unit,above,equal/A,gone,/B,,gone        | [A < B]
        unit,relation,other/B,fills,A/B,Is Cut_By,C/7,abuts,C | [B < C, A < B, C < 7]
        from,to,relationship/A,B,above/C,7,=    | [B < A, together C, 7]
        older,younger/A,cut/cut,A               | [A < A]
        """)
    void reads(String text, String expected) throws IOException {
        List<Constraint> read = DATA.withConstraints(file(text)).constraints();
        assertThat(read).hasToString(expected);
        StringWriter written = new StringWriter();
        ConstraintsFile.write(read, written);
        assertThat(ConstraintsFile.read(file(written.toString()), LABELS)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        together A, Bb                    | line 1, column 13: no object is labelled 'Bb'
        group old = A/olde < B            | no object or group is labelled 'olde'; the nearest is 'old'
        group A = B, C                    | 'A' is an object's label
        group g =                         | a label is missing
        group g = A/group g = B           | defined twice
        group g = h/group h = A, g        | contains itself
        unit,relation,other/A,near,B      | line 2, column 2: 'near' is not a known relation. These are: for a younger
        before,after/A,cut                | head the table older,younger
        older,younger/p,q                 | none of its units is in the data
        older,younger/A,p/p,q/q,p         | round in a circle
        unit,below/A,B,C                  | needs quotes
        unit,below/,B                     | a unit is missing
        A,above,B/B,above,C               | is not a constraint
        p,cuts,q/q,cuts,A                 | unit,relation,other
        A above B                         | is not a constraint
        """)
    void refuses(String text, String problem) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> DATA.withConstraints(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), problem);
    }

    @Test
    void saysWhichWayItReadAndWhatWasPassedOn() throws IOException {
        Path file = file("context,below/A,cut/cut,B");
        Dataset read = DATA.withConstraints(file);
        assertThat(read.warnings().get(0)).contains("older (lower) units first", "'cut' comes before 'A'");
        assertThat(read.warnings().get(1)).endsWith("passed on: 'cut'");
        assertThat(read.constraints().get(0).origin()).hasValue(file + ", line 3, through cut on line 2");
        assertThat(DATA.withConstraints(file("before,after")).warnings().get(0)).contains("no constraints");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        A,p/B,q/C,p                           | {p=[A, C], q=[B]}
        name;note;Group/B;x;p/A;y;NA/C;z;p    | {p=[B, C]}
        "x"/"A" 6/"B" 7                       | {x 6=[A], x 7=[B]}
        set,label/p,A/p,B                     | {p=[A, B]}
        """)
    void readsAFileOfGroups(String text, String expected) throws IOException {
        Dataset grouped = DATA.withGroups(file(text));
        assertThat(Constraint.groups(grouped.constraints())).hasToString(expected);
        assertThat(grouped.warnings()).anyMatch(warning -> warning.startsWith("no group is given for"));
    }

    @Test
    void refusesAnObjectInTwoGroups() {
        assertThatThrownBy(() -> DATA.withGroups(file("A,p/B,p/A,q"))).hasMessageContaining("line 3: 'A' is already");
    }

    @Test
    void keepsAndCarriesColumns() throws IOException {
        Dataset course = InputReader.defaults().setAside("set").read(file(COURSE));
        assertThat(reordered(course)).startsWith("gene,day0,day1/g2,8,2/");
        assertThat(reordered(course.withGroupsFrom("set"))).startsWith("gene,set,day0,day1/g2,5,8,2/");
        assertThat(reordered(course.withColumnsCarried())).startsWith("gene,note,set,day0,day1/g2,b,5,8,2/");
        assertThat(reordered(course.withColumnsKept()))
                .isEqualTo("gene,day0,note,day1,set/g2,8,b,2,5/g3,4,c,5,2/g1,1,'=a,9,2/");
        assertThat(course.columnOrder(Order.of(0, 2, 1))).isEqualTo(Order.of(1, 0));
        assertThat(course.withColumnsKept().columnOrder(Order.of(0, 2, 1))).isEqualTo(Order.of(0, 1));
    }

    @Test
    void drawsAStripWithTheNamesAsText() throws IOException {
        Path plot = folder.resolve("plot.svg");
        List<Constraint> groups = List.of(Constraint.group("<in>", "A", "B"), Constraint.group("out", "<in>", "C"));
        Plot.write(DATA.withConstraints(groups), Order.identity(LABELS.size()), plot);
        assertThat(Files.readString(plot)).contains(">&lt;in&gt;</text>", ">out</text>");
    }

    private String reordered(Dataset dataset) throws IOException {
        Path written = folder.resolve("reordered.csv");
        dataset.writeReordered(Order.of(1, 2, 0), written);
        return Files.readString(written).replace('\n', '/');
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "list", ".txt"), text.replace('/', '\n'));
    }
}
