package org.seriation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class BoundCommandTest {
    private static final String MUNSINGEN = "../examples/munsingen.csv";

    @Test
    void aWideGapComesWithAdviceAndWithWhatWasAttained() {
        assertThat(Outcome.of("solve", MUNSINGEN).succeededQuietly().out())
                .containsPattern("lower bound +\\d+ \\(--bound tight would raise it\\)")
                .containsPattern("attained +9\\d(\\.\\d)?% of the way from a random order");

        JsonObject criterion =
                Outcome.of("solve", MUNSINGEN, "--format", "json").json().getAsJsonObject("criterion");
        assertThat(criterion.get("attained").getAsDouble()).isBetween(0.9, 1.0);
        assertThat(criterion.get("loose").getAsBoolean()).isTrue();
    }

    @Test
    void aScoreOutOfTimeStillHasABound() {
        Outcome scored = Outcome.of(
                        "score",
                        MUNSINGEN,
                        "--order",
                        "../examples/munsingen-hodson.txt",
                        "--bound",
                        "exact",
                        "--time-limit",
                        "1ms",
                        "--format",
                        "json")
                .succeeded();

        assertThat(scored.json().get("cutShort").getAsBoolean()).isTrue();
        assertThat(scored.number("twoSum")).isEqualTo(77_040);
        assertThat(scored.number("lowerBound")).isBetween(1.0, 53_884.0);
    }
}
