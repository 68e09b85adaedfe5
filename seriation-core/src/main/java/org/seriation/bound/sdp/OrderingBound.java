package org.seriation.bound.sdp;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.seriation.bound.proof.Bracket;
import org.seriation.bound.proof.Claims;
import org.seriation.bound.proof.Frontier;
import org.seriation.bound.proof.OrderingCertificate;
import org.seriation.bound.proof.OrderingCost;
import org.seriation.bound.proof.Pairs;
import org.seriation.bound.proof.Precedences;
import org.seriation.bound.proof.Symmetry;
import org.seriation.constraints.Repair;

/**
 * Bounds 2-SUM, linear arrangement and Robinson violations on a line by the {@link OrderingRelaxation}, and proves
 * optimality by branching on which of two objects is first.
 *
 * <p>The work comes in <em>sweeps</em>. A high penalty moves the multipliers fast but leaves them noisy, and the
 * certificate pays for noise m times over. So within a sweep the penalty falls, and at its end the multipliers are held
 * still while the vectors settle.
 */
public final class OrderingBound {
    /** The penalty at the start of a sweep, times n. */
    private static final double FIRST_PENALTY = 100;
    /** The penalty at the end, as a share of that. */
    private static final double LAST_SHARE = 0.04;
    /** A penalty at which the multipliers all but stand still. */
    private static final double STILL = 1e-4;

    private static final int ITERATIONS_IN_A_ROUND = 20;
    /** Rounds in a case's first sweep. Each further sweep is twice as long as the last. */
    private static final int FEWEST_ROUNDS = 12;

    private static final int MOST_ROUNDS = 96;
    /** Sweeps go on while the noise and the last change in the hope come to this share of the gap. */
    private static final double WORTH_A_SWEEP = 0.3;
    /** A certificate costs about a round, so a hopeful sweep tries one only this often. */
    private static final int ROUNDS_TO_A_TRY = 3;
    /** Margins are shares of the bracket's range. They adapt, by a bounded factor for each sweep. */
    private static final double FIRST_MARGIN = 1e-4;

    private static final double WIDEST_MARGIN = 1e-3;
    /** Each open case holds the vectors and the cuts: up to a few megabytes. */
    private static final int OPEN_CASES = 64;

    private final int n;
    private final Bracket bracket;
    private final OrderingRelaxation relaxation;
    private Case root;

    /**
     * Some of the orders, and where the work on them stands.
     *
     * @param hope what the last multipliers would have proved without their noise and the margin
     * @param margin see {@link OrderingRelaxation#restore}
     */
    private record Case(Precedences known, OrderingRelaxation.State state, double bound, double hope, double margin) {
        Case with(int first, int second) {
            return new Case(known.with(first, second), state, bound, hope, margin);
        }
    }

    /**
     * Needs three objects or more.
     *
     * @param whole whether to multiply every two variables, which takes n/4 times as long and is stronger for 2-SUM
     */
    public OrderingBound(OrderingCost cost, boolean whole, Bracket bracket) {
        this.bracket = bracket;
        n = cost.size();
        relaxation = new OrderingRelaxation(cost, whole, bracket);
        Precedences known = Symmetry.broken(cost, bracket.rules(), bracket.order());
        root = new Case(known, relaxation.save(), Double.NEGATIVE_INFINITY, bracket.upper(), FIRST_MARGIN);
    }

    /** Returns about how many bytes it takes: a certificate and its factor, the vectors' history, and the products. */
    public static double memory(int n, boolean whole) {
        double m = Pairs.count(n);
        return (whole ? 32 : 8) * m * m + 8000 * m + 200.0 * n * n * n;
    }

    /** Raises the bound by ever longer sweeps, until the next could gain little. */
    public void tighten() {
        root = settle(root, bracket::raise);
    }

    /** Branches until the best order is proved optimal, or time runs out. Follows {@link #tighten}. */
    public void branch() {
        Frontier.exhaust(root, Case::bound, this::split, OPEN_CASES, bracket);
    }

    private List<Case> split(Case open) {
        Case settled = open.equals(root) ? open : settle(open, bound -> {});
        if (settled.bound() > bracket.cutoff()) {
            return List.of();
        }
        int[] pair = relaxation.mostInDoubt();
        if (pair.length == 0) {
            bracket.offer(relaxation.rounded());
            return List.of();
        }
        return List.of(settled.with(pair[0], pair[1]), settled.with(pair[1], pair[0]));
    }

    private Case settle(Case start, DoubleConsumer proved) {
        Case last = start;
        for (int rounds = FEWEST_ROUNDS; rounds <= MOST_ROUNDS; rounds *= 2) {
            Case next = sweep(last, rounds);
            proved.accept(next.bound());
            double within = Math.abs(next.hope() - last.hope()) + Math.abs(next.hope() - next.bound());
            last = next;
            if (next.bound() > bracket.cutoff()
                    || bracket.done()
                    || within < WORTH_A_SWEEP * (bracket.upper() - next.bound())) {
                break;
            }
        }
        return last;
    }

    private Case sweep(Case start, int rounds) {
        relaxation.restore(start.state(), start.known(), start.margin());
        double hope = start.hope();
        for (int round = 1; round <= rounds && !bracket.done(); round++) {
            double penalty = FIRST_PENALTY / n * StrictMath.pow(LAST_SHARE, (round - 1.0) / (rounds - 1));
            hope = relaxation.round(penalty, ITERATIONS_IN_A_ROUND);
            bracket.report();
            if (round % ROUNDS_TO_A_TRY == 0) {
                offerRounded();
                if (hope > bracket.cutoff() && closes(relaxation.certificate(), hope)) {
                    return closed(start);
                }
            }
            if (round < rounds) {
                relaxation.separate();
            }
        }
        if (bracket.done()) {
            return start;
        }
        double marginCost = relaxation.marginCost();
        OrderingRelaxation.State state = relaxation.save();
        double still = relaxation.round(STILL, 2 * rounds);
        OrderingCertificate certificate = relaxation.certificate();
        if (still > bracket.cutoff() && closes(certificate, still)) {
            return closed(start);
        }
        double bound = Claims.best(claim -> prove(certificate, claim), start.bound(), still, bracket);
        // The margin is right when it costs about as much as the noise that it leaves.
        double balance = Math.sqrt(Math.max(0, still - bound) / Math.max(marginCost, Double.MIN_NORMAL));
        double margin = Math.min(WIDEST_MARGIN, start.margin() * Math.max(0.125, Math.min(3, balance)));
        return new Case(start.known(), state, bound, hope + marginCost, margin);
    }

    private void offerRounded() {
        int[] order = relaxation.rounded();
        bracket.offer(order);
        bracket.offer(Repair.nearest(bracket.rules(), order));
    }

    private boolean closes(OrderingCertificate certificate, double hope) {
        double cutoff = bracket.cutoff();
        return prove(certificate, cutoff + (Math.min(hope, bracket.upper()) - cutoff) / 2) > cutoff;
    }

    private Case closed(Case start) {
        return new Case(start.known(), start.state(), bracket.upper(), bracket.upper(), 0);
    }

    private double prove(OrderingCertificate certificate, double claim) {
        return certificate.prove(claim, bracket.workers(), bracket::done);
    }
}
