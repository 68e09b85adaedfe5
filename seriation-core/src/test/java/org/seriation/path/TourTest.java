package org.seriation.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seriation.api.Move;
import org.seriation.matrix.Permutations;

class TourTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 9, 17, 100})
    void followsAPlainArrayThroughRandomExchanges(int n) {
        SplittableRandom random = new SplittableRandom(n);
        Tour tour = new Tour(n);
        int[] plain = Permutations.identity(n);
        int[] before = new int[tour.segments()];
        for (int move = 0; move < 1000; move++) {
            int from = random.nextInt(1, n);
            int to = random.nextInt(from, n);
            tour.exchange(plain[from - 1], plain[from], plain[to], plain[(to + 1) % n]);
            Move.REVERSAL.apply(plain, from, to);
            int direction = tour.next(0, 0) == plain[1] ? 0 : 1;
            assertThat(tour.order(0, direction)).isEqualTo(plain);
            int a = random.nextInt(n);
            int b = random.nextInt(n);
            int c = random.nextInt(n);
            assertThat(tour.between(plain[a], plain[b], plain[c], direction))
                    .isEqualTo(Math.floorMod(b - a, n) <= Math.floorMod(c - a, n));
            tour.count(before);
            assertThat(Math.floorMod((tour.place(plain[a], before) - tour.place(0, before)) * (1 - 2 * direction), n))
                    .isEqualTo(a);
        }
    }
}
