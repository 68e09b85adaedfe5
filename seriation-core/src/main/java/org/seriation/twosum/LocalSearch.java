package org.seriation.twosum;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.seriation.api.Move;
import org.seriation.bound.Certificates;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.search.Annealer;
import org.seriation.search.Descent;
import org.seriation.search.Search;

/**
 * The swaps that finish an order, which make the moves that a {@link Flow} cannot.
 *
 * <p>Usually those are small, and a cool annealing among neighbours finds them. In weakly ordered data, though, many
 * objects fit about as well in a distant place, with a barrier between. Such data is annealed hot, with swaps of any
 * length. The answer is never worse than the start, and costs at most the work that it is given.
 */
final class LocalSearch {
    private static final int CHAINS = 2;
    private static final int NEAR = 5;
    private static final int DESCENT_REACH = 12;
    private static final int LEAP_SAMPLES = 64;

    /** Data is weakly ordered if a leap costs less than this many times an object's share of the gap to the bound. */
    private static final double WEAK_ORDER = 5;

    /** Annealing for fewer sweeps than this does more harm than good. */
    private static final int LEAST_SWEEPS = 100;

    private static final int MOST_COOL_SWEEPS = 2500;

    /** A cool annealing gains about one degree an object. It runs for this many sweeps times that share of the 2-SUM. */
    private static final double SWEEPS_PER_SHARE = 5e5;

    /** A shorter one gains under 0.1%, and takes as long as all the rest of the search. */
    private static final int LEAST_COOL_SWEEPS = 400;

    /** The temperature of a cool annealing, in typical degrees: the cost of a few needless swaps of neighbours. */
    private static final double COOL = 14;

    private final Matrix matrix;
    private final TwoSumLandscape landscape;
    private final double lambda2;
    private final Search search;

    LocalSearch(Matrix matrix, double lambda2, Search search) {
        this.matrix = matrix;
        this.lambda2 = lambda2;
        this.search = search;
        landscape = new TwoSumLandscape(matrix, search.workers());
    }

    /** Takes an order over and descends, looking at every pair if that costs no more than a few products. */
    SwapDeltas descended(int[] order, double work) {
        SwapDeltas swaps = landscape.deltas(order);
        descend(swaps, matrix.formed() ? order.length : DESCENT_REACH, work);
        return swaps;
    }

    /** Well-ordered data needs only part of the work. */
    int[] finish(int[] order, double work, SplittableRandom random) {
        int n = matrix.size();
        SwapDeltas best = descended(order, work / 10);
        double sweep = 4.0 * n * landscape.pricingCost();
        if (work < CHAINS * LEAST_SWEEPS * sweep || search.stopped()) {
            return best.order();
        }
        double gap = (best.twoSum() - Certificates.spectralBound(lambda2, n)) / n;
        double leap = Math.abs(priceOfLeap(best));
        if (leap < WEAK_ORDER * gap) {
            double hot = Math.min(2 * leap, 1.2 * gap);
            return annealed(best, n, work / CHAINS, random.nextLong(), hot, 0.7 * hot);
        }
        double[] degrees = matrix.degrees();
        double stiffness = Math.abs(degrees[Permutations.sortedBy(degrees)[n / 2]] - lambda2);
        double sweeps = search.preset().effort()
                * Math.min(MOST_COOL_SWEEPS, SWEEPS_PER_SHARE * stiffness * n / Math.abs(best.twoSum()));
        double each = Math.min(work / 2 / CHAINS, sweeps * sweep);
        if (!(each >= LEAST_COOL_SWEEPS * sweep)) {
            return best.order();
        }
        return annealed(best, NEAR, each, random.nextLong(), COOL * stiffness, COOL * stiffness / 6);
    }

    /** Returns the best of the start and of a chain from each temperature. */
    private int[] annealed(SwapDeltas start, int reach, double each, long seed, double... temperatures) {
        SwapDeltas[] chains = new SwapDeltas[temperatures.length];
        search.workers().run(chains.length, k -> {
            chains[k] = landscape.deltas(start.order().clone());
            new Annealer(chains[k], matrix.size(), new SplittableRandom(seed + k))
                    .quench(landscape, reach, temperatures[k], 0.8 * each, search.stop());
            descend(chains[k], Math.max(reach, DESCENT_REACH), 0.2 * each);
        });
        SwapDeltas best = start;
        for (SwapDeltas chain : chains) {
            best = chain.twoSum() < best.twoSum() ? chain : best;
        }
        return best.order();
    }

    private void descend(SwapDeltas swaps, int reach, double work) {
        new Descent(landscape, swaps, swaps.order()).run(reach, 1e-14 * Math.abs(swaps.twoSum()), work, search.stop());
    }

    /** Returns what it costs to swap one of the looser objects with its best partner over a quarter of the line away. */
    private double priceOfLeap(SwapDeltas swaps) {
        int n = matrix.size();
        double[] prices = new double[Math.min(n, LEAP_SAMPLES)];
        for (int k = 0; k < prices.length; k++) {
            int p = (int) ((k + 0.5) * n / prices.length);
            prices[k] = Double.POSITIVE_INFINITY;
            for (int q = 0; q < n; q++) {
                if (Math.abs(p - q) > n / 4 && swaps.changesByLess(Move.SWAP, p, q, prices[k])) {
                    prices[k] = swaps.change(Move.SWAP, p, q);
                }
            }
        }
        Arrays.sort(prices);
        return prices[prices.length / 4];
    }
}
