package org.seriation.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.Constraint;
import org.seriation.Result;
import org.seriation.Seriation;
import org.seriation.Similarity;

class ConstrainedStageTest {
    private static final int PATH = 30;
    private static final int LONERS = 4;

    /** The path stays straight only if some of the loners, which no constraint names, go before it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void movesOtherComponentsAheadToMeetAFixedPosition(int ahead) {
        Similarity.Builder graph = Similarity.builder(PATH + LONERS);
        for (int i = 1; i < PATH; i++) {
            graph.set(i - 1, i, 1);
        }
        Result result = Seriation.of(graph.build())
                .require(Constraint.at("5", 5 + ahead))
                .solve();
        assertThat(result.order().positions().of(4)).isEqualTo(5 + ahead);
        assertThat(result.twoSum()).isEqualTo(2 * (PATH - 1));
    }
}
