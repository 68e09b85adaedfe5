package org.seriation.search;

import java.util.BitSet;
import org.seriation.api.Move;
import org.seriation.matrix.Permutations;

/**
 * The rules as a penalty, by the method of multipliers for inequalities (Rockafellar, 1973). A link that falls short by
 * s costs {@code stiffness * max(0, s + multiplier)^2}, with the multiplier in units of places. So a soft penalty can
 * hold objects exactly in place while a group that is tied together still drifts one move at a time.
 */
public final class AugmentedLagrangian {
    /** The stiffness that an object's links share at first, in the units of a {@link Scale}. */
    private static final double SHARED_STIFFNESS = 4;

    /** Bounds the largest eigenvalue of the cost's Hessian until a link is stiffened. */
    public static final double CURVATURE = 4 * SHARED_STIFFNESS;

    /** The place of each object, and then of the anchor. */
    private final double[] at;

    /** The object at each place, once they are {@link #arrangedAs} an order. */
    private final int[] order;

    /** The first {@link #unsettledCount} are the objects with a multiplier that the last tightening changed. */
    final int[] unsettled;

    int unsettledCount;

    /** The objects with a link that a move has changed since the last tightening, as far as has been said. */
    private final BitSet stirred = new BitSet();

    private final Links links;
    private final int[] start;
    private final int[] other;
    private final double[] sign;
    private final double[] gap;

    /** The gap plus the multiplier. Both ends of a link keep a copy, as of the stiffness, and the copies stay equal. */
    private final double[] length;

    private final double[] stiffness;

    AugmentedLagrangian(Links links) {
        this.links = links;
        start = links.start;
        other = links.other;
        sign = links.sign;
        gap = links.gap;
        length = gap.clone();
        at = new double[links.objects + 1];
        unsettled = new int[links.objects];
        order = Permutations.identity(links.objects);
        stiffness = new double[gap.length];
        for (int k = 0; k < gap.length; k++) {
            stiffness[k] = SHARED_STIFFNESS / Math.max(links.count(links.owner[k]), links.count(other[k]));
        }
    }

    /** Returns a copy in which each object stands at, and is numbered by, its place in an order. */
    AugmentedLagrangian arrangedAs(int[] order) {
        AugmentedLagrangian copy = new AugmentedLagrangian(links.arrangedAs(order));
        for (int p = 0; p < order.length; p++) {
            copy.at[p] = p;
            System.arraycopy(length, start[order[p]], copy.length, copy.start[p], links.count(order[p]));
            System.arraycopy(stiffness, start[order[p]], copy.stiffness, copy.start[p], links.count(order[p]));
        }
        return copy;
    }

    /** Puts the objects at places that need not be whole. */
    public void place(double[] places) {
        System.arraycopy(places, 0, at, 0, places.length);
    }

    int placeOf(int object) {
        return (int) at[object];
    }

    /** Makes a move, and returns the change in cost. */
    double make(Move move, int from, int to) {
        if (gap.length == 0) {
            return 0;
        }
        move.apply(order, from, to);
        double change = 0;
        int stride = Links.stride(move, from, to);
        for (int p = Math.min(from, to); p <= Math.max(from, to); p += stride) {
            change += move(order[p], p);
        }
        return change;
    }

    void undo(Move move, int from, int to) {
        if (gap.length > 0) {
            move.apply(order, to, from);
            int stride = Links.stride(move, from, to);
            for (int p = Math.min(from, to); p <= Math.max(from, to); p += stride) {
                at[order[p]] = p;
            }
        }
    }

    private double move(int object, double to) {
        double from = at[object];
        at[object] = to;
        double change = 0;
        for (int k = start[object]; k < start[object + 1]; k++) {
            double rest = length[k] - sign[k] * at[other[k]];
            double before = twicePositive(rest + sign[k] * from);
            double after = twicePositive(rest + sign[k] * to);
            change += stiffness[k] * (after * after - before * before);
        }
        return change / 4;
    }

    /**
     * For the objects in a range, adds a share of each shortfall to its multiplier, and then adds the derivative of the
     * cost by each one's place to a gradient. Ranges may run side by side, and together must cover all objects.
     */
    public void press(int from, int to, double share, double[] gradient) {
        int[] owner = links.owner;
        // One loop without a branch lets the processor wait for many distant places at once.
        for (int k = start[from], end = start[to]; k < end; k++) {
            double shortfall = gap[k] + sign[k] * (at[owner[k]] - at[other[k]]);
            double multiplier = twicePositive(length[k] - gap[k] + share * shortfall) / 2;
            length[k] = gap[k] + multiplier;
            gradient[owner[k]] += stiffness[k] * sign[k] * twicePositive(multiplier + shortfall);
        }
    }

    /**
     * Adds a share of each shortfall to its multiplier. Then stiffens every link by one factor, and those that fall short
     * by another as well, without changing how hard their multipliers push. Returns how many ends of links fall short.
     */
    int tighten(double share, double everyFactor, double shortFactor) {
        int ends = 0;
        unsettledCount = 0;
        for (int object = 0; object < links.objects; object++) {
            ends += tighten(object, share, everyFactor, everyFactor * shortFactor);
        }
        return ends;
    }

    /** Notes the objects that a move has displaced, and those that they are linked to. */
    void stir(Move move, int from, int to) {
        for (int p = Math.min(from, to); p <= Math.max(from, to); p += Links.stride(move, from, to)) {
            stirred.set(order[p]);
            for (int k = start[order[p]]; k < start[order[p] + 1]; k++) {
                stirred.set(other[k]);
            }
        }
    }

    /** Tightens only where that can change anything, if every move since the last tightening has been stirred in. */
    int tightenStirred(double share, double shortFactor) {
        for (int k = 0; k < unsettledCount; k++) {
            stirred.set(unsettled[k]);
        }
        int ends = 0;
        unsettledCount = 0;
        for (int i = stirred.nextSetBit(0); i >= 0 && i < links.objects; i = stirred.nextSetBit(i + 1)) {
            ends += tighten(i, share, 1, shortFactor);
        }
        stirred.clear();
        return ends;
    }

    /** Returns, for each rule, how hard its penalty pushes. */
    double[] strains() {
        double[] strains = new double[links.rules.count()];
        for (int k = 0; k < gap.length; k++) {
            strains[links.rule[k]] = stiffness[k] * (1 + length[k] - gap[k]);
        }
        return strains;
    }

    private int tighten(int object, double share, double ifHolding, double ifShort) {
        int ends = 0;
        boolean settled = true;
        for (int k = start[object]; k < start[object + 1]; k++) {
            double shortfall = gap[k] + sign[k] * (at[object] - at[other[k]]);
            double multiplier = length[k] - gap[k];
            double pressed = twicePositive(multiplier + share * shortfall) / 2;
            double factor = shortfall > 0 ? ifShort : ifHolding;
            ends += shortfall > 0 ? 1 : 0;
            settled &= pressed == multiplier;
            stiffness[k] *= factor;
            length[k] = gap[k] + pressed / factor;
        }
        unsettled[unsettledCount] = object;
        unsettledCount += settled ? 0 : 1;
        return ends;
    }

    /** Has no branch to mispredict. */
    private static double twicePositive(double value) {
        return value + Math.abs(value);
    }
}
