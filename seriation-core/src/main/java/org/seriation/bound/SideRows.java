package org.seriation.bound;

import java.util.Arrays;
import org.seriation.api.Rows;
import org.seriation.constraints.Rules;

/** Constraints as rows on positions 1 to n. Row k is rule k, and the tie-break, if it is needed, comes after them. */
public final class SideRows {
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
        if (n > 1 && tieBreak) {
            gap(rows, 0, n - 1, 1);
        }
        return rows.build(n);
    }

    /** Returns false if the mirror image of every order that keeps the rules keeps them too. */
    public static boolean fixDirection(Rules rules) {
        int n = rules.objects();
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

    private static void gap(Rows.Builder rows, int before, int after, int gap) {
        rows.row(Double.NEGATIVE_INFINITY, -gap).term(before, 1).term(after, -1);
    }
}
