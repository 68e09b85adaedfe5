package org.seriation.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.seriation.api.Deltas;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.constraints.Shortcuts;
import org.seriation.matrix.Permutations;

/**
 * Carries out {@link Attempt}s side by side, and offers their orders to an {@link Incumbent}. Seeds are dealt and
 * results are judged in the sequence listed, so the threads have no say.
 */
final class Multistart {
    /** A schedule leaves objects a few places from their best, and a few passes of short swaps take up that slack. */
    private static final int QUICK_REACH = 8;

    private static final int QUICK_PASSES = 3;

    final Incumbent incumbent;
    final WorkBudget budget;
    final Search search;

    private final Landscape landscape;
    private final Continuation continuation;
    private final Scale scale;
    private final Links links;
    private final SplittableRandom seeds;

    /** An attempt's order, and how hard each rule pushed before annealing blurred it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Outcome(int[] order, double[] strains) {}

    Multistart(Landscape landscape, Continuation continuation, Rules rules, int[] start, Search search) {
        this.landscape = landscape;
        this.continuation = continuation;
        this.search = search;
        incumbent = new Incumbent(rules, landscape::value, start, search.progress());
        budget = new WorkBudget(start.length, rules.count(), landscape, continuation, search);
        scale = landscape.scale(start);
        links = new Links(Shortcuts.addedTo(rules));
        seeds = new SplittableRandom(search.seed());
    }

    /** Does nothing once stopped. */
    void run(Attempt... attempts) {
        if (search.stopped()) {
            return;
        }
        SplittableRandom[] randoms = new SplittableRandom[attempts.length];
        Arrays.setAll(randoms, k -> seeds.split());
        int[][] orders = new int[attempts.length][];
        search.workers().run(orders.length, k -> orders[k] = order(attempts[k], randoms[k]));
        for (int[] order : orders) {
            incumbent.offer(order);
        }
    }

    /** Offers a {@link Schedule} near the best order, if there is one. */
    void schedule() {
        Schedule.near(incumbent.best(), links, search.stop()).ifPresent(order -> {
            descend(landscape.deltas(order), order, links, QUICK_REACH, QUICK_PASSES);
            incumbent.offer(order);
        });
    }

    /** Carries out one attempt, and leaves the incumbent alone. */
    int[] order(Attempt attempt, SplittableRandom random) {
        return pass(attempt, links, random).order();
    }

    /** As {@link #order}, for other rules than the incumbent's. */
    Outcome aimedAt(Rules rules, Attempt attempt) {
        return pass(attempt, new Links(rules), seeds.split());
    }

    /** Continue, anneal, lock, repair and descend. The multipliers carry over from each stage to the next. */
    private Outcome pass(Attempt attempt, Links aim, SplittableRandom random) {
        AugmentedLagrangian penalty = new AugmentedLagrangian(aim);
        int[] order = attempt.steps() == 0
                ? Permutations.sortedBy(attempt.origin())
                : continuation.run(attempt.origin(), attempt.level(), attempt.steps(), attempt.care(), penalty);
        double[] strains = penalty.strains();
        Optional<int[]> quick = attempt.steps() > 0 && landscape.isContinued()
                ? finishQuickly(order, attempt, penalty, aim, random)
                : Optional.empty();
        if (quick.isPresent()) {
            return new Outcome(quick.get(), strains);
        }
        anneal(order, attempt, attempt.sweeps(), penalty, random);
        order = Repair.nearest(aim.rules, order);
        if (!search.stopped()) {
            int reach = Math.max(3, Math.min(16, 200_000 / order.length));
            descend(landscape.deltas(order), order, aim, reach, 12);
        }
        return new Outcome(order, strains);
    }

    /**
     * On a large input a {@link Schedule} mends a continuation's order for a tiny share of its value. Annealing can win
     * back only that and about its temperature for each object, so it gets just the sweeps that this repays. Returns
     * nothing, and leaves the order alone, if that is all of them or there is no schedule.
     */
    private Optional<int[]> finishQuickly(
            int[] order, Attempt attempt, AugmentedLagrangian penalty, Links aim, SplittableRandom random) {
        double value = landscape.roughValue(order);
        double shaken = order.length * scale.temperature(attempt.heat()) / scale.weight();
        if (budget.sweepsWorth(shaken, value) >= attempt.sweeps()) {
            return Optional.empty();
        }
        int[] mended = Schedule.near(order, aim, search.stop()).orElse(null);
        if (mended == null) {
            return Optional.empty();
        }
        int sweeps = budget.sweepsWorth(shaken + Math.abs(landscape.roughValue(mended) - value), value);
        if (sweeps >= attempt.sweeps()) {
            return Optional.empty();
        }
        if (sweeps > 0) {
            anneal(order, attempt, sweeps, penalty, random);
            mended = Schedule.near(order, aim, search.stop()).orElse(mended);
        }
        descend(landscape.roughDeltas(mended), mended, aim, QUICK_REACH, QUICK_PASSES);
        return Optional.of(mended);
    }

    private void anneal(
            int[] order, Attempt attempt, int sweeps, AugmentedLagrangian penalty, SplittableRandom random) {
        if (sweeps > 0 && !search.stopped()) {
            double weight = attempt.care() * scale.weight();
            Annealer annealer = new Annealer(landscape.roughDeltas(order), weight, penalty.arrangedAs(order), random);
            annealer.cool(scale, attempt.heat(), attempt.heat() == 0 ? 0 : sweeps, search.stop());
            annealer.lock(sweeps, search.stop());
        }
    }

    private void descend(Deltas deltas, int[] order, Links aim, int reach, double passes) {
        double work = Math.min(budget.descent(), passes * order.length * reach * landscape.pricingCost());
        new Descent(landscape, deltas, order, aim).run(reach, 1e-7 / scale.weight(), work, search.stop());
    }
}
