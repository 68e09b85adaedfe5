package org.seriation.search;

import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/**
 * Searches on while gaps stay broken, with attempts that grow longer and care less for the criterion, until a fixed
 * reserve is spent. A penalty spreads an impossible demand over many gaps, so it then gives up the most strained gaps, a
 * few more each time, until the others all hold. Keeping gaps is NP-complete, so it guarantees nothing.
 */
final class FeasibilityRestoration {
    private static final int LONGEST = 16;
    private static final int CONCESSIONS = 10;

    /** Low enough for the continuation to rearrange everything. */
    private static final double LEVEL = 0.01;

    /** No one care suits all rules, so rounds take these in turn. */
    private static final double[] CARE = {0.1, 0.01, 0.3, 0, 1};

    /** Mending keeps the best order's outline: it is barely shaken, and the criterion barely counts. */
    private static final double MENDING_HEAT = 0.7;

    private static final double MENDING_CARE = 0.01;

    /** So little that what strains a gap is the other rules. */
    private static final double CONCEDING_CARE = 0.03;

    private final Multistart attempts;
    private final Incumbent incumbent;
    private final WorkBudget budget;
    private final Rules rules;
    private final double[] point;

    FeasibilityRestoration(Multistart attempts, Rules rules, double[] point) {
        this.attempts = attempts;
        this.rules = rules;
        this.point = point;
        incumbent = attempts.incumbent;
        budget = attempts.budget;
    }

    /** Needs a best order that breaks some gap. */
    void run() {
        int sweeps = budget.settlingSweeps();
        // Fresh multipliers often free the last few gaps, and without cooling only their surroundings are visited.
        attempts.run(Attempt.annealing(incumbent.best(), 0, sweeps, MENDING_CARE));
        if (incumbent.broken() > 0) {
            attempts.run(mending(sweeps, MENDING_CARE), mending(sweeps, MENDING_CARE / 10));
        }
        if (incumbent.broken() > 0) {
            attempts.schedule();
        }
        persist();
        if (incumbent.broken() > 1) {
            concede();
        }
    }

    private void persist() {
        double left = budget.reserve();
        for (int round = 0; left > 0 && incumbent.broken() > 0 && !attempts.search.stopped(); round++) {
            int length = Math.min(LONGEST, 2 + round);
            double care = CARE[round % CARE.length];
            int sweeps = length * budget.settlingSweeps();
            Attempt fresh = continuing(length, care);
            Attempt shaken = round % 3 == 2
                    ? Attempt.annealing(incumbent.best(), Math.min(point.length / 4.0, sweeps / 50.0), sweeps, care)
                    : mending(sweeps, care * MENDING_CARE);
            attempts.run(fresh, shaken);
            left -= budget.cost(fresh.steps(), 2 * sweeps);
        }
    }

    private void concede() {
        boolean[] conceded = new boolean[rules.count()];
        int count = 0;
        for (int round = 0; round < CONCESSIONS && count < incumbent.broken() && !attempts.search.stopped(); round++) {
            Rules asked = without(conceded);
            Multistart.Outcome outcome = attempts.aimedAt(asked, continuing(2, CONCEDING_CARE));
            incumbent.offer(outcome.order());
            if (asked.countBroken(Permutations.inverse(outcome.order())) == 0) {
                return;
            }
            int[] byStrain = Permutations.sortedBy(outcome.strains());
            int wanted = count + Math.max(1, count * (round - 2) / 4);
            for (int k = byStrain.length - 1; k >= 0 && count < wanted; k--) {
                if (!asked.isWindow(byStrain[k]) && asked.gap(byStrain[k]) > 1) {
                    conceded[byStrain[k]] = true;
                    count++;
                }
            }
        }
    }

    private Attempt mending(int sweeps, double care) {
        return Attempt.annealing(incumbent.best(), MENDING_HEAT, sweeps, care);
    }

    private Attempt continuing(int length, double care) {
        return Attempt.continuing(point, LEVEL, length * budget.steps(LEVEL), length * budget.settlingSweeps(), care);
    }

    /** Returns the rules with the conceded gaps cut down to precedences. */
    private Rules without(boolean[] conceded) {
        Rules.Builder asked = Rules.builder(rules.objects());
        for (int rule = 0; rule < rules.count(); rule++) {
            if (conceded[rule]) {
                asked.gap(rules.before(rule), rules.after(rule), 1);
            } else {
                asked.copy(rules, rule);
            }
        }
        return asked.build();
    }
}
