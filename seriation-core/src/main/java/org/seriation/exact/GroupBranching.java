package org.seriation.exact;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.PlainRules;
import org.seriation.constraints.Rules;
import org.seriation.matrix.Permutations;

/**
 * Makes an exact search that knows only gaps and windows keep groups too, by branch and bound. Where its optimum splits a
 * group, each place at which the group could start is a branch, with a window for each member.
 */
public final class GroupBranching {
    /** Up to this size every gap between groups is written out, and the branches are a few hundred at most. */
    public static final int LIMIT = 11;

    private final Rules rules;
    private final Function<Rules, Optional<int[]>> exact;
    private final ToDoubleFunction<int[]> criterion;
    private int @Nullable [] best;
    private double least;

    private GroupBranching(Rules rules, Function<Rules, Optional<int[]>> exact, ToDoubleFunction<int[]> criterion) {
        this.rules = rules;
        this.exact = exact;
        this.criterion = criterion;
    }

    /** Returns the best order of at most {@link #LIMIT} objects, or nothing if no order keeps all the rules. */
    public static Optional<int[]> solve(
            Rules rules, Function<Rules, Optional<int[]>> exact, ToDoubleFunction<int[]> criterion) {
        GroupBranching search = new GroupBranching(rules, exact, criterion);
        search.branch(PlainRules.impliedBy(rules));
        return Optional.ofNullable(search.best);
    }

    private void branch(Rules plain) {
        int[] order =
                Feasibility.check(plain).isPresent() ? null : exact.apply(plain).orElse(null);
        if (order == null) {
            return;
        }
        double value = criterion.applyAsDouble(order);
        int[] members = {};
        for (int rule : rules.broken(Permutations.inverse(order))) {
            int[] split =
                    rules.members(rules.groupRules().get(rule - rules.count()).group());
            members = split.length > members.length ? split : members;
        }
        if (members.length == 0 && (best == null || value < least)) {
            best = order;
            least = value;
        }
        for (int first = 0; first + members.length <= order.length && (best == null || value < least); first++) {
            Rules.Builder narrower = plain.select(rule -> true);
            for (int member : members) {
                narrower.window(member, first, first + members.length - 1);
            }
            branch(narrower.build());
        }
    }
}
