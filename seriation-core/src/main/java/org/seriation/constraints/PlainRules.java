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
     * Returns rules that allow only orders which keep the group rules as well as this one does. A group that stands
     * together is held where it is, and two large groups are held either side of the middle of the space between them.
     * Only a gap can be broken by the order itself, if it has been through {@link Repair}.
     */
    public static Rules around(Rules rules, int[] order) {
        int n = order.length;
        Extents extents = new Extents(rules, Permutations.inverse(order));
        int[] from = new int[rules.groups()];
        int[] to = new int[rules.groups()];
        Arrays.fill(to, n - 1);
        for (GroupRule rule : rules.groupRules()) {
            int group = rule.group();
            if (rule.isTogether()) {
                from[group] = extents.first[group];
                to[group] = extents.last[group];
            } else if (!isWrittenOut(rules, rule)) {
                int spare = Math.max(0, extents.first[rule.later()] - extents.last[group] - rule.gap());
                to[group] = Math.min(to[group], extents.last[group] + spare / 2);
                from[rule.later()] = Math.max(from[rule.later()], extents.first[rule.later()] - (spare + 1) / 2);
            }
        }
        int[] earliest = new int[n];
        int[] latest = new int[n];
        Arrays.fill(latest, n - 1);
        for (int group = 0; group < from.length; group++) {
            for (int member : rules.members(group)) {
                earliest[member] = Math.max(earliest[member], from[group]);
                latest[member] = Math.min(latest[member], to[group]);
            }
        }
        Rules.Builder plain = implied(rules);
        for (int object = 0; object < n; object++) {
            if (earliest[object] > 0 || latest[object] < n - 1) {
                plain.window(object, earliest[object], latest[object]);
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
