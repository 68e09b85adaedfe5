package org.seriation.bound.proof;

import org.seriation.constraints.Rules;

/** Adds precedences that some best order keeps, so that a proof need not cover orders that are the same in effect. */
public final class Symmetry {
    private Symmetry() {}

    /**
     * Returns the rules' precedences and more. Twins that no rule names keep the sequence that they have in the order
     * given. With no rules at all, so do its two ends: an order in which the last object and all its twins come before
     * the first and all its twins can be mirrored.
     */
    public static Precedences broken(OrderingCost cost, Rules rules, int[] order) {
        int n = order.length;
        Precedences known = Precedences.of(rules);
        if (rules.hasGroupRules()) {
            return known;
        }
        boolean[] named = new boolean[n];
        for (int rule = 0; rule < rules.count(); rule++) {
            named[rules.isWindow(rule) ? rules.object(rule) : rules.before(rule)] = true;
            named[rules.isWindow(rule) ? rules.object(rule) : rules.after(rule)] = true;
        }
        for (int p = 0; p < n; p++) {
            for (int q = p + 1; q < n && !named[order[p]]; q++) {
                if (!named[order[q]] && cost.twins(order[p], order[q])) {
                    known = known.with(order[p], order[q]);
                    break;
                }
            }
        }
        return rules.isEmpty() && n > 1 ? known.with(order[0], order[n - 1]) : known;
    }
}
