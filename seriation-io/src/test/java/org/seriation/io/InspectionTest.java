package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.io.Inputs.FINDS;
import static org.seriation.io.Inputs.READER;
import static org.seriation.io.Inputs.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class InspectionTest {
    @Test
    void showsEachGuessWithItsFlagAndACornerOfTheData() throws IOException {
        String shown = inspect(
                READER.kind(Kind.ABUNDANCE), "Finds//" + FINDS.replace(',', ';').replace("3;0;1", "3;;x"));
        assertThat(shown.lines().map(line -> line.replaceAll(" +", " ")))
                .containsSubsequence(
                        "in.csv: 4 objects by 3 columns, kind abundance",
                        "delimiter semicolon --delimiter it leaves the most numbers",
                        "skipped line 1 --no-header it is a title",
                        "header line 3 --header, --no-header it has words above columns of values",
                        "labels column 1 'site' --label-column, --no-labels it holds text",
                        "kind abundance --kind stated",
                        " pots bowls cups",
                        "G1 3 0 1");
        assertThat(shown).contains("warning: marks of presence");
    }

    @Test
    void showsDistancesAsTheyCameAndOnlyTheFirst() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < 400; k++) {
            text.append(k % 20 == 0 ? "/" : ",").append(Math.abs(k / 20 - k % 20));
        }
        assertThat(inspect(READER, text.toString()).replaceAll(" +", " ")).endsWith("6 5 4 3 2 1 0 1 ...\n...\n");
    }

    @Test
    void showsTheGuessesThatLedToARefusal() throws IOException {
        String text = FINDS.replace("G2,0", "G2,few");
        assertThat(inspect(READER, text)).contains("comma", "column 1 'site'").doesNotContain("G1");
        assertThat(READER.inspect(new ByteArrayInputStream(bytes(text)), "in.csv")
                        .refusal()
                        .orElseThrow())
                .hasMessageContaining("'few'");
    }

    private static String inspect(InputReader reader, String text) throws IOException {
        StringWriter out = new StringWriter();
        reader.inspect(new ByteArrayInputStream(bytes(text)), "in.csv").write(out);
        return out.toString();
    }
}
