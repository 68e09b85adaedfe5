package org.seriation.solver.firstorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seriation.api.Rows;

class LocalRowsTest {
    @Test
    void areTheSameRowsUnderOtherNumbers() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int n = 3 + random.nextInt(20);
            Rows.Builder builder = Rows.builder();
            for (int row = random.nextInt(2 * n); row > 0; row--) {
                builder.row(-row, row);
                random.ints(0, n).distinct().limit(random.nextInt(4)).forEach(j -> builder.term(j, 1 + j % 3));
            }
            Rows given = builder.build(n);
            LocalRows local = new LocalRows(given);
            double[] x = random.ints(n, -9, 9).asDoubleStream().toArray();
            double[] near = new double[local.rows().columns()];
            local.gather(x, near);

            double[] expected = new double[given.count()];
            double[] values = new double[given.count()];
            given.multiply(x, expected);
            local.rows().multiply(near, values);
            double[] restored = new double[given.count()];
            local.scatterRows(values, restored);
            assertThat(restored).containsExactly(expected);
            local.scatterRows(limits(local.rows()), restored);
            assertThat(restored).containsExactly(limits(given));
            double[] back = x.clone();
            local.scatter(near, back);
            assertThat(back).containsExactly(x);
        }
    }

    @Test
    void layAScrambledChainOutInSequence() {
        int n = 101;
        Rows.Builder chain = Rows.builder();
        for (int k = 0; k < n - 1; k++) {
            int link = 37 * k % (n - 1);
            chain.row(1, 2).term(53 * link % n, -1).term(53 * (link + 1) % n, 1);
        }
        new LocalRows(chain.build(n))
                .rows()
                .forEachEntry((row, column, value) -> assertThat(column - row).isBetween(0, 1));
    }

    private static double[] limits(Rows rows) {
        return IntStream.range(0, rows.count()).mapToDouble(rows::upper).toArray();
    }
}
