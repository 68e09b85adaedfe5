package org.seriation.certainty;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.seriation.Evidence;
import org.seriation.Transform;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Proximity;
import org.seriation.matrix.RowStore;
import org.seriation.pipeline.Context;
import org.seriation.recover.Recipe;
import org.seriation.recover.Recoverer;
import org.seriation.search.Input;
import org.seriation.search.Preset;
import org.seriation.search.Search;
import org.seriation.transform.Transforms;

/** Works out how sure a recovered order is. No replicate starts from that order, which would narrow the intervals. */
public final class Assessor {
    private static final int MOST_RESAMPLES = 100;
    private static final int FEWEST_RESAMPLES = 4;

    /** What the replicates may cost together, in about nanoseconds, which keeps them to a few times the order's own cost. */
    private static final double WORK = 3e9;

    /** Shuffles, and solves without the constraints, are this many times fewer than the resamples. */
    private static final int FEWER = 5;

    private Assessor() {}

    /**
     * Returns nothing if no resamples were asked for, or there was no time for them.
     *
     * @param context has the data as they were given
     * @param constraintOf the user's constraint that each rule came from
     */
    public static Optional<Findings> assess(
            Context context, Recoverer.Recovered found, List<String> labels, IntUnaryOperator constraintOf) {
        Input input = context.input();
        Integer asked = context.settings().resamples;
        int resamples = asked == null ? affordable(input) : asked;
        if (resamples == 0) {
            return Optional.empty();
        }
        Optional<Findings> findings =
                context.clock().mustStop() ? Optional.empty() : assess(context, found, labels, constraintOf, resamples);
        if (context.clock().cutShort()) {
            context.log()
                    .warn(findings.map(some -> "The work was cut short after " + some.resamples() + " of " + resamples
                                    + " resamples.")
                            .orElse("There was no time left to say how sure the order is."));
        }
        return findings;
    }

    private static Optional<Findings> assess(
            Context context,
            Recoverer.Recovered found,
            List<String> labels,
            IntUnaryOperator constraintOf,
            int resamples) {
        Proximity given = context.input().proximity();
        Rules rules = context.input().rules();
        Recipe recipe = found.recipe();
        int[] order = found.answer().order();
        int few = Math.max(2, resamples / FEWER);
        Replicates replicates = new Replicates(context, resamples + (rules.isEmpty() ? 1 : 2) * few);

        // Correspondence analysis sees counts much as Hellinger's distance does, and has no distance of its own to ask.
        List<Transform> view =
                recipe.isCorrespondenceAnalysis() || (recipe.transforms().isEmpty() && Draws.areFinds(given))
                        ? List.of(Transform.HELLINGER)
                        : recipe.transforms();
        Search search = context.search(Preset.FAST);
        Neighbourhood near = new Neighbourhood(
                Transforms.apply(view, given, labels, search.workers()), order, recipe.shape(), search);
        Misfits misfits = new Misfits(
                near, Draws.areFinds(given) ? Draws.totals(given.table().orElseThrow()) : null, labels);
        Segments segments = new Segments(near, order, misfits.places);
        PermutationTest test =
                new PermutationTest(distinct(given, near), view, near, segments.broken, labels, few, replicates);
        Evidence evidence = segments.unordered ? Evidence.GROUPS : test.significant ? Evidence.ORDERED : Evidence.NONE;

        Resampler resampler = Resampler.of(given, recipe, near, labels, search.workers());
        Function<Rules, Function<Search, int[]>> solve = kept -> own -> resampler
                .recipe()
                .order(context, resampler.draw().apply(new SplittableRandom(own.seed())), kept, labels, own);
        List<int[]> orders = replicates.run(resamples, solve.apply(rules));
        if (orders.size() < Math.min(resamples, FEWEST_RESAMPLES)) {
            return Optional.empty();
        }
        Intervals intervals = new Intervals(order, recipe.shape(), rules, segments, near.graphs(), orders);
        List<Findings.Doubt> doubts = List.of();
        if (!rules.isEmpty() && evidence != Evidence.NONE) {
            List<int[]> free = replicates.run(few, solve.apply(Rules.none(order.length)));
            doubts = Doubts.find(found.solved(), order, free, Math.min(Doubts.MOST, few), constraintOf, replicates);
        }
        Map<Integer, String> reasons = evidence == Evidence.NONE ? new TreeMap<>() : misfits.reasons;
        for (int object = 0; object < order.length && order.length > 1; object++) {
            if (near.graphs().originalOf(object) < 0) {
                reasons.put(object, given.isBlank(object) ? "has no data" : "is like no other object");
            }
        }
        return Optional.of(new Findings(
                evidence,
                test.strength,
                orders.size(),
                resampler.what(),
                intervals.low,
                intervals.high,
                segments.of,
                reasons,
                doubts));
    }

    /** Shuffling would part the copies of a row, and so compare sets of different sizes. */
    private static Proximity distinct(Proximity given, Neighbourhood near) {
        int[] members = near.graphs().distinct();
        return members.length == given.size()
                        || members.length == 0
                        || given.table().isEmpty()
                ? given
                : given.select(members, whole -> whole.select(members));
    }

    /** A replicate draws its data, finds their neighbours, and searches: for three times as long under constraints. */
    private static int affordable(Input input) {
        double n = input.size();
        Optional<RowStore> table = input.proximity().table();
        double entries = (double)
                table.map(RowStore::entryCount).orElseGet(() -> input.matrix().work());
        double cost = (input.rules().isEmpty() ? 1e5 : 3e5) * n + (table.isPresent() ? 60 + n / 4 : 100) * entries;
        return (int) Math.max(FEWEST_RESAMPLES, Math.min(MOST_RESAMPLES, WORK / cost));
    }
}
