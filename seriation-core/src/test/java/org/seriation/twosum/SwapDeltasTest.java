package org.seriation.twosum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.seriation.api.Move;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Samples;

class SwapDeltasTest {
    @Property(seed = "1", tries = 40)
    void pricesAgreeWithTheDefinition(
            @ForAll @IntRange(min = 2, max = 14) int n, @ForAll boolean signed, @ForAll long seed) {
        double[][] table = Samples.table(n, 5, 0.5, signed, seed);
        double[][] values = Samples.product(table);
        for (Matrix matrix : Samples.everyKind(table)) {
            SplittableRandom random = new SplittableRandom(seed);
            SwapDeltas field = new SwapDeltas(matrix, Permutations.shuffled(n, random));
            for (int swap = 0; swap < 20; swap++) {
                int i = random.nextInt(n);
                int j = random.nextInt(n);
                double expected = field.twoSum() + field.change(Move.SWAP, i, j);
                assertThat(field.changesByLess(Move.SWAP, i, j, field.change(Move.SWAP, i, j)))
                        .isFalse();
                assertThat(field.changesByLess(Move.SWAP, i, j, field.change(Move.SWAP, i, j) + 1))
                        .isTrue();
                field.make(Move.SWAP, i, j);
                assertThat(Samples.twoSum(values, field.order()))
                        .isEqualTo(expected)
                        .isEqualTo(field.twoSum());
            }
        }
    }
}
