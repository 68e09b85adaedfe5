package org.seriation.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seriation.api.Shape;
import org.seriation.constraints.Feasibility;
import org.seriation.constraints.GroupRule;
import org.seriation.constraints.GroupTree;
import org.seriation.constraints.PlainRules;
import org.seriation.constraints.Repair;
import org.seriation.constraints.Rules;
import org.seriation.criteria.Optimiser;
import org.seriation.matrix.Permutations;
import org.seriation.search.Incumbent;
import org.seriation.search.Input;
import org.seriation.search.Landscape;
import org.seriation.search.Search;

/**
 * Lowers any criterion under rules on groups that have passed {@link Feasibility}, using the criterion's own search,
 * which knows nothing of groups, and its deltas.
 *
 * <p>It starts from the best order without the groups, and gathers them. Each later step offers a new order, which is
 * scored as a whole and kept if it is better: the best sequence of the contracted groups; the best order inside each; a
 * better sequence of their {@link Slices}; the best order with each group held in its place by windows; and what a
 * {@link BlockAnnealer} makes of the best so far. The answer is as {@link Repair} promises, and no worse than the start.
 * It costs a few searches without groups.
 */
public final class GroupSearch {
    /** Annealing may try this many moves for each pair of objects, up to this much work for each root of their number. */
    private static final double MOVES_PER_PAIR = 1000;

    private static final double WORK_PER_ROOT = 8e6;

    /** Where a score is so dear that this many cost more, it may spend that, up to a limit. */
    private static final int SCORES = 200;

    private static final double MOST_FOR_SCORES = 2e9;

    /** The share of that work which fits each new order's parts to one another, before it is judged. */
    private static final double SETTLING = 0.15;

    /** The share of the criterion's own effort that a step gets, since it sees only part of the problem. */
    private static final double STEP = 0.3;

    /** There are about this many slices for each group, or this many in all if that is more. */
    private static final int SLICES_PER_GROUP = 3;

    private static final int FEWEST_SLICES = 100;

    /** One group in this many shows whether ordering groups by themselves is any use. */
    private static final int TRIED_ONE_IN = 20;

    /** Beyond this size, a search with every group held in place is too dear for what it adds to annealing. */
    private static final int SMALL = 1000;

    /** The places at which a circle is cut, to see which suits the rules. */
    private static final int CUTS = 12;

    private final Input input;
    private final Optimiser criterion;
    private final Solver solver;
    private final Search search;
    private final Rules rules;
    private final GroupTree tree;
    private final Landscape landscape;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final double work;

    /** Searches any input under its rules. */
    public interface Solver {
        /** Returns an order that is no worse than the start, if one is given. */
        int[] solve(Input input, int @Nullable [] start, Search search);
    }

    /** Takes a start of at least two objects, which may break the rules. */
    public GroupSearch(Input input, Optimiser criterion, Solver solver, int[] start, Search search) {
        this.input = input;
        this.criterion = criterion;
        this.solver = solver;
        this.search = search;
        rules = input.rules();
        tree = GroupTree.of(rules).orElseThrow();
        landscape = criterion.landscape(input);
        incumbent = new Incumbent(rules, landscape::value, start, search.progress());
        random = new SplittableRandom(search.seed());
        double n = input.size();
        double most = Math.max(
                WORK_PER_ROOT * Math.sqrt(n * search.share()),
                Math.min(SCORES * criterion.scoringCost(input), MOST_FOR_SCORES) * search.share());
        work = search.preset().effort()
                * Math.min(MOVES_PER_PAIR * n * n * (BlockAnnealer.DRAWING + landscape.pricingCost()), most);
    }

    /** Returns a new order, given the best that is known under the {@linkplain PlainRules#impliedBy implied rules}. */
    public int[] run(int[] ungrouped) {
        for (int[] view : views(ungrouped)) {
            if (incumbent.offer(view) || search.stopped()) {
                return incumbent.best();
            }
        }
        if (tree.nodes() > input.size() + 1) {
            settle(incumbent.best());
            for (Contraction contraction : Contraction.values()) {
                if (contraction.suits(input) && tree.children(tree.root()).length >= Arrangement.FEWEST_CHILDREN) {
                    Arrangement outside = new Arrangement(input, tree, solver, incumbent.best());
                    outside.solve(tree.root(), contraction, search.forPart(STEP));
                    settle(outside.order());
                }
            }
            orderInside();
            orderSlices();
        }
        if (input.size() <= SMALL || incumbent.broken() > 0 || hasLoosePhases() || landscape.guide() != landscape) {
            orderInPlace();
        }
        anneal(incumbent.best(), 1, work / 2);
        anneal(incumbent.best(), 0.5, work / 2);
        return incumbent.best();
    }

    /** Returns mirror images and rotations of an order. A circle is cut only between two of the root's children. */
    private List<int[]> views(int[] order) {
        List<int[]> views = new ArrayList<>(List.of(order));
        int n = order.length;
        for (int cut = 0; input.shape() == Shape.CIRCLE && cut < CUTS; cut++) {
            int p = 1 + (int) ((n - 1L) * cut / CUTS);
            while (p < n - 1 && outermost(order[p]) == outermost(order[p - 1])) {
                p++;
            }
            int first = p;
            int[] rotated = new int[n];
            Arrays.setAll(rotated, k -> order[(first + k) % n]);
            views.add(rotated);
        }
        views.addAll(views.stream().map(Permutations::reversed).toList());
        return views;
    }

    private int outermost(int object) {
        int node = object;
        while (tree.parent(node) != tree.root()) {
            node = tree.parent(node);
        }
        return node;
    }

    /** This ignores what pulls on a group from outside, so unless only neighbours count it must first prove harmless. */
    private void orderInside() {
        Arrangement inside = new Arrangement(input, tree, solver, incumbent.best());
        int[] blocks = IntStream.range(tree.root() + 1, tree.nodes())
                .filter(block -> tree.children(block).length >= Arrangement.FEWEST_CHILDREN)
                .toArray();
        for (int k = 0; k < blocks.length; k++) {
            inside.solve(
                    blocks[k], Contraction.SUM, search.forPart(STEP * tree.children(blocks[k]).length / input.size()));
            if (k == blocks.length / TRIED_ONE_IN
                    && !criterion.isPath()
                    && landscape.value(inside.order()) > incumbent.value()) {
                return;
            }
        }
        settle(inside.order());
    }

    /** Returns whether a gap binds a group that need not stand together, and so is moved only an object at a time. */
    private boolean hasLoosePhases() {
        BitSet together = new BitSet();
        rules.groupRules().stream().filter(GroupRule::isTogether).forEach(rule -> together.set(rule.group()));
        return rules.groupRules().stream().anyMatch(rule -> !together.get(rule.group()) || !together.get(rule.later()));
    }

    private void orderSlices() {
        int length = input.size() / Math.max(FEWEST_SLICES, SLICES_PER_GROUP * (tree.nodes() - input.size()));
        if (length < 2 || search.stopped()) {
            return;
        }
        Slices slices = new Slices(tree, incumbent.best(), length);
        Contraction contraction = Contraction.SUM.suits(input) ? Contraction.SUM : Contraction.SAMPLE;
        Input coarse = contraction.of(input, slices.parts, search).with(slices.rules(rules));
        int[] given = Permutations.identity(slices.parts.length);
        GroupTree.of(coarse.rules()).ifPresent(blocks -> {
            BlockAnnealer annealer = annealer(coarse, blocks, given);
            settle(slices.expand(annealer.run(1, work / 2, search.stop()), tree));
        });
    }

    /** The criterion's own search is far better than annealing at long ways round, and at keeping gaps. */
    private void orderInPlace() {
        Rules held = PlainRules.around(rules, incumbent.best());
        if (!search.stopped() && Feasibility.check(held).isEmpty()) {
            incumbent.offer(solver.solve(input.with(held), incumbent.best(), search.reportingTo(value -> {})));
        }
    }

    private BlockAnnealer annealer(Input problem, GroupTree blocks, int[] start) {
        Landscape costs = problem == input ? landscape : criterion.landscape(problem);
        return new BlockAnnealer(problem.rules(), blocks, costs.guide(), criterion.scoringCost(problem), start, random);
    }

    private void settle(int[] order) {
        anneal(Repair.nearest(rules, order), 0, SETTLING * work);
    }

    private void anneal(int[] start, double heat, double allowed) {
        incumbent.offer(search.stopped() ? start : annealer(input, tree, start).run(heat, allowed, search.stop()));
    }
}
