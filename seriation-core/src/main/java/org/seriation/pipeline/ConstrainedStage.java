package org.seriation.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.Orientation;
import org.seriation.constraints.PlainRules;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.groups.GroupSearch;
import org.seriation.matrix.Permutations;
import org.seriation.search.Incumbent;
import org.seriation.search.Input;
import org.seriation.search.Search;

/**
 * Refinement under rules. Disconnected data are first solved block by block, which keeps components whole; only if that
 * breaks a rule, or a window may favour another sequence of blocks, is the whole searched at once. Rules on groups go
 * to a {@link GroupSearch}, which comes back here with problems that have none.
 */
final class ConstrainedStage {
    /** Beyond this size, a search of the whole seldom matches blocks that were solved apart. */
    private static final int RESEQUENCED = 1000;

    private final Context context;
    private final ComponentStage parts;
    private final Input input;
    private final Optimiser criterion;
    private final double @Nullable [] point;

    /** Takes a relaxation's positions, if there are any. */
    ConstrainedStage(Context context, ComponentStage parts, double @Nullable [] point) {
        this.context = context;
        this.parts = parts;
        this.point = point;
        input = context.input();
        criterion = context.criterion();
    }

    /** Returns the best order with the objects that have no data last, if the rules allow one, or else the best of all. */
    int[] exact() {
        Rules.Builder blanksLast = input.rules().select(rule -> true);
        int[] blanks = IntStream.range(0, input.size())
                .filter(input.proximity()::isBlank)
                .toArray();
        for (int blank : blanks) {
            blanksLast.window(blank, input.size() - blanks.length, input.size() - 1);
        }
        Optional<int[]> best = blanks.length == 0 || parts.separated
                ? Optional.empty()
                : criterion.optimum(input.with(blanksLast.build()));
        return Disconnection.tidied(
                context, best.or(() -> criterion.optimum(input)).orElseThrow(() -> new Infeasible(rule -> true)));
    }

    int[] refine(int @Nullable [] start, Search search) {
        Rules rules = input.rules();
        if (rules.hasGroupRules()) {
            return grouped(start, search);
        }
        if (parts.components.count() == 1) {
            return whole(start, () -> parts.refined(null, search), search);
        }
        double[] near =
                point == null ? Permutations.positions(criterion.face(input, parts.refined(null, search))) : point;
        List<int[]> blocks = BlockPlan.of(input, parts.components, rules, near);
        int[] byBlock = byBlock(blocks, rules, near, search);
        if (broken(byBlock) > 0) {
            return whole(start, () -> byBlock, search);
        }
        if (!parts.separated) {
            return byBlock;
        }
        Supplier<int[]> unconstrained = () -> byBlock(blocks, Rules.none(near.length), near, search);
        if (start != null && broken(start) == 0 && Disconnection.worse(context, byBlock, start)) {
            return whole(start, unconstrained, search);
        }
        if (near.length > RESEQUENCED || IntStream.range(0, rules.count()).noneMatch(rules::isWindow)) {
            return byBlock;
        }
        // What a window costs depends on where its block begins, which the plan only guessed.
        int[] free = unconstrained.get();
        Incumbent shifted = new Incumbent(rules, context::score, byBlock, value -> {});
        // A rotation slides the first block along, by moving others from behind it to the front.
        shifted.offer(Orientation.facing(rules, free, Shape.CIRCLE, false));
        shifted.offer(Orientation.facing(rules, Permutations.reversed(free), Shape.CIRCLE, false));
        int[] searched = Disconnection.tidied(context, whole(shifted.best(), () -> free, search));
        return Disconnection.worse(context, byBlock, searched) ? searched : byBlock;
    }

    private int[] grouped(int @Nullable [] start, Search search) {
        Input implied = input.with(PlainRules.impliedBy(input.rules()));
        if (PlainRules.suffice(input.rules())) {
            return stage(implied, parts, point).refine(start, search);
        }
        Search quiet = search.reportingTo(value -> {});
        int[] ungrouped = implied.rules().isEmpty()
                ? parts.refined(null, quiet)
                : stage(implied, parts, point).refine(start, quiet);
        return new GroupSearch(input, criterion, this::solve, start == null ? ungrouped : start, search).run(ungrouped);
    }

    /** Searches another problem under the same criterion. */
    private int[] solve(Input problem, int @Nullable [] start, Search search) {
        if (problem.rules().isEmpty()) {
            return new ComponentStage(problem, criterion).refined(start, search);
        }
        Optional<int[]> best = criterion.isTiny(problem) ? criterion.optimum(problem) : Optional.empty();
        return best.orElseGet(() ->
                stage(problem, new ComponentStage(problem, criterion), null).refine(start, search));
    }

    private ConstrainedStage stage(Input problem, ComponentStage split, double @Nullable [] near) {
        return new ConstrainedStage(context.on(problem), split, near);
    }

    private int[] whole(int @Nullable [] start, Supplier<int[]> unconstrained, Search search) {
        return search(input, start, point, unconstrained, search);
    }

    /** The one call that searches under rules, for the whole or for a block. */
    private int[] search(
            Input ruled,
            int @Nullable [] from,
            double @Nullable [] near,
            Supplier<int[]> unconstrained,
            Search search) {
        if (search.stopped()) {
            return Repair.nearest(ruled.rules(), from == null ? Permutations.identity(ruled.size()) : from);
        }
        return criterion.searchUnderRules(ruled, from, near, unconstrained, search);
    }

    private int[] byBlock(List<int[]> blocks, Rules rules, double[] near, Search search) {
        int n = near.length;
        int[] block = new int[n];
        int[] number = new int[n];
        List<Rules.Builder> inner = new ArrayList<>();
        for (int[] members : blocks) {
            for (int k = 0; k < members.length; k++) {
                block[members[k]] = inner.size();
                number[members[k]] = k;
            }
            inner.add(Rules.builder(members.length));
        }
        int[] offset = new int[blocks.size() + 1];
        for (int b = 0; b < blocks.size(); b++) {
            offset[b + 1] = offset[b] + blocks.get(b).length;
        }
        for (int rule = 0; rule < rules.count(); rule++) {
            int object = rules.isWindow(rule) ? rules.object(rule) : rules.before(rule);
            int b = block[object];
            if (rules.isWindow(rule) && rules.latest(rule) >= offset[b]) {
                int earliest = Math.max(0, rules.earliest(rule) - offset[b]);
                inner.get(b).window(number[object], earliest, rules.latest(rule) - offset[b]);
            } else if (!rules.isWindow(rule) && block[rules.after(rule)] == b) {
                inner.get(b).gap(number[object], number[rules.after(rule)], rules.gap(rule));
            }
        }
        int[] order = new int[n];
        for (int b = 0; b < blocks.size(); b++) {
            int[] members = blocks.get(b);
            int[] within = members.length == 1
                    ? new int[1]
                    : solveBlock(members, inner.get(b).build(), near, search.forPart((double) members.length / n));
            for (int p = 0; p < within.length; p++) {
                order[offset[b] + p] = members[within[p]];
            }
        }
        return order;
    }

    private int[] solveBlock(int[] members, Rules rules, double[] near, Search search) {
        int component = parts.components.of(members[0]);
        Input free = parts.components.members(component).length == members.length
                ? parts.part(component)
                : input.select(members);
        if (members.length < 3 || (members.length <= criterion.exactLimit(input.shape()) && !search.stopped())) {
            // A block with no room for its own gaps is left to the search of the whole.
            return criterion.exact(free.with(rules)).orElseGet(() -> Permutations.identity(members.length));
        }
        Supplier<int[]> unconstrained = () -> criterion.search(free, null, search);
        if (rules.isEmpty() || Feasibility.check(rules).isPresent()) {
            return unconstrained.get();
        }
        double[] own = new double[members.length];
        Arrays.setAll(own, k -> near[members[k]]);
        int[] from = Permutations.sortedBy(own);
        return search(free.with(rules), from, Permutations.positions(from), unconstrained, search);
    }

    private int broken(int[] order) {
        return input.rules().countBroken(Permutations.inverse(order));
    }
}
