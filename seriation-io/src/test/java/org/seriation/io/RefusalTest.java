package org.seriation.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seriation.io.Inputs.FINDS;
import static org.seriation.io.Inputs.POINTS;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.gzip;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.npy;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.HeapTooSmallException;

class RefusalTest {
    private static final String COORDINATES = "%%MatrixMarket matrix coordinate real general/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ,a,b,c/a,0,1,2/b,1,0,four/c,2,4,0   | line 3, column 4 | 'four' is not a number
        0,one,2,3/1,0,4,5/2,4,0,6/3,5,6,0   | line 1, column 2 | 'one' is not a number
        ,a,b,c/a,0,1,2/b,1,0,x/c,2,4,0      | line 3, column 4 | 'x' is not a number
        ,a,b,c/a,0/b,1,0/c,two,4,0          | line 4, column 2 | 'two' is not a number
        a,b,two/b,c,3/c,d,4                 | line 1, column 3 | 'two' is not a number
        ,p,q/a,1,2/b,1.5f,3/c,2,4           | line 3, column 2 | '1.5f' is not a number
        ,p,q/"a/b",1,2/c,-Inf,3/d,2,4       | line 4, column 2 | infinite
        ,p,q/a,0.5,2/b,1.0e999,3/c,2,4      | line 3, column 2 | infinite
        ,a,b,c/a,0,1,2/b,1,0/c,2,4,0        | line 3, column 4 | ragged
        ,a,b,c/a,0,1,2/b,1,0,4,4/c,2,4,0    | line 3, column 5 | ragged
        1,2,3/4,5,6,7/8,9,1,2/3,4,5,6       | line 1, column 4 | ragged
        a,b,2/b,c/c,d,4                     | line 2, column 3 | ragged
        1 2/2 3/3 4/4                       | line 4           | truncated
        ,a,b,c/a,0,1,2/b,1,0,4              | line 3           | truncated
        ,a,b,c,d/a,0/b,1,0/c,2,4,0          | line 1           | truncated
        3/a 0 1 2/b 1 0 4                   | line 3           | truncated
        ,p,q/a,1,2/"b,1,3/c,2,4             | line 3, column 1 | quotation mark
        ``                                  | in.csv           | empty
        `# only a comment//`                | in.csv           | empty
        site,pots,bowls                     | in.csv           | empty
        {"pots": [1, 2]}                    | in.csv           | JSON
        0 1 2 3 4/1 2/2 3 4 5/3 4 5/4 5/5   | line             | ragged
        a,0,1,2,3,4,5/b,0,1,2,3,4/c,0,1,2,3,9/d,0,1,2/e,0,1/f,0 | line       | ragged
        grave,p,q/a,old,big/b,new,wide/c,late,long | in.csv     | only text
        2000000000/a 0 1/b 1 0              | in.csv           | limit
        """)
    void namesThePlaceAndTheCause(String text, String place, String cause) {
        assertRefused(READER, bytes(text), place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3 3 1/1 4 1                   | line 3, column 2 | out of range
        3 3 1/0 1 1                   | line 3, column 1 | out of range
        3 3 2/1 2 1                   | line 3           | truncated
        3 3 1/1 2                     | line 3           | truncated
        3 3 1/1 2 1/2 3 1             | line 4           | more entries
        3000000000 3000000000 1/1 1 1 | line 2           | limit
        3 3 9000000000/1 1 1          | line 2           | limit
        """)
    void refusesFaultyCoordinates(String text, String place, String cause) {
        assertRefused(READER, bytes(COORDINATES + text), place, cause);
    }

    @Test
    void refusesOptionsThatDoNotFit() {
        assertRefused(READER.ignore(List.of("cupz")), bytes(FINDS), "'cupz'", "nearest is 'cups'");
        assertRefused(READER.columns("bowl"), bytes(FINDS), "nearest is 'bowls'");
        assertRefused(READER.columns("2-9"), bytes(FINDS), "out of range");
        assertRefused(READER.kind(Kind.DISTANCE), bytes(FINDS), "square");
        assertRefused(READER.kind(Kind.ABUNDANCE), bytes(FINDS.replace("5", "-5")), "line 3, column 4", "negative");
    }

    @Test
    void refusesWhatIsNoText() throws IOException {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        assertRefused(READER, noise, "not text");
        assertRefused(READER, Arrays.copyOf(gzip(bytes(FINDS)), 40), "truncated");
    }

    @Test
    void namesAFileThatCannotBeOpened(@TempDir Path folder) {
        assertThatThrownBy(() -> READER.read(folder.resolve("none.csv")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("none.csv", "no such file");
        assertThatThrownBy(() -> READER.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("folder");
    }

    @Test
    void saysHowMuchHeapAnArrayNeeds() {
        long side = 1 + (long) Math.sqrt((double) Runtime.getRuntime().maxMemory() / Double.BYTES);
        byte[] header = npy("<f8", "(" + side + ", " + side + ")", false, new byte[0]);
        assertThatThrownBy(() -> read(READER, header))
                .isInstanceOfSatisfying(
                        HeapTooSmallException.class,
                        failure -> assertThat(failure.bytesNeeded()).isGreaterThan(Double.BYTES * side * side));
    }

    /** Whatever is done to a file, it is either read or refused in words. */
    @Property(seed = "1", tries = 6000)
    void neverCrashesOnADamagedFile(@ForAll long seed, @ForAll Kind kind) throws IOException {
        Random random = new Random(seed);
        List<byte[]> files = List.of(
                bytes(POINTS),
                bytes(FINDS),
                bytes("a b c/b 5/c 1 4/d 9 4 8"),
                bytes("3/a 0 1 2/b 1 0 4/c 2 4 0"),
                bytes("from,to,weight/a,b,1/b,c,2"),
                bytes("1 2/2 3/3 4"),
                bytes(COORDINATES + "3 3 2/1 2 1/2 3 1"),
                bytes("%%MatrixMarket matrix array real general/2 2/0/1/1/0"),
                bytes("plot,Year,p,q,s/a,1990,r,2a,./b,1991,+,.,5/c,1992,1,3,r"),
                bytes("id,m1,m2,m3,m4/,1,1,2,2/a,A,H,B,-/b,H,H,B,A/c,B,A,A,H"),
                bytes("grave,pot,pose/a,urn,flat/b,cup,flat/c,urn,bent/d,cup,bent"),
                bytes("from,to,km/a,b,1/b,c,2/c,d,2"),
                gzip(bytes(FINDS)),
                npy("|i1", "(2, 2)", false, new byte[] {0, 1, 1, 0}));
        byte[] damaged = damage(files.get(random.nextInt(files.size())), random);
        InputReader reader = random.nextBoolean() ? READER : READER.kind(kind);
        reader = random.nextInt(8) > 0 ? reader : reader.header(random.nextBoolean());
        reader = random.nextInt(8) > 0 ? reader : reader.labels(random.nextBoolean());
        reader = random.nextInt(8) > 0 ? reader : reader.edgeList(random.nextBoolean());
        reader = random.nextInt(8) > 0 ? reader : reader.transpose(true);
        assertReadOrRefused(reader, damaged);
    }

    static void assertReadOrRefused(InputReader reader, byte[] damaged) throws IOException {
        try {
            assertThat(labels(read(reader, damaged))).isNotEmpty().doesNotHaveDuplicates();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("in.csv");
        }
    }

    @Property(seed = "1", tries = 200)
    void neverReadsAMatrixCutShortAsIfItWereWhole(@ForAll @IntRange(min = 1, max = 46) int length) {
        try {
            Dataset part = read(POINTS.substring(0, length));
            assertThat(part.kind()).isNotEqualTo(Kind.DISTANCE);
        } catch (IOException refusal) {
            assertThat(refusal).isInstanceOf(InputException.class);
        }
    }

    static byte[] damage(byte[] file, Random random) {
        StringBuilder text = new StringBuilder(new String(file, ISO_8859_1));
        String strays = ",,;\t  \n\n\r\"#%-.0019exa<+\0\u00e9";
        for (int edits = 1 + random.nextInt(5); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + random.nextInt(12));
                case 2, 3 -> text.deleteCharAt(at);
                case 4, 5 -> text.setCharAt(at, strays.charAt(random.nextInt(strays.length())));
                default -> text.insert(at, strays.charAt(random.nextInt(strays.length())));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
