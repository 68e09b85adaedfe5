package org.seriation.rounding;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.seriation.api.kernels.KeySorter;
import org.seriation.matrix.Permutations;

/**
 * The roundings of the paper's section 4. Each returns its candidate of least score, the sorted point among them, and
 * pays no heed to constraints. Dear scores get fewer candidates, so that scoring them costs less than the solve.
 */
public final class Rounder {
    private static final double DEVIATION = Math.sqrt(0.5);
    private static final int MOST_SAMPLES = 100;
    private static final int BATCH = 8;
    private static final double WORK_FOR_SAMPLES = 1e8;

    /** A score that costs more than this takes seconds, and the sorted point has to do. */
    private static final double DEAREST = 3e9;

    private final double[] point;
    private final int[] sorted;
    private final Function<int[][], double[]> scorer;
    private final double cost;
    private final BooleanSupplier stop;

    /**
     * Takes fractional positions from 1 to n.
     *
     * @param scorer gives the score of each order of a batch
     * @param cost the work of one score
     */
    public Rounder(double[] point, Function<int[][], double[]> scorer, double cost, BooleanSupplier stop) {
        this.point = point;
        this.scorer = scorer;
        this.cost = cost;
        this.stop = stop;
        sorted = Permutations.sortedBy(point);
    }

    public int[] sort() {
        return sorted;
    }

    public int[] gaussian(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        KeySorter sorter = new KeySorter(point.length);
        double[] noisy = new double[point.length];
        return best(affordable(WORK_FOR_SAMPLES, MOST_SAMPLES), sample -> {
            for (int i = 0; i < noisy.length; i++) {
                noisy[i] = point[i] + DEVIATION * random.nextGaussian();
            }
            int[] order = sorted.clone();
            sorter.sort(noisy, order);
            return order;
        });
    }

    /** Samples from the formulation's doubly stochastic matrix, or else from that of the point's decomposition. */
    public int[] sample(Optional<UnaryOperator<double[]>> doublyStochastic, long seed) {
        UnaryOperator<double[]> mixture = doublyStochastic.orElseGet(() -> new Decomposition(point)::multiply);
        SplittableRandom random = new SplittableRandom(seed);
        return best(affordable(WORK_FOR_SAMPLES, MOST_SAMPLES), sample -> {
            double[] increasing = random.doubles(point.length).toArray();
            Arrays.sort(increasing);
            return Permutations.sortedBy(mixture.apply(increasing));
        });
    }

    /** Tries the terms of the point's decomposition: all of them, or the heaviest if there are too many. */
    public int[] decompose() {
        Decomposition mixture = new Decomposition(point);
        double[] lightness = new double[mixture.terms()];
        Arrays.setAll(lightness, term -> -mixture.weight(term));
        int[] heaviest = Permutations.sortedBy(lightness);
        return best(affordable(100 * WORK_FOR_SAMPLES, heaviest.length), k -> mixture.order(heaviest[k - 1]));
    }

    private int affordable(double work, int most) {
        double each = cost + 200.0 * point.length;
        return each > DEAREST ? 0 : (int) Math.min(most, Math.max(BATCH - 1, work / each));
    }

    /** Returns the best of the sorted point and candidates 1 to {@code count}. */
    private int[] best(int count, IntFunction<int[]> candidate) {
        int[] best = sorted;
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0; count > 0 && from <= count && !stop.getAsBoolean(); from += BATCH) {
            int[][] batch = new int[Math.min(BATCH, count + 1 - from)][];
            for (int k = 0; k < batch.length; k++) {
                batch[k] = from + k == 0 ? sorted : candidate.apply(from + k);
            }
            double[] scores = scorer.apply(batch);
            for (int k = 0; k < batch.length; k++) {
                if (scores[k] < least) {
                    least = scores[k];
                    best = batch[k];
                }
            }
        }
        return best;
    }
}
