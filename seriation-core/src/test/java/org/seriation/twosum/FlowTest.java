package org.seriation.twosum;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Workers;
import org.seriation.search.Preset;
import org.seriation.search.Search;

class FlowTest {
    /** The pair swings about twice as fast as anything in the band, and is a tiny part of a random vector. */
    @Test
    void aPairThatHangsFromADenseBandDoesNotBlowItUp() {
        int n = 60_000;
        Triplets lower = new Triplets();
        for (int i = 1; i < n - 1; i++) {
            for (int j = Math.max(0, i - (i < n - 2 ? 8 : 1)); j < i; j++) {
                lower.set(i, j, i < n - 2 ? 1 : 0.1);
            }
        }
        lower.set(n - 1, n - 2, 2);
        Matrix band = lower.toGraph(new double[n]);
        int[] best = Permutations.identity(n);
        Level level = Level.finest(band, 0, Workers.SERIAL);
        Search search = new Search(Preset.FAST, 1, 1, Workers.SERIAL, () -> false, value -> {});

        double[] settled = new Flow(level, level.centres(best), search).settle(32, n / 3.0, 200);

        assertThat(band.twoSum(Permutations.sortedBy(settled), Workers.SERIAL))
                .isLessThan(1.05 * band.twoSum(best, Workers.SERIAL));
    }
}
