package org.seriation.pipeline;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.seriation.api.Shape;
import org.seriation.criteria.Optimiser;
import org.seriation.criteria.TwoSum;
import org.seriation.matrix.Permutations;
import org.seriation.matrix.RobinsonScore;
import org.seriation.plugins.Kind;
import org.seriation.search.Input;

/** Scores an order from scratch, whatever produced it, and lets no bound through that the order disproves. */
final class Scorer {
    /** A bound this near the value, as a share of it, differs from it only by rounding error. */
    private static final double SAME = 1e-10;

    /** Scores that were not asked for may cost this much, or a few passes over the data if that is more. */
    private static final double EXTRA_SCORE = 2e7;

    private static final int EXTRA_PASSES = 4;

    /** What each may cost when scoring is all that is asked: a second or two. */
    private static final double ASKED_SCORE = 2e9;

    private final Context context;
    private final Input input;
    private final int[] order;
    private final Answer.Origin origin;
    private final int broken;

    Scorer(Context context, int[] order, Answer.Origin origin) {
        this.context = context;
        this.order = order;
        this.origin = origin;
        input = context.input();
        if (!Permutations.isPermutation(order)) {
            throw new IllegalStateException("the search did not return each object once");
        }
        broken = input.rules().countBroken(Permutations.inverse(order));
    }

    Answer answer(BoundStage.Bounded bounded, DoubleSupplier twoSumBound) {
        Optimiser criterion = context.criterion();
        Answer.Scored checked = scored(input, criterion, context.score(order), bounded.bound());
        double mean = Double.isFinite(checked.bound()) ? criterion.mean(input) : Double.NaN;
        Answer.Scored asked =
                new Answer.Scored(checked.name(), checked.value(), checked.bound(), mean, bounded.promising());
        Map<String, Double> scores = new LinkedHashMap<>();
        for (Optimiser other : Optimiser.builtIn()) {
            scores.put(other.name(), other.getClass() == criterion.getClass() ? asked.value() : extra(input, other));
        }
        Answer.Scored twoSum = asked;
        if (!criterion.isTwoSumOnALine(input)) {
            Input line = input.on(Shape.LINE);
            double value = extra(line, new TwoSum());
            twoSum = scored(
                    line,
                    new TwoSum(),
                    value,
                    Double.isNaN(value) ? Double.NEGATIVE_INFINITY : twoSumBound.getAsDouble());
        }
        OptionalLong rScore = Double.isNaN(twoSum.value())
                ? OptionalLong.empty()
                : RobinsonScore.of(input.matrix(), order, input.workers());
        warn();
        Answer.Run run = context.run();
        Preparation data = context.prepared();
        Answer.Prepared prepared = new Answer.Prepared(data.transforms(), data.measure(), data.neighbours());
        return new Answer(order, prepared, input.shape(), asked, twoSum, scores, rScore, origin, run);
    }

    /** Returns a score that was not asked for, or NaN if it would cost more than the solve. */
    private double extra(Input problem, Optimiser criterion) {
        double passes =
                input.matrixIsCheap() ? EXTRA_PASSES * (double) input.matrix().work() : 100.0 * input.size();
        double allowed = Math.max(passes, origin.method() == null ? ASKED_SCORE : EXTRA_SCORE);
        return criterion.supports(problem.shape()) && criterion.scoringCost(problem) <= allowed
                ? criterion.score(problem, order)
                : Double.NaN;
    }

    private Answer.Scored scored(Input problem, Optimiser criterion, double value, double bound) {
        double checked = Math.abs(value - bound) <= SAME * Math.abs(value) ? value : bound;
        if (checked > value && broken == 0) {
            // Signed terms can cancel to a value far below their rounding error. Another order shows their size.
            double scale =
                    Math.abs(criterion.score(problem, Permutations.shuffled(order.length, new SplittableRandom(1))));
            checked = checked - value <= SAME * scale ? value : withdrawn(criterion, value, bound);
        }
        return new Answer.Scored(criterion.name(), value, Double.isNaN(checked) ? Double.NEGATIVE_INFINITY : checked);
    }

    private double withdrawn(Optimiser criterion, double value, double bound) {
        String warning = "Internal error: the lower bound for " + criterion.name() + ", " + bound
                + ", is above this order's value of " + value + ", so no bound is given. Please report this.";
        // A plugin's false bound is its author's to find, with the test kit.
        assert !Optimiser.builtIn().stream().anyMatch(criterion.getClass()::isInstance) : warning;
        context.log().warn(warning);
        return Double.NEGATIVE_INFINITY;
    }

    private void warn() {
        boolean solved = origin.method() != null;
        Clock clock = context.clock();
        if (clock.cutShort()) {
            String cause = clock.cancelled() ? "an interruption" : "the time limit";
            context.log()
                    .warn("The work was cut short by " + cause + (solved ? ": this is the best order so far." : "."));
        }
        if (broken > 0) {
            String advice = !Kind.SEARCH.equals(origin.method())
                    ? " Only the method search looks for an order that keeps gaps."
                    : !context.settings().refines()
                            ? " Rounding alone does not keep constraints; refinement does."
                            : clock.cutShort()
                                    ? " More time may mend that."
                                    : " No order that keeps every gap was found; there may be none.";
            context.log()
                    .warn("The order breaks " + broken + " of the "
                            + input.rules().total() + " constraints." + (solved ? advice : ""));
        }
    }
}
