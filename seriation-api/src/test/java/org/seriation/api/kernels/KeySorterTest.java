package org.seriation.api.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KeySorterTest {
    @Property(seed = "1", tries = 40)
    void sortsOneVectorAfterAnotherStably(@ForAll @IntRange(max = 1500) int n, @ForAll Random random) {
        double[] values = new double[n];
        List<IntToDoubleFunction> shapes = List.of(
                i -> random.nextGaussian(),
                i -> values[i] + 1e-3 * random.nextGaussian(),
                i -> -values[i],
                i -> random.nextInt(3),
                i -> Math.scalb(1.0, random.nextInt(-1070, 1020)),
                i -> i == 0 ? 1e18 : random.nextDouble(),
                i -> random.nextDouble(-1, 1) * Double.MAX_VALUE,
                i -> i % 7 == 0 ? Double.NEGATIVE_INFINITY : random.nextDouble(),
                i -> random.nextInt(5) * Double.MIN_VALUE);
        KeySorter sorter = new KeySorter(n);
        int[] order = KeySorter.identity(n);
        for (IntToDoubleFunction shape : shapes) {
            Arrays.setAll(values, shape);
            int[] expected = Arrays.stream(order)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> values[i]))
                    .mapToInt(i -> i)
                    .toArray();
            sorter.sort(values, order);
            assertThat(order).isEqualTo(expected);
            assertThat(sorter.sorted()).isSorted();
        }
    }
}
