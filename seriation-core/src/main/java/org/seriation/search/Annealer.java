package org.seriation.search;

import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.seriation.api.Deltas;
import org.seriation.api.Move;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of a weighted criterion plus an {@link
 * AugmentedLagrangian}, whose multipliers are updated after each sweep of n proposals. Any rule may be broken on the
 * way, and the order may end up worse. A proposal costs one delta, and a look at the rules of the objects that it moves.
 */
public final class Annealer {
    /** Quantiles of the exponential distribution, which spare a logarithm for each proposal. */
    private static final double[] THRESHOLDS = thresholds(256);

    /** How many proposals each unsettled object gets when locking skips the others. */
    private static final int FOCUS = 4;

    private static final int FULL_SWEEP_PERIOD = 8;

    /** Keeps stiffness finite. */
    private static final int MOST_LOCKING_SWEEPS = 5000;

    /** In the units of a {@link Scale}: the first seldom lets neighbours swap for the worse, and the second hardly ever. */
    private static final double COLD = 0.16;

    private static final double LOCKING_TEMPERATURE = 0.05;
    private static final double COOLING_STIFFENS_BY = 60;

    /** The share of a shortfall that joins its multiplier. Stiff penalties respond slowly, and with more they oscillate. */
    private static final double COOLING_SHARE = 0.2;

    private static final double LOCKING_SHARE = 0.07;

    /** The cost of drawing a proposal. */
    private static final double DRAWING = 8;

    private final Deltas deltas;
    private final Move[] moves;
    private final double unit;
    private final AugmentedLagrangian penalty;
    private final SplittableRandom random;
    private final int n;
    private int reach = 1;
    private long accepted;
    private long travelled;

    /** Anneals n objects without rules. */
    public Annealer(Deltas deltas, int n, SplittableRandom random) {
        this(deltas, 1, new AugmentedLagrangian(Links.none(n)), random);
    }

    /** Needs a penalty that is {@link AugmentedLagrangian#arrangedAs} the order of the deltas. */
    Annealer(Deltas deltas, double weight, AugmentedLagrangian penalty, SplittableRandom random) {
        this.deltas = deltas;
        this.penalty = penalty;
        this.random = random;
        moves = EnumSet.copyOf(deltas.moves()).toArray(new Move[0]);
        unit = 1 / weight;
        n = penalty.unsettled.length;
    }

    /** Tries moves within a fixed reach, while the temperature falls evenly to zero as the work is spent. */
    public void quench(Landscape costs, int within, double temperature, double work, BooleanSupplier stop) {
        reach = Math.min(n - 1, within);
        for (double spent = 0; spent < work && !stop.getAsBoolean(); ) {
            sweep(temperature * (1 - spent / work), stop);
            spent += n * (costs.pricingCost() + DRAWING) + (double) accepted * costs.movingCost();
        }
    }

    /** Cools, from a heat that shakes an object about so many places, while the penalty stiffens. */
    void cool(Scale scale, double heat, int sweeps, BooleanSupplier stop) {
        double temperature = scale.temperature(heat);
        double cooling = StrictMath.pow(Math.min(1, COLD / temperature), 1.0 / sweeps);
        double stiffening = StrictMath.pow(COOLING_STIFFENS_BY, 1.0 / sweeps);
        reach = (int) Math.min(n - 1, 2 + 2 * heat);
        for (int sweep = 0; sweep < sweeps && !stop.getAsBoolean(); sweep++) {
            adaptingSweep(temperature, stop);
            penalty.tighten(COOLING_SHARE, stiffening, 1);
            temperature *= cooling;
        }
    }

    /** Stiffens the rules that fall short until none does, or this many sweeps bring no fewer. */
    void lock(int patience, BooleanSupplier stop) {
        // The slower they stiffen, the less likely a tied group is to freeze in the wrong place.
        double stiffening = 1 + 2 / Math.sqrt(patience);
        int fewest = Integer.MAX_VALUE;
        int last = patience;
        for (int sweep = 0;
                sweep < Math.min(last, MOST_LOCKING_SWEEPS) && fewest > 0 && !stop.getAsBoolean();
                sweep++) {
            int ends;
            if (sweep % FULL_SWEEP_PERIOD == 0 || penalty.unsettledCount > n / FOCUS) {
                adaptingSweep(LOCKING_TEMPERATURE, stop);
                ends = penalty.tighten(LOCKING_SHARE, 1, stiffening);
            } else {
                focus();
                ends = penalty.tightenStirred(LOCKING_SHARE, stiffening);
            }
            if (ends < fewest) {
                fewest = ends;
                last = sweep + patience;
            }
        }
    }

    /** Spends the proposals where the multipliers are still changing. */
    private void focus() {
        for (int round = 0; round < FOCUS; round++) {
            for (int k = 0; k < penalty.unsettledCount; k++) {
                propose(penalty.placeOf(penalty.unsettled[k]), LOCKING_TEMPERATURE, true);
            }
        }
    }

    /** Proposals reach a few times as far as the moves that were lately accepted. */
    private void adaptingSweep(double temperature, BooleanSupplier stop) {
        sweep(temperature, stop);
        reach = (int) Math.min(n - 1, (reach + 3 + 3.0 * travelled / accepted) / 2);
    }

    private void sweep(double temperature, BooleanSupplier stop) {
        accepted = 1;
        travelled = 1;
        for (int p = 0; p < n && (p % 256 != 255 || !stop.getAsBoolean()); p++) {
            propose(p, temperature, false);
        }
    }

    private void propose(int p, double temperature, boolean stirring) {
        long bits = random.nextLong();
        int distance = 1 + (int) (((bits >>> 32) * reach) >>> 32);
        int q = (bits & 256) == 0 ? p + distance : p - distance;
        if (q < 0 || q >= n) {
            return;
        }
        Move move = moves[(((int) bits >>> 16) * moves.length) >>> 16];
        double allowed = temperature * threshold((int) bits) - penalty.make(move, p, q);
        if (deltas.changesByLess(move, p, q, allowed * unit)) {
            deltas.make(move, p, q);
            accepted++;
            travelled += distance;
            if (stirring) {
                penalty.stir(move, p, q);
            }
        } else {
            penalty.undo(move, p, q);
        }
    }

    /** Returns an exponential variate from the lowest eight of some random bits. */
    public static double threshold(int bits) {
        return THRESHOLDS[bits & 255];
    }

    private static double[] thresholds(int count) {
        double[] thresholds = new double[count];
        for (int k = 0; k < count; k++) {
            thresholds[k] = -StrictMath.log((k + 0.5) / count);
        }
        return thresholds;
    }
}
