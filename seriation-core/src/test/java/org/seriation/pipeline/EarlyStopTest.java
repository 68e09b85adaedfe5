package org.seriation.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.seriation.Constraint.before;

import org.junit.jupiter.api.Test;
import org.seriation.Constraint;
import org.seriation.Plugins;
import org.seriation.Refinement;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.Similarity;
import org.seriation.api.Iterate;
import org.seriation.api.QpSolver;
import org.seriation.api.Solution;
import org.seriation.api.SolveOptions;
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
    void letsARelaxationThatSpreadsTheObjectsRaiseTheBound() {
        Result result = path.require(Constraint.gap("1", "" + N, N - 1)).solve();
        assertThat(result.lowerBound()).isBetween(0.999 * 2 * (N - 1), 2.0 * (N - 1));
    }

    @Test
    void rationsARelaxationThatIsSlowToSettleUnlessItWasAskedFor() {
        long[] passes = {0};
        QpSolver endless = mock(QpSolver.class);
        when(endless.name()).thenReturn("endless");
        when(endless.description()).thenReturn("");
        when(endless.priority()).thenReturn(1000);
        when(endless.solve(any(), any())).thenAnswer(call -> {
            SolveOptions options = call.getArgument(1);
            for (passes[0] = 0; passes[0] < 100_000 && !options.cancelled(); passes[0] += 100) {
                options.report(Iterate.of(1, 1e12).withPasses(passes[0]));
            }
            return Solution.none(options.cancelled() ? Status.CANCELLED : Status.ITERATION_LIMIT, "");
        });
        Seriation job =
                path.require(before("2000", "1000")).plugins(Plugins.installed().with(endless));

        Result rationed = job.solve();
        assertThat(passes[0]).isBetween(400L, 10_000L);
        assertThat(status(rationed)).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(rationed.cutShort()).isFalse();
        job.refine(Refinement.NONE).solve();
        assertThat(passes[0]).isEqualTo(100_000);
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
