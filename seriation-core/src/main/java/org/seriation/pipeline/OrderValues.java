package org.seriation.pipeline;

import java.util.SplittableRandom;
import org.seriation.criteria.Bandwidth;
import org.seriation.criteria.Linear;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.Robinson;
import org.seriation.criteria.ShortestPath;
import org.seriation.criteria.TwoSum;
import org.seriation.matrix.Distances;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.Vectors;
import org.seriation.search.Input;

/** What holds for a criterion's values over all orders. */
final class OrderValues {
    /** What random orders may cost to score, unless even one costs more. */
    private static final double SAMPLING_WORK = 5e6;

    private static final int MOST_SAMPLES = 200;
    /** Beyond this cost, a pass over the pairs is not worth the last digit of a bound. */
    private static final double PASS_WORK = 2e7;
    /** Whole numbers below this add up exactly, with room to spare. */
    private static final double EXACT = 0x1p44;

    private OrderValues() {}

    /** Returns a random order's mean value, with no regard to rules: exactly for a sum over pairs, else from a sample. */
    static double mean(Input input, Optimiser criterion) {
        int n = input.size();
        if (n > 1 && input.matrixIsCheap() && (criterion instanceof TwoSum || criterion instanceof Linear)) {
            double spacing = 0;
            for (int apart = 1; apart < n; apart++) {
                double steps = input.shape().apart(0, apart, n);
                spacing += 2.0 * (n - apart) * (criterion instanceof TwoSum ? steps * steps : steps / 2);
            }
            return Vectors.sum(input.matrix().degrees()) * (spacing / n / (n - 1));
        }
        int samples = (int) Math.max(1, Math.min(MOST_SAMPLES, SAMPLING_WORK / criterion.scoringCost(input)));
        SplittableRandom random = new SplittableRandom(n);
        double mean = 0;
        for (int sample = 0; sample < samples; sample++) {
            mean += criterion.score(input, Permutations.shuffled(n, random)) / samples;
        }
        return mean;
    }

    /** Returns a whole number that divides every order's value, or 0 if none is known. */
    static double grain(Input input, Optimiser criterion) {
        double n = input.size();
        if (criterion instanceof Robinson || criterion instanceof Bandwidth) {
            return 1;
        }
        if (criterion instanceof ShortestPath) {
            return n * n / 2 * input.distances().lookupCost() <= PASS_WORK && wholeDistances(input.distances()) ? 1 : 0;
        }
        boolean squared = criterion instanceof TwoSum;
        if (!(squared || criterion instanceof Linear)
                || !input.matrixIsCheap()
                || input.matrix().pairsCost() > PASS_WORK) {
            return 0;
        }
        double[] size = {0};
        input.forEachPair((i, j, value) -> size[0] += value == Math.rint(value) ? Math.abs(value) : EXACT);
        return size[0] * (squared ? n * n : n) < EXACT ? (squared ? 2 : 1) : 0;
    }

    private static boolean wholeDistances(Distances distances) {
        for (int i = 0; i < distances.size(); i++) {
            for (int j = 0; j < i; j++) {
                double distance = distances.get(i, j);
                if (distance != Math.rint(distance) || Math.abs(distance) * distances.size() >= EXACT) {
                    return false;
                }
            }
        }
        return true;
    }
}
