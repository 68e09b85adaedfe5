package org.seriation.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.constraints.Shortcuts;
import org.seriation.matrix.Permutations;

/**
 * Carries out {@link Attempt}s side by side, and offers their orders to an {@link Incumbent}. Seeds are dealt and
 * results are judged in the sequence listed, so the threads have no say.
 */
final class Multistart {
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
        if (attempt.sweeps() > 0 && !search.stopped()) {
            double weight = attempt.care() * scale.weight();
            Annealer annealer = new Annealer(landscape.roughDeltas(order), weight, penalty.arrangedAs(order), random);
            annealer.cool(scale, attempt.heat(), attempt.heat() == 0 ? 0 : attempt.sweeps(), search.stop());
            annealer.lock(attempt.sweeps(), search.stop());
        }
        order = Repair.nearest(aim.rules, order);
        if (!search.stopped()) {
            int reach = Math.max(3, Math.min(16, 200_000 / order.length));
            double work = Math.min(budget.descent(), 12.0 * order.length * reach * landscape.pricingCost());
            new Descent(landscape, landscape.deltas(order), order, aim)
                    .run(reach, 1e-7 / scale.weight(), work, search.stop());
        }
        return new Outcome(order, strains);
    }
}
