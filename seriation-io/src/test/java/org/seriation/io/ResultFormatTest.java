package org.seriation.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seriation.Constraint;
import org.seriation.Order;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.io.terminal.Printable;

class ResultFormatTest {
    private static final List<String> LABELS = List.of("=1+1", "Mü\"n,\n\u001b[2J\u202e", "007");
    private static final Similarity SIMILARITY = Similarity.of(
                    new double[][] {{1, 0.1, 0.7}, {0.1, 1, 1.0 / 3}, {0.7, 1.0 / 3, 1}})
            .labelled(LABELS);

    private final Result result = Seriation.of(SIMILARITY)
            .require(Constraint.first("007").from("known.txt, line 4"))
            .score(Order.of(1, 2, 0));

    @Test
    void jsonReadsBackExactly() throws IOException {
        JsonObject json = JsonParser.parseString(written(ResultFormat.JSON)).getAsJsonObject();
        assertThat(json.getAsJsonArray("order").asList())
                .map(JsonElement::getAsString)
                .isEqualTo(result.labels());
        assertThat(LABELS)
                .map(label -> json.getAsJsonObject("positions").get(label).getAsInt())
                .containsExactly(3, 1, 2);
        assertThat(json.get("twoSum").getAsDouble()).isEqualTo(result.twoSum());
        assertThat(json.get("lowerBound").getAsDouble()).isEqualTo(result.lowerBound());
        assertThat(json.getAsJsonObject("seconds").get("read").getAsDouble()).isEqualTo(1.5);
        assertThat(json.get("brokenConstraints"))
                .hasToString("[{\"constraint\":\"first 007\",\"origin\":\"known.txt, line 4\"}]");
        assertThat(List.of("kendallTau", "relaxation", "columnOrder"))
                .map(json::get)
                .allMatch(JsonElement::isJsonNull);
    }

    @Test
    void csvQuotesLabelsAndDisarmsFormulas() throws IOException {
        assertThat(written(ResultFormat.CSV))
                .isEqualTo("position,label,input_position\n1,\"Mü\"\"n,\n\u001b[2J\u202e\",2\n2,007,3\n3,'=1+1,1\n");
    }

    @Test
    void theTableEscapesWhatWouldGarbleATerminal() throws IOException {
        assertThat(written(ResultFormat.TABLE).lines())
                .startsWith(
                        "position  label",
                        "       1  Mü\"n,\\n\\u001b[2J\\u202e",
                        "       2  007",
                        "       3  =1+1",
                        "")
                .contains(
                        "kind          similarity",
                        "similarity    given",
                        "2-SUM         2.866667",
                        "constraints   0 kept, 1 broken");
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "77040,77040",
        "-0.123456789,-0.1234568",
        "122805836852.4,122805836852",
        "1.5e-20,1.5E-20",
        "3e40,3E+40"
    })
    void scoresKeepTheirSize(double value, String shown) {
        assertThat(Printable.number(value)).isEqualTo(shown);
    }

    private String written(ResultFormat format) throws IOException {
        StringWriter out = new StringWriter();
        format.write(Dataset.of("three", SIMILARITY), result, Duration.ofMillis(1500), out);
        return out.toString();
    }
}
