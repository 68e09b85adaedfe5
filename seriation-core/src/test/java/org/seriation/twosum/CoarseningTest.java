package org.seriation.twosum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Samples;
import org.seriation.matrix.SparseMatrix;
import org.seriation.matrix.Triplets;
import org.seriation.matrix.Vectors;
import org.seriation.matrix.Workers;

class CoarseningTest {
    @Property(seed = "1", tries = 40)
    void aLayoutCostsTheSameOnBothLevels(
            @ForAll @IntRange(min = 2, max = 80) int n, @ForAll boolean signed, @ForAll long seed) {
        SparseMatrix graph = Samples.graph(Samples.symmetric(n, 0.1, signed, seed));
        Coarsening coarsening = new Coarsening(graph);
        SparseMatrix coarse = coarsening.coarseGraph();
        double[] x = new SplittableRandom(seed).doubles(coarse.size()).toArray();
        assertThat(energy(coarse, x)).isCloseTo(energy(graph, coarsening.interpolate(x)), within(1e-9));

        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        double[] volumes = coarsening.gather(ones);
        assertThat(Vectors.sum(volumes)).isCloseTo(n, within(1e-9));
        assertThat(Arrays.stream(volumes).min().orElseThrow()).isPositive();
    }

    @Example
    void aHubDoesNotSwallowItsLeaves() {
        Triplets star = new Triplets();
        for (int leaf = 1; leaf < 200; leaf++) {
            star.set(leaf, 0, 1);
        }
        assertThat(new Grouping(star.toGraph(new double[200])).count()).isBetween(25, 70);
    }

    private static double energy(Matrix matrix, double[] x) {
        double[] product = new double[x.length];
        matrix.laplacian(Workers.SERIAL).multiply(x, product);
        return Vectors.dot(x, product);
    }
}
