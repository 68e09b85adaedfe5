package org.seriation.recover;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.seriation.Bound;
import org.seriation.Progress;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;
import org.seriation.pipeline.Answer;
import org.seriation.pipeline.Context;
import org.seriation.pipeline.Pipeline;
import org.seriation.pipeline.Settings;
import org.seriation.search.Preset;
import org.seriation.search.Search;

/** Chooses a {@link Recipe} and solves with it, exactly as if the user had asked for it. */
public final class Recoverer {
    /** A trial needs the right folds, and not the last per cent of the criterion. */
    private static final double TRIAL_EFFORT = 0.1;

    /** An answer, with the recipe and the solve that gave it. */
    public record Recovered(Recipe recipe, Context solved, Answer answer) {}

    private Recoverer() {}

    /** Takes a context with the data as they were given. The labels are for messages. */
    public static Recovered recover(Context context, List<String> labels) {
        new Pipeline(context).check();
        context.log().enter(Progress.Stage.SPECTRUM);
        Search trials = context.search(Preset.FAST.times(TRIAL_EFFORT)).reportingTo(value -> {});
        Chooser.Choice choice = new Chooser(context, labels, trials).choose(inHalfTheTime(context, trials));
        Settings settings = choice.recipe().applyTo(context.settings());
        // The criterion is only a means here, so the default bound is not worth as much work again.
        settings.bound = context.settings().bound == Bound.QUICK ? null : context.settings().bound;
        Context solved = context.with(settings, choice.prepared());
        Answer answer = new Pipeline(solved).solve();
        if (answer.run().cutShort() && settings.method == null && settings.formulation == null) {
            // A search that was stopped may be far behind the trial.
            Settings fromTrial = settings.copy();
            fromTrial.start = choice.trial();
            Answer other = new Pipeline(context.with(fromTrial, choice.prepared())).solve();
            answer = isBetter(other, answer, context.input().rules()) ? other : answer;
        }
        return new Recovered(choice.recipe(), solved, answer);
    }

    private static boolean isBetter(Answer one, Answer other, Rules rules) {
        int moreBroken = rules.countBroken(Permutations.inverse(one.order()))
                - rules.countBroken(Permutations.inverse(other.order()));
        return moreBroken != 0
                ? moreBroken < 0
                : one.criterion().value() <= other.criterion().value();
    }

    /** Leaves the other half of a time limit for the solve itself. */
    private static Search inHalfTheTime(Context context, Search search) {
        Optional<Duration> half = context.settings().options.timeLimit().map(limit -> limit.dividedBy(2));
        return new Search(
                search.preset(),
                search.share(),
                search.seed(),
                search.workers(),
                () -> {
                    if (half.isPresent() && context.clock().elapsed().compareTo(half.get()) > 0) {
                        context.clock().markCutShort();
                        return true;
                    }
                    return search.stopped();
                },
                search.progress());
    }
}
