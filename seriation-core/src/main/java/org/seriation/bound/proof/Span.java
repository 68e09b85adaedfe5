package org.seriation.bound.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.Rules;
import org.seriation.constraints.Windows;

/**
 * A rule as a quadratic inequality, {@code (z - least)(most - z) >= 0}, where z is how far one object stands after
 * another, or after the middle of the line.
 */
public record Span(int from, int to, double least, double most) {
    /** Stands for the middle of the line as {@code from}. */
    public static final int MIDDLE = -1;

    /** Returns what the rules say beyond their precedences. They must be feasible. */
    public static List<Span> of(Rules rules) {
        Windows windows = new Windows(rules);
        double middle = (rules.objects() - 1) / 2.0;
        Set<Span> spans = new LinkedHashSet<>();
        for (int rule = 0; rule < rules.count(); rule++) {
            if (rules.isWindow(rule)) {
                int i = rules.object(rule);
                spans.add(new Span(MIDDLE, i, windows.earliest(i) - middle, windows.latest(i) - middle));
            } else if (rules.gap(rule) > 1) {
                spans.add(gap(rules.before(rule), rules.after(rule), rules.gap(rule), windows));
            }
        }
        for (GroupRule rule : rules.groupRules()) {
            int[] members = rules.members(rule.group());
            for (int i : members) {
                for (int j : rules.members(rule.later())) {
                    if (rule.isTogether() && i < j) {
                        spans.add(new Span(i, j, 1 - members.length, members.length - 1));
                    } else if (rule.gap() > 1) {
                        spans.add(gap(i, j, rule.gap(), windows));
                    }
                }
            }
        }
        return List.copyOf(spans);
    }

    private static Span gap(int from, int to, int gap, Windows windows) {
        return new Span(from, to, gap, windows.latest(to) - windows.earliest(from));
    }
}
