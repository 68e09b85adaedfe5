package org.seriation.bound;

import java.util.Arrays;
import java.util.BitSet;
import org.seriation.api.Rows;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.PlainRules;
import org.seriation.constraints.Rules;

/**
 * Constraints as rows on positions 1 to n. Row k is gap or window k. Then come rows that the rules on groups imply, no
 * more than a few for each member, and last the tie-break, if it is needed.
 */
public final class SideRows {
    /** In a larger group that stands together, each member is tied to the first alone. */
    private static final int MOST_PAIRED = 8;

    private SideRows() {}

    public static Rows of(Rules rules) {
        return rows(rules, !fixDirection(rules));
    }

    public static Rows withoutTieBreak(Rules rules) {
        return rows(rules, false);
    }

    private static Rows rows(Rules rules, boolean tieBreak) {
        int n = rules.objects();
        Rows.Builder rows = Rows.builder();
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                rows.row(rules.earliest(rule) + 1.0, rules.latest(rule) + 1.0).term(rules.object(rule), 1);
            } else {
                gap(rows, rules.before(rule), rules.after(rule), rules.gap(rule));
            }
        }
        rules.groupRules().forEach(rule -> add(rows, rules, rule));
        if (n > 1 && tieBreak) {
            gap(rows, 0, n - 1, 1);
        }
        return rows.build(n);
    }

    /** Returns false if the mirror image of every order that keeps the rules keeps them too. */
    public static boolean fixDirection(Rules rules) {
        int n = rules.objects();
        if (!rules.groupRules().stream().allMatch(GroupRule::isTogether)) {
            return true;
        }
        int[] earliest = new int[n];
        int[] latest = new int[n];
        Arrays.fill(latest, n - 1);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (!rules.isWindow(rule)) {
                return true;
            }
            int object = rules.object(rule);
            earliest[object] = Math.max(earliest[object], rules.earliest(rule));
            latest[object] = Math.min(latest[object], rules.latest(rule));
        }
        for (int i = 0; i < n; i++) {
            if (earliest[i] + latest[i] != n - 1) {
                return true;
            }
        }
        return false;
    }

    /** Returns the rules that have a row whose multiplier is not zero. */
    public static BitSet rulesOf(Rules rules, double[] multipliers) {
        BitSet involved = new BitSet();
        for (int rule = 0, row = 0; rule < rules.total(); rule++) {
            int count = rule < rules.count()
                    ? 1
                    : add(Rows.builder(), rules, rules.groupRules().get(rule - rules.count()));
            for (int end = row + count; row < end; row++) {
                involved.set(rule, involved.get(rule) || (row < multipliers.length && multipliers[row] != 0));
            }
        }
        return involved;
    }

    /** Returns how many rows it added. */
    private static int add(Rows.Builder rows, Rules rules, GroupRule rule) {
        int[] members = rules.members(rule.group());
        int[] later = rules.members(rule.later());
        if (rule.isTogether()) {
            int count = 0;
            for (int i = 0; i < (members.length <= MOST_PAIRED ? members.length : 1); i++) {
                for (int j = i + 1; j < members.length; j++, count++) {
                    rows.row(1.0 - members.length, members.length - 1.0)
                            .term(members[i], 1)
                            .term(members[j], -1);
                }
            }
            return count;
        }
        if (PlainRules.isWrittenOut(rules, rule)) {
            for (int before : members) {
                Arrays.stream(later).forEach(after -> gap(rows, before, after, rule.gap()));
            }
            return members.length * later.length;
        }
        // The means are nearest when each group is packed against the gap.
        rows.row(Double.NEGATIVE_INFINITY, 1.0 - rule.gap() - (members.length + later.length) / 2.0);
        Arrays.stream(members).forEach(member -> rows.term(member, 1.0 / members.length));
        Arrays.stream(later).forEach(member -> rows.term(member, -1.0 / later.length));
        return 1;
    }

    private static void gap(Rows.Builder rows, int before, int after, int gap) {
        rows.row(Double.NEGATIVE_INFINITY, -gap).term(before, 1).term(after, -1);
    }
}
