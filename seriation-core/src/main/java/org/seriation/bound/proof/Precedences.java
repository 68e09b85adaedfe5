package org.seriation.bound.proof;

import org.seriation.constraints.GroupRule;
import org.seriation.constraints.Rules;
import org.seriation.constraints.Windows;

/** Which objects are known to be before which. Immutable, and closed under transitivity. */
public final class Precedences {
    private final int n;
    private final boolean[] before;

    private Precedences(int n, boolean[] before) {
        this.n = n;
        this.before = before;
    }

    /** Returns what follows from the gaps, and from windows that do not overlap. The rules must be feasible. */
    public static Precedences of(Rules rules) {
        int n = rules.objects();
        Windows windows = new Windows(rules);
        Precedences known = new Precedences(n, new boolean[n * n]);
        for (int rule = 0; rule < rules.count(); rule++) {
            if (!rules.isWindow(rule)) {
                known.add(rules.before(rule), rules.after(rule));
            }
        }
        for (GroupRule rule : rules.groupRules()) {
            for (int i : rule.isTogether() ? new int[0] : rules.members(rule.group())) {
                for (int j : rules.members(rule.later())) {
                    known.add(i, j);
                }
            }
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (i != j && windows.latest(i) <= windows.earliest(j)) {
                    known.add(i, j);
                }
            }
        }
        return known;
    }

    /** Returns the value of {@code y_ij}: 1 if i is before j, -1 if it is after, and 0 if that is open. */
    public int sign(int i, int j) {
        return before[i * n + j] ? 1 : before[j * n + i] ? -1 : 0;
    }

    /** Returns these and one more, of a pair that is open. */
    public Precedences with(int first, int second) {
        Precedences more = new Precedences(n, before.clone());
        more.add(first, second);
        return more;
    }

    private void add(int first, int second) {
        if (sign(first, second) != 0) {
            return;
        }
        for (int i = 0; i < n; i++) {
            if (i == first || before[i * n + first]) {
                for (int j = 0; j < n; j++) {
                    before[i * n + j] |= j == second || before[second * n + j];
                }
            }
        }
    }
}
