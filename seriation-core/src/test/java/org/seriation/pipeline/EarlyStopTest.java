package org.seriation.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.seriation.Constraint.before;

import org.junit.jupiter.api.Test;
import org.seriation.Constraint;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Status;

class EarlyStopTest {
    private static final int N = 3000;

    private final Seriation path = Seriation.of(path());

    @Test
    void endsARelaxationThatSaysNothingAndLosesNothing() {
        Seriation job = path.require(before("2000", "1000"));
        Result result = job.solve();
        Result whole = job.solver("fista").solve();

        assertThat(status(result)).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(status(whole)).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.cutShort()).isFalse();
        assertThat(result.brokenConstraints()).isEmpty();
        assertThat(result.twoSum()).isEqualTo(2.0 * (N - 1));
        assertThat(result.lowerBound()).isEqualTo(whole.lowerBound());
    }

    @Test
    void letsARelaxationThatSpreadsTheObjectsFinish() {
        assertThat(status(path.require(Constraint.gap("1", "" + N, N - 1)).solve()))
                .isEqualTo(Status.OPTIMAL);
    }

    private static Status status(Result result) {
        return result.relaxation().orElseThrow().status();
    }

    private static Similarity path() {
        Similarity.Builder path = Similarity.builder(N);
        for (int i = 1; i < N; i++) {
            path.set(i - 1, i, 1);
        }
        return path.build();
    }
}
