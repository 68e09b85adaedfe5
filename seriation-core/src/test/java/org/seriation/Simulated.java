package org.seriation;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seriation.api.Shape;
import org.seriation.matrix.Permutations;

/** Shuffled rows whose true order is known: {@code place[i]} is where row i belongs. */
@SuppressWarnings("ArrayRecordComponent")
record Simulated(double[][] rows, int[] place) {
    static Simulated of(int n, IntFunction<double[]> rowAt) {
        double[][] inOrder = IntStream.range(0, n).mapToObj(rowAt).toArray(double[][]::new);
        int[] place = Permutations.shuffled(n, new SplittableRandom(n));
        return new Simulated(Arrays.stream(place).mapToObj(p -> inOrder[p]).toArray(double[][]::new), place);
    }

    /** Evenly spaced points on arms that lie about eight steps apart at n = 200. */
    static Simulated spiral(int n, double noise, long seed) {
        Random random = new Random(seed);
        return of(n, p -> {
            double angle = 8 * Math.PI * Math.sqrt(0.1 + (double) p / n);
            return new double[] {
                angle * Math.cos(angle) + noise * random.nextGaussian(),
                angle * Math.sin(angle) + noise * random.nextGaussian()
            };
        });
    }

    /** Columns that are one wave each, with a phase of its own, over so many turns. */
    static Simulated waves(int n, int columns, double turns, double noise, long seed) {
        Random random = new Random(seed);
        return of(
                n,
                p -> IntStream.range(0, columns)
                        .mapToDouble(c -> Math.cos(2 * Math.PI * (turns * p / n + (double) c / columns))
                                + noise * random.nextGaussian())
                        .toArray());
    }

    static Simulated walk(int n, int columns, long seed) {
        Random random = new Random(seed);
        double[] at = new double[columns];
        return of(n, p -> {
            Arrays.setAll(at, c -> at[c] + random.nextGaussian());
            return at.clone();
        });
    }

    /** Counts of types that come into fashion and go out, in samples of very different sizes. */
    static Simulated finds(int n, int types, long seed) {
        Random random = new Random(seed);
        return of(n, p -> {
            double[] counts = new double[types];
            for (int left = 20 + random.nextInt(2) * 300; left > 0; ) {
                long type = Math.round(types * ((double) p / n + 0.12 * random.nextGaussian()));
                if (type >= 0 && type < types) {
                    counts[(int) type]++;
                    left--;
                }
            }
            return counts;
        });
    }

    /** Contacts that fall off with distance, between objects of very different coverage. */
    static Simulated contacts(int n, Shape shape, long seed) {
        Random random = new Random(seed);
        int[] place = Permutations.shuffled(n, new SplittableRandom(seed));
        double[] coverage = random.doubles(n).map(u -> Math.exp(3 * u)).toArray();
        double[][] counts = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double mean = 5 * coverage[i] * coverage[j] / (2 + shape.apart(place[i], place[j], n));
                counts[i][j] = Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()));
                counts[j][i] = counts[i][j];
            }
        }
        return new Simulated(counts, place);
    }

    Order truth() {
        return Order.of(Permutations.inverse(place));
    }

    Seriation by(Measure measure) {
        return Seriation.of(Table.of(rows).similarity(measure)).truth(truth());
    }

    Seriation asMatrix() {
        return Seriation.of(Similarity.of(rows)).truth(truth());
    }
}
