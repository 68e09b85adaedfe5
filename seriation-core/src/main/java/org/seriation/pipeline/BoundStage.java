package org.seriation.pipeline;

import java.util.Arrays;
import java.util.Optional;
import org.seriation.Bound;
import org.seriation.api.Shape;
import org.seriation.bound.proof.Laplacians;
import org.seriation.constraints.Feasibility;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;
import org.seriation.search.Preset;
import org.seriation.spectral.Spectrum;

/** Finds the lower bounds of a result. Each holds for every order that keeps the rules. */
final class BoundStage {
    /** Up to this many multiply-adds a product, the spectrum is worth finding just for the bound on 2-SUM. */
    private static final long AFFORDABLE = 100_000;

    /** Up to these sizes, a factorisation that confirms lambda2 costs little beside a quick and a tight bound. */
    private static final int MOST_CONFIRMED_QUICKLY = 500;

    private static final int MOST_CONFIRMED = 3000;
    /** The share of a cheap bound that may be rounding error. */
    private static final double ROUNDING = 1e-10;

    private final Context context;
    private final Input input;
    private final Start start;

    /** An order and a bound, and whether a tight bound is likely to be much better. */
    @SuppressWarnings("ArrayRecordComponent")
    record Bounded(int[] order, double bound, boolean promising) {}

    BoundStage(Context context, Start start) {
        this.context = context;
        this.start = start;
        input = context.input();
    }

    /**
     * Bounds the criterion with the effort that was asked for.
     *
     * @param searched whether the order is the search's, and so gives way to a better one
     */
    Bounded ofCriterion(ComponentStage parts, int[] order, boolean searched) {
        Optimiser criterion = context.criterion();
        double cheap = cheap(parts);
        Bound effort = context.settings().bound;
        // A quick bound has as much work as the search had, which is none if there was to be no refinement.
        if (effort == null || (effort == Bound.QUICK && !context.settings().refines())) {
            return new Bounded(order, cheap, false);
        }
        boolean confirmed = parts.opened().stream().allMatch(part -> confirms(part, effort));
        double grain = criterion.grain(input);
        double known = confirmed ? cheap : Double.NEGATIVE_INFINITY;
        known = grain > 0 ? Math.max(known, grain * Math.ceil(safely(known) / grain) + 0.0) : known;
        if (!confirmed || criterion.isTiny(input)) {
            // Keeping objects with no data last may have cost the search the optimum.
            boolean beatable = searched
                    && effort != Bound.QUICK
                    && criterion.isTiny(input)
                    && !input.proximity().blanks().isEmpty();
            Optional<int[]> best = beatable ? criterion.optimum(input) : Optional.empty();
            boolean better = best.isPresent() && Disconnection.worse(context, order, best.get());
            return new Bounded(better ? replace(order, best.orElseThrow()) : order, known, false);
        }
        int[] guide = searched ? order : guide(parts, order, effort);
        Tightening tightening = new Tightening(context, effort, parts, guide, known);
        boolean better = searched && !Arrays.equals(tightening.order(), order);
        return new Bounded(
                better ? replace(order, tightening.order()) : order, tightening.bound(), tightening.promising());
    }

    /** Returns a number that is below a bound even if that has been rounded upwards. */
    static double safely(double bound) {
        return bound - ROUNDING * Math.abs(bound);
    }

    /** Returns whether an eigenvalue that came from an iteration passes a factorisation, where one is affordable. */
    private boolean confirms(Input part, Bound effort) {
        Optional<Spectrum> spectrum = part.knownSpectrum();
        if (spectrum.isEmpty()
                || part.size() > (effort == Bound.QUICK ? MOST_CONFIRMED_QUICKLY : MOST_CONFIRMED)
                || context.clock().cutShort()
                || Laplacians.confirm(part.matrix(), spectrum.get().lambda2(), part.workers())) {
            return true;
        }
        context.log().warn("The estimate of lambda2 failed its check, so no bound is given. Please report this.");
        return false;
    }

    /** Returns a good order to measure the gap from, where the answer's own may be a poor one. */
    private int[] guide(ComponentStage parts, int[] order, Bound effort) {
        Optimiser criterion = context.criterion();
        if (effort == Bound.QUICK) {
            int[] spectral = input.size() <= MOST_CONFIRMED && parts.hasSpectra() ? parts.spectral() : order;
            return context.score(spectral) < context.score(order) ? spectral : order;
        }
        boolean useful = parts.components.count() > 1
                || new Prover(input, criterion, effort, context.search(Preset.FAST)).applies();
        return useful && Feasibility.check(input.rules()).isEmpty()
                ? new RefineStage(context, parts).refine(Start.from(order))
                : order;
    }

    /** Faces an order that beats the search's, and warns if that takes objects with no data from the end. */
    private int[] replace(int[] order, int[] better) {
        boolean mayMirror = context.criterion().ignoresDirection();
        int[] faced = input.rules().isEmpty()
                ? context.criterion().standard(input, better)
                : RefineStage.directed(context, better);
        if (!endsWithBlanks(order) || endsWithBlanks(faced)) {
            return faced;
        }
        if (mayMirror && input.rules().isEmpty() && endsWithBlanks(Permutations.reversed(faced))) {
            return Permutations.reversed(faced);
        }
        context.log()
                .warn("The work on the bound found a better order, in which objects with no data do not come last."
                        + " Their places mean nothing: leave them out to order the rest alone.");
        return faced;
    }

    private boolean endsWithBlanks(int[] order) {
        int from = order.length - input.proximity().blanks().cardinality();
        return Arrays.stream(order, from, order.length).allMatch(input.proximity()::isBlank);
    }

    private double cheap(ComponentStage parts) {
        double bound = bound(input, context.criterion(), parts);
        if (!parts.converged() && !context.clock().cutShort()) {
            context.log().warn("The eigenvalue iteration did not converge, so the lower bound is looser than usual.");
        }
        return bound;
    }

    /** Returns the bound on 2-SUM on a line when something else was minimised, if it is cheap. */
    double ofTwoSum() {
        if (!input.matrixIsCheap()
                || (input.matrix().work() > AFFORDABLE && input.knownSpectrum().isEmpty())) {
            return Double.NEGATIVE_INFINITY;
        }
        Input line = input.on(Shape.LINE);
        TwoSum twoSum = new TwoSum();
        return bound(line, twoSum, new ComponentStage(line, twoSum));
    }

    private double bound(Input problem, Optimiser criterion, ComponentStage parts) {
        // Without refinement the bound is the relaxation's own, as in the paper.
        Bound effort = context.settings().bound;
        if (criterion.isTiny(problem)
                && (context.settings().refines()
                        || start.relaxation() == null
                        || effort == Bound.TIGHT
                        || effort == Bound.EXACT)) {
            Optional<int[]> best = criterion.optimum(problem);
            if (best.isPresent()) {
                return criterion.score(problem, best.get());
            }
        }
        boolean relaxed = problem.shape() == Shape.LINE
                && context.choice().relaxedCriterion().equals(criterion.name());
        return Math.max(parts.bound(), relaxed ? start.bound() : Double.NEGATIVE_INFINITY);
    }
}
