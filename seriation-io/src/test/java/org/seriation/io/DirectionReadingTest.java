package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertRefused;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.between;
import static org.seriation.io.Inputs.bytes;
import static org.seriation.io.Inputs.matrix;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectionReadingTest {
    private static final String CONTACTS =
            ",c,a,e,b,d/c,0,20,20,70,70/a,20,0,1,70,6/e,20,1,0,6,70/b,70,70,6,0,20/d,70,6,70,20,0";

    @Test
    void takesContactsWithAClearedDiagonalForSimilarities() throws IOException {
        assertThat(read(CONTACTS).kind()).isEqualTo(Kind.SIMILARITY);
        assertWarns(read(CONTACTS), "triangle inequality", "--kind distance");
        assertThat(read(READER.kind(Kind.SIMILARITY), CONTACTS).warnings()).isEmpty();
        assertWarns(read(READER.kind(Kind.DISTANCE), CONTACTS), "looks like similarities");
    }

    @Test
    void asksWhereItIsOpenUnlessTheCornerSays() throws IOException {
        String open = ",a,b,c,d/a,0,90,2,1/b,90,0,80,3/c,2,80,0,70/d,1,3,70,0";
        assertRefused(READER, bytes(open), "triangle inequality", "--kind");
        assertThat(read("contacts" + open).kind()).isEqualTo(Kind.SIMILARITY);
        assertThat(read("km" + open).kind()).isEqualTo(Kind.DISTANCE);
        assertWarns(read(",a,b,c/a,0,1,9/b,1,0,1/c,9,1,0"), "thin evidence");
    }

    @Property(seed = "1", tries = 30)
    void tellsDistancesFromClosenessAsAMatrixOrMelted(
            @ForAll long seed, @ForAll boolean squared, @ForAll boolean melted) throws IOException {
        Random random = new Random(seed);
        int n = 10 + random.nextInt(50);
        double[][] points = new double[n][];
        Arrays.setAll(points, i -> new double[] {10 * random.nextDouble(), random.nextDouble()});
        assertThat(read(text(points, d -> squared ? d * d : d, melted)).kind()).isEqualTo(Kind.DISTANCE);
        assertThat(read(text(points, d -> squared ? Math.exp(-d * d / 9) : 100 / (1 + d), melted))
                        .kind())
                .isEqualTo(Kind.SIMILARITY);
    }

    private static String text(double[][] points, DoubleUnaryOperator value, boolean melted) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < points.length; i++) {
            text.append(melted ? "" : "/p" + i);
            for (int j = 0; j < points.length; j++) {
                double distance = Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]);
                text.append(melted ? "/p" + i + ",p" + j + "," : ",")
                        .append(i == j ? 0 : value.applyAsDouble(distance));
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,r/a,b,0.5/a,d,-0.75/c,d,0.5",
                "x,y,v/a,a,1/b,b,1/c,c,1/d,d,1/a,b,0.5/a,c,0/a,d,-0.75/b,c,0.5/b,d,0/c,d,0.5",
                "x,y,v/a,b,0.5/a,c,-0.25/a,d,-0.75/b,c,0.5/b,d,0/c,d,0.5"
            })
    void keepsTheSignsOfAMeltedMatrix(String text) throws IOException {
        assertThat(read(text).kind()).isEqualTo(Kind.SIMILARITY);
        assertThat(between(read(text), "a", "d")).isEqualTo(-0.75);
    }

    @Test
    void putsPairsThatHaveNoDistanceFarApart() throws IOException {
        String text = "from,to,distance/a,b,1/b,c,2/c,b,2/c,d,6";
        assertThat(read(text).kind()).isEqualTo(Kind.DISTANCE);
        assertThat(matrix(read(text)))
                .isDeepEqualTo(new double[][] {{0, 8, 0, 0}, {8, 0, 7, 0}, {0, 7, 0, 3}, {0, 0, 3, 0}});
        assertWarns(read(text), "only 3 pairs", "far apart, at 9");
        assertThat(matrix(read(READER.similarity("inverse"), text))[0]).containsExactly(0, 0.5, 0, 0);
        assertWarns(read("from,to,distance/a,b,1/b,c,3/a,c,NA"), "the mean");
    }

    @Test
    void warnsThatMarksLoseTheirDirection() throws IOException {
        assertWarns(read(",a,b,c/a,,X,/b,,,X/c,X,,"), "not symmetric", "3 pairs");
    }

    @Test
    void warnsOfVerticesThatDifferInPunctuation() throws IOException {
        assertWarns(read("from,to/Ash,Elm/Elm.,Oak/Oak,Ash"), "'Elm' and 'Elm.'");
        assertThat(read("from,to/p1.11,p11.1/p11.1,q+/q+,q-").warnings()).isEmpty();
    }
}
