package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.assertWarns;
import static org.seriation.io.Inputs.between;
import static org.seriation.io.Inputs.cells;
import static org.seriation.io.Inputs.labels;
import static org.seriation.io.Inputs.matrix;
import static org.seriation.io.Inputs.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphReadingTest {
    private static final double[][] KITE = {{0, 1, 1, 0}, {1, 0, 1, 0}, {1, 1, 0, 1}, {0, 0, 1, 0}};

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        0 1/1 2/0 2/2 3                                                              | 0,1,2,3
        % a comment/4\t3/3\t2/2\t4/2\t1/1\t2                                       | 4,3,2,1
        u v/v w/u w/w x                                                              | u,v,w,x
        from,to/a,b/b,c/a,c/c,d                                                      | a,b,c,d
        p;q;strength/a;b;1,0/b;c;1/a;c;1/c;d;1                                       | a,b,c,d
        i,j,w/7,8,1/8,9,1/7,9,1/9,10,1                                               | 7,8,9,10
        "","from","to"/"1","a","b"/"2","b","c"/"3","a","c"/"4","c","d"               | a,b,c,d
        Pit 1 a,Pit 2/Pit 2,Pit 3/Pit 1 a,Pit 3/Pit 3,NA                             | Pit 1 a,Pit 2,Pit 3,NA
        0 1 {'weight': 1.0}/1 2 {}/0 2 {'colour': 'red', 'weight': 1}/2 3 {}         | 0,1,2,3
        0 1 {'weight': np.float64(1.0)}/1 2 {}/0 2 {'weight': np.int64(1)}/2 3 {}    | 0,1,2,3
        ,,0/a,b,1/b,c,1/a,c,1/c,d,1                                                  | a,b,c,d
        ,a,b,c,d/a,0,1,1,0/b,1,0,1,0/c,1,1,0,1/d,0,0,1,0                             | a,b,c,d
        %%MatrixMarket matrix coordinate pattern symmetric/4 4 5/2 1/3 2/3 1/4 3/4 4 | 1,2,3,4
        %%MatrixMarket matrix coordinate integer general/4 4 5/1 2 1/2 1 1/2 3 1/1 3 1/3 4 1 | 1,2,3,4
        %%MatrixMarket/% bare/4 4 4/1 2/2 3/1 3/3 4                                  | 1,2,3,4
        %%MatrixMarket matrix array integer symmetric/4 4/0/1/1/0/0/1/0/0/1/0        | 1,2,3,4
        """)
    void readsAGraphWithoutDoubt(String text, String names) throws IOException {
        Dataset kite = read(text);
        assertThat(kite.kind()).isEqualTo(Kind.GRAPH);
        assertThat(labels(kite)).containsExactly(names.split(",", -1));
        assertThat(matrix(kite)).isDeepEqualTo(KITE);
        assertThat(kite.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a,b,1/b,c,-1/a,c,1/c,d,1                                     | negative edge weights, the first at line 2
        a,b,3/b,c,1/a,c,1/c,d,1/b,a,1                                | the last weight counts
        a,b,1/b,c,1/a,c,1/c,d,1/a,d,NA                               | missing for 1 edge
        4 4/0 1/1 2/0 2/2 3                                          | numbers of vertices and edges
        10 20/20 30/10 30/30 40                                      | read as an edge list
        source,target,type,weight/a,b,road,1/b,c,road,1/a,c,rail,1/c,d,rail,1 | left out: 'type'
        node1,node2,fusion,combined/a,b,1,7/b,c,1,8/a,c,1,9/c,d,1,7  | with the weight 'fusion'
        """)
    void readsAGraphWithAWarning(String text, String warning) throws IOException {
        Dataset kite = read(text);
        assertThat(matrix(kite)).isDeepEqualTo(KITE);
        assertWarns(kite, warning);
    }

    @Test
    void readsAMeltedMatrixWithAZeroDiagonalAsDistances() throws IOException {
        String pairs = "a,a,0/a,b,5/a,c,1/a,d,9/b,b,0/b,c,4/b,d,4/c,c,0/c,d,8/d,d,0";
        for (String header : List.of("", "Var1,Var2,value/")) {
            Dataset points = read(header + pairs);
            assertThat(matrix(points)).isDeepEqualTo(Inputs.POINTS_RANGE);
            assertWarns(points, "read as distances", "--kind graph");
        }
        String numbered =
                pairs.replace('a', '1').replace('b', '2').replace('c', '3').replace('d', '4');
        assertThat(matrix(read("Var1,Var2,value/" + numbered))).isDeepEqualTo(Inputs.POINTS_RANGE);
        assertThat(read("Var1,Var2,Var3/" + numbered).similarity().size()).isEqualTo(10);
        assertThat(read("from,to,weight/" + pairs).kind()).isEqualTo(Kind.GRAPH);
        assertThat(read(pairs.replace(",4", ",0")).kind()).isEqualTo(Kind.GRAPH);
    }

    @Test
    void doubtsAValueForEveryPairUnlessItsHeadingMeansCloseness() throws IOException {
        String pairs = "/a,b,5/a,c,1/a,d,9/b,c,4/b,d,4/c,d,8";
        assertWarns(read("from,to,value" + pairs), "--kind distance");
        assertThat(matrix(read("from,to,km" + pairs))).isDeepEqualTo(Inputs.POINTS_RANGE);
        assertThat(read("from,to,similarity" + pairs).warnings()).isEmpty();
    }

    @Test
    void keepsAFirstEdgeThatOnlyLooksLikeSizes() throws IOException {
        assertThat(labels(read("4 3/3 2/2 1/1 0"))).hasSize(5);
    }

    @Test
    void warnsOfAHeaderThatItCannotRecognise() throws IOException {
        String text = "left,right/a,b/b,c/a,c/c,d";
        assertWarns(read(text), "'left'", "--header");
        assertThat(matrix(read(READER.header(true), text))).isDeepEqualTo(KITE);
    }

    @Test
    void joinsNamesThatLookTheSame() throws IOException {
        assertThat(labels(read("A 1,b/b,m2/\uff21\u3000\uff11,m\u00b2/\u30ac,b/\uff76\uff9e,m2")))
                .containsExactly("A 1", "b", "m2", "m\u00b2", "\u30ac");
        assertThat(labels(read("caf\u00e9,b/b,c/cafe\u0301,c/\"c \",d"))).containsExactly("caf\u00e9", "b", "c", "d");
        assertWarns(read("Oak,elm/elm,ash/ash,oak"), "'Oak' and 'oak'");
    }

    @Test
    void keepsSignsAndAveragesInASimilarity() throws IOException {
        Dataset signed = read(READER.kind(Kind.SIMILARITY), "a,b,1/b,a,3/b,c,-2/c,c,5");
        assertThat(matrix(signed)).isDeepEqualTo(new double[][] {{0, 2, 0}, {2, 0, -2}, {0, -2, 5}});
    }

    @Test
    void averagesEveryValueOfAPair() throws IOException {
        Dataset thrice = read(READER.kind(Kind.SIMILARITY), "a,b,1/b,a,2/a,b,9/b,c,1");
        assertThat(between(thrice, "a", "b")).isEqualTo(4);
        assertWarns(thrice, "1 pair", "averaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        general/3 3 3/1 2 9/2 1 1/2 3 2       | averaged
        general/3 3 3/2 1 1/1 2 9/2 3 2       | averaged
        general/3 3 4/1 2 2/2 3 2/1 2 2/1 2 1 | added up
        symmetric/3 3 3/2 1 4/3 2 2/1 2 1     | added up
        """)
    void readsCoordinatesAsTheMatrixThatTheyAddUpTo(String text, String warning) throws IOException {
        Dataset path = read("%%MatrixMarket matrix coordinate real " + text);
        assertThat(matrix(path)).isDeepEqualTo(new double[][] {{0, 5, 0}, {5, 0, 2}, {0, 2, 0}});
        assertWarns(path, warning);
    }

    @Test
    void selectsVerticesAndColumns() throws IOException {
        String text = "year,a,b,trade/1990,x,y,2/1990,y,z,3/1991,z,w,4";
        Dataset trade = read(READER.kind(Kind.GRAPH).columns("a,b,trade").ignore(List.of("w")), text);
        assertThat(matrix(trade)).isDeepEqualTo(new double[][] {{0, 2, 0}, {2, 0, 3}, {0, 3, 0}});
    }

    @Test
    void readsTablesGivenAsEntries() throws IOException {
        Dataset trees = read(READER.kind(Kind.ABUNDANCE), "plot,tree,n/p,oak,2/p,elm,1/q,elm,3/p,oak,1");
        assertThat(cells(trees)).isDeepEqualTo(new double[][] {{3, 1}, {0, 3}});
        assertWarns(trees, "added up");
        Dataset wide = read("%%MatrixMarket matrix coordinate pattern general/2 3 3/1 1/1 3/2 3");
        assertThat(wide.kind()).isEqualTo(Kind.INCIDENCE);
        assertThat(cells(wide)).isDeepEqualTo(new double[][] {{1, 0, 1}, {0, 0, 1}});
    }

    @Test
    void staysSparse() throws IOException {
        int n = 200_000;
        StringBuilder path = new StringBuilder();
        for (int i = 1; i < n; i++) {
            path.append(i - 1).append(' ').append(i).append('/');
        }
        Dataset graph = read(path.toString());
        assertThat(labels(graph)).hasSize(n);
        assertThat(between(graph, "199998", "199999")).isEqualTo(1);
        assertThat(between(graph, "0", "199999")).isZero();
    }
}
