package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String GRAVES = "../examples/munsingen.csv";
    private static final String HODSON = "../examples/munsingen-hodson.txt";

    private static Outcome compare(String flags, Object... more) {
        return Outcome.of(
                Stream.of(List.of("compare", GRAVES, "--no-warm-up"), List.of(flags.split(" ", -1)), List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }

    private static double twoSum(String flags) {
        JsonObject row = compare(flags + " --format json")
                .succeeded()
                .json()
                .getAsJsonArray("rows")
                .get(0)
                .getAsJsonObject();
        return row.getAsJsonObject("twoSum").get("mean").getAsDouble();
    }

    @Test
    void listsTakeCommasRepeatsAndPlurals(@TempDir Path folder) {
        Outcome compared = compare(
                        "--formulations spectral,permutahedron --mu 0 --mu 0.9 --networks bitonic,odd-even"
                                + " --columns-of-y 1,4n --random-constraints 15 --runs 2 --format csv",
                        "--truth",
                        HODSON,
                        "--report",
                        folder.resolve("page.html"))
                .succeeded();

        assertThat(compared.out().lines().skip(1))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .startsWith("spectral,,,,,,optimal,2,")
                                .contains(",77806,0,295,0,"),
                        row -> assertThat(row).startsWith("permutahedron,,fista,0,,,optimal,2,59,0,15,0,"),
                        row -> assertThat(row).startsWith("permutahedron,,fista,0.9,,,optimal,2,59,0,15,0,"));
        assertThat(compared.err()).contains("no combination used a network").doesNotContain("breaks");
        assertThat(folder.resolve("page.html")).content().contains("seriate compare", "permutahedron by fista, mu 0.9");
    }

    @Test
    void refinesOnlyWhenAskedAndThenAgreesWithSolve() {
        double solved = Outcome.of("solve", GRAVES, "--format", "json")
                .json()
                .get("twoSum")
                .getAsDouble();

        assertThat(twoSum("--formulation spectral")).isEqualTo(77806);
        assertThat(twoSum("--formulation spectral --refine fast")).isEqualTo(solved);
    }

    @Test
    void everyOutputShowsEachRowUnderEachCriterion(@TempDir Path folder) {
        String flags = "--criteria two-sum,bandwidth";
        Path page = folder.resolve("page.html");
        JsonObject row = compare(flags + " --format json", "--report", page)
                .succeeded()
                .json()
                .getAsJsonArray("rows")
                .get(0)
                .getAsJsonObject();
        JsonObject solved =
                Outcome.of("solve", GRAVES, "--format", "json").json().getAsJsonObject("scores");
        int twoSum = solved.get("two-sum").getAsInt();
        int bandwidth = solved.get("bandwidth").getAsInt();

        assertThat(row.get("criterion").getAsString()).isEqualTo("two-sum");
        assertThat(row.getAsJsonObject("scores")
                        .getAsJsonObject("bandwidth")
                        .get("mean")
                        .getAsInt())
                .isEqualTo(bandwidth);
        assertThat(compare(flags).out().replace(",", ""))
                .containsPattern("status +two-sum +bandwidth +seconds")
                .containsPattern("search for two-sum +done +" + twoSum + " +" + bandwidth + " ");
        assertThat(compare(flags + " --format csv").out())
                .contains(",message,method,criterion,shape,score_two_sum,score_two_sum_sd,score_bandwidth,")
                .contains(",search,two-sum,line," + twoSum + ",," + bandwidth + ",\n");
        assertThat(page).content().contains("search for bandwidth", "bandwidth of the order so far");
    }

    @Test
    void refusesBadUsage() {
        compare("--solver fista,fsita").failed(2, "fsita", "fista");
        compare("--random-constraints 5").failed(2, "--truth");
        compare("--runs 0").failed(2, "at least one run");
        compare("--columns-of-y 1,many").failed(2, "many");
    }
}
