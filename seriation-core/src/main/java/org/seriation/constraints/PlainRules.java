package org.seriation.constraints;

import java.util.Arrays;
import org.seriation.matrix.Permutations;

/** Gaps and windows that stand in for rules on groups, for a search that knows only those. They take linear space. */
public final class PlainRules {
    /** A gap between groups is written out if that takes at most this many pairs for each member. */
    private static final int PAIRS_PER_MEMBER = 4;

    private PlainRules() {}

    /** Returns rules that every order which keeps these does keep: the gaps between small groups are written out. */
    public static Rules impliedBy(Rules rules) {
        return implied(rules).build();
    }

    /** Returns whether the {@linkplain #impliedBy implied} rules say all that these do. */
    public static boolean suffice(Rules rules) {
        return rules.groupRules().stream().allMatch(rule -> isWrittenOut(rules, rule));
    }

    /**
     * Returns rules that allow only orders which keep the group rules, for an order that has been through {@link Repair}.
     * A group that stands together is held where it is. In a gap between large groups the last of the earlier group
     * stays its last and speaks for it, so that the boundary is free to move.
     */
    public static Rules around(Rules rules, int[] order) {
        Extents extents = new Extents(rules, Permutations.inverse(order));
        Rules.Builder plain = implied(rules);
        boolean[] led = new boolean[rules.groups()];
        for (GroupRule rule : rules.groupRules()) {
            int group = rule.group();
            int last = order[extents.last[group]];
            if (rule.isTogether()) {
                Arrays.stream(rules.members(group))
                        .forEach(member -> plain.window(member, extents.first[group], extents.last[group]));
            } else if (!isWrittenOut(rules, rule)) {
                Arrays.stream(rules.members(rule.later())).forEach(member -> plain.gap(last, member, rule.gap()));
                Arrays.stream(rules.members(group))
                        .filter(member -> !led[group] && member != last)
                        .forEach(member -> plain.gap(member, last, 1));
                led[group] = true;
            }
        }
        return plain.build();
    }

    /** Returns whether a rule is a gap between groups so small that their pairs may as well be listed. */
    public static boolean isWrittenOut(Rules rules, GroupRule rule) {
        long earlier = rules.members(rule.group()).length;
        long later = rules.members(rule.later()).length;
        return !rule.isTogether() && earlier * later <= PAIRS_PER_MEMBER * (earlier + later);
    }

    private static Rules.Builder implied(Rules rules) {
        Rules.Builder plain = rules.withoutGroups().select(rule -> true);
        for (GroupRule rule : rules.groupRules()) {
            if (isWrittenOut(rules, rule)) {
                for (int before : rules.members(rule.group())) {
                    for (int after : rules.members(rule.later())) {
                        plain.gap(before, after, rule.gap());
                    }
                }
            }
        }
        return plain;
    }
}
