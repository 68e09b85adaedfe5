package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.cli.CommandTest.GRAVES;
import static org.seriation.cli.CommandTest.HODSON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoverCommandTest {
    @Test
    void theSolveCommandThatItPrintsGivesTheSameOrder() {
        Outcome recovered = Outcome.of(
                        "recover", GRAVES, "--resamples=0", "--seed", "5", "--truth", HODSON, "--format", "json")
                .succeeded();
        assertThat(recovered.number("kendallTau")).isGreaterThan(0.8);

        String command = recovered.err().split(": seriate ", -1)[1].strip();
        assertThat(command).startsWith("solve ").contains("--seed 5").doesNotContain("--resamples", "--format");
        Object[] arguments = Stream.of((command + " --format json").split(" ")).toArray();
        assertThat(Outcome.of(arguments).succeeded().order()).isEqualTo(recovered.order());
    }

    @Test
    void scatteredCountsGetCorrespondenceAnalysisUnlessTheirTypesRecur(@TempDir Path folder) throws IOException {
        String once = counts(folder, 1.3, (time, peak) -> time - peak).err();
        assertThat(once).contains("correspondence analysis", "--transform sqrt --method ca");
        String recurring = counts(folder, 0.9, (time, peak) -> Math.sin((1 + 3 * peak) * time + 40 * peak) / 2)
                .err();
        assertThat(recurring).contains("--transform hellinger --neighbours");
    }

    /** Recovers 80 rows of 30 types, each of which falls off with some distance from its peak, and comes in gluts. */
    private static Outcome counts(Path folder, double scatter, DoubleBinaryOperator distance) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder();
        for (int row = 0; row < 80; row++) {
            table.append("row").append(row);
            for (int type = 0; type < 30; type++) {
                double away = distance.applyAsDouble(row * 37 % 80 / 80.0, type / 30.0) / 0.2;
                table.append(',').append((int) (10 * Math.exp(scatter * random.nextGaussian() - away * away / 2)));
            }
            table.append('\n');
        }
        Path file = Files.writeString(folder.resolve("counts.csv"), table);
        return Outcome.of("recover", file, "--kind", "abundance", "--shape", "line", "--resamples", "0")
                .succeeded();
    }

    @Test
    void aNamedSimilarityIsNotTransformed() {
        Outcome recovered = Outcome.of("recover", GRAVES, "--similarity", "jaccard", "--resamples", "0")
                .succeeded();
        assertThat(recovered.err()).contains("--similarity jaccard").doesNotContain("--transform");
    }
}
