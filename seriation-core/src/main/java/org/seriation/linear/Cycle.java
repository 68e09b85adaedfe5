package org.seriation.linear;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Shape;
import org.seriation.matrix.Matrix;
import org.seriation.matrix.Permutations;
import org.seriation.multilevel.Contraction;
import org.seriation.multilevel.Level;

/**
 * One multilevel V-cycle, after Safro, Ron and Brandt (2006): contract the graph again and again, and anneal each level
 * on the way back. A cycle that is guided by an order keeps its outline and moves whole clusters within it, which single
 * insertions cannot. It costs about its budget, and O(edges) at least.
 */
final class Cycle {
    private static final int COARSEST = 8;
    /** The share of the remaining budget that a level keeps. Just under half gives coarser levels a few more sweeps. */
    private static final double SHARE = 0.45;
    /** The first temperature, in {@linkplain Level#energy energies}: enough to melt a level's detail, but no more. */
    private static final double HEAT = 0.2;
    /** Graphs differ in the heat that suits them, so each cycle draws its own, within this factor either way. */
    private static final double HEAT_SPREAD = 2.5;
    /** The last temperature as a share of the first. The next level will melt a coarse one again. */
    private static final double COARSE_COOLING = 0.2;

    private static final double FINE_COOLING = 0.05;
    /** The share of guided cycles that go all the way up. The rest turn at a random level. */
    private static final double FULL_DEPTH = 0.3;
    /** Tiny levels have settled after this many sweeps for each vertex. */
    private static final double MOST_SWEEPS = 3;
    /** The closing descent's budget, as a share of the annealing's. */
    private static final double DESCENT = 0.125;

    /** The finest level of a circle needs exact prices if more than this share of the weight is on long edges. */
    private static final double LONG_SHARE = 0.01;
    /** An edge is long if it spans this share of the circle. */
    private static final double LONG = 0.4;

    private final Level finest;
    private final Matrix lookup;
    private final SplittableRandom random;
    private final BooleanSupplier stop;
    private final double heat;

    /** Takes the finest graph a second time, in the storage that is quickest to look entries up in. */
    Cycle(Level finest, Matrix lookup, SplittableRandom random, BooleanSupplier stop) {
        this.finest = finest;
        this.lookup = lookup;
        this.random = random;
        this.stop = stop;
        heat = HEAT * StrictMath.pow(HEAT_SPREAD, random.nextDouble(-1, 1));
    }

    /** Returns an order that owes nothing to any other. */
    int[] fresh(Level level, double budget) {
        if (level.size() > COARSEST) {
            Contraction contraction = new Contraction(level, null, random);
            if (contraction.shrinks()) {
                int[] coarse = fresh(contraction.coarse, (1 - SHARE) * budget);
                return refined(level, contraction.prolong(coarse), SHARE * budget);
            }
        }
        // A random order has no energy to speak of, so a descent finds the scale.
        Insertions first = new Insertions(level, Permutations.shuffled(level.size(), random), random, stop);
        first.descend(DESCENT * budget);
        return annealed(level, first.order(), 1, budget);
    }

    /** Returns an order much like the one given, which may be better or worse. */
    int[] varied(int[] order, double budget) {
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(2 * order.length / COARSEST + 1);
        int depth = random.nextDouble() < FULL_DEPTH ? levels : random.nextInt(levels);
        return guided(finest, finest.centres(order), depth, budget);
    }

    /** Anneals one level alone. */
    int[] refined(Level level, int[] order, double budget) {
        return annealed(level, order, heat, budget);
    }

    private int[] guided(Level level, double[] guide, int depth, double budget) {
        if (depth > 0 && level.size() > COARSEST && !stop.getAsBoolean()) {
            Contraction contraction = new Contraction(level, guide, random);
            if (contraction.shrinks()) {
                int[] coarse = guided(contraction.coarse, contraction.restrict(guide), depth - 1, (1 - SHARE) * budget);
                return refined(level, contraction.prolong(coarse), SHARE * budget);
            }
        }
        return refined(level, Permutations.sortedBy(guide), budget);
    }

    private int[] annealed(Level level, int[] order, double hot, double budget) {
        double energy = level.energy(level.cost(order));
        double useful = Math.min(budget, MOST_SWEEPS * level.size() * Insertions.sweepWork(level));
        HeatBath insertions = level.circle && level.isFinest() && hasLongEdges(order)
                ? new ExactInsertions(lookup, Shape.CIRCLE, order, random, stop)
                : new Insertions(level, order, random, stop);
        insertions.anneal(hot * energy, heat / hot * (level == finest ? FINE_COOLING : COARSE_COOLING), useful);
        if (level == finest) {
            insertions.descend(DESCENT * useful);
        }
        return insertions.order();
    }

    /** An edge with a negative weight wants to be long, if it is not yet. */
    private boolean hasLongEdges(int[] order) {
        int[] place = Permutations.inverse(order);
        double[] excess = {0};
        finest.graph.forEachPair((i, j, weight) -> {
            boolean isLong = weight < 0 || Shape.CIRCLE.apart(place[i], place[j], place.length) >= LONG * place.length;
            excess[0] += Math.abs(weight) * ((isLong ? 1 : 0) - LONG_SHARE);
        });
        return excess[0] > 0;
    }
}
