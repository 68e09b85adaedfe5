package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.cli.CommandTest.GRAVES;
import static org.seriation.cli.CommandTest.HODSON;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
    void aNamedSimilarityIsNotTransformed() {
        Outcome recovered = Outcome.of("recover", GRAVES, "--similarity", "jaccard", "--resamples", "0")
                .succeeded();
        assertThat(recovered.err()).contains("--similarity jaccard").doesNotContain("--transform");
    }
}
