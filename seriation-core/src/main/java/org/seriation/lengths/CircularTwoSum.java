package org.seriation.lengths;

import java.util.List;
import java.util.SplittableRandom;
import org.seriation.api.Deltas;
import org.seriation.api.Move;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;
import org.seriation.multilevel.Tournament;
import org.seriation.search.Annealer;
import org.seriation.search.Descent;
import org.seriation.search.Landscape;
import org.seriation.search.Search;

/**
 * Lowers 2-SUM on a circle, when there are no constraints. The caller's starts give the outline, {@link GradientSort}
 * evens it out, and a {@link Tournament} of annealing runs finishes it where the budget allows. The answer is no worse
 * than any start, and does not depend on the workers.
 */
public final class CircularTwoSum implements Tournament.Breeder {
    private static final double RUN_SWEEPS = 200;
    /** Annealing for fewer sweeps than this does more harm than good. */
    private static final double LEAST_SWEEPS = 40;
    /** No more than this is spent where rows are so long that even that many sweeps would take minutes. */
    private static final double MOST_WORK = 3e9;
    /** A run shakes objects by up to this many places for each root of its sweeps, which it has time to undo. */
    private static final double SHAKE = 1;

    private static final int DESCENT_REACH = 4;
    private static final int SAMPLES = 64;

    private final Landscape landscape;
    private final int[] outline;
    private final Search search;
    private final int n;

    private CircularTwoSum(Matrix matrix, int[] outline, Search search) {
        landscape = new LengthLandscape(matrix, Shape.CIRCLE, 2);
        this.outline = outline;
        this.search = search;
        n = outline.length;
    }

    public static int[] order(Matrix matrix, List<int[]> starts, Search search) {
        int[] outline = new GradientSort(matrix, Shape.CIRCLE, 2, search).bestOf(starts, 1);
        CircularTwoSum breeder = new CircularTwoSum(matrix, outline, search);
        double sweep = breeder.sweepWork();
        if (LEAST_SWEEPS * sweep > MOST_WORK || search.stopped()) {
            return outline;
        }
        Tournament tournament = new Tournament(breeder, search);
        double budget =
                Math.min(search.preset().effort() * MOST_WORK, Tournament.budget(outline.length, sweep, search)) / 2;
        return tournament.rounds(budget) > 1 ? tournament.run(outline, budget) : tournament.improve(outline, budget);
    }

    @Override
    public double runWork() {
        return RUN_SWEEPS * sweepWork();
    }

    @Override
    public int[] fresh(double budget, SplittableRandom random) {
        return annealed(outline, 1, budget, random);
    }

    @Override
    public int[] varied(int[] parent, double budget, SplittableRandom random) {
        return annealed(parent, random.nextDouble(), budget, random);
    }

    @Override
    public double cost(int[] order) {
        return landscape.value(order);
    }

    @Override
    public boolean settled(double best, double median) {
        return median <= best;
    }

    private double sweepWork() {
        return n * (landscape.pricingCost() + 10);
    }

    /** The heat runs from 0, which shakes an object by one place, to 1. */
    private int[] annealed(int[] start, double heat, double budget, SplittableRandom random) {
        int[] order = start.clone();
        double most = Math.min(n / 3.0, SHAKE * Math.sqrt(budget / sweepWork()));
        int shake = (int) Math.max(1, StrictMath.pow(most, heat));
        Deltas deltas = landscape.roughDeltas(order);
        double price = 0;
        for (int k = 0; k < SAMPLES; k++) {
            int p = random.nextInt(n - shake);
            price += Math.abs(deltas.change(Move.SWAP, p, p + shake)) / SAMPLES;
        }
        new Annealer(deltas, n, random).quench(landscape, 2 + shake, price / 4, 0.9 * budget, search.stop());
        new Descent(landscape, deltas, order).run(DESCENT_REACH, 1e-12 * price, 0.1 * budget, search.stop());
        return order;
    }
}
