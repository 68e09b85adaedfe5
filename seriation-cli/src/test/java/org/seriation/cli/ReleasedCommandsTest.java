package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts written for the released command line still run, and files that it wrote still open. */
class ReleasedCommandsTest {
    private static final Path FILES = Path.of("src/test/resources/released/files");
    private static final String SOLVE = "solve @finds.csv --constraints @known.txt";
    private static final String COMPARE = "compare @finds.csv --formulation spectral,permutahedron --truth @order.csv"
            + " --constraints @known.txt --no-warm-up";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve @finds.csv --kind incidence --similarity   | shared jaccard cosine
            solve @finds.csv --kind abundance --similarity   | robinson shared cosine
            solve @finds.csv --kind features --similarity    | euclidean correlation covariance cosine
            solve @markov.csv --kind similarity --similarity | given absolute
            solve - --kind distance --similarity             | range inverse
            solve - --kind                                   | graph
            solve @finds.csv --formulation                   | spectral permutahedron birkhoff-vector birkhoff-matrix
            solve @finds.csv --formulation permutahedron --solver | fista frank-wolfe ojalgo
            solve @finds.csv --formulation birkhoff-vector --rounding | sort gaussian sample decompose
            solve @finds.csv --formulation birkhoff-vector --columns-of-y | 2 n 4n
            solve @finds.csv --refine                        | none fast thorough
            solve @finds.csv --time-limit                    | 30 30s 5000ms 5m 5min 2h
            solve @finds.csv --format                        | table csv json
            solve @finds.csv --decimal point --delimiter     | comma ,
            export @finds.csv --network                      | bitonic odd-even aks
            export @finds.csv --format                       | mps lp
            """)
    void flagsTakeTheirValues(String command, String values) {
        for (String value : values.split(" ", -1)) {
            assertThat(run(command + " " + value).succeeded().out()).isNotEmpty();
        }
    }

    @Test
    void exitCodesKeepTheirMeanings(@TempDir Path folder) throws IOException {
        run(SOLVE).succeeded();
        run(SOLVE + " --format xml").failed(2, "xml");
        run("solve @missing.csv").failed(2, "missing.csv");
        // Gurobi's own jar is not among the command line's dependencies.
        run(SOLVE + " --solver gurobi").failed(1, "gurobi");
        Path cycle = Files.writeString(folder.resolve("cycle.txt"), "G4 < G5\nG5 < G4\n");
        run("solve @finds.csv --constraints", cycle).failed(3, "G4 < G5");

        // Two pairs take both ends, which leaves the third too little room; only a relaxation would show it.
        Path gaps = Files.writeString(folder.resolve("gaps.txt"), "1 + 57 <= 2\n3 + 57 <= 4\n5 + 55 <= 6\n");
        Outcome broken = Outcome.of(
                "solve", CommandTest.GRAVES, "--constraints", gaps, "--formulation", "spectral", "--format", "json");
        assertThat(broken.code()).isEqualTo(4);
        assertThat(fields(broken.json()))
                .contains("/brokenConstraints/*/constraint: text", "/brokenConstraints/*/origin: text");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve.json | " + SOLVE,
                "score.json | score @finds.csv --order @order.csv --constraints @known.txt --truth @order.csv",
                "compare.json | " + COMPARE
            })
    void jsonKeepsItsFieldsAndTheirTypes(String file, String command) throws IOException {
        Outcome ran = run(command + " --format json").succeeded();
        assertThat(fields(ran.json())).containsAll(fields(stored(file)));
        assertThat(ran.number("schema")).isOne();
    }

    @Test
    void aProvedAnswerIsTheSame() throws IOException {
        Outcome solved = run(SOLVE + " --format json").succeeded();
        for (String field :
                "kind similarity twoSum lowerBound gap optimal rScore order positions columnOrder".split(" ", -1)) {
            assertThat(solved.json().get(field))
                    .as(field)
                    .isEqualTo(stored("solve.json").getAsJsonObject().get(field));
        }
    }

    @Test
    void csvKeepsItsColumns() throws IOException {
        assertThat(run(SOLVE + " --format csv").out()).isEqualTo(Files.readString(FILES.resolve("order.csv")));
        String header = Files.readAllLines(FILES.resolve("compare.csv")).get(0);
        assertThat(run(COMPARE + " --format csv").out()).startsWith(header + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reordered.csv", "reordered.xlsx"})
    void aStoredOrderAndTableStillOpen(String table) {
        Outcome scored = run("score @" + table + " --order @order.csv --constraints @known.txt --format json")
                .succeededQuietly();
        assertThat(scored.order()).containsExactly("=G1", "007", "Smith, J", "G4", "G5", "Münsingen 6");
        assertThat(scored.number("twoSum")).isEqualTo(52);
    }

    @ParameterizedTest
    @ValueSource(strings = {"markov.csv", "array.npy"})
    void generatedDataStillOpen(String data) {
        String stem = data.substring(0, data.indexOf('.'));
        Outcome scored = run(
                        "score @%s --kind similarity --constraints @%s-constraints.txt --order @%s-truth.txt"
                                .formatted(data, stem, stem),
                        "--format",
                        "json")
                .succeeded();
        assertThat(scored.number("violatedConstraints")).isZero();
        assertThat(scored.number("twoSum")).isCloseTo(283.160074982, withinPercentage(1e-7));
    }

    /** Runs a command, in which a word that starts with @ names a stored file. */
    private static Outcome run(String command, Object... more) {
        Stream<Object> words = Stream.of(command.split(" +", -1))
                .map(word -> word.startsWith("@") ? FILES.resolve(word.substring(1)) : word);
        return Outcome.withInput(
                CommandTest.LINE, Stream.concat(words, Stream.of(more)).toArray());
    }

    private static JsonElement stored(String file) throws IOException {
        return JsonParser.parseString(Files.readString(FILES.resolve(file)));
    }

    /** Lists the path of every value, and its type unless it is null. */
    private static Set<String> fields(JsonElement value) {
        Set<String> fields = new TreeSet<>(Set.of(""));
        if (value.isJsonObject()) {
            value.getAsJsonObject()
                    .asMap()
                    .forEach((name, child) -> fields(child).forEach(path -> fields.add("/" + name + path)));
        } else if (value.isJsonArray()) {
            fields.add(": list");
            value.getAsJsonArray().forEach(child -> fields(child).forEach(path -> fields.add("/*" + path)));
        } else if (value.isJsonPrimitive()) {
            var primitive = value.getAsJsonPrimitive();
            fields.add(primitive.isNumber() ? ": number" : primitive.isBoolean() ? ": boolean" : ": text");
        }
        return fields;
    }
}
