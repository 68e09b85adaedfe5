package org.seriation.pipeline;

import java.util.Optional;
import java.util.function.Consumer;
import org.seriation.Bound;
import org.seriation.bound.proof.Bracket;
import org.seriation.constraints.Feasibility;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Permutations;
import org.seriation.search.Input;
import org.seriation.search.Preset;

/**
 * Raises a cheap bound with the effort that was asked for. Components that the criterion separates are taken one at a
 * time, unless there are rules.
 */
final class Tightening {
    /** Beyond these sizes of a value, the squares of its slopes overflow or vanish. */
    private static final double LARGEST = 1e100;

    private static final double SMALLEST = 1e-100;
    /** A gap that is below this share of the way to a random order is not worth a quick bound's work. */
    private static final double NARROW = 1e-3;

    private final Context context;
    private final Optimiser criterion;
    private final Bound effort;
    private int[] order;
    private double bound;
    private boolean promising;

    /**
     * Does the work.
     *
     * @param order the best order known, whose value sets the lengths of steps
     * @param cheap the bound so far
     */
    Tightening(Context context, Bound effort, ComponentStage parts, int[] order, double cheap) {
        this.context = context;
        this.effort = effort;
        this.order = order;
        criterion = context.criterion();
        bound = cheap;
        Input input = context.input();
        if (input.rules().isEmpty() && parts.separated && parts.components.count() > 1) {
            byPart(parts);
        } else {
            // An order that is only scored may come with rules that no order keeps. Any bound is true of those.
            Input whole =
                    input.rules().isEmpty() || Feasibility.check(input.rules()).isEmpty()
                            ? input
                            : input.withoutRules();
            narrow(whole, order, cheap, bracket -> report(bracket.upper(), bracket.lower()))
                    .ifPresent(bracket -> {
                        this.order = bracket.order();
                        bound = Math.max(cheap, bracket.lower());
                    });
        }
    }

    /** Returns the best order that was seen, which is the one given unless a better one turned up. */
    int[] order() {
        return order;
    }

    double bound() {
        return bound;
    }

    /** Returns whether a tight bound is likely to be much better than this quick one. */
    boolean promising() {
        return promising;
    }

    private void byPart(ComponentStage parts) {
        int[][] orders = parts.split(order);
        double value = context.score(order);
        double cheap = bound;
        double joined = 0;
        for (int c = 0; c < orders.length; c++) {
            double own = parts.bound(c);
            double others = bound - own;
            Optional<Bracket> narrowed = orders[c].length < 3
                    ? Optional.empty()
                    : narrow(parts.part(c), orders[c], own, bracket -> report(value, others + bracket.lower()));
            if (narrowed.isPresent()) {
                orders[c] = narrowed.get().order();
                own = Math.max(own, narrowed.get().lower());
                bound = others + own;
            }
            joined = c == 0 ? own : criterion.joinBounds(joined, own);
        }
        bound = Math.max(cheap, joined);
        int[] together = effort == Bound.QUICK ? order : parts.joined(orders);
        order = effort != Bound.QUICK && context.score(together) < value ? together : order;
    }

    private Optional<Bracket> narrow(Input input, int[] start, double cheap, Consumer<Bracket> progress) {
        double share = (double) input.size() / context.input().size();
        Prover prover =
                new Prover(input, criterion, effort, context.search(Preset.FAST).forPart(share));
        promising |= effort == Bound.QUICK && prover.promising();
        if (!prover.applies()) {
            if (effort != Bound.QUICK && criterion.score(input, start) > cheap) {
                prover.obstacle().ifPresent(this::warn);
            }
            return Optional.empty();
        }
        Bracket.Goal goal = new Bracket.Goal(
                candidate -> criterion.score(input, candidate),
                input.rules(),
                criterion.grain(input),
                criterion.mean(input));
        Bracket bracket = new Bracket(goal, start, input.workers(), context.clock()::mustStop, progress);
        bracket.raise(BoundStage.safely(cheap));
        boolean wide = effort != Bound.QUICK || bracket.upper() - bracket.lower() > NARROW * bracket.range();
        if (wide && !bracket.done() && bracket.range() > SMALLEST && bracket.range() < LARGEST) {
            prover.narrow(bracket);
        }
        if (effort != Bound.QUICK && !bracket.closed() && !context.clock().cutShort()) {
            prover.obstacle().or(() -> obstacle(input, bracket)).ifPresent(this::warn);
        }
        return Optional.of(bracket);
    }

    private Optional<String> obstacle(Input input, Bracket bracket) {
        if (bracket.range() <= SMALLEST || bracket.range() >= LARGEST) {
            return Optional.of("the data are too large or too small to square, and need scaling");
        }
        boolean broken = input.rules().countBroken(Permutations.inverse(bracket.order())) > 0;
        return effort == Bound.EXACT && broken
                ? Optional.of("branching needs an order that keeps every constraint")
                : Optional.empty();
    }

    private void warn(String obstacle) {
        context.log()
                .warn((effort == Bound.EXACT ? "No proof of optimality was tried: " : "The bound may be loose: ")
                        + obstacle + ".");
    }

    private void report(double value, double lower) {
        if (effort != Bound.QUICK && Double.isFinite(lower)) {
            context.log().bound(value, lower);
        }
    }
}
